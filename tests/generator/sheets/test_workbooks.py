"""XLS, ODS and XLSX of other programs are read as they are shown."""

import datetime
import io
import re
import zipfile

import pytest
import xlwt
from openpyxl import Workbook

import kvalitet
from kvalitet_site.sheets import read_sheet
from kvalitet_site.support.errors import UsageError

SEAT = kvalitet.calculator("bearing-fit")
HEADINGS = ["designation", "radial_load_kn", "overload_pct"]


def xls():
    book = xlwt.Workbook(encoding="utf-8")
    book.add_sheet("Old").visibility = 1
    book.get_sheet(0).write(0, 0, "designation")
    sheet = book.add_sheet("Лист")
    for column, heading in enumerate(HEADINGS, 1):
        sheet.write(1, column, heading)
    sheet.write_merge(2, 3, 1, 1, 308, xlwt.easyxf(num_format_str="00000"))
    sheet.write(2, 2, 1.125)
    sheet.write(2, 3, 3, xlwt.easyxf(num_format_str="0%"))
    sheet.write(3, 2, 4)
    for row in (4, 5):
        sheet.write(row, 1, "6205")
    sheet.row(4).set_cell_error(3, 0x2A)
    sheet.write(5, 2, datetime.date(2006, 5, 1), xlwt.easyxf(num_format_str="d-mmm"))
    book.save(file := io.BytesIO())
    return file.getvalue()


def ods():
    def cell(text="", attributes=""):
        kind = attributes or 'office:value-type="string"'
        return f"<table:table-cell {kind}><text:p>{text}</text:p></table:table-cell>" if text else "<table:table-cell/>"

    def number(value, text, kind="float", more=""):
        return cell(text, f'office:value-type="{kind}" office:value="{value}" {more}')

    def table(name, style, *rows):
        rest = '<table:table-cell table:number-columns-repeated="16000"/></table:table-row>'
        filled = "".join(f"<table:table-row>{cell()}{row}{rest}" for row in rows)
        blank = f'<table:table-row table:number-rows-repeated="1048000">{rest}'
        return f'<table:table table:name="{name}" table:style-name="{style}">{filled}{blank}</table:table>'

    commented = "<office:annotation><text:p>Check</text:p></office:annotation><text:p>"
    tables = table("Old", "hidden", cell("designation")) + table(
        "Лист",
        "shown",
        "",
        "".join(map(cell, HEADINGS)),
        number(308, "00308", more='table:number-rows-spanned="2"')
        + number(1.125, "1,1")
        + number(3, "300%", "percentage"),
        "<table:covered-table-cell/>" + number(4, "4"),
        cell("6205").replace("<text:p>", commented)
        + cell()
        + cell("#N/A", 'table:formula="of:=NA()" office:value-type="string" office:string-value=""'),
        cell("6205") + cell("1 мая", 'office:value-type="date" office:date-value="2006-05-01"'),
    )
    styles = "".join(
        f'<style:style style:name="{name}" style:family="table">'
        f'<style:table-properties table:display="{shown}"/></style:style>'
        for name, shown in (("hidden", "false"), ("shown", "true"))
    )
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text", "style")
    )
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:automatic-styles>{styles}</office:automatic-styles>"
            f"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body></office:document-content>",
        )
        archive.writestr("styles.xml", f"<office:document-styles {spaces}/>")
    return file.getvalue()


def prefixed_xlsx():
    book = Workbook()
    sheet = book.active
    sheet.title = "Лист"
    rows = [[], HEADINGS, [308, 1.125, 3], [None, 4], ["6205", None, "#N/A"], ["6205", datetime.date(2006, 5, 1)]]
    for row in rows:
        sheet.append([None, *row])
    sheet["B3"].number_format, sheet["D3"].number_format = "00000", "0%"
    sheet.merge_cells("B3:B4")
    book.save(plain := io.BytesIO())
    with zipfile.ZipFile(plain) as source, zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        for name in source.namelist():
            content = source.read(name)
            if "worksheets/" in name:
                content = re.sub(rb"<(/?)(?=\w)", rb"<\1x:", content).replace(b"xmlns=", b"xmlns:x=")
            archive.writestr(name, content)
    return file.getvalue()


@pytest.mark.parametrize("make", [xls, ods, prefixed_xlsx])
def test_a_workbook_is_read_as_it_is_shown(tmp_path, make):
    (path := tmp_path / "book").write_bytes(make())
    sheet = read_sheet(path, SEAT, "en")
    first, second, error, date = sheet.rows
    assert (sheet.name, sheet.passed_over, first.number) == ("Лист", (), 3)
    assert first.inputs == {"designation": "00308", "radial_load_kn": "1.125", "overload_pct": "300"}
    assert second.inputs == {"designation": "00308", "radial_load_kn": "4"}
    assert error.inputs == {"designation": "6205"} and "“#N/A”" in error.problem.text("en")
    assert "“2006-05-01”" in date.problem.text("en")


@pytest.mark.parametrize("make", [xls, ods])
def test_a_workbook_that_is_cut_short_is_refused(tmp_path, make):
    (path := tmp_path / "book").write_bytes(make()[:700])
    with pytest.raises(UsageError, match="damaged"):
        read_sheet(path, SEAT, "en")


def test_a_stored_number_is_never_thousands(tmp_path):
    book = Workbook()
    book.active.append(["designation", "speed_rpm"])
    book.active.append(["6205", 1.125])
    book.save(path := tmp_path / "book.xlsx")
    life = kvalitet.calculator("bearing-life")
    assert life.fields["speed_rpm"].read(read_sheet(path, life, "en").rows[0].inputs["speed_rpm"]) == 1.125


def test_a_unit_in_a_cells_format_counts(tmp_path):
    book = Workbook()
    book.active.append(["designation", "Fr"])
    book.active.append(["6205", 2.5])
    book.active["B2"].number_format = '0.0" kN"'
    book.save(path := tmp_path / "book.xlsx")
    assert read_sheet(path, kvalitet.calculator("bearing-life"), "en").rows[0].inputs["radial_load_n"] == "2.5 kN"
