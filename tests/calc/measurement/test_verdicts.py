"""What the measuring calculators judge by default, and when they refuse to."""

from functools import partial

import pytest

import kvalitet
from tests.support import expect, findings, results

instrument = partial(expect, "instrument")
SHAFT = {"designation": "50 k6", "measured_mm": 50.01}  # δ = 5 µm


def test_an_instrument_may_take_seven_tenths_of_the_permissible_error():
    # δ = 6 µm, and a micrometer's own error is 5.
    instrument({"designation": "100 h6"}, instrument="lever-micrometer")
    instrument({"designation": "100 h6", "error_share": 1}, instrument="micrometer")


@pytest.mark.parametrize(("share", "warns"), [(0.7, False), (1, True)])
def test_an_instrument_that_takes_more_is_warned_of(share, warns):
    assert bool(kvalitet.solve("instrument", {"designation": "100 h6", "error_share": share}).warnings) is warns


@pytest.mark.parametrize(("size", "warns"), [(50.4, False), (50.41, True), (49.61, False), (49.6, True)])
def test_a_size_far_from_the_limits_may_be_misread(size, warns):
    # More than 0.4 mm from the least size of 50.002.
    assert bool(kvalitet.solve("instrument", SHAFT | {"measured_mm": size}).warnings) is warns


def test_too_rough_a_measurement_judges_nothing():
    instrument(SHAFT | {"instrument_error_um": 5}, verdict="accept", passes=True, instrument_fits=True)
    instrument(SHAFT | {"instrument_error_um": 5.1}, verdict=None, passes=None, instrument_fits=False)
    instrument(SHAFT | {"instrument_error_um": 5.1, "measured_mm": 50.02}, verdict=None, passes=None)
    assert findings("instrument", None, **SHAFT, instrument_error_um=50)


def test_with_no_fit_instrument_the_error_must_be_typed():
    fine = {"designation": "10 h2", "measured_mm": 9.9992, "error_share": 0.1}
    instrument(fine, instrument="none", verdict=None, passes=None)
    instrument(fine | {"instrument_error_um": 0.2}, verdict="accept")
    instrument(fine | {"rule": "guard-band", "uncertainty_um": 0.2}, verdict="accept")


@pytest.mark.parametrize(
    ("size", "verdict", "passes"), [(50.01, "accept", True), (50.018, "undecided", None), (50.021, "reject", False)]
)
def test_passes_follows_the_verdict(size, verdict, passes):
    banded = SHAFT | {"rule": "guard-band", "uncertainty_um": 2, "measured_mm": size}  # the part is 50.002…50.018
    instrument(banded, verdict=verdict, passes=passes)


def test_the_wires_lean_with_the_thread():
    # tan λ = 7/(π·36.5) = 0.061046; c = 1.833·0.061046²·cos 15°·cot 15° = 0.024624 mm.
    # C = 3.666·(1 + 1/sin 15°) − 3.5·cot 15° = 4.76816.
    thread = {"designation": "Tr40x7-7e", "wire_mm": 3.666}
    expect("thread-wires", thread, rel=2e-5, m_basic_mm=41.29278)
    expect("thread-wires", thread | {"rake": "no"}, rel=2e-5, m_basic_mm=41.26816)
    # 7e ends at 36.02, which the uncorrected size seems to keep.
    thin = thread | {"measured_mm": 40.8}
    expect("thread-wires", thin, rel=2e-5, actual_pitch_diameter_mm=36.00722, passes=False)
    expect("thread-wires", thin | {"rake": "no"}, passes=True)


@pytest.mark.parametrize(("threshold", "spacing"), [("", 0.1), (2.6, 0.1), (2.5, 0.1 / 3), (0, 0.1 / 3)])
def test_ripples_under_the_threshold_are_no_profile_elements(threshold, spacing):
    # Rmax = 8, and the ripples reach 2.5 % of it. The main wave is 10 steps long.
    trace = {"ordinates": "-4 -2 0.2 -0.2 2 4 2 -0.2 0.2 -2 " * 8, "step_mm": 0.01, "mean_line": "given"}
    expect("roughness-profile", trace | {"threshold_pct": threshold}, rel=0.02, sm_mm=spacing)


def test_a_valley_too_shallow_to_count_joins_two_peaks_into_one():
    trace = {"ordinates": "-5 5 -0.5 4 -5 3 -5 3 -5 3 -5 3 -5", "step_mm": 0.01, "mean_line": "given"}
    expect("roughness-profile", trace, rz_um=8.4)  # (5 + 4·3)/5 + 5
    expect("roughness-profile", trace | {"threshold_pct": 0}, rz_um=8.6)


@pytest.mark.parametrize(("measured", "passes"), [(10.25, True), (10.35, False)])
def test_only_a_known_wire_gives_a_verdict(measured, passes):
    inputs = {"designation": "M10-6g", "measured_mm": measured}
    assert results("thread-wires", **inputs).get("passes") is None
    assert "actual diameter" in findings("thread-wires", None, **inputs)
    assert results("thread-wires", **inputs, wire_mm=0.866)["passes"] is passes
