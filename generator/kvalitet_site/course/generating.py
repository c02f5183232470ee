"""Variants drawn from a seed.

Students hold these, so the same file must give the same variants in every release: neither the order of the draws
nor what makes two problems the same may change. Another way of drawing needs another value of `generation`.
"""

import json
from collections.abc import Callable, Mapping
from functools import cache, partial
from pathlib import Path

import kvalitet
from kvalitet.core.calculator import Calculator, Inputs
from kvalitet.core.errors import InputError
from kvalitet.core.resources import PACKAGE, TABLES
from kvalitet_site.course.dice import Dice
from kvalitet_site.course.model import VERSION, Problem
from kvalitet_site.course.posing import drawer, pose, was_skipped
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


def generate(calculator: str, fixed: Mapping[str, str], seed: str, count: int, version: int = VERSION) -> list[Problem]:
    """Distinct problems that solve, with `fixed` in place of what was drawn. A greater `count` only adds to them."""
    declared, dice = kvalitet.calculator(calculator), Dice(seed)
    variant = drawer(declared, version)
    return _kept(declared, [fixed, seed], count, version, lambda: lambda _: {**variant(dice), **fixed})


def generate_in_proportion(
    calculator: str, inputs: Mapping[str, Allowed], seed: str, count: int, version: int = VERSION
) -> list[Problem]:
    """As `generate`, but the drawn inputs suit the set ones."""
    declared = kvalitet.calculator(calculator)
    start = partial(Proportional, declared.fields, drawer(declared, version), inputs, Dice(seed))
    return _kept(declared, ["proportional", inputs, seed], count, version, start)


def _kept(calculator: Calculator, recipe: object, count: int, version: int, start: Callable[[], Draw]) -> list[Problem]:
    """Problems are kept until the code changes."""

    def make(folder: Path) -> None:
        problems = [[each.inputs, each.stated, each.migrated] for each in _draw(calculator, start(), count, version)]
        (folder / "problems.json").write_text(json.dumps(problems), "utf-8")

    key = digest(extra=[_code(), json.dumps([recipe, count, version])])
    stored = json.loads((cached(f"variants-{calculator.name}", key, make) / "problems.json").read_bytes())
    return [Problem(inputs, tuple(stated), migrated=migrated) for inputs, stated, migrated in stored]


@cache
def _code() -> str:
    return digest(PACKAGE, TABLES, Path(__file__).parent)


def _draw(calculator: Calculator, draw: Draw, count: int, version: int) -> list[Problem]:
    found: dict[str, Problem] = {}
    misses, refusal = 0, None
    while len(found) < count:
        if misses == _MOST_MISSES_IN_A_ROW:
            raise Exhausted(len(found), refusal)
        misses += 1
        inputs = draw(misses - 1)
        if was_skipped(calculator, inputs, version):
            continue
        try:
            problem, _ = pose(calculator, inputs, version)
        except InputError as error:
            refusal = error
            continue
        # Problems that differ only in an input that the solution does not use are one problem to a student.
        statement = json.dumps([inputs.get(name) or None for name in problem.stated] + list(problem.stated))
        if found.setdefault(statement, problem) is problem:
            misses = 0
    return list(found.values())
