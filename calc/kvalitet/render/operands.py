"""How many decimals each number of a formula needs, so that a reader who works the printed line gets its result."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from decimal import ROUND_DOWN, ROUND_HALF_UP, ROUND_UP, Context, Decimal, localcontext

from kvalitet.core.formula import Expression, Quantity
from kvalitet.core.numbers import MINUS, format_number, round_to

MOST_TERMS = 12  # a longer sum is printed with an ellipsis, and cannot be worked anyway
_MOST_DIGITS = 12
_LEAST_DIGITS = 4
_ARITHMETIC = Context(prec=28)

# Values with what to print for them, so that a number which stands twice in a line is the same both times.
Lengthened = dict[Decimal, Decimal]


def operand_text(leaf: Expression, lang: str, lengthened: Lengthened) -> str:
    """A quantity or a constant as the line prints it."""
    digits, pad = (leaf.digits, leaf.pad) if isinstance(leaf, Quantity) else (None, 0)
    if lengthened and (longer := lengthened.get(leaf.value)) is not None:
        return format_number(longer, lang, digits=_decimals_of(longer), pad=pad)
    return format_number(leaf.value, lang, digits=digits, pad=pad)


def lengthened_operands(quantity: Quantity) -> Lengthened:
    """The operands that need more decimals than they are usually shown with. Most lines have none."""
    formula = quantity.formula
    rounded = [leaf for leaf in _leaves(formula) if _printed(leaf, {}) != leaf.value] if formula else []
    if formula and rounded:
        with localcontext(_ARITHMETIC):
            # A result that lies exactly on a half (1420/3.555… = 399.375) is reached from one side only.
            for rounding in (ROUND_HALF_UP, ROUND_DOWN, ROUND_UP):
                if (found := _lengthen(quantity, formula, rounded, rounding)) is not None:
                    return found
    return {}


def _lengthen(result: Quantity, formula: Expression, rounded: Sequence[Expression], rounding: str) -> Lengthened | None:
    """Decimals go one at a time to the operand whose rounding moves the result most."""
    found: Lengthened = {}
    while not _gives(result, _worked(formula, found)):
        spare = [leaf for leaf in rounded if _can_grow(leaf, found)]
        if not spare:
            return None
        worst = max(spare, key=lambda leaf: _shift(formula, leaf, found))
        place = Decimal(1).scaleb(-1 - _decimals_of(_printed(worst, found)))
        found[worst.value] = worst.value.quantize(place, rounding)
    return found


def _leaves(expression: Expression) -> Iterator[Expression]:
    if expression.operation in ("quantity", "constant"):
        yield expression
    elif len(expression.operands) <= MOST_TERMS:
        for operand in expression.operands:
            yield from _leaves(operand)


def _printed(leaf: Expression, lengthened: Lengthened) -> Decimal:
    if leaf.operation == "pi":
        return leaf.value
    if lengthened and leaf.value in lengthened:
        return lengthened[leaf.value]
    return Decimal(operand_text(leaf, "en", {}).replace(MINUS, "-").replace("\u00a0", ""))


def _decimals_of(number: Decimal) -> int:
    return len(f"{number:f}".partition(".")[2])


def _can_grow(leaf: Expression, lengthened: Lengthened) -> bool:
    printed = _printed(leaf, lengthened)
    return printed != leaf.value and _decimals_of(printed) + leaf.value.adjusted() + 1 < _MOST_DIGITS


def _worked(formula: Expression, lengthened: Lengthened, only: Decimal | None = None) -> Decimal | None:
    """The formula from its printed numbers, or with `only` one of them rounded. None where it then has no value."""
    with suppress(ArithmeticError, ValueError):
        return formula.worked(lambda leaf: _printed(leaf, lengthened) if only in (None, leaf.value) else leaf.value)
    return None


def _shift(formula: Expression, leaf: Expression, lengthened: Lengthened) -> tuple[Decimal, Decimal]:
    """How far one operand's rounding moves the result; under a floor or a maximum, how coarse it is."""
    value = _worked(formula, lengthened, only=leaf.value)
    moved = Decimal("Infinity") if value is None else abs(value - formula.value)
    return moved, abs(_printed(leaf, lengthened) / leaf.value - 1)


def _gives(quantity: Quantity, value: Decimal | None) -> bool:
    """Whether a value rounds to the printed result. One that is printed in full must hold to four digits."""
    if value is None:
        return False
    if quantity.step is not None:
        return round_to(value, quantity.step) == quantity.value
    result = _printed(quantity, {})
    digits = quantity.digits
    if digits is None:
        digits = max(_decimals_of(result), _LEAST_DIGITS - 1 - result.adjusted())
    return format_number(value, "en", digits=digits) == format_number(result, "en", digits=digits)
