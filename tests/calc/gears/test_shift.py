import pytest

from tests.support import results

PAIR = {"designation": "8-B", "module_mm": 3, "z1": 12, "z2": 24, "width_mm": 40}


def test_the_shifted_pair_of_the_khk_handbook():
    found = results("gear", **PAIR, x1=0.6, x2=0.36)
    names = ("working_angle_deg", "centre_distance_mm", "pinion_tip_mm", "wheel_tip_mm", "pinion_root_mm")
    assert [found[name] for name in names] == pytest.approx([26.0886, 56.4999, 44.840, 79.400, 32.1], abs=1e-3)
    assert found["pinion_undercut"] is False


def test_opposite_shifts_keep_the_centre_distance():
    found = results("gear", **PAIR, x1=0.3, x2=-0.3)
    assert (found["centre_distance_mm"], found["working_angle_deg"]) == pytest.approx((54, 20))


def test_the_constant_chord_by_hand():
    # 3 · (1.38705 + 0.6 · sin 40°)
    assert results("gear", **PAIR, x1=0.6)["pinion_constant_chord_mm"] == pytest.approx(5.318, abs=1e-3)


def test_twelve_teeth_with_no_shift_are_undercut():
    assert results("gear", **PAIR)["pinion_undercut"] is True
