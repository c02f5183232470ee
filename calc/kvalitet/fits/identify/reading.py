"""A part whose deviations were typed: in the four micrometre fields, or after its size as a drawing has them."""

from collections.abc import Mapping
from decimal import Decimal

from kvalitet.core.errors import InputError, Suggestion, blame
from kvalitet.core.fields import NumberField
from kvalitet.core.numbers import tidy
from kvalitet.core.reading.designations import read_designation
from kvalitet.core.reading.record import Reading
from kvalitet.core.text import Catalogue
from kvalitet.core.values import Num
from kvalitet.core.working import Working
from kvalitet.fits.deviations import size_row
from kvalitet.fits.parts import Limits
from kvalitet.fits.reading.designation import ACCEPTS
from kvalitet.fits.reading.toleranced import Toleranced, read_toleranced, split_toleranced, stated_role

t = Catalogue("fits.identify")

SIZE = "size_mm"
ROLES = ("hole", "shaft")
Deviations = Mapping[str, Decimal | None]


def _fields(role: str) -> tuple[str, str]:
    return f"{role}_upper_um", f"{role}_lower_um"


class TolerancedSize(Decimal):
    """A nominal size with the deviations, in µm by field, that were typed after it."""

    deviations: Deviations


class SizeField(NumberField):
    """A size that may carry its deviations in millimetres: `21-0,13`, `Вал Ø30 −0,020/−0,040`."""

    def parse(self, text: str, reading: Reading | None = None) -> Decimal | int:
        reading = reading or Reading(self.name)
        if text.isdigit():
            return super().parse(text, reading)
        line = read_designation(text, ACCEPTS, reading)
        typed = split_toleranced(line.raw)
        if not typed:
            return super().parse(line.raw or text, reading)
        read = read_toleranced(line, typed)
        nominal, upper, lower = f"{read.size_mm:f}", read.upper_um, read.lower_um
        role = stated_role(line) or read.basic_role
        if not role:
            signed = [f"{value:+f}" for value in (upper, lower)]
            readings = (
                Suggestion(f"{nominal}: {names[0]} = {signed[0]}, {names[1]} = {signed[1]}", inputs)
                for role, names in zip(ROLES, (("ES", "EI"), ("es", "ei")), strict=True)
                for inputs in [{self.name: nominal, **dict(zip(_fields(role), signed, strict=True))}]
            )
            raise line.refusal(t("error.whose", text=line.as_typed(line.text)), *readings)
        size = TolerancedSize(super().parse(nominal, reading))
        size.deviations = dict(zip(_fields(role), (upper, lower), strict=True))
        shown = {"upper": Num(upper, "um", signed=True), "lower": Num(lower, "um", signed=True)}
        reading.note(t(f"{role}.in_size_field", text=line.as_typed(line.text), **shown))
        return size


def _completed(w: Working, role: str, deviations: Deviations) -> tuple[Decimal, Decimal] | None:
    """A drawing leaves out a deviation of zero, so a lone one that points away from zero has it as its partner."""
    upper_field, lower_field = _fields(role)
    upper, lower = deviations.get(upper_field), deviations.get(lower_field)
    if upper is None and lower is None:
        return None
    if upper is None or lower is None:
        missing = upper_field if upper is None else lower_field
        if (upper or 0) <= (lower or 0):
            raise InputError(missing, t("error.half_part"))
        w.reading(missing).note(t("read.zero"))
    upper, lower = upper or Decimal(0), lower or Decimal(0)
    if upper <= lower:
        raise InputError(upper_field, t("error.upper_not_above", upper=upper, lower=lower))
    return upper, lower


def _in_millimetres(size_mm: Decimal, pairs: list[tuple[Decimal, Decimal]]) -> bool:
    """Whether the numbers are all under 1, and as micrometres give a tolerance finer than any grade's."""
    if not pairs or any(abs(value) >= 1 for pair in pairs for value in pair):
        return False
    with blame(SIZE):
        row = size_row(size_mm)
    finest = row.number("IT01_um" if row.has("IT01_um") else "IT1_um")
    return any(upper - lower < finest for upper, lower in pairs)


def _part(size_mm: Decimal, role: str, pair: tuple[Decimal, Decimal]) -> Limits:
    part = Toleranced(size_mm, *pair).part(role)
    if part.min_mm <= 0:
        raise InputError(_fields(role)[1], t("error.given_swallowed", size=part.size))
    return part


def given_parts(w: Working, size_mm: Decimal, deviations: Deviations) -> list[Limits]:
    """The hole, the shaft or both, from the fields `hole_upper_um` to `shaft_lower_um`."""
    pairs = {role: pair for role in ROLES if (pair := _completed(w, role, deviations))}
    if _in_millimetres(size_mm, list(pairs.values())):
        pairs = {role: (tidy(upper * 1000), tidy(lower * 1000)) for role, (upper, lower) in pairs.items()}
        w.reading(_fields(next(iter(pairs)))[0]).warn(t("warning.millimetres"))
    for role, pair in pairs.items():
        for field, value in zip(_fields(role), pair, strict=True):
            w.read_as(field, Num(value, "um", signed=True))
    in_size = size_mm.deviations if isinstance(size_mm, TolerancedSize) else {}
    for role in ROLES:
        if (second := _completed(w, role, in_size)) and pairs.setdefault(role, second) != second:
            raise InputError(SIZE, t(f"{role}.given_twice"))
    return [_part(Decimal(size_mm), role, pairs[role]) for role in ROLES if role in pairs]
