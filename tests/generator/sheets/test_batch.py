"""`kvalitet batch`, run as a user runs it."""

import csv
import io
import json
from decimal import Decimal

import pytest
from openpyxl import Workbook, load_workbook

import kvalitet
from kvalitet.core.text import plain
from kvalitet.render.json import render_json
from kvalitet_site.cli import main
from kvalitet_site.sheets import solving

HEADER = ["Студент", "size_mm", "shaft_upper_um", "shaft_lower_um"]
# ISO 286: 50 p6 is +42/+26, 30.5 f7 is −25/−50 and 90 js7 is ±17.5.
ROWS = [["Иванов Пётр", 50, 42, 26], ["Ким, Анна", 30.5, -25, -50], ["Юдин Илья", 90, 17.5, -17.5]]
CLASSES = ["p6", "f7", "js7"]


def text(delimiter=",", *, header=HEADER, decimal=".", line_end="\n", above=(), gaps=False, **dialect):
    rows = [[row[0], *(str(number).replace(".", decimal) for number in row[1:])] for row in ROWS]
    file = io.StringIO(newline="")
    body = [each for row in rows for each in (row, [], [""] * 4)] if gaps else rows
    csv.writer(file, delimiter=delimiter, lineterminator=line_end, **dialect).writerows([*above, header, *body])
    return file.getvalue()


def labels(lang):
    fields = kvalitet.calculator("identify").fields
    return [HEADER[0], *(plain(fields[name].label_with_unit, lang) for name in HEADER[1:])]


def xlsx(*above):
    book, file = Workbook(), io.BytesIO()
    for row in (*above, HEADER, ROWS[0], [], *ROWS[1:]):
        book.active.append(row)
    book.save(file)
    return file.getvalue()


SAVED_FORMS = {
    "utf-8 with a mark": text().encode("utf-8-sig"),
    "utf-16 with tabs": text("\t", decimal=",", line_end="\r\n").encode("utf-16"),
    "utf-16 with no mark": text().encode("utf-16-be"),
    "russian excel": text(";", decimal=",", line_end="\r\n").encode("cp1251"),
    "quoted decimal commas": text(decimal=",").encode(),
    "all quoted": text(quoting=csv.QUOTE_ALL).encode(),
    "old mac": text(line_end="\r").encode(),
    "a title": text(";", above=[["Группа 21, осень"], []]).encode(),
    "a sep line": ("sep=;\n" + text(";")).encode(),
    "empty rows": text(gaps=True).encode(),
    "capitals": text(header=[HEADER[0], *(f" {name.upper()} " for name in HEADER[1:])]).encode(),
    "russian labels": text(";", header=labels("ru")).encode("cp1251"),
    "english labels": text(header=labels("en")).encode(),
    "xlsx": xlsx(),
    "xlsx with a title": xlsx(["Группа 21"], []),
}


@pytest.fixture
def run(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def running(calculator, content, *options):
        (tmp_path / "list.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        status = main(["batch", calculator, "list.csv", "--lang", "en", *options])
        return status, *capsys.readouterr()

    return running


def records(output):
    return list(csv.DictReader(io.StringIO(output, newline="")))


@pytest.mark.parametrize("form", SAVED_FORMS)
def test_each_saved_form_gives_the_results_of_the_clean_file(run, form):
    clean = json.loads(run("identify", text(), "--format", "json")[1])
    status, output, _ = run("identify", SAVED_FORMS[form], "--format", "json")
    found = json.loads(output)
    assert status == 0
    assert [row["results"] for row in found] == [row["results"] for row in clean]
    assert [row["results"]["shaft_class"] for row in found] == CLASSES
    assert [row["columns"]["Студент"] for row in found] == [row[0] for row in ROWS]


@pytest.mark.parametrize("name", kvalitet.CALCULATORS)
def test_every_calculators_examples_give_what_they_give_alone(run, name):
    calculator, file = kvalitet.calculator(name), io.StringIO(newline="")
    writer = csv.DictWriter(file, list(calculator.fields), delimiter=";")
    writer.writeheader()
    writer.writerows(calculator.examples.values())
    status, output, _ = run(name, file.getvalue(), "--format", "json")
    assert status == 0
    for row, inputs in zip(json.loads(output), calculator.examples.values(), strict=True):
        alone = json.loads(render_json(calculator.solve(inputs), "en"))
        assert all(row[key] == alone[key] for key in ("results", "faults", "warnings", "unconfirmed"))


def test_a_bad_row_is_numbered_and_the_rest_are_solved(run):
    status, output, messages = run("fit", "n,designation\n1,50 H7/q6\n\n2,08.07.2006\n3,50 H7/p6\n")
    assert status == 1
    assert "Row 2. " in messages and "Row 4. " in messages and "Rows solved: 1 of 3." in messages
    assert [(bool(row["error"]), row["min_clearance_um"]) for row in records(output)] == [
        (True, ""),
        (True, ""),
        (False, "-42"),
    ]


def test_a_result_never_takes_the_name_of_a_kept_column(run):
    (row,) = records(run("fit", "Kind,error,designation\n=1+1,none,50 H7/p6\n")[1])
    assert [row[name] for name in ("Kind", "result_kind", "error", "result_error")] == [
        "'=1+1",
        "interference",
        "none",
        "",
    ]


def test_warnings_and_unconfirmed_results_stay_in_sight(run):
    # 13.2/π = 4.2 is 5 % from the module 4, and the efficiencies behind the torque are unconfirmed.
    _, output, messages = run("worm-reducer", "z1,z2,pitch_mm,worm_tip_mm,power_kw,speed_rpm\n2,40,13.2,48,1,1000\n")
    (row,) = records(output)
    assert "matches no standard value" in row["warnings"]
    assert "shaft2_torque_nm" in row["unconfirmed"].split()
    assert "With warnings: 1" in messages and "unconfirmed table values: shaft1_power_kw; " in messages


def test_xlsx_output_holds_numbers_and_keeps_identifiers(run, tmp_path):
    run("identify", "id;mark;size_mm;shaft_upper_um;shaft_lower_um\n007;-3;30,5;-25;-50\n", "-o", "out.xlsx")
    row = dict(zip(*load_workbook(tmp_path / "out.xlsx").active.values, strict=True))
    assert [row[name] for name in ("id", "mark", "size_mm", "shaft_lower_um")] == ["007", -3, 30.5, -50]
    assert row["shaft_class"] == "f7"


def test_a_russian_csv_suits_a_russian_spreadsheet(run, tmp_path):
    _, _, messages = run("fit", "designation\n50 H7/p6\n", "-o", "out.csv", "--lang", "ru")
    content = (tmp_path / "out.csv").read_text("utf-8")
    assert content.startswith("\ufeffdesignation;error;") and ";50,025;" in content
    assert "Решено строк: 1 из 1." in messages


def test_a_misspelt_heading_stops_the_run_unless_it_is_kept(run):
    content = "size_mm,min_clearance_um,max_clearance_um,sistem\n50,20,80,shaft\n"
    status, output, messages = run("select-fit", content)
    assert (status, output) == (2, "") and "“sistem” holds choices of the input system" in messages
    status, output, _ = run("select-fit", content, "--keep", "sistem")
    assert (status, records(output)[0]["unused_columns"]) == (0, "sistem")


@pytest.mark.parametrize(
    ("calculator", "options", "cause"),
    [
        ("fit", ["-o", "./list.csv"], "this is the input file"),
        ("fit", ["-o", "out.xls"], "does not suit the format"),
        ("fit", ["-o", "out.csv", "--format", "xlsx"], "does not suit the format"),
        ("fit", ["-o", "list.csv/out.csv"], "cannot be written"),
        ("select-fit", ["-o", "out.csv"], "missing: min_clearance_um"),
        ("fits", [], "there is no calculator"),
    ],
)
def test_a_refusal_writes_nothing(run, tmp_path, calculator, options, cause):
    content = "designation,size_mm\n50 H7/p6,50\n"
    status, output, messages = run(calculator, content, *options)
    assert (status, output) == (2, "") and cause in messages
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("list.csv", content)]


def test_an_interrupted_run_leaves_the_old_output(run, tmp_path, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    (tmp_path / "out.csv").write_text("old")
    monkeypatch.setattr(solving, "solve_block", interrupt)
    assert run("fit", "designation\n50 H7/p6\n", "-o", "out.csv")[0] == 130
    assert (tmp_path / "out.csv").read_text() == "old" and len(list(tmp_path.iterdir())) == 2


def test_a_taper_is_not_a_time_unless_the_spreadsheet_made_it_one(run):
    status, output, _ = run("cone", "taper\n1:10\n01:10:00\n")
    assert status == 1
    assert ["date or time" in row["error"] for row in records(output)] == [False, True]


@pytest.mark.parametrize("heading", ["Коэффициент безопасности", "Kб", "Service factor"])
def test_headings_with_wide_brackets_and_short_names_are_read(run, heading):
    # Bearing 211: P = (0.56 · 4800 + 1.504 · 2400) · 1.3 = 8186 N; (43600 / 8186)³ · 10⁶ / (60 · 960) = 2623 h.
    rows = f"designation;Fr （кН）;Fa （кН）;speed_rpm;{heading}\n211;4,8;2,4;960;1,3\n"
    status, output, _ = run("bearing-life", rows, "--format", "json")
    assert (status, round(json.loads(output)[0]["results"]["life_h"])) == (0, 2623)


def test_a_grouped_number_shows_the_files_decimal_sign(run):
    _, output, _ = run("bearing-life", "designation;Fr;speed_rpm\n211;4.800;960\n211;1.250,5;960\n", "--format", "json")
    assert "thousands" in json.loads(output)[0]["error"]


@pytest.mark.parametrize("cores", [2, 3])
def test_a_long_file_keeps_its_order_on_several_cores(run, monkeypatch, cores):
    monkeypatch.setattr(solving, "_cores", lambda: cores)
    # ISO 286: over 30 up to 50 mm H7 is +25/0.
    sizes = [Decimal("30.005") + Decimal("0.005") * step for step in range(3000)]
    lines = [f"{size} H7/k6" if place != 2500 else "x" for place, size in enumerate(sizes)]
    status, output, _ = run("fit", "\n".join(["designation", *lines]))
    found = [Decimal(row["hole_max_mm"] or 0) for row in records(output)]
    assert (status, found) == (1, [size + Decimal("0.025") if place != 2500 else 0 for place, size in enumerate(sizes)])
