"""Doubtful measurements are warned of with their size, and impossible ones refused."""

import pytest

import kvalitet
from kvalitet.core.text import plain
from kvalitet.reducers import bevel_pair, helical_stage, worm_pair
from tests.support import refusal, results, working

H, B, W = "helical-reducer", "bevel-reducer", "worm-reducer"
TWO_STAGE, SPUR = (kvalitet.calculator(H).examples[name] for name in ("two-stage", "spur"))
BEVEL = {"z1": 20, "z2": 50, "width_mm": 23}
WORM = {"z1": 2, "z2": 40, "pitch_mm": "12.6", "worm_tip_mm": 48}


def warnings(calculator, inputs):
    return " ".join(plain(text, "en") for text in kvalitet.solve(calculator, inputs).warnings).replace("\u00a0", " ")


@pytest.mark.parametrize("calculator", [H, B, W])
def test_the_examples_raise_no_warning(calculator):
    assert not any(warnings(calculator, inputs) for inputs in kvalitet.calculator(calculator).examples.values())


@pytest.mark.parametrize(
    ("calculator", "inputs", "words"),
    [
        (H, {**SPUR, "stage1_centre_distance_mm": 130}, "2.5 mm; the deviation is +4 %"),  # 260/100 = 2.6
        (H, {**SPUR, "stage1_centre_distance_mm": 127}, "+2 mm off a spur pair's 125 mm"),
        (H, {**SPUR, "stage1_centre_distance_mm": 123}, "the difference is −2 mm (−1.6 %)"),
        (H, {**SPUR, "length2_mm": "40.5"}, "leaves no room for a helix"),
        (H, {**TWO_STAGE, "tip1_mm": "46.4"}, "computed 44.4 mm; the difference is +2 mm (+4.5 %)"),
        (H, {**TWO_STAGE, "length1_mm": "47"}, "the difference is +1.55 mm"),  # 45/0.99 = 45.45
        (H, {**TWO_STAGE, "layout": "coaxial"}, "differ by 60 mm"),
        (H, {**TWO_STAGE, "stage2_centre_distance_mm": 80}, "reaches 1.8 mm past"),  # 163.6/2 − 80
        (B, {**BEVEL, "width_mm": "24.2"}, "+5.1 %"),  # 24.2/0.285·2/53.85 = 3.154, between 3 and 3.5
        (B, {**BEVEL, "width_mm": 20, "tip2_mm": "152.2"}, "2.606 mm, off by −13.1 %"),
        (B, {**BEVEL, "tip2_mm": "152.2", "tooth_depth_mm": 8}, "+1.4 mm"),
        (W, {**WORM, "pitch_mm": "13.2"}, "4 mm; the deviation is +5 %"),
        (W, {**WORM, "worm_tip_mm": 50}, "10; the deviation is +5 %"),
        (W, {**WORM, "wheel_tip_mm": 172}, "+4 mm"),
        (W, {**WORM, "power_kw": 1, "speed_rpm": 2900}, "belongs above the wheel"),  # π·0.04·2900/60 = 6.07 m/s
    ],
)
def test_a_mismatch_is_warned_of_with_its_size(calculator, inputs, words):
    assert words in warnings(calculator, inputs)


def test_a_mismatch_fails_the_verdict():
    assert results(H, **{**TWO_STAGE, "tip1_mm": "46.4"})["consistent"] is False


def test_a_module_too_large_for_the_centre_distance_is_passed_over():
    # 2·145/100 = 2.9 is nearest to 3, but 100 teeth of module 3 need 150 mm.
    assert results(H, **{**SPUR, "stage1_centre_distance_mm": 145})["stage1_module_mm"] == 2.75


def test_a_tip_diameter_outweighs_the_face_width():
    assert results(B, **{**BEVEL, "width_mm": 20, "tip1_mm": "65.6"})["module_mm"] == 3


def test_a_permitted_value_is_taken_only_when_it_alone_fits():
    assert results(H, **{**SPUR, "stage1_centre_distance_mm": "157.5"})["stage1_module_mm"] == 3.15
    assert results(W, **{**WORM, "worm_tip_mm": 56})["q"] == 12
    assert results(W, **{**WORM, "worm_tip_mm": "57.2"})["q"] == 12.5


def test_only_the_chosen_stages_are_asked_for():
    fields = kvalitet.calculator(H).fields
    shown = [{name for name, field in fields.items() if field.applies({"stages": count})} for count in "123"]
    assert [{"z1", "z3", "z5"} & names for names in shown] == [{"z1"}, {"z1", "z3"}, {"z1", "z3", "z5"}]
    assert "stage2_ratio" not in results(H, **{**TWO_STAGE, "stages": 1})


def test_recalled_efficiencies_are_marked_and_given_ones_are_not():
    assert "unconfirmed" in working(H, **TWO_STAGE)
    assert "unconfirmed" not in working(H, **TWO_STAGE, mesh_efficiency="0.97", bearing_efficiency="0.99")


@pytest.mark.parametrize(
    ("calculator", "inputs", "field", "words"),
    [
        (H, {**TWO_STAGE, "z3": 81}, "z4", "swap"),
        (H, {**TWO_STAGE, "length2_mm": 38}, "length2_mm", "cannot be shorter"),
        (H, {**TWO_STAGE, "length3_mm": 100}, "length3_mm", "at most 96.2"),  # 68·√2
        (H, {**TWO_STAGE, "root4_mm": 260}, "root4_mm", "less than the tip"),
        (H, {**SPUR, "stage1_centre_distance_mm": "12.5"}, "stage1_centre_distance_mm", "module of 0.25"),
        (H, {**SPUR, "power_kw": 3}, "speed_rpm", "both"),
        (B, {**BEVEL, "width_mm": 90, "tip2_mm": "152.2"}, "width_mm", "apex"),
        (B, {**BEVEL, "width_mm": 2}, "width_mm", "from 0.5 to 50"),
        (W, {**WORM, "worm_tip_mm": 8}, "worm_tip_mm", "from 33.2 to 108"),  # (6.3 + 2)·4 and (25 + 2)·4
        (W, {**WORM, "pitch_mm": "25.2"}, "worm_tip_mm", "neighbouring crests"),  # The lead, taken for the pitch.
        (W, {**WORM, "pitch_mm": 126}, "pitch_mm", "from 1 to 25"),
        (W, {**WORM, "worm_length_mm": 10}, "worm_length_mm", "one pitch"),
        (W, {**WORM, "measured_distance_mm": 20}, "measured_distance_mm", "through the worm"),
    ],
)
def test_impossible_geometry_is_refused(calculator, inputs, field, words):
    error = refusal(calculator, **inputs)
    assert error.field == field and words in error.text("en")


@pytest.mark.parametrize(
    ("function", "arguments"),
    [
        (helical_stage, (20, 79, 0, 40, 40)),
        (helical_stage, (0, 79, 100, 40, 40)),
        (bevel_pair, (20, 50, float("nan"))),
        (worm_pair, (0, 40, 12.6, 48)),
    ],
)
def test_the_typed_functions_refuse_too(function, arguments):
    with pytest.raises(kvalitet.InputError):
        function(*arguments)
