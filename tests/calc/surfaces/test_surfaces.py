from itertools import pairwise

import pytest

from kvalitet.fits.finish.model import PROCESSES, ROUGHNESS, SURFACES, processes, roughness
from kvalitet.surfaces.form_tolerance.model import FORM_TOLERANCES, KINDS
from tests.support import refusal, results, working


@pytest.mark.parametrize(
    ("size", "name", "deviation"), [(0.5, "m", 0.1), (6, "m", 0.1), (6.01, "m", 0.2), (120, "f", 0.15), (4000, "v", 8)]
)
def test_iso_2768_lengths(size, name, deviation):
    assert results("general-tolerance", size_mm=size, tolerance_class=name)["deviation_mm"] == deviation


def test_iso_2768_edges_and_angles_have_no_upper_size():
    assert results("general-tolerance", kind="edge", size_mm=50, tolerance_class="c")["deviation_mm"] == 2
    assert results("general-tolerance", kind="angle", size_mm=5000)["deviation_arcmin"] == 5


def test_general_tolerance_refusals():
    assert "from 0.5 to 4000" in refusal("general-tolerance", size_mm=0.4).text("en")
    assert "f, m, c" in refusal("general-tolerance", size_mm=2, tolerance_class="v").text("en")


@pytest.mark.parametrize(
    ("inputs", "tolerance"),
    [
        ({"kind": "cylindricity", "size_mm": 50, "degree": 6}, 8),
        ({"kind": "flatness", "size_mm": 100, "degree": 8}, 20),
        ({"kind": "coaxiality", "size_mm": 50, "degree": 7}, 30),
        ({"kind": "coaxiality", "size_mm": 50, "degree": 7, "expression": "radial"}, 16),
    ],
)
def test_gost_24643(inputs, tolerance):
    assert results("form-tolerance", **inputs)["tolerance_um"] == tolerance


def test_form_tolerances_step_by_the_r5_series():
    for kind in {*KINDS.values(), "coaxiality-radial"}:
        for size in {row["up_to_mm"] for row in FORM_TOLERANCES.where(kind=kind)}:
            values = [row["tolerance_um"] for row in FORM_TOLERANCES.where(kind=kind, size=size)]
            assert len(values) == 16
            assert all(1.3 < b / a <= 2 for a, b in pairwise(values))


@pytest.mark.parametrize(("size", "grade", "ra"), [(50, 7, 1.6), (50, 6, 0.8), (30, 3, 0.2), (30, 4, 0.4)])
def test_the_course_texts_four_roughnesses(size, grade, ra):
    assert float(roughness(size, grade)) == ra


def test_roughness_never_falls_as_the_size_grows_and_is_marked():
    assert all(a["Ra_max_um"] <= b["Ra_max_um"] for a, b in pairwise(ROUGHNESS.rows) if b["over_mm"])
    assert "(unconfirmed)" in working("roughness", size_mm=60, grade=6)
    assert "100, 60, 40" in refusal("roughness", size_mm=50, grade=6, form_tolerance_pct=25).text("en")


def test_a_suggested_process_reaches_the_grade_and_the_roughness():
    for surface in SURFACES:
        for row in ROUGHNESS.rows:
            for process in processes(surface, int(row["it_grade"]), row["Ra_max_um"]):
                assert (process["it_finest"] or 0) <= row["it_grade"] and process["Ra_min_um"] <= row["Ra_max_um"]
    assert results("roughness", size_mm=50, grade=12)["process"] == "turning/semifinish"
    assert all(row["Ra_min_um"] <= row["Ra_max_um"] for row in PROCESSES.rows)


def test_series_and_general_tolerances():
    assert results("preferred-number", value=1, series="R10", count=6, every=3)["terms"] == "1 2 4 8 16 31.5"
    assert results("preferred-number", value=41)["preferred"] == 42  # halfway between 40 and 42
    assert float(results("general-geometric", kind="flatness", size_mm=100)["tolerance_mm"]) == 0.2
