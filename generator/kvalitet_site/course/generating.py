"""Variants drawn from a seed."""

import json
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from random import Random

import kvalitet
from kvalitet.core.calculator import Calculator
from kvalitet.core.errors import InputError
from kvalitet.core.resources import PACKAGE, TABLES
from kvalitet_site.course.model import Problem
from kvalitet_site.support.cache import cached, digest

_MOST_MISSES_IN_A_ROW = 500


class Exhausted(Exception):
    """The calculator gave only `found` different variants that solve; `refusal` is the last that did not."""

    def __init__(self, found: int, refusal: InputError | None) -> None:
        super().__init__(found)
        self.found, self.refusal = found, refusal


def solved_problem(calculator: Calculator, inputs: Mapping[str, str]) -> Problem:
    """Raises an InputError unless the inputs solve."""
    solution = calculator.solve(inputs)
    return Problem(dict(solution.inputs), tuple(given.name for given in solution.given))


def generate(calculator: str, fixed: Mapping[str, str], seed: str, count: int) -> list[Problem]:
    """Distinct problems that solve. A greater `count` only adds to them. They are kept until the code changes."""

    def make(folder: Path) -> None:
        problems = _draw(kvalitet.calculator(calculator), fixed, Random(seed), count)
        (folder / "problems.json").write_text(json.dumps([[each.inputs, each.stated] for each in problems]), "utf-8")

    key = digest(extra=[_code(), json.dumps([fixed, seed, count])])
    stored = json.loads((cached(f"variants-{calculator}", key, make) / "problems.json").read_bytes())
    return [Problem(inputs, tuple(stated)) for inputs, stated in stored]


@cache
def _code() -> str:
    return digest(PACKAGE, TABLES, Path(__file__).parent)


def _draw(calculator: Calculator, fixed: Mapping[str, str], random: Random, count: int) -> list[Problem]:
    found: dict[str, Problem] = {}
    misses, refusal = 0, None
    while len(found) < count:
        if misses == _MOST_MISSES_IN_A_ROW:
            raise Exhausted(len(found), refusal)
        misses += 1
        try:
            problem = solved_problem(calculator, {**calculator.variant(random), **fixed})
        except InputError as error:
            refusal = error
            continue
        # Problems that differ only in an input that the solution does not use are one problem to a student.
        statement = json.dumps([problem.inputs.get(name) for name in problem.stated] + list(problem.stated))
        if found.setdefault(statement, problem) is problem:
            misses = 0
    return list(found.values())
