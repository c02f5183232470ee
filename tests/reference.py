"""Writes `docs/manual/reference.md` from the docstrings of the typed functions. `make reference` runs it."""

import inspect
import re
from importlib import import_module
from pathlib import Path

from kvalitet.core.text import Catalogue, plain
from kvalitet.registry import TOPICS

PAGE = Path(__file__).parent.parent / "docs" / "manual" / "reference.md"
_LEAD = """# Typed functions

These functions calculate without building a report. Import each from its topic, as in
`from kvalitet.surfaces import general_tolerance`. A `Number` is an `int`, a `float` or a `Decimal`, in the unit that
the parameter's name ends in. [CLI and API](cli-and-api.md#python) describes a `Quantity`, and the `InputError` that a
value outside a standard's scope raises.

The examples need `from decimal import Decimal`, `from kvalitet import Quantity` and the names of their own topic.
`make reference` writes this page from the docstrings, and the tests run every example.
"""


def documented(topic):
    """What a topic exports with an example, by name."""
    package = import_module(f"kvalitet.{topic}")
    exported = {name: getattr(package, name) for name in sorted(package.__all__, key=str.lower)}
    return {name: each for name, each in exported.items() if callable(each) and ">>>" in (each.__doc__ or "")}


def _signature(name, function):
    written = f"{name}{inspect.signature(function)}".removesuffix(" -> None")
    written = re.sub(r"ForwardRef\('([^']*)'\)|(?<=: )'([^']*)'|(?<=-> )'([^']*)'", r"\1\2\3", written)
    written = re.sub(r"\b(?:kvalitet|decimal|collections|typing)(?:\.\w+)*\.(?=\w)", "", written)
    return written.replace("Decimal | int | float", "Number")


def _entry(name, function):
    words, _, example = inspect.getdoc(function).partition(">>>")
    return f"### {name}\n\n`{_signature(name, function)}`\n\n{words.strip()}\n\n```pycon\n>>>{example}\n```\n"


def reference():
    sections = [_LEAD]
    for topic in TOPICS:
        sections.append(f"## kvalitet.{topic}\n\n{plain(Catalogue(topic)('topic.title'), 'en')}.\n")
        sections += [_entry(name, function) for name, function in documented(topic).items()]
    return "\n".join(sections)


if __name__ == "__main__":
    PAGE.write_text(reference(), "utf-8")
