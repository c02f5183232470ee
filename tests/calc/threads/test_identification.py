"""Every thread that `thread` takes is found again from its own diameter and pitch."""

from fractions import Fraction

import pytest

import kvalitet
from kvalitet.core.solution import Link
from kvalitet.threads import read_screw
from kvalitet.threads.families import FAMILIES
from kvalitet.threads.pitches import BOLT_PITCH, PITCHES
from tests.support import results, spread, working


def inches(sixteenths):
    return " ".join(str(part) for part in (sixteenths // 16, Fraction(sixteenths % 16, 16)) if part)


def measured(name):
    """The major diameter, less a tenth of the pitch as a bolt has it, and the pitch."""
    profile = read_screw(name).profile
    major, pitch = float(profile.major), float(profile.pitch)
    return {"diameter_mm": round(major - min(pitch, 3) / 10, 3), "pitch_mm": round(pitch, 4)}


def listed(solution):
    rows = (row for step in solution.steps for block in step.blocks for row in getattr(block, "rows", ()))
    return [row[0].inputs["designation"] for row in rows if isinstance(row[0], Link)]


def is_taken(name):
    try:
        return bool(read_screw(name))
    except kvalitet.InputError:
        return False


GROUPS = {
    "common": [size.name for family in FAMILIES for size in family.sizes()],
    "metric": [
        f"M{row.number('d_mm')}" + ("" if each["pitch_mm"] == row["coarse_mm"] else f"x{each['pitch_mm']}")
        for row in PITCHES.rows
        for each in BOLT_PITCH.where(size=row.number("d_mm"))
    ],
    "constant pitch": [
        f"{inches(size)}-{tpi} UN"
        for tpi, first, last in (
            (4, 40, 96),
            (6, 22, 96),
            (8, 16, 96),
            (12, 9, 96),
            (16, 6, 96),
            (20, 4, 48),
            (28, 4, 24),
            (32, 4, 16),
        )
        for size in range(first, last + 1)
        if size <= 32 or size % 2 == 0
    ],
    "others": [
        "1-14 UNS",
        "#10-36 UNS",
        "5/8-27 UNS",
        "1/2-24 UNS",
        "3/8-17 UNS",
        "M13x1",
        "M49x0.75",
        "Tr23x5",
        "К 1/2",
    ],
}


@pytest.mark.parametrize("group", GROUPS)
def test_each_thread_is_named_or_stands_beside_one_that_measures_the_same(group):
    names, first = list(filter(is_taken, GROUPS[group])), 0
    for name in names:
        solution, own = kvalitet.solve("identify-thread", measured(name)), read_screw(name).bare
        found = [read_screw(each).bare for each in listed(solution)]
        assert own in found, name
        first += found[0] == own
        # A pitch gauge tells 4 % of a pitch, and a taper thread's diameter changes along it.
        assert float(solution.results["pitch_mm"]) == pytest.approx(measured(name)["pitch_mm"], rel=0.045), name
    assert first >= 0.85 * len(names) > 0


@pytest.mark.parametrize(
    ("inputs", "name"),
    [
        ({"diameter_mm": 33.25, "tpi": 12}, "1 5/16-12 UN"),
        ({"diameter_mm": 25.3, "tpi": 14}, "1-14 UNS"),
        ({"diameter_mm": "0.684 in", "tpi": 16}, "11/16-16 UN"),
        ({"diameter_mm": 7.94, "pitch_mm": 0.5}, "M8×0.5"),
        ({"diameter_mm": 35.9, "pitch_mm": 1}, "M36×1"),
        # A worn M10 measures as a sound 3/8-17 UNS would, and 1/2 NPT as К 1/2".
        ({"diameter_mm": 9.5, "pitch_mm": 1.5}, "M10"),
        ({"diameter_mm": 21.4, "tpi": 14}, "1/2 NPT"),
    ],
)
def test_common_threads_come_first(inputs, name):
    found = results("identify-thread", **inputs)
    assert (found["nearest_thread"], found.get("passes")) == (name, None)


@pytest.mark.parametrize(
    ("inputs", "said"),
    [
        ({"diameter_mm": 12.9, "pitch_mm": 1}, "the measurements suit the special thread M13×1"),
        ({"diameter_mm": 13.3, "pitch_mm": 1.6}, "No thread matches"),
        ({"diameter_mm": 700, "pitch_mm": 0.1}, "No thread matches"),
    ],
)
def test_it_is_said_when_no_standard_thread_fits(inputs, said):
    assert results("identify-thread", **inputs)["passes"] is False
    assert said in working("identify-thread", **inputs)


def test_every_listed_thread_opens():
    assert all(is_taken(name) for solution in spread("identify-thread", 200) for name in listed(solution))
