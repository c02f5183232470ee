"""Figures are from THK's and Bosch Rexroth's worked examples, unless worked here."""

import pytest
from pytest import approx

from kvalitet.machine_tools.ball_screw.reading import DutyField, parse_duty
from tests.support import refusal, results

CYCLE = "50000 10 6\n25000 30 22\n8000 100 47\n2000 1000 25"


def test_rexroths_duty_cycle():
    found = results("ball-screw", lead_mm=10, ca_n=88800, load_factor=1, required_life_h=24000, duty=CYCLE)
    names = ("mean_speed_rpm", "mean_load_n", "life_h", "required_ca_n")
    assert [found[name] for name in names] == approx([304, 8757, 57167, 66492], rel=0.005)


def test_a_reversing_load_counts_both_flanks_or_the_worse():
    inputs = {"lead_mm": 10, "ca_n": 10000, "load_factor": 1, "duty": "1000 50\n-1000 50"}
    # Each flank has ∛(1000³/2), so alone it lasts 2000 million turns; two such last 2^−0.9 of that.
    assert results("ball-screw", **inputs, reversal="worse")["life_mrev"] == approx(2000)
    assert results("ball-screw", **inputs)["life_mrev"] == approx(2000 * 2**-0.9)


def test_thks_shaft():
    found = results("ball-screw", lead_mm=12, root_diameter_mm=21.9, axial_load_n=1500, nut_position_mm=700)
    assert (found["shaft_stiffness_n_um"], found["deflection_um"]) == approx((111, 13.5), rel=0.005)
    found = results("ball-screw", lead_mm=20, root_diameter_mm=17.5, span_mm=1300, buckling_mounting="fixed-fixed")
    # THK's short form: 15.1·10⁷·dr/l² for these ends.
    assert (found["allowable_buckling_n"], found["allowable_rpm"]) == approx((11000, 1563), rel=0.01)


def test_torque_and_accuracy():
    assert results("ball-screw", lead_mm=10, pitch_circle_mm=41.75, preload_n=3000)["preload_torque_nm"] == approx(
        0.865, rel=0.005
    )
    assert results("ball-screw", lead_mm=10, grade="3", travel_mm=900)["ep_um"] == 21
    assert results("ball-screw", lead_mm=10, grade="C7", travel_mm=600)["ep_um"] == 100


@pytest.mark.parametrize(
    "text",
    [
        "2 кН 300 об/мин 40 %\n−500 1000 60",
        "2000;300;40\n-500;1000;60",
        "Доля времени, %\tF, кН\tn, об/мин\n40\t2\t300\n60\t-0,5\t1000",
        "2000\tn=300\tt=40\n-500\tn=1000\tt=60",
    ],
)
def test_a_cycle_however_it_is_written(text):
    shown = "\n".join(row.line for row in DutyField("").named("duty").table(text))
    assert parse_duty(text) == parse_duty(shown) == [(2000, 300, 40, None), (-500, 1000, 60, None)]


@pytest.mark.parametrize("duty", ["1000", "1000 50\n200 10 5", "1000\tn=300", "1000 0 50", "1,500 300 20", "1000 x 5"])
def test_a_bad_cycle_is_refused(duty):
    assert refusal("ball-screw", lead_mm=10, duty=duty).field == "duty"
