"""Lists of readings as people type, paste and save them."""

from decimal import Decimal

import pytest
from hypothesis import given, strategies

import kvalitet
from kvalitet.core.reading.record import Reading
from kvalitet.measurement.lists import ListField
from tests.support import refusal, results

FIELD = ListField(2, 50).named("heights_um")


@pytest.mark.parametrize(
    "text",
    [
        "1.5 -2 30",
        "1,5; −2; +30;",
        "1,5\t-2\t30\r\n",
        "\ufeffПоказание, мкм\n1,5\n\n- 2\n30",
        "Height (mm)\t0.0015\t-0.002\t0.03",
        "№;Отклонение, мм\n1;0,0015\n2;-0,002\n3;0,030",
        'No,Height (µm)\n1,1.5\n2,-2\n3,"30"',
        "Протокол\nh\nмм\n0,0015\n-0,002\n0,03",
        "1.5 µm -2µm 0.03 mm",
        "0.0015 -0.002 0.03 мм",
        "1.5, -2, 30",
    ],
)
def test_each_spelling_gives_the_same_numbers(text):
    assert FIELD.read(text, Reading("heights_um")).values == (Decimal("1.5"), -2, 30)


@given(
    strategies.lists(strategies.decimals(-999, 999, places=3), min_size=2, max_size=50),
    strategies.sampled_from([" ", "; ", "\n", "\t", "\r\n"]),
    strategies.sampled_from(".,"),
)
def test_what_is_written_reads_back(values, separator, point):
    assert list(FIELD.read(separator.join(f"{value:f}".replace(".", point) for value in values)).values) == values


@pytest.mark.parametrize(("token", "place"), [("1O.2", 3), ("abc", 2), ("10.1.2", 4), ("nan", 2), ("l0.2", 1)])
def test_a_bad_token_is_named_with_its_place(token, place):
    tokens = ["10.1", "10.2", "10.3", "10.2"]
    tokens.insert(place - 1, token)
    message = str(refusal("repeated-measurements", readings=" ".join(tokens)))
    assert token in message and f"no. {place}" in message


@pytest.mark.parametrize("count", [3, 201, 1500])
def test_the_count_is_limited(count):
    assert refusal("repeated-measurements", readings="1.5 " * count).field == "readings"


def test_an_error_in_micrometres_joins_readings_in_millimetres():
    assert results("repeated-measurements", readings="5 5 5 5", systematic="4 мкм")["error_bound"] == 0.004


def test_a_column_that_may_be_running_numbers_is_warned_of():
    assert kvalitet.solve("repeated-measurements", {"readings": "1 5.1\n2 5.2\n3 5.3\n4 5.2"}).warnings
