from tests.calc.fits.by_hand import part
from tests.calc.known import KnownAnswers

answers = KnownAnswers("limits")


@answers.case(designation="70 f8", rel=1e-9)
def test_a_shaft_whose_upper_deviation_is_fundamental():
    """ISO 286-1, tables 1 and 4, over 65 up to 80 mm: IT8 = 46, and es = −30 for f."""
    return part(70, (-30, -30 - 46))


@answers.case(designation="50 p6", rel=1e-9)
def test_a_shaft_whose_lower_deviation_is_fundamental():
    """ISO 286-1, tables 1 and 5, over 40 up to 50 mm: IT6 = 16, and ei = +26 for p."""
    return part(50, (26 + 16, 26))


@answers.case(designation="40 P7", rel=1e-9)
def test_a_hole_with_delta():
    """ISO 286-1, tables 1 and 3, over 30 up to 40 mm: IT7 = 25, ES = −26 + Δ for P, and Δ = 9 for IT7."""
    return {**part(40, (-26 + 9, -26 + 9 - 25)), "ES_table": -26, "Δ": 9}


@answers.case(designation="40 js7", rel=1e-9)
def test_a_symmetrical_class():
    """ISO 286-1, table 1: IT7 = 25 over 30 up to 50 mm, and js is ±IT/2."""
    return part(40, (12.5, -12.5))


@answers.case(designation="50 ±IT14/2", rel=1e-9)
def test_half_a_grade():
    """ISO 286-1, table 1: IT14 = 620 over 30 up to 50 mm."""
    return part(50, (310, -310))


@answers.case(designation="82 +0.3/-0.1", rel=1e-9)
def test_a_size_that_is_neither_part():
    """By hand, from the deviations as typed."""
    return part(82, (300, -100))


@answers.case(designation="500 JS7", rel=1e-9)
def test_the_former_rounding_of_an_odd_tolerance():
    """ISO 286-1, table 1: IT7 = 63 over 400 up to 500 mm. GOST 25347-82 halved the even number below it."""
    return part(500, (63 / 2, -63 / 2)) | {"note.js_1982:former": (63 - 1) / 2}


@answers.case(designation="1 250 ±0.5", rel=1e-9)
def test_a_size_with_a_space_after_its_thousands():
    """By hand, from the size and the deviations as typed."""
    return part(1250, (500, -500)) | {"conclusion.part:callout": 1250}
