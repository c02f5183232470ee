"""A formula's layout: where its brackets, fractions and roots go. MathML, Word and plain text all print this tree."""

from __future__ import annotations

from typing import Literal, NamedTuple

from kvalitet.core.formula import Expression, Quantity
from kvalitet.core.numbers import MINUS
from kvalitet.core.text import Catalogue, plain
from kvalitet.core.values import unit_text
from kvalitet.render.operands import MOST_TERMS, Lengthened, lengthened_operands, operand_text

t = Catalogue("core")

Kind = Literal["number", "symbol", "operator", "name", "row", "fraction", "power", "root", "fence"]
_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}


class Node(NamedTuple):
    """`text` is a leaf's content, a root's index or a fence's two brackets."""

    kind: Kind
    text: str = ""
    parts: tuple[Node, ...] = ()


def sides(quantity: Quantity, lang: str) -> list[Node]:
    """What stands between the equals signs before the result: symbol, formula and numbers, with no repeats."""
    shown = [Node("symbol", plain(quantity.name, lang))] if quantity.name else []
    if quantity.formula:
        for numbers, lengthened in ((False, {}), (True, lengthened_operands(quantity))):
            side = _Typesetter(lang, numbers, lengthened).lay(quantity.formula)[0]
            if side not in shown and side.kind != "number":
                shown.append(side)
    return shown


def _row(*parts: Node) -> Node:
    return Node("row", parts=tuple(leaf for part in parts for leaf in (part.parts if part.kind == "row" else (part,))))


def _bracketed(node: Node, brackets: str = "()") -> Node:
    return Node("fence", brackets, (node,))


def _leads_with_minus(node: Node) -> bool:
    return _leads_with_minus(node.parts[0]) if node.kind == "row" else node.text.startswith(MINUS)


class _Typesetter:
    def __init__(self, lang: str, numbers: bool, lengthened: Lengthened) -> None:
        self.lang, self.numbers, self.lengthened = lang, numbers, lengthened

    def lay(self, e: Expression) -> tuple[Node, int]:
        """The layout, and how tightly it binds."""
        match e.operation:
            case "quantity" | "constant":
                return self._leaf(e)
            case "pi":
                return Node("symbol", "π"), _ATOM
            case "abbreviated":
                return self.lay(e.operands[0]) if self.numbers else (Node("symbol", plain(e.name, self.lang)), _ATOM)
            case "+" | "sum":
                return self._sum(e.operands)
            case "-":
                left, right = self._first(e.operands[0], _SUM), self._later(e.operands[1], _PRODUCT)
                return _row(left, Node("operator", MINUS), right), _SUM
            case "*":
                left, right = self._first(e.operands[0], _PRODUCT), self._later(e.operands[1], _PRODUCT)
                return _row(left, Node("operator", "·"), right), _PRODUCT
            case "negate":
                return _row(Node("name", MINUS), self._later(e.operands[0], _PRODUCT)), _PRODUCT
            case "/":
                return Node("fraction", parts=tuple(self.lay(operand)[0] for operand in e.operands)), _POWER
            case "^":
                return Node("power", parts=(self._later(e.operands[0], _ATOM), self.lay(e.operands[1])[0])), _POWER
            case "root":
                return Node("root", plain(e.name, self.lang), (self.lay(e.operands[0])[0],)), _POWER
            case "function":
                return self._function(e), _POWER
        return _bracketed(self.lay(e.operands[0])[0], _FENCES[e.operation]), _ATOM

    def _leaf(self, e: Expression) -> tuple[Node, int]:
        if not isinstance(e, Quantity):
            return Node("number", operand_text(e, self.lang, self.lengthened)), _ATOM
        if not self.numbers:
            name = plain(e.name, self.lang)
            return Node("symbol", name), _SUM if " + " in name or f" {MINUS} " in name else _ATOM
        number = operand_text(e, self.lang, self.lengthened)
        return Node("number", number + (plain(unit_text("deg"), self.lang) if e.unit == "deg" else "")), _ATOM

    def _first(self, e: Expression, binding: int) -> Node:
        node, own = self.lay(e)
        return node if own >= binding else _bracketed(node)

    def _later(self, e: Expression, binding: int) -> Node:
        node = self._first(e, binding)
        return _bracketed(node) if _leads_with_minus(node) else node

    def _sum(self, terms: tuple[Expression, ...]) -> tuple[Node, int]:
        if len(terms) == 1:
            return self.lay(terms[0])
        if len(terms) > MOST_TERMS:
            rest = [*(self._later(term, _SUM) for term in terms[1:3]), Node("name", "…"), self._later(terms[-1], _SUM)]
        else:
            rest = [self._later(term, _SUM) for term in terms[1:]]
        return _row(
            self._first(terms[0], _SUM), *(part for term in rest for part in (Node("operator", "+"), term))
        ), _SUM

    def _function(self, e: Expression) -> Node:
        name = plain(e.name, self.lang)
        if f"function.{name}" in t:
            name = plain(t(f"function.{name}"), self.lang)
        separator = Node("name", plain(t("function.separator"), self.lang) + "\u00a0")
        arguments = [part for operand in e.operands for part in (separator, self.lay(operand)[0])][1:]
        only = arguments[0]
        if len(arguments) == 1 and only.kind in ("number", "symbol") and not _leads_with_minus(only) and len(name) > 1:
            return _row(Node("name", name + "\u00a0"), only)
        return _row(Node("name", name), _bracketed(_row(*arguments)))
