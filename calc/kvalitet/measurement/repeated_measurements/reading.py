"""The readings, their correction and the systematic errors, brought to one unit."""

from collections.abc import Sequence
from decimal import Decimal

from kvalitet.core.errors import InputError, Suggestion
from kvalitet.core.notation import fold, quoted
from kvalitet.core.reading.units import find_unit, spelt_units
from kvalitet.core.text import Catalogue, Text
from kvalitet.core.values import unit_text
from kvalitet.core.working import Working
from kvalitet.measurement.repeated_measurements.calculator import RepeatedMeasurementsInputs

t = Catalogue("measurement.repeated_measurements")


def in_one_unit(w: Working, given: RepeatedMeasurementsInputs) -> tuple[dict[str, Sequence[Decimal]], Text]:
    """Each list's values in the unit, and its label. A unit that is unknown or ambiguous is printed as it was typed."""
    lists = {"readings": given.readings, "correction": given.correction, "systematic": given.systematic}
    spelt = given.unit or given.readings.spelt or "mm"
    known = find_unit(spelt, "mm")
    for name, each in lists.items():
        if each and (word := each.spelt):
            if not (given.unit or spelt_units(word) or each.headed):
                raise InputError(name, t("error.word", text=quoted(word)), Suggestion(word, {"unit": word}))
            if not known and fold(word).lower() != fold(spelt).lower().rstrip("."):
                raise InputError(name, t("error.unit"))
    own = {
        name: each.converted(known, w.reading(name), spans=name != "readings").values if each else ()
        for name, each in lists.items()
    }
    is_clear = known and len({each.dimension for each in spelt_units(spelt)}) == 1
    return {**own}, unit_text(known.name) if known and is_clear else spelt
