"""Sizes and classes as drawings and course works write them. Deviations are those of ISO 286-2."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import kvalitet
from kvalitet.core.text import plain
from kvalitet.fits.variants import random_fit
from tests.support import refusal, results, working


def remarks(calculator, **inputs):
    return " ".join(plain(remark.text, "en") for remark in kvalitet.solve(calculator, inputs).remarks)


def deviations(designation):
    found = results("limits", designation=designation)
    return found["upper_um"], found["lower_um"]


@pytest.mark.parametrize(
    "typed",
    [
        "Ø50 H7(+0,025)/p6(+0,042/+0,026)",
        "50H7(+0.025/0)/p6(+0.042 +0.026)",
        "%%c50 Н7/р6",
        "Посадка ф50 H7/p6 ГОСТ 25347-2013",
        "2 отв. Ø50 H7/p6 Ⓔ",
        "d=50 H7/p6",
    ],
)
def test_one_fit_in_many_spellings(typed):
    found = results("fit", designation=typed)
    assert (found["min_interference_um"], found["max_interference_um"]) == (1, 42)


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("50 ±IT14/2", (310, -310)),
        ("50 +/-JT14/2", (310, -310)),
        ("90 Is7", (17.5, -17.5)),
        ("90 js7(±0,017)", (17.5, -17.5)),
        ("20 Д9", (117, 65)),
        ("25,000 H7", (21, 0)),
        ("40 L0", (0, -12)),
        ("90 l0", (0, -15)),
    ],
)
def test_classes(typed, expected):
    assert deviations(typed) == expected


def test_brackets_that_contradict_the_class_are_refused_with_both():
    error = refusal("limits", designation="50 H7(+0,039/0)")
    assert "(+0,039/0)" in error.text("en")
    assert "+0.025" in error.text("en")
    assert [each.text for each in error.suggestions] == ["50 H7"]


@pytest.mark.parametrize(("typed", "substitute"), [("50 А3", "50 H8"), ("50 С4", "50 h11"), ("50 В7", "50 h14")])
def test_an_ost_field_is_named_with_its_substitute(typed, substitute):
    error = refusal("limits", designation=typed)
    assert "OST" in error.text("en")
    assert typed.split()[1] in error.text("ru")
    assert error.suggestions[0].text == substitute


def test_a_ring_stands_only_on_its_own_side():
    assert results("fit", designation="40 L0/k6")["max_interference_um"] == 18 + 12
    assert "tapered" in remarks("fit", designation="40 L0/k6")
    assert "l0/k6" in refusal("fit", designation="40 l0/k6").text("en")


def test_what_was_skipped_is_said_as_it_was_typed():
    assert "“2 отв.”" in remarks("limits", designation="2 отв. Ø10H7")
    assert "24068" in refusal("limits", designation="50 H7 ГОСТ 24068-80").text("en")


@pytest.mark.parametrize(
    ("inputs", "result", "name"),
    [
        ({"size_mm": "50", "hole_upper_um": "25"}, "hole_class", "H7"),
        ({"size_mm": "50", "shaft_lower_um": "-16"}, "shaft_class", "h6"),
        ({"size_mm": "21-0,13"}, "shaft_class", "h11"),
        ({"size_mm": "30+0,21"}, "hole_class", "H12"),
        ({"size_mm": "50", "hole_upper_um": "0,025", "hole_lower_um": "0"}, "hole_class", "H7"),
    ],
)
def test_lone_deviations_and_millimetres(inputs, result, name):
    assert results("identify", **inputs)[result] == name
    assert remarks("identify", **inputs)


def test_a_size_with_two_deviations_must_say_whose_it_is():
    error = refusal("identify", size_mm="30 -0,020/-0,041")
    assert results("identify", **error.suggestions[1].inputs)["shaft_class"] == "f7"
    assert results("identify", size_mm="Вал Ø30 −0,020/−0,041")["shaft_class"] == "f7"


@pytest.mark.parametrize("typed", ["ISO 2768-mK", "DIN ISO 2768-1 m", "Общие допуски по ГОСТ 30893.1-m"])
def test_a_general_tolerance_note(typed):
    assert results("general-tolerance", size_mm=50, tolerance_class=typed)["deviation_mm"] == 0.3


@given(st.randoms(use_true_random=False), st.sampled_from(["ru", "en"]))
def test_a_printed_size_reads_back(random, lang):
    fit = random_fit(random)
    for part in (fit.hole, fit.shaft):
        assert deviations(plain(part.callout(), lang)) == (float(part.upper_um), float(part.lower_um))


@given(
    st.randoms(use_true_random=False),
    st.sampled_from(["", "Ø", "⌀ ", "ф", "Æ", "%%C", "dia ", "D=", "4X Ø", "3 отв. Ø", "Посадка "]),
    st.sampled_from([" ", "", " мм "]),
    st.sampled_from(["", " Ⓔ", " (E)", " THRU ALL", " ↧ 12", " ГОСТ 25347-82", " ISO 286"]),
)
def test_notes_and_signs_change_no_result(random, before, between, after):
    fit = random_fit(random)
    wrapped = f"{before}{fit.hole.size_mm}{between}{fit.name}{after}"
    assert results("fit", designation=wrapped) == results("fit", designation=f"{fit.hole.size_mm} {fit.name}")


@pytest.mark.parametrize(
    ("designation", "hole", "shaft"),
    [
        ("50 H7/p6", "internal-grinding", "cylindrical-grinding"),
        ("3 H7/h6", "reaming", "cylindrical-grinding"),
        ("2 H11/h11", "core-drilling", "turning"),
    ],
)
def test_a_process_suits_the_surface_and_its_size(designation, hole, shaft):
    found = results("fit", designation=designation)
    assert (found["hole_process"].split("/")[0], found["shaft_process"].split("/")[0]) == (hole, shaft)


def test_a_coarse_grade_gets_a_stage_whose_range_holds_it():
    # Finish boring holds IT8–9 and finish turning IT7–9; finish core drilling holds IT10–11.
    found = results("fit", designation="50 H11/h11")
    assert (found["hole_process"], found["shaft_process"]) == ("core-drilling/finish", "turning/high-speed")
    assert "чистовое внутреннее шлифование" in working("fit", "ru", designation="50 H7/p6")
