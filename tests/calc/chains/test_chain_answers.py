from itertools import product
from math import sqrt
from statistics import NormalDist

from tests.calc.known import KnownAnswers

answers = KnownAnswers("chain")
PHI = NormalDist().cdf

COURSE = "A1 - 27 h7\nA2 - 110 h7\nA3 - 27 h7\nA4 - 16 h7\nA5 + 0,5 H8\nA6 + 195 H8\nA7 + 0,5 H8\nA8 - 15,5 h7"
LEVER = "A + 40 +0.3/+0.1\nB - 12 -0.05/-0.2\nC - 20 +0.04/-0.12 0.6\nD + 3 +0.07/-0.02 2.5"
# The signed ratio, the size, and the upper and lower deviations of each.
LEVER_LINKS = ((1, 40, 0.3, 0.1), (-1, 12, -0.05, -0.2), (-0.6, 20, 0.04, -0.12), (2.5, 3, 0.07, -0.02))
NOMINAL = 40 - 12 - 0.6 * 20 + 2.5 * 3
MIDDLE = 0.2 + 0.125 + 0.6 * 0.04 + 2.5 * 0.025
WORST = 0.2 + 0.15 + 0.6 * 0.16 + 2.5 * 0.09


@answers.case(links=COURSE)
def test_the_course_example():
    """The course text on accuracy, section 6, prints 0.5 +0.213/0."""
    return {"nominal_mm": 0.5, "upper_mm": 0.213, "lower_mm": 0, "tolerance_mm": 0.213, "max_mm": 0.713, "min_mm": 0.5}


@answers.case(links=COURSE)
def test_the_table_of_links_with_classes():
    """By hand. ISO 286-1, table 1: IT7 is 21, 35 and 18 µm at 27, 110 and 16 mm; IT8 is 14 and 72 µm at 0.5 and 195."""
    return {
        "table.links:6": [0.5 + 0.014, 195 + 0.072],
        "table.links:7": [27 - 0.021, 110 - 0.035, 16 - 0.018, 15.5 - 0.018],
        "table.links:9": [100 * tolerance / 213 for tolerance in (21, 35, 18, 14, 72)],
        "say.share.worst-case:share": 100 * 72 / 213,
    }


@answers.case(links="A1 + 100 h11\nA2 - 30 ±0.1\nA3 - 45 +0.2/0")
def test_a_stepped_shaft():
    """By hand; IT11 over 80 up to 120 mm is 0.22 mm in ISO 286-1, table 1."""
    return {"min_mm": 99.78 - 30.1 - 45.2, "max_mm": 100 - 29.9 - 45}


@answers.case(links=LEVER, closing="23.8..24.05")
def test_the_worst_case_and_its_rejects():
    """The limits by trying every combination; the rejects by hand, with σ = T/6 for each link."""
    ends = ((ratio * (size + upper), ratio * (size + lower)) for ratio, size, upper, lower in LEVER_LINKS)
    sizes = [sum(choice) for choice in product(*ends)]
    mean, sigma = NOMINAL + MIDDLE, sqrt(0.2**2 + 0.15**2 + (0.6 * 0.16) ** 2 + (2.5 * 0.09) ** 2) / 6
    below, above = 100 * PHI((23.8 - mean) / sigma), 100 * (1 - PHI((24.05 - mean) / sigma))
    return {
        "nominal_mm": NOMINAL,
        "upper_mm": max(sizes) - NOMINAL,
        "lower_mm": min(sizes) - NOMINAL,
        "tolerance_mm": max(sizes) - min(sizes),
        "middle_mm": MIDDLE,
        **dict.fromkeys(("max_mm", "A_0max"), max(sizes)),
        **dict.fromkeys(("min_mm", "A_0min"), min(sizes)),
        "A_0c": mean,
        "sigma_mm": sigma,
        "P_1": below,
        "P_2": above,
        "reject_pct": below + above,
        "passes": False,
        "table.links:1": [1, -1],
        "table.links:5": [size + upper for _, size, upper, _ in LEVER_LINKS],
        "table.links:6": [size + lower for _, size, _, lower in LEVER_LINKS],
        "table.links:7": [0.2 - 0.05, 0.04 + 0.12, 0.07 + 0.02],  # A's 0.2 is also a typed number
        "table.links:8": [100 * part / WORST for part in (0.2, 0.15, 0.6 * 0.16, 2.5 * 0.09)],
        "say.share.worst-case:share": 100 * 2.5 * 0.09 / WORST,
    }


@answers.case(links=LEVER + " uniform", method="probabilistic", risk_pct=4, distribution="triangular")
def test_the_probabilistic_method_with_two_laws():
    """By hand: T = t·√Σ(ξλT)² about the middle, with λ² = 1/6 for a triangular law and 1/3 for a uniform one."""
    factor = NormalDist().inv_cdf(1 - 0.04 / 2)
    squares = 0.2**2 / 6, 0.15**2 / 6, (0.6 * 0.16) ** 2 / 6, (2.5 * 0.09) ** 2 / 3
    tolerance = factor * sqrt(sum(squares))
    return {
        "risk_factor": factor,
        "risk_pct": 4,
        "tolerance_mm": tolerance,
        "upper_mm": MIDDLE + tolerance / 2,
        "lower_mm": MIDDLE - tolerance / 2,
        "max_mm": NOMINAL + MIDDLE + tolerance / 2,
        "min_mm": NOMINAL + MIDDLE - tolerance / 2,
        "T_0": WORST,
        "table.links:5": [(-0.05 - 0.2) / 2, (0.07 - 0.02) / 2],  # the middles of A and C are also typed numbers
        "table.links:8": [100 * square / sum(squares) for square in squares],
        "say.share.probabilistic:share": 100 * squares[3] / sum(squares),
        "conclusion.probabilistic:callout": [round(MIDDLE + tolerance / 2, 4), round(MIDDLE - tolerance / 2, 4)],
    }


@answers.case(links="A + 10 +5/-1\nB - 4 ±4", method="probabilistic", closing="≥ 5.5")
def test_one_limit_at_three_sigma():
    """By hand: the mean is 8 and σ is √(6² + 8²)/6, so the limit lies 1.5σ below the mean."""
    return {"risk_pct": 200 * PHI(-3), "max_mm": 8 + 5, "min_mm": 8 - 5, "reject_pct": 100 * PHI(-1.5)}


@answers.case(links="A + 40 +0.3/+0.1\nB - 12 -0.05/-0.2", closing="28 +0.57/+0.13")
def test_required_limits_from_a_size_with_deviations():
    """By hand: the closing link runs from 28.15 to 28.5, inside them."""
    return {"[A_0min]": 28 + 0.13, "[A_0max]": 28 + 0.57, "passes": True}


@answers.case(links="Part\tDir\tNominal\tMax\tMin\nHousing\t+\t50\t50.23\t49.91\nShaft\t-\t49\t49.06\t48.87")
def test_the_deviations_of_links_given_by_their_limits():
    """By hand: each limit less the nominal size."""
    return {"table.links:3": [50.23 - 50, 49.06 - 49], "table.links:4": [49.91 - 50, 48.87 - 49]}


@answers.case(links='A + 2.5" +0.007/-0.002\nB - 1.125 +0.003/-0.006 in')
def test_links_in_inches():
    """By hand, at 25.4 mm to the inch."""
    return {
        "table.links:2": [2.5 * 25.4, 1.125 * 25.4],
        "table.links:3": [0.007 * 25.4, 0.003 * 25.4],
        "table.links:4": [-0.002 * 25.4, -0.006 * 25.4],
    }
