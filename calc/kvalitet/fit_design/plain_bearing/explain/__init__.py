"""The working of `plain-bearing`: its inputs, the film that it needs, and then one of the two methods."""

from decimal import Decimal

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity
from kvalitet.core.method import DESIGN
from kvalitet.core.text import Catalogue
from kvalitet.core.working import Working
from kvalitet.fit_design import choosing
from kvalitet.fit_design.plain_bearing.calculator import PlainBearingInputs
from kvalitet.fit_design.plain_bearing.explain.course import explain_course
from kvalitet.fit_design.plain_bearing.explain.design import explain_design
from kvalitet.fit_design.plain_bearing.model.bearing import FILM_METHOD, RATED_C, Bearing, oil_viscosity
from kvalitet.fit_design.plain_bearing.model.film import USUAL_FINISH, oil_film
from kvalitet.fit_design.remarks import finish_taken, set_aside
from kvalitet.fit_design.roughness import Finish
from kvalitet.fits import Fit, fit_callout, read_fit

t = Catalogue("fit_design.plain_bearing")


def explain(w: Working, given: PlainBearingInputs) -> None:
    bearing = Bearing(given.size_mm, given.length_mm, given.radial_load_n, given.speed_rpm, _viscosity(w, given))
    checked = _given_fit(w, given.fit, given.size_mm)
    choosing.require_choice(given.size_mm, checked)
    by_rz = Finish(given.hole_rz_um, given.shaft_rz_um)
    finish = finish_taken(w, "hole", by_rz, USUAL_FINISH, (given.hole_ra_um, given.shaft_ra_um))
    film = oil_film(bearing, finish, given.film_factor, given.film_addition_um, given.running_in_um)

    w.step(t("step.duty"), FILM_METHOD)
    w.say(t("say.model"))
    w.show(bearing.pressure, t("label.pressure"), "pressure_mpa")
    w.show(bearing.angular_speed, t("label.angular_speed"))
    w.show(bearing.viscosity, t("label.viscosity"), "viscosity_pa_s")
    if given.method != DESIGN:
        w.note(t("note.heat"))
        w.show(bearing.scale, t("label.scale"))
    w.step(t("step.film"), FILM_METHOD)
    w.say(t("say.film"))
    w.show(film.addition, t("label.addition"))
    w.show(film.required, t("label.required_film"), "required_film_um")
    if given.method == DESIGN:
        fit, oil_c = explain_design(w, film, checked, given)
    else:
        fit, oil_c = explain_course(w, film, checked), given.oil_temperature_c
    if fit:
        choosing.lead_on(w, fit, dict.fromkeys(("hole_temperature_c", "shaft_temperature_c"), f"{oil_c:f}"))


def _viscosity(w: Working, given: PlainBearingInputs) -> Quantity:
    oil, celsius, exponent = given.oil, given.oil_temperature_c, given.oil_exponent
    if given.viscosity_pa_s is None:
        if oil is None:
            raise InputError("viscosity_pa_s", t("error.no_oil"))
        return oil_viscosity(oil, celsius, exponent)
    set_aside(w, "oil", oil is not None, t("read.viscosity_given"))
    if given.method != DESIGN:
        set_aside(w, "oil_temperature_c", oil is None and celsius != RATED_C, t("read.no_balance"))
        set_aside(w, "oil_exponent", oil is None and exponent is not None, t("read.no_balance"))
    return Quantity("μ", given.viscosity_pa_s, "pa_s")


def _given_fit(w: Working, text: str | None, size_mm: Decimal) -> Fit | None:
    if text is None:
        return None
    fit = read_fit(text, w.reading("fit"), size_mm)
    if fit.min_clearance_um <= 0:
        raise InputError("fit", t("error.no_clearance", fit=fit_callout(fit), clearance=fit.min_clearance))
    w.read_as("fit", fit_callout(fit))
    return fit
