import math

import pytest

from tests.support import refusal, results

HOLE = {"task": "check", "min_mm": 10, "max_mm": 10.3, "tolerance_mm": 0.3, "dx_mm": 0.12, "dy_mm": 0.16}
HOLE |= {"modifier": "mmc"}


def fits_in(joint, hole, fastener, zone):
    """Whether the fastener passes with both axes anywhere on the zone's rim."""
    rim = [(zone / 2 * math.cos(k * math.pi / 12), zone / 2 * math.sin(k * math.pi / 12)) for k in range(24)]
    worst = max(math.dist(a, b) for a in rim for b in rim)
    return worst <= (hole - fastener) / (1 if joint == "bolt" else 2) + 1e-9


@pytest.mark.parametrize("joint", ["bolt", "screw"])
@pytest.mark.parametrize(("fastener", "hole"), [(6, 6.6), (10, 11), (20, 22)])  # ISO 273, medium
def test_the_worst_assembly_just_goes_together(joint, fastener, hole):
    found = results("position", joint=joint, fastener_mm=fastener)
    assert float(found["hole_mm"]) == hole
    assert fits_in(joint, hole, fastener, float(found["standard_tolerance_mm"]))
    assert not fits_in(joint, hole, fastener, 1.01 * float(found["tolerance_mm"]))
    assert 2 * math.hypot(found["coordinate_mm"], found["coordinate_mm"]) <= found["standard_tolerance_mm"]


@pytest.mark.parametrize("actual", [10, 10.05, 10.099, 10.1, 10.3])
def test_a_hole_passes_just_when_the_gauge_pin_enters(actual):
    enters = actual / 2 - 0.2 >= 9.7 / 2 - 1e-12
    assert results("position", **HOLE, actual_mm=actual)["passes"] is enters


def test_rework_and_refusals():
    assert float(results("position", **HOLE, actual_mm=10.05)["rework_mm"]) == 10.1
    assert refusal("position", **HOLE, actual_mm=10, designation="10 H12").field == "min_mm"
    assert refusal("position", fastener_mm=10, hole_mm=10).field == "hole_mm"


def test_a_frame_with_no_modifier_earns_no_bonus():
    found = results("position", **HOLE | {"modifier": ""}, actual_mm=10.3)
    assert (found["bonus_mm"], found["allowed_mm"], found["passes"]) == (0, 0.3, False)  # the axis is Ø0.4 off
    error = refusal("position", **HOLE | {"modifier": "", "tolerance_mm": 0}, actual_mm=10.3)
    assert error.suggestions[0].inputs["modifier"] == "mmc"


@pytest.mark.parametrize(
    ("typed", "bonus"),
    [
        *((text, 0.2) for text in ("0,3 Ⓜ", "Ø0.3(M)", "0.3M", "0,3 М", "0.3 mmc", "0.3 mm Ⓜ\ufe0f")),
        *((text, 0.1) for text in ("0.3Ⓛ", "0,3 (L)", "0.3 LMC")),
        *((text, 0) for text in ("0.3 mm", "0,3 ММ", "0.3 MM")),
    ],
)
def test_a_modifier_typed_in_the_tolerance_counts(typed, bonus):
    found = results("position", **HOLE | {"modifier": "", "tolerance_mm": typed}, actual_mm=10.2)
    assert (found["bonus_mm"], found["allowed_mm"]) == (bonus, pytest.approx(0.3 + bonus))
