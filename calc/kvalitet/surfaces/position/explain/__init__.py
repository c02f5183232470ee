"""The working of `position`."""

from kvalitet.core.working import Working
from kvalitet.surfaces.position.calculator import PositionInputs
from kvalitet.surfaces.position.explain.check import explain_check
from kvalitet.surfaces.position.explain.design import explain_design


def explain(w: Working, given: PositionInputs) -> None:
    (explain_design if given.task == "design" else explain_check)(w, given)
