"""The accuracy indicators of GOST 1643-81 for one gear and for a pair."""

from collections.abc import Mapping
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from kvalitet.core.formula import Quantity, derive, sin
from kvalitet.core.tables import Table
from kvalitet.core.text import Catalogue
from kvalitet.gears.gear.model.accuracy import MATING_TYPES, Accuracy
from kvalitet.gears.gear.model.geometry import PRESSURE_ANGLE, Gear, Pair
from kvalitet.gears.gear.model.lookup import Indicator, Reading, no_such_degree, read, read_degree, unspecified

t = Catalogue("gears.gear")

RUNOUT = Table("gears/gear-runout")
CUMULATIVE_PITCH = Table("gears/gear-cumulative-pitch")
SMOOTHNESS = Table("gears/gear-smoothness")
CONTACT_PATTERN = Table("gears/gear-contact-pattern")
CONTACT = Table("gears/gear-contact")
BACKLASH = Table("gears/gear-backlash")
CENTRE_DISTANCE = Table("gears/gear-centre-distance")
LEAST_DEVIATIONS = Table("gears/gear-least-deviations")
THICKNESS_TOLERANCES = Table("gears/gear-thickness-tolerances")
MEAN_SPAN = Table("gears/gear-mean-span")

Indicators = Mapping[str, Indicator]


class Backlash(NamedTuple):
    """`tabulated` holds with `usual_fa`; `attained` is what the designation's own class, with its `fa`, leaves of it.

    `guaranteed` is the least backlash that the designation states, or else the attained one.
    """

    tabulated: Indicator
    usual_fa: Indicator
    fa: Indicator
    attained: Indicator
    guaranteed: Indicator


def gear_tolerances(accuracy: Accuracy, gear: Gear) -> Indicators:
    """Fr, Fp, Fpk, fi, fpt, ff, EHs, Ews, Ewms, Ecs, TH, Twm, Tw and Tc, as magnitudes in µm.

    Source: the tables of GOST 1643-81 for kinematic accuracy, smoothness and tooth thickness.

    >>> from kvalitet.gears import gear_pair, parse_accuracy
    >>> gear_tolerances(parse_accuracy("8-7-6-B"), gear_pair(5, 20, 40, 50).pinion)["Fr"].quantity
    Quantity(Fr1 = 50 µm)
    """
    kinematic = _kinematic(accuracy.kinematic, gear)
    return {**kinematic, **_smoothness(accuracy.smoothness, gear), **_thinning(accuracy, gear, kinematic["Fr"])}


def pair_tolerances(accuracy: Accuracy, pair: Pair) -> Indicators:
    """contact_height and contact_length in per cent; fx, fy and Fbeta in µm.

    Source: the tables of GOST 1643-81 for tooth contact.

    >>> from kvalitet.gears import gear_pair, parse_accuracy
    >>> pair_tolerances(parse_accuracy("8-7-6-B"), gear_pair(5, 20, 40, 50))["fy"].quantity
    Quantity(fy = 6.3 µm)
    """
    pattern = read_degree(CONTACT_PATTERN, "contact", accuracy.contact)
    contact = read_degree(CONTACT, "contact", accuracy.contact, b=pair.pinion.width)
    helix, skew = contact.cell("Fbeta_um", "F_β"), contact.cell("fy_um", "f_y")
    if helix.quantity and not skew.quantity:
        skew = Indicator(derive("f_y", helix.quantity / 2, "um"))
    return {
        "contact_height": pattern.cell("height_pct", ""),
        "contact_length": pattern.cell("length_pct", ""),
        "fx": contact.cell("fx_um", "f_x"),
        "fy": skew,
        "Fbeta": helix,
    }


def backlash(accuracy: Accuracy, pair: Pair) -> Backlash:
    """The least backlash and the centre distance deviations, in µm.

    Source: the tables of GOST 1643-81 for backlash.

    >>> from kvalitet.gears import gear_pair, parse_accuracy
    >>> backlash(parse_accuracy("8-7-6-B"), gear_pair(5, 20, 40, 50)).guaranteed.quantity
    Quantity(jnmin = 160 µm)
    """
    aw = pair.centre_distance
    tabulated = read(BACKLASH, {"mating_type": accuracy.mating}, aw=aw).cell("jn_min_um", "j_nmin")
    fa = usual = read(CENTRE_DISTANCE, {"fa_class": accuracy.usual_class}, aw=aw).cell("fa_um", "f_a")
    attained = tabulated
    if accuracy.centre_distance_class != accuracy.usual_class:
        fa = read(CENTRE_DISTANCE, {"fa_class": accuracy.centre_distance_class}, aw=aw).cell("fa_um", "f′_a")
        if tabulated.quantity and fa.quantity and usual.quantity:
            loss = 2 * (fa.quantity - usual.quantity) * sin(PRESSURE_ANGLE)
            attained = Indicator(derive("j′_nmin", tabulated.quantity - loss, "um", step=1))
    stated = accuracy.stated_backlash_um
    guaranteed = attained if stated is None else Indicator(Quantity("j_nmin", stated, "um"))
    return Backlash(tabulated, usual, fa, attained, guaranteed)


def _kinematic(degree: int | None, gear: Gear) -> Indicators:
    def pitch(arc: Quantity, symbol: str) -> Indicator:
        return read_degree(CUMULATIVE_PITCH, "kinematic", degree, arc=arc).cell("Fpk_um", f"{symbol}{gear.number}")

    runout = read_degree(RUNOUT, "kinematic", degree, d=gear.diameter, m=gear.module)
    return {
        "Fr": runout.cell("Fr_um", f"F_r{gear.number}"),
        "Fp": pitch(gear.half_circle, "F_p"),
        "Fpk": pitch(gear.sector_arc, "F_pk"),
    }


@cache
def _coarsest_with_profile() -> Decimal:
    return max(row.number("degree") for row in SMOOTHNESS.rows if row.has("ff_um"))


def _smoothness(degree: int | None, gear: Gear) -> Indicators:
    found = read_degree(SMOOTHNESS, "smoothness", degree, d=gear.diameter, m=gear.module)
    too_coarse = no_such_degree(degree or 0, _coarsest_with_profile())
    local, pitch, profile = (
        found.cell(column, f"{symbol}{gear.number}", too_coarse)
        for column, symbol in (("fi_um", "f′_i"), ("fpt_um", "f_pt"), ("ff_um", "f_f"))
    )
    if pitch.quantity and profile.quantity and not local.quantity:
        local = Indicator(derive(f"f′_i{gear.number}", pitch.quantity + profile.quantity, "um"))
    return {"fi": local, "fpt": pitch, "ff": profile}


def _least_deviations(accuracy: Accuracy, gear: Gear) -> Reading:
    degree, mating = accuracy.smoothness, accuracy.mating
    if degree is None:
        return Reading(None, unspecified("smoothness"))
    coarsest = accuracy.mating_row.number("coarsest_degree")
    if degree > coarsest:
        nearest = next(row.text("mating_type") for row in MATING_TYPES.rows if degree <= row.number("coarsest_degree"))
        return Reading(None, t("reason.mating", mating=mating, coarsest=coarsest, degree=degree, nearest=nearest))
    return read(LEAST_DEVIATIONS, {"mating_type": mating, "degrees": _degree_group(degree)}, d=gear.diameter)


@cache
def _degree_group(degree: int) -> str:
    """The heading that a degree stands under, such as `3–6`."""
    rows = LEAST_DEVIATIONS.rows
    return next(
        row.text("degrees") for row in rows if row.number("finest_degree") <= degree <= row.number("coarsest_degree")
    )


def _thinning(accuracy: Accuracy, gear: Gear, runout: Indicator) -> Indicators:
    n, least = gear.number, _least_deviations(accuracy, gear)
    widths = second = Reading(None, t("reason.no_runout"))
    if runout.quantity:
        widths = read(THICKNESS_TOLERANCES, {"tolerance_type": accuracy.tolerance_type}, Fr=runout.quantity)
        second = read(MEAN_SPAN, {}, Fr=runout.quantity)
    span = least.cell("Ews_um", f"E_Ws{n}", t("reason.combination", sizes=gear.diameter.equation))
    term = second.cell("second_term_um", f"E_II{n}")
    mean = Indicator(None, span.reason or term.reason)
    if span.quantity and term.quantity:
        mean = Indicator(derive(f"E_Wms{n}", span.quantity + term.quantity, "um"))
    return {
        "EHs": least.cell("EHs_um", f"E_Hs{n}"),
        "Ews": span,
        "Ewms": mean,
        "Ecs": least.cell("Ecs_um", f"E_cs{n}"),
        "TH": widths.cell("TH_um", f"T_H{n}"),
        "Twm": widths.cell("Twm_um", f"T_Wm{n}"),
        "Tw": widths.cell("Tw_um", f"T_W{n}"),
        "Tc": widths.cell("Tc_um", f"T_c{n}"),
    }
