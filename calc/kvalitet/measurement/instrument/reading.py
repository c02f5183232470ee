"""The part to be measured, from its designation or from its deviations."""

from kvalitet.core.errors import InputError
from kvalitet.core.text import Catalogue
from kvalitet.core.working import Working
from kvalitet.fits import Limits, Toleranced, read_part
from kvalitet.measurement.instrument.calculator import AUTO, InstrumentInputs

t = Catalogue("measurement.instrument")


def given_part(w: Working, given: InstrumentInputs) -> Limits:
    size_mm, upper_um, lower_um = given.size_mm, given.upper_um, given.lower_um
    role = "" if given.surface == AUTO else given.surface
    if given.designation:
        if upper_um is not None or lower_um is not None:
            raise InputError("lower_um" if upper_um is None else "upper_um", t("error.both"))
        part = read_part(given.designation, w.reading("designation"), size_mm, role=role, usual=lambda _: "shaft")
        if role == "hole" and not part.is_hole:
            w.reading("surface").warn(t("read.by_letter"))
        w.read_as("designation", part.callout())
        w.read_as("surface", "")
        return part
    if size_mm is None or upper_um is None or lower_um is None:
        typed = {"size_mm": size_mm, "upper_um": upper_um, "lower_um": lower_um}
        missing = [name for name, value in typed.items() if value is None]
        raise InputError("designation" if len(missing) == len(typed) else missing[0], t("error.neither"))
    if upper_um <= lower_um:
        raise InputError("upper_um", t("error.order"))
    if -lower_um >= 1000 * size_mm:
        raise InputError("lower_um", t("error.vanishes"))
    role = role or "shaft"
    w.read_as("surface", t(f"option.surface.{role}"))
    return Toleranced(size_mm, upper_um, lower_um).part(role)
