"""The working for the interference that the load needs and the parts allow."""

from functools import partial

from kvalitet.core.method import DESIGN
from kvalitet.core.sources import Marked
from kvalitet.core.text import Catalogue, Joined
from kvalitet.core.working import Working
from kvalitet.fit_design.interference_fit.calculator import InterferenceFitInputs
from kvalitet.fit_design.interference_fit.figures import joint_section
from kvalitet.fit_design.interference_fit.model.interference import (
    USUAL_FINISH,
    USUAL_SMOOTHING,
    InterferenceFit,
    interference_fit,
)
from kvalitet.fit_design.interference_fit.model.joint import PRESS_METHOD, Joint
from kvalitet.fit_design.remarks import finish_taken, remark_on_temperatures, set_aside
from kvalitet.fit_design.roughness import Finish

t = Catalogue("fit_design.interference_fit")


def show_range(w: Working, joint: Joint, given: InterferenceFitInputs) -> InterferenceFit:
    _show_pressure(w, joint, is_design=given.method == DESIGN)
    _show_compliance(w, joint)
    by_rz = Finish(given.hub_rz_um, given.shaft_rz_um)
    finish = finish_taken(w, "hub", by_rz, USUAL_FINISH, (given.hub_ra_um, given.shaft_ra_um))
    if finish.parameter == "Ra":
        set_aside(w, "smoothing_factor", given.smoothing_factor != USUAL_SMOOTHING, t("read.ra_given"))
    found = interference_fit(
        joint,
        finish,
        smoothing_factor=given.smoothing_factor,
        temperatures_c=(given.hub_temperature_c, given.shaft_temperature_c),
        extra_loss_um=given.extra_loss_um,
        method=given.method,
    )
    _show_losses(w, found)
    _show_strength(w, joint)
    w.show(found.allowed, t("label.allowed"), "allowed_interference_um", headline=True)
    return found


def _show_pressure(w: Working, joint: Joint, *, is_design: bool) -> None:
    w.step(t("step.pressure"), PRESS_METHOD)
    loads = [each for each in (joint.torque, joint.axial_force) if each.value]
    description = Joined((each.equation for each in (joint.d, joint.d1, joint.d2, joint.l, *loads)), ", ")
    w.figure("joint", t("figure.joint"), description, partial(joint_section, joint=joint, loads=loads))
    w.say(t("say.pressure"))
    if joint.friction is None:
        w.show(joint.f, t("label.usual_friction"))
    w.show(joint.required_pressure, t("label.pressure"), "required_pressure_mpa")
    if rows := joint.tabulated_friction:
        pressed, shrunk = (row.quantity("friction", "f") for row in rows)
        w.cite(pressed.source, shrunk.source)
        tabulated = t("say.friction", pair=rows[0].label("pair"), pressed=pressed, shrunk=shrunk)
        if joint.f > shrunk:
            w.warn(t("warning.friction", friction=joint.f.value, tabulated=tabulated))
            w.unchecked(t("unchecked.friction"), decisive=is_design)
        else:
            w.say(tabulated)
    if joint.safety_factor == 1:
        w.note(t("note.no_margin", usual=Marked(t("note.usual_margin"), doubtful=True)))


def _show_compliance(w: Working, joint: Joint) -> None:
    w.step(t("step.compliance"), PRESS_METHOD)
    for part in (joint.hub, joint.shaft):
        properties = Joined((each.equation for each in (part.modulus, part.poisson, part.strength)), ", ")
        w.say(t(f"say.{part.part}", material=part.name, properties=properties))
        w.cite(part.modulus.source, part.poisson.source, part.strength.source)
    w.show(joint.hub_ratio, t("label.hub_ratio"))
    w.show(joint.shaft_ratio, t("label.shaft_ratio"))
    w.show(joint.hub_c, t("label.hub_c"), "hub_c")
    w.show(joint.shaft_c, t("label.shaft_c"), "shaft_c")
    w.show(joint.compliance, t("label.compliance"))
    w.show(joint.elastic_min, t("label.elastic_min"), "elastic_min_um")


def _show_losses(w: Working, found: InterferenceFit) -> None:
    losses = found.losses
    w.step(t("step.losses"), PRESS_METHOD)
    w.show(losses.roughness, t("label.roughness"), "roughness_um")
    if found.is_design:
        w.say(t("say.flattened"))
        w.show(losses.flattened, t("label.flattened"))
    if found.duty.is_at_reference:
        w.say(t("say.no_heat"))
        w.result("temperature_um", losses.thermal, t("label.change"))
    else:
        remark_on_temperatures(w, found.duty, linear=not found.is_design)
        w.show(losses.thermal, t("label.change"), "temperature_um")
        if losses.thermal.value:
            w.say(t("say.loosens" if losses.thermal.value > 0 else "say.tightens"))
    w.show(found.required, t("label.required"), "required_interference_um", headline=True)


def _show_strength(w: Working, joint: Joint) -> None:
    w.step(t("step.strength"), PRESS_METHOD)
    w.say(t("say.strength"))
    if joint.hub.is_brittle:
        w.say(t("say.brittle_hub"))
        w.show(joint.brittle_margin, t("label.brittle_factor"))
    else:
        set_aside(w, "brittle_factor", joint.brittle_factor is not None, t("read.ductile"))
    w.show(joint.hub_limit, t("label.hub_limit"), "hub_limit_mpa")
    if joint.shaft.is_brittle:
        w.say(t("say.brittle_shaft"))
    w.show(joint.shaft_limit, t("label.shaft_limit"), "shaft_limit_mpa")
    w.show(joint.elastic_max, t("label.elastic_max"), "elastic_max_um")
    if joint.end_factor == 1:
        w.note(t("note.end_factor"))
        w.unchecked(t("unchecked.ends"))
