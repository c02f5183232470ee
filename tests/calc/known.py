"""Known answers: what a calculator must find, worked out without it, and a count of what still lacks one.

Each calculator has `tests/calc/<topic>/test_<calculator>_answers.py` with `answers = KnownAnswers(name)`.
"""

import re
from collections import defaultdict
from contextlib import suppress
from decimal import Decimal
from functools import cache

import pytest

import kvalitet
from kvalitet.core.formula import Quantity
from kvalitet.core.numbers import tidy
from kvalitet.core.resources import TABLES
from kvalitet.core.solution import Check, Equation, Grid, Inequality, Note, Paragraph
from kvalitet.core.sources import Marked
from kvalitet.core.text import Joined, Message, Uncapitalised, plain
from kvalitet.core.values import Deviations, Num
from tests.support import spread

_VARIANTS = 40
_FACTORS = ("0.31", "0.93", "1.13", "2.9")


def _numbers_in(text, place):
    """Each number of a text with its name: a quantity's symbol, else the message's key and parameter."""
    match text:
        case Quantity():
            yield plain(text.name, "en"), text
        case Num() | Decimal() | float():
            yield place, Quantity("", getattr(text, "value", text))
        case Deviations():
            yield from ((place, Quantity("", each)) for each in (text.upper, text.lower))
        case Inequality():
            yield from (found for each in (text.value, text.limit) for found in _numbers_in(each, place))
        case Message():
            for name, part in text.params.items():
                yield from _numbers_in(part, f"{text.key}:{name}")
        case Joined():
            yield from (found for part in text.parts for found in _numbers_in(part, place))
        case Marked() | Uncapitalised():
            yield from _numbers_in(text.text, place)


def _texts(solution):
    """Each text of the calculator's own steps and answer, its place, and whether it has a line to itself."""
    for block in (block for step in solution.steps if not step.depth for block in step.blocks):
        if isinstance(block, Equation):
            yield from ((block.quantity, "", True), (block.label, "", False))
        elif isinstance(block, Check):
            yield block.comparison, "", True
        elif isinstance(block, Grid) and not block.given:
            caption = getattr(block.caption, "key", "table")
            yield from ((cell, f"{caption}:{n}", False) for row in block.rows for n, cell in enumerate(row))
        elif isinstance(block, Paragraph | Note):
            yield block.text, "", False
    yield from ((conclusion.text, "", False) for conclusion in solution.conclusions)


@cache
def _cells(slug):
    texts = (path.read_text("utf-8") for path in TABLES.glob(f"*/{slug}.csv"))
    return {Decimal(number) for text in texts for number in re.findall(r"\d+(?:\.\d+)?", text)}


def _typed_numbers(solution):
    fields = kvalitet.calculator(solution.calculator).fields.values()
    text = " ".join([*solution.inputs.values(), *(field.default for field in fields)])
    return {Decimal(number.replace(",", ".")) for number in re.findall(r"\d+(?:[.,]\d+)?", text)}


def unrecorded(solution):
    """What the working shows and no result records: the distinct values under each name, in the order shown.

    A quantity goes by its symbol, a bare number in a sentence by `<key>:<parameter>`, and one in a table by
    `<caption's key>:<column>`. An input or a result that is only repeated is left out, and so is a cited table's cell.
    """
    recorded = [each.quantity for each in solution.answers if each.quantity is not None]
    repeated = _typed_numbers(solution) | {abs(each) for each in solution.results.values() if type(each) is Decimal}
    tables = [_cells(source.table) for step in solution.steps for source in step.sources if source.table]
    found = defaultdict(list)
    for text, place, has_line in _texts(solution):
        for name, quantity in _numbers_in(text, place):
            size = abs(tidy(quantity.value))
            if quantity.formula is not None:
                is_new = not any(quantity.formula is each.formula for each in recorded)
            elif quantity.name:
                is_quoted = not has_line and quantity.source and any(size in each for each in tables)
                is_new = size not in repeated and not is_quoted
            else:
                known = {size, size.scaleb(3), size.scaleb(-3)}
                is_new = size != 0 and not any(known & each for each in (repeated, *tables))
            if is_new and float(quantity) not in found[name]:
                found[name].append(float(quantity))
            if quantity.name:
                repeated.add(size)
    return {name: values for name, values in found.items() if values}


def numbers(solution):
    """The names of the numeric results and the symbols of the other values. A part answers for its own."""
    own = (each for each in solution.answers if not solution.steps[each.step].depth)
    return {each.name for each in own if isinstance(each.value, Decimal)} | unrecorded(solution).keys()


def _changes(field, typed):
    """Every option of a choice; a number a little and much off, as a slip in measuring would put it; and a blank."""
    yield from getattr(field, "options", ())
    if field.kind == "number" and re.fullmatch(r"[0-9.]+", typed):
        yield from (round(Decimal(typed) * Decimal(factor), 0 if field.whole else 3) for factor in _FACTORS)
    yield from [""] * bool(typed)


def _explored(name):
    """The examples and variants, and the examples again with each input changed."""
    yield from spread(name, _VARIANTS)
    calculator = kvalitet.calculator(name)
    for inputs in calculator.examples.values():
        for field in calculator.fields.values():
            for value in _changes(field, inputs.get(field.name, "")):
                with suppress(kvalitet.InputError):
                    yield calculator.solve({**inputs, field.name: value})


def _near(value, rel):
    return pytest.approx(value, rel=rel, abs=1e-9) if type(value) in (int, float) else value


class KnownAnswers:
    """Names that match one pattern of `numbered` come from one formula, as `A1` and `A2` do, and share its answer."""

    def __init__(self, calculator, numbered=()):
        self.calculator, self.numbered, self.cases = calculator, numbered, []

    def case(self, inputs=None, /, rel=1e-6, **more):
        """Make a test of a function that returns the expected values, by result name or by symbol.

        A symbol that is shown with several values takes a list; one that ends in `...` names only the first few.
        """
        inputs = {**(inputs or {}), **more}

        def decorate(expected):
            def test():
                self._compare(kvalitet.solve(self.calculator, inputs), expected(), rel)

            self.cases.append((inputs, expected))
            return test

        return decorate

    def _compare(self, solution, expected, rel):
        shown, wrong = unrecorded(solution), {}
        for name, value in expected.items():
            if name in solution.results:
                found = solution.results[name]
                found, wanted = float(found) if isinstance(found, Decimal) else found, _near(value, rel)
            else:
                values = value if isinstance(value, list) else [value]
                wanted = [_near(each, rel) for each in values if each is not ...]
                found = shown.get(name, [])[: len(wanted) if values[-1] is ... else None]
            if found != wanted:
                wrong[name] = f"is {found}, not {wanted}"
        assert expected and not wrong, wrong

    def _family(self, name):
        return next((pattern for pattern in self.numbered if re.fullmatch(pattern, name)), name)

    def lacking(self):
        """Each number that no case expects, with inputs that give it."""
        solved = [(kvalitet.solve(self.calculator, inputs), expected()) for inputs, expected in self.cases]
        known = {self._family(name) for solution, expected in solved for name in numbers(solution) & expected.keys()}
        lacking = {}
        for solution in (*(solution for solution, _ in solved), *_explored(self.calculator)):
            for name in numbers(solution):
                if self._family(name) not in known:
                    lacking.setdefault(self._family(name), dict(solution.inputs))
        return lacking
