"""The working of a stack of gauge blocks, and its error."""

from collections.abc import Sequence
from decimal import Decimal

from kvalitet.core.errors import InputError, Suggestion
from kvalitet.core.formula import Quantity, abbreviated, derive, sqrt, total
from kvalitet.core.numbers import tidy
from kvalitet.core.tables import Table
from kvalitet.core.text import Catalogue, Joined, Text
from kvalitet.core.values import Num
from kvalitet.core.working import Working
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import vertical_dimension
from kvalitet.measurement.blocks.stack import MICRON_SET, MOST_BLOCKS, SETS, blocks_of, finest_step, stack

t = Catalogue("measurement")

TOLERANCES = Table("measurement/gauge-block-tolerances")
_USUAL_BLOCKS = 5
_HEIGHT, _THINNEST = 150.0, 20.0


def explain_blocks(
    w: Working, size_mm: Decimal, set: str, micron_set: bool, accuracy_class: str, protector_mm: Decimal | None
) -> None:
    protectors = [protector_mm] * 2 if protector_mm else []
    rest = size_mm - sum(protectors)
    blocks = stack(rest, blocks_of(set, micron_set))
    if blocks is None:
        raise _refusal(size_mm, rest, set, micron_set)
    w.step(
        t("blocks.step.choice"), SETS.where(set=set)[0].source(), *[SETS.where(set=MICRON_SET)[0].source()] * micron_set
    )
    if protector_mm:
        formula = Quantity("L", size_mm, "mm") - 2 * Quantity("l_p", protector_mm, "mm")
        w.show(derive("L′", formula, "mm"), t("blocks.label.rest"))
    w.say(t("blocks.say.choice"))
    rows: list[list[Text]] = []
    for block in sorted(blocks, key=lambda block: (min(0, int(block.as_tuple().exponent)), block)):
        rest -= block
        rows.append([len(rows) + 1, block, rest])
    w.table(t("blocks.table"), [t(f"blocks.column.{name}") for name in ("number", "block", "rest")], rows)
    listed = Joined(blocks, " + ")
    w.result("blocks", " ".join(f"{block:f}" for block in blocks), t("blocks.label.blocks"), shown=listed, asked=False)
    w.result("block_count", len(blocks), t("blocks.label.count"), headline=True)
    said = t(
        "blocks.conclusion.protected" if protectors else "blocks.conclusion.plain",
        size=size_mm,
        blocks=listed,
        protector=protector_mm or 0,
    )
    w.conclude(said)
    if len(blocks) > _USUAL_BLOCKS:
        w.warn(t("blocks.warning.many", most=_USUAL_BLOCKS))
    whole = [*protectors[:1], *blocks, *protectors[1:]]
    w.figure("stack", t("blocks.figure"), said, lambda c: _draw(c, whole, bool(protectors)), leading=True)
    w.step(t("blocks.step.error"))
    errors = [
        TOLERANCES.row("size_mm", accuracy_class=accuracy_class, size=block).quantity("deviation_um", f"Δ_{number}")
        for number, block in enumerate(whole, 1)
    ]
    w.show(
        derive("Δ", abbreviated("ΣΔ_i", total(errors)), "um"), t("blocks.label.worst"), "worst_error_um", headline=True
    )
    squares = abbreviated("ΣΔ_i²", total(error**2 for error in errors))
    w.show(derive("Δ_p", sqrt(squares), "um", digits=2), t("blocks.label.probable"), "probable_error_um")
    w.cite(*(error.source for error in errors))
    w.note(t("blocks.note"))


def _refusal(size_mm: Decimal, rest: Decimal, name: str, micron: bool) -> InputError:
    blocks = blocks_of(name, micron)
    step = finest_step(blocks)
    if rest > 0 and (odd := rest % step):
        near: list[Suggestion | str] = [f"{tidy(size):f}" for size in (size_mm - odd, size_mm - odd + step) if size > 0]
        if not micron and stack(rest, blocks_of(name, True)):
            return InputError("size_mm", t("blocks.error.micron", step=Num(step, "mm")), *near)
        return InputError("size_mm", t("blocks.error.step", step=Num(step, "mm")), *near)
    return InputError(
        "size_mm", t("blocks.error.short" if rest < blocks[-1] else "blocks.error.long", most=MOST_BLOCKS)
    )


def _draw(c: Canvas, blocks: Sequence[Decimal], protected: bool) -> None:
    whole, top = sum(blocks, Decimal(0)), 0.0
    c.coloured = True
    for place, block in enumerate(blocks):
        height = max(_THINNEST, _HEIGHT * float(block / whole))
        c.rect(0, top, 130, top + height, fill="shaft" if protected and place in (0, len(blocks) - 1) else "hole")
        c.text((65, top + height / 2 + 5), block)
        top += height
    vertical_dimension(c, (130, 0), (130, top), 164, whole)
