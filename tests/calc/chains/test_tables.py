"""A chain's table is judged as a whole, and a column that could change the answer is used or refused."""

import pytest

import kvalitet
from tests.support import refusal, results


def closing(links):
    found = results("chain", links=links.replace("|", "\t"))
    return found["nominal_mm"], found["upper_mm"], found["lower_mm"]


def offers(links):
    return [closing(each.inputs["links"]) for each in refusal("chain", links=links.replace("|", "\t")).suggestions]


@pytest.mark.parametrize(
    "links",
    [
        "100|+0.2|0\n-60|0|-0.1\n-39|+0.05|-0.05",
        "100;0,2;0\n-60;0;-0,1\n-39;0,05;-0,05",
        "100 +0.2 0\n-60 0 -0.1\n-39 +0.05 -0.05",
        "-60|0|-0.1\n-39|+0.05|-0.05\n100|+0.2|0",
        "10|100|+0.2|0\n20|-60|0|-0.1\n30|-39|+0.05|-0.05",
        "100|+|100|+0.2|0\n200|-|60|0|-0.1\n300|-|39|+0.05|-0.05",
    ],
)
def test_a_first_column_of_numbers_is_sizes_or_names_in_every_row(links):
    assert closing(links) == (1, 0.35, -0.05)


@pytest.mark.parametrize(
    "links",
    [
        "Part|Nominal|±Tol\nA|100|0.1\nB|60|0.2",
        "Part|Dir|Nominal|±Tol\nA||100|0.1\nB||60|0.2",
        "100|+0.1|-0.1\n60|+0.2|-0.2",
        "A 100 ±0.1\nB 60 ±0.2",
    ],
)
def test_links_with_no_direction_are_refused_and_both_usual_ones_are_offered(links):
    assert offers(links) == [(160, 0.3, -0.3), (40, 0.3, -0.3)]


@pytest.mark.parametrize("heading", ["Qty", "Quantity", "Кол-во", "Кол., шт."])
def test_a_quantity_counts_independent_links(heading):
    links = f"Part|Nominal|±Tol|{heading}\nHousing|100|0.1|1\nShim|-20|0.05|4 шт.\nSpare|-5|0.1|0"
    assert closing(links) == (20, 0.3, -0.3)
    # √(0.2² + 4·0.1²), where one link with a ratio of 4 would give √(0.2² + 0.4²).
    found = results("chain", links=links.replace("|", "\t"), method="probabilistic")
    assert found["tolerance_mm"] == pytest.approx(0.08**0.5, abs=1e-4)


@pytest.mark.parametrize(
    ("count", "cause"), [("1.5", "whole number"), ("-2", "whole number"), ("1000", "more than 1000")]
)
def test_a_quantity_that_cannot_be_is_refused(count, cause):
    assert cause in str(refusal("chain", links=f"Part\tNominal\t±Tol\tQty\nA\t100\t0.1\t1\nB\t-1\t0.1\t{count}"))


def test_a_column_of_units_holds_for_its_row():
    assert closing("Part|Nominal|±Tol|Units\nA|2|0.01|in\nB|-50|0.1|mm\nC|-0.5|0.1|") == (0.3, 0.454, -0.454)
    assert closing("Part|Nominal, mm|±Tol|Ед. изм.\nA|50|20|мкм\nB|-49|0.1|мм") == (1, 0.12, -0.12)


@pytest.mark.parametrize(
    ("links", "cause"),
    [
        ("Part|Nominal|±Tol|Unit\nA|50|20|µm", "not clear"),
        ("Part|Nominal, mm|±Tol, mm|Unit\nA|2|0.1|in", "not clear"),
        ("Part|Nominal|±Tol|Unit\nA|50|0.1|deg", "no unit of length"),
    ],
)
def test_a_unit_in_doubt_is_refused(links, cause):
    assert cause in str(refusal("chain", links=links.replace("|", "\t")))


def test_an_unknown_column_of_numbers_is_refused_and_each_meaning_is_offered():
    links = "Part|Nominal|±Tol|Factor\nA|100|0.1|1\nB|-20|0.05|3"
    assert offers(links) == [(40, 0.25, -0.25), (40, 0.25, -0.25), (80, 0.15, -0.15)]


@pytest.mark.parametrize("cells", [("1", "2"), ("1", "1"), ("steel", "brass")])
def test_an_unknown_column_that_cannot_matter_is_skipped(cells):
    assert closing("Part|Nominal|±Tol|Other\nA|100|0.1|{}\nB|-20|0.05|{}".format(*cells)) == (80, 0.15, -0.15)


def test_an_unknown_column_of_a_duty_cycle_is_refused():
    inputs = {"lead_mm": 10, "ca_n": 52000}
    duty = "Force\tSpeed\tTime\t{}\n1000\t100\t50\t{}\n2000\t50\t50\t{}"
    for column in (("Repeats", 3, 7), ("Unit", "kgf", "kgf")):
        assert "column 4" in str(refusal("ball-screw", **inputs, duty=duty.format(*column)))
    assert kvalitet.solve("ball-screw", {**inputs, "duty": duty.format("Step", "feed", "cut")}).warnings


def test_a_title_gives_its_unit_and_a_square_is_not_needed():
    links = "All dimensions in inches\nPart|Nominal|Tol|Tol²\nHousing|4.000|±.005|0.000025\nSpacer|-3.95|±.005|0.000025"
    assert closing(links) == (1.27, 0.254, -0.254)


def test_a_blank_unit_under_inches_is_refused():
    assert "not clear" in str(refusal("chain", links="Part\tNominal\t±Tol\tUnit\nA\t2\t0.01\tin\nB\t-1\t0.01\t"))


@pytest.mark.parametrize("name", ["Подшипник (2 шт.)", "2x Bearing", "Bearing ×2", "Bearing, 2 pcs"])
def test_a_count_in_a_name_is_asked_about(name):
    assert offers(f"Housing|+|100|±0.1\n{name}|-|20|±0.05") == [(60, 0.2, -0.2), (80, 0.15, -0.15)]


@pytest.mark.parametrize("name", ["Bolt M8x2", "Key 10 x 8", "X2"])
def test_a_size_in_a_name_is_no_count(name):
    assert closing(f"Housing|+|100|±0.1\n{name}|-|20|±0.05") == (80, 0.15, -0.15)
