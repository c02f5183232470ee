import pytest
from pytest import approx

from tests.support import refusal, results


@pytest.mark.parametrize(
    "typed", ["1:10", "1 : 10", "1/10", "◁ 1:10", "Конусность 1:10 ГОСТ 8593-81", "10%", "0,1", "C=1:10"]
)
def test_a_taper_as_people_write_it(typed):
    found = results("cone", taper=typed)
    assert float(found["angle_deg"]) == approx(5 + 43 / 60 + 29.3 / 3600, abs=1e-4)  # GOST 8593
    assert found["nearest_taper"] == "1:10"


@pytest.mark.parametrize("field", ["taper", "tool_taper"])
@pytest.mark.parametrize("typed", ["Морзе 3", "КМ3", "MT3", "Morse No. 3", "MK 3"])
def test_a_morse_taper_gives_its_diameter(field, typed):
    assert float(results("cone", **{field: typed})["large_mm"]) == 23.825


def test_three_sizes_and_a_joint_by_hand():
    found = results("cone", large_mm=40, small_mm=30, length_mm=100, fit="H7/f7")
    # Clearances of 25…75 µm, over C = 0.1.
    assert [float(found[name]) for name in ("taper_ratio", "seat_min_mm", "seat_max_mm")] == [0.1, 0.25, 0.75]


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"taper": "10"}, "taper"),
        ({"taper": "1:0"}, "taper"),
        ({"taper": "1:10", "angle_deg": 7}, "angle_deg"),
        ({"taper": "1:10", "large_mm": 5, "length_mm": 60}, "length_mm"),
        ({"taper": "1:10", "fit": "H7/h7"}, "large_mm"),
    ],
)
def test_refusals_name_their_field(inputs, field):
    assert refusal("cone", **inputs).field == field


@pytest.mark.parametrize("grade", ["8", "AT8", "АТ 8", "±AT8/2"])
def test_an_angle_tolerance_from_the_table(grade):
    found = results("angle-tolerance", grade=grade, length_mm=100)
    assert (found["tolerance_urad"], found["linear_um"]) == (400, 40)  # over 63 up to 100 mm
