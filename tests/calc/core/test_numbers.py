from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kvalitet.core.notation import quoted
from kvalitet.core.numbers import exact, format_number, parse_number, round_to, tidy
from kvalitet.core.reading.designations import fold_designation


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("50", "50"),
        ("50,5", "50.5"),
        ("−0.02", "-0.02"),
        ("– 7", "-7"),
        ("+25", "25"),
        ("10\u00a0000", "10000"),
        (",5", "0.5"),
        ("1E+03", "1000"),
    ],
)
def test_numbers_as_typed(typed, value):
    assert parse_number(typed) == Decimal(value)


@pytest.mark.parametrize("typed", ["", "nan", "Infinity", "1,2,3", "5 5", "1_000", "٣", "--1", "1e999", "9" * 41])
def test_what_is_no_number(typed):
    assert parse_number(typed) is None


@pytest.mark.parametrize(
    ("value", "options", "ru", "en"),
    [
        ("-17.5", {}, "−17,5", "−17.5"),
        ("25", {"signed": True}, "+25", "+25"),
        ("0", {"signed": True, "pad": 3}, "0", "0"),
        ("-0.0004", {"digits": 2}, "0", "0"),
        ("50", {"pad": 3}, "50,000", "50.000"),
        ("90.0175", {"pad": 3}, "90,0175", "90.0175"),
        ("2.345", {"digits": 2}, "2,35", "2.35"),
        ("41000", {}, "41\u00a0000", "41\u00a0000"),
        ("0.33333333333333", {}, "0,3333", "0.3333"),
    ],
)
def test_writing(value, options, ru, en):
    assert [format_number(Decimal(value), lang, **options) for lang in ("ru", "en")] == [ru, en]


@given(st.decimals(-99999, 99999, places=4), st.sampled_from(["ru", "en"]), st.booleans())
def test_what_is_written_reads_back(value, lang, signed):
    assert parse_number(format_number(value, lang, signed=signed)) == value


def test_floats_and_rounding_are_exact():
    assert exact(0.1 + 0.2) == Decimal("0.3")
    assert round_to(Decimal("9.0257"), 0.001) == Decimal("9.026")
    assert round_to(-2.25, 0.5) == Decimal("-2.5")
    assert [str(tidy(Decimal(text))) for text in ("1E+2", "-0.0", "1.500")] == ["100", "0", "1.5"]


@pytest.mark.parametrize(
    ("typed", "folded"),
    [
        ("Шпонка 3 – 10х8×56 ГОСТ 23360-78", "3 - 10x8x56"),
        ("⌀50\u00a0Н7/р6", "Ø50 H7/p6"),
        ("М10*1 по ГОСТ 16093–2004", "M10x1"),
    ],
)
def test_folding(typed, folded):
    assert fold_designation(typed) == folded


def test_quoted_text_is_short_and_printable():
    assert quoted("a\0b\n" + "c" * 100) == "a b " + "c" * 56 + "…"
