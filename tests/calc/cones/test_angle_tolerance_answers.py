from math import cos, radians

from tests.calc.known import KnownAnswers
from tests.support import working

answers = KnownAnswers("angle-tolerance")


@answers.case(grade=10, length_mm=35, angle_deg=45)
def test_a_prism():
    """GOST 8908-81: AT10 is 1600 µrad over 25 up to 40 mm. The rounded 5′ is model-recalled."""
    seconds = 0.206265 * 1600
    return {
        "table_length_mm": 35,
        "tolerance_urad": 1600,
        "tolerance_sec": seconds,
        "rounded_sec": 300,
        "linear_um": 1600e-6 * 35e3,
        "upper_sec": seconds / 2,
        "lower_sec": -seconds / 2,
    }


@answers.case(grade=8, kind="cone", length_mm=100, taper="1:10", placement="plus", rel=0.01)
def test_a_shallow_cone():
    """GB/T 11334-2005 prints 400 µrad, 1′22″ and, at 100 mm, 40 µm for AT8."""
    return {"tolerance_urad": 400, "tolerance_sec": 82, "diameter_um": 40, "upper_sec": 82, "lower_sec": 0}


@answers.case(grade=9, kind="cone", length_mm=38, angle_deg=60, placement="minus")
def test_a_steep_cone_goes_by_its_generator():
    """By hand. The generator lies over 40 up to 63 mm, where GOST 8908-81 has 800 µrad for AT9."""
    generator = 38 / cos(radians(30))
    return {
        "table_length_mm": generator,
        "tolerance_urad": 800,
        "linear_um": 0.8 * generator,
        "diameter_um": 0.8 * generator / cos(radians(30)),
        "upper_sec": 0,
        "lower_sec": -0.206265 * 800,
    }


@answers.case(grade=7, length_mm=47)
def test_the_linear_tolerance_at_the_ends_of_its_interval():
    """By hand: GOST 8908-81 has 315 µrad for AT7 over 40 up to 63 mm."""
    return {"say.linear_range:over": 315e-6 * 40e3, "say.linear_range:up_to": 315e-6 * 63e3}


def test_the_numbers_that_stand_only_in_sentences():
    """By hand: 1600 µrad are 40 µm at 25 mm and 64 µm at 40 mm, and half of them is 2′45″."""
    text = working("angle-tolerance", grade=10, length_mm=35, angle_deg=45)
    assert "is 40 and 64 µm" in text
    assert "44°57′15″ to 45°02′45″" in text
