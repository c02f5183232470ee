from tests.calc.known import KnownAnswers

answers = KnownAnswers("general-tolerance")


@answers.case(size_mm=120, tolerance_class="m")
def test_a_length():
    """ISO 2768-1, table 1: ±0.3 mm in class m, over 30 up to 120 mm."""
    return {"deviation_mm": 0.3, "max_mm": 120 + 0.3, "min_mm": 120 - 0.3}


@answers.case(kind="angle", size_mm=40, tolerance_class="c")
def test_an_angle():
    """ISO 2768-1, table 3: ±1° in class c, for a shorter side over 10 up to 50 mm."""
    return {"deviation_arcmin": 60}
