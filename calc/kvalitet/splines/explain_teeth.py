"""From a designation or measurements to the flanks that carry the load, for each profile."""

import math
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.reading.designations import Line
from kvalitet.core.reading.record import Reading
from kvalitet.core.text import Catalogue, Text
from kvalitet.core.values import Num
from kvalitet.core.working import Working
from kvalitet.splines.designation import FIELD, Designation, parse_involute, parse_sizes, read_spline
from kvalitet.splines.involute.designation import is_designation, parse_named
from kvalitet.splines.involute.explain import teeth_of
from kvalitet.splines.sizes import STRAIGHT, Size, involute_misfit, involute_module, nearest_module, nearest_size
from kvalitet.splines.strength import Flanks, involute_flanks, straight_flanks, triangular_flanks

t = Catalogue("splines")

MISFIT = t("unchecked.misfit")
FEWEST_TEETH, MOST_TEETH = 3, 200
_CALIPER_MM = Decimal("0.2")  # a measured size this close to a standard one is that size
_STRANGER = Decimal("0.05")  # a diameter this far out, as a share, is some other spline's
_OTHER_MODULE = Decimal("0.3")  # likewise for a module
_INVOLUTE_DEPTHS = (Decimal("0.8"), Decimal("1.4"))  # in modules, with flat and rounded roots


class Teeth(NamedTuple):
    """The flanks, and the sizes that a figure can show."""

    profile: str
    flanks: Flanks
    minor: Quantity | None = None
    major: Quantity | None = None
    chamfer: Quantity | None = None
    module: Quantity | None = None


def _line(w: Working, designation: str | None, profile: str) -> Line | None:
    return read_spline(designation, profile, w.reading(FIELD)) if designation else None


def _read(w: Working, line: Line | None) -> tuple[Designation, Quantity, Quantity, Quantity]:
    """The designation with its z, d and D."""
    if not line:
        raise InputError(FIELD, t("error.no_sizes"))
    read = parse_sizes(line)
    if not FEWEST_TEETH <= read.teeth <= MOST_TEETH:
        raise InputError(FIELD, t("error.teeth", least=FEWEST_TEETH, most=MOST_TEETH))
    sizes = Quantity("z", read.teeth), Quantity("d", read.d_mm, "mm"), Quantity("D", read.D_mm, "mm")
    w.read_as(FIELD, t("read.sizes", z=sizes[0].equation, minor=sizes[1].equation, major=sizes[2].equation))
    return read, *sizes


def straight_teeth(w: Working, designation: str | None, chamfer_mm: Decimal | None) -> Teeth:
    """The nearest standard size; with a measured chamfer, the sizes as they are given."""
    read, z, minor, major = _read(w, _line(w, designation, "straight"))
    if chamfer_mm is None:
        size = _identified(w, read)
        z, minor, major, chamfer = size.teeth, size.nominal("d"), size.nominal("D"), size.nominal("c")
    else:
        chamfer = Quantity("c", chamfer_mm, "mm")
        w.say(t("say.as_given"))
    for quantity, label in ((z, "label.teeth"), (minor, "size.d"), (major, "size.D"), (chamfer, "label.chamfer")):
        w.show(quantity, t(label))
    return Teeth("straight", straight_flanks(z, minor, major, chamfer), minor, major, chamfer)


def _misfit(w: Working, warning: Text) -> None:
    """Sizes that contradict each other or the standard: the spline that is checked may not be the one at hand."""
    w.warn(warning)
    w.unchecked(MISFIT)


def _identified(w: Working, read: Designation) -> Size:
    exact = STRAIGHT.find(z=read.teeth, d_mm=read.d_mm, D_mm=read.D_mm)
    size = Size(exact) if exact else nearest_size(read.teeth, read.d_mm, read.D_mm)
    major = size.nominal("D").value
    minor_off, major_off = size.minor_mismatch(read.d_mm), read.D_mm - major
    worst = max(abs(minor_off), abs(major_off))
    if size.teeth.value != read.teeth or worst > _STRANGER * major:
        cause = t("error.not_standard", z=read.teeth, minor=read.d_mm, major=read.D_mm, nearest=size.name)
        raise InputError(FIELD, cause)
    series = t(f"series.{size.series}")
    w.say(t("say.series" if exact else "say.nearest", size=size.name, series=series))
    w.result("series", size.series, t("label.series"), shown=series)
    if worst > _CALIPER_MM:
        _misfit(w, t("warning.size", size=size.name, minor=read.d_mm - size.nominal("d").value, major=major_off))
    if read.b_mm is not None and abs(width_off := read.b_mm - size.nominal("b").value) > _CALIPER_MM:
        w.warn(t("warning.width", width=size.nominal("b"), by=width_off))
    return size


def involute_teeth(w: Working, designation: str | None, teeth: int | None, module_mm: Decimal | None) -> Teeth:
    """From measurements z×d×D, or from the number of teeth with a module or a designation D×m."""
    if designation and is_designation(designation) and (teeth is None or not _is_plain(designation)):
        named = parse_named(designation, w.reading(FIELD))
        teeth, designation = int(teeth_of(w, named, teeth).value), f"{named.size_mm:f}x{named.module_mm:f}"
    line = _line(w, designation, "involute")
    nominal = parse_involute(line) if line else None
    if line and not nominal:
        _, z, minor, major = _read(w, line)
        if teeth not in (None, z.value):
            _misfit(w, t("warning.teeth", z=z, other=teeth or 0, by=abs(z.value - (teeth or 0))))
        module = _measured_module(w, "involute", z, minor, major, module_mm)
        depth = (major.value - minor.value) / 2
        if not _INVOLUTE_DEPTHS[0] <= depth / module.value <= _INVOLUTE_DEPTHS[1]:
            _misfit(w, t("warning.depth", depth=depth, module=module, by=depth - module.value))
        return Teeth("involute", involute_flanks(z, module), minor, major, module=module)
    given = nominal[1] if nominal else module_mm
    if given is None:
        raise InputError("module_mm" if teeth else FIELD, t("error.no_involute"))
    if teeth is None:
        raise InputError("teeth", t("error.no_teeth"))
    z = w.show(Quantity("z", teeth), t("label.teeth"))
    module = _given_module(w, "involute", given, FIELD if nominal else "module_mm")
    if nominal:
        _check_nominal(w, nominal[0], z, module, module_mm)
    return Teeth("involute", involute_flanks(z, module), module=module)


def _is_plain(designation: str) -> bool:
    """Whether it gives D×m with no number of teeth, which this module reads itself and of any module."""
    try:
        return bool(parse_involute(read_spline(designation, "involute", Reading(FIELD))))
    except InputError:
        return False


def _check_nominal(w: Working, nominal_mm: Decimal, z: Quantity, module: Quantity, other_mm: Decimal | None) -> None:
    """A joint's nominal diameter is one to two modules over its pitch diameter, with some room for a shift."""
    m = module.value
    w.read_as(FIELD, t("read.involute", major=nominal_mm, module=m))
    if other_mm not in (None, m):
        _misfit(w, t("warning.two_modules", module=module, by=(other_mm or m) - m))
    over = nominal_mm - m * z.value
    if not -m <= over <= 5 * m:
        raise InputError("teeth", t("error.nominal", major=nominal_mm, module=m, pitch=m * z.value))
    if not m / 2 <= over <= 3 * m:
        _misfit(w, t("warning.nominal", pitch=m * z.value, over=over))


def triangular_teeth(w: Working, designation: str | None, module_mm: Decimal | None) -> Teeth:
    _, z, minor, major = _read(w, _line(w, designation, "triangular"))
    module = _measured_module(w, "triangular", z, minor, major, module_mm)
    flanks = triangular_flanks(z, minor, major, module)
    pitch = Decimal(math.pi) * module.value
    if flanks.height.value > pitch:
        by = Num(flanks.height.value - pitch, "mm", digits=2)
        _misfit(w, t("warning.sharp", depth=flanks.height, by=by))
    return Teeth("triangular", flanks, minor, major, module=module)


def _given_module(w: Working, profile: str, module_mm: Decimal, field: str) -> Quantity:
    standard = nearest_module(profile, module_mm)
    if module_mm <= 0:
        raise InputError(field, t("error.module", module=Num(module_mm, "mm"), nearest=standard.value))
    if standard.value != module_mm:
        w.warn(t("warning.odd_module", nearest=standard.value, by=module_mm - standard.value))
    return w.show(Quantity("m", module_mm, "mm"), t("label.module"), "module_mm")


def _measured_module(
    w: Working, profile: str, z: Quantity, minor: Quantity, major: Quantity, given_mm: Decimal | None
) -> Quantity:
    """The pitch circle runs near the middle of the teeth, which gives a first estimate of the module."""
    w.show(z, t("label.teeth"))
    estimate = w.show(derive("m′", (major + minor) / (2 * z), "mm", digits=3), t("label.estimate"))
    sizes = (z.value, minor.value, major.value)
    standard = nearest_module(profile, estimate.value)
    if abs(estimate.value / (given_mm or standard.value) - 1) > _OTHER_MODULE:
        if given_mm is None:
            raise InputError(FIELD, t("error.module", module=estimate, nearest=standard.value))
        raise InputError("module_mm", t("error.other_module", module=given_mm, estimate=estimate))
    if given_mm is None:
        if profile == "involute":
            standard = involute_module(*sizes)
            w.say(t("say.best_module"))
        module = w.show(standard, t("label.standard_module"), "module_mm", headline=True)
    else:
        module = _given_module(w, profile, given_mm, "module_mm")
    # A profile shift moves the middle of the teeth by up to a module, in diameter.
    off = estimate.value - module.value
    explained = profile == "involute" and involute_misfit(module.value, *sizes) <= _CALIPER_MM
    if abs(off) * z.value > module.value and not explained:
        share = Num(100 * off / module.value, "pct", signed=True, digits=1)
        _misfit(w, t("warning.module", estimate=estimate, module=module, share=share))
    return module
