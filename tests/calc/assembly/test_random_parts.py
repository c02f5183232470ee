"""Sorting and compensators, tried by assembling random parts."""

import math
from random import Random

import pytest

from kvalitet.chains import parse_closing, parse_links
from tests.support import refusal, results, spread

SLACK = 1e-9
CHAIN = {"links": "A1 + 50 ±0.2\nA2 - 48 0/-0.3\nK - 1.5", "closing": "0.5 ±0.05", "compensator": "K"}


@pytest.mark.parametrize(("fit", "groups"), [("60 H8/u8", 4), ("50 H8/f7", 3), ("120 H9/d9", 7)])
def test_sorted_parts_keep_the_limits_and_come_near_them(fit, groups):
    zones, found, random = (
        results("fit", designation=fit),
        results("selective-assembly", designation=fit, groups=groups),
        Random(1),
    )
    bins = {"hole": {}, "shaft": {}}
    for part, sizes in bins.items():
        low, width = float(zones[f"{part}_lower_um"]), float(zones[f"{part}_tolerance_um"])
        for share in (random.random() for _ in range(3000)):
            sizes.setdefault(int(share * groups), []).append(low + share * width)
    least = min(min(bins["hole"][k]) - max(bins["shaft"][k]) for k in range(groups))
    most = max(max(bins["hole"][k]) - min(bins["shaft"][k]) for k in range(groups))
    assert 0 <= least - float(found["min_clearance_um"]) < 0.5
    assert 0 <= float(found["max_clearance_um"]) - most < 0.5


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
    ("change", "field"),
    [({"compensator": "Z"}, "compensator"), ({"closing": "≥ 0.1"}, "closing"), ({"shim_mm": 0.2}, "shim_mm")],
)
def test_refusals_name_their_field(change, field):
    assert refusal("shims", **{**CHAIN, **change}).field == field


def test_sorting_takes_one_request_and_says_what_is_out_of_reach():
    assert refusal("selective-assembly", designation="50 H8/f7").field == "groups"
    assert "64" in str(refusal("selective-assembly", designation="50 H8/f7", required_min_clearance_um=60))  # 39 + 25
