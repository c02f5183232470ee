import math

from tests.calc.known import KnownAnswers

answers = KnownAnswers("position")

# The axis lies 0.12 and 0.16 off, so 0.2 mm from its place: on a zone of Ø0.4.
CHECK = {"task": "check", "min_mm": 10, "max_mm": 10.22, "tolerance_mm": 0.3, "dx_mm": 0.12, "dy_mm": -0.16}


@answers.case(joint="screw", fastener_mm=12, clearance_use=0.8, circle_mm=130)
def test_screws_on_a_bolt_circle():
    """By hand, by GOST 14140-81: T = K·S/2, in ISO 273's medium hole of 13.5 mm. The series has 0.6."""
    return {
        "hole_mm": 13.5,
        "clearance_mm": 1.5,
        "tolerance_mm": 0.8 * 1.5 / 2,
        "standard_tolerance_mm": 0.6,
        "T_R": 0.3,
        "virtual_mm": 13.5 - 0.6,
        "pair_spacing_mm": 0.6,
        "spacing_mm": 0.7 * 0.6,
        "coordinate_mm": 0.35 * 0.6,
        "angle_min": 3438 * 0.7 * 0.6 / 65,
    }


@answers.case(joint="bolt", fastener_mm=12, hole_series=3, clearance_use=0.6)
def test_bolts_round_down_to_the_series():
    """By hand: T = K·S in ISO 273's coarse hole of 14.5 mm. GOST 14140-81's series has 1.2 and then 1.6."""
    return {"hole_mm": 14.5, "tolerance_mm": 0.6 * 2.5, "standard_tolerance_mm": 1.2, "virtual_mm": 14.5 - 1.2}


@answers.case(joint="screw", fastener_mm=6, hole_mm=6.014)
def test_a_tolerance_below_the_series_stays_as_it_is():
    """By hand: half the clearance is 0.007 mm, and the series starts at 0.01."""
    return {"tolerance_mm": 0.007, "virtual_mm": 6.007, "spacing_mm": 0.7 * 0.007}


@answers.case(CHECK, modifier="mmc", actual_mm=10.05)
def test_a_hole_at_maximum_material():
    """By hand, by ISO 2692: the bonus is counted from the smallest hole, and opening it to 10.1 earns the rest."""
    found = {"deviation_mm": 0.4, "bonus_mm": 0.05, "allowed_mm": 0.35, "virtual_mm": 9.7, "rework_mm": 10.1}
    return found | {"size_passes": True, "position_passes": False}


@answers.case(CHECK, feature="shaft", modifier="mmc", actual_mm=10.19)
def test_a_shaft_at_maximum_material():
    """By hand, by ISO 2692: the bonus is counted from the largest shaft."""
    return {"bonus_mm": 0.03, "allowed_mm": 0.33, "virtual_mm": 10.52, "rework_mm": 10.22 - 0.4 + 0.3}


@answers.case(CHECK, modifier="lmc", actual_mm=10.05)
def test_a_hole_at_least_material():
    """By hand, by ISO 2692: the bonus is counted from the largest hole."""
    return {"bonus_mm": 0.17, "allowed_mm": 0.47, "virtual_mm": 10.52, "passes": True}


@answers.case(CHECK, feature="shaft", modifier="lmc", actual_mm=10.3)
def test_the_bonus_stops_at_the_size_tolerance():
    """By hand: the shaft is 0.3 over its least size, of which only 0.22 is allowed."""
    return {"bonus_mm": 0.22, "allowed_mm": 0.52, "virtual_mm": 9.7, "size_passes": False}


@answers.case(CHECK, modifier="mmc", actual_mm=9.96)
def test_the_bonus_is_never_negative():
    """By hand: an undersized hole earns nothing."""
    return {"bonus_mm": 0, "allowed_mm": 0.3}


@answers.case(task="check", designation="10 H12", tolerance_mm=0.3, actual_mm=10.08, dx_mm=0.08, dy_mm=-0.1)
def test_a_designated_hole_with_no_modifier():
    """By hand. ISO 286-1 gives IT12 as 0.15 mm, over 6 up to 10 mm."""
    return {"deviation_mm": 2 * math.hypot(0.08, 0.1), "bonus_mm": 0, "D_max": 10.15, "passes": True}


@answers.case(task="check", designation="hole 6 +0.07/+0.02", tolerance_mm=0.3, actual_mm=6.04, dx_mm=0.08, dy_mm=0.1)
def test_the_limits_of_a_hole_from_its_deviations():
    """By hand, from the deviations as typed."""
    return {"D_min": 6 + 0.02, "D_max": 6 + 0.07, "size_passes": True}


@answers.case(task="check", designation="pin 6 -0.02/-0.07", tolerance_mm=0.3, actual_mm=5.99, dx_mm=0.08, dy_mm=0.1)
def test_the_limits_of_a_pin_from_its_deviations():
    """By hand, from the deviations as typed."""
    return {"d_min": 6 - 0.07, "d_max": 6 - 0.02, "size_passes": False}
