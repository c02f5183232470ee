"""Formulas as MathML."""

from functools import lru_cache

from kvalitet.core.formula import Quantity
from kvalitet.core.text import symbol_runs
from kvalitet.render.markup import escape, inline_html
from kvalitet.render.typeset import Node, sides

_ELEMENTS = {"row": "mrow", "fraction": "mfrac", "power": "msup"}
_TALL = ("fraction", "root")
_LONG_ROW = 6


@lru_cache(maxsize=2048)
def _symbol(name: str) -> str:
    atoms: list[str] = []
    for text, style, _ in symbol_runs(name):
        if style == "var":
            atoms += (f"<mi>{letter}</mi>" for letter in text)
        elif style == "sub":
            atoms.append(f"<msub>{atoms.pop() if atoms else '<mrow></mrow>'}<mtext>{escape(text)}</mtext></msub>")
        else:
            atoms.append("<mtext>{}</mtext>".format(escape(text.replace(" ", "\u00a0"))))
    return atoms[0] if len(atoms) == 1 else f"<mrow>{''.join(atoms)}</mrow>"


def _is_tall(node: Node) -> bool:
    return node.kind in _TALL or any(map(_is_tall, node.parts))


def _brackets(fence: Node, *, stretchy: bool) -> list[str]:
    return [f'<mo stretchy="{str(stretchy).lower()}" lspace="0" rspace="0">{sign}</mo>' for sign in fence.text]


def mathml(node: Node) -> str:
    kind, text, parts = node
    if kind == "symbol":
        return _symbol(text)
    if kind == "operator":
        return f'<mo form="infix">{text}</mo>'
    if not parts:
        return f"<mn>{text}</mn>" if kind == "number" else f"<mtext>{escape(text)}</mtext>"
    inside = "".join(map(mathml, parts))
    if kind == "root":
        return f"<mroot>{inside}<mn>{text}</mn></mroot>" if text else f"<msqrt>{inside}</msqrt>"
    if kind == "fence":
        opening, closing = _brackets(node, stretchy=_is_tall(node))
        return f"<mrow>{opening}{inside}{closing}</mrow>"
    return f"<{_ELEMENTS[kind]}>{inside}</{_ELEMENTS[kind]}>"


def _is_long_row(node: Node) -> bool:
    return node.kind == "row" and len(node.parts) >= _LONG_ROW


def _unfenced(part: Node) -> list[str]:
    """A long sum on one level can break inside its brackets too, since they need not stretch."""
    if part.kind != "fence" or not _is_long_row(part.parts[0]) or _is_tall(part):
        return [mathml(part)]
    opening, closing = _brackets(part, stretchy=False)
    pieces = _lines(part.parts[0])
    pieces[0] = opening + pieces[0]
    pieces[-1] += closing
    return pieces


def _lines(side: Node) -> list[str]:
    """A side in pieces that a narrow screen may break between: after each plus or minus of a long sum."""
    if side.kind != "row":
        return [mathml(side)]
    pieces = [""]
    for part in side.parts:
        first, *rest = _unfenced(part)
        pieces[-1] += first
        pieces += rest
        if part.kind == "operator" and part.text != "·" and _is_long_row(side):
            pieces.append("")
    return pieces


def equation_html(quantity: Quantity, lang: str, result: str = "") -> str:
    """Symbol = formula = numbers = result, as inline pieces that wrap. `result` is HTML to stand for the value."""
    pieces: list[str] = []
    for side in sides(quantity, lang):
        pieces += _lines(side)
        pieces[-1] += '<mo form="infix">=</mo>'
    formulas = "".join(f'<math displaystyle="true">{piece}</math>' for piece in pieces)
    return f'{formulas}<span class="kv-value">{result or inline_html(quantity, lang)}</span>'
