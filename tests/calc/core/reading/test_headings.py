import pytest

from kvalitet.core.reading.headings import Column, Headings, with_unit
from kvalitet.core.reading.table.layout import is_units_row

HEADINGS = Headings(
    [
        Column("axial_n", ["Осевая сила", "Axial load"], ["F_a"], "n"),
        Column("radial_n", ["Радиальная нагрузка"], ["F_r"], "n"),
        Column("speed_rpm", ["Частота вращения"], ["n"], "rpm"),
        Column("bore_mm", ["Bore"], ["d"], "mm"),
        Column("outer_mm", ["Outside"], ["D"], "mm"),
        Column("safety", [], ["Кб"]),
        Column("plus", ["Tol +"], unit="mm"),
        Column("minus", ["Tol -"], unit="mm"),
    ]
)


@pytest.mark.parametrize(
    ("heading", "name", "unit"),
    [
        ("axial_n", "axial_n", ""),
        ("ОСЕВАЯ  СИЛА", "axial_n", ""),
        ("Осевая сила Fa, кН", "axial_n", "кН"),
        ("Осевая сила A, кН", "axial_n", "кН"),
        ("Осевая сила в кН", "axial_n", "кН"),
        ("Fa - axial load [kN]", "axial_n", "kN"),
        ("Axial load in kN", "axial_n", "kN"),
        ("axial_load_kn", "axial_n", "kn"),
        ("Fr, Н", "radial_n", "Н"),
        ("Частота вращения n", "speed_rpm", ""),
        ("n,\nмин⁻¹", "speed_rpm", "мин⁻¹"),
        ("d, мм", "bore_mm", "мм"),
        ("D (in)", "outer_mm", "in"),
        ("Kб", "safety", ""),
        ("Tol. (+)", "plus", ""),
        ("tol − (µm)", "minus", "µm"),
        ("Осевая сила, мм", "axial_n", "мм"),
    ],
)
def test_a_heading_names_its_column_and_unit(heading, name, unit):
    assert HEADINGS.read(heading) == ((name,), unit)


@pytest.mark.parametrize("heading", ["", "Вариант", "Осевая сила Fr", "Bore finish", "Tol", "Осевая сила, тонн"])
def test_other_headings_name_nothing(heading):
    assert not HEADINGS.read(heading).names


def test_a_cell_takes_its_headings_unit_unless_it_has_its_own():
    assert [with_unit(cell, "кН") for cell in ("4,8", "4800 Н", "", "n/a")] == ["4,8 кН", "4800 Н", "", "n/a"]


def test_a_row_of_units():
    assert is_units_row(["", "—", "кН", "(об/мин)"])
    assert not is_units_row(["1", "211", "кН"]) and not is_units_row(["", ""])
