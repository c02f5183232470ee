"""The closed formulas against a beam solved by finite elements, which shares nothing with them."""

import math
from itertools import pairwise
from random import Random

import pytest
from pytest import approx

from kvalitet.machine_tools.spindle.model.beam import Beam
from tests.support import results

MODULUS = 210_000


def solved(matrix, loads):
    """Gaussian elimination; a stiffness matrix needs no pivoting."""
    rows = [[*row, load] for row, load in zip(matrix, loads, strict=True)]
    for i in range(len(rows)):
        rows[i] = pivot = [value / rows[i][i] for value in rows[i]]
        rows = [row if row is pivot else [a - row[i] * b for a, b in zip(row, pivot, strict=True)] for row in rows]
    return [row[-1] for row in rows]


def rigidities(case):
    diameters = case["span_diameter_mm"], case["overhang_diameter_mm"]
    return [MODULUS * math.pi * (diameter**4 - case["bore_mm"] ** 4) / 64 for diameter in diameters]


def shear_rigidity(case, part):
    """κ·G·A, with Cowper's coefficient of a tube at ν = 0.3."""
    if case.get("shear") == "no":
        return math.inf
    outer, bore, nu = case[f"{part}_diameter_mm"], case["bore_mm"], 0.3
    m2 = (bore / outer) ** 2
    kappa = 6 * (1 + nu) * (1 + m2) ** 2 / ((7 + 6 * nu) * (1 + m2) ** 2 + (20 + 12 * nu) * m2)
    return kappa * MODULUS / (2 + 2 * nu) * math.pi * (outer**2 - bore**2) / 4


def displacements(case, forces, extra_nodes=()):
    """µm at each node of a beam of Timoshenko elements on two springs; `forces` are newtons by position."""
    span, (in_span, in_overhang) = case["span_mm"], rigidities(case)
    nodes = sorted({0, span, span + case["overhang_mm"], *forces, *extra_nodes})
    matrix = [[0.0] * 2 * len(nodes) for _ in range(2 * len(nodes))]
    for index, (start, end) in enumerate(pairwise(nodes)):
        h, rigidity = end - start, in_span if end <= span else in_overhang
        phi = 12 * rigidity / (shear_rigidity(case, "span" if end <= span else "overhang") * h * h)
        element = [
            [12, 6 * h, -12, 6 * h],
            [6 * h, (4 + phi) * h * h, -6 * h, (2 - phi) * h * h],
            [-12, -6 * h, 12, -6 * h],
            [6 * h, (2 - phi) * h * h, -6 * h, (4 + phi) * h * h],
        ]
        for i, row in enumerate(element):
            for j, value in enumerate(row):
                matrix[2 * index + i][2 * index + j] += rigidity * value / h**3 / (1 + phi)
    for x, side in ((0, "rear"), (span, "front")):
        matrix[2 * nodes.index(x)][2 * nodes.index(x)] += 1000 * case[f"{side}_stiffness_n_um"]
    loads = [load for x in nodes for load in (forces.get(x, 0), 0)]
    return dict(zip(nodes, (1000 * y for y in solved(matrix, loads)[::2]), strict=True))


def under_cutting(case):
    nose = case["span_mm"] + case["overhang_mm"]
    return displacements(case, {nose: case["force_n"]})[nose]


def random_case(seed):
    random = Random(seed)
    span = random.randrange(200, 900, 20)
    return {
        "span_mm": span,
        "overhang_mm": random.randrange(40, 300, 10),
        "span_diameter_mm": random.randint(50, 120),
        "overhang_diameter_mm": random.randint(50, 160),
        "bore_mm": random.choice((0, 20, 40)),
        "force_n": random.randint(500, 9000),
        "drive_force_n": random.randint(500, 9000),
        "drive_position_mm": random.choice((0, span, *range(30, span - 20, 60))),
        "drive_angle_deg": random.choice((0, 180, random.randint(0, 360), random.randint(0, 360))),
        "front_stiffness_n_um": random.randint(100, 2000),
        "rear_stiffness_n_um": random.randint(100, 2000),
    }


each_case = pytest.mark.parametrize(
    "case", [random_case(seed) | more for seed in range(30) for more in ({}, {"shear": "no"})]
)


@each_case
def test_nose_and_supports_in_two_planes(case):
    span, nose = case["span_mm"], case["span_mm"] + case["overhang_mm"]
    gear, angle = span - case["drive_position_mm"], math.radians(case["drive_angle_deg"])
    along = displacements(case, {nose: case["force_n"], gear: case["drive_force_n"] * math.cos(angle)})
    across = displacements(case, {gear: case["drive_force_n"] * math.sin(angle)})
    found = results("spindle", **case)
    assert found["deflection_um"] == approx(math.hypot(along[nose], across[nose]), rel=1e-6)
    assert found["drive_deflection_um"] == approx(displacements(case, {gear: case["drive_force_n"]})[nose], rel=1e-6)
    assert found["stiffness_n_um"] == approx(case["force_n"] / under_cutting(case), rel=1e-6)
    for x, side in ((0, "rear"), (span, "front")):
        load = case[f"{side}_stiffness_n_um"] * math.hypot(along[x], across[x])
        assert found[f"{side}_load_n"] == approx(load, rel=1e-6)


@each_case
def test_no_other_span_deflects_less(case):
    found = results("spindle", **case)
    least = under_cutting(case | {"span_mm": found["best_span_mm"]})
    assert found["least_deflection_um"] == approx(least, rel=1e-6)
    for factor in (0.3, 0.99, 1.01, 3):
        assert under_cutting(case | {"span_mm": factor * found["best_span_mm"]}) > least


@each_case
def test_the_plotted_curves_are_the_beams_axis(case):
    span, overhang = case["span_mm"], case["overhang_mm"]
    springs, shears = (
        (case["front_stiffness_n_um"], case["rear_stiffness_n_um"]),
        (shear_rigidity(case, part) for part in ("span", "overhang")),
    )
    beam = Beam(span, overhang, *rigidities(case), *springs, *shears)
    for at in (span + overhang, span - case["drive_position_mm"]):
        expected = displacements(case, {at: 1000}, (span / 4, span * 3 / 4, span + overhang / 2))
        assert {x: beam.axis(x, 1000, at) for x in expected} == approx(expected, rel=1e-5, abs=1e-6)
