"""Each formula against hand arithmetic, on the calculator's examples. T is in N·mm in the comments."""

from collections import Counter
from decimal import Decimal

import pytest
from pytest import approx

import kvalitet
from kvalitet.core.text import plain
from kvalitet.couplings import Duty, spider
from kvalitet.couplings.coupling.model.rating import FACTORS, STRESSES
from tests.support import refusal, results, spread, working

EXAMPLES = kvalitet.calculator("coupling").examples


def solved(example, **changes):
    return results("coupling", **{**EXAMPLES[example], **changes})


def warnings(example, **changes):
    solution = kvalitet.solve("coupling", {**EXAMPLES[example], **changes})
    return " ".join(plain(text, "en") for text in solution.warnings).replace("\u00a0", " ")


def test_pin_and_bush():
    found = solved("pin-bush")
    assert found["bending_mpa"] == approx(30.612, abs=1e-3)  # 120000·1.5·28 / (0.1·6·2744·100)
    assert found["crushing_mpa"] == approx(1.5306, abs=1e-4)  # 2·120000·1.5 / (6·14·28·100)
    assert found["pin_torque_nm"] == 235.2  # 164640·60 / 42
    assert found["max_torque_nm"] == found["bush_torque_nm"] == 141.12  # 235200·1.8 / 3
    assert (found["margin"], found["passes"]) == (1.176, True)


def test_long_pins_are_the_weaker_part():
    found = solved("pin-bush", bush_length_mm=60)
    assert found["max_torque_nm"] == found["pin_torque_nm"] == 109.76  # 164640·60 / 90
    assert found["passes"] is False
    assert solved("pin-bush", bush_length_mm=60, pin_allowable_mpa=80)["passes"] is True


def test_spider():
    # D³ − d³ = 614125 − 21952 = 592173
    found = solved("spider")
    assert found["crushing_mpa"] == approx(1.6311, abs=1e-4)  # 24·85·50000·1.25 / (6·22·592173)
    assert found["max_torque_nm"] == approx(61.307, abs=1e-3)  # 132·592173·2 / 2550


def test_oldham():
    # D³ − d1³ = 936000
    found = solved("oldham")
    assert found["crushing_mpa"] == approx(12.8205, abs=1e-4)  # 6·100·160000·1.25 / (10·936000)
    assert found["max_torque_nm"] == 187.2  # 9360000·15 / 750
    assert found["radial_offset_mm"] == 1.28  # 0.04·32
    assert solved("oldham", disc_bore_mm=0)["max_torque_nm"] == 200


def test_cam_safety():
    found = solved("cam-safety")
    assert (found["cam_width_mm"], found["cam_mean_mm"]) == (10, 60)
    assert found["crushing_mpa"] == approx(23.148, abs=1e-3)  # 250000 / (3·6·10·60)
    assert found["max_torque_nm"] == 151.2  # 10800·35 / 2.5
    assert found["spring_force_n"] == approx(2374.1, abs=0.1)  # 4166.67·(tan 39° − 0.24), tan 39° = 0.809784
    assert found["least_angle_deg"] == approx(19.496, abs=1e-3)  # 6° + arctan 0.24
    assert found["trips"] is True
    # 4166.67·(tan 37° − 0.32), tan 37° = 0.753554
    assert solved("cam-safety", friction_angle_deg=8, key_friction=0.16)["spring_force_n"] == approx(1806.5, abs=0.1)


@pytest.mark.parametrize(("angle", "trips"), [(0, False), (3, False), (10, False), (19.49, False), (19.5, True)])
def test_shallow_cams_lock(angle, trips):
    assert solved("cam-safety", cam_angle_deg=angle)["trips"] is trips
    text = working("coupling", **{**EXAMPLES["cam-safety"], "cam_angle_deg": angle})
    assert ("never trip; its flank angle must exceed 19.5°" in text) is not trips


def test_friction_that_no_angle_overcomes():
    # 30° + arctan 2 = 93.4°
    inputs = {**EXAMPLES["cam-safety"], "friction_angle_deg": 30, "key_friction": 1}
    assert "at any flank angle" in working("coupling", **inputs)


def test_cone():
    found = solved("cone")
    assert found["axial_force_n"] == approx(2598.9, abs=0.1)  # 2·120000·1.25·0.207912 / (160·0.15)
    assert found["pressure_mpa"] == approx(0.71051, abs=1e-5)  # 12500 / (π·35·160)
    assert found["max_torque_nm"] == approx(168.89, abs=0.01)  # π·35·25600·0.15·1 / 2.5
    assert found["releases"] is True
    assert "will wedge" in warnings("cone", cone_friction=0.3)  # arctan 0.3 = 16.7° > 12°


def test_with_no_torque_forces_are_for_the_greatest():
    found = solved("cone", torque_nm="")
    assert found["axial_force_n"] == approx(3657.8, abs=0.1)  # 1·π·35·160·0.207912
    assert "passes" not in found
    assert solved("cam-safety", torque_nm="")["spring_force_n"] == approx(3589.6, abs=0.1)  # 6300·0.569784


@pytest.mark.parametrize("example", EXAMPLES)
def test_the_verdict_turns_at_the_greatest_torque(example):
    greatest = solved(example)["max_torque_nm"]
    within = solved(example, torque_nm=round(greatest * 0.9999, 4))
    assert within["passes"] is (example != "locked-cams")  # strong enough, but it never trips
    over = {**EXAMPLES[example], "torque_nm": round(greatest * 1.001, 4)}
    assert results("coupling", **over)["passes"] is False
    assert "a margin of 0.999" in working("coupling", **over)


def test_a_stress_equal_to_the_allowable_passes():
    assert solved("oldham", torque_nm=187.2)["passes"] is True


@pytest.mark.parametrize(
    ("example", "field", "value"),
    [
        ("pin-bush", "shaft_mm", 140),
        ("pin-bush", "pin_circle_mm", 112),
        ("pin-bush", "pin_circle_mm", 64),
        ("pin-bush", "pins", 12),  # 100·sin 15° = 25.9 < 28
        ("pin-bush", "bush_hole_mm", 14),
        ("spider", "teeth", 5),
        ("spider", "length_mm", 22),
        ("oldham", "disc_bore_mm", 100),
        ("oldham", "length_mm", 20),
        ("oldham", "lug_radius_mm", 50),
        ("oldham", "lug_radius_mm", 20),
        ("cam-safety", "cam_inner_mm", 70),
        ("cam-safety", "cam_inner_mm", 29),
        ("cam-safety", "cams", 16),  # 2·16·6 = 192 > 60π
        ("cone", "cone_mean_mm", 185),
        ("cone", "cone_mean_mm", 40),
    ],
)
def test_impossible_geometry_is_refused(example, field, value):
    assert refusal("coupling", **{**EXAMPLES[example], field: value}).field == field


def test_steeper_flanks_leave_room_for_fewer_cams():
    steep = {**EXAMPLES["cam-safety"], "cam_angle_deg": 60}  # each takes 2·6·√3 = 20.8 mm of 60π = 188.5
    assert results("coupling", **steep | {"cams": 9})["trips"]
    assert refusal("coupling", **steep | {"cams": 10}).field == "cams"


def test_contradictions_are_warned_of_with_their_size():
    assert "differ by 2 mm (20 %)" in warnings("cam-safety", cam_width_mm=12)
    assert "differ by 3 mm (5 %)" in warnings("cam-safety", cam_mean_mm=57)
    assert "differ by 5 mm" in warnings("oldham", lug_radius_mm=40)
    assert not warnings("cam-safety", cam_width_mm=10.3, cam_mean_mm=59.5)


def test_unusual_values_are_warned_of():
    assert "1.25…4" in warnings("spider", service_factor=5)
    assert "2…2.5" in warnings("spider", allowable_mpa=20)


def test_fields_of_other_kinds_are_ignored():
    assert solved("spider", pins="nonsense") == solved("spider")


def test_the_typed_function():
    found = spider(outer_mm=85, shaft_mm=28, teeth=6, height_mm=22, duty=Duty(torque_nm=70))
    assert (round(found.rating.max_torque.value, 1), found.rating.passes) == (Decimal("61.3"), False)
    with pytest.raises(kvalitet.InputError, match="height_mm"):
        spider(outer_mm=85, shaft_mm=28, teeth=6, height_mm=0)


def test_variants_cover_every_kind_and_both_verdicts():
    solutions = list(spread("coupling", 150))[len(EXAMPLES) :]
    assert len(solutions) == 150
    assert len(Counter((each.inputs["kind"], each.results["passes"]) for each in solutions)) == 10
    assert not any(each.warnings for each in solutions)


def test_recommended_ranges_ascend():
    assert all(0 < row["least"] < row["most"] for row in FACTORS.rows)
    assert all(0 < row["least_mpa"] < row["most_mpa"] for row in STRESSES.rows)
