"""What the symbols of a formula mean, for the lines after it that start with “where”."""

import re
from collections.abc import Iterator

import kvalitet
from kvalitet.core.catalogue import entries
from kvalitet.core.formula import Expression, Quantity
from kvalitet.core.solution import Equation
from kvalitet.core.text import Phrase, Symbol, Text, Uncapitalised, join, plain
from kvalitet.core.values import unit_text
from kvalitet.report.hand_in.data import split_label
from kvalitet.report.hand_in.wording import OwnWording

_NUMBERED = re.compile(r"(\D+)(\d+)(\D*)")


def _named(formula: Expression) -> Iterator[Expression]:
    """What the symbolic form of a formula shows by name."""
    if formula.operation in ("quantity", "abbreviated"):
        yield from [formula] * bool(formula.name)
    else:
        for operand in formula.operands:
            yield from _named(operand)


class Symbols:
    """GOST 2.105 has a symbol explained once, unless the text has done so. `unknown` are those with no wording."""

    def __init__(self, wording: OwnWording) -> None:
        self._wording, self._lang = wording, wording.lang
        names = (wording.solution.calculator, *(step.part for step in wording.solution.steps if step.part))
        self._catalogues = [kvalitet.calculator(name).catalogue.package for name in dict.fromkeys(names)]
        self._explained: set[str] = set()
        self._labels: dict[str, Text] = {}
        self.unknown: dict[str, None] = {}
        for given in wording.solution.given:
            label, symbol = split_label(given.label, self._lang)
            declared = wording.fields[given.name].symbols if given.name in wording.fields else ()
            for name in filter(None, (symbol, *declared[:1])):
                self._labels.setdefault(name, label)
        for step in wording.solution.steps:
            for block in step.blocks:
                if isinstance(block, Equation) and block.label:
                    label = split_label(block.label, self._lang)[0]
                    self._labels.setdefault(plain(block.quantity.name, self._lang), label)

    def introduce(self, quantity: Quantity) -> None:
        self._explained.add(plain(quantity.name, self._lang))

    def legend(self, formula: Expression) -> list[Text]:
        """`D — nominal size, mm` for each symbol that is new."""
        lines: list[Text] = []
        for each in _named(formula):
            name = plain(each.name, self._lang)
            if name in self._explained:
                continue
            self._explained.add(name)
            if meaning := self._worded(plain(each.name, "en")) or self._labels.get(name) or self._common(name):
                unit = join(", ", unit_text(each.unit)) if isinstance(each, Quantity) and each.unit else ""
                lines.append(join(Symbol(name), " — ", Uncapitalised(meaning), unit))
            else:
                self.unknown[plain(each.name, "en")] = None
        return lines

    def _worded(self, name: str) -> Text:
        """The calculator's own wording, else that of one of its parts."""
        found = (self._entry(package, "hand_in.where", name) for package in self._catalogues)
        return next(filter(None, found), "")

    def _common(self, name: str) -> Text:
        return self._entry("report", "where", name)

    def _entry(self, package: str, group: str, name: str) -> Text:
        """The key `IT#` stands for IT5, IT6 and so on, and its wording has the number as `{n}`."""
        catalogue = entries(package)
        if f"{group}.{name}" in catalogue:
            return Phrase(catalogue[f"{group}.{name}"])
        found = _NUMBERED.fullmatch(name)
        key = f"{group}.{found[1]}#{found[3]}" if found else ""
        return Phrase(catalogue[key], n=found[2]) if found and key in catalogue else ""
