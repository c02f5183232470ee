import pytest

from tests.support import refusal, results


def test_the_pins_and_span_of_din_5480_2():
    found = results("involute-spline", designation="DIN 5480 10x0.5x18")
    sizes = [found[name] for name in ("hub_between_pins_mm", "shaft_over_pins_mm", "span_mm")]
    assert sizes == pytest.approx([7.804, 10.961, 5.405], abs=0.0016)


def test_geometry_by_hand():
    # xm = (50 − 48 − 2.2)/2; s = π + 2 xm tan 30°.
    found = results("involute-spline", designation="50x2x24")
    sizes = [found[name] for name in ("pitch_diameter_mm", "shift_mm", "thickness_mm", "shaft_tip_mm", "hub_tip_mm")]
    assert sizes == pytest.approx([48, -0.1, 3.0261, 49.6, 46], abs=1e-4)


@pytest.mark.parametrize(
    ("fit", "clearance"), [("9H/8f", 22), ("9F/8h", 22), ("9F/8f", 44), ("9K/8h", -22), ("9H/8k", -22)]
)
def test_a_hub_letter_before_h_widens_the_space(fit, clearance):
    assert results("involute-spline", designation=f"50x2x24x{fit}")["min_clearance_um"] == clearance


@pytest.mark.parametrize("text", ["50×2×24×9H/8f", "DIN 5480 50 x 2 x 24 x 9H/8f", "50х2х24х9Н/8f", "50x2x30x24x9H/8f"])
def test_spellings(text):
    assert results("involute-spline", designation=text) == results("involute-spline", designation="50x2x24x9H/8f")


@pytest.mark.parametrize("text", ["50x2x40", "50x0x24", "50x2x24x4H/8f", "50"])
def test_refusals(text):
    assert refusal("involute-spline", designation=text).field in ("designation", "teeth")


def test_strength_takes_the_designation():
    load = {"profile": "involute", "length_mm": 50, "torque_nm": 500}
    whole = results("spline-strength", designation="50x2x24x9H/8f", **load)
    assert whole == results("spline-strength", designation="50x2", teeth=24, **load)
