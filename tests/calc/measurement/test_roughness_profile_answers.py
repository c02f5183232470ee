import math
import statistics

from tests.calc.known import KnownAnswers

answers = KnownAnswers("roughness-profile")

# Six valleys and six peaks in turn, each of one ordinate, but for the second peak.
HEIGHTS = [-1, 3, -2, 1.5, 2.5, -3, 1, -1.5, 4, -2.5, 2, -4, 1.2]


def averages(ys):
    return {
        "ra_um": statistics.mean(map(abs, ys)),
        "rq_um": math.sqrt(statistics.mean(y * y for y in ys)),
        "rmax_um": max(ys) - min(ys),
    }


@answers.case(ordinates=HEIGHTS, mean_line="given", step_mm=8, horizontal_gain=40, level_pct=30, ra_limit_um=2.5)
def test_a_profile_on_its_mean_line():
    """By hand. The standard values and the sampling length are GB/T 1031's; the class is model-recalled.

    The profile first rises through zero a quarter into its first step, and last 4/5.2 into its twelfth. The level
    lies at 4 − 0.3·8 = 1.6 µm.
    """
    return averages(HEIGHTS) | {
        "rz_um": (4 + 3 + 2.5 + 2 + 1.2) / 5 + (4 + 3 + 2.5 + 2 + 1.5) / 5,
        "ra_um": 29.2 / 13,
        "Δx": 0.2,
        "length_mm": 12 * 0.2,
        "sm_mm": (11 + 4 / 5.2 - 0.25) * 0.2 / 5,
        "tp_pct": 100 * 4 / 13,
        "ra_standard_um": 3.2,
        "rz_standard_um": 6.3,
        "base_length_mm": 2.5,
        "roughness_class": 6,
        "passes": True,
    }


@answers.case(ordinates=[y + 20 + 0.7 * n for n, y in enumerate(HEIGHTS)])
def test_a_tilted_profile():
    """The heights are taken from the standard library's line of regression."""
    slope, intercept = statistics.linear_regression(range(13), HEIGHTS)
    return averages([y - intercept - slope * n for n, y in enumerate(HEIGHTS)])


@answers.case(ordinates=[y + 20 for y in HEIGHTS], mean_line="average", vertical_gain=5000)
def test_a_chart_about_its_average():
    """By hand: a millimetre of the chart is 0.2 µm."""
    return averages([0.2 * (y - statistics.mean(HEIGHTS)) for y in HEIGHTS])


@answers.case(peaks="42 45 40 44 43", valleys="12 10 14 11 13", vertical_gain=4000, rz_limit_um=6.3)
def test_ten_points():
    """By hand: a millimetre of the chart is 0.25 µm. GB/T 1031 has Rz 12.5, and 0.8 mm for Rz up to 10 µm."""
    found = {"rz_um": (214 - 60) / 5 / 4, "rmax_um": (45 - 10) / 4, "passes": False}
    return found | {"rz_standard_um": 12.5, "base_length_mm": 0.8, "roughness_class": 6}
