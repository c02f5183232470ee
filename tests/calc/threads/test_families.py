"""Trapezoidal, pipe and unified threads, their holes and wires, and telling them apart."""

import pytest

import kvalitet
from tests.support import refusal, results, spread


@pytest.mark.parametrize(
    ("designation", "expected"),
    [
        # ISO 2904: d2 = d − P/2. ISO 2903, P = 7: es = −125, Td2 (7) = 355, TD2 (7) = 475.
        ("Tr40x7-7H/7e", {"bolt_pitch_max_mm": 36.375, "bolt_pitch_min_mm": 36.02, "nut_pitch_max_mm": 36.975}),
        # ISO 228-1, class A.
        ("G1/2", {"bolt_major_max_mm": 20.955, "bolt_pitch_min_mm": 19.651, "nut_minor_max_mm": 19.172}),
        # ASME B1.1, classes 2A and 2B.
        ("1/4-20 UNC", {"bolt_pitch_max_mm": 0.2164 * 25.4, "nut_pitch_max_mm": 0.2224 * 25.4}),
    ],
)
def test_limits_as_the_standards_print_them(designation, expected):
    found = results("thread", designation=designation)
    assert {name: found[name] for name in expected} == pytest.approx(expected, abs=0.003)


@pytest.mark.parametrize(
    ("plain", "spellings"),
    [
        ("Tr40x7", ["Tr 40×7", "TR40X7", "Tr40х7", "Tr 40x7 ГОСТ 24738-81"]),
        ("G1/2", ['G 1/2"', "G½", "g1/2", "1/2 BSPP", "G1/2″"]),
        ("G1 1/4", ["G1-1/4", "G1¼", "G 1.1/4"]),
        ("1/2 NPT", ["NPT 1/2", "1/2-14 NPT", '1/2" NPT']),
        ("1/4-20 UNC", ["1/4-20", "1/4 UNC", '1/4"-20 UNC', ".250-20 UNC", "UNC 1/4"]),
        ("#10-32 UNF", ["10-32 UNF", "No. 10-32", "№10-32 UNF"]),
    ],
)
def test_spellings(plain, spellings):
    expected = results("thread", designation=plain)
    for text in spellings:
        assert results("thread", designation=text) == expected, text


@pytest.mark.parametrize("designation", ["G7/16", "1/2-18 NPT", "1/4-28 UNC", "Tr40x15(P7)", "R1/2-A", "Tr40x7-7z"])
def test_what_no_standard_has_is_refused(designation):
    assert refusal("thread", designation=designation).field == "designation"


@pytest.mark.parametrize(
    ("inputs", "name"),
    [
        ({"diameter_mm": 20.8, "tpi": 14}, "G1/2"),
        ({"diameter_mm": 7.85, "pitch_mm": 1.25}, "M8"),
        ({"diameter_mm": 39.8, "pitch_mm": 7}, "Tr40×7"),
        ({"diameter_mm": 6.25, "tpi": 20}, "1/4-20 UNC"),
    ],
)
def test_a_measured_thread_is_named(inputs, name):
    assert results("identify-thread", **inputs)["nearest_thread"] == name


def test_a_named_thread_reads_back_with_its_own_pitch():
    for solution in spread("identify-thread", 80):
        again = kvalitet.solve("thread", {"designation": solution.results["nearest_thread"]})
        assert float(again.results["pitch_mm"]) == pytest.approx(float(solution.results["pitch_mm"]), abs=0.001)


@pytest.mark.parametrize(
    ("designation", "drill"), [("M6", 5), ("M8", 6.8), ("M10x1", 9), ("M12", 10.2), ("G1/4", 11.8)]
)
def test_tap_drills(designation, drill):
    assert results("fastener-holes", designation=designation)["tap_drill_mm"] == drill


@pytest.mark.parametrize(("series", "hole"), [("fine", 10.5), ("medium", 11), ("coarse", 12)])
def test_clearance_holes_of_iso_273(series, hole):
    assert results("fastener-holes", designation="M10", series=series)["clearance_hole_mm"] == hole


def test_three_wires_by_hand():
    # d2 = 22.701; M = d2 + 3 · 1.157 − 0.866 · 2 = 24.440; 6g takes off 0.038 and 0.208.
    found = results("thread-wires", designation="M24x2-6g", wire_mm=1.157, measured_mm=24.32, rake="no")
    sizes = [found[name] for name in ("m_basic_mm", "m_max_mm", "m_min_mm", "actual_pitch_diameter_mm")]
    assert sizes == pytest.approx([24.440, 24.402, 24.232, 22.581], abs=5e-4)
    assert found["passes"] is True
    assert results("thread-wires", designation="M24x2-6g", wire_mm=1.157, measured_mm=24.41)["passes"] is False


@pytest.mark.parametrize(("designation", "wire"), [("Tr40x7", 0.51764 * 7), ("G1/2", 0.56369 * 25.4 / 14)])
def test_the_best_wire_follows_the_thread_angle(designation, wire):
    assert results("thread-wires", designation=designation)["best_wire_mm"] == pytest.approx(wire, abs=5e-4)
