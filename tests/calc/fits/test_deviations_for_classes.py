"""Deviations or limits stand for a class in every field that takes one."""

import pytest

import kvalitet
from kvalitet.core.solution import Link
from tests.support import expect, overlapping_labels, refusal, results, solved_or_refused, working

HOLE = {"task": "check", "tolerance_mm": "0.1", "dx_mm": "0.04", "dy_mm": "0.05", "modifier": "mmc"}


@pytest.mark.parametrize(
    ("text", "least", "most"),
    [
        ("Ø6 +0.12/0", 6, 6.12),
        ("32-0,025", 31.975, 32),
        ("82 ±0.2", 81.8, 82.2),
        ("82 +/- 0,2 мм", 81.8, 82.2),
        ("25.05/25.00", 25, 25.05),
        ("25.00-25.05", 25, 25.05),
        ("29,980…29,959", 29.959, 29.98),
        ("25 25.05/25.00", 25, 25.05),
        ("0.5-0.3", 0.2, 0.5),
        ("16+0.018−0", 16, 16.018),
        ("25 -0/+0.05", 25, 25.05),
        ("30 -0.020 -0.041", 29.959, 29.98),
        ("50 (+25/0 µm)", 50, 50.025),
        ("50 ±1", 49, 51),
        ('1.000" ±.005', 25.273, 25.527),
        ("1 ±5 thou", 25.273, 25.527),
        ("4 отв. Ø9 ±0,1", 8.9, 9.1),
        ("1 250 ±0.5", 1249.5, 1250.5),
        ("1 250 H7", 1250, 1250.105),
        ("5000+2", 5000, 5002),
    ],
)
def test_limits(text, least, most):
    expect("limits", {"designation": text}, rel=1e-9, min_mm=least, max_mm=most, tolerance_um=1000 * (most - least))
    assert not [
        each
        for figure in solved_or_refused("limits", {"designation": text}).figures
        for each in overlapping_labels(figure)
    ]


@pytest.mark.parametrize(
    ("text", "upper"), [("30.05/30.00", 50), ("29.980/29.959", -20), ("12.70/12.69", 0), ("7.52/7.50", 20)]
)
def test_two_limits_get_the_roundest_nominal_size(text, upper):
    assert results("limits", designation=text)["upper_um"] == upper


@pytest.mark.parametrize(
    ("text", "cause", "offers"),
    [
        ("50 0.1", "no sign", ["50 +0.1/0", "50 0/-0.1", "50 ±0.1"]),
        ("Ø50 +0.2/0.1", "no sign", ["Ø50 +0.2/-0.1", "Ø50 +0.2/+0.1"]),
        ("50 +0.1/0.1", "no sign", ["50 ±0.1"]),
        ("50 +25/0", "micrometres", ["50 +0.025/0", "50 +25/0 mm"]),
        ("10 +0/-0", "no tolerance", []),
        ("5-5.0", "no tolerance", []),
        ("5-60.0", "leaves nothing", []),
        ("5 +1e9", "too large", []),
    ],
)
def test_what_is_in_doubt_is_refused_with_its_readings(text, cause, offers):
    error = refusal("limits", designation=text)
    assert cause in error.text("en")
    assert [each.text for each in error.suggestions] == offers
    assert all(results("limits", designation=each) for each in offers)


@pytest.mark.parametrize(
    "text",
    [
        "50 (+0.03/0)/(-0.01/-0.04)",
        "50 +0.03/0 / -0.01/-0.04",
        "50 +0.03/0/-0.01/-0.04",
        "Ø50+0,03; Ø50 -0,01/-0,04",
        "отверстие 50+0,03, вал 50 -0,01/-0,04",
        "вал Ø50 -0,01 -0,04 отверстие Ø50+0,03",
        "hole 50.03/50.00 shaft 49.99/49.96",
    ],
)
def test_a_fit(text):
    expect("fit", {"designation": text}, min_clearance_um=10, max_clearance_um=70)


def test_one_part_of_a_fit_may_keep_its_class():
    expect("fit", {"designation": "50 H7/(+0.04/+0.03)"}, min_clearance_um=-40, max_clearance_um=-5)
    expect("fit", {"designation": "50+0.03/p6"}, min_clearance_um=-42, max_clearance_um=4)


def test_the_deviations_of_a_class_are_worked_as_that_class():
    assert results("fit", designation="50 (+0.025)/(+0.042/+0.026)") == results("fit", designation="50 H7/p6")
    assert results("gauge", designation="32-0,025") == results("gauge", designation="32 h7")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("50 +0.025/-0.016", "a fit needs two"),
        ("hole 50+0.03 hole 50+0.05", "a fit needs two"),
        ("50+0.03; 40-0.02", "another size"),
        ("50 h7/(+0.02)", "the hole comes first"),
        ("50 H7 +0.025/-0.01", "contradict"),
    ],
)
def test_what_is_no_fit(text, cause):
    assert cause in refusal("fit", designation=text).text("en")


def test_three_deviations_are_offered_both_ways():
    offers = refusal("fit", designation="50 +0.05/+0.025/-0.016").suggestions
    assert [results("fit", **each.inputs)["min_clearance_um"] for each in offers] == [-25, 25]


@pytest.mark.parametrize(
    ("calculator", "field", "text"),
    [
        ("interference-fit", "fit", "(+0.03/0)/(+0.13/+0.1)"),
        ("plain-bearing", "fit", "(+0.03/0)/(-0.05/-0.085)"),
        ("cone", "fit", "(+0.03/0)/(0/-0.03)"),
        ("fit-temperature", "designation", "60 (+0.04/0)/(+0.07/+0.05)"),
        ("selective-assembly", "designation", "60 (+0.04/0)/(+0.07/+0.03)"),
        ("gauge", "designation", "30 (+0.05)/(-0.02/-0.05)"),
        ("limits", "designation", "32-0.03"),
        ("fit", "designation", "30 (+0.05/+0.01)/(-0.02/-0.05)"),
    ],
)
def test_every_field_for_a_fit_takes_deviations_and_its_links_read_back(calculator, field, text):
    examples = kvalitet.calculator(calculator).examples.values()
    inputs = next((each for each in examples if field in each), next(iter(examples))) | {field: text}
    solution = solved_or_refused(calculator, inputs)
    assert not [each for figure in solution.figures for each in overlapping_labels(figure)]
    for link in (block for step in solution.steps for block in step.blocks if isinstance(block, Link)):
        if "designation" in link.inputs:
            assert kvalitet.solve(link.calculator, link.inputs).results


def test_a_size_from_another_field_serves_both_parts():
    inputs = {"designation": "+0.03/0; +0.07/+0.05", "size_mm": 50, "hole_temperature_c": 80}
    expect("fit-temperature", inputs, cold_min_clearance_um=-70, cold_max_clearance_um=-20)


def test_a_gauge_for_no_class_takes_the_next_finer_grade():
    # 30 µm lies between IT7 (25) and IT8 (39). For IT7 at 32 mm, Z1 = 3.5, Y1 = 3 and H1 = 4 µm.
    expected = {"snap_go_min_mm": 31.9945, "snap_nogo_min_mm": 31.968, "snap_go_worn_mm": 32.003}
    expect("gauge", {"designation": "32-0.03"}, rel=1e-9, **expected)
    assert "those for IT7" in working("gauge", designation="32-0.03")
    assert "finest grade" in refusal("gauge", designation="32-0.015").text("en")


def test_a_gauge_asks_whose_size_it_is():
    hole, shaft = (results("gauge", **each.inputs) for each in refusal("gauge", designation="32 ±0.1").suggestions)
    assert (hole["hole_min_mm"], shaft["shaft_max_mm"]) == (31.9, 32.1)


@pytest.mark.parametrize(
    ("inputs", "allowed"),
    [
        ({"designation": "Ø6 +0.12/0", "actual_mm": 6.05}, 0.15),
        ({"designation": "6.12/6.00", "actual_mm": 6.05}, 0.15),
        ({"designation": "6 ±0.1", "actual_mm": 6.05}, 0.25),
        ({"designation": "6 ±0.1", "actual_mm": 6.05, "feature": "shaft"}, 0.15),
        ({"designation": "pin 6 ±0.1", "actual_mm": 6.05}, 0.15),
        ({"designation": "6-0.1", "actual_mm": 5.98}, 0.12),
        ({"designation": "6-0.1", "actual_mm": 5.98, "feature": "hole"}, 0.18),
        ({"designation": "6 -0.01/-0.03", "actual_mm": 5.98, "modifier": "none"}, 0.1),
    ],
)
def test_the_bonus_follows_the_side_that_the_metal_is_on(inputs, allowed):
    expect("position", HOLE | inputs, allowed_mm=allowed)


def test_a_position_is_not_judged_on_a_guess_or_a_contradiction():
    assert len(refusal("position", **HOLE, designation="6 -0.01/-0.03", actual_mm=5.98).suggestions) == 2
    error = refusal("position", **HOLE, designation="hole 6 ±0.1", feature="shaft", actual_mm=6)
    assert "a shaft is chosen" in error.text("en")


@pytest.mark.parametrize(("measured", "verdict"), [("31,99", "accept"), ("31,97", "reject")])
def test_an_instrument(measured, verdict):
    expect("instrument", {"designation": "32-0,025", "measured_mm": measured}, tolerance_um=25, verdict=verdict)


def test_an_instrument_is_chosen_for_the_stated_surface():
    by_fields = results("instrument", size_mm=82, upper_um=200, lower_um=-200, surface="hole")
    assert results("instrument", designation="82 ±0.2", surface="hole") == by_fields
    assert "a shaft is taken" in working("instrument", designation="82 ±0.2")
