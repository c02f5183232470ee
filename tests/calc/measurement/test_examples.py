import pytest
from pytest import approx

import kvalitet
from kvalitet.core.solution import Link
from kvalitet.report import render_docx
from tests.calc.report.reading import opened, whole_text
from tests.support import refusal, results, spread


def test_the_example_of_gost_8051():
    found = results("instrument", designation="100 h6")
    assert [float(found[name]) for name in ("permissible_error_um", "wrongly_accepted_pct", "overrun_um")] == [
        6,
        5.2,
        5.5,
    ]


@pytest.mark.parametrize(
    ("size", "verdict"), [("10.01", "accept"), ("10.009", "undecided"), ("10.11", "undecided"), ("10.111", "reject")]
)
def test_a_guard_band_has_three_verdicts(size, verdict):
    part = {"size_mm": 10, "upper_um": 100, "lower_um": 0, "rule": "guard-band", "uncertainty_um": 10}
    assert results("instrument", **part, measured_mm=size)["verdict"] == verdict


def test_a_stack_that_the_set_cannot_make_is_offered_its_neighbours():
    assert results("gauge-blocks", size_mm="36,745")["blocks"] == "1.005 1.24 4.5 30"
    assert all(words in str(refusal("gauge-blocks", size_mm=36.743)) for words in ("36.74", "36.745", "micron"))


def test_form_and_roughness_by_hand():
    found = results("form-error", size_mm=50, diameters_mm="49.970 49.976 49.990 49.972 49.974 49.980")
    assert (found["ovality_um"], found["barrel_um"], found["saddle_um"], found["shape"]) == (9, 10, 4, "barrel")
    found = results("roughness-profile", ordinates="-1 1 " * 6, mean_line="given", step_mm=0.1)
    assert [float(found[name]) for name in ("ra_um", "rz_um", "sm_mm", "tp_pct")] == approx([1, 2, 0.2, 50])


def test_a_lab_report_has_its_readings():
    solution = kvalitet.solve("repeated-measurements", {"readings": "5.11 5.27 5.19 5.23"})
    text = whole_text(opened(render_docx(solution, "en", "hand-in")))
    assert text.index("Equipment") < text.index("5.27") < text.index("Conclusions")


@pytest.mark.parametrize(
    ("name", "onward"),
    [("limits", "instrument"), ("fit", "instrument"), ("gauge", "gauge-blocks"), ("thread", "thread-wires")],
)
def test_answers_lead_on(name, onward):
    blocks = (block for each in spread(name, 15) for step in each.steps for block in step.blocks)
    links = [block for block in blocks if isinstance(block, Link) and block.calculator == onward]
    assert links and all(kvalitet.solve(onward, link.inputs).results for link in links)


def test_a_systematic_bound_joins_the_scatter():
    # S_m = √(0.14/3)/2 = 0.10801, ε = 3.182·S_m = 0.34369, S_Θ = 0.3/√3 = 0.17321, S_Σ = √(S_m² + S_Θ²) = 0.20412,
    # K = (ε + 0.3)/(S_m + S_Θ) = 2.2890 and Δ = K·S_Σ.
    found = results("repeated-measurements", readings="5.1 5.2 5.3 5.6", systematic="0.3")
    assert found["error_bound"] == pytest.approx(0.4672, abs=1e-4)
