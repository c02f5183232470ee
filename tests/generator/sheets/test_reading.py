"""Reading class lists as people save them."""

import datetime
import zipfile
from decimal import Decimal
from typing import Annotated

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook

import kvalitet
from kvalitet.core.catalogue import LANGUAGES
from kvalitet.core.fields import Field, NumberField, RowsField
from kvalitet.core.form import Form
from kvalitet.core.text import plain
from kvalitet_site.sheets import MOST_ROWS, read_sheet
from kvalitet_site.support.errors import UsageError
from tests.support import made_up

FIT, SELECT = kvalitet.calculator("fit"), kvalitet.calculator("select-fit")


class SampleInputs(Form):
    d_mm: Annotated[Decimal, NumberField(most=500)]
    D_mm: Annotated[Decimal, NumberField(most=500)]
    overload_pct: Annotated[Decimal, NumberField(most=500)]
    links: Annotated[str, RowsField({}, most_rows=9)]
    code: Annotated[str, Field()]


SAMPLE = made_up(SampleInputs)
SAMPLE.title = "Sample"


@pytest.fixture
def read(tmp_path):
    def reading(content, calculator=FIT, lang="en", **options):
        path = tmp_path / "list.csv"
        if isinstance(content, Workbook):
            content.save(path)
        else:
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_sheet(path, calculator, lang, **options)

    return reading


def workbook(*rows):
    book = Workbook()
    for row in rows:
        book.active.append(row)
    return book


def inputs(sheet):
    assert [row.problem for row in sheet.rows if row.problem] == []
    return [row.inputs for row in sheet.rows]


def test_rows_keep_the_numbers_that_a_spreadsheet_shows(read):
    sheet = read('Group 21\n\nname;designation\n"two\nlines";50 H7/p6\n;\nname;designation\nB;40 H7/k6\n')
    assert sheet.headers == ["name", "designation"]
    assert [(row.number, row.cells) for row in sheet.rows] == [(4, ["two\nlines", "50 H7/p6"]), (7, ["B", "40 H7/k6"])]


def test_a_title_that_names_an_input_is_not_the_header(read):
    assert read("Designation\nname,designation\nA,50 H7/p6\n").headers == ["name", "designation"]


def test_a_single_column_keeps_its_decimal_commas(read):
    assert inputs(read("designation\n25,5 F8/h7\n")) == [{"designation": "25,5 F8/h7"}]


@pytest.mark.parametrize("name", kvalitet.CALCULATORS)
def test_every_input_is_found_by_its_name_and_labels(name):
    calculator = kvalitet.calculator(name)
    headings = calculator.headings
    for field in calculator.fields.values():
        labels = [plain(label, lang) for lang in LANGUAGES for label in (field.label, field.label_with_unit)]
        for spelling in (field.name, *labels):
            assert headings.read(spelling).names == (field.name,), spelling
            assert field.name in headings.read(spelling.upper()).names, spelling


def test_letter_case_counts_where_it_tells_inputs_apart(read):
    assert inputs(read("D_mm,d_mm,CODE\n40,36,x\n", SAMPLE)) == [{"D_mm": "40", "d_mm": "36", "code": "x"}]
    with pytest.raises(UsageError, match="“D_MM” in row 1 fits several inputs: d_mm, D_mm"):
        read("D_MM,code\n40,x\n", SAMPLE)


@pytest.mark.parametrize("content", ['code,links\r\nx,"A + 10 h7\r\nB - 4 h7"\r\n', "xlsx"])
def test_a_cell_may_hold_the_links_of_a_chain(read, content):
    book = workbook(["code", "links"], ["x", "A + 10 h7\nB - 4 h7"])
    assert inputs(read(book if content == "xlsx" else content, SAMPLE))[0]["links"] == "A + 10 h7\nB - 4 h7"


@pytest.mark.parametrize(
    "cell", ["08.07.2006", "8/7/06", "2006-07-08 00:00:00", "07.авг", "8-Jul", "июн.07", "Jun-07", "7:30"]
)
def test_a_date_is_called_a_date(read, cell):
    problem = read(f"n;designation\n1;{cell}\n").rows[0].problem
    assert problem.field == "designation"
    assert "into a date" in problem.text("en") and "в дату" in problem.text("ru")


@pytest.mark.parametrize("cell", ["8-7-6-B", "6-180306", "6-205", "3-10x8x56", "0.5 0/-0.1", "M10-6H/6g", "00308"])
def test_a_designation_is_not_taken_for_a_date(read, cell):
    assert inputs(read(f"n;designation\n1;{cell}\n")) == [{"designation": cell}]


@pytest.mark.parametrize(
    ("content", "size"),
    [
        ("n;size_mm\n1;1,250", "1,250"),
        ('n,size_mm\n1,"1,250"\n2,"2,5"', "1,250"),
        ('n,size_mm\n1,"9,026"', "9,026"),  # 9026 mm is out of range, so it is a fraction.
        ('n,size_mm\n1,"1,250.5"', "1250.5"),
        ("n;size_mm\n1;1.250,5", "1250,5"),
        ("n;size_mm\n1;50 мм", "50"),
        ("n;size_mm\n1;５０", "50"),
        ("n;size_mm\n1;'50", "50"),
        ('n;size_mm\n1;="50"', "50"),
        ("n;size_mm\n;mm\n1;50", "50"),
    ],
)
def test_numbers_as_spreadsheets_write_them(read, content, size):
    assert inputs(read(content, SELECT))[0] == {"size_mm": size}


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ('n,size_mm\n1,"1,250"', "Write 1250 or 1,2500"),
        ("n;size_mm\n1;1.250\n2;2,5", "Write 1250 or 1.2500"),
        ("n,size_mm\n1,25,5", "more than the header's 2"),
        ("n,size_mm\n1,#ИМЯ?", "spreadsheet error"),
        ('n,size_mm\n1,"50\n2,60"', "several lines"),
        ("n,size_mm\nA,", "no input is filled in"),
    ],
)
def test_a_doubtful_row_is_never_guessed(read, content, cause):
    assert cause in read(content, SELECT).rows[0].problem.text("en")


def test_a_workbook_is_read_as_it_is_shown(read):
    book = workbook(["d_mm", "overload_pct", "code"], [0.1 + 0.2, 3, 308], [1.125, None, None, "a note"])
    book.active["B2"].number_format, book.active["C2"].number_format = "0%", "00000"
    book.active.merge_cells("C2:C3")
    sheet = read(book, SAMPLE)
    assert inputs(sheet) == [
        {"d_mm": "0.3", "overload_pct": "300", "code": "00308"},
        {"d_mm": "1.125", "code": "00308"},
    ]
    assert sheet.rows[1].cells[3] == "a note" and sheet.headers[3] == ""


def test_a_workbooks_dates_and_unsaved_formulas_are_reported(read):
    sheet = read(workbook(["d_mm", "code"], [1, datetime.date(2006, 7, 8)], [1, "=A3"]), SAMPLE)
    assert "“2006-07-08”" in sheet.rows[0].problem.text("en")
    assert "formula whose value was not saved" in sheet.rows[1].problem.text("en")


def test_the_sheet_with_the_inputs_is_found_or_named(read):
    book = workbook(["Notes"])
    for title, cell in (("A", "50 H7/p6"), ("B", "40 H7/k6")):
        added = book.create_sheet(title)
        added["B3"], added["B4"] = "designation", cell
    assert (read(book).name, read(book).rows[0].number) == ("A", 4)
    assert inputs(read(book, sheet="B")) == [{"designation": "40 H7/k6"}]
    with pytest.raises(UsageError, match="The sheets are: Sheet, A, B"):
        read(book, sheet="C")


@pytest.mark.parametrize(
    ("name", "designation", "encodings"),
    [
        ("Müller", "Ø50 H7/p6", ["cp1252", "utf-8"]),
        ("Smith", "Ø50 H7/p6", ["cp1252", "utf-8"]),
        ("Иванов", "50 H7/p6", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251", "cp866", "koi8-r"]),
        ("ИВАНОВ ПЕТР", "50 H7/p6", ["cp1251", "cp866", "koi8-r"]),
        ("Петрова Анна", "50 Н7/р6", ["utf-8", "cp1251", "cp866", "koi8-r"]),
    ],
)
def test_the_encoding_is_found_or_named(read, name, designation, encodings):
    for encoding in encodings:
        content = f"name,designation\r\n{name},{designation}\r\n".encode(encoding)
        assert read(content).rows[0].cells == read(content, encoding=encoding).rows[0].cells == [name, designation], (
            encoding
        )


@pytest.mark.parametrize(("encoding", "cause"), [("utf-8", "not text in utf-8"), ("klingon", "“klingon” is unknown")])
def test_a_named_encoding_that_does_not_fit_is_refused(read, encoding, cause):
    with pytest.raises(UsageError, match=cause):
        read("name,designation\nИванов,50 H7/p6\n".encode("cp1251"), encoding=encoding)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "is empty"),
        (b"designation\n", "nothing below the header"),
        (b"a,b\n1,2\n", "by these names: designation"),
        ("designation,DESIGNATION\n1,2\n", "both give the input designation"),
        (b'designation\n50 H7/p6\n"40 H7/k6\n30 H7/g6\n', "row 3 opens a quotation mark"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "damaged"),
        (b"PK\x03\x04 cut short", "damaged"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a CSV, XLSX"),
        ("designation" + ",x" * 300 + "\n1\n", "more than 200 columns"),
        ("designation\n" + "1\n" * (MOST_ROWS + 100), "more than 200\u00a0000 rows"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_an_unreadable_file_is_refused_with_the_cause(read, content, cause):
    with pytest.raises(UsageError, match=rf"list\.csv: .*{cause}"):
        read(content)
    with pytest.raises(UsageError, match=r"[а-я]{4}"):
        read(content, lang="ru")


def test_too_long_a_workbook_is_refused(tmp_path):
    workbook(["designation"], ["x"]).save(tmp_path / "small.xlsx")
    with zipfile.ZipFile(tmp_path / "small.xlsx") as small, zipfile.ZipFile(tmp_path / "long.xlsx", "w") as long:
        rows = b"<row><c><v>1</v></c></row>" * (MOST_ROWS + 100)
        for member in small.namelist():
            long.writestr(member, small.read(member).replace(b"</sheetData>", rows + b"</sheetData>"))
    with pytest.raises(UsageError, match="more than 200\u00a0000 rows"):
        read_sheet(tmp_path / "long.xlsx", FIT, "en")


@given(st.binary(max_size=60) | st.text('0123,;\t"\r\n. я\0', max_size=60).map(str.encode), st.sampled_from(",;\t"))
def test_any_bytes_are_read_or_refused(tmp_path_factory, tail, delimiter):
    path = tmp_path_factory.getbasetemp() / "any.csv"
    path.write_bytes(f"n{delimiter}size_mm\n".encode() + tail)
    try:
        sheet = read_sheet(path, SELECT, "en")
    except UsageError as error:
        assert str(error).startswith(str(path))
    else:
        assert all(len(row.cells) == len(sheet.headers) and (row.inputs or row.problem) for row in sheet.rows)
