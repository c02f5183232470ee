"""A list once it is read: its values, their unit, and where they were taken."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError, Suggestion
from kvalitet.core.notation import quoted
from kvalitet.core.reading.record import Reading
from kvalitet.core.reading.table.columns import even_step
from kvalitet.core.reading.units import Unit, named_unit, unit_like
from kvalitet.core.text import Catalogue
from kvalitet.core.values import Num, unit_text

t = Catalogue("measurement.lists")

_LEAST_SPREADS_UM = (Decimal("0.1"), Decimal(1))


def in_unit(text: str, unit: str) -> str:
    """A list's text with a line that gives the unit of whatever states none."""
    return f"({unit})\n{text}"


class Abscissa(NamedTuple):
    """Where each reading was taken. `unit` is as it was spelt. Unevenly spaced points have no `step`.

    It is `in_doubt` where it states no unit, and a title gives one that may or may not be meant for it.
    """

    values: tuple[Decimal, ...]
    unit: str
    step: Decimal | None
    in_doubt: bool = False

    @classmethod
    def of(cls, values: Sequence[Decimal], unit: str) -> "Abscissa":
        step = even_step(values)
        return cls(tuple(values), unit, step and abs(step))

    def scale(self, unit: str) -> Decimal | None:
        """What turns its values into the named unit: 1 if it states none, and None if it is of another kind."""
        own = unit_like(self.unit, unit) if self.unit else named_unit(unit)
        return own and own.convert(Decimal(1), named_unit(unit))


class Numbers(NamedTuple):
    """`unit` is that of the values, if it is known. `spelt` is the unit as it was written, known or not.

    `headed` says that it was written in a heading, where an unknown word is no slip of the pen.
    """

    values: tuple[Decimal, ...]
    unit: Unit | None = None
    spelt: str = ""
    abscissa: Abscissa | None = None
    text: str = ""
    headed: bool = False

    def floats(self) -> list[float]:
        return [float(value) for value in self.values]

    def converted(self, wanted: Unit | None, reading: Reading, *, spans: bool = False) -> "Numbers":
        """`spans` are differences, such as the bound of an error."""
        if not wanted or not self.spelt or self.unit == wanted:
            return self
        unit = (
            self.unit if self.unit and self.unit.dimension == wanted.dimension else unit_like(self.spelt, wanted.name)
        )
        if not unit:
            raise reading.refusal(t("list.other_unit", typed=quoted(self.spelt), unit=unit_text(wanted.name)))
        if unit != wanted:
            reading.note(t("list.converted", typed=unit_text(unit.name), unit=unit_text(wanted.name)))
        convert = unit.convert_span if spans else unit.convert
        return self._replace(values=tuple(convert(value, wanted) for value in self.values), unit=wanted)


def least_spread(share_of_limit_um: Decimal) -> Decimal:
    """The spread under which readings are more likely millimetres. A fine limit makes a smaller one plausible."""
    return min(max(share_of_limit_um, _LEAST_SPREADS_UM[0]), _LEAST_SPREADS_UM[1])


def refuse_millimetres(lists: Mapping[str, Numbers], least_um: Decimal) -> None:
    """Micrometres that differ by less than is plausible, with no unit written, may well be millimetres."""
    spread = max(max(each.values) for each in lists.values()) - min(min(each.values) for each in lists.values())
    if 0 < spread < least_um and not any(each.spelt for each in lists.values()):
        units = ("m",) * (spread * 1000 < least_um) + ("mm", "um")
        offers = (
            Suggestion(unit_text(unit), {name: in_unit(each.text, unit) for name, each in lists.items()})
            for unit in units
        )
        raise InputError(next(iter(lists)), t("list.tiny", spread=Num(spread)), *offers)
