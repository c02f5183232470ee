"""A plain bearing by the design method, worked by hand at eccentricities that the table lists."""

from functools import partial

import pytest

import kvalitet
from tests.support import expect, findings, results, spread, working

# ω = 100 rad/s, v = 5 m/s and p = 3.2909 MPa. H7/e8 has 72…161 µm, and 170.94 once run in.
# At 72: So = 3.2909·10⁶·(72·10⁻⁵)²/(0.02·100) = 0.853, so χ = 0.5. At 170.94: So = 4.808, so χ = 0.85.
JOURNAL = {"size_mm": 100, "length_mm": 100, "radial_load_n": 32909, "speed_rpm": 954.93, "viscosity_pa_s": 0.02}
COOL = JOURNAL | {"fit": "H7/e8", "running_in_um": 9.94, "cooling_area_m2": 10, "film_factor": 1}
PUMPED = COOL | {"lubrication": "circulating", "cooling_area_m2": ""}
FAST = {"size_mm": 100, "length_mm": 100, "speed_rpm": 3000, "oil": "t-46", "radial_load_n": 10000}

check = partial(expect, "plain-bearing")
faults = partial(findings, "plain-bearing", False)


def test_a_well_cooled_bath_keeps_the_oil_at_its_rated_temperature():
    # P = 32 909·5·72·10⁻⁵·(π/(0.853·0.866) + 0.5·0.866/2). Q = 0.25·0.777·0.85·10⁻³·170.94·10⁻⁵·100 m³/s.
    check(COOL, friction_w=529.5, oil_flow_l_min=1.6935, working_temperature_c=50, lubrication="bath")
    check(COOL, film_at_min_um=18, film_at_max_um=12.82, outlet_temperature_c=None, passes=True)
    check(COOL, recommended_clearance_um=119.63)  # 0.8·100·5^0.25


def test_a_bath_settles_where_the_housing_sheds_the_friction():
    # This oil thins to 0.02 Pa·s at 70 °C, and 20 + 529.5/(15·0.706) = 70.
    warm = COOL | {"viscosity_pa_s": 0.051309, "cooling_area_m2": 0.706}  # 0.02·1.4^2.8
    check(warm, working_temperature_c=70, film_at_min_um=18, friction_w=529.5)
    check(warm | {"ambient_c": 45, "cooling_area_m2": 1.412}, working_temperature_c=70)
    check(warm | {"viscosity_pa_s": 0.0392, "oil_exponent": 2}, working_temperature_c=70)


def test_the_housings_area_is_twenty_times_the_journals_projection():
    blank, typed = (results("plain-bearing", **COOL | {"cooling_area_m2": area}) for area in ("", 0.2))
    assert blank["working_temperature_c"] == typed["working_temperature_c"] > 50


def test_circulating_oil_carries_the_heat_off():
    # At χ = 0.5, Q = 6.993·10⁻⁶ m³/s, so the oil warms by 529.5/(1.72·6.993) = 44.02 K. μ0 = 0.02·(62.01/50)^2.8.
    check(PUMPED | {"viscosity_pa_s": 0.036543}, outlet_temperature_c=84.02, working_temperature_c=62.01)


@pytest.mark.parametrize(("ambient", "hot"), [(39.9, False), (40.1, True)])
def test_a_bath_may_reach_90_degrees(ambient, hot):
    inputs = COOL | {"viscosity_pa_s": 0.103704, "cooling_area_m2": 0.706, "ambient_c": ambient}  # 0.02·1.8^2.8
    assert ("[t] = 90" in faults(**inputs)) is hot


@pytest.mark.parametrize(("inlet", "hot"), [(55.9, False), (56.1, True)])
def test_the_outlet_may_reach_100_degrees(inlet, hot):
    inputs = PUMPED | {
        "oil_temperature_c": 100,
        "inlet_temperature_c": inlet,
    }  # the viscosity stays, and so do the 44.02 K
    assert ("[t] = 100" in faults(**inputs)) is hot


def test_each_other_limit_fails_a_fit_alone():
    assert "[p] = 3.2 MPa" in faults(**COOL, allowable_pressure_mpa=3.2)
    assert "[p] = 5 MPa" in faults(**COOL | {"radial_load_n": 50001})
    assert "[h] = 13.6" in faults(**COOL | {"film_factor": 2})  # 2·(3.2 + 1.6 + 2)
    assert "39.9" in faults(**COOL | {"fit": "H7/f7"})  # 36 < 119.63/3
    assert "358.9" in faults(**COOL | {"fit": "H11/c11"})
    assert not faults(**COOL, allowable_pressure_mpa=3.2909)


def test_a_lightly_loaded_journal_whirls():
    light = COOL | {"radial_load_n": 14000}  # So = 0.363, under the table's 0.391
    check(light, passes=False, film_at_min_um=None)
    assert "thinner oil" in working("plain-bearing", **light)


def test_a_fast_journal_needs_a_pump_and_no_coarse_fit():
    found = results("plain-bearing", **FAST)
    assert found["recommended_clearance_um"] == pytest.approx(159.3, abs=0.05)  # 0.8·100·15.708^0.25
    assert (found["lubrication"], found["passes"]) == ("circulating", True)
    assert found["min_clearance_um"] >= 159.3 / 3 and found["max_clearance_um"] <= 3 * 159.3
    check(FAST | {"lubrication": "bath"}, best_fit=None, passes=False)


def test_the_fit_nearest_the_recommended_clearance_is_chosen():
    # Against 119.63: H7/e7 (72…142) and H7/e8 (72…161) are both 1.66 off, and H8/e8 (72…180) too, with more tolerance.
    check(COOL | {"fit": ""}, best_fit="H8/e8")


def test_with_no_fit_the_nearest_ones_fault_is_named():
    crushed = {"size_mm": 80, "length_mm": 80, "radial_load_n": 100000, "speed_rpm": 6000, "oil": "i-50"}
    check(crushed, best_fit=None, passes=False, min_clearance_um=None)
    assert "p = 15.6" in faults(**crushed)


def test_the_course_says_in_one_sentence_that_a_design_differs():
    course = kvalitet.solve("plain-bearing", FAST | {"method": "course"})
    assert course.results["best_fit"] != results("plain-bearing", **FAST)["best_fit"]
    assert working("plain-bearing", **course.inputs).count("the design method answers otherwise") == 2  # and its step


def test_a_chosen_fit_passes_when_it_is_checked():
    chosen = [each for each in spread("plain-bearing", 25) if each.results.get("best_fit")]
    assert len(chosen) > 5
    for each in chosen:
        same = {"fit": each.results["best_fit"], "lubrication": each.results["lubrication"]}
        check({**each.inputs, **same}, passes=True, friction_w=float(each.results["friction_w"]))


def test_the_window_of_clearances():
    # B = 10⁵·√(0.02·100/3.2909·10⁶) = 77.957 µm. A is greatest at χ = 0.5, where it is 0.5·√0.853 = 0.46179.
    check(COOL, optimal_clearance_um=72, best_film_um=18, a_required=0.17445)  # 2·6.8/77.957
    check(COOL, allowed_min_clearance_um=48.747, allowed_max_clearance_um=358.88)  # 77.957·√0.391, and 3·119.63
    check(COOL, wear_reserve_um=187.94)


def test_a_listed_oil_thins_above_50_degrees():
    at_50, at_70 = (results("plain-bearing", **FAST, oil_temperature_c=each)["viscosity_pa_s"] for each in (50, 70))
    assert at_50 == pytest.approx(0.0414, rel=0.01)  # 46 mm²/s at 900 kg/m³
    assert at_50 / at_70 == pytest.approx(1.4**2.8)
