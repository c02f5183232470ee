"""Reducers of standard parameters are identified again from noisy measurements."""

import math
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kvalitet.reducers.series import DIAMETER_FACTORS, EFFICIENCIES, GEAR_MODULES, WORM_MODULES, values
from tests.support import results, spread

MODULES = [1, 1.125, 1.25, 1.375, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8, 9, 10]
WORM = [2, 2.5, 3, 3.15, 3.5, 4, 5, 6, 6.3, 7, 8, 10, 12.5, 16]
FACTORS = [7.1, 8, 9, 10, 11.2, 12.5, 14, 16, 18, 20]
calliper = st.floats(-0.1, 0.1)


def read(size):
    return f"{size:.2f}"


@given(
    st.sampled_from(MODULES),
    st.integers(17, 40),
    st.integers(45, 130),
    st.just(0) | st.floats(8, 35),
    st.integers(30, 90),
    st.floats(-0.1, 0.1),
    calliper,
    calliper,
)
def test_helical(module, z1, z2, helix, width, distance_error, length_error, tip_error):
    cosine = math.cos(math.radians(helix))
    found = results(
        "helical-reducer",
        stages=1,
        z1=z1,
        z2=z2,
        stage1_centre_distance_mm=read(module * (z1 + z2) / (2 * cosine) + distance_error),
        width2_mm=width,
        length2_mm=read(width / cosine + length_error),
        tip2_mm=read(module * (z2 / cosine + 2) + tip_error),
    )
    assert found["stage1_module_mm"] == module
    assert found["stage1_helix_deg"] == pytest.approx(helix, abs=1.5)
    assert found["d1_mm"] == pytest.approx(module * z1 / cosine, abs=0.11)
    assert found["consistent"]


@given(st.sampled_from(MODULES), st.integers(15, 30), st.integers(30, 90), st.floats(0.22, 0.32), calliper)
def test_bevel_by_its_tip_whatever_its_width(module, z1, z2, width_factor, error):
    crown = math.hypot(z1, z2)
    tip, width = module * (z2 + 2 * z1 / crown) + error, width_factor * module * crown / 2
    found = results("bevel-reducer", z1=z1, z2=z2, width_mm=read(width), tip2_mm=read(tip))
    assert found["module_mm"] == module
    # The measurements agree unless the width, taken as 0.285 of the cone distance, points to another module.
    by_width = results("bevel-reducer", z1=z1, z2=z2, width_mm=read(width))["module_mm"]
    assert found["consistent"] is found["passes"] is (by_width == module)


@given(st.sampled_from(MODULES), st.integers(15, 30), st.integers(30, 90), calliper)
def test_bevel_by_its_width_alone(module, z1, z2, error):
    width = 0.285 * module * math.hypot(z1, z2) / 2 + error
    assert results("bevel-reducer", z1=z1, z2=z2, width_mm=read(width))["module_mm"] == module


@given(st.sampled_from(WORM), st.sampled_from(FACTORS), st.integers(1, 4), st.integers(26, 80), calliper, calliper)
def test_worm(module, q, z1, z2, pitch_error, tip_error):
    pitch, tip = math.pi * module + pitch_error, module * (q + 2) + tip_error
    found = results("worm-reducer", z1=z1, z2=z2, pitch_mm=read(pitch), worm_tip_mm=read(tip))
    assert (found["module_mm"], found["q"], found["consistent"]) == (module, q, True)


@pytest.mark.parametrize("calculator", ["helical-reducer", "bevel-reducer", "worm-reducer"])
def test_variants_are_all_solved_and_consistent(calculator):
    solutions = list(spread(calculator, 200))
    assert len(solutions) > 200
    assert all(solution.results.get("consistent", True) for solution in solutions)


@pytest.mark.parametrize("table", [GEAR_MODULES, WORM_MODULES, DIAMETER_FACTORS], ids=lambda table: table.slug)
def test_a_series_rises_with_no_gap(table):
    assert len(values(table)) == sum(row.has(column) for row in table.rows for column in table.columns)
    for series in ("first", "second"):
        column = [value for value, entry in values(table).items() if entry.series == series]
        assert column == sorted(column)
    first = [float(value) for value, entry in values(table).items() if entry.series == "first"]
    assert all(1.19 < high / low < 1.34 for low, high in pairwise(first))


def test_each_efficiency_lies_in_its_range():
    assert all(0 < row.number("least") <= row.number("taken") <= row.number("most") < 1 for row in EFFICIENCIES.rows)


@pytest.mark.parametrize("size", [{"root2_mm": 104.8}, {"root1_mm": 47.6}, {"tooth_depth_mm": 6.6}, {"tip2_mm": 110.7}])
def test_a_measured_size_outweighs_the_face_width(size):
    # Module 3 with 18 and 36 teeth: cos δ is 0.894 and 0.447. The narrow face alone would suggest 2.5.
    found = results("bevel-reducer", z1=18, z2=36, width_mm=14, **size)
    assert (found["module_mm"], found["module_is_estimate"]) == (3, False)
    alone = results("bevel-reducer", z1=18, z2=36, width_mm=14)
    assert alone["module_is_estimate"] and "3" in alone["possible_modules_mm"]
