import pytest

import kvalitet
from kvalitet.core.text import plain
from tests.support import refusal, results, working

PLAIN = {"designation": "308", "radial_load_n": 4100, "speed_rpm": 1000, "safety_factor": 1}  # C/P = 10


def check(inputs, **expected):
    found = results("bearing-life", **{"safety_factor": 1} | inputs)
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=5e-4)


def test_a_textbook_example():
    # 3949·1.3 = 5133.7; the book rounds the load down and prints 19 326 h.
    inputs = {"designation": "210", "radial_load_n": 3949, "speed_rpm": 193, "safety_factor": 1.3, "a23": 0.7}
    check(inputs, equivalent_load_n=5133.7, life_h=19326)


def test_each_factor():
    check(PLAIN, equivalent_load_n=4100, life_mrev=1000, life_h=16666.7)
    check(PLAIN | {"rotating_ring": "outer"}, equivalent_load_n=4920, life_mrev=1000 / 1.728)
    check(PLAIN | {"reliability_pct": "99"}, life_mrev=250)
    check(PLAIN | {"temperature_c": 100}, equivalent_load_n=4100)
    check(PLAIN | {"temperature_c": 150}, equivalent_load_n=4510)
    check(PLAIN | {"temperature_c": 185}, temperature_factor=1.19)  # 1.15 + 0.1·10/25
    check(PLAIN | {"temperature_c": 250}, temperature_factor=1.4)


def test_rollers_take_the_power_ten_thirds():
    check({"kind": "roller", "c_n": 56000, "radial_load_n": 7000}, life_mrev=1024)  # 8^(10/3) = 2^10
    check({"kind": "ball", "c_n": 56000, "radial_load_n": 7000}, life_mrev=512)


def test_interpolation_in_the_classic_table():
    # 1568/22400 = 0.07, midway between 0.056 and 0.084. P = 0.56·3000 + 1.63·1568.
    check(PLAIN | {"radial_load_n": 3000, "axial_load_n": 1568}, e=0.27, X=0.56, Y=1.63, equivalent_load_n=4235.84)


def test_the_2013_table_when_f0_is_given():
    # 13·1568/22400 = 0.91, which is 0.6481 of the way from 0.689 to 1.03.
    check(PLAIN | {"axial_load_n": 1568, "f0": 13}, e=0.27296, Y=1.6063)


def test_an_axial_load_counts_only_above_e():
    # 1254.4/22400 = 0.056, so e = 0.26, reached at Fr = 4824.6. With V = 1.2 it is reached at 4020.5.
    check(PLAIN | {"radial_load_n": 4825, "axial_load_n": 1254.4}, X=1, Y=0)
    check(PLAIN | {"radial_load_n": 4824, "axial_load_n": 1254.4}, X=0.56, Y=1.71)
    check(PLAIN | {"axial_load_n": 1254.4, "rotating_ring": "outer"}, X=1, Y=0)
    check(PLAIN | {"radial_load_n": 0, "axial_load_n": 1254.4}, equivalent_load_n=1.71 * 1254.4)


def test_both_ends_of_the_table():
    small = PLAIN | {"radial_load_n": 100, "axial_load_n": 100}
    check(small, e=0.19, Y=2.3)
    assert "below the table's first row" in working("bearing-life", **small)
    check(PLAIN | {"axial_load_n": 12544}, e=0.44, Y=1)  # 0.56·22400
    assert "at most 12\u00a0544 N" in refusal("bearing-life", **PLAIN | {"axial_load_n": 12545}).text("en")


def test_angular_contact_bearings():
    # 26°: e = 0.68; P = 0.41·4100 + 0.87·4000.
    check(PLAIN | {"designation": "46308", "axial_load_n": 4000}, e=0.68, equivalent_load_n=5161)
    # 12°: 3608/32800 = 0.11; P = 0.45·4100 + 1.22·3608.
    check(PLAIN | {"designation": "36308", "axial_load_n": 3608}, e=0.45, equivalent_load_n=6246.76)
    # An unlisted 66000 has 36° by its design digit.
    check(PLAIN | {"designation": "66408", "c_n": 72200, "axial_load_n": 5000}, e=0.95, X=0.37, Y=0.66)


def test_a_double_row_ball_bearing_counts_both_rows():
    # 2·580/20000 = 0.058 at 15°: e = 0.43, and below it Y = 1.46.
    inputs = {"kind": "ball", "c_n": 30000, "c0_n": 20000, "contact_angle_deg": 15, "rows": 2}
    check(inputs | {"radial_load_n": 2000, "axial_load_n": 580}, e=0.43, X=1, Y=1.46)


def test_tapered_and_spherical_rollers():
    # 7210A: tan α = 0.28. P = 0.4·6000 + (0.4/0.28)·3500 = 7400; (70400/7400)^(10/3) = 1824.5.
    check({"designation": "7210A", "radial_load_n": 6000, "axial_load_n": 3500}, e=0.42, life_mrev=1824.5)
    # Type 3 has two rows. cot 10° = 5.6713; e = 0.2645.
    spherical = {"designation": "3612", "c_n": 196000, "contact_angle_deg": 10, "radial_load_n": 10000}
    check(spherical | {"axial_load_n": 2000}, X=1, Y=2.5521)
    check(spherical | {"axial_load_n": 3000}, X=0.67, Y=3.7998)


def test_thrust_bearings():
    check({"designation": "8210", "c_n": 43000, "axial_load_n": 4300, "rotating_ring": "outer"}, life_mrev=1000)
    ball = {"kind": "thrust-ball", "c_n": 50000, "contact_angle_deg": 60, "radial_load_n": 1000}
    check(ball | {"axial_load_n": 3000}, equivalent_load_n=3920)  # 0.92·1000 + 3000
    check(ball | {"axial_load_n": 2000, "rows": 2}, equivalent_load_n=2980)  # 1.9·1000 + 0.54·2000
    assert refusal("bearing-life", **ball, axial_load_n=2000).field == "radial_load_n"
    # tan 60°·1000 + 3000.
    check(ball | {"kind": "thrust-roller", "axial_load_n": 3000}, e=2.598, equivalent_load_n=4732.05)


def test_with_no_speed_the_life_is_in_revolutions_and_the_speed_is_asked_for():
    check(PLAIN | {"speed_rpm": ""}, life_mrev=1000)
    assert results("bearing-life", **PLAIN | {"speed_rpm": ""})["life_h"] is None
    assert "Enter the speed" in working("bearing-life", **PLAIN | {"speed_rpm": ""})


def test_a_required_life_is_checked():
    # 60 000 h at 1000 rpm are 3600 million revolutions; 4100·∛3600 = 62 837.
    check(PLAIN | {"required_life_h": 60000}, passes=False, required_c_n=62837)
    assert results("bearing-life", **PLAIN, required_life_h=16000)["passes"] is True


def test_the_bearings_of_a_bore_that_reach_a_life():
    # Balls need C ≥ 62 837, which leaves the 408; rollers need 4100·3600^0.3 = 47 830.
    wanted = {"bore_mm": 40, "required_life_h": 60000, "radial_load_n": 4100, "speed_rpm": 1000, "safety_factor": 1}
    assert results("bearing-life", **wanted)["suitable"] == ("7208A", "7308A", "408")
    assert results("bearing-life", **wanted | {"radial_load_n": 41000})["suitable"] == ()
    assert "nearest is 40" in refusal("bearing-life", **wanted | {"bore_mm": 41}).text("en")
    assert refusal("bearing-life", **wanted, reliability_pct=93).field == "reliability_pct"


def test_a_load_over_half_the_rating_fails():
    assert [results("bearing-life", **PLAIN | {"radial_load_n": load})["load_passes"] for load in (20500, 20501)] == [
        True,
        False,
    ]
    assert not kvalitet.solve("bearing-life", PLAIN | {"radial_load_n": 20500}).warnings
    assert "half" in plain(kvalitet.solve("bearing-life", PLAIN | {"radial_load_n": 20501}).warnings[0], "en")


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"speed_rpm": 0}, "speed_rpm"),
        ({"speed_rpm": "", "required_life_h": 5000}, "speed_rpm"),
        ({"radial_load_n": 0}, "radial_load_n"),
        ({"radial_load_n": -1}, "radial_load_n"),
        ({"temperature_c": 251}, "temperature_c"),
        ({"reliability_pct": 93}, "reliability_pct"),
        ({"designation": ""}, "designation"),
        ({"designation": "", "c_n": 1000}, "kind"),
        ({"designation": "", "kind": "ball"}, "c_n"),
        ({"kind": "roller"}, "kind"),
        ({"designation": "8210", "rows": 2}, "c_n"),
        ({"bore_mm": 40}, "required_life_h"),
        ({"contact_angle_deg": 22, "axial_load_n": 100}, "contact_angle_deg"),
        ({"designation": "32710"}, "c_n"),
        ({"designation": "2210", "c_n": 45700, "axial_load_n": 100}, "axial_load_n"),
        ({"designation": "1710", "c_n": 22900, "axial_load_n": 100}, "contact_angle_deg"),
        ({"designation": "7510", "c_n": 62000, "axial_load_n": 100}, "contact_angle_deg"),
        ({"designation": "7000710", "c_n": 16300, "axial_load_n": 100}, "c0_n"),
        ({"designation": "8210", "c_n": 43000}, "radial_load_n"),
    ],
)
def test_refusals_name_the_field_to_change(change, field):
    assert refusal("bearing-life", **PLAIN | change).field == field
