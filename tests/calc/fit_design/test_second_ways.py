"""Designed fits against solutions that share no code with them."""

import math

import pytest
from pytest import approx

import kvalitet
from kvalitet.core.solution import Link
from tests.support import refusal, results, spread

JOINT = {"size_mm": 60, "length_mm": 50, "hub_outer_mm": 110, "torque_nm": 400, "friction": 0.1, "safety_factor": 1}


def displacement(inner, outer, inside, outside, radius, modulus, poisson):
    """Plane stress: σr = A − B/r² meets both pressures, and u = r·(σθ − ν·σr)/E."""
    b = (inside - outside) * inner**2 * outer**2 / (outer**2 - inner**2)
    a = b / outer**2 - outside
    return radius * ((a + b / radius**2) - poisson * (a - b / radius**2)) / modulus


@pytest.mark.parametrize("bore", [0, 20, 45])
def test_lame_equals_the_two_cylinders_displacements(bore):
    own = {"hub_modulus_gpa": 100, "hub_poisson": 0.35, "shaft_modulus_gpa": 210, "shaft_poisson": 0.28}
    found = results("interference-fit", **JOINT, **own, shaft_bore_mm=bore, fit="H7/u7")
    pressure = 2 * 400_000 / (math.pi * 60**2 * 50 * 0.1)
    gap = displacement(30, 55, pressure, 0, 30, 100e3, 0.35) - displacement(bore / 2, 30, 0, pressure, 30, 210e3, 0.28)
    assert float(found["required_pressure_mpa"]) == approx(pressure)
    assert float(found["elastic_min_um"]) == approx(2000 * gap)


def test_a_chosen_fit_holds_the_torque_and_does_not_yield():
    chosen = [each for each in spread("interference-fit", 40) if each.results.get("best_fit")]
    assert len(chosen) > 20
    for solution in chosen:
        found = solution.results
        assert found["holding_torque_nm"] >= float(solution.inputs["torque_nm"]) > 0
        assert found["max_pressure_mpa"] <= min(found["hub_limit_mpa"], found["shaft_limit_mpa"])


def test_a_chosen_bearing_fit_keeps_its_film_at_both_ends():
    chosen = [each.results for each in spread("plain-bearing", 40) if each.results.get("best_fit")]
    assert chosen
    for found in chosen:
        assert min(found["film_at_min_um"], found["film_at_max_um"]) >= found["required_film_um"]


def test_heat_by_hand():
    # 100 H7/f7 has 36…106 µm; the shaft grows 100·12·20/1000 = 24 µm more than the hole.
    alike = {"hole_expansion_ppm_k": 12, "shaft_expansion_ppm_k": 12}
    found = results("fit-temperature", designation="100 H7/f7", hole_temperature_c=40, shaft_temperature_c=60, **alike)
    assert (found["change_um"], found["min_clearance_um"], found["max_clearance_um"]) == (-24, 12, 82)


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"torque_nm": 0}, "torque_nm"),
        ({"hub_outer_mm": 60}, "hub_outer_mm"),
        ({"shaft_bore_mm": 60}, "shaft_bore_mm"),
        ({"fit": "H7/f7"}, "fit"),
        ({"hub_ra_um": 1}, "shaft_ra_um"),
    ],
)
def test_refusals_name_their_field(change, field):
    assert refusal("interference-fit", **{**JOINT, **change}).field == field


@pytest.mark.parametrize("name", ["interference-fit", "plain-bearing", "fit-temperature", "chain-design"])
def test_answers_lead_to_problems_that_solve(name):
    blocks = (block for each in spread(name, 8) for step in each.steps for block in step.blocks)
    links = [block for block in blocks if isinstance(block, Link)]
    assert {link.calculator for link in links} >= ({"shims"} if name == "chain-design" else {"fit", "gauge"})
    assert all(kvalitet.solve(link.calculator, link.inputs).results for link in links)
