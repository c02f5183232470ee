"""Tolerances, fits and machine elements to GOST and ISO, with the working shown.

>>> solve("fit", {"designation": "50 H7/p6"}).results["min_clearance_um"]
Decimal('-42')
>>> limits(50, "H7").upper_um
Decimal('25')
"""

from collections.abc import Mapping

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity
from kvalitet.core.solution import Solution
from kvalitet.fits import fit, limits
from kvalitet.registry import CALCULATORS, calculator

__all__ = ["CALCULATORS", "InputError", "Quantity", "Solution", "calculator", "fit", "limits", "solve"]


def solve(calculator_name: str, inputs: Mapping[str, object], *, working: bool = True) -> Solution:
    """Solve with one calculator. Inputs are text as typed, numbers or quantities; bad ones raise InputError."""
    return calculator(calculator_name).solve(inputs, working=working)
