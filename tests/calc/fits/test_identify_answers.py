"""Classes are from ISO 286-1, tables 1 to 5. Ra is from the model-recalled table by grade, for a form of 60 %."""

from math import sqrt

from tests.calc.fits.by_hand import fit, part
from tests.calc.known import KnownAnswers

answers = KnownAnswers("identify")


def given(size, **parts):
    ends = (
        (role, end, value) for role, pair in parts.items() for end, value in zip(("upper", "lower"), pair, strict=True)
    )
    return {"size_mm": size, **{f"{role}_{end}_um": value for role, end, value in ends}}


def units(over, up_to, **tolerances):
    """GOST 25346-89: i = 0.45·∛D + 0.001·D, or I = 0.004·D + 2.1 over 500 mm, at the geometric mean; and a = T/i."""
    mean = sqrt(over * up_to)
    unit = 0.004 * mean + 2.1 if up_to > 500 else 0.45 * mean ** (1 / 3) + 0.001 * mean
    counts = {f"{role}_tolerance_units": tolerance / unit for role, tolerance in tolerances.items()}
    return {"D_m": mean, "tolerance_unit_um": unit, **counts}


@answers.case(given(50, hole=(25, 0), shaft=(42, 26)))
def test_the_course_example():
    """The course work finds H7/p6, with Ra 1.6 and 0.8."""
    printed = {"hole_class": "H7", "shaft_class": "p6", "hole_ra_um": 1.6, "shaft_ra_um": 0.8}
    return fit(50, (25, 0), (42, 26)) | units(30, 50, hole=25, shaft=16) | printed


@answers.case(given(700, hole=(205, 80), shaft=(-160, -240)))
def test_a_clearance_fit_over_500_mm():
    """Over 630 up to 710 mm: EI = +80 for F with IT8 = 125, and es = −160 for e with IT7 = 80."""
    classes = {"hole_class": "F8", "shaft_class": "e7"}
    return fit(700, (205, 80), (-160, -240)) | units(630, 800, hole=125, shaft=80) | classes


@answers.case(given(40, hole=(-17, -42), shaft=(-25, -41)))
def test_a_transition_fit_whose_hole_has_a_delta():
    """Over 30 up to 40 mm: ES = −26 + 9 for P7, and es = −25 for f with IT6 = 16."""
    return fit(40, (-17, -42), (-25, -41)) | {"hole_class": "P7", "shaft_class": "f6", "ES": -26 + 9}


@answers.case(given(70, hole=(78, 29), shaft=(-33, -61)))
def test_deviations_of_no_class():
    """Over 65 up to 80 mm the nearest are F8, +76/+30, and f7, −30/−60."""
    return {
        **{"hole_class": None, "hole_nearest_class": "F8", "shaft_class": None, "shaft_nearest_class": "f7"},
        **{"hole_upper_difference_um": 78 - 76, "hole_lower_difference_um": 29 - 30},
        **{"shaft_upper_difference_um": -33 + 30, "shaft_lower_difference_um": -61 + 60},
    }


@answers.case(given(2, hole=(10, 0)))
def test_the_first_interval_starts_at_1_mm():
    """Up to 3 mm IT7 = 10."""
    return part(2, (10, 0), "hole_") | units(1, 3, hole=10) | {"hole_class": "H7"}


@answers.case(given(70, hole=(437, 359), shaft=(-148, -227)))
def test_the_callouts_of_the_nearest_classes():
    """Over 65 up to 80 mm: EI = +360 for A and es = −150 for c, with IT9 = 74."""
    classes = {"hole_nearest_class": "A9", "shaft_nearest_class": "c9"}
    return classes | {"hole.inexact:callout": 0.360 + 0.074, "shaft.inexact:callout": -0.150 - 0.074}
