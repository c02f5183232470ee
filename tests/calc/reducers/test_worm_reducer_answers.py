from math import atan, degrees, pi

from tests.calc.known import KnownAnswers
from tests.calc.reducers.by_hand import shafts

answers = KnownAnswers("worm-reducer")

PAIR = {"z1": 4, "z2": 46, "pitch_mm": 19.8, "worm_tip_mm": 91.3}


@answers.case(PAIR, power_kw=5.5, speed_rpm=1420)
def test_a_pair_with_its_motor():
    """By hand, by the course text's method; m = 6.3 mm and q = 12.5 are those of GOST 19672-74.

    The efficiencies, 0.9 for four starts and 0.99 a shaft, are the textbooks' usual ones, model-recalled.
    """
    worm, wheel = 12.5 * 6.3, 46 * 6.3
    return {
        "ratio": 46 / 4,
        "m′": 19.8 / pi,
        "module_mm": 6.3,
        "q′": 91.3 / 6.3 - 2,
        "q": 12.5,
        "text.matching:mismatch": 100 * (19.8 / pi - 6.3) / 6.3,
        "text.rounded:mismatch": 100 * (91.3 / 6.3 - 2 - 12.5) / 12.5,
        "table.comparison:3": 19.8 - pi * 6.3,
        "p": pi * 6.3,
        "centre_distance_mm": (worm + wheel) / 2,
        "lead_angle_deg": degrees(atan(4 * pi * 6.3 / (pi * worm))),
        "d1_mm": worm,
        "da1_mm": worm + 12.6,
        "df1_mm": worm - 15.12,
        "d2_mm": wheel,
        "da2_mm": wheel + 12.6,
        "df2_mm": wheel - 15.12,
        "wheel_max_mm": wheel + 12.6 + 37.8 / 6,
        "η_g": 0.9,
        "η_b": 0.99,
        **shafts(5.5, 1420, [11.5], 0.9, 0.99),
        "worm_speed_m_s": (2 * pi * 1420 / 60) * worm / 2000,
        "worm_bearings": "floating",
    }


@answers.case(PAIR, measured_distance_mm=180)
def test_a_shifted_wheel():
    """By hand, from aw = m·(q + z2 + 2x)/2."""
    unshifted = 6.3 * (12.5 + 46) / 2
    return {
        "shift": 180 / 6.3 - (12.5 + 46) / 2,
        "warning.differs:difference": 180 - unshifted,
        "warning.differs:share": 100 * (180 - unshifted) / unshifted,
        "fault.differs:difference": 180 - unshifted,
    }


@answers.case(PAIR, worm_tip_mm=91.18, wheel_tip_mm=302.63)
def test_measured_tips_beside_the_computed_ones():
    """By hand, from da1 = m·(q + 2) and da2 = m·(z2 + 2). The pitch comes first."""
    return {"table.comparison:3": [19.8 - pi * 6.3, 91.18 - 6.3 * 14.5, 302.63 - 6.3 * 48]}


@answers.case(PAIR, pitch_mm=20.5, worm_tip_mm=94.1)
def test_estimates_that_match_no_standard_value():
    """By hand: 6.53 mm and 12.94 go to m = 6.3 mm and q = 12.5, in the model-recalled series of GOST 19672-74."""
    off = [100 * (20.5 / pi - 6.3) / 6.3, 100 * (94.1 / 6.3 - 2 - 12.5) / 12.5]
    return {"module_mm": 6.3, "q": 12.5, "warning.unmatched:off": off, "consistent": False}
