"""Inputs as a problem of a course. In a version 1 course they mean what they did when it was written.

Students hold its variants, so it skips the draws that were refused then, and keeps those that were solved.
"""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from random import Random

import kvalitet
from kvalitet.core.calculator import Calculator, Inputs
from kvalitet.core.errors import InputError
from kvalitet.core.solution import Solution
from kvalitet.core.text import Message
from kvalitet.migration import with_former_inputs
from kvalitet_site.course.model import Problem

_FORMER_BORE_CODES = range(4, 25)
_FORMERLY_UNLISTED = re.compile(r"(?<![0-9])(?:718[0-9]{2}|719(?:19|21|23)) ?[AА]?[CС]", re.IGNORECASE)
# The refusals that are new, by their messages, each with the bearings that it is new for.
_NEW_REFUSALS = {
    "shift.error.chord": "",
    "error.ball_too_large": "",
    "error.unrated": "",
    "error.no_twin": "71[89][0-9]{2}",
    "error.not_given": "(?<![0-9])(?:6?421|3200|3056200)(?![0-9])",
    **dict.fromkeys(
        (
            *("error.unread", "error.other_sizes", "error.second_differs", "error.other_shaft"),
            *("error.tapered_bore", "error.maybe_tapered", "error.unknown_group", "error.clearance_or_grease"),
            *("error.tandem_set", "error.opposed_set", "error.set_tandem", "error.set_pair"),
            *("error.small_m", "unified.error.length", "reading.point", "error.no_directions", "error.unknown_column"),
            *("list.tiny", "list.unlike.columns", "list.unlike.rows", "list.several.columns", "list.several.rows"),
            *("list.doubt.columns", "list.doubt.rows", "list.title_or_reading", "list.commas", "list.other_step"),
            *("list.divisions", "error.count_in_name"),
        ),
        "",
    ),
}


def drawer(calculator: Calculator, version: int) -> Callable[[Random], Inputs]:
    """What draws the calculator's variants."""
    if version == 1 and calculator.name == "bearing-preload":
        return partial(calculator.variant, codes=_FORMER_BORE_CODES)  # type: ignore[call-arg]
    return calculator.variant


def was_skipped(calculator: Calculator, inputs: Inputs, version: int) -> bool:
    """Whether a draw names a bearing that the catalogue lacked, and needs what only the catalogue could give."""
    needs = {"bearing-preload": "", "bearing-life": "c_n", "bearing-fit": "outer_mm"}.get(calculator.name)
    if version != 1 or needs is None or inputs.get(needs):
        return False
    return bool(_FORMERLY_UNLISTED.search(inputs.get("designation", "")))


def pose(calculator: Calculator, inputs: Inputs, version: int) -> tuple[Problem, Solution | None]:
    """The problem with its answer, or an InputError. Only a version 1 problem may be kept without an answer."""
    if version != 1:
        return _solved(calculator, inputs)
    inputs = with_former_inputs(calculator.name, inputs)
    try:
        return _solved(calculator, inputs)
    except InputError as error:
        if not _is_new(error, inputs):
            raise
        if ratings := _twin_ratings(error, inputs):
            problem, solution = _solved(
                calculator, {**ratings, **{name: text for name, text in inputs.items() if text}}
            )
            return replace(problem, migrated="twin"), solution
    return _unsolved(calculator, inputs), None


def _solved(calculator: Calculator, inputs: Inputs) -> tuple[Problem, Solution]:
    solution = calculator.solve(inputs, working=False)
    return Problem(dict(solution.inputs), tuple(given.name for given in solution.given)), solution


def _is_new(error: InputError, inputs: Inputs) -> bool:
    pattern = _NEW_REFUSALS.get(error.cause.key) if isinstance(error.cause, Message) else None
    return pattern is not None and bool(re.search(pattern, inputs.get("designation", "")))


def _twin_ratings(error: InputError, inputs: Inputs) -> dict[str, str]:
    """A GOST bearing with no rating of its own was worked on its ISO twin's, which a single one can state."""
    if error.field != "c_n" or not error.suggestions or inputs.get("arrangement", "single") != "single":
        return {}
    twin = kvalitet.solve("bearing", error.suggestions[0].inputs, working=False).results
    return {name: str(twin[name]) for name in ("c_n", "c0_n") if twin[name]}


def _unsolved(calculator: Calculator, inputs: Inputs) -> Problem:
    filled = {name: inputs[name] for name in calculator.fields if inputs.get(name, "").strip()}
    stated = tuple(name for name, field in calculator.fields.items() if name in filled or field.default)
    return Problem(filled, stated, migrated="unsolved")
