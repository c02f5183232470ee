"""The working of `interference-fit`: the range that the load and the parts allow, then the fit and its assembly."""

from decimal import Decimal
from functools import partial

from kvalitet.core.errors import InputError
from kvalitet.core.formula import told_apart
from kvalitet.core.text import Catalogue
from kvalitet.core.working import Working
from kvalitet.fit_design import choosing
from kvalitet.fit_design.candidates import candidate
from kvalitet.fit_design.interference_fit.calculator import InterferenceFitInputs
from kvalitet.fit_design.interference_fit.explain.interference import show_range
from kvalitet.fit_design.interference_fit.explain.mounting import show_mounting
from kvalitet.fit_design.interference_fit.figures import tried_fits
from kvalitet.fit_design.interference_fit.model.interference import InterferenceFit
from kvalitet.fit_design.interference_fit.model.joint import Joint
from kvalitet.fit_design.materials import Duty, material
from kvalitet.fits import Fit, fit_callout, read_fit

t = Catalogue("fit_design.interference_fit")


def explain(w: Working, given: InterferenceFitInputs) -> None:
    joint = _joint(given)
    checked = _given_fit(w, given.fit, given.size_mm)
    choosing.require_choice(given.size_mm, checked)
    found = show_range(w, joint, given)
    if found.required > found.allowed and not checked:
        needs, bears = told_apart(found.required, found.allowed)
        cause = t("error.overloaded", needs=needs, bears=bears, advice=t(f"advice.{joint.weaker}"))
        raise InputError("torque_nm" if given.torque_nm else "axial_force_n", cause)

    choice, ranking = found.choice, t("say.by_margins" if found.is_design else "say.ranking")
    fit, span = checked or choice.best, t("conclusion.range", least=found.required.bare, most=found.allowed)
    bars = partial(tried_fits, found=found, taken=fit)
    if not checked:
        choosing.show_choice(w, choice, t, ranking, given=False)
        w.figure("range", t("figure.range"), span, bars, leading=True)
    if fit is None:
        w.conclude(span)
        choosing.conclude_none(w, choice)
        return
    _show_fit(w, found, fit, given=bool(checked))
    if checked:
        w.figure("range", t("figure.range"), span, bars, leading=True)
        if choice.best and not candidate(fit, choice.allowed).passes:
            w.conclude(t("conclusion.instead", fit=choice.best.name))
    show_mounting(w, found.seated(fit), given)
    if checked:
        choosing.show_choice(w, choice, t, ranking, given=True)
    choosing.lead_on(w, fit, _thermal_inputs(found.duty))


def _joint(given: InterferenceFitInputs) -> Joint:
    hub = material(
        "hub",
        given.hub_material,
        modulus_gpa=given.hub_modulus_gpa,
        poisson=given.hub_poisson,
        yield_mpa=given.hub_yield_mpa,
        expansion_ppm_k=given.hub_expansion_ppm_k,
    )
    shaft = material(
        "shaft",
        given.shaft_material,
        modulus_gpa=given.shaft_modulus_gpa,
        poisson=given.shaft_poisson,
        yield_mpa=given.shaft_yield_mpa,
        expansion_ppm_k=given.shaft_expansion_ppm_k,
    )
    return Joint(
        given.size_mm,
        given.length_mm,
        given.hub_outer_mm,
        hub,
        shaft,
        shaft_bore_mm=given.shaft_bore_mm,
        torque_nm=given.torque_nm,
        axial_force_n=given.axial_force_n,
        friction=given.friction,
        safety_factor=given.safety_factor,
        end_factor=given.end_factor,
        brittle_factor=given.brittle_factor,
    )


def _given_fit(w: Working, text: str | None, size_mm: Decimal) -> Fit | None:
    if text is None:
        return None
    fit = read_fit(text, w.reading("fit"), size_mm)
    if fit.kind != "interference":
        raise InputError("fit", t("error.not_tight", fit=fit_callout(fit), clearance=fit.max_clearance))
    w.read_as("fit", fit_callout(fit))
    return fit


def _thermal_inputs(duty: Duty) -> dict[str, str]:
    inputs = {}
    for name, (part, celsius) in zip(("hole", "shaft"), duty.parts, strict=True):
        inputs[f"{name}_material"] = part.row.text("material")
        if "expansion_ppm_k" in part.own:
            inputs[f"{name}_expansion_ppm_k"] = f"{part.expansion.value:f}"
        inputs[f"{name}_temperature_c"] = f"{celsius:f}"
    return inputs


def _show_fit(w: Working, found: InterferenceFit, fit: Fit, *, given: bool) -> None:
    seated, required, allowed = found.seated(fit), found.required, found.allowed
    choosing.open_fit_step(w, fit)
    w.show(fit.min_interference, t("label.min_interference"), "min_interference_um", headline=True)
    w.show(fit.max_interference, t("label.max_interference"), "max_interference_um", headline=True)
    w.check(t("label.holds"), fit.min_interference, "≥", required, t("fault.slips"))
    w.check(t("label.bears"), fit.max_interference, "≤", allowed, t(f"fault.{found.joint.weaker}_yields"))
    if found.is_design:
        w.show(seated.slip_margin, t("label.slip_margin"), "slip_margin", headline=True)
        if strength := seated.yield_margin:
            w.show(strength, t("label.yield_margin"), "yield_margin", headline=True)
    choosing.add_zones(w, fit)
    w.show(seated.min_pressure, t("label.min_pressure"), "min_pressure_mpa")
    w.show(seated.max_pressure, t("label.max_pressure"), "max_pressure_mpa")
    if seated.losses.thermal.value < 0:
        w.show(seated.working_pressure, t("label.working_pressure"))
    w.show(seated.holding_torque, t("label.holding_torque"), "holding_torque_nm", headline=True)
    choosing.judge_fit(w, fit, given=given)
    if required > allowed:
        w.conclude(t("conclusion.hopeless", advice=t(f"advice.{found.joint.weaker}")))
