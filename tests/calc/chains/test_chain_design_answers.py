"""Standard tolerances are those of ISO 286-1, table 1."""

from math import cbrt, sqrt
from statistics import NormalDist

from tests.calc.known import KnownAnswers

answers = KnownAnswers("chain-design")

COURSE = "A1 - 27\nA2 - 110\nA3 - 27\nA4 - 16\nA5 + 0,5\nA6 + 195\nA7 + 0,5\nA8 - 15,5"
LEVER = "A + 100\nB - 60 0/-0.12 0.5\nC - 25 ξ=2.5\nD - 7"


def unit(over, up_to):
    """The standard tolerance factor of ISO 286-1, µm."""
    mean = sqrt(over * up_to)
    return 0.45 * cbrt(mean) + 0.001 * mean


@answers.case(links=COURSE, closing="0.5 0/-0.1", adjusting_link="A2")
def test_the_course_example():
    """The course text on accuracy, section 6, prints IT5 and a sum of 0.077 mm. The rest is by hand.

    IT6 adds up to 13 + 22 + 13 + 11 + 6 + 29 + 6 + 11 µm. The middle must move from +38.5 to −50 µm, and the shift of
    88.5 µm is rounded to 89. A2 is 110h5, that is 0/−15 µm; IT5 of the other sizes is 9, 8, 4 and 20 µm.
    """
    units = 2 * unit(18, 30) + unit(80, 120) + 2 * unit(10, 18) + 2 * unit(1, 3) + unit(180, 250)
    intervals = (18, 30), (80, 120), (10, 18), (1, 3)
    return {
        "nominal_mm": 0.5,
        "[A_0min]": 0.4,
        "required_tolerance_mm": 0.1,
        "D_m": sqrt(180 * 250),
        "i": unit(180, 250),
        "units": 100 / units,
        "T_Σ": 0.111,
        "grade": 5,
        "tolerance_sum_mm": 0.077,
        "unadjusted_min_mm": 0.5,
        "unadjusted_max_mm": 0.577,
        "[Ec_0]": -0.05,
        "Ec_0": 0.0385,
        "Δ": 0.0885,
        "shift_mm": 0.089,
        **dict.fromkeys(("adjusting_upper_mm", "Es′"), 0.089),
        **dict.fromkeys(("adjusting_lower_mm", "Ei′"), 0.089 - 0.015),
        "T_0": 0.077,
        "Es_0": [0.077, 0.077 - 0.089],
        "Ei_0": [0, -0.089],
        "closing_min_mm": 0.5 - 0.089,
        "closing_max_mm": 0.577 - 0.089,
        "table.units:3": [sqrt(over * up_to) for over, up_to in intervals],
        "table.units:4": [unit(*interval) for interval in intervals],
        "table.found:6": [110 + 0.089, 0.5 + 0.004, 195 + 0.02],
        "table.found:7": [27 - 0.009, 110 + 0.089 - 0.015, 16 - 0.008, 15.5 - 0.008],
        "table.found:9": [100 * tolerance / 77 for tolerance in (9, 15, 8, 4, 20)],
        "say.share.worst-case:share": 100 * 20 / 77,
    }


@answers.case(links=COURSE, closing="0.5 0/-0.1", adjusting_link="A2", method="probabilistic")
def test_the_course_example_at_three_sigma():
    """By hand: a is about 23, nearest to IT8, which gives 110 µm; IT7 has 21, 35, 18, 10 and 46 µm.

    The middle must move from +89.5 to −50 µm, and the shift of 139.5 µm is rounded to 140.
    """
    tolerances = 21, 35, 21, 18, 10, 46, 10, 18
    squares = sum(tolerance**2 for tolerance in tolerances)
    middle, half = 0.5 + sum(tolerances) / 2000 - 0.14, sqrt(squares) / 2000
    return {
        "grade": 7,
        "shift_mm": 0.14,
        **dict.fromkeys(("closing_min_mm", "A_0min"), middle - half),
        **dict.fromkeys(("closing_max_mm", "A_0max"), middle + half),
        "table.found:6": [-0.021 / 2, 0.14 - 0.035 / 2, ...],
        "table.found:9": [100 * tolerance**2 / squares for tolerance in (21, 35, 18, 10, 46)],
        "say.share.probabilistic:share": 100 * 46**2 / squares,
    }


@answers.case(links="A1 + 100\nA2 - 60\nA3 - 39", closing="1 ±0.2")
def test_the_largest_link_adjusts():
    """By hand: a is about 72, nearest to the 64 of IT10, whose tolerances are 140, 120 and 100 µm."""
    return {
        "units": 400 / (unit(80, 120) + unit(50, 80) + unit(30, 50)),
        "[A_0max]": 1.2,
        "grade": 10,
        "tolerance_sum_mm": 0.36,
        "adjusting_upper_mm": 0.14 - 0.18,
        "adjusting_lower_mm": -0.18,
    }


@answers.case(links="A + 100\nB - 60 0/-0.12\nC - 32\nD - 7", closing="1.2..1.7", allocation="equal")
def test_equal_tolerances_beside_a_bought_part():
    """By hand: three links share what B leaves, rounded down to a micrometre. The middle moves from 0.249 to 0.45."""
    return {
        "T_m": (500 - 120) / 3,
        "link_tolerance_mm": 0.126,
        "tolerance_sum_mm": 3 * 0.126 + 0.12,
        "[Ec_0]": 1.45 - 1,
        "shift_mm": 0.45 - 0.249,
        "closing_min_mm": 1.201,
        "closing_max_mm": 1.699,
        "table.found:5": 100 + 0.126 + 0.201,
        "table.found:6": [100 + 0.201, 60 - 0.12, 32 - 0.126, 7 - 0.126],
        "table.found:8": [100 * 126 / 498, 100 * 120 / 498],
    }


@answers.case(links=LEVER, closing="0.3..0.9", adjusting_link="C")
def test_one_grade_with_transfer_ratios():
    """By hand: a is about 85, nearest to IT11, where 220 + 2.5·130 + 90 µm are too many; IT10 has 140, 84 and 58."""
    stack = 0.14 + 0.5 * 0.12 + 2.5 * 0.084 + 0.058
    return {
        "nominal_mm": 100 - 0.5 * 60 - 2.5 * 25 - 7,
        "units": (600 - 0.5 * 120) / (unit(80, 120) + 2.5 * unit(18, 30) + unit(6, 10)),
        "T_Σ": 0.22 + 0.5 * 0.12 + 2.5 * 0.13 + 0.09,
        "tolerance_sum_mm": stack,
        "Δ": (0.6 - 0.5 - stack / 2) / -2.5,
        "shift_mm": 0.054,
        "closing_min_mm": 0.5 - 2.5 * 0.054,
        "table.found:9": [100 * part / stack for part in (0.14, 0.5 * 0.12, 2.5 * 0.084, 0.058)],
    }


@answers.case(links=LEVER, closing="0.3..0.9", allocation="equal", method="probabilistic", risk_pct=1)
def test_equal_tolerances_at_a_risk():
    """By hand, from T = t·√Σ(ξT/3)² solved for the tolerance that three links share, which rounds down to 242 µm."""
    factor = NormalDist().inv_cdf(1 - 0.01 / 2)
    squares = 1 + 2.5**2 + 1
    stack = factor * sqrt(squares * 0.242**2 + (0.5 * 0.12) ** 2) / 3
    middle = (0.242 * (1 + 2.5 + 1) + 0.5 * 0.12) / 2
    closed = 0.6  # the middle of the limits
    return {
        "risk_factor": factor,
        "risk_pct": 1,
        "T_m": sqrt(((3 * 600 / factor) ** 2 - (0.5 * 120) ** 2) / squares),
        "tolerance_sum_mm": stack,
        "unadjusted_min_mm": 0.5 + middle - stack / 2,
        "unadjusted_max_mm": 0.5 + middle + stack / 2,
        "closing_min_mm": closed - stack / 2,
        "closing_max_mm": closed + stack / 2,
        "table.found:5": [0.242 / 2 + closed - (0.5 + middle), -0.242 / 2],
        "table.found:8": [100 * (factor * part / 3 / stack) ** 2 for part in (0.242, 0.5 * 0.12, 2.5 * 0.242)],
        "T_0": [stack, 2 * middle],
    }
