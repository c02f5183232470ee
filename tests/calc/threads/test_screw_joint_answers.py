"""By the course text's laboratory work 1: a hole has 2P of spare thread and 5P more of drilling.

A fastener up to 125 mm long is threaded for 2d + 6 mm (ISO 888).
"""

from tests.calc.known import KnownAnswers
from tests.support import working

answers = KnownAnswers("screw-joint")


@answers.case(designation="M10", thickness_mm=10, material="cast-iron")
def test_the_course_example():
    """The course text prints 25, 15, 18 and, rounded to 25, 25.5 mm. Cast iron takes 1.35d to 1.5d."""
    return {
        "needed_length_mm": 23.5,
        "length_mm": 25,
        "engagement_mm": 15,
        "thread_depth_mm": 18,
        "drill_depth_mm": 25.5,
        "l_1min": 13.5,
        "thread_length_mm": 25,
    }


@answers.case(designation="M12", thickness_mm=23, washer_mm=2.5, material="bronze")
def test_a_screw_with_a_washer_and_a_plain_shank():
    """By hand: bronze takes 1.2d to 1.3d, and 39.9 mm goes up to 40."""
    engagement = 40 - 25.5
    return {
        "major_mm": 12,
        "pitch_mm": 1.75,
        "δ_Σ": 23 + 2.5,
        "l_1min": 1.2 * 12,
        "l_1max": 1.3 * 12,
        "needed_length_mm": 25.5 + 14.4,
        "length_mm": 40,
        "engagement_mm": engagement,
        "l_2": 2 * 1.75,
        "l_3": 5 * 1.75,
        "thread_depth_mm": engagement + 3.5,
        "drill_depth_mm": engagement + 3.5 + 8.75,
        "thread_length_mm": 2 * 12 + 6,
        "l − l_0": 40 - 30,
    }


@answers.case(fastener="bolt", designation="M12", thickness_mm=30, washer_mm=2.5, protrusion_pitches=3)
def test_a_bolt():
    """By hand: a normal nut is 0.8d high, and 47.35 mm goes up to 50."""
    return {
        "nut_height_mm": 0.8 * 12,
        "engagement_mm": 0.8 * 12,
        "a_min": 3 * 1.75,
        "needed_length_mm": 32.5 + 9.6 + 5.25,
        "length_mm": 50,
        "protrusion_mm": 50 - 32.5 - 9.6,
    }


@answers.case(fastener="stud", designation="M20", thickness_mm=33, material="cast-iron", nut="high")
def test_a_stud():
    """By hand: it goes 1.25d into cast iron, a high nut is 1.2d, and 62 mm goes up to 65."""
    return {
        "engagement_mm": 1.25 * 20,
        "thread_depth_mm": 25 + 2 * 2.5,
        "drill_depth_mm": 25 + 7 * 2.5,
        "needed_length_mm": 33 + 1.2 * 20 + 2 * 2.5,
        "length_mm": 65,
        "protrusion_mm": 65 - 33 - 24,
        "thread_length_mm": 2 * 20 + 6,
    }


@answers.case(designation="M6", thickness_mm=9, material="bronze")
def test_how_much_too_deep_a_screw_goes():
    """By hand: bronze takes 1.2d to 1.3d, and 16.2 mm goes up to 20."""
    return {"length_mm": 20, "note.deep:excess": 20 - 9 - 1.3 * 6}


@answers.case(
    fastener="bolt", designation="M12", thickness_mm=41, washer_mm=2.5, nut="extra-high", protrusion_pitches=9
)
def test_the_least_thread_over_a_washer():
    """By hand: 43.5 + 1.5 · 12 + 9 · 1.75 mm goes up to 80, and the usual 30 mm of thread do not reach the washer."""
    return {"length_mm": 80, "warning.short_thread:least": 80 - 41 - 2.5}


def test_a_screw_that_goes_in_too_deep():
    """By hand: 13 + 8 mm goes up to 25, so 12 mm are engaged where steel needs 10 at most."""
    assert "engagement 2 mm past" in working("screw-joint", designation="M10", thickness_mm=13)


def test_the_thread_that_a_long_nut_needs():
    """By hand: 41 + 18 + 10 · 1.75 mm goes up to 80, and all that the parts leave of it must be threaded."""
    inputs = {"fastener": "bolt", "designation": "M12", "thickness_mm": 41, "nut": "extra-high"}
    assert "longer than 39 mm" in working("screw-joint", **inputs, protrusion_pitches=10)
