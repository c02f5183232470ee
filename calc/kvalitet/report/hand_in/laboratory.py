"""What a lab report holds besides its calculation: observations, forms, the chapters' sketches and a summary."""

import re
from collections.abc import Mapping, Sequence
from importlib import import_module
from typing import NamedTuple

from kvalitet.core.solution import Figure, Grid
from kvalitet.core.text import Catalogue, Text, plain
from kvalitet.report.hand_in.wording import OwnWording

t = Catalogue("report")

_BLANK_ROWS = 3
_CELLS = re.compile(r"\s*[\t;|]\s*|\s+[—–-]\s+")


class Prompt(NamedTuple):
    """Something that only the student can tell. With `columns` it is a table: a row a line, cells parted by `;`."""

    name: str
    label: Text
    columns: Sequence[Text] = ()


def _form(wording: OwnWording, name: str) -> tuple[Text, list[Text], list[Text]]:
    """A form's lines are its caption, its header with `|` between the cells, and the headings of any fixed rows."""
    caption, header, *rows = wording.templates(f"form.{name}")
    return wording.filled(caption), list(map(wording.filled, header.split("|"))), list(map(wording.filled, rows))


def prompts(wording: OwnWording) -> list[Prompt]:
    found = [Prompt(name, label) for name in wording.names("observe") if (label := wording.line(f"observe.{name}"))]
    for name in wording.names("form"):
        caption, header, rows = _form(wording, name)
        found += [Prompt(f"{name}.{n}", row) for n, row in enumerate(rows, 1)] or [Prompt(name, caption, header)]
    return found


def forms(wording: OwnWording, observed: Mapping[str, str]) -> list[Grid]:
    """The tables of observations, with empty cells where the student has typed nothing."""
    grids = []
    labels = {name: label for name in wording.names("observe") if (label := wording.line(f"observe.{name}"))}
    if labels:
        seen = [(label, observed.get(name, "").strip()) for name, label in labels.items()]
        grids.append(Grid(t("lab.observations"), (t("lab.feature"), t("lab.observed")), seen))
    for name in wording.names("form"):
        caption, header, headings = _form(wording, name)
        lines = filter(str.strip, observed.get(name, "").splitlines())
        rows: list[Sequence[Text]] = [_CELLS.split(line.strip(), len(header) - 1) for line in lines]
        rows += [(heading, observed.get(f"{name}.{n}", "").strip()) for n, heading in enumerate(headings, 1)]
        grids.append(Grid(caption, header, rows or [[""]] * _BLANK_ROWS))
    return grids


def illustrations(wording: OwnWording) -> list[Figure]:
    """`illustration.<name>` is the caption of that function in the topic's `illustrations.py`."""
    captions = {name: wording.line(f"illustration.{name}") for name in wording.names("illustration")}
    return [
        Figure(name, caption, caption, getattr(import_module(f"kvalitet.{wording.topic}.illustrations"), name))
        for name, caption in captions.items()
        if caption
    ]


def summary(wordings: Sequence[OwnWording], numbers: Sequence[int]) -> Grid | None:
    """Solutions of one calculator side by side. After its caption, each line of `summary` is `heading | value`."""
    rows: dict[str, list[Text]] = {}
    caption: Text = ""
    for position, wording in enumerate(wordings, 1):
        caption, *lines = list(wording.templates("summary")) or [""]
        for heading, _, cell in (line.partition("|") for line in lines):
            row = rows.setdefault(heading, [wording.filled(heading), *[""] * len(wordings)])
            row[position] = row[position] or wording.filled(cell)
    kept = [row for row in rows.values() if any(row[1:])]
    columns = [t("lab.specimen", n=number) for number in numbers] if len(numbers) > 1 else [t("results.value")]
    title = wordings[0].filled(plain(caption, wordings[0].lang))
    return Grid(title, (t("table.parameter"), *columns), kept) if kept else None
