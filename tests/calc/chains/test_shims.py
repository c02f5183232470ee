"""Compensators, tried by assembling random parts."""

import math
from random import Random

import pytest

from kvalitet.chains import parse_closing, parse_links
from tests.support import refusal, results, spread, working

SLACK = 1e-9
CHAIN = {"links": "A1 + 50 ±0.2\nA2 - 48 0/-0.3\nK - 1.5", "closing": "0.5 ±0.05", "compensator": "K"}


def test_a_ring_and_a_pack_close_every_random_unit():
    random = Random(2)
    for solution in spread("shims", 25):
        found = {name: float(value) for name, value in solution.results.items()}
        if "step_mm" not in found:
            continue
        links = [link for link in parse_links(solution.inputs["links"]) if link.name != "K"]
        required = parse_closing(solution.inputs["closing"])
        low, high = float(required.min_mm) - SLACK, float(required.max_mm) + SLACK
        for _ in range(60):
            sizes = [
                (link, random.choice((link.min_mm, link.max_mm, (link.min_mm + link.max_mm) / 2))) for link in links
            ]
            gap = math.fsum(float(link.signed_ratio * size) for link, size in sizes) - found["compensator_min_mm"]
            assert any(low <= gap - j * found["step_mm"] <= high for j in range(int(found["steps"])))
            assert any(low <= gap - j * found["shim_mm"] <= high for j in range(int(found["shim_count"]) + 1))


def test_a_compensator_by_hand():
    # X runs from 1.8 to 2.5; K from 1.8 − 0.45 to 2.5 − 0.55; seven steps of 0.1.
    found = results("shims", **CHAIN)
    assert [float(found[f"{name}_mm"]) for name in ("compensation", "compensator_min", "compensator_max")] == [
        0.6,
        1.35,
        1.95,
    ]
    assert found["steps"] == 7


@pytest.mark.parametrize(
    ("links", "second_ring"),
    [
        # X runs from 1.8 to 2.5 and the step is 0.1 − 0.02, so K runs from 1.35 to 1.95.
        (CHAIN["links"], "2 1.430 1.880…1.960 0.450…0.550"),
        # X runs from −2.5 to −1.8, and K from 0.55 + 1.8 to 0.45 + 2.5.
        ("A1 - 50 ±0.2\nA2 + 48 0/-0.3\nK + 2.5", "2 2.430 −1.960…−1.880 0.450…0.550"),
    ],
)
def test_the_table_of_rings_by_hand(links, second_ring):
    text = " ".join(working("shims", **CHAIN | {"links": f"{links} 0/-0.02"}).split())
    assert second_ring in text
    assert "deviations of +0.45 and −0.15" in text
    assert "nominal sizes give" not in text


def test_nominal_sizes_that_miss_the_closing_link_are_warned_of():
    assert "nominal sizes give 0.3 mm" in working("shims", **CHAIN | {"links": CHAIN["links"].replace("1.5", "1.7")})


@pytest.mark.parametrize(
    ("change", "field"),
    [({"compensator": "Z"}, "compensator"), ({"closing": "≥ 0.1"}, "closing"), ({"shim_mm": 0.2}, "shim_mm")],
)
def test_refusals_name_their_field(change, field):
    assert refusal("shims", **{**CHAIN, **change}).field == field
