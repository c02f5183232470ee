"""Readings that come as a table: beside running numbers or an abscissa, under headings, or turned on their side."""

import math
import re
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

import kvalitet
from kvalitet.core.text import plain
from kvalitet.render.html import render_html
from tests.support import refusal, results, working

SERIES = "repeated-measurements"
SIZES = ["18.204", "18.207", "18.203", "18.206", "18.205", "18.204"]
MEAN = 109.229 / 6
TURN = [0, 4, 9, 13, 10, 5, -2, -4]
HEIGHTS = [0.4, 1.7, 0.9, -1.1, -1.8, 0.2, 1.5, 1.2, -0.7, -1.6, -0.3, 1.4, 0.8, -1.3]
RUNOUT = {"kind": "runout", "size_mm": 45}


def table(*columns, part="\t"):
    return "\n".join(part.join(map(str, row)) for row in zip(*columns, strict=True))


def values(calculator, field, text):
    return [float(each) for each in kvalitet.calculator(calculator).fields[field].read(text).values]


def offered(error, lang="en"):
    return {plain(text, lang): inputs for text, inputs in error.suggestions}


@pytest.mark.parametrize(
    "text",
    [
        table(range(21, 27), SIZES),
        table([1, 2, 3, 5, 6, 7], SIZES, part=" "),
        table([101, 105, 110, 122, 130, 131], SIZES),
        table(SIZES, range(1, 7)),
        table([f"{n})" for n in range(1, 7)], SIZES, part=" "),
        table([f"{n}." for n in range(1, 7)], SIZES, part=" "),
        table(range(1, 7), SIZES, part=","),
        table(range(1, 7), SIZES, part=", "),
        " ".join(f"{n} {size}" for n, size in enumerate(SIZES, 1)),
        table(range(1, 4), SIZES[:3], range(4, 7), SIZES[3:]),
        table(range(1, 5), SIZES[:4], [5, 6, "", ""], [*SIZES[4:], "", ""]),
        "1 2 3 4 5 6\n" + " ".join(SIZES),
        "№\t1\t2\t3\t4\t5\t6\nd, мм\t" + "\t".join(SIZES).replace(".", ","),
        "1 2 3\n{} {} {}\n4 5 6\n{} {} {}".format(*SIZES),
        "time_s,diameter_mm\n" + table([0.0, 2.5, 5.0, 7.5, 10.0, 12.5], SIZES, part=","),
        table([f"10:15:{n:02}" for n in range(6)], SIZES),
        table([f"12.03.2024 10:1{n}" for n in range(6)], SIZES, part=";"),
        table([f"Part {n}" for n in (7, 3, 9, 2, 4, 1)], SIZES, ["OK"] * 6),
        table(range(1, 7), SIZES, ["mm"] * 6),
        "| No | d, mm |\n|---|---|\n" + table([""] * 6, range(1, 7), SIZES, [""] * 6, part=" | "),
        "Shaft 1\nNo\tSize\n\tmm\n" + table(range(1, 7), SIZES),
        "\n".join(f"x{n} = {size}" for n, size in enumerate(SIZES, 1)),
        "; ".join(f"d{n}={size} мм" for n, size in enumerate(SIZES, 1)) + ".",
        "D=" + " ".join(SIZES),
        "D=" + "\n".join(SIZES),
        "Readings: " + "\n".join(SIZES),
        table(range(1, 7), SIZES, part=" – "),
        "; ".join(f"{n} — {size}" for n, size in enumerate(SIZES, 1)),
        "Time,Value,Unit\n" + table([f"10:00:0{n}" for n in range(6)], SIZES, ["mm"] * 6, part=","),
        "Readings: {} {}\n{} {} {} {}".format(*SIZES),
        "n = 6\n" + "\n".join(SIZES),
        "Вал 1\n" + "\n".join(SIZES),
        ",".join(SIZES),
        ", ".join(SIZES).replace(".", ",") + ".",
        "{},{} {} {},{},{}".format(*SIZES),
        "{} {} {}\n{} {} {}".format(*SIZES),
    ],
)
def test_a_series_is_found_in_its_table(text):
    assert values(SERIES, "readings", text) == list(map(float, SIZES))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 250,1\n1 250,4\n1 249,9\n1 250,2", [1250.1, 1250.4, 1249.9, 1250.2]),
        ("1\u00a0250,1 1\u202f250,4 1\u00a0249,9 999,2", [1250.1, 1250.4, 1249.9, 999.2]),
        ("1 250,1 1 250,4 1 249,9 1 250,2", [1250.1, 1250.4, 1249.9, 1250.2]),
        ("3 412; 3 420; 3 415; 3 409 об/мин", [3412, 3420, 3415, 3409]),
        ("999,8\n1 000,2\n999,9\n1 000,1", [999.8, 1000.2, 999.9, 1000.1]),
        ("1\t1 250,1\n2\t1 250,4\n3\t1 249,9\n4\t1 250,2", [1250.1, 1250.4, 1249.9, 1250.2]),
        ("1,250.1\n1,250.4\n1,249.9\n1,250.2", [1250.1, 1250.4, 1249.9, 1250.2]),
        ("1 250,1\n2 250,4\n3 249,9\n4 250,2", [250.1, 250.4, 249.9, 250.2]),
        ("1,250.1\n2,250.4\n3,249.9\n4,250.2", [250.1, 250.4, 249.9, 250.2]),
        ("120 125\n122 124", [120, 125, 122, 124]),
        ("120 125 122 124", [120, 125, 122, 124]),
    ],
)
def test_thousands_are_told_from_columns(text, expected):
    assert values(SERIES, "readings", text) == expected


@pytest.mark.parametrize(
    "text",
    [
        table(SIZES, [20.3] * 6),
        table(SIZES, [20.3, 20.4, 20.4, 20.2, 20.3, 20.5]),
        table(SIZES, ["18.200"] * 6),
        table(SIZES, ["18.205"] * 6),
        table(range(1, 7), SIZES, [20.3] * 6),
        " ".join(SIZES) + "\n" + "20.3 " * 6,
        "Before\tAfter\n" + table(SIZES, SIZES[::-1]),
    ],
)
def test_unlike_columns_are_refused_and_each_is_offered(text):
    first = refusal(SERIES, readings=text).suggestions[0]
    assert results(SERIES, **first.inputs)["mean"] == pytest.approx(MEAN)


def test_all_columns_are_offered_too_unless_their_units_differ():
    together = offered(refusal(SERIES, readings=table(SIZES, ["18.200"] * 6)), "ru")["все подряд"]
    assert results(SERIES, **together)["mean"] == pytest.approx((MEAN + 18.2) / 2)
    assert list(offered(refusal(SERIES, readings="d, mm\tT, °C\n" + table(SIZES, [20.3] * 6)))) == ["d, mm", "T, °C"]


def test_a_trace_takes_one_column_with_its_angles():
    error = refusal("form-error", **RUNOUT, readings_um=table(range(0, 360, 45), TURN, [2 * each for each in TURN]))
    found = [results("form-error", **RUNOUT, **each.inputs)["error_um"] for each in error.suggestions[:2]]
    assert found == [17, 34]


@pytest.mark.parametrize(
    "text",
    [
        "0 2 5 7\n6 3 1 -2\n-6 -4 -5 -1",
        "0 2 5 7 6 3\n1 -2 -6 -4 -5 -1",
        "0 2 5\n7 6 3\n1 -2 -6\n-4 -5 -1",
        "0 2 5 7 6\n3 1 -2 -6 -4\n-5 -1",
    ],
)
def test_a_trace_may_run_over_several_lines(text):
    assert values("form-error", "readings_um", text) == [0, 2, 5, 7, 6, 3, 1, -2, -6, -4, -5, -1]


@pytest.mark.parametrize(
    "text",
    [
        "49.990 49.984\n49.982 49.978\n49.974 49.970",
        "1 49.990 49.984\n2 49.982 49.978\n3 49.974 49.970",
        "Сечение 1: 49,990 49,984\nСечение 2: 49,982 49,978\nСечение 3: 49,974 49,970",
        "Section\tI\tII\nA\t49.990\t49.984\nB\t49.982\t49.978\nC\t49.974\t49.970",
        "\tI\tII\n1\t49.990\t49.984\n2\t49.982\t49.978\n3\t49.974\t49.970",
        "49.990 49.982 49.974\n49.984 49.978 49.970",
        "\t1\t2\t3\nI\t49.990\t49.982\t49.974\nII\t49.984\t49.978\t49.970",
    ],
)
def test_an_even_taper_is_no_abscissa_and_sections_may_lie_either_way(text):
    assert values("form-error", "diameters_mm", text) == [49.99, 49.984, 49.982, 49.978, 49.974, 49.97]


@pytest.mark.parametrize(
    ("text", "runouts"),
    [
        ("0,0\n45,4\n90,9\n135,13\n180,10\n225,5\n270,2\n315,1", [13, 315.1]),
        ("0,2,5,7,6,3", [7, 6.1]),
        ("Range: -50 50\n0\n4\n9\n2", [9, 100]),
        ("D = 40\n0\n10\n30\n20", [30, 40]),
        ("L = 400\n0 3 7 4 2", [7, 400]),
        ("Offset: 40\n0\n4\n9\n2", [9, 40]),
    ],
)
def test_two_likely_readings_are_both_offered(text, runouts):
    error = refusal("form-error", **RUNOUT, readings_um=text)
    assert [results("form-error", **RUNOUT, **each.inputs)["error_um"] for each in error.suggestions] == runouts


def test_a_first_row_in_order_is_not_guessed_at():
    error = refusal("form-error", **RUNOUT, readings_um="0 2 4 6\n5 3 2 -1")
    assert [results("form-error", **RUNOUT, **each.inputs)["error_um"] for each in error.suggestions] == [6, 6, 7]


@pytest.mark.parametrize("last", ["Mean\t18.205", "Среднее: 18,205", "7\t18.2O5", "7\tErr"])
def test_a_row_that_is_no_reading_is_refused(last):
    assert "no. " in str(refusal(SERIES, readings=table(range(1, 7), SIZES) + "\n" + last))


@pytest.mark.parametrize(
    "text",
    [
        table([f"{n * 0.004:.3f}" for n in range(14)], HEIGHTS),
        "x (mm),height (µm)\n" + table([f"{n * 0.004:.4f}" for n in range(14)], HEIGHTS, part=","),
        "x (µm) z (nm)\n" + table(range(0, 56, 4), [round(1000 * y) for y in HEIGHTS], part=" "),
        "X\tZ\n[µm]\t[mm]\n" + table(range(0, 56, 4), [f"{y / 1000:.4E}" for y in HEIGHTS]),
        "Date: 12.03.2024\nCutoff: 0.8 mm\nPoints: 14\nStep: 4 µm\nUnit: µm\n" + table(HEIGHTS),
        "Z unit: um\nX unit: mm\n" + table([f"{n * 0.004:.3f}" for n in range(14)], HEIGHTS, part=" "),
        "# X unit: um\n# Z unit: nm\n" + table(range(0, 56, 4), [round(1000 * y) for y in HEIGHTS], part=";"),
        "No;x, мм;y, мкм\n" + table(range(1, 15), [f"{25 + n * 0.004:.3f}" for n in range(14)], HEIGHTS, part=";"),
    ],
)
def test_the_abscissa_gives_a_profile_its_step(text):
    found = results("roughness-profile", ordinates=text, mean_line="given")
    assert (found["ra_um"], found["length_mm"]) == (pytest.approx(14.9 / 14), pytest.approx(0.052))


def test_a_typed_step_must_agree_with_the_abscissa():
    text = table([f"{n * 0.004:.3f}" for n in range(14)], HEIGHTS)
    assert refusal("roughness-profile", ordinates=text, step_mm="0.025").suggestions[0].inputs == {"step_mm": "0.004"}
    assert results("roughness-profile", ordinates=table(range(0, 56, 4), HEIGHTS), step_mm=0.004)["length_mm"] == 0.052


def test_an_abscissa_of_unclear_unit_gives_no_step():
    solution = kvalitet.solve("roughness-profile", {"ordinates": table(range(0, 560, 40), HEIGHTS)})
    assert "length_mm" not in solution.results and "unit is unclear" in plain(solution.warnings[0], "en")


def test_uneven_positions_serve_straightness_but_no_profile():
    # The chord from (0, 0) to (400, 0) leaves 10 µm under the point at 100 mm.
    found = results("form-error", kind="straightness", readings_um="0 0\n100 10\n250 4\n400 0")
    assert found["error_um"] == 10
    places = [n * 10 + n * n for n in range(14)]
    assert "unevenly" in str(refusal("roughness-profile", ordinates=table(places, HEIGHTS)))


@pytest.mark.parametrize("angles", [range(0, 375, 15), [round(math.radians(n), 4) for n in range(0, 375, 15)]])
def test_a_point_that_closes_the_turn_is_not_counted_twice(angles):
    # Three lobes of 3 µm on an eccentricity of 5 µm.
    readings = [round(5 * math.cos(math.radians(n)) + 3 * math.cos(math.radians(3 * n)), 6) for n in range(0, 375, 15)]
    found = results("form-error", kind="roundness", size_mm=40, readings_um=table(angles, readings))
    assert (found["error_um"], found["eccentricity_um"]) == pytest.approx((6, 5), abs=1e-4)


def test_half_a_turn_gives_no_roundness_and_no_pass():
    text = "Angle, °\tReading\n" + table(range(0, 160, 20), TURN)
    assert "160°" in str(refusal("form-error", kind="roundness", size_mm=40, readings_um=text))
    assert results("form-error", **RUNOUT, readings_um=text, degree=9).get("passes") is None


@pytest.mark.parametrize(
    ("inputs", "name", "in_mm"),
    [
        ({**RUNOUT, "readings_um": "0 0.02 0.04 0.01", "degree": 6}, "error_um", 40),
        ({**RUNOUT, "readings_um": "0 0.3 0.7 0.1", "degree": 12}, "error_um", 700),
        ({**RUNOUT, "readings_um": table(range(0, 360, 90), [0, 0.02, 0.04, 0.01])}, "error_um", 40),
        ({"ordinates": table([y / 1000 for y in HEIGHTS]), "mean_line": "given"}, "rmax_um", 3.5),
        ({"peaks": "0.011 " * 5, "valleys": "0.001 " * 5}, "rz_um", 10),
    ],
)
def test_what_may_be_millimetres_is_refused_and_both_units_are_offered(inputs, name, in_mm):
    calculator = "form-error" if "kind" in inputs else "roughness-profile"
    offers = offered(refusal(calculator, **inputs))
    assert results(calculator, **inputs | offers["mm"])[name] == pytest.approx(in_mm)
    assert results(calculator, **inputs | offers["µm"])[name] == pytest.approx(in_mm / 1000)


def test_a_fine_degree_makes_tenths_of_a_micrometre_plausible():
    assert results("form-error", kind="runout", size_mm=45, degree=1, readings_um="0 0.1 0.3 0.2")["error_um"] == 0.3


@pytest.mark.parametrize(
    ("unit", "printed"), [("с", "с"), ("нм", "нм"), ("cm", "см"), ("kPa", "кПа"), ("Ом", "Ом"), ("°F", "°F")]
)
def test_a_unit_is_printed_and_an_ambiguous_one_stays_as_typed(unit, printed):
    for inputs in (
        {"readings": f"1,2; 1,3; 1,1; 1,2 {unit}.", "unit": unit},
        {"readings": f"x, {unit}\n1,2\n1,3\n1,1\n1,2"},
    ):
        assert f"(1,20 ± 0,13) {printed}," in working(SERIES, "ru", **inputs)


def test_an_unknown_word_is_offered_as_the_unit():
    assert refusal(SERIES, readings="47,2 47,4 47,1 47,3 Ом").suggestions[0].inputs == {"unit": "Ом"}
    assert refusal(SERIES, readings="47,2 47,4 47,1 47,3 Ом", unit="В").field == "readings"


def test_a_bound_in_fahrenheit_is_a_difference():
    found = results(SERIES, readings="68 68 68 68 °F", unit="°C", systematic="±0.9 °F")
    assert (found["mean"], found["error_bound"]) == (20, 0.5)


def test_an_outlier_is_named_in_the_answer():
    solution = kvalitet.solve(SERIES, {"readings": " ".join([*SIZES, "18.290"]), "correction": "0.01"})
    assert "18.290 mm is dropped" in plain(solution.conclusions[0].text, "en")


@pytest.mark.parametrize(
    ("calculator", "inputs", "field", "name", "expected"),
    [
        ("roughness-profile", {}, "ordinates", "ra_um", 4 / math.pi),
        ("form-error", {"kind": "roundness", "size_mm": 40}, "readings_um", "error_um", 4),
        ("form-error", {"kind": "straightness", "step_mm": 0.01}, "readings_um", "error_um", 4),
        ("form-error", RUNOUT, "readings_um", "error_um", 4),
    ],
)
def test_a_long_trace_is_worked_whole_and_drawn_thin(calculator, inputs, field, name, expected):
    text = "\n".join(f"{2 * math.cos(math.tau * n / 1000):.4f}" for n in range(100_000))
    solution = kvalitet.solve(calculator, {**inputs, field: text})
    assert float(solution.results[name]) == pytest.approx(expected, abs=1e-3)
    assert len(render_html(solution, "en")) < 100_000
    assert "100\u00a0001" in str(refusal(calculator, **inputs, **{field: text + "\n0"}))


def test_a_thinned_figure_keeps_a_lone_peak():
    heights = [(-1) ** n for n in range(20_000)]
    heights[7777] = 30
    solution = kvalitet.solve("roughness-profile", {"ordinates": heights, "threshold_pct": 0})
    line = max(re.findall(r'(?:points|d)="([^"]+)"', render_html(solution, "en")), key=len)
    ys = sorted(float(y) for y in re.findall(r"-?[\d.]+", line)[1::2])
    assert (ys[-1] - ys[0]) / (ys[-1] - ys[1]) == pytest.approx(31 / 2, rel=0.05)


def test_a_bowed_edge_of_many_points_has_its_sag_for_straightness():
    heights = [f"{40 * (1 - (n / 10_000) ** 2):.9f}" for n in range(-10_000, 10_001)]
    assert results("form-error", kind="straightness", step_mm=0.1, readings_um=heights)["error_um"] == pytest.approx(40)


@pytest.mark.parametrize("text", ["1.5\n" * 8000, "1.5 " * 8000, "Size\n" + table(range(8000), [1.5] * 8000)])
def test_too_long_a_list_is_counted_in_points(text):
    assert "the count of numbers is 8000" in str(refusal(SERIES, readings=text))


@st.composite
def wrapped(draw, readings, unit, step):
    """The readings in a table, with any of: running numbers, an abscissa, headings, a unit and a transposition."""
    comma, part = draw(st.sampled_from([(".", "\t"), (",", "\t"), (",", ";"), (".", ","), (".", " "), (",", "  ")]))
    factor, written = draw(st.sampled_from([(1, ""), (1, unit), (1000, {"mm": "µm", "µm": "nm"}[unit])]))
    headed = part == "," or draw(st.booleans())  # With no heading, `-9,1` is a decimal.
    own = [f"{value * factor:f}".replace(".", comma) for value in readings]
    columns = {f"Reading{f'({written})' * bool(written)}": own if headed else [f"{each}{written}" for each in own]}
    if draw(st.booleans()):
        columns = {"x": [f"{n * step:f}".replace(".", comma) for n in range(len(own))], **columns}
    if start := draw(st.sampled_from([0, 1, 21, 998])):
        numbers = {"No": [str(start + n) for n in range(len(own))]}
        columns = columns | numbers if draw(st.booleans()) else numbers | columns
    lines = [[heading] * headed + cells for heading, cells in columns.items()]
    rows = lines if draw(st.booleans()) else zip(*lines, strict=True)
    return "\n".join(part.join(row) for row in rows)


@pytest.mark.parametrize(
    ("calculator", "inputs", "field", "unit", "base"),
    [
        (SERIES, {"unit": "mm"}, "readings", "mm", 18),
        ("form-error", RUNOUT, "readings_um", "µm", 0),
        ("form-error", {"kind": "roundness", "size_mm": 40}, "readings_um", "µm", 0),
        ("form-error", {"kind": "straightness", "step_mm": 30}, "readings_um", "µm", 0),
        ("roughness-profile", {"step_mm": "0.03"}, "ordinates", "µm", 0),
    ],
)
@given(data=st.data())
def test_a_list_gives_the_same_results_however_it_is_wrapped(calculator, inputs, field, unit, base, data):
    steps = data.draw(
        st.permutations([-9, -7, -4, -2, -1, 0, 1, 3, 4, 6, 8, 9]).filter(lambda order: order[:6] != sorted(order[:6]))
    )
    readings = [base + Decimal(each).scaleb(-3 if base else 0) for each in steps]
    text = data.draw(wrapped(readings, unit, Decimal("0.03") if calculator == "roughness-profile" else Decimal(30)))
    assert results(calculator, **inputs, **{field: text}) == pytest.approx(
        results(calculator, **inputs, **{field: readings})
    )


@pytest.mark.parametrize("start", ["x,z\nNaN,0.4", "NaN,0.4", "x,z\n#REF!,0.4", "x,z\nlost,0.4"])
def test_a_spoilt_first_row_is_not_taken_for_a_title(start):
    rest = table([f"{n * 0.004:.3f}" for n in range(1, 14)], HEIGHTS[1:], part=",")
    assert refusal("roughness-profile", ordinates=f"{start}\n{rest}").field == "ordinates"


@pytest.mark.parametrize(
    ("heading", "other"), [("t, °C", [20.1, 20.3, 20.2, 20.4]), ("m", [2, 5, 8, 4]), ("n", [2, 5, 8, 4])]
)
def test_sorted_readings_are_not_taken_for_an_abscissa(heading, other):
    error = refusal(SERIES, readings=f"x\t{heading}\n" + table([25.01, 25.02, 25.03, 25.04], other))
    assert results(SERIES, **error.suggestions[0].inputs)["mean"] == 25.025


def test_a_deviation_on_a_line_of_its_own_is_the_first_reading():
    assert results("form-error", **RUNOUT, readings_um="Δ=-90\n2\n6\n11")["error_um"] == 101


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Замер 1\t0\nЗамер 2\t4\nЗамер 3\t8\nxср\t4", "“xср”"),
        ("0\t0\n180\t12", "either positions or readings"),
        ("Цена деления: 10 мкм\nПоказания, дел.\n0\n1\n3\n2", "in divisions"),
    ],
)
def test_what_would_change_a_runout_is_refused(text, cause):
    assert cause in str(refusal("form-error", **RUNOUT, readings_um=text))


def test_a_unit_for_all_leaves_the_step_in_doubt():
    found = results("roughness-profile", ordinates="Unit: µm\n" + table(range(0, 28, 2), HEIGHTS), mean_line="given")
    assert found["ra_um"] == pytest.approx(14.9 / 14) and "length_mm" not in found
