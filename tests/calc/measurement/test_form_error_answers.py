import math
import statistics
from itertools import accumulate

from scipy import linalg

from tests.calc.known import KnownAnswers
from tests.calc.measurement.zones import narrowest

answers = KnownAnswers("form-error")

TURN = [0, 2, 5, 7, 6, 3, 1, -2, -6, -4, -5, -1]
CIRCLE = [[1, math.cos(math.radians(30 * n)), math.sin(math.radians(30 * n))] for n in range(12)]


def zones(xs, ys):
    """By the standard library's regression, and by SciPy's linear programme."""

    def width(slope):
        rest = [y - slope * x for x, y in zip(xs, ys, strict=True)]
        return max(rest) - min(rest)

    least = narrowest([[1, x] for x in xs], ys)
    return {
        "end_points_um": width((ys[-1] - ys[0]) / (xs[-1] - xs[0])),
        "least_squares_um": width(statistics.linear_regression(xs, ys).slope),
        "minimum_zone_um": least,
        "error_um": least,
    }


@answers.case(size_mm=50, degree=7, diameters_mm="49.970 49.976 49.990 49.972 49.974 49.980")
def test_a_barrel_and_a_saddle():
    """By hand, as half differences. GOST 24643-81 has 8 and 12 µm in degrees 6 and 7, over 30 up to 50 mm."""
    errors = {"ovality_um": 18 / 2, "taper_um": 0, "barrel_um": 20 / 2, "saddle_um": 8 / 2, "profile_um": 10}
    return errors | {"shape": "barrel", "cylindricity_um": 10, "error_um": 10, "best_degree": 7, "tolerance_um": 12}


@answers.case(size_mm=50, diameters_mm="49.990 49.984 49.982 49.978 49.972 49.970")
def test_a_taper():
    """By hand: the two directions fall by 18 and 14 µm, and all six diameters span 20."""
    return {"ovality_um": 3, "taper_um": 9, "Δ_II": 7, "shape": "taper", "cylindricity_um": 10}


@answers.case(size_mm=50, diameters_mm="49.990 49.984 49.985 49.978 49.980 49.970")
def test_a_taper_that_is_worse_in_the_second_direction():
    """By hand: the two directions fall by 10 and 14 µm."""
    return {"Δ_I": 5, "profile_um": 7, "ovality_um": 5}


@answers.case(size_mm=50, diameters_mm="49.9931 49.9857 49.9842 49.9779 49.9738 49.9704")
def test_the_whole_differences():
    """By hand: the first section is the most oval, and the first direction falls the most."""
    return {
        "say.whole:ovality": 993.1 - 985.7,
        "say.whole:profile": 993.1 - 973.8,
        "say.whole:whole": 993.1 - 970.4,
    }


@answers.case(kind="straightness", readings_um="0 3 9 6 12 10 15", step_mm=100, degree=5)
def test_heights_at_even_steps():
    """GOST 24643-81, over 400 up to 630 mm: 5 µm in degree 3, which the error just meets, and 12 µm in degree 5."""
    return zones(range(0, 601, 100), [0, 3, 9, 6, 12, 10, 15]) | {"best_degree": 3, "tolerance_um": 12}


@answers.case(kind="straightness", readings_um="2 7 4 13 9 11", positions_mm="120 150 210 260 300 350")
def test_heights_at_uneven_places():
    """The span is 230 mm, for which GOST 24643-81 has 5 and 8 µm in degrees 4 and 5."""
    return zones([120, 150, 210, 260, 300, 350], [2, 7, 4, 13, 9, 11]) | {"best_degree": 5}


@answers.case(kind="straightness", level_readings="6 6 0 -1.5 -1.5 3 3 9", step_mm=200, division_mm_m=0.015)
def test_a_level():
    """A division of 0.015 mm in a metre is 3 µm in a step of 200 mm."""
    return zones(range(0, 1601, 200), list(accumulate(3 * each for each in (0, 6, 6, 0, -1.5, -1.5, 3, 3, 9))))


@answers.case(kind="straightness", level_readings="7 4 -2 8 5 -3 9", step_mm=130, division_mm_m=0.017)
def test_the_heights_from_a_level():
    """By hand: a division is 0.017·130 µm. The heights start from zero, and stand five to a row."""
    heights = [0.017 * 130 * divisions for divisions in (0, 7, 11, 9, 17, 22, 19, 28)]
    columns = {f"table.heights:{n + 1}": [each for each in heights[n::5] if each] for n in range(5)}
    return columns | {"say.level:rise": 0.017 * 130}


@answers.case(kind="straightness", readings_um="2.3 9.1 3.4 8.2 12.9", positions_mm="110 180 250 320 420")
def test_the_three_lines():
    """By hand, with the standard library's regression. A slope is in µm/m, and a zone's edges are taken at x = 0.

    The minimum zone lies along the second and the last points, as the lowest point, the third, is between them.
    """
    xs, ys = [110, 180, 250, 320, 420], [2.3, 9.1, 3.4, 8.2, 12.9]
    slopes = (12.9 - 2.3) / (420 - 110), statistics.linear_regression(xs, ys).slope, (12.9 - 9.1) / (420 - 180)
    offsets = [[y - slope * x for x, y in zip(xs, ys, strict=True)] for slope in slopes]
    return zones(xs, ys) | {
        "table.lines:1": [1000 * slope for slope in slopes],
        "table.lines:2": [min(each) for each in offsets],
        "table.lines:3": [max(each) for each in offsets],
    }


@answers.case(kind="roundness", size_mm=40, readings_um=TURN)
def test_roundness():
    """By SciPy's least squares and linear programme. GOST 24643-81, over 30 up to 50 mm: 3 µm in degree 4."""
    _, a, b = linalg.lstsq(CIRCLE, TURN)[0]
    rest = [reading - a * x - b * y for reading, (_, x, y) in zip(TURN, CIRCLE, strict=True)]
    centre = {"a": float(a), "b": float(b), "eccentricity_um": math.hypot(a, b)}
    widths = {"least_squares_um": float(max(rest) - min(rest)), "minimum_zone_um": narrowest(CIRCLE, TURN)}
    return centre | widths | {"best_degree": 4}


@answers.case(kind="runout", size_mm=40, degree=5, readings_um=TURN)
def test_radial_runout():
    """By hand, with SciPy's centre. GOST 24643-81, over 30 up to 50 mm: 12 and 20 µm in degrees 5 and 6."""
    offset = math.hypot(*linalg.lstsq(CIRCLE, TURN)[0][1:])
    return {"runout_um": 7 + 6, "eccentricity_um": offset, "best_degree": 6, "tolerance_um": 12, "passes": False}


@answers.case(kind="runout", direction="axial", size_mm=50, degree=7, readings_um=TURN)
def test_axial_runout_has_its_own_table():
    """GOST 24643-81, over 40 up to 63 mm: 10 and 16 µm in degrees 6 and 7."""
    return {"error_um": 13, "best_degree": 7, "tolerance_um": 16, "passes": True}
