from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

import kvalitet
from kvalitet.core.fields import NumberField
from kvalitet.core.numbers import format_number
from kvalitet.core.reading.quantities import read_quantity
from kvalitet.core.reading.record import Reading
from kvalitet.core.text import plain
from kvalitet.core.values import Num
from tests.support import refusal


def read(text, unit, symbols=()):
    reading = Reading("x")
    value = read_quantity(text, unit, reading, symbols)
    return value, [(plain(text, "en").replace("\u00a0", " "), warning) for text, warning in reading.remarks]


def refused(text, unit):
    with pytest.raises(kvalitet.InputError) as caught:
        read(text, unit)
    return caught.value


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        *(("35 мм", "mm", "35"), ("35mm", "mm", "35"), ("35 мм.", "mm", "35"), ("Ø35", "mm", "35")),
        *(("ф 35", "mm", "35"), ("%%c35", "mm", "35"), ("d=35", "mm", "35"), ("25,000", "mm", "25")),
        *(("2500 Н", "n", "2500"), ("2500 H", "n", "2500"), ("250 Н·м", "nm", "250"), ("250 N*m", "nm", "250")),
        *(("250 Н м", "nm", "250"), ("250 N-m", "nm", "250"), ("960 мин⁻¹", "rpm", "960"), ("960 мин-1", "rpm", "960")),
        *(("960 1/min", "rpm", "960"), ("10 000 часов", "h", "10000"), ("150 %", "pct", "150"), ("25°", "deg", "25")),
        *(("25 deg", "deg", "25"), ("−20 °С", "c", "-20"), ("−25′", "min", "-25"), ("120 Н/мм²", "mpa", "120")),
        *(("2,1·10⁵ МПа", "mpa", "210000"), ("1,450", "kn", "1.45"), ("0,450", "n", "0.45"), ("1,45", "n", "1.45")),
    ],
)
def test_the_fields_own_unit_needs_no_remark(text, unit, value):
    assert read(text, unit) == (Decimal(value), [])


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        *(("3,51 кН", "n", "3510"), ("3,510 kN", "n", "3510"), ("2 кH", "n", "2000"), ("100 кгс", "n", "980.665")),
        *(("0,05 мм", "um", "50"), ("9 µm", "mm", "0.009"), ("9 μm", "mm", "0.009"), ("1.2 m", "mm", "1200")),
        *(('1 1/4"', "mm", "31.75"), ("2 in", "mm", "50.8"), ("180000 Nmm", "nm", "180"), ("1,2 кН·м", "nm", "1200")),
        *(("1,250,000", "n", "1250000"), ("1,250.5", "n", "1250.5"), ("1.250,5", "n", "1250.5")),
        *(("8°06′36″", "deg", "8.11"), ("19° 30'", "deg", "19.5"), ("1°30'", "min", "90"), ("-0°30'", "deg", "-0.5")),
        *(("30′", "deg", "0.5"), ("8°06'36''", "deg", "8.11"), ("750 Вт", "kw", "0.75"), ("16 об/с", "rpm", "960")),
    ],
)
def test_a_conversion_is_told(text, unit, value):
    found, remarks = read(text, unit)
    assert found == Decimal(value)
    assert [(remark.startswith(f"“{text}” was read as "), warning) for remark, warning in remarks] == [(True, False)]


@pytest.mark.parametrize("text", ["", "мм", "1,2,3", "5 5", "12 apples", "1/2", "5..6", "1,25,000", "d35", "3 мм 4"])
def test_what_is_no_quantity(text):
    assert read(text, "mm")[0] is None


def test_a_fields_own_symbol_may_lead():
    assert read("Fr = 4,8 кН", "n", ["F_r"])[0] == 4800
    assert read("IT7", "", ["IT"])[0] == 7
    assert read("Fa = 2400", "n", ["F_r"])[0] is None


def test_another_dimension_is_refused_with_the_wanted_unit():
    assert refused("5 кН", "mm").text("en") == "x: “5 кН” has the wrong unit: “кН” cannot be converted to mm."
    assert "ч" in refused("5 Н", "h").text("ru")
    assert "no unit" in refused("5 мм", "").text("en")


@pytest.mark.parametrize(
    ("text", "unit", "spellings"),
    [
        ("25,000", "n", ["25000", "25"]),
        ("1,450", "rpm", ["1450", "1,45"]),
        ("1,455", "rpm", ["1455", "1.455"]),
        ("2,000 N", "kn", ["2000 N", "2 N"]),
    ],
)
def test_a_comma_that_may_part_thousands_is_refused_with_both_readings(text, unit, spellings):
    error = refused(text, unit)
    assert [suggestion.inputs["x"] for suggestion in error.suggestions] == spellings
    assert f"“{text}” has two readings" in error.text("en")
    assert not any(warning for spelling in spellings for _, warning in read(spelling, unit)[1])


def test_a_likelier_decimal_is_read_with_a_warning():
    value, [(remark, warning)] = read("949,125", "nm")
    assert (value, warning) == (Decimal("949.125"), True) and "949125" in remark


@pytest.mark.parametrize("text", ["19°60′", "19°31′60″", "19,5°30′"])
def test_impossible_minutes_and_seconds(text):
    assert "under 60" in refused(text, "deg").text("en")


@given(
    st.decimals(-99999, 99999, places=2),
    st.sampled_from(["mm", "um", "n", "kn", "nm", "mpa", "rpm", "h", "deg", "min", "c", "pct", "kw", "n_um", "mm2"]),
    st.sampled_from(["ru", "en"]),
)
def test_a_printed_quantity_reads_back(value, unit, lang):
    assert read(plain(Num(value, unit), lang), unit) == (value, [])
    assert read(format_number(value, lang), unit) == (value, [])


def test_a_value_outside_the_usual_range_is_answered_with_a_warning():
    field = NumberField("speed_rpm", most=100_000, usual=(10, 20_000))
    for text, warned in (("60000", True), ("1.45", True), ("10", False), ("0", False)):
        reading = Reading()
        assert field.read(text, reading) == Decimal(text)
        assert [warning for _, warning in reading.remarks] == [True] * warned


def test_an_input_that_does_not_apply_is_named_with_the_choice_it_needs():
    links = "A1 + 60 ±0.2\nA2 - 59 ±0.15"
    [warning] = kvalitet.solve("chain", {"links": links, "risk_pct": "1"}).warnings
    assert plain(warning, "en") == "Accepted risk: “1” was not used. It counts only when “Method” is “probabilistic”."
    assert not kvalitet.solve("chain", {"links": links, "risk_pct": " ", "distribution": "нормальный"}).warnings


def test_an_option_in_another_gender_is_read_and_a_misspelt_one_is_offered():
    links = "A1 + 60 ±0.2\nA2 - 59 ±0.15"
    assert kvalitet.solve("chain", {"links": links, "method": "Вероятностная"}).results["tolerance_mm"] == 0.5
    [suggestion] = refusal("chain", links=links, method="probablistic").suggestions
    assert suggestion.inputs == {"method": "probabilistic"}
