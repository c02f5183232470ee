"""The limits of a thread of any profile: as a table, and as the zones of a plain fit."""

from collections.abc import Sequence

from kvalitet.core.formula import Quantity
from kvalitet.core.text import Catalogue, Text, join
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.sheet import parameter_table
from kvalitet.drawing.zones import Column, Level, Size, Span, Zone, zone_diagram
from kvalitet.threads.thread.model.inspection import Inspection
from kvalitet.threads.tolerances import ThreadPart

t = Catalogue("threads.thread")


def limits_table(c: Canvas, parts: Sequence[ThreadPart]) -> None:
    rows: list[list[Text]] = [[t("figure.limits"), "max", "min"]]
    for each in (diameter for part in parts for diameter in (part.crest, part.pitch)):
        rows.append([t(f"row.{each.name}"), *(limit.bare for limit in (each.largest, each.smallest) if limit)])
    parameter_table(c, rows)


def pitch_zones(c: Canvas, parts: Sequence[ThreadPart], inspections: Sequence[Inspection]) -> None:
    """The pitch diameters as a plain fit, with each virtual diameter that is near enough to draw."""
    basic = parts[0].pitch.basic
    virtuals = {each.part.role: each.virtual.diameter for each in inspections if each.virtual}
    zones: dict[str, Zone] = {}
    outward: dict[str, list[Column]] = {"nut": [], "bolt": []}
    for part in parts:
        largest, smallest, tolerance = part.pitch.largest, part.pitch.smallest, part.pitch.tolerance.value
        if not (largest and smallest and tolerance):
            continue
        upper, lower = ((limit.value - basic.value).scaleb(3) for limit in (largest, smallest))
        name = part.thread_class.name or f"{part.thread_class.pitch_grade}{part.thread_class.letter}"
        zone = Zone(name, upper, lower, "shaft", "right") if part.role == "bolt" else Zone(name, upper, lower)
        zones[part.role] = zone
        outward[part.role] += [zone, Span(tolerance.dimension, zone.top, zone.bottom)]
        virtual = virtuals.get(part.role)
        if virtual and abs(deviation := (virtual.value - basic.value).scaleb(3)) < 4 * tolerance.value:
            outward[part.role].append(Size(virtual.with_digits(3).dimension, Level(deviation, zone)))
    between: list[Column] = []
    if len(zones) == 2:
        for name, a, b in (
            ("S_max", zones["nut"].top, zones["bolt"].bottom),
            ("S_min", zones["nut"].bottom, zones["bolt"].top),
        ):
            if a.um != b.um:
                between.append(Span(Quantity(name, a.um - b.um).dimension, a, b))
    zone_diagram(c, join("Ø", basic.bare), [*outward["nut"][::-1], *between, *outward["bolt"]], height=190)
