from tests.calc.known import KnownAnswers

answers = KnownAnswers("roughness")


@answers.case(size_mm=50, grade=6)
def test_a_shaft_of_the_course_text():
    """The course text on fits gives a 50 mm shaft of IT6 the roughness Ra 0.8."""
    return {"ra_um": 0.8}


@answers.case(size_mm=40, grade=11, form_tolerance_pct=40, surface="plane")
def test_a_closer_form_tolerance_needs_a_finer_surface():
    """The model-recalled table of Ra by grade: 3.2 µm for IT11 at 40 %, over 18 up to 50 mm."""
    return {"ra_um": 3.2}
