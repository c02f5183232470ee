"""No written cell runs as a formula, and no file is left half-written."""

import csv
import io
from decimal import Decimal

import pytest
from openpyxl import load_workbook

from kvalitet_site.sheets import write_csv, write_xlsx

FORMULAS = ["=1+1", "+A1", "-2+3", "@SUM(A1)", " =1+1", "\t1+1"]


def csv_cells(row, lang="en"):
    file = io.StringIO(newline="")
    write_csv(file, [row], lang)
    return next(csv.reader(io.StringIO(file.getvalue(), newline=""), delimiter=";" if lang == "ru" else ","))


def test_csv_quotes_formulas_and_leaves_numbers_alone():
    assert csv_cells(FORMULAS) == ["'" + text for text in FORMULAS]
    assert csv_cells([Decimal("-21.5"), -1e-7, "-20", "+2,5", None]) == ["-21.5", "-0.0000001", "-20", "+2,5", ""]
    assert csv_cells([Decimal("-21.5")], "ru") == ["-21,5"]


def test_csv_is_safe_when_opened_with_the_other_delimiter():
    assert csv_cells(["a;=1+1", "A + 10 +0,1/-0,1\nB - 4 h7"]) == ["a;'=1+1", "A + 10 +0,1/-0,1\nB - 4 h7"]


def test_xlsx_keeps_text_as_text_and_numbers_as_numbers(tmp_path):
    texts = [*FORMULAS, "#N/A", "a\nb"]
    write_xlsx(tmp_path / "a.xlsx", {"s": iter([texts, texts, [Decimal("-21.5"), "bell\x07"]])})
    header, body, numbers = load_workbook(tmp_path / "a.xlsx").active.rows
    for row in (header, body):
        assert [(cell.value, cell.data_type) for cell in row] == [(text, "s") for text in texts]
    assert [cell.value for cell in numbers[:2]] == [-21.5, "bell\ufffd"]


def test_any_title_makes_a_valid_sheet_name(tmp_path):
    write_xlsx(tmp_path / "a.xlsx", {"H7/p6": [], "h7:p6": [], "x" * 40: [], "x" * 41: [], "": []})
    assert load_workbook(tmp_path / "a.xlsx").sheetnames == ["H7 p6", "h7 p6 (2)", "x" * 31, "x" * 27 + " (2)", "1"]


def test_a_failure_leaves_the_old_file(tmp_path):
    def rows():
        yield ["a"]
        raise KeyboardInterrupt

    (tmp_path / "a.xlsx").write_text("old")
    with pytest.raises(KeyboardInterrupt):
        write_xlsx(tmp_path / "a.xlsx", {"s": rows()})
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("a.xlsx", "old")]
