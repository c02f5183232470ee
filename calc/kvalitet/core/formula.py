"""A formula is written once, as ordinary arithmetic on quantities, and keeps its value and its shape.

>>> D, ES = Quantity("D", 50, "mm"), Quantity("ES", 25, "um", signed=True)
>>> derive("D_max", D + ES.in_mm(), "mm").value
Decimal('50.025')

Every value is a Decimal. Roots and trigonometry go through floats; angles are in degrees.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable, Iterator
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from functools import lru_cache

from kvalitet.core.numbers import Number, exact, format_number, parse_number, round_to
from kvalitet.core.sources import Source, doubt_mark
from kvalitet.core.text import Run, Symbol, Text, Wording, join, plain
from kvalitet.core.values import Num, unit_after

_MOST_DECIMALS = 10
_blank = object.__new__
_value_of, _is_doubtful = operator.attrgetter("value"), operator.attrgetter("doubtful")


def _power(base: Decimal, exponent: Decimal) -> Decimal:
    return base**exponent if exponent == int(exponent) else exact(math.pow(base, exponent))


def _operator(sign: str, compute: Callable[[Decimal, Decimal], Decimal]) -> Callable[[Expression, Operand], Expression]:
    """A binary operator. A solution spends much of its time here, so it fills the slots with no further call."""

    def operate(left: Expression, right: Operand) -> Expression:
        if not isinstance(right, Expression):
            right = constant(right)
        made = _blank(Expression)
        made.operation, made.compute, made.name = sign, compute, ""
        made.value, made.operands = compute(left.value, right.value), (left, right)
        made.doubtful = left.doubtful or right.doubtful
        return made

    return operate


class Expression:
    """An operation on `operands` with its value. `name` is a function's name or an abbreviation.

    `compute` gives the value from those of the operands; a number or a quantity has none.
    """

    __slots__ = ("compute", "doubtful", "name", "operands", "operation", "value")

    def __init__(
        self,
        operation: str,
        value: Decimal,
        operands: tuple[Expression, ...] = (),
        name: str | Wording = "",
        compute: Callable[..., Decimal] | None = None,
    ) -> None:
        self.operation, self.value, self.operands, self.name, self.compute = operation, value, operands, name, compute
        self.doubtful: bool = any(map(_is_doubtful, operands))

    def quantities(self) -> Iterator[Quantity]:
        """The named quantities that stand in this expression."""
        for operand in self.operands:
            yield from operand.quantities()

    def worked(self, number: Callable[[Expression], Decimal]) -> Decimal:
        """The value that it would have with `number(leaf)` in place of each quantity and constant."""
        if self.compute is None:
            return number(self)
        return self.compute(*[operand.worked(number) for operand in self.operands])

    def __float__(self) -> float:
        return float(self.value)

    __add__ = _operator("+", operator.add)
    __sub__ = _operator("-", operator.sub)
    __mul__ = _operator("*", operator.mul)
    __truediv__ = _operator("/", operator.truediv)
    __pow__ = _operator("^", _power)

    def __radd__(self, other: Number) -> Expression:
        return constant(other) + self

    def __rsub__(self, other: Number) -> Expression:
        return constant(other) - self

    def __rmul__(self, other: Number) -> Expression:
        return constant(other) * self

    def __rtruediv__(self, other: Number) -> Expression:
        return constant(other) / self

    def __neg__(self) -> Expression:
        return _applied("negate", operator.neg, (self,))

    def __abs__(self) -> Expression:
        return _applied("abs", abs, (self,))


Operand = Expression | Number


class Quantity(Expression, Wording):
    """A named value: given, read from a table (`source`) or derived (`formula`). Treat it as immutable.

    As text it is its value and unit, marked when it rests on an unconfirmed table cell.
    `signed`, `digits` and `pad` are the display format of `format_number` and leave the value alone.
    `step` is what the formula's value was rounded to, if anything.
    """

    __slots__ = ("_in_mm", "digits", "formula", "pad", "signed", "source", "step", "unit")

    def __init__(
        self,
        name: str | Wording,
        value: Number,
        unit: str = "",
        *,
        signed: bool = False,
        digits: int | None = None,
        pad: int = 0,
        source: Source | None = None,
        formula: Expression | None = None,
    ) -> None:
        self.operation, self.operands, self.compute = "quantity", (), None
        self.name, self.value, self.unit = name, value if type(value) is Decimal else exact(value), unit
        self.signed, self.digits, self.pad = signed, digits, pad
        self.source, self.formula = source, formula
        self.step: Number | None = None
        self._in_mm: Quantity | None = None
        self.doubtful = (source is not None and source.doubtful) or (formula is not None and formula.doubtful)

    def quantities(self) -> Iterator[Quantity]:
        yield self

    def _copy(self, name: str | Wording, value: Decimal, unit: str, digits: int | None, pad: int) -> Quantity:
        copy = Quantity(name, value, unit, signed=self.signed, digits=digits, pad=pad, source=self.source)
        copy.doubtful = self.doubtful
        return copy

    def renamed(self, name: str | Wording) -> Quantity:
        """The same value under another symbol, without its formula."""
        return self._copy(name, self.value, self.unit, self.digits, self.pad)

    def with_digits(self, digits: int) -> Quantity:
        """The same quantity and formula, shown to that many decimals."""
        copy = self._copy(self.name, self.value, self.unit, digits, self.pad)
        copy.formula, copy.step = self.formula, self.step
        return copy

    def hides_decimal(self, place: int) -> bool:
        """Whether the number as shown stops short of that decimal place."""
        return len(self.number("en").partition(".")[2]) < place and place > (self.digits or 0)

    def scaled(self, power: int, unit: str, pad: int = 0) -> Quantity:
        """The same quantity in a unit 10**power times smaller: `torque.scaled(3, "nmm")`."""
        digits = None if self.digits is None else max(0, self.digits - power)
        return self._copy(self.name, self.value.scaleb(power), unit, digits, pad)

    def in_mm(self) -> Quantity:
        """Micrometres as millimetres."""
        if self._in_mm is None and self._length_unit() == "um":
            self._in_mm = self.scaled(-3, "mm", pad=3)
        return self._in_mm or self

    def in_um(self) -> Quantity:
        """Millimetres as micrometres."""
        return self.scaled(3, "um") if self._length_unit() == "mm" else self

    def _length_unit(self) -> str:
        if self.unit not in ("mm", "um"):
            raise TypeError(f"{self!r} is not a length")
        return self.unit

    def number(self, lang: str) -> str:
        return format_number(self.value, lang, signed=self.signed, digits=self.digits, pad=self.pad)

    @property
    def symbol(self) -> Text:
        return Symbol(self.name)

    @property
    def bare(self) -> Text:
        """The number alone, for a dimension in a figure."""
        return Num(self.value, signed=self.signed, digits=self.digits, pad=self.pad)

    @property
    def cell(self) -> Text:
        """The number with its mark of doubt and no unit, for a table whose heading has the unit."""
        return self._copy(self.name, self.value, "", self.digits, self.pad)

    @property
    def equation(self) -> Text:
        """`D = 50 mm`."""
        return join(self.symbol, "\u00a0=\u00a0", self)

    @property
    def dimension(self) -> Text:
        """`D = 50`, for a figure."""
        return join(self.symbol, " = ", self.bare)

    def runs(self, lang: str) -> list[Run]:
        value = Run(self.number(lang) + unit_after(self.unit, lang))
        return [value, doubt_mark(lang)] if self.doubtful else [value]

    def __repr__(self) -> str:
        return f"Quantity({plain(self.equation, 'en')})"


def told_apart(a: Quantity, b: Quantity) -> tuple[Quantity, Quantity]:
    """The two with as many more decimals as it takes for the numbers shown to compare as the values do."""
    for digits in range(_MOST_DECIMALS):
        shown_a, shown_b = (parse_number(each.number("en")) or 0 for each in (a, b))
        if (shown_a < shown_b, shown_a > shown_b) == (a.value < b.value, a.value > b.value):
            break
        a, b = (each.with_digits(digits) if each.hides_decimal(digits) else each for each in (a, b))
    return a, b


def derive(
    name: str | Wording,
    formula: Operand,
    unit: str = "",
    *,
    signed: bool = False,
    digits: int | None = None,
    pad: int = 0,
    step: Number | None = None,
    source: Source | None = None,
) -> Quantity:
    """Name the result of a formula. `step` rounds the value itself, where a standard says to."""
    if not isinstance(formula, Expression):
        formula = constant(formula)
    made = _blank(Quantity)
    made.operation, made.operands, made.compute = "quantity", (), None
    made.name, made.unit, made.signed = name, unit, signed
    made.digits, made.pad, made._in_mm = digits, pad, None
    made.source, made.formula, made.step = source, formula, step
    made.value = formula.value if step is None else round_to(formula.value, step)
    made.doubtful = formula.doubtful or (source is not None and source.doubtful)
    return made


def _lift(operand: Operand) -> Expression:
    return operand if isinstance(operand, Expression) else constant(operand)


def _applied(
    operation: str, compute: Callable[..., Decimal], arguments: Iterable[Operand], name: str | Wording = ""
) -> Expression:
    operands = tuple(map(_lift, arguments))
    return Expression(operation, compute(*map(_value_of, operands)), operands, name, compute)


def constant(value: Number) -> Expression:
    """A number that keeps its place in a formula: `constant(10) ** 6`, `constant(10) / 3`."""
    return _whole_constant(value) if type(value) is int else Expression("constant", exact(value))


@lru_cache(maxsize=256)
def _whole_constant(value: int) -> Expression:
    return Expression("constant", Decimal(value))


PI = Expression("pi", exact(math.pi))


def total(terms: Iterable[Operand]) -> Expression:
    """A sum of any length."""
    operands = tuple(terms)
    return _applied("sum", lambda *values: sum(values, Decimal(0)), operands) if operands else constant(0)


def abbreviated(name: str | Wording, formula: Expression) -> Expression:
    """Shown as `name` (`ΣT_i`) among the symbols, and written out among the numbers."""
    return _applied("abbreviated", lambda value: value, (formula,), name)


def sqrt(x: Operand) -> Expression:
    return _applied("root", Decimal.sqrt, (x,))


def cbrt(x: Operand) -> Expression:
    return _applied("root", lambda value: exact(math.cbrt(value)), (x,), "3")


def ceil(x: Operand) -> Expression:
    return _applied("ceil", lambda value: round_to(value, 1, ROUND_CEILING), (x,))


def floor(x: Operand) -> Expression:
    return _applied("floor", lambda value: round_to(value, 1, ROUND_FLOOR), (x,))


def function(name: str, compute: Callable[..., Number]) -> Callable[..., Expression]:
    """A named function for formulas; `compute` is given Decimals."""

    def exactly(*values: Decimal) -> Decimal:
        return exact(compute(*values))

    return lambda *arguments: _applied("function", exactly, arguments, name)


sin = function("sin", lambda x: round(math.sin(math.radians(x)), 15))
cos = function("cos", lambda x: round(math.cos(math.radians(x)), 15))
tan = function("tan", lambda x: math.tan(math.radians(x)))
cot = function("cot", lambda x: 1 / math.tan(math.radians(x)))
asin = function("arcsin", lambda x: math.degrees(math.asin(x)))
acos = function("arccos", lambda x: math.degrees(math.acos(x)))
atan = function("arctan", lambda x: math.degrees(math.atan(x)))
greatest = function("max", lambda *values: max(values))
least = function("min", lambda *values: min(values))
normal_cdf = function("Φ", lambda z: round(math.erfc(-float(z) / math.sqrt(2)) / 2, 15))


def _arc_involute(value: Decimal) -> float:
    """By Newton's method, from a start that lies beyond the root."""
    angle = min(math.cbrt(3 * float(value)), math.atan(float(value) + math.pi / 2))
    for _ in range(12):
        angle -= (math.tan(angle) - angle - float(value)) / math.tan(angle) ** 2
    return math.degrees(angle)


involute = function("inv", lambda angle: math.tan(math.radians(angle)) - math.radians(angle))
arc_involute = function("arcinv", _arc_involute)
