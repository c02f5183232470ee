import math
import statistics

from tests.calc.known import KnownAnswers

answers = KnownAnswers("repeated-measurements")

ANNEX = [15.61, 20.71, 21.68, 22.28, 23.22, 24.14, 24.59, 26.18, 26.23, 27.59, 27.88, 28.74, 29.34, 30.86, 32.08]
SHAFT = [25.012, 25.015, 25.011, 25.014, 25.013, 25.012, 25.016, 25.013, 25.041, 25.014]
TWENTY = [40 + n / 100 for n in (2, 5, -2, 1, 3, -4, 0, 4, 2, -1, 7, 1, -3, 3, 0, 2, -6, 1, 4, -1)]


def bounds(values, student, theta, theta_deviation):
    """The formulas of GOST R 8.736-2011, on the standard library's statistics."""
    of_mean = statistics.stdev(values) / math.sqrt(len(values))
    whole = math.hypot(theta_deviation, of_mean)
    weight = (student * of_mean + theta) / (of_mean + theta_deviation)
    return {
        "mean": statistics.mean(values),
        "deviation": statistics.stdev(values),
        "mean_deviation": of_mean,
        "student_t": student,
        "random_bound": student * of_mean,
        "systematic_bound": theta,
        "S_Θ": theta_deviation,
        "S_Σ": whole,
        "K": weight,
        "error_bound": weight * whole,
        "note.older:ratio": theta / of_mean,
    }


@answers.case(readings=ANNEX, rel=2e-5)
def test_the_series_of_the_standard():
    """GOST R 8.736-2011, annex Г, table Г.1."""
    return {"count": 15, "mean": 25.4087, "deviation": 4.3241, "systematic_bound": 0}


@answers.case(readings=SHAFT, systematic="0.002 0.0007", correction=-0.003)
def test_a_gross_error_is_dropped():
    """By hand. GOST R 8.736-2011 prints Grubbs's 2.290 for ten readings, and Student's 2.306 for nine."""
    corrected = [value - 0.003 for value in SHAFT]
    mean, deviation = statistics.mean(corrected), statistics.stdev(corrected)
    kept = [value for value in corrected if value < 25.03]
    return bounds(kept, 2.306, 0.0027, 0.0027 / math.sqrt(3)) | {
        "grubbs_high": (25.038 - mean) / deviation,
        "grubbs_low": (mean - 25.008) / deviation,
        "grubbs_critical": 2.290,
        "table:1": mean,
        "table:2": deviation,
        "table:3": (25.013 - statistics.mean(kept)) / statistics.stdev(kept),
        "table:4": (statistics.mean(kept) - 25.008) / statistics.stdev(kept),
        "table:6": 25.041 - 0.003,
        "rejected_count": 1,
        "count": 9,
        "rounded_mean": 25.0103,
        "rounded_bound": 0.0031,
    }


@answers.case(readings=TWENTY, systematic="0.01 0.02 0.015", confidence=0.99, significance_pct=1)
def test_three_systematic_errors_add_as_squares():
    """By hand, with k = 1.4. For twenty readings Student's 2.861 and Grubbs's 3.001 are SciPy's.

    GOST R 8.736-2011, table Б.1, bounds d by 0.6829 and 0.9137 for 16 readings, and by 0.6950 and 0.9001 for 21.
    """
    root, mean = math.hypot(0.01, 0.02, 0.015), statistics.mean(TWENTY)
    return bounds(TWENTY, 2.861, 1.4 * root, root / math.sqrt(3)) | {
        "grubbs_critical": 3.001,
        "normality_d": sum(abs(value - mean) for value in TWENTY) / (20 * statistics.pstdev(TWENTY)),
        "say.normality:lower": (0.6829 + 4 * 0.6950) / 5,
        "say.normality:upper": (0.9137 + 4 * 0.9001) / 5,
        "normality": "accepted",
    }


@answers.case(readings=[5.1, 5.2, 5.3, 5.6], systematic="0.3 0.1 0.2")
def test_a_bound_that_begins_with_a_large_digit_keeps_one():
    """By hand, with k = 1.1 and Student's 3.182 for four readings: the bound is 0.56."""
    root = math.hypot(0.3, 0.1, 0.2)
    return bounds([5.1, 5.2, 5.3, 5.6], 3.182, 1.1 * root, root / math.sqrt(3)) | {"rounded_bound": 0.6}


@answers.case(readings=[5.1, 5.2, 5.3, 5.6], systematic=0.3)
def test_one_systematic_error():
    """By hand: the bound is 0.467."""
    return bounds([5.1, 5.2, 5.3, 5.6], 3.182, 0.3, 0.3 / math.sqrt(3)) | {"rounded_mean": 5.3, "rounded_bound": 0.5}


@answers.case(readings=[7.2, 7.6] * 8, digits="two")
def test_two_levels_are_not_normal():
    """By hand: every reading is one deviation from the mean, so d = 1, above the standard's 0.9137. Student's 2.131."""
    return {
        "normality_d": 1,
        "normality": "rejected",
        "error_bound": 2.131 * 0.2 / math.sqrt(15),
        "rounded_bound": 0.11,
    }
