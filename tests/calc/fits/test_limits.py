from contextlib import suppress
from decimal import Decimal
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kvalitet import InputError, limits
from kvalitet.fits import IT_GRADES, tolerance_unit
from kvalitet.fits.classes import GRADES, HOLE_LETTERS, SHAFT_LETTERS
from kvalitet.fits.deviations import DELTA, HOLE_DEVIATIONS, SHAFT_DEVIATIONS, TOLERANCE_UNITS
from kvalitet.fits.reading.designation import read_parts
from tests.support import refusal, results, working

# From the tables of ISO 286-2.
PRINTED = [
    (50, "H7", 25, 0), (50, "p6", 42, 26), (150, "f6", -43, -68), (170, "n6", 52, 27), (30, "H7", 21, 0),
    (30.001, "H7", 25, 0), (3, "K7", 0, -10), (40, "K7", 7, -18), (40, "M7", 0, -25), (40, "N7", -8, -33),
    (40, "P7", -17, -42), (40, "P8", -26, -65), (10, "N9", 0, -36), (3, "N9", -4, -29), (300, "M6", -9, -41),
    (40, "k6", 18, 2), (40, "k8", 39, 0), (40, "j6", 11, -5), (40, "J7", 14, -11), (90, "js7", 17.5, -17.5),
    (600, "K7", 0, -70), (600, "P7", -78, -148), (3150, "u7", 3410, 3200), (500, "zc11", 3000, 2600),
]  # fmt: skip


@pytest.mark.parametrize(("size", "name", "upper", "lower"), PRINTED)
def test_printed_values(size, name, upper, lower):
    part = limits(size, name)
    assert (part.upper_um, part.lower_um) == (upper, lower)


def test_every_zone_is_as_wide_as_its_grade_on_both_sides_of_every_boundary():
    count = 0
    for row in SHAFT_DEVIATIONS.rows:
        over, up_to = row.interval()
        tolerances = IT_GRADES.find(size=up_to)
        for name in (letter + grade for letter in HOLE_LETTERS + SHAFT_LETTERS for grade in GRADES):
            with suppress(InputError):
                top = limits(up_to, name)
                assert top.tolerance_um == tolerances.number(f"IT{top.zone.tolerance_class.grade}_um")
                assert (top.max_mm, top.min_mm) == (up_to + top.upper_um / 1000, up_to + top.lower_um / 1000)
                if over:
                    assert limits(over + Decimal("0.000001"), name).upper_um == top.upper_um
                count += 1
    assert count > 30_000


def test_tolerances_grow_with_grade_and_size():
    grid = [[row[f"IT{grade}_um"] for grade in GRADES] for row in IT_GRADES.rows]
    assert all(a < b for line in grid for a, b in pairwise(filter(None, line)))
    assert all(a <= b for column in zip(*grid, strict=True) for a, b in pairwise(filter(None, column)))


def test_tolerances_follow_the_formula_within_rounding():
    for row in IT_GRADES.rows[1:]:
        unit = tolerance_unit(row.number("up_to_mm")).unit.value
        for grade in TOLERANCE_UNITS.rows:
            assert float(row.number(f"IT{grade['grade']}_um") / unit) == pytest.approx(float(grade["units"]), rel=0.11)


def test_delta_is_the_step_between_two_grades():
    for row in DELTA.rows[1:]:
        it = IT_GRADES.find(size=row.number("up_to_mm"))
        assert all(row[f"delta_IT{n}_um"] == it[f"IT{n}_um"] - it[f"IT{n - 1}_um"] for n in range(3, 9))


def test_holes_mirror_shafts():
    for hole, shaft in zip(HOLE_DEVIATIONS.rows, SHAFT_DEVIATIONS.rows, strict=True):
        for letter in set(SHAFT_LETTERS) - {"js", "j", "k", "m", "n"}:
            ours, theirs = ("EI", "es") if letter <= "h" else ("ES", "ei")
            value = shaft[f"{theirs}_{letter}_um"]
            assert hole[f"{ours}_{letter.upper()}_um"] == (value and -value)


@given(st.decimals("1.5", 3150, places=3), st.sampled_from(["H7", "js6", "f7", "U8"]), st.data())
def test_any_spelling_reads_the_same(size, name, data):
    cyrillic = name.translate(str.maketrans("H", "Н"))
    pieces = (
        ["", "Ø", "⌀ ", "ф"],
        [f"{size}", f"{size}".replace(".", ",")],
        ["", " ", "\u00a0", " мм "],
        [name, cyrillic],
        ["", " ГОСТ 25347-2013"],
    )
    read = read_parts("".join(data.draw(st.sampled_from(options)) for options in pieces))
    assert (read.size_mm, read.named[0].name) == (size, name)


def test_the_letter_n_is_no_newton():
    assert results("limits", designation="20 n6")["min_mm"] == 20.015
    assert {SHAFT_DEVIATIONS.units[column] for column in SHAFT_DEVIATIONS.columns[2:]} == {"um"}


def test_a_letter_e_is_no_exponent_and_it01_is_not_it1():
    assert results("limits", designation="50e8")["upper_um"] == -50
    assert [results("limits", designation=f"50 h{grade}")["tolerance_um"] for grade in ("01", "0", "1")] == [
        0.6,
        1,
        1.5,
    ]


@pytest.mark.parametrize(
    ("designation", "reason"),
    [
        ("0 H7", "above 0"), ("-5 H7", "above 0"), ("3150.1 H7", "3150"), ("50 H19", "no grade 19"),
        ("50 I7", "no fundamental deviation I"), ("20 t6", "over 24 up to 3150"), ("600 a11", "up to 500"),
        ("1 a11", "1 mm"), ("1 h14", "IT13"), ("1 N9", "1 mm"), ("50 K9", "up to 3"), ("50 j9", "js9"),
        ("600 H0", "IT1"), ("50 P2", "P3"), ("1.1 a18", "nothing of the size"), ("50 Za7", "ZA"), ("50", "class"),
        ("H7", "nominal size"), ("nan H7", "nominal size"), ("50 H7/p6", "one class"), ("", "empty"),
    ],
)  # fmt: skip
def test_refusals_give_the_reason(designation, reason):
    assert reason in refusal("limits", designation=designation).text("en")


@pytest.mark.parametrize("size", [float("nan"), float("inf"), 0, 1e9])
def test_the_typed_function_refuses_too(size):
    with pytest.raises(InputError):
        limits(size, "H7")


def test_the_working_shows_delta_and_the_former_rounding():
    assert "ES = EStable + Δ = −26 + 9 = −17 µm" in working("limits", designation="40 P7")
    assert "±17 µm" in working("limits", designation="90 js7")
    assert "25347-82" not in working("limits", designation="90 js6")
    assert "(single source)" in working("limits", designation="600 M9")
