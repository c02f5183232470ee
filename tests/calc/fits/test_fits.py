import pytest
from hypothesis import given
from hypothesis import strategies as st

import kvalitet
from kvalitet.fits.preferred import PREFERRED_FITS
from kvalitet.fits.variants import random_fit
from tests.support import overlapping_labels, refusal, results, working


def test_the_course_example():
    found = results("identify", **kvalitet.calculator("identify").examples["fit-h7-p6"])
    expected = {
        "hole_class": "H7", "shaft_class": "p6", "kind": "interference", "system": "hole-basis",
        "hole_max_mm": 50.025, "shaft_min_mm": 50.026, "max_interference_um": 42, "min_interference_um": 1,
        "min_clearance_um": -42, "max_clearance_um": -1, "mean_clearance_um": -21.5, "fit_tolerance_um": 41,
        "hole_ra_um": 1.6, "shaft_ra_um": 0.8,
        "hole_process": "internal-grinding/finish", "shaft_process": "cylindrical-grinding/finish",
    }  # fmt: skip
    assert {name: found[name] for name in expected} == expected
    assert found["tolerance_unit_um"] == pytest.approx(1.56, abs=0.005)


@pytest.mark.parametrize(
    ("designation", "kind", "system"),
    [
        ("45 H7/h6", "clearance", "hole-basis"),
        ("5 H7/p6", "interference", "hole-basis"),  # ES = ei = +12
        ("40 K7/h6", "transition", "shaft-basis"),
        ("40 F8/k6", "clearance", "neither"),
    ],
)
def test_kind_and_system(designation, kind, system):
    found = results("fit", designation=designation)
    assert (found["kind"], found["system"]) == (kind, system)


def test_probability():
    # 10 JS9/h9: mean clearance 18, σ = 36·√2/6 = 8.485, z = 2.121, and 1 − Φ(2.121) = 0.0169.
    found = results("fit", designation="10 JS9/h9")
    assert found["interference_probability_pct"] == pytest.approx(1.69, abs=0.01)
    assert found["probable_min_clearance_um"] == pytest.approx(18 - 25.456, abs=0.001)
    # 10 P9/h9: mean interference 15, z = 1.768, and Φ(1.768) = 0.9615.
    found = results("fit", designation="10 P9/h9")
    assert found["interference_probability_pct"] == pytest.approx(96.15, abs=0.01)
    assert found["probable_max_clearance_um"] == pytest.approx(-15 + 25.456, abs=0.001)


@pytest.mark.parametrize(
    ("typed", "hint"), [("50 h7/H6", "“50 H6/h7” or “50 H7/h6”"), ("50 h7/p6", "H7/p6"), ("50 H7", "two")]
)
def test_case_is_never_guessed(typed, hint):
    assert hint in refusal("fit", designation=typed).text("en")


def test_a_fit_beyond_the_roughness_table_is_still_answered():
    found = results("fit", designation="1000 H7/g6")
    assert (found["min_clearance_um"], found["hole_ra_um"]) == (26, None)


@given(st.randoms(use_true_random=False))
def test_a_fits_deviations_identify_it_again(random):
    fit = random_fit(random)
    inputs = {
        f"{p.role}_{end}_um": getattr(p, f"{end}_um") for p in (fit.hole, fit.shaft) for end in ("upper", "lower")
    }
    found = results("identify", size_mm=fit.hole.size_mm, **inputs)
    again = kvalitet.fit(fit.hole.size_mm, found["hole_class"], found["shaft_class"])
    assert (again.hole[:3], again.shaft[:3]) == (fit.hole[:3], fit.shaft[:3])


def test_no_exact_class_names_the_nearest_and_the_difference():
    found = results("identify", size_mm=30, shaft_upper_um=-20, shaft_lower_um=-40)  # f7 is −20/−41
    assert (found["shaft_class"], found["shaft_nearest_class"], found["shaft_lower_difference_um"]) == (None, "f7", 1)
    assert "hole_class" not in found
    assert "25347-82" in working("identify", size_mm=30, shaft_upper_um=10, shaft_lower_um=-10)


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({}, "hole_upper_um"),
        ({"hole_upper_um": -5}, "hole_lower_um"),
        ({"shaft_lower_um": 5}, "shaft_upper_um"),
        ({"shaft_upper_um": -9, "shaft_lower_um": 0}, "shaft_upper_um"),
    ],
)
def test_incomplete_or_swapped_deviations(inputs, field):
    assert refusal("identify", size_mm=50, **inputs).field == field


@pytest.mark.parametrize(
    ("least", "most", "system", "best"),
    [(25, 75, "hole", "H7/f7"), (25, 89, "hole", "H8/f7"), (-42, -1, "hole", "H7/p6"), (-42, -1, "shaft", "P7/h6")],
)
def test_selection(least, most, system, best):
    assert (
        results("select-fit", size_mm=50, min_clearance_um=least, max_clearance_um=most, system=system)["best_fit"]
        == best
    )


@given(st.integers(2, 3150), st.integers(-300, 300), st.integers(1, 600), st.sampled_from(["hole", "shaft", "any"]))
def test_selected_fits_lie_inside_preferred_first_then_widest(size, least, width, system):
    found = results("select-fit", size_mm=size, min_clearance_um=least, max_clearance_um=least + width, system=system)
    fits = [kvalitet.fit(size, name) for name in found["fits"]]
    assert all(least <= fit.min_clearance_um and fit.max_clearance_um <= least + width for fit in fits)
    order = [(size > 500 or not PREFERRED_FITS.find(fit=fit.name), -fit.fit_tolerance_um) for fit in fits]
    assert order == sorted(order)
    assert bool(fits) != bool(found["nearest_misses"])


@pytest.mark.parametrize("designation", ["3000 H1/u18", "2 A11/zc5", "3 JS01/js01", "500 ZC11/a18", "6 K3/k3"])
def test_figures_of_extreme_fits(designation):
    assert not [
        pair for f in kvalitet.solve("fit", {"designation": designation}).figures for pair in overlapping_labels(f)
    ]


def test_sizes_that_share_their_zones_keep_what_is_their_own():
    assert kvalitet.limits(1, "f7").zone is kvalitet.limits(0.9, "f7").zone
    assert "preferred fit" in working("fit", designation="1 H7/f7")
    assert "preferred fit" not in working("fit", designation="0.9 H7/f7")
    assert results("fit", designation="0.9 H7/f7")["hole_max_mm"] == 0.91


@pytest.mark.parametrize("name", ["limits", "fit", "identify", "select-fit", "inch-fit"])
def test_a_calculators_folder_does_not_hide_the_function_of_its_name(name):
    kvalitet.calculator(name)
    assert callable(getattr(kvalitet.fits, name.replace("-", "_")))
