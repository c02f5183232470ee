import pytest
from pytest import approx

import kvalitet
from tests.support import refusal, results

ROLLERS = {"kind": "tapered", "contact_angle_deg": 14, "elements": 17, "roller_length_mm": 12, "preload_n": 2000}


@pytest.mark.parametrize(
    ("designation", "preload", "listed"), [("7005C", 59, 32), ("7010C", 390, 96), ("7020AC", 3920, 548)]
)
def test_axial_stiffness_against_nsks_table(designation, preload, listed):
    found = results("bearing-preload", designation=designation, preload_n=preload)
    assert found["axial_stiffness_n_um"] == approx(listed, rel=0.1)


def test_a_pair_of_roller_bearings_lifts_at_its_closed_form():
    assert results("bearing-preload", **ROLLERS)["lift_off_n"] == approx(2000 * 2 ** (10 / 9))
    lifted = results("bearing-preload", **ROLLERS, axial_load_n=5000)
    assert (lifted["lifted"], lifted["load_a_n"], lifted["load_b_n"]) == (True, approx(5000), 0)


@pytest.mark.parametrize("inputs", [ROLLERS, {"designation": "7010C", "preload_n": 400, "count_a": 2}])
@pytest.mark.parametrize("method", ["position", "spring"])
def test_the_stiffness_is_the_slope_of_load_against_displacement(inputs, method):
    found = results("bearing-preload", **inputs, method=method, axial_load_n=1)
    assert found["load_a_n"] - found["load_b_n"] == approx(1)
    assert 1 / found["displacement_um"] == approx(found["axial_stiffness_n_um"], rel=2e-3)


def test_a_spindle_takes_the_same_set():
    front = {"front_bore_mm": 50, "front_outer_mm": 80, "front_preload_n": 390, "front_bearings": 2}
    spindle = results("spindle", span_mm=200, overhang_mm=60, force_n=500, front_support="preloaded", **front)
    alone = results("bearing-preload", designation="7010C", preload_n=390)
    assert spindle["front_stiffness_n_um"] == approx(alone["radial_stiffness_n_um"])


@pytest.mark.parametrize(
    ("inputs", "field"),
    [({"designation": "6205"}, "designation"), ({"designation": "30205"}, "elements"), ({}, "designation")],
)
def test_refusals(inputs, field):
    assert refusal("bearing-preload", preload_n=100, **inputs).field == field
    assert kvalitet.solve("bearing-preload", {"designation": "7010C", "preload_n": 1}).warnings
