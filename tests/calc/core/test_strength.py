from decimal import Decimal

import pytest

import kvalitet
from kvalitet.core.formula import Quantity, told_apart
from kvalitet.core.measured_sizes import Comparison, Slack, measurement
from kvalitet.core.text import plain
from kvalitet.render.text import render_text


@pytest.mark.parametrize(
    ("value", "digits", "limit", "shown"),
    [
        ("150.04", 1, 150, "150.04"),
        ("149.996", 1, 150, "149.996"),
        ("150.0000123456", None, 150, "150.00001"),
        ("150", 1, 150, "150"),
        ("151.26", 1, 150, "151.3"),
    ],
)
def test_two_numbers_are_shown_with_enough_decimals_to_tell_them_apart(value, digits, limit, shown):
    a, b = told_apart(Quantity("a", Decimal(value), digits=digits), Quantity("b", limit))
    assert (a.number("en"), b.number("en")) == (shown, str(limit))


@pytest.mark.parametrize(
    ("name", "inputs", "finding"),
    [
        # 5·422 450/(8·44·40) = 150.018 MPa, and 2·422 450/(40·3·44) = 160.019 MPa governs.
        (
            "key-strength",
            {"shaft_mm": 40, "length_mm": 56, "torque_nm": "422.45", "allowable_mpa": 160},
            "160.02 MPa against an allowable 160 MPa, a margin of 0.9999",
        ),
        # 2000·240.05/(20·2·40·40·0.75) = 10.002 MPa.
        (
            "spline-strength",
            {"profile": "involute", "teeth": 20, "module_mm": 2, "length_mm": 40, "torque_nm": "240.05"}
            | {"allowable_mpa": 10},
            "10.002 MPa against an allowable 10 MPa, a margin of 0.9998",
        ),
        # 6·100·100 010·2/(10·100³) = 12.0012 MPa.
        (
            "coupling",
            {"kind": "oldham", "outer_mm": 100, "shaft_mm": 30, "disc_bore_mm": 0, "height_mm": 10}
            | {"torque_nm": "100.01", "service_factor": 2, "allowable_mpa": 12},
            "12.0012 MPa against an allowable 12 MPa, a margin of 0.9999",
        ),
    ],
)
def test_a_narrow_failure_does_not_read_as_a_pass(name, inputs, finding):
    solution = kvalitet.solve(name, inputs)
    (verdict,) = (each for each in solution.conclusions if each.passes is not None)
    assert verdict.passes is solution.results["passes"] is False
    assert plain(verdict.text, "en").replace("\u00a0", " ").endswith(f"{finding}.")
    assert f"{finding.split()[0]} MPa >" in render_text(solution, "en")


@pytest.mark.parametrize(
    ("measured", "computed", "agrees"),
    [("20.5", 20, True), ("20.6", 20, False), ("198", 200, True), ("197", 200, False)],
)
def test_a_measurement_agrees_within_either_slack(measured, computed, agrees):
    pair = Quantity("d", Decimal(measured), "mm"), Quantity("d", computed, "mm")
    assert Comparison(*pair, Slack(Decimal("0.5"), Decimal(1))).agrees is agrees


@pytest.mark.parametrize("value", [0, -1, float("nan"), float("inf")])
def test_a_measurement_must_be_above_zero(value):
    with pytest.raises(kvalitet.InputError, match="width_mm: the value must be above zero"):
        measurement("width_mm", "b", value)
