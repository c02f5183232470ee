"""Selective assembly, tried by assembling random parts."""

from random import Random

import pytest

from tests.support import refusal, results, working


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


def test_sorting_takes_one_request_and_says_what_is_out_of_reach():
    assert refusal("selective-assembly", designation="50 H8/f7").field == "groups"
    assert "64" in str(refusal("selective-assembly", designation="50 H8/f7", required_min_clearance_um=60))  # 39 + 25


def test_the_sorters_card():
    # 50 H8/f7 in three groups: steps of 13 and 8⅓ µm, and Φ(−1) − Φ(−3) = 15.7 %, Φ(1) − Φ(−1) = 68.3 %.
    rows = [line.split() for line in working("selective-assembly", designation="50 H8/f7", groups=3).splitlines()]
    assert ["1", "50.000…50.013", "49.950…49.9583", "41.67", "63", "15.7"] in rows
    assert ["2", "50.013…50.026", "49.9583…49.9667", "46.33", "67.67", "68.3"] in rows
