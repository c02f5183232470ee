"""Preferred numbers (ISO 3, GOST 8032) and standard linear sizes (GOST 6636)."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from decimal import Decimal
from functools import lru_cache
from typing import TYPE_CHECKING

from kvalitet.core.calculator import Inputs
from kvalitet.core.errors import InputError
from kvalitet.core.fields import ChoiceField, NumberField
from kvalitet.core.former import Calculator
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.numbers import tidy
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue, Joined, Text
from kvalitet.core.values import Num
from kvalitet.core.working import Working
from kvalitet.drawing.canvas import Canvas

if TYPE_CHECKING:
    from random import Random

t = Catalogue("measurement")

NUMBERS, SIZES = Table("measurement/preferred-numbers"), Table("measurement/normal-sizes")
_FAMILIES = {"Ra": ("Ra5", "Ra10", "Ra20", "Ra40"), "R": ("R5", "R10", "R20", "R40", "R80")}
_LEAST, _MOST = Decimal("1e-6"), Decimal("1e9")
_WIDTH = 280.0

Member = tuple[Decimal, Row]


def _family(series: str) -> tuple[str, ...]:
    return _FAMILIES[series.rstrip("0123456789")]


@lru_cache(maxsize=64)
def _members(series: str, power: int, decades: int = 3) -> list[Member]:
    """A series in rising order: the table's sizes, or the numbers from the decade before 10**power on."""
    names = _family(series)[: _family(series).index(series) + 1]
    if series.startswith("Ra"):
        return [(row.number("size_mm"), row) for row in SIZES.rows if row.text("coarsest_series") in names]
    rows = [row for row in NUMBERS.rows if row.text("coarsest_series") in names and row.number("value") < 10]
    return [(row.number("value").scaleb(power - 1 + shift), row) for shift in range(decades) for row in rows]


def _neighbours(series: str, value: Decimal) -> tuple[Member, Member] | None:
    members = _members(series, value.adjusted())
    values = [number for number, _ in members]
    below, above = bisect_right(values, value) - 1, bisect_left(values, value)
    return (members[below], members[above]) if below >= 0 and above < len(members) else None


def _quantity(member: Member, symbol: str) -> Quantity:
    return Quantity(symbol, member[0], source=member[1].source())


def _explain(w: Working, value: Decimal, series: str, direction: str, count: int | None, every: int) -> None:
    if not _LEAST <= value <= _MOST or not (pair := _neighbours(series, value)):
        sizes = [number for number, _ in _members(series, 0)]
        low, high = (sizes[0], sizes[-1]) if series.startswith("Ra") else (_LEAST, _MOST)
        raise InputError("value", t("preferred.error.range", series=series, low=low, high=high))
    lower, upper = pair
    goes_up = direction == "up" or (direction == "nearest" and upper[0] - value <= value - lower[0])
    member = upper if goes_up else lower
    w.step(t("preferred.step.choice"))
    w.show(_quantity(lower, ""), t("preferred.label.lower"), "lower")
    w.show(_quantity(upper, ""), t("preferred.label.upper"), "upper")
    chosen = w.show(_quantity(member, "x′"), t("preferred.label.chosen"), "preferred", headline=True)
    given = Quantity("x", value)
    w.show(
        derive("δ", 100 * (chosen - given) / given, "pct", digits=2, signed=True),
        t("preferred.label.deviation"),
        "deviation_pct",
    )
    w.result("coarsest_series", member[1].text("coarsest_series"), t("preferred.label.coarsest"))
    w.note(t("preferred.note"))
    said = t(
        "preferred.conclusion", value=value, series=series, chosen=chosen, coarsest=member[1].text("coarsest_series")
    )
    w.conclude(said)
    w.step(t("preferred.step.others"), optional=True)
    w.table(
        t("preferred.table"),
        [t(f"preferred.column.{name}") for name in ("series", "ratio", "lower", "upper")],
        (_row(name, value) for name in _family(series)),
    )
    w.figure("scale", t("preferred.figure"), said, lambda c: _scale(c, _family(series)[:4], value), leading=True)
    if count:
        _show_terms(w, series, member[0], count, every)
    else:
        w.read_as("every", "")


def _row(series: str, value: Decimal) -> list[Text]:
    pair = _neighbours(series, value)
    ratio = Num(10 ** (1 / int(series.lstrip("Ra"))), digits=2)
    return [series, ratio, *((_quantity(each, "").cell for each in pair) if pair else "——")]


def _show_terms(w: Working, series: str, first: Decimal, count: int, every: int) -> None:
    members = [
        each
        for each in _members(series, first.adjusted(), 3 + count * every // int(series.lstrip("Ra")))
        if each[0] >= first
    ]
    terms = members[::every][:count]
    if len(terms) < count:
        raise InputError("count", t("preferred.error.terms", most=len(terms)))
    w.step(t("preferred.step.terms"), *(row.source() for _, row in terms))
    listed = Joined((_quantity(term, "").cell for term in terms), "; ")
    w.result(
        "terms",
        " ".join(f"{tidy(number):f}" for number, _ in terms),
        t("preferred.label.terms"),
        shown=listed,
        asked=False,
    )
    w.say(listed)
    w.conclude(t("preferred.terms", series=series if every == 1 else f"{series}/{every}", terms=listed))


def _scale(c: Canvas, family: Sequence[str], value: Decimal) -> None:
    """Half a decade about the value, on a logarithmic scale. The coarser series have their members written."""
    for row, series in enumerate(family):
        y = 40.0 * row
        c.line((0, y), (_WIDTH, y))
        c.text((-26, y + 5), series, "end")
        for number, _ in _members(series, value.adjusted()):
            x = _WIDTH * (0.5 + 2 * math.log10(number / value))
            if 0 <= x <= _WIDTH:
                c.line((x, y - 5), (x, y + 5), pen="main")
                if row < 2 and c.width(number, 13) < 50:
                    c.text((x, y + 20), number, size=13)
        c.line((_WIDTH / 2, y - 12), (_WIDTH / 2, y + 3), pen="accent")
    c.text((_WIDTH / 2, -19), value)


def _variant(random: Random) -> Inputs:
    series, direction = random.choice(_FAMILIES["Ra"][1:]), random.choice(("nearest", "up"))
    return {"value": f"{random.randint(105, 2500) / 10:g}", "series": series, "direction": direction}


PREFERRED_NUMBER = Calculator(
    "preferred-number",
    t,
    [
        NumberField(above=0, most=_MOST).named("value"),
        ChoiceField((*reversed(_FAMILIES["Ra"]), *_FAMILIES["R"]), default="Ra40").named("series"),
        ChoiceField(("nearest", "up", "down"), default="nearest").named("direction"),
        NumberField(least=2, most=40, whole=True, optional=True, group="terms").named("count"),
        NumberField(least=1, most=10, whole=True, default="1", group="terms").named("every"),
    ],
    _explain,
    examples={
        "shaft": {"value": "43.7", "series": "Ra20", "direction": "up"},
        "derived": {"value": "1", "series": "R10", "count": "6", "every": "3"},
    },
    variant=_variant,
)
