"""A reader who works a printed line on a pocket calculator gets its printed result."""

import math
import re
from decimal import Decimal

import pytest
from scipy.optimize import brentq

import kvalitet
from kvalitet.core.formula import Quantity, derive, floor, sqrt
from kvalitet.core.solution import Equation
from kvalitet.render.mathml import equation_html
from kvalitet.render.text import equation_text, formula_text
from kvalitet.render.typeset import sides
from kvalitet.report.layout.equations import equation_lines
from tests.support import spread

KEYS = {
    "pi": math.pi,
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "ceil": lambda x: math.ceil(round(x, 11)),
    "floor": lambda x: math.floor(round(x, 11)),
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: math.cos(math.radians(x)),
    "tan": lambda x: math.tan(math.radians(x)),
    "cot": lambda x: 1 / math.tan(math.radians(x)),
    "arcsin": lambda x: math.degrees(math.asin(x)),
    "arccos": lambda x: math.degrees(math.acos(x)),
    "arctan": lambda x: math.degrees(math.atan(x)),
    "inv": lambda x: math.tan(math.radians(x)) - math.radians(x),
    "arcinv": lambda x: brentq(lambda angle: KEYS["inv"](angle) - x, 0, 89.9, xtol=1e-14),
    "ln": math.log,
    "lg": math.log10,
    "logtwo": math.log2,
    "exp": math.exp,
    "Φ": lambda z: (1 + math.erf(z / math.sqrt(2))) / 2,
}
SIGNS = {"−": "-", "·": "*", "^": "**", "²": "**2", "³": "**3", "⁴": "**4", "°": "", "π": "pi", "√": "sqrt "}
SIGNS |= {"₂": "two", "∛": "cbrt ", "⌈": "ceil(", "⌉": ")", "⌊": "floor(", "⌋": ")", "\u00a0": " "}


def keyed_in(line):
    """The value of a printed line, in floats and with none of the product's arithmetic."""
    line = re.sub(r"(?<=\d)\u00a0(?=\d)", "", line).translate(str.maketrans(SIGNS))
    line = re.sub(r"([a-z]+) ([\d.]+)", r"\1(\2)", line)
    return eval(re.sub(r"\|([^|]+)\|", r"abs(\1)", line), dict(KEYS))


def misses(quantity):
    """The line, if its numbers miss its result by more than half a unit of the last digit or of its step."""
    numbers = formula_text(sides(quantity, "en")[-1])
    if quantity.formula.operation in ("quantity", "constant") or "…" in numbers:
        return None
    result = quantity.number("en")
    unit = float(quantity.step or 10 ** -len(result.partition(".")[2]))
    off = abs(keyed_in(numbers) - keyed_in(result))
    return equation_text(quantity, "en") if off > unit / 2 + 1e-13 * max(1, abs(keyed_in(result))) else None


@pytest.mark.parametrize("name", kvalitet.CALCULATORS)
def test_every_printed_line_gives_its_printed_result(name):
    blocks = (block for solution in spread(name, 20) for step in solution.steps for block in step.blocks)
    derived = (block.quantity for block in blocks if isinstance(block, Equation) and block.quantity.formula)
    assert not list(filter(None, map(misses, derived)))


THIRD = Quantity("a", Decimal(10) / 3, digits=1)
ROOT = derive("b", sqrt(2), digits=2)


@pytest.mark.parametrize(
    ("quantity", "line"),
    [
        (derive("y", THIRD + 1, digits=1), "y = a + 1 = 3.3 + 1 = 4.3"),
        (derive("y", 100 * THIRD, digits=1), "y = 100·a = 100·3.333 = 333.3"),
        (derive("y", 100 * THIRD + ROOT, digits=0), "y = 100·a + b = 100·3.333 + 1.41 = 335"),
        (derive("y", THIRD * THIRD, digits=1), "y = a·a = 3.33·3.33 = 11.1"),
        (derive("y", 40 * THIRD, step=1), "y = 40·a = 40·3.33 = 133"),
        (derive("y", floor(Quantity("x", 2.996, digits=1))), "y = ⌊x⌋ = ⌊2.996⌋ = 2"),
        (derive("y", 1420 / Quantity("u", Decimal(32) / 9), digits=2), "y = 1420/u = 1420/3.5555 = 399.38"),
        (derive("y", 1 / Quantity("x", 0.004, digits=1)), "y = 1/x = 1/0.004 = 250"),
    ],
)
def test_only_the_operands_that_need_digits_get_them(quantity, line):
    assert equation_text(quantity, "en") == line


def test_a_line_that_no_digits_can_mend_is_left_short():
    picked = Quantity("y", 12, formula=3 * THIRD)
    assert equation_text(picked, "en") == "y = 3·a = 3·3.3 = 12"


def test_html_and_word_print_the_same_digits():
    quantity = derive("y", 100 * THIRD, digits=1)
    assert "<mn>3,333</mn>" in equation_html(quantity, "ru")
    assert "3,333" in [node.text for line in equation_lines(quantity, "ru") for node in line]
