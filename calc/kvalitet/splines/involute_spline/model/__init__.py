"""An involute spline as a whole: its geometry, its tolerances and its sizes for inspection."""

from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity
from kvalitet.core.numbers import Number
from kvalitet.core.reading.record import Reading
from kvalitet.core.text import Catalogue
from kvalitet.fits import Fit, Limits
from kvalitet.splines.designations.involute import count_teeth, parse_named
from kvalitet.splines.involute_spline.model import inspection, tolerances
from kvalitet.splines.involute_spline.model.geometry import FEWEST_TEETH, PARTS, Geometry, geometry

t = Catalogue("splines.involute_spline")


class InvoluteSpline(NamedTuple):
    """`flanks` are of the parts that have a class, and a `fit` needs both. `pins` are by part."""

    geometry: Geometry
    flanks: dict[str, tolerances.Flank]
    fit: tolerances.FlankFit | None
    centring: Fit | None
    diameters: dict[str, Limits]
    pins: dict[str, inspection.Pins]
    span_teeth: Quantity
    span: Quantity


def involute_spline(
    designation: str,
    teeth: int | None = None,
    root: str = "flat",
    *,
    shaft_pin_mm: Number | None = None,
    hub_pin_mm: Number | None = None,
    reading: Reading | None = None,
) -> InvoluteSpline:
    """The spline that a designation names, with sizes in mm and deviations and clearances in µm.

    Teeth and pins that are not given come from the DIN series. `root` is flat or, to GOST alone, round.

    Source: GOST 6033-80 and DIN 5480. The flanks' tolerances are DIN's, and unconfirmed for GOST.

    >>> float(involute_spline("DIN 5480 45x3x13").span)
    23.571
    """
    reading = reading or Reading("designation")
    named = parse_named(designation, reading)
    if named.teeth == 0:
        raise InputError("designation", t("error.few", fewest=FEWEST_TEETH))
    round_root = root == "round" and named.standard == "GOST"
    spline = geometry(named, count_teeth(named, teeth, reading), round_root, "teeth" if teeth else "designation")
    classes, own_pins = {"shaft": named.shaft, "hub": named.hub}, {"shaft": shaft_pin_mm, "hub": hub_pin_mm}
    flanks = {part: tolerances.flank(spline, part, name) for part, name in classes.items() if name}
    k = inspection.span_teeth(spline)
    return InvoluteSpline(
        spline,
        flanks,
        tolerances.flank_fit(**flanks) if len(flanks) == 2 else None,
        tolerances.centring_fit(named),
        tolerances.diameter_limits(spline, round_root),
        {part: inspection.pins(spline, part, flanks.get(part), own_pins[part]) for part in PARTS},
        k,
        inspection.span(spline, k),
    )
