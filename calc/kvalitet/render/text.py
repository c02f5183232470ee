"""A solution as plain text, for a terminal."""

from collections.abc import Iterator

from kvalitet.core.formula import Quantity
from kvalitet.core.solution import Block, Check, Equation, Figure, Grid, Link, Note, Solution
from kvalitet.core.sources import Source
from kvalitet.core.text import Catalogue, Symbol, Text, plain
from kvalitet.render.typeset import Node, sides

t = Catalogue("core")

_ROOTS = {"": "√", "3": "∛"}
_POWERS = {"2": "²", "3": "³", "4": "⁴"}


def _tight(node: Node) -> str:
    """A node as one operand of a fraction, power or root."""
    text = formula_text(node)
    return text if node.kind in ("number", "symbol", "fence", "root") else f"({text})"


def formula_text(node: Node) -> str:
    kind, text, parts = node
    match kind:
        case "symbol":
            return plain(Symbol(text), "en")
        case "operator":
            return text if text == "·" else f" {text} "
        case "row":
            in_product = any(part.text == "·" for part in parts)
            return "".join(_tight(p) if in_product and p.kind == "fraction" else formula_text(p) for p in parts)
        case "fraction":
            return "/".join(map(_tight, parts))
        case "power":
            return _tight(parts[0]) + (_POWERS.get(formula_text(parts[1])) or "^" + _tight(parts[1]))
        case "root":
            return _ROOTS[text] + _tight(parts[0])
        case "fence":
            return text[0] + formula_text(parts[0]) + text[1]
    return text


def equation_text(quantity: Quantity, lang: str) -> str:
    return " = ".join([*map(formula_text, sides(quantity, lang)), plain(quantity, lang)])


def source_text(source: Source, lang: str) -> str:
    trust = "" if source.trust is None else f" ({plain(source.trust.label, lang)})"
    return plain(source.reference, lang) + trust


def cell_text(cell: Text | Link, lang: str) -> str:
    return plain(cell.text if isinstance(cell, Link) else cell, lang)


def block_lines(block: Block, lang: str) -> list[str]:
    match block:
        case Equation(quantity, label):
            return [(f"{plain(label, lang)}: " if label else "") + equation_text(quantity, lang)]
        case Check():
            verdict = plain(t("solution.holds" if block.passes else "solution.fails"), lang)
            return [f"{plain(block.label, lang)}: {plain(block.comparison, lang)} — {verdict}"]
        case Note(text, kind):
            return [f"{plain(t(f'solution.{kind}'), lang)}. {plain(text, lang)}"]
        case Grid(caption, header, rows):
            cells = [[cell_text(cell, lang) for cell in row] for row in (header, *rows)]
            widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
            return [plain(caption, lang), *("  ".join(map(str.ljust, row, widths)).rstrip() for row in cells)]
        case Figure():
            return [f"[{plain(block.description, lang)}]"]
        case Link():
            return []
    return [plain(block.text, lang)]


def _lines(solution: Solution, lang: str) -> Iterator[str]:
    yield plain(solution.title, lang)
    yield from (f"  {plain(given.label, lang)}: {plain(given.shown, lang)}" for given in solution.given)
    yield from (f"  {block_lines(Note(text, 'note'), lang)[0]}" for text in solution.notices)
    for number, step in zip(solution.step_numbers, solution.steps, strict=True):
        yield f"\n{number}. {plain(step.title, lang)}"
        yield from (f"  {line}" for block in step.blocks for line in block_lines(block, lang))
        if step.sources:
            yield f"  {plain(t('solution.source'), lang)}: " + "; ".join(source_text(s, lang) for s in step.sources)
    yield f"\n{plain(t('solution.answer'), lang)}"
    yield from (f"  {plain(conclusion.text, lang)}" for conclusion in solution.conclusions)
    yield from (f"  {plain(r.label, lang)}: {plain(r.shown, lang)}" for r in solution.answers if r.headline)
    yield from (f"  {block_lines(Note(text, 'warning'), lang)[0]}" for text in solution.warnings)


def render_text(solution: Solution, lang: str) -> str:
    return "\n".join(_lines(solution, lang)).replace("\u00a0", " ") + "\n"
