import pytest

from tests.support import refusal, results, spread


def test_a_running_fit_of_ansi_b4_1():
    # RC5 over 1.97 in: hole +1.8/0, shaft −2.5/−3.7 thousandths.
    found = results("inch-fit", designation="2 RC5")
    limits = [found[f"{part}_{end}_in"] for part in ("hole", "shaft") for end in ("max", "min")]
    assert limits == [2.0018, 2, 1.9975, 1.9963]
    assert (found["min_clearance_um"], found["max_clearance_um"], found["iso_symbol"]) == (63.5, 139.7, "H8/e7")


def test_a_range_includes_its_upper_end():
    assert results("inch-fit", designation="1.97 RC5")["min_clearance_in"] == 0.002


@pytest.mark.parametrize("text", ["1 1/4 FN2", '1¼" FN 2', "FN2 1.25", "1,25 fn2", "31.75 mm FN2", "1-1/4 in FN2"])
def test_spellings(text):
    assert results("inch-fit", designation=text) == results("inch-fit", designation="1.25 FN2")


@pytest.mark.parametrize("text", ["2 RC10", "RC5", "0 RC5", "2 H7", "500 RC5"])
def test_refusals(text):
    assert refusal("inch-fit", designation=text).field == "designation"


def test_clearances_follow_from_the_limits():
    for solution in spread("inch-fit", 60):
        found = solution.results
        assert found["min_clearance_um"] == found["hole_lower_um"] - found["shaft_upper_um"]
        assert found["max_clearance_um"] == found["hole_upper_um"] - found["shaft_lower_um"]
