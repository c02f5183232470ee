"""The working of an involute spline: its sizes, its flanks' limits and the sizes over pins."""

from decimal import Decimal

from kvalitet.core.errors import InputError, blame
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.sources import Source, Trust
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue, Joined, Text, plain
from kvalitet.core.working import Working
from kvalitet.fits import fit, limits
from kvalitet.splines.involute import figures
from kvalitet.splines.involute.designation import Named, parse_named, series_teeth
from kvalitet.splines.involute.figures import Flank
from kvalitet.splines.involute.geometry import USUAL_SHIFT, Spline

t = Catalogue("splines")

STEPS, DEVIATIONS = Table("splines/involute-steps"), Table("splines/involute-deviations")
TOLERANCES = Table("splines/involute-tolerances")
_BY_DIN = Source(t("involute.gost"), t("involute.by_din"), Trust.UNCONFIRMED)
_PARTS = ("shaft", "hub")
_USUAL_FITS = ("7H/9r", "7H/8p", "7H/7n", "7H/8k", "7H/7h", "9H/8k", "9H/9h", "9H/9g", "9H/7f", "9H/8f", "11H/10d")
_CENTRING = ("H7", "H8", "n6", "js6", "h6", "g6", "f7")
_MICROMETRE = Decimal("0.001")


def teeth_of(w: Working, named: Named, teeth: int | None) -> Quantity:
    if teeth and named.teeth not in (None, teeth):
        raise InputError("teeth", t("involute.error.two_counts", teeth=named.teeth or 0))
    if count := named.teeth or teeth:
        return Quantity("z", count)
    found = series_teeth(named)
    w.reading("designation").warn(t("involute.read.series", teeth=found.value))
    return found


def explain_involute(w: Working, designation: str, teeth: int | None, root: str, **pins: Decimal | None) -> None:
    named = parse_named(designation, w.reading("designation"))
    if named.teeth == 0:
        raise InputError("designation", t("involute.error.few", fewest=6))
    if root == "round" and named.standard == "DIN":
        w.reading("root").warn(t("involute.read.root"))
    spline = Spline(
        named,
        teeth_of(w, named, teeth),
        root == "round" and named.standard == "GOST",
        "teeth" if teeth else "designation",
    )
    name = named.text(int(spline.teeth.value))
    w.read_as("designation", name)
    size = spline.pitch.value if named.standard == "GOST" else named.size_mm
    step = next(row for row in STEPS.where(size=size) if named.module_mm <= row.number("module_to_mm"))
    _show_sizes(w, named, spline, step)
    flanks = {part: _flank(w, named, spline, part, step) for part in _PARTS if getattr(named, part)}
    if len(flanks) == 2:
        _show_fit(w, named, flanks["hub"], flanks["shaft"])
    if flanks:
        w.figure("zones", t("involute.figure.zones"), name, lambda c: figures.zones(c, flanks))
    _show_diameters(w, named, spline, root)
    _show_measures(w, spline, flanks, {part: pins[f"{part}_pin_mm"] for part in _PARTS})
    w.link(
        t("involute.link"),
        "spline-strength",
        profile="involute",
        designation=plain(name, "en"),
        teeth=f"{spline.teeth.value:f}",
    )


def _show_sizes(w: Working, named: Named, spline: Spline, step: Row) -> None:
    w.step(t("involute.step.sizes"), Source(t("involute.gost") if named.standard == "GOST" else "DIN 5480-1"))
    w.show(spline.teeth, t("label.teeth"), "teeth", headline=True)
    for size, name in (
        (spline.pitch, "pitch_diameter"),
        (spline.base, "base_diameter"),
        (spline.shift, "shift"),
        (spline.thickness, "thickness"),
    ):
        w.show(size, t(f"involute.label.{name}"), f"{name}_mm")
    if not spline.row and spline.shift.value > USUAL_SHIFT * named.module_mm:
        w.warn(t("involute.warning.shift"))
    for part in _PARTS:
        w.show(spline.tips[part], t(f"involute.label.{part}_tip"), f"{part}_tip_mm")
        w.show(spline.roots[part], t(f"involute.label.{part}_root"), f"{part}_root_mm")
    if step.has("form_clearance_um"):
        clearance = step.quantity("form_clearance_um", "c_F").in_mm()
        w.show(derive("d_l", spline.tips["hub"] - 2 * clearance, "mm"), t("involute.label.shaft_form"))
        w.show(derive("D_l", spline.tips["shaft"] + 2 * clearance, "mm"), t("involute.label.hub_form"))
    said = t("involute.conclusion.sizes", teeth=spline.teeth.value, pitch=spline.pitch, thickness=spline.thickness)
    w.conclude(said)
    w.figure("teeth", t("involute.figure.teeth"), said, lambda c: figures.teeth(c, spline), leading=True)


def _flank(w: Working, named: Named, spline: Spline, part: str, step: Row) -> Flank:
    name: str = getattr(named, part)
    number, is_shaft = step.number("step"), part == "shaft"
    w.step(t(f"involute.step.{part}", name=name), step.source())

    def tabled(row: Row, column: str, symbol: str) -> Quantity:
        w.cite(row.source(column))
        source = _BY_DIN if named.standard == "GOST" else row.source(column)
        return Quantity(symbol, row.number(column), "um", signed=symbol == "A", source=source)

    letter = DEVIATIONS.row("designation", **{f"{part}_letter": name[-1]})
    deviation = w.show(tabled(letter, f"step{number}_um", "A"), t("involute.label.deviation"))
    row = TOLERANCES.row("designation", grade=int(name[:-1]), step=number)
    whole = w.show(tabled(row, "total_um", "T"), t("involute.label.total"))
    effective = w.show(tabled(row, "effective_um", "T_e"), t("involute.label.effective"))
    edge = (spline.thickness if is_shaft else spline.thickness.renamed("e").with_digits(4)) + deviation.in_mm()
    formulas = (
        (edge, edge - effective.in_mm(), edge - whole.in_mm())
        if is_shaft
        else (edge, edge + effective.in_mm(), edge + whole.in_mm())
    )
    ends = ("effective_max", "max", "min") if is_shaft else ("effective_min", "min", "max")
    stem, sizes = "shaft_thickness" if is_shaft else "hub_space", {}
    for end, formula in zip(ends, formulas, strict=True):
        symbol = f"{'s' if is_shaft else 'e'}_{end.replace('effective_', 'v')}"
        w.show(
            derive(symbol, formula, "mm", step=_MICROMETRE, pad=3),
            t(f"involute.label.{stem}_{end}"),
            f"{stem}_{end}_mm",
        )
        sizes[end] = Quantity(symbol, formula.value, "mm", digits=4, formula=formula)
    return Flank(name, deviation, whole, effective, sizes["min"], sizes["max"])


def _show_fit(w: Working, named: Named, hub: Flank, shaft: Flank) -> None:
    w.step(t("involute.step.fit"))
    least = derive("S_min", hub.deviation.renamed("A_e") - shaft.deviation.renamed("A_s"), "um")
    most = derive("S_max", least + hub.total.renamed("T_hub") + shaft.total.renamed("T_shaft"), "um")
    w.show(least, t("involute.label.min_clearance"), "min_clearance_um", headline=True)
    w.show(most, t("involute.label.max_clearance"), "max_clearance_um", headline=True)
    kind = "clearance" if least.value >= 0 else "interference" if most.value <= 0 else "transition"
    w.result("kind", kind, t("involute.label.kind"), shown=t(f"involute.kind.{kind}"))
    w.conclude(t("involute.conclusion.fit", kind=t(f"involute.kind.{kind}"), least=least.cell, most=most))
    if named.standard == "GOST" and not named.outer and f"{hub.name}/{shaft.name}" not in _USUAL_FITS:
        w.note(t("involute.note.unusual", fits=", ".join(_USUAL_FITS)))


def _show_diameters(w: Working, named: Named, spline: Spline, root: str) -> None:
    is_gost = named.standard == "GOST"
    w.step(t("involute.step.diameters"), *[_BY_DIN._replace(clause="")] * is_gost)
    if odd := [name for name in named.outer if name not in _CENTRING]:
        raise InputError("designation", t("involute.error.outer", name=odd[0], names=", ".join(_CENTRING)))
    if len(named.outer) == 2:
        with blame("designation"):
            mating = fit(named.size_mm, *named.outer)
        for end, clearance in (("min", mating.min_clearance), ("max", mating.max_clearance)):
            w.show(clearance, t(f"involute.label.centring_{end}"), f"centring_{end}_clearance_um")
    hub, shaft = (next((name for name in named.outer if name[0].isupper() == upper), "") for upper in (True, False))
    classes = [
        ("hub_tip", spline.tips["hub"], "H11"),
        ("shaft_tip", spline.tips["shaft"], shaft or ("h12" if is_gost else "h11")),
    ]
    if is_gost and root == "flat":
        classes += [("hub_root", spline.roots["hub"], hub or "H16"), ("shaft_root", spline.roots["shaft"], "h16")]
    rows: list[list[Text]] = [
        [t(f"involute.label.{label}"), limits(size.value, name).callout()]
        for label, size, name in classes
        if size.value > 1
    ]
    w.table(t("involute.table"), [t("involute.column.diameter"), t("involute.column.size")], rows)


def _show_measures(w: Working, spline: Spline, flanks: dict[str, Flank], given: dict[str, Decimal | None]) -> None:
    w.step(t("involute.step.measures"))
    drawn = {}
    for part, own in given.items():
        pin, result = (
            Quantity("D_M", own, "mm") if own else spline.usual_pin(part),
            "shaft_over_pins" if part == "shaft" else "hub_between_pins",
        )
        found = spline.over_pins(part, pin, spline.thickness)
        if not found and own:
            raise InputError(f"{part}_pin_mm", t("involute.error.pin", usual=spline.usual_pin(part)))
        w.show(pin, t(f"involute.label.{part}_pin"), f"{part}_pin_mm")
        if not found:
            w.warn(t("involute.warning.pin", pin=pin))
            continue
        w.show(found[0], t("involute.label.pin_angle"))
        drawn[part] = pin, w.show(found[1], t(f"involute.label.{result}"), f"{result}_mm", headline=True)
        for end, thickness in (("max", flanks[part].largest), ("min", flanks[part].smallest)) if part in flanks else ():
            if limit := spline.over_pins(part, pin, thickness, end):
                w.show(limit[0], t("involute.label.limit_angle"))
                w.show(limit[1], t(f"involute.label.{result}_{end}"), f"{result}_{end}_mm")
    if drawn:
        w.figure(
            "pins",
            t("involute.figure.pins"),
            Joined((size.equation for _, size in drawn.values()), "; "),
            lambda c: figures.pins(c, spline, drawn),
        )
    w.show(spline.span_teeth, t("involute.label.span_teeth"), "span_teeth")
    w.show(spline.span, t("involute.label.span"), "span_mm")
