"""Sharing the closing link's tolerance among the links that have none yet."""

from collections.abc import Sequence
from decimal import ROUND_FLOOR, Decimal
from functools import cache
from typing import NamedTuple

from kvalitet.chains.closing import Measure, Method, linear_sum, not_above, square_sum, stacked, width
from kvalitet.chains.links import FIELD, Link, Tolerance
from kvalitet.core.errors import InputError
from kvalitet.core.formula import Expression, Quantity, derive, sqrt
from kvalitet.core.notation import quoted
from kvalitet.core.numbers import round_to
from kvalitet.core.tables import Row
from kvalitet.core.text import Catalogue
from kvalitet.core.values import Num
from kvalitet.fits import LARGEST_SIZE, TOLERANCE_UNITS, ToleranceUnit, size_row, tolerance_unit

t = Catalogue("chains.chain_design")

FINEST_GRADE = 1
_MICROMETRE = Decimal("0.001")


class Trial(NamedTuple):
    """One grade's tolerances, stacked. `stack` is None where the grade is too coarse for some small link."""

    grade: int
    links: tuple[Link, ...]
    stack: Quantity | None


class Allocation(NamedTuple):
    """`links` all have tolerances now, which add up to `stack`.

    `mean` is the number of tolerance units a, or the equal tolerance before rounding. The last of `trials` is the
    chosen grade, and `nearest` is the row of the grade tried first.
    """

    links: tuple[Link, ...]
    stack: Quantity
    mean: Quantity
    nearest: Row | None = None
    trials: tuple[Trial, ...] = ()

    @property
    def grade(self) -> int | None:
        return self.trials[-1].grade if self.trials else None


@cache
def _unit_up_to(size_mm: Decimal) -> ToleranceUnit:
    return tolerance_unit(size_mm)


def unit_of(link: Link) -> ToleranceUnit:
    """The tolerance unit of the link's size interval."""
    if not 0 < link.nominal_mm <= LARGEST_SIZE:
        raise InputError(FIELD, t("error.no_grade", name=quoted(link.name), most=LARGEST_SIZE))
    return _unit_up_to(size_row(link.nominal_mm).number("up_to_mm"))


def _stack(links: Sequence[Link], method: Method) -> Quantity:
    return derive("T_Σ", stacked(links, method), "mm", digits=method.digits, pad=3)


def _room(fixed: Sequence[Link], allowed: Quantity, method: Method, measure: Measure) -> Expression:
    """What the `fixed` links leave of the `allowed` tolerance; for the probabilistic method, over t."""
    if fixed and not_above(allowed.in_mm().value, (taken := _stack(fixed, method)).value):
        raise InputError("closing", t("error.no_room", taken=taken, allowed=allowed.in_mm()))
    if not method.factor:
        return allowed - linear_sum(fixed, "T_j", measure) if fixed else allowed
    reduced = allowed / method.factor
    return sqrt(reduced**2 - square_sum(fixed, "T_j", measure, method)) if fixed else reduced


def _per_unit(links: Sequence[Link], allowed: Quantity, method: Method, symbol: str, unit: Measure) -> Expression:
    """How many of its `unit` each free link may take, with tolerances in micrometres."""
    free, fixed = ([link for link in links if (link.given is None) == is_free] for is_free in (True, False))
    room = _room(fixed, allowed.in_um(), method, lambda link: width(link).scaleb(3))
    if method.factor:
        return room / sqrt(square_sum(free, symbol, unit, method, digits=2))
    if not symbol and all(link.ratio == 1 for link in free):
        return room / Quantity("m", len(free))
    return room / linear_sum(free, symbol, unit, digits=2)


def _trial(links: Sequence[Link], grade: int, method: Method) -> Trial:
    """Increasing links as basic holes, decreasing ones as basic shafts."""
    try:
        graded = tuple(link.classed(f"H{grade}", f"h{grade}") for link in links)
    except InputError:
        return Trial(grade, (), None)
    return Trial(grade, graded, _stack(graded, method))


def one_grade(links: Sequence[Link], allowed: Quantity, method: Method) -> Allocation:
    """Take the grade nearest to the mean number of tolerance units, then finer ones until the stack is `allowed`."""
    units = derive("a", _per_unit(links, allowed, method, "i", lambda link: unit_of(link).unit.value), digits=1)
    nearest = min(TOLERANCE_UNITS.rows, key=lambda row: abs(row.number("units") - units.value))
    trials: list[Trial] = []
    for grade in range(int(nearest.number("grade")), FINEST_GRADE - 1, -1):
        trials.append(trial := _trial(links, grade, method))
        if trial.stack and not_above(trial.stack.value, allowed.value):
            return Allocation(trial.links, trial.stack, units, nearest, tuple(trials))
    if finest := trials[-1].stack:
        raise InputError("closing", t("error.too_tight", allowed=allowed, grade=FINEST_GRADE, needed=finest))
    raise InputError(FIELD, t("error.tiny_link", grade=FINEST_GRADE))


def equal_tolerances(links: Sequence[Link], allowed: Quantity, method: Method) -> Allocation:
    """Give each free link the same tolerance, rounded down to a whole micrometre."""
    mean = derive(
        t("symbol.mean_tolerance"), _per_unit(links, allowed, method, "", lambda _: Decimal(1)), "um", digits=2
    )
    each = round_to(round(mean.value.scaleb(-3), 12), _MICROMETRE, ROUND_FLOOR)
    if not each:
        raise InputError("closing", t("error.too_tight_equal", each=Num(mean.value, "um")))
    zones = {True: Tolerance(each, Decimal(0)), False: Tolerance(Decimal(0), -each)}
    shared = tuple(link._replace(given=link.given or zones[link.increasing]) for link in links)
    return Allocation(shared, _stack(shared, method), mean)
