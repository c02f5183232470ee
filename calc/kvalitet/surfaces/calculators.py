"""The look-ups of general tolerances, form tolerances and roughness."""

from __future__ import annotations

from typing import TYPE_CHECKING

from kvalitet.core.calculator import Calculator, Inputs
from kvalitet.core.fields import ChoiceField, NumberField
from kvalitet.core.text import Catalogue
from kvalitet.surfaces import explain, finish, form, general

if TYPE_CHECKING:
    from random import Random

t = Catalogue("surfaces")

_SIZE_SYMBOLS = ("d", "D", "L", "Ø")
_SHARES = ("100", "60", "40", "25")


def _general_variant(random: Random) -> Inputs:
    kind = random.choice(list(general.TABLES))
    size = random.randint(1, 12) if kind == "edge" else random.randint(4, 1500)
    return {"kind": kind, "size_mm": str(size), "tolerance_class": random.choice(general.CLASSES)}


def _form_variant(random: Random) -> Inputs:
    kind = random.choice(list(form.KINDS))
    return {"kind": kind, "size_mm": str(random.randint(5, 400)), "degree": str(random.randint(3, 12))}


def _roughness_variant(random: Random) -> Inputs:
    return {
        "size_mm": str(random.randint(5, 500)),
        "grade": str(random.randint(5, 14)),
        "form_tolerance_pct": random.choice(_SHARES[:3]),
        "surface": random.choice(list(finish.SURFACES)),
    }


GENERAL_TOLERANCE = Calculator(
    "general-tolerance",
    t,
    [
        ChoiceField("kind", list(general.TABLES), default="linear"),
        NumberField("size_mm", above=0, most=100_000, symbols=_SIZE_SYMBOLS),
        general.NoteField("tolerance_class", general.CLASSES, default="m"),
    ],
    explain.explain_general,
    examples={
        "length": {"kind": "linear", "size_mm": "120", "tolerance_class": "m"},
        "angle": {"kind": "angle", "size_mm": "40", "tolerance_class": "c"},
    },
    variant=_general_variant,
)

FORM_TOLERANCE = Calculator(
    "form-tolerance",
    t,
    [
        ChoiceField("kind", list(form.KINDS)),
        NumberField("size_mm", above=0, most=10_000, symbols=_SIZE_SYMBOLS),
        NumberField("degree", least=1, most=16, whole=True),
        ChoiceField(
            "expression", ("diametral", "radial"), default="diametral", when={"kind": form.KINDS_WITH_EXPRESSION}
        ),
    ],
    explain.explain_form,
    examples={
        "cylindricity": {"kind": "cylindricity", "size_mm": "50", "degree": "6"},
        "coaxiality": {"kind": "coaxiality", "size_mm": "80", "degree": "7"},
    },
    variant=_form_variant,
)

ROUGHNESS = Calculator(
    "roughness",
    t,
    [
        NumberField("size_mm", above=0, most=500, symbols=_SIZE_SYMBOLS),
        NumberField("grade", least=3, most=17, whole=True, symbols=("IT",)),
        ChoiceField("form_tolerance_pct", _SHARES, default="60"),
        ChoiceField("surface", list(finish.SURFACES), default="shaft"),
    ],
    explain.explain_roughness,
    examples={"shaft": {"size_mm": "50", "grade": "6", "form_tolerance_pct": "60", "surface": "shaft"}},
    variant=_roughness_variant,
)
