"""An interference fit by the design method, and parts in deep cold, worked by hand."""

from functools import partial

import pytest

from tests.support import expect, findings, results

# W = 1000·50·(2.58205 + 0.7)/206 000 = 0.79662 µm/MPa, and [p] = 0.58·355·(1 − 0.625²) = 125.47, so N′max = 99.95.
# 1.5·18 000/(π·50·60·0.08) = 35.81 MPa, so N′min = 28.527. u = 1.2·9.5 = 11.4, and u′ = 0.4·9.5 = 3.8.
HUB = {"size_mm": 50, "length_mm": 60, "hub_outer_mm": 80, "torque_nm": 450}
GIVEN = HUB | {"fit": "H7/u7"}  # 45…95 µm
# 85 + 9 µm on 40 mm are 2350 ppm.
COOLED = {"size_mm": 40, "length_mm": 40, "hub_outer_mm": 80, "torque_nm": 50, "fit": "H7/u7"}

check = partial(expect, "interference-fit")


def test_the_default_design():
    check(HUB, required_interference_um=39.927, allowed_interference_um=103.75, best_fit="H7/u7", passes=True)
    check(HUB, slip_margin=1.7668, yield_margin=1.096)  # 1.5·33.6/28.527 and 99.95/91.2
    check(HUB, max_pressure_mpa=114.48)  # 91.2/0.79662


def test_the_course_counts_on_all_the_flattening():
    course = HUB | {"method": "course", "safety_factor": 1}
    check(course, allowed_interference_um=111.35, best_fit="H8/u8", slip_margin=None)


def test_sure_flattening_by_ra_and_under_a_small_smoothing_factor():
    check(HUB | {"hub_ra_um": 1.6, "shaft_ra_um": 0.8}, allowed_interference_um=103.79)  # 0.4·4·2.4
    check(HUB | {"smoothing_factor": 0.2}, allowed_interference_um=101.85)  # u = 1.9


def test_heat_counts_against_the_margin_that_it_harms():
    # 10 K between the parts are 50·11.5·10/1000 = 5.75 µm.
    check(GIVEN | {"hub_temperature_c": 30}, slip_margin=1.4644, yield_margin=1.096, passes=False)  # 1.5·27.85/28.527
    check(GIVEN | {"shaft_temperature_c": 30}, slip_margin=1.7668, yield_margin=1.031, passes=True)  # 99.95/96.95
    check(GIVEN | {"extra_loss_um": 3}, slip_margin=1.609)  # 1.5·30.6/28.527
    check(GIVEN | {"end_factor": 0.9}, yield_margin=0.9864, passes=False)


@pytest.mark.parametrize(("torque", "passes"), [(530, True), (530.1, False)])
def test_the_verdict_turns_where_the_margin_is_the_safety_factor(torque, passes):
    check(GIVEN | {"torque_nm": torque}, passes=passes)  # 450·33.6/28.527 = 530.03


@pytest.mark.parametrize(
    ("hub", "shaft", "friction"),
    [("cast-iron", "stainless", 0.08), ("tin-bronze", "steel-45", 0.05), ("steel-45", "titanium", 0.05)],
)
def test_friction_follows_the_materials(hub, shaft, friction):
    light = HUB | {"torque_nm": 45, "hub_material": hub, "shaft_material": shaft}
    check(light, required_pressure_mpa=3.581 * 0.08 / friction)


def test_friction_above_the_tables_earns_no_pass():
    check(GIVEN | {"friction": 0.14}, passes=True)
    check(GIVEN | {"friction": 0.15}, passes=None)
    check(GIVEN | {"friction": 0.15, "torque_nm": 1000}, passes=False)  # it holds 530·0.15/0.08 = 994


def test_the_best_margin_is_chosen_until_it_is_ample():
    # At 150 N·m N′min = 9.509. H7/s6 (18…59) holds 0.69 of it, H7/t6 (29…70) 1.85, with 1.51 against yield.
    # H7/u7 has the wider tolerance, but only 1.096 against yield.
    assert results("interference-fit", **HUB | {"torque_nm": 150})["best_fit"] == "H7/t6"


def test_cooling_goes_by_the_measured_contraction():
    stainless = COOLED | {"shaft_material": "stainless"}
    check(stainless, cooling_c=-147.83)  # −120 − 40·320/460
    check(stainless | {"shaft_expansion_ppm_k": 33.2}, cooling_c=-58.31)  # 1175 ppm: −40 − 38·265/550
    check(COOLED, cooling_c=None)  # nitrogen gives steel 1910 ppm
    check(COOLED | {"method": "course"}, cooling_c=-184.35)  # 20 − 2350/11.5


def test_a_cold_part_shrinks_by_the_table():
    fit = {"designation": "100 H7/f7", "hole_temperature_c": 20}
    expect("fit-temperature", fit | {"shaft_temperature_c": -196}, change_um=191)
    expect("fit-temperature", fit | {"shaft_temperature_c": -99}, change_um=122)  # midway from 1040 to 1400 ppm
    expect("fit-temperature", fit | {"shaft_temperature_c": -50}, change_um=80.5)  # 100·11.5·70/1000
    expect("fit-temperature", fit | {"shaft_temperature_c": -196, "shaft_expansion_ppm_k": 23}, change_um=382)
    check(GIVEN | {"shaft_temperature_c": -78}, temperature_um=52)
    check(GIVEN | {"shaft_temperature_c": -78, "method": "course"}, temperature_um=56.35)  # 50·11.5·98/1000


def test_a_fit_that_changes_its_kind_at_work_fails():
    hot = {"designation": "100 H7/f7", "hole_temperature_c": 20, "shaft_temperature_c": 60}  # 46 µm off 36
    expect("fit-temperature", hot, passes=False)
    assert findings("fit-temperature", False, **hot)
    expect("fit-temperature", hot | {"shaft_temperature_c": 50}, passes=True)


def test_a_critical_temperature_in_deep_cold_is_left_out():
    # Aluminium on steel closes by 1.15 µm a kelvin: f7's 36 µm are gone at −11.3 °C, and d9's 120 not before −84.
    housed = {"hole_material": "aluminium-wrought", "hole_temperature_c": 30, "shaft_temperature_c": 30}
    expect("fit-temperature", housed | {"designation": "100 H7/f7"}, critical_temperature_c=-11.304)
    expect("fit-temperature", housed | {"designation": "100 H9/d9"}, critical_temperature_c=None)


def test_pressing_and_what_it_does_to_the_parts():
    check(GIVEN, press_force_kn=103.58)  # 1.2·0.08·114.48·π·50·60
    check(GIVEN, hub_growth_um=57.0, heating_c=200.87)  # 2000·114.48·80·0.390625/(206 000·0.609375); 20 + 104/0.575
    # With a bore of 25, W = 1000·50·(2.58205 + 1.36667)/206 000 = 0.95843, so pmax = 95.156.
    hollow = GIVEN | {"shaft_bore_mm": 25}
    check(hollow, shaft_limit_mpa=154.43, bore_shrink_um=30.795)  # 0.58·355·0.75; 2000·95.156·25/(206 000·0.75)
    check(GIVEN | {"hub_material": "cast-iron"}, hub_limit_mpa=35.056)  # 200·0.609375/(2.5·1.390625)
