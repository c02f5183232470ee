"""Whole tables against the formulas that ISO 965-1 rounds them from."""

from itertools import pairwise
from math import sqrt

import pytest

from kvalitet.threads import thread
from kvalitet.threads.profile import BOLT_PITCH, PITCHES, listed_pitches
from kvalitet.threads.screw_joint.model import LENGTHS
from kvalitet.threads.thread.model.limits import ENGAGEMENT
from kvalitet.threads.tolerances import BOLT_MAJOR, DEVIATIONS, NUT_MINOR, NUT_PITCH

GRADE_FACTORS = {3: 0.5, 4: 0.63, 5: 0.8, 6: 1, 7: 1.25, 8: 1.6, 9: 2, 10: 2.5}


def pitch_tolerance(row, P):
    over, up_to = map(float, row.interval())
    return 90 * P**0.4 * sqrt(over * up_to) ** 0.1


GRADE_SIX = [
    (BOLT_MAJOR, lambda row, P: 180 * P ** (2 / 3) - 3.15 / sqrt(P)),
    (NUT_MINOR, lambda row, P: 433 * P - 190 * P**1.22 if P < 1 else 230 * P**0.7),
    (BOLT_PITCH, pitch_tolerance),
    (NUT_PITCH, lambda row, P: 1.32 * pitch_tolerance(row, P)),
]


@pytest.mark.parametrize(("table", "formula"), GRADE_SIX, ids=[table.slug for table, _ in GRADE_SIX])
def test_tolerances_follow_the_formulas(table, formula):
    for row in table.rows:
        cells = {grade: float(row[f"grade_{grade}_um"]) for grade in GRADE_FACTORS if row.has(f"grade_{grade}_um")}
        assert all(finer < coarser for finer, coarser in pairwise(cells.values()))
        for grade, value in cells.items():
            assert value == pytest.approx(GRADE_FACTORS[grade] * formula(row, float(row["pitch_mm"])), rel=0.09), (
                row.raw
            )
        assert {int(grade) for grade in row.raw.get("gost_only", "").split()} <= set(cells)


def test_deviations_follow_the_formulas_and_mirror():
    for row in DEVIATIONS.rows:
        for letter, base in (("d", 80), ("e", 50), ("f", 30), ("g", 15)):
            es, EI = row[f"es_{letter}_um"], row.raw.get(f"EI_{letter.upper()}_um")
            if es:
                assert float(-es) == pytest.approx(base + 11 * float(row["pitch_mm"]), rel=0.11)
            assert not EI or int(EI) == -es
        assert row["es_h_um"] == row["EI_H_um"] == 0


def test_engagement_follows_the_formulas():
    for row in ENGAGEMENT.rows:
        assert float(row["longest_mm"] / row["shortest_mm"]) == pytest.approx(6.7 / 2.24, rel=0.1)
        over, up_to = (6.7 * float(row["pitch_mm"]) * float(d) ** 0.2 for d in row.interval())
        assert 0.9 * over < row["longest_mm"] < 1.1 * up_to


def test_every_listed_size_has_limits():
    for row in PITCHES.rows:
        pitches = listed_pitches(row)
        assert pitches == sorted(set(pitches), reverse=True)
        for pitch in pitches:
            found = thread(f"M{row['d_mm']}x{pitch}")
            assert all(part.crest.is_complete and part.pitch.is_complete for part in found.parts)
            assert found.bolt.pitch.largest.value <= found.nut.pitch.smallest.value


def test_lengths_ascend():
    assert all(a["length_mm"] < b["length_mm"] for a, b in pairwise(LENGTHS.rows))
