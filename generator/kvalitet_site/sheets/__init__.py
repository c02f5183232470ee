"""Spreadsheets of a calculator's inputs: read as people save them, solved, and written so that no cell is a formula."""

from kvalitet_site.sheets.grid import MOST_ROWS
from kvalitet_site.sheets.sheet import Sheet, SheetRow, read_sheet
from kvalitet_site.sheets.writing import write_csv, write_xlsx

__all__ = ["MOST_ROWS", "Sheet", "SheetRow", "read_sheet", "write_csv", "write_xlsx"]
