"""A column that could change the answer is used, or stops the row or the run."""

import json

import pytest

from kvalitet_site.cli import main


@pytest.fixture
def batch(tmp_path, capsys):
    """The solved rows, or the message that stopped the run."""

    def run(calculator, text, *options):
        (path := tmp_path / "in.csv").write_text(text, "utf-8")
        status = main(
            ["batch", calculator, str(path), "-o", str(out := tmp_path / "out.json"), "--lang", "en", *options]
        )
        return capsys.readouterr().err if status == 2 else json.loads(out.read_text("utf-8"))

    return run


@pytest.mark.parametrize(
    "text",
    [
        "Bearing;Fr;n;Ед. изм.\n6205;250;1000;кгс",
        "Bearing;Fr;;n;\n6205;2,4516625;кН;1000;об/мин",
        "Bearing,Fr,Unit,n,Unit\n6205,250,kgf,1000,rpm",
        "Bearing,Fr (kgf),RPM,Units\n6205,250,1000,kgf",
    ],
)
def test_a_column_of_units_holds_for_the_inputs_of_its_kind(batch, text):
    assert batch("bearing-life", text)[0]["results"]["static_load_n"] == pytest.approx(250 * 9.80665)


def test_each_row_has_its_own_unit(batch):
    rows = batch("cone", "D,d,L,Units\n1,0.75,3,in\n25,20,50,mm\n25,20,50,\n1,20 mm,3,in")
    assert [(row["results"]["large_mm"], row["results"]["small_mm"]) for row in rows] == [
        (25.4, 19.05),
        (25, 20),
        (25, 20),
        (25.4, 20),
    ]


@pytest.mark.parametrize(
    ("calculator", "text"),
    [
        ("cone", "large_mm,small_mm,length_mm,Units\n1,0.75,3,in"),
        ("cone", "D,d,L,Units\n1,0.75,3,furlong"),
        ("fit", "designation,Units\n2 H7/g6,in"),
        ("select-fit", "d,Smin,Smax,Units\n50,0.01,0.06,mm"),
    ],
)
def test_a_unit_in_doubt_stops_its_row(batch, calculator, text):
    assert "not clear which columns" in batch(calculator, text)[0]["error"]
    assert "not clear" not in str(batch(calculator, text, "--keep", "Units")[0]["error"])


def test_a_catalogues_headings_are_read(batch):
    found = batch("ball-screw", "Model,Lead,Ca (kgf),Coa (kgf),Load (N),RPM\nA,5,600,1500,1000,500")[0]["results"]
    assert found["life_h"] == pytest.approx((600 * 9.80665 / 1500) ** 3 * 1e6 / (60 * 500))
    assert found["static_safety"] == pytest.approx(1500 * 9.80665 / 1000)


def test_an_unknown_column_of_forces_stops_the_run(batch):
    assert "“Pull, kN” resembles" in batch("bearing-life", 'Bearing,Fr,n,"Pull, kN"\n6205,2500,1000,1')


def test_columns_imply_a_choice_or_ask_for_it(batch):
    # The axis is 2·√(0.03² + 0.04²) = 0.1 mm out.
    rows = batch(
        "position",
        "designation,tolerance_mm,actual_mm,dx_mm,dy_mm\n8 H12,0.09,8.08,0.03,0.04\n8 H12,0.11,8.08,0.03,0.04",
    )
    assert [row["results"]["passes"] for row in rows] == [False, True]
    assert "missing: kind" in batch("form-error", "size_mm,readings_um\n40,0 10 20 10")


@pytest.mark.parametrize(
    ("calculator", "text", "name", "expected"),
    [
        ("form-error", 'kind,size_mm,"Readings, mm"\nrunout,40,0 0.01 0.02 0.01', "error_um", 20),
        ("form-error", "kind,size_mm,Readings,Unit\nrunout,40,0 10 20 10,µm", "error_um", 20),
        ("roughness-profile", "Ordinates of the profile (mm);mean_line\n" + "0.002 -0.002 " * 6 + ";given", "ra_um", 2),
        ("repeated-measurements", "Вариант;Результаты измерений;;;\n1;5,1;5,2;5,3;5,6", "mean", 5.3),
        ("repeated-measurements", "Вариант;Результаты измерений\n1;5,1;5,2;;5,3;5,6", "mean", 5.3),
        ("repeated-measurements", "Readings 1,Readings 2,Readings 3,Readings 4,Note\n5.1,5.2,5.3,5.6,7", "mean", 5.3),
        ("repeated-measurements", "Readings,2,3,4,systematic\n5.1,5.2,5.3,5.6,0.1", "mean", 5.3),
    ],
)
def test_a_list_takes_its_headings_unit_and_may_run_across_columns(batch, calculator, text, name, expected):
    assert batch(calculator, text)[0]["results"][name] == pytest.approx(expected)


def test_decimal_commas_that_spill_over_a_comma_separated_row_are_not_readings(batch):
    assert "more than the header" in batch("repeated-measurements", "No,readings\n1,5,1 5,2 5,3 5,6")[0]["error"]


def test_a_point_may_part_thousands_unless_the_file_shows_otherwise(batch):
    assert "1450" in batch("bearing-life", "Bearing,Fr,n\n6205,3000,1.450")[0]["error"]
    assert batch("bearing-life", "Bearing,Fr,n\n6205,250.000,1000.5")[0]["results"]["static_load_n"] == 250


def test_a_bearings_number_may_be_written_as_a_decimal(batch):
    assert batch("bearing", "No,designation\n1,6205.0")[0]["results"]["bore_mm"] == 25


@pytest.mark.parametrize(
    "text",
    [
        "Подшипник;Fr, Н;Fa, кг;n\n6205;2500;100;1000",
        "Нагрузки в кН\nПодшипник;Fr;Fa;n\n6205;2,5;0,980665;1000",
        "Подшипник;Нагрузка, кН;;n\n;Fr;Fa;\n6205;2,5;0,980665;1000",
        "Задание 2\nПодшипник;Нагрузка, кН;\n;Fr;Fa\n6205;2,5;0,980665",
    ],
)
def test_a_unit_may_stand_in_a_title_or_over_two_columns(batch, text):
    (row,) = batch("bearing-life", text)
    assert (
        row["results"]
        == batch(
            "bearing-life",
            "designation,radial_load_n,axial_load_n"
            + ",speed_rpm" * (";n" in text)
            + "\n6205,2500,980.665"
            + ",1000" * (";n" in text),
        )[0]["results"]
    )


def test_an_inputs_heading_with_an_unknown_unit_stops_the_run(batch):
    assert "“Fa (kip)” resembles the input axial_load_n" in batch(
        "bearing-life", "Bearing,Fr,Fa (kip),n\n6205,2500,1,1000"
    )


def test_a_blank_unit_under_another_stops_its_row(batch):
    rows = batch("bearing-life", "Bearing;Fr;n;Ед. изм.\n6205;2,5;1000;кН\n6205;3;1000;")
    assert [bool(row["error"]) for row in rows] == [False, True]


def test_numbered_symbols_head_a_list(batch):
    assert batch("repeated-measurements", "№;x1;x2;x3;x4\n1;5,1;5,2;5,3;5,6")[0]["results"]["mean"] == 5.3
