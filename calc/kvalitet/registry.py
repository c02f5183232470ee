"""Every calculator by name, in the handbook's order. A topic is imported only when it is asked for."""

from importlib import import_module

from kvalitet.core.calculator import Calculator
from kvalitet.core.errors import InputError
from kvalitet.core.notation import quoted
from kvalitet.core.text import Catalogue

t = Catalogue("core")

# The sections of the menu, their topics, and each topic's calculators.
SECTIONS = {
    "tolerances": {
        "fits": ("limits", "fit", "identify", "select-fit", "inch-fit"),
        "fit_design": ("interference-fit", "plain-bearing", "fit-temperature", "selective-assembly"),
        "surfaces": (
            *("general-tolerance", "general-geometric", "form-tolerance"),
            *("position", "roughness", "preferred-number"),
        ),
        "cones": ("angle-tolerance", "cone"),
        "chains": ("chain", "chain-design", "shims"),
    },
    "inspection": {
        "gauges": ("gauge",),
        "measurement": (
            *("instrument", "gauge-blocks", "thread-wires"),
            *("repeated-measurements", "form-error", "roughness-profile"),
        ),
    },
    "joints": {
        "threads": ("thread", "identify-thread", "fastener-holes", "screw-joint"),
        "keys": ("key", "key-strength"),
        "splines": ("spline", "involute-spline", "spline-strength"),
    },
    "drives": {
        "bearings": ("bearing", "bearing-fit", "bearing-life", "bearing-preload"),
        "gears": ("gear",),
        "reducers": ("helical-reducer", "bevel-reducer", "worm-reducer"),
        "couplings": ("coupling",),
        "machine_tools": ("spindle", "ball-screw"),
    },
}
CALCULATORS = {name: topic for topics in SECTIONS.values() for topic, names in topics.items() for name in names}
TOPICS = tuple(dict.fromkeys(CALCULATORS.values()))


def calculator(name: str) -> Calculator:
    """The declaration of one calculator, which its `calculator.py` has under its name in capitals."""
    if name not in CALCULATORS:
        names = ", ".join(CALCULATORS)
        raise InputError("calculator", t("error.unknown_calculator", name=quoted(str(name)), names=names))
    folder = name.replace("-", "_")
    declaration: Calculator = getattr(
        import_module(f"kvalitet.{CALCULATORS[name]}.{folder}.calculator"), folder.upper()
    )
    return declaration
