"""What a problem stored in version 1 of a format meant: a course's task, a report's entry or a self-check's key.

The defaults were then those of the course texts. A migration states them as inputs, so the answer stays what it was.
"""

from collections.abc import Mapping
from typing import TypeVar

from kvalitet.core.formula import Quantity
from kvalitet.core.solution import Result, Solution

Typed = TypeVar("Typed")

FORMER_INPUTS = {
    "plain-bearing": {"method": "course"},
    "bearing-life": {"safety_factor": "1"},
    "bearing-fit": {"method": "course"},
    "interference-fit": {"method": "course", "safety_factor": "1", "friction": "0.08"},
    # Whirling alone bounded the speed, and only the greatest dn leaves it so for a short screw.
    "ball-screw": {"load_factor": "1", "dn_limit": "1000000"},
    "key-strength": {"method": "course", "load": "steady"},
    "spline-strength": {"method": "course"},
    "position": {"modifier": "mmc"},
    "instrument": {"error_share": "1"},
    "thread-wires": {"rake": "no"},
    "roughness-profile": {"threshold_pct": "0"},
    "spindle": {"shear": "no"},
}
# A calculator's former inputs apply only where this one is filled in.
ONLY_WITH = {"position": "actual_mm"}

# The calculators that had the result `passes`, and the other results that have been added since.
_HAD_PASSES = (
    "bearing-life",
    "chain",
    "coupling",
    "form-error",
    "interference-fit",
    "key-strength",
    "plain-bearing",
    "position",
    "roughness-profile",
    "spline-strength",
    "thread-wires",
)
_ADDED = {
    "bearing-life": ("life_passes", "static_passes", "speed_passes", "load_passes", "limit_rpm"),
    "ball-screw": ("whirl_rpm", "allowable_load_n"),
}
_LARGEST_CONFIRMED_BORE_MM = 250


def with_former_inputs(calculator: str, inputs: Mapping[str, Typed]) -> dict[str, Typed | str]:
    """The inputs, with the former default in each field that is blank and has another default now."""
    filled = {name for name, value in inputs.items() if value is not None and str(value).strip()}
    if calculator in ONLY_WITH and ONLY_WITH[calculator] not in filled:
        return dict(inputs)
    return {**inputs, **{name: text for name, text in FORMER_INPUTS.get(calculator, {}).items() if name not in filled}}


def could_count(result: Result, solution: Solution) -> bool:
    """Whether a version 1 course could score this result. One that it could not must not lower a stored mark."""
    if result.name == "passes":
        had_it = solution.calculator != "bearing-life" or "life_passes" in solution.results
        return had_it and solution.calculator in _HAD_PASSES
    return result.name not in _ADDED.get(solution.calculator, ()) and not _was_unconfirmed(result, solution)


def _was_unconfirmed(result: Result, solution: Solution) -> bool:
    """The form of outer rings was unconfirmed, and so was that of large or very accurate inner ones."""
    table = result.shown.source.table if isinstance(result.shown, Quantity) and result.shown.source else ""
    if table != "bearing-inner-ring-form":
        return table == "bearing-outer-ring-form"
    accuracy, bore = str(solution.results["shaft_fit"])[1], float(str(solution.results["inner_ring_max_mm"]))
    return accuracy in "42" or (accuracy == "6" and bore > _LARGEST_CONFIRMED_BORE_MM)
