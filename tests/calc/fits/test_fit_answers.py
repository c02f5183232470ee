"""Deviations are from ISO 286-1, tables 1 to 5. Ra is from the model-recalled table by grade, for a form of 60 %."""

from tests.calc.fits.by_hand import fit
from tests.calc.known import KnownAnswers

answers = KnownAnswers("fit")


@answers.case(designation="50 H7/p6")
def test_the_course_example():
    """The course work prints +25/0 and +42/+26, interferences of 42 and 1, a span of 41, and Ra 1.6 and 0.8."""
    printed = {"max_interference_um": 42, "min_interference_um": 1, "fit_tolerance_um": 41}
    return fit(50, (25, 0), (42, 26)) | printed | {"hole_ra_um": 1.6, "shaft_ra_um": 0.8, "system": "hole-basis"}


@answers.case(designation="70 F8/e7")
def test_a_clearance_fit():
    """Over 65 up to 80 mm: EI = +30 with IT8 = 46, and es = −60 with IT7 = 30."""
    return fit(70, (30 + 46, 30), (-60, -60 - 30)) | {"hole_ra_um": 3.2, "shaft_ra_um": 1.6, "system": "neither"}


@answers.case(designation="40 K7/s6")
def test_an_interference_fit_with_no_basic_part():
    """Over 30 up to 40 mm: ES = −2 + Δ with Δ = 9 and IT7 = 25, and ei = +43 with IT6 = 16."""
    return fit(40, (-2 + 9, -2 + 9 - 25), (43 + 16, 43)) | {"ES_table": -2, "Δ": 9}


@answers.case(designation="40 P7/f6")
def test_a_transition_fit_that_is_mostly_loose():
    """Over 30 up to 40 mm: ES = −26 + 9 with IT7 = 25, and es = −25 with IT6 = 16."""
    return fit(40, (-17, -17 - 25), (-25, -25 - 16))


@answers.case(designation="70 H8/n7")
def test_a_transition_fit_that_is_mostly_tight():
    """Over 65 up to 80 mm: IT8 = 46, and ei = +20 with IT7 = 30."""
    return fit(70, (46, 0), (20 + 30, 20))
