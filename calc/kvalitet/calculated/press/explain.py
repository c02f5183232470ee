"""The working of an interference fit: the range that the load and the parts allow, then the fit and its assembly."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from kvalitet.calculated import choosing
from kvalitet.calculated.candidates import Choice, candidate
from kvalitet.calculated.fields import Roughness, read_material, set_aside
from kvalitet.calculated.materials import REFERENCE_C, thermal_change
from kvalitet.calculated.press.figures import joint_section
from kvalitet.calculated.press.joint import (
    Joint,
    Losses,
    Margins,
    Seated,
    choose_press_fit,
    surely_flattened,
    usual_friction,
)
from kvalitet.calculated.press.mounting import explain_mounting
from kvalitet.calculated.sources import PRESS_METHOD
from kvalitet.calculated.thermal.explain import Duty, remark_on_temperatures
from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, derive, told_apart
from kvalitet.core.method import DESIGN
from kvalitet.core.sources import Marked
from kvalitet.core.tables import Table
from kvalitet.core.text import Catalogue, Joined
from kvalitet.core.working import Working
from kvalitet.drawing.canvas import Canvas
from kvalitet.fits import Fit, fit_callout, read_fit

t = Catalogue("calculated")

FRICTION = Table("calculated/press-friction")
ROUGHNESS = Roughness("hub", ("6.3", "3.2"))
USUAL_SMOOTHING = Decimal("1.2")
_SMOOTHING_BY_RA = 5
_THERMAL_INPUTS = ("material", "expansion_ppm_k", "temperature_c")

Values = Mapping[str, Any]


def explain_press(w: Working, **inputs: Any) -> None:
    size, length, outer, bore = (inputs[name] for name in ("size_mm", "length_mm", "hub_outer_mm", "shaft_bore_mm"))
    hub, shaft = read_material("hub", inputs), read_material("shaft", inputs)
    friction = inputs["friction"] or usual_friction(hub, shaft)
    joint = Joint(size, length, outer, bore, hub, shaft, friction, inputs["brittle_factor"])
    given = _given_fit(w, inputs["fit"], size)
    choosing.require_choice(size, given)

    pressure = _show_pressure(w, joint, inputs)
    _show_compliance(w, joint, pressure)
    losses = _show_losses(w, joint, inputs)
    required = joint.required_interference(pressure, losses)
    w.show(required, t("press.label.required"), "required_interference_um", headline=True)
    allowed = _show_strength(w, joint, losses, inputs)
    if required.value > allowed.value and not given:
        needs, bears = told_apart(required, allowed)
        cause = t("press.error.overloaded", needs=needs, bears=bears, advice=t(f"press.advice.{joint.weaker}"))
        raise InputError("torque_nm" if inputs["torque_nm"] else "axial_force_n", cause)

    factors = Quantity("K", inputs["safety_factor"]), Quantity("γ", inputs["end_factor"])
    margins = Margins(joint, losses, joint.elastic_min(pressure), *factors) if inputs["method"] == DESIGN else None
    choice = choose_press_fit(size, required, allowed, margins)
    ranking = "by_margins" if margins else "ranking"
    fit = given or choice.best
    if not given:
        choosing.show_choice(w, choice, "press", given=False, ranking=ranking)
        _add_bars(w, choice, fit, required, allowed)
    if fit is None:
        w.conclude(t("press.conclusion.range", least=required.bare, most=allowed))
        choosing.conclude_none(w, choice)
        return
    seated = Seated(joint, fit, losses)
    _show_fit(w, seated, required, allowed, margins, given=bool(given))
    if given:
        _add_bars(w, choice, fit, required, allowed)
        if choice.best and not candidate(fit, choice.allowed).passes:
            w.conclude(t("conclusion.instead", fit=choice.best.name))
    explain_mounting(w, seated, inputs)
    if given:
        choosing.show_choice(w, choice, "press", given=True, ranking=ranking)
    choosing.lead_on(w, fit, _thermal_inputs(inputs))


def _given_fit(w: Working, text: str | None, size_mm: Decimal) -> Fit | None:
    if text is None:
        return None
    fit = read_fit(text, w.reading("fit"), size_mm)
    if fit.kind != "interference":
        raise InputError("fit", t("press.error.not_tight", fit=fit_callout(fit), clearance=fit.max_clearance))
    w.read_as("fit", fit_callout(fit))
    return fit


def _thermal_inputs(inputs: Values) -> dict[str, str]:
    pairs = (("hub", "hole"), ("shaft", "shaft"))
    values = {f"{to}_{name}": inputs[f"{part}_{name}"] for part, to in pairs for name in _THERMAL_INPUTS}
    return {name: each if isinstance(each, str) else f"{each:f}" for name, each in values.items() if each is not None}


def _show_pressure(w: Working, joint: Joint, inputs: Values) -> Quantity:
    torque, axial = inputs["torque_nm"], inputs["axial_force_n"]
    pressure = joint.required_pressure(torque, axial, inputs["safety_factor"])
    w.step(t("press.step.pressure"), PRESS_METHOD)
    loads = [each for each in (Quantity("T", torque, "nm"), Quantity("F_a", axial, "n")) if each.value]
    description = Joined((each.equation for each in (joint.d, joint.d1, joint.d2, joint.l, *loads)), ", ")
    w.figure("joint", t("press.figure.joint"), description, lambda c: joint_section(c, joint, loads))
    w.say(t("press.say.pressure"))
    if inputs["friction"] is None:
        w.show(joint.f, t("press.label.usual_friction"))
    w.show(pressure, t("press.label.pressure"), "required_pressure_mpa")
    families = sorted((joint.hub.family, joint.shaft.family), key=lambda family: family != "steel")
    if rows := FRICTION.where(pair="-".join(families)):
        pressed, shrunk = (row.quantity("friction", "f") for row in rows)
        w.cite(pressed.source, shrunk.source)
        tabulated = t("press.say.friction", pair=rows[0].label("pair"), pressed=pressed, shrunk=shrunk)
        if joint.friction > shrunk.value:
            w.warn(t("press.warning.friction", friction=joint.friction, tabulated=tabulated))
            w.unchecked(t("unchecked.friction"), decisive=inputs["method"] == DESIGN)
        else:
            w.say(tabulated)
    if inputs["safety_factor"] == 1:
        w.note(t("press.note.no_margin", usual=Marked(t("press.note.usual_margin"), doubtful=True)))
    return pressure


def _show_compliance(w: Working, joint: Joint, pressure: Quantity) -> None:
    w.step(t("press.step.compliance"), PRESS_METHOD)
    for part in (joint.hub, joint.shaft):
        properties = Joined((each.equation for each in (part.modulus, part.poisson, part.strength)), ", ")
        w.say(t(f"press.say.{part.part}", material=part.name, properties=properties))
        w.cite(part.modulus.source, part.poisson.source, part.strength.source)
    w.show(joint.hub_ratio, t("press.label.hub_ratio"))
    w.show(joint.shaft_ratio, t("press.label.shaft_ratio"))
    w.show(joint.hub_c, t("press.label.hub_c"), "hub_c")
    w.show(joint.shaft_c, t("press.label.shaft_c"), "shaft_c")
    w.show(joint.compliance, t("press.label.compliance"))
    w.show(joint.elastic_min(pressure), t("press.label.elastic_min"), "elastic_min_um")


def _show_losses(w: Working, joint: Joint, inputs: Values) -> Losses:
    w.step(t("press.step.losses"), PRESS_METHOD)
    finish, smoothing = ROUGHNESS.read(w, inputs), inputs["smoothing_factor"]
    if finish.parameter == "Ra":
        set_aside(w, "smoothing_factor", smoothing != USUAL_SMOOTHING, t("read.ra_given"))
        smoothing = _SMOOTHING_BY_RA
    roughness = derive("u", smoothing * (finish.outer + finish.inner), "um")
    w.show(roughness, t("press.label.roughness"), "roughness_um")
    flattened, is_design = roughness, inputs["method"] == DESIGN
    if is_design:
        w.say(t("press.say.flattened"))
        flattened = w.show(surely_flattened(roughness, finish.peaks), t("press.label.flattened"))
    hub_c, shaft_c = inputs["hub_temperature_c"], inputs["shaft_temperature_c"]
    if hub_c == shaft_c == REFERENCE_C:
        thermal = Quantity("ΔS", 0, "um")
        w.say(t("press.say.no_heat"))
        w.result("temperature_um", thermal, t("label.change"))
    else:
        duty = Duty(joint.hub, hub_c, joint.shaft, shaft_c)
        remark_on_temperatures(w, duty, linear=not is_design)
        thermal = thermal_change(joint.size_mm, *duty, linear=not is_design)
        w.show(thermal, t("label.change"), "temperature_um")
        if thermal.value:
            w.say(t("press.say.loosens" if thermal.value > 0 else "press.say.tightens"))
    return Losses(roughness, thermal, Quantity("u_x", inputs["extra_loss_um"], "um"), flattened)


def _show_strength(w: Working, joint: Joint, losses: Losses, inputs: Values) -> Quantity:
    w.step(t("press.step.strength"), PRESS_METHOD)
    w.say(t("press.say.strength"))
    if joint.hub.is_brittle:
        w.say(t("press.say.brittle_hub"))
        w.show(joint.brittle_margin, t("press.label.brittle_factor"))
    else:
        set_aside(w, "brittle_factor", joint.brittle_factor is not None, t("press.read.ductile"))
    w.show(joint.hub_limit, t("press.label.hub_limit"), "hub_limit_mpa")
    if joint.shaft.is_brittle:
        w.say(t("press.say.brittle_shaft"))
    w.show(joint.shaft_limit, t("press.label.shaft_limit"), "shaft_limit_mpa")
    w.show(joint.elastic_max, t("press.label.elastic_max"), "elastic_max_um")
    if inputs["end_factor"] == 1:
        w.note(t("press.note.end_factor"))
        w.unchecked(t("unchecked.ends"))
    allowed = joint.allowed_interference(losses, inputs["end_factor"])
    return w.show(allowed, t("press.label.allowed"), "allowed_interference_um", headline=True)


def _add_bars(w: Working, choice: Choice, fit: Fit | None, required: Quantity, allowed: Quantity) -> None:
    def draw(c: Canvas) -> None:
        bars = choosing.bars_of(choice, candidate(fit, choice.allowed) if fit else None)
        choosing.range_bars(c, (required, allowed), bars, t("press.figure.axis"))

    description = t("press.conclusion.range", least=required.bare, most=allowed)
    w.figure("range", t("press.figure.range"), description, draw, leading=True)


def _show_fit(
    w: Working, seated: Seated, required: Quantity, allowed: Quantity, margins: Margins | None, *, given: bool
) -> None:
    fit = seated.fit
    choosing.open_fit_step(w, fit)
    w.show(fit.min_interference, t("press.label.min_interference"), "min_interference_um", headline=True)
    w.show(fit.max_interference, t("press.label.max_interference"), "max_interference_um", headline=True)
    w.check(t("press.label.holds"), fit.min_interference, "≥", required, t("fault.slips"))
    w.check(t("press.label.bears"), fit.max_interference, "≤", allowed, t(f"fault.{seated.joint.weaker}_yields"))
    if margins:
        w.show(margins.against_slip(fit), t("press.label.slip_margin"), "slip_margin", headline=True)
        if strength := margins.against_yield(fit):
            w.show(strength, t("press.label.yield_margin"), "yield_margin", headline=True)
    choosing.add_zones(w, fit)
    w.show(seated.min_pressure, t("press.label.min_pressure"), "min_pressure_mpa")
    w.show(seated.max_pressure, t("press.label.max_pressure"), "max_pressure_mpa")
    if seated.losses.thermal.value < 0:
        w.show(seated.working_pressure, t("press.label.working_pressure"))
    w.show(seated.holding_torque, t("press.label.holding_torque"), "holding_torque_nm", headline=True)
    choosing.judge_fit(w, fit, given=given)
    if required.value > allowed.value:
        w.conclude(t("press.conclusion.hopeless", advice=t(f"press.advice.{seated.joint.weaker}")))
