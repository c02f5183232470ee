"""A tolerance as its frame has it. The hole is 0.03 above its least size and 0.12 below its greatest."""

import pytest

from kvalitet.core.formula import Quantity
from tests.support import expect, refusal, results

HOLE = {"task": "check", "designation": "8 H12", "actual_mm": "8.03", "dx_mm": "0.06", "dy_mm": "0.04"}


@pytest.mark.parametrize(
    ("sign", "allowed"),
    [
        *(
            (each, 0.042)
            for each in (" Ⓜ", "Ⓜ\ufe0f", "M", " М", " (M)", " (м)", " mm M", " MMC", " at MMC", " Ⓜ A B C")
        ),
        *((each, 0.132) for each in (" Ⓛ", " L", "l", " (L)", " LMR", "Ⓛ|A|BⓂ|")),
        *((each, 0.012) for each in ("", " mm", " MM", " RFS", " Ⓢ", " A B (M)")),
    ],
)
@pytest.mark.parametrize("value", ["0.012", "⌖ | Ø0,012"])
def test_the_sign_after_the_tolerance_is_its_modifier(value, sign, allowed):
    expect("position", HOLE | {"tolerance_mm": value + sign}, allowed_mm=allowed, passes=False)


def test_a_small_m_is_offered_both_ways():
    offers = refusal("position", **HOLE, tolerance_mm="0.012 m").suggestions
    assert [results("position", **HOLE | each.inputs)["allowed_mm"] for each in offers] == [0.042, 12]


def test_a_clash_with_the_chosen_modifier_is_offered_both_ways():
    error = refusal("position", **HOLE, tolerance_mm="0.012 Ⓜ", modifier="lmc")
    assert [results("position", **HOLE | each.inputs)["allowed_mm"] for each in error.suggestions] == [0.042, 0.132]


def test_a_tolerance_given_as_a_quantity_has_no_sign_of_its_own():
    expect("position", HOLE | {"tolerance_mm": Quantity("T", 12, "um"), "modifier": "mmc"}, allowed_mm=0.042)
