"""Variants drawn from a seed.

Students hold these, so the same file must give the same variants in every release: neither the order of the draws
nor what makes two problems the same may change. Another way of drawing needs another value of `generation`.
"""

import json
from collections.abc import Callable, Mapping
from functools import cache
from pathlib import Path

import kvalitet
from kvalitet.core.calculator import Calculator, Inputs
from kvalitet.core.errors import InputError
from kvalitet.core.resources import PACKAGE, TABLES
from kvalitet.core.solution import Solution
from kvalitet_site.course.dice import Dice
from kvalitet_site.course.model import Problem
from kvalitet_site.course.proportional import Proportional
from kvalitet_site.course.ranges import Allowed
from kvalitet_site.support.cache import cached, digest

_MOST_MISSES_IN_A_ROW = 500

# Gives inputs, knowing how many draws in a row have been of no use.
Draw = Callable[[int], Inputs]


class Exhausted(Exception):
    """The calculator gave only `found` different variants that solve; `refusal` is the last that did not."""

    def __init__(self, found: int, refusal: InputError | None) -> None:
        super().__init__(found)
        self.found, self.refusal = found, refusal


def problem_of(solution: Solution) -> Problem:
    return Problem(dict(solution.inputs), tuple(given.name for given in solution.given))


def generate(calculator: str, fixed: Mapping[str, str], seed: str, count: int) -> list[Problem]:
    """Distinct problems that solve, with `fixed` in place of what was drawn. A greater `count` only adds to them."""
    declared, dice = kvalitet.calculator(calculator), Dice(seed)
    return _kept(declared, [fixed, seed], count, lambda: lambda _: {**declared.variant(dice), **fixed})


def generate_in_proportion(calculator: str, inputs: Mapping[str, Allowed], seed: str, count: int) -> list[Problem]:
    """As `generate`, but the drawn inputs suit the set ones."""
    declared = kvalitet.calculator(calculator)
    return _kept(declared, ["proportional", inputs, seed], count, lambda: Proportional(declared, inputs, Dice(seed)))


def _kept(calculator: Calculator, recipe: object, count: int, start: Callable[[], Draw]) -> list[Problem]:
    """Problems are kept until the code changes."""

    def make(folder: Path) -> None:
        problems = _draw(calculator, start(), count)
        (folder / "problems.json").write_text(json.dumps([[each.inputs, each.stated] for each in problems]), "utf-8")

    key = digest(extra=[_code(), json.dumps([recipe, count])])
    stored = json.loads((cached(f"variants-{calculator.name}", key, make) / "problems.json").read_bytes())
    return [Problem(inputs, tuple(stated)) for inputs, stated in stored]


@cache
def _code() -> str:
    return digest(PACKAGE, TABLES, Path(__file__).parent)


def _draw(calculator: Calculator, draw: Draw, count: int) -> list[Problem]:
    found: dict[str, Problem] = {}
    misses, refusal = 0, None
    while len(found) < count:
        if misses == _MOST_MISSES_IN_A_ROW:
            raise Exhausted(len(found), refusal)
        misses += 1
        try:
            problem = problem_of(calculator.solve(draw(misses - 1), working=False))
        except InputError as error:
            refusal = error
            continue
        # Problems that differ only in an input that the solution does not use are one problem to a student.
        statement = json.dumps([problem.inputs.get(name) for name in problem.stated] + list(problem.stated))
        if found.setdefault(statement, problem) is problem:
            misses = 0
    return list(found.values())
