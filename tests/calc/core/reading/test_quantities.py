from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

import kvalitet
from kvalitet.core.catalogue import LANGUAGES
from kvalitet.core.errors import InputError
from kvalitet.core.fields import NumberField
from kvalitet.core.numbers import format_number
from kvalitet.core.reading.quantities import read_quantity
from kvalitet.core.reading.record import Reading
from kvalitet.core.reading.units import all_units, find_unit
from kvalitet.core.text import plain
from kvalitet.core.values import Num, unit_text
from tests.support import refusal, working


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
        ("1,455", "rpm", ["1455", "1,4550"]),
        ("1.450", "rpm", ["1450", "1.45"]),
        ("2.955", "rpm", ["2955", "2.9550"]),
        ("25.000 h", "h", ["25000 h", "25 h"]),
        ("2,000 N", "kn", ["2000 N", "2 N"]),
    ],
)
def test_a_sign_that_may_part_thousands_is_refused_with_both_readings(text, unit, spellings):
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
    field = NumberField(most=100_000, usual=(10, 20_000)).named("speed_rpm")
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


@given(st.sampled_from(all_units()), st.sampled_from(LANGUAGES))
def test_every_unit_that_is_read_can_be_printed(unit, lang):
    printed = plain(unit_text(unit.name), lang)
    assert printed in working("repeated-measurements", lang, readings="1.2 1.3 1.1 1.2", unit=printed)


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_printed_unit_reads_back(lang):
    for unit in all_units():
        assert find_unit(plain(unit_text(unit.name), lang), unit.name)[1:] == unit[1:], unit


@pytest.mark.parametrize(
    ("calculator", "field", "text", "value"),
    [
        ("fit-temperature", "hole_temperature_c", "212 °F", "100"),
        ("fit-temperature", "hole_temperature_c", "-40F", "-40"),
        ("fit-temperature", "hole_temperature_c", "373,15 K", "100"),
        *(
            ("fit-temperature", "hole_expansion_ppm_k", text, "18")
            for text in (
                *(
                    "18e-6",
                    "0,000018",
                    "1.8E-05 1/K",
                    "18·10⁻⁶",
                    "18×10⁻⁶ K⁻¹",
                    "18*10^-6 1/°С",
                    "18x10-6/K",
                    "18 ppm/°C",
                ),
                *("18 µm/(m·K)", "18 мкм/(м·°C)", "18 µm/m/°C", "10 ppm/°F", "10 µin/in/°F", "18e-6 10⁻⁶/K", "αD = 18"),
            )
        ),
        ("interference-fit", "hub_rz_um", "Rz 10", "10"),
        ("interference-fit", "hub_ra_um", "Ra1,6", "1.6"),
        ("interference-fit", "hub_ra_um", "400 nm", "0.4"),
        ("interference-fit", "hub_ra_um", "4000 Å", "0.4"),
        ("interference-fit", "torque_nm", "400 nm", "400"),
        ("roughness-profile", "ra_limit_um", "≤ 0.8", "0.8"),
        ("roughness-profile", "vertical_gain", "×4000", "4000"),
        ("roughness-profile", "vertical_gain", "4000x", "4000"),
        ("instrument", "uncertainty_um", "±0,004 мм", "4"),
        ("instrument", "instrument_error_um", "+/-4", "4"),
        ("identify-thread", "tpi", "13 TPI", "13"),
        ("identify-thread", "tpi", "11 1/2", "11.5"),
        ("identify-thread", "tpi", "11½ TPI", "11.5"),
        ("bearing-life", "radial_load_n", "100 кг", "980.665"),
        ("coupling", "pins", "6 шт.", "6"),
        ("worm-reducer", "mesh_efficiency", "80 %", "0.8"),
        ("form-error", "division_mm_m", "20 мкм/м", "0.02"),
        ("bearing-life", "speed_rpm", "1.450,5", "1450.5"),
    ],
)
def test_a_field_takes_its_own_symbol_sign_and_customary_units(calculator, field, text, value):
    assert kvalitet.calculator(calculator).fields[field].read(text) == Decimal(value)


@pytest.mark.parametrize(
    ("calculator", "field", "text"),
    [
        ("interference-fit", "hub_ra_um", "Rz 10"),
        ("interference-fit", "size_mm", "40 N·m"),
        ("interference-fit", "size_mm", "40 Nm"),
        ("interference-fit", "size_mm", "±40"),
        ("interference-fit", "length_mm", "1.5 d"),
    ],
)
def test_a_field_takes_no_other_fields_symbol(calculator, field, text):
    with pytest.raises(InputError):
        kvalitet.calculator(calculator).fields[field].read(text)


@pytest.mark.parametrize("text", ["95%", "95 %", "P = 0,95", "0,950"])
def test_a_numeric_choice_is_typed_as_a_number(text):
    assert kvalitet.calculator("repeated-measurements").fields["confidence"].read(text) == "0.95"


@pytest.mark.parametrize("speed", [1.125, Decimal("1.450")])
def test_a_python_number_is_in_no_doubt(speed):
    field = kvalitet.calculator("bearing-life").fields["speed_rpm"]
    assert field.read(field.typed(speed)) == Decimal(str(speed))
