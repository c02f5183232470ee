"""Every calculator by name, in the handbook's order. A topic is imported only when it is asked for."""

from importlib import import_module

from kvalitet.core.calculator import Calculator
from kvalitet.core.errors import InputError
from kvalitet.core.notation import quoted
from kvalitet.core.resources import PACKAGE
from kvalitet.core.text import Catalogue

t = Catalogue("core")

# A calculator's topic; its declaration is in that topic's `calculators.py`, under its name in capitals.
CALCULATORS = {
    "limits": "fits",
    "fit": "fits",
    "identify": "fits",
    "select-fit": "fits",
    "general-tolerance": "surfaces",
    "form-tolerance": "surfaces",
    "roughness": "surfaces",
    "inch-fit": "fits",
    "interference-fit": "fit_design",
    "plain-bearing": "fit_design",
    "fit-temperature": "fit_design",
    "angle-tolerance": "cones",
    "cone": "cones",
    "position": "surfaces",
    "gauge": "gauges",
    "instrument": "measurement",
    "gauge-blocks": "measurement",
    "thread-wires": "measurement",
    "repeated-measurements": "measurement",
    "form-error": "measurement",
    "roughness-profile": "measurement",
    "preferred-number": "surfaces",
    "general-geometric": "surfaces",
    "key": "keys",
    "key-strength": "keys",
    "spline": "splines",
    "involute-spline": "splines",
    "spline-strength": "splines",
    "thread": "threads",
    "identify-thread": "threads",
    "fastener-holes": "threads",
    "screw-joint": "threads",
    "gear": "gears",
    "chain": "chains",
    "chain-design": "chains",
    "selective-assembly": "fit_design",
    "shims": "chains",
    "bearing": "bearings",
    "bearing-fit": "bearings",
    "bearing-life": "bearings",
    "bearing-preload": "bearings",
    "spindle": "machine_tools",
    "ball-screw": "machine_tools",
    "helical-reducer": "reducers",
    "bevel-reducer": "reducers",
    "worm-reducer": "reducers",
    "coupling": "couplings",
}
TOPICS = tuple(dict.fromkeys(CALCULATORS.values()))


def calculator(name: str) -> Calculator:
    """The declaration of one calculator."""
    if name not in CALCULATORS:
        names = ", ".join(CALCULATORS)
        raise InputError("calculator", t("error.unknown_calculator", name=quoted(str(name)), names=names))
    folder = name.replace("-", "_")
    if (PACKAGE / CALCULATORS[name] / folder / "messages.toml").exists() or (
        PACKAGE / CALCULATORS[name] / folder / "messages.json"
    ).exists():
        module = import_module(f"kvalitet.{CALCULATORS[name]}.{folder}.calculator")
    else:
        module = import_module(f"kvalitet.{CALCULATORS[name]}.calculators")
    declaration: Calculator = getattr(module, name.upper().replace("-", "_"))
    return declaration
