"""The calculators of ISO 286."""

from __future__ import annotations

from typing import TYPE_CHECKING

from kvalitet.core.calculator import Inputs, Shortcut
from kvalitet.core.fields import ChoiceField, Field, NumberField
from kvalitet.core.former import Calculator
from kvalitet.core.text import Catalogue
from kvalitet.core.working import Working
from kvalitet.fits import explain, figures
from kvalitet.fits.designation import (
    ACCEPTS,
    CLASS_PATTERN,
    DEVIATIONS_PATTERN,
    FIELD,
    HALF_GRADE_PATTERN,
    SIZE_PATTERN,
    only_part,
    read_fit,
    read_parts,
    spelt_part,
)
from kvalitet.fits.deviations import LARGEST_SIZE
from kvalitet.fits.explain_identify import explain_identify
from kvalitet.fits.explain_select import explain_select
from kvalitet.fits.given import SizeField
from kvalitet.fits.mating import Fit
from kvalitet.fits.variants import random_fit

if TYPE_CHECKING:
    from random import Random
from kvalitet.fits.parts import Limits

t = Catalogue("fits")

_LARGEST_MEASURED_MM, _FINEST_MEASURED = 500, 2

_ANY_CLASS = r"[A-Za-zДд]{1,2} ?(?:[0-9]{1,2}|N)" + DEVIATIONS_PATTERN
_PAIR = f"{_ANY_CLASS} ?/ ?{_ANY_CLASS}"
_OST_FIT = "[AXCBHTДЛШГП]p?[1-5]?a? ?/ ?[AXCBHTДЛШГП][pл]?[1-5]?a?"
_WITH_DEVIATIONS = (
    r"Ø? ?[0-9]+(?:[.,][0-9]+)? ?\(?(?:[-+±] ?0?[.,][0-9]+|(?<=[ (])0)(?: ?/? ?(?:[-+] ?0?[.,][0-9]+|-?0))?\)?"
)
_SAMPLE_SIZE = "50 "
_LARGEST_DEVIATION = 100_000
_USUAL_UM = (-35_000, 35_000)
_SIZE_SYMBOLS = ("D", "d", "Ø", "D_н", "d_н")


def _explain_limits(w: Working, designation: str) -> None:
    parts = read_parts(designation, w.reading(FIELD))
    part = only_part(parts, w.reading(FIELD))
    if parts.plain:
        explain.explain_plain_size(w, parts.plain)
        return
    if part is None:
        explain.explain_half_grade(w, parts.size_mm, parts.half_grade)
        return
    w.read_as(FIELD, t("read.part", role=t(f"{part.role}.name"), size=part.size, name=part.tag))
    w.step(t("step.deviations", part=explain.titled(part)))
    explain.show_deviations(w, part)
    w.step(t("step.limit_sizes"), explain.ISO_286)
    explain.show_limit_sizes(w, part)
    explain.record_limits(w, part, "", headline=True)
    figures.add_part_zone(w, part)
    w.conclude(t("conclusion.part", role=t(f"{part.role}.name"), callout=part.callout()))
    _offer_instrument(w, part)


def _offer_instrument(w: Working, part: Limits) -> None:
    if w.written and part.size_mm <= _LARGEST_MEASURED_MM and (part.grade or 0) >= _FINEST_MEASURED:
        w.link(t("link.instrument", part=part.callout()), "instrument", designation=spelt_part(part))


def _explain_fit(w: Working, designation: str) -> None:
    mating = read_fit(designation, w.reading(FIELD))
    hole, shaft = mating.hole, mating.shaft
    w.read_as(FIELD, t("read.fit", size=hole.size, hole=hole.tag, shaft=shaft.tag))
    for part in (hole, shaft):
        w.step(t("step.deviations", part=explain.titled(part)))
        explain.show_deviations(w, part)
        explain.show_limit_sizes(w, part)
        explain.record_limits(w, part, f"{part.role}_")
    explain.explain_fit(w, mating)
    for part in (hole, shaft):
        _offer_instrument(w, part)


def _signed(name: str, *symbols: str, optional: bool = False, group: str = "") -> NumberField:
    limit = _LARGEST_DEVIATION
    return NumberField(
        least=-limit, most=limit, optional=optional, group=group, symbols=symbols, usual=_USUAL_UM
    ).named(name)


def _limits_variant(random: Random) -> Inputs:
    mating = random_fit(random)
    return {FIELD: f"{mating.hole.size_mm} {random.choice((mating.hole, mating.shaft)).name}"}


def _fit_variant(random: Random) -> Inputs:
    mating = random_fit(random)
    return {FIELD: f"{mating.hole.size_mm} {mating.name}"}


def _deviations_of(mating: Fit) -> Inputs:
    inputs = {"size_mm": str(mating.hole.size_mm)}
    for part in (mating.hole, mating.shaft):
        for limit, value in (("upper", part.upper_um), ("lower", part.lower_um)):
            inputs[f"{part.role}_{limit}_um"] = f"{value:+f}" if value else "0"
    return inputs


def _select_variant(random: Random) -> Inputs:
    mating = random_fit(random)
    return {
        "size_mm": str(mating.hole.size_mm),
        "min_clearance_um": str(int(mating.min_clearance_um) - random.randint(1, 10)),
        "max_clearance_um": str(int(mating.max_clearance_um) + random.randint(1, 10)),
        "system": "shaft" if mating.system == "shaft-basis" else "hole",
    }


LIMITS = Calculator(
    "limits",
    t,
    [Field().named(FIELD)],
    _explain_limits,
    examples={"h7": {FIELD: "50 H7"}, "with-delta": {FIELD: "40 P7"}, "symmetric": {FIELD: "90 js7"}},
    variant=_limits_variant,
    shortcuts=[
        Shortcut(f"{SIZE_PATTERN}(?:{CLASS_PATTERN}|{HALF_GRADE_PATTERN})", accepts=ACCEPTS),
        Shortcut(CLASS_PATTERN, prefix=_SAMPLE_SIZE),
    ],
)

FIT = Calculator(
    "fit",
    t,
    [Field().named(FIELD)],
    _explain_fit,
    examples={"interference": {FIELD: "50 H7/p6"}, "transition": {FIELD: "40 H7/k6"}, "clearance": {FIELD: "25 F8/h7"}},
    variant=_fit_variant,
    shortcuts=[
        Shortcut(f"{SIZE_PATTERN}(?:{_PAIR}|{_OST_FIT})", accepts=ACCEPTS),
        Shortcut(_PAIR, prefix=_SAMPLE_SIZE),
    ],
)

IDENTIFY = Calculator(
    "identify",
    t,
    [
        SizeField(above=0, most=LARGEST_SIZE, symbols=_SIZE_SYMBOLS).named("size_mm"),
        *(
            _signed(f"{role}_{limit}_um", optional=True, group=role)
            for role in ("hole", "shaft")
            for limit in ("upper", "lower")
        ),
    ],
    explain_identify,
    examples={
        "fit-h7-p6": {
            "size_mm": "50",
            "hole_upper_um": "+25",
            "hole_lower_um": "0",
            "shaft_upper_um": "+42",
            "shaft_lower_um": "+26",
        },
        "one-part": {"size_mm": "30", "shaft_upper_um": "-20", "shaft_lower_um": "-40"},
        "from-drawing": {"size_mm": "21-0.13"},
    },
    variant=lambda random: _deviations_of(random_fit(random)),
    shortcuts=[Shortcut(_WITH_DEVIATIONS, "size_mm", accepts=ACCEPTS)],
)

SELECT_FIT = Calculator(
    "select-fit",
    t,
    [
        NumberField(above=0, most=LARGEST_SIZE, symbols=_SIZE_SYMBOLS).named("size_mm"),
        _signed("min_clearance_um", "S_min", "[S_min]"),
        _signed("max_clearance_um", "S_max", "[S_max]"),
        ChoiceField(("hole", "shaft", "any"), default="hole").named("system"),
    ],
    explain_select,
    examples={
        "running": {"size_mm": "50", "min_clearance_um": "20", "max_clearance_um": "80", "system": "hole"},
        "press": {"size_mm": "80", "min_clearance_um": "-80", "max_clearance_um": "-10", "system": "any"},
    },
    variant=_select_variant,
)
