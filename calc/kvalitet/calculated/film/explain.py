"""The working of a plain bearing: its inputs, the film that it needs, and then one of the two methods."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from kvalitet.calculated import choosing
from kvalitet.calculated.fields import set_aside
from kvalitet.calculated.film import steps
from kvalitet.calculated.film.bearing import Bearing, oil_viscosity
from kvalitet.calculated.film.explain_course import explain_course
from kvalitet.calculated.film.explain_design import explain_design
from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, told_apart
from kvalitet.core.method import DESIGN
from kvalitet.core.text import Catalogue
from kvalitet.core.working import Working
from kvalitet.fits import Fit, fit_callout, read_fit

t = Catalogue("calculated")

USUAL_OIL_C = 50


def explain_film(w: Working, **inputs: Any) -> None:
    size, length, load, speed = (inputs[name] for name in ("size_mm", "length_mm", "radial_load_n", "speed_rpm"))
    bearing = Bearing(size, length, load, speed, _viscosity(w, inputs))
    given = _given_fit(w, inputs["fit"], size)
    choosing.require_choice(size, given)

    steps.show_duty(w, bearing)
    if inputs["method"] != DESIGN:
        w.note(t("film.note.heat"))
        w.show(bearing.scale, t("film.label.scale"))
    film, wear = steps.show_film(w, inputs)
    window = bearing.window(bearing.required_a(film).value)
    if window is None:
        best, needed = told_apart(steps.optimum(bearing)[1], film)
        raise InputError("radial_load_n", t("film.error.no_film", best=best, needed=needed))
    if inputs["method"] == DESIGN:
        fit, oil_c = explain_design(w, bearing, film, wear, given, inputs)
    else:
        fit, oil_c = explain_course(w, bearing, window, film, wear, given), inputs["oil_temperature_c"]
    if fit:
        choosing.lead_on(w, fit, dict.fromkeys(("hole_temperature_c", "shaft_temperature_c"), f"{oil_c:f}"))


def _viscosity(w: Working, inputs: Mapping[str, Any]) -> Quantity:
    typed, oil = inputs["viscosity_pa_s"], inputs["oil"]
    if typed is None and oil is None:
        raise InputError("viscosity_pa_s", t("film.error.no_oil"))
    if typed is None:
        return oil_viscosity(oil, inputs["oil_temperature_c"], inputs["oil_exponent"])
    set_aside(w, "oil", oil is not None, t("film.read.viscosity_given"))
    if inputs["method"] != DESIGN:
        for field, usual in (("oil_temperature_c", USUAL_OIL_C), ("oil_exponent", None)):
            set_aside(w, field, oil is None and inputs[field] != usual, t("film.read.no_balance"))
    return Quantity("μ", typed, "pa_s")


def _given_fit(w: Working, text: str | None, size_mm: Decimal) -> Fit | None:
    if text is None:
        return None
    fit = read_fit(text, w.reading("fit"), size_mm)
    if fit.min_clearance_um <= 0:
        raise InputError("fit", t("film.error.no_clearance", fit=fit_callout(fit), clearance=fit.min_clearance))
    w.read_as("fit", fit_callout(fit))
    return fit
