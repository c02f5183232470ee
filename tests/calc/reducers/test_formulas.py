"""Each formula against hand arithmetic."""

import pytest

import kvalitet
from kvalitet.reducers import bevel_pair, helical_stage, worm_pair
from tests.support import results


def example(calculator, name, **changes):
    return results(calculator, **{**kvalitet.calculator(calculator).examples[name], **changes})


def assert_close(found, **expected):
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=2e-4)


def test_helical_estimates():
    stage = helical_stage(20, 79, 100, 40, 40.5)
    assert float(stage.rough_helix) == pytest.approx(9.012, abs=0.001)  # cos β′ = 40/40.5 = 0.987654
    assert float(stage.module.estimate) == pytest.approx(1.99526, abs=1e-5)  # 200·0.987654/99
    assert float(stage.tooth_length(stage.width)) == pytest.approx(40.404, abs=0.001)  # 40/0.99


def test_two_helical_stages():
    assert_close(
        example("helical-reducer", "two-stage"),
        stage1_ratio=3.95,  # 79/20
        stage2_ratio=3.3333,  # 80/24
        ratio=13.1667,
        stage1_module_mm=2,
        stage1_helix_deg=8.1096,  # cos β = 99·2/200 = 0.99
        d1_mm=40.404,  # 2·20/0.99
        d2_mm=159.596,
        da1_mm=44.404,  # + 2·2
        df2_mm=154.596,  # − 2.5·2
        stage1_aw_mm=100,
        stage1_width_factor=0.4,  # 40/100
        stage2_module_mm=3,
        stage2_helix_deg=12.8386,  # cos β = 104·3/320 = 0.975
        d3_mm=73.846,  # 3·24/0.975
        da4_mm=252.154,  # 3·80/0.975 + 6
        df3_mm=66.346,
        stage2_width_factor=0.39375,  # 63/160
    )


@pytest.mark.parametrize("distance", ["124.7", "125", "125.3"])
def test_a_spur_stage_stays_spur_under_measuring_error(distance):
    found = example("helical-reducer", "spur", stage1_centre_distance_mm=distance)
    assert_close(found, stage1_module_mm=2.5, stage1_helix_deg=0, d1_mm=62.5, da2_mm=192.5, stage1_aw_mm=125)
    assert found["consistent"]


def test_shafts():
    assert_close(
        example("helical-reducer", "two-stage", mesh_efficiency="0.98", bearing_efficiency="0.99"),
        shaft1_speed_rpm=1420,
        shaft1_power_kw=2.97,  # 3·0.99
        shaft1_torque_nm=19.973,  # 2970/148.702
        shaft2_speed_rpm=359.494,  # 1420/3.95
        shaft2_power_kw=2.88149,  # 2.97·0.9702
        shaft2_torque_nm=76.542,  # 19.973·3.95·0.9702
        shaft3_speed_rpm=107.848,
        shaft3_power_kw=2.79563,
        shaft3_torque_nm=247.54,  # 76.542·(80/24)·0.9702
        efficiency=0.93188,  # 0.98²·0.99³
    )


def test_three_stages_have_four_shafts():
    # u = 4·(98/24)·3.9 = 63.7; η = 0.97³·0.99⁴ = 0.876710
    found = example("helical-reducer", "three-stage")
    assert_close(found, ratio=63.7, stage3_module_mm=4, shaft4_speed_rpm=22.763, efficiency=0.87671)


def test_bevel_estimates():
    pair = bevel_pair(20, 50, 23, tip2_mm=152.2)
    assert float(pair.rough_cone_distance) == pytest.approx(80.702, abs=0.001)  # 23/0.285
    assert float(pair.by_width.estimate) == pytest.approx(2.9972, abs=1e-4)  # 161.404/53.8516
    assert pair.basis == "tip"
    assert float(pair.module.estimate) == pytest.approx(2.9994, abs=1e-4)  # 152.2/(50 + 2·0.371391)


def test_bevel():
    # √(20² + 50²) = 53.8516; cos δ1 = 50/53.8516 = 0.928477; cos δ2 = 0.371391
    assert_close(
        results("bevel-reducer", z1=20, z2=50, width_mm=23),
        ratio=2.5,
        delta2_deg=68.1986,
        delta1_deg=21.8014,
        module_mm=3,
        cone_distance_mm=80.777,  # 1.5·53.8516
        mean_cone_distance_mm=69.277,  # − 11.5
        width_factor=0.28473,
        de1_mm=60,
        de2_mm=150,
        dae1_mm=65.571,  # 60 + 6·0.928477
        dae2_mm=152.228,
        dfe1_mm=53.315,  # 60 − 7.2·0.928477
        dfe2_mm=147.326,
        dm1_mm=51.458,  # 60·69.277/80.777
        dm2_mm=128.645,
        he_mm=6.6,
    )


def test_worm_estimates():
    pair = worm_pair(2, 40, 12.6, 48.2)
    assert float(pair.module.estimate) == pytest.approx(4.0107, abs=1e-4)  # 12.6/π
    assert float(pair.diameter_factor.estimate) == 10.05  # (48.2 − 8)/4
    assert float(pair.pitch) == pytest.approx(12.566, abs=0.001)


def test_worm():
    found = example("worm-reducer", "two-start")
    assert_close(
        found,
        ratio=20,
        module_mm=4,
        q=10,
        centre_distance_mm=100,  # (40 + 10)·4/2
        lead_angle_deg=11.3099,  # arctan 0.2
        d1_mm=40,
        da1_mm=48,
        df1_mm=30.4,  # 40 − 9.6
        d2_mm=160,
        da2_mm=168,
        df2_mm=150.4,
        wheel_max_mm=174,  # 168 + 24/4
        worm_speed_m_s=2.974,  # π·40·1420/60 000
        shaft2_torque_nm=158.185,  # 1500·0.99²·0.8/(π·71/30)
    )
    assert found["worm_bearings"] == "opposed"


def test_a_large_worm_floats():
    found = example("worm-reducer", "one-start")
    # (50 + 12.5)·6.3/2 = 196.875; 315 + 12.6 + 37.8/3 = 340.2
    assert_close(found, module_mm=6.3, q=12.5, centre_distance_mm=196.875, wheel_max_mm=340.2)
    assert found["worm_bearings"] == "floating"


def test_a_worm_wheels_shift():
    assert example("worm-reducer", "two-start", measured_distance_mm="102")["shift"] == 0.5  # (102 − 100)/4


def test_a_diameter_that_equals_the_centre_distance_is_no_headline():
    solution = kvalitet.solve("worm-reducer", {"z1": 1, "z2": 20, "pitch_mm": 12.6, "worm_tip_mm": 88})
    assert solution.results["d2_mm"] == solution.results["centre_distance_mm"]
    assert not [each.name for each in solution.answers if each.headline and each.name.startswith("d")]
