"""A taper as a change of diameter per length."""

import pytest

from tests.support import refusal, results


@pytest.mark.parametrize(
    ("text", "ratio"),
    [
        *((each, "1:20") for each in ("0.6 in/ft", '.6" per foot', "0.6 TPF", "TPF = 0.6", "0.05 in/in", "0.05 TPI")),
        *(
            (each, "1:20")
            for each in ("50 mm/m", "50 мм на м", "5 мм на 100 мм", "5 per cent", "5 %", "50‰", "1 in 20")
        ),
        ("3/4 in/ft", "1:16"),
        ("3½ TPF", "7:24"),
    ],
)
def test_a_rate_is_its_ratio(text, ratio):
    assert results("cone", taper=text)["angle_deg"] == results("cone", taper=ratio)["angle_deg"]


def test_the_taper_per_foot_of_morse_2():
    # 2·atan(0.5994/24)
    assert results("cone", taper="0.5994 in/ft")["angle_deg"] == pytest.approx(2.8613, abs=1e-4)


@pytest.mark.parametrize("text", ["0 in/ft", "3/0 TPF", "0.6 kg/ft"])
def test_what_is_no_rate(text):
    assert refusal("cone", taper=text).field == "taper"
