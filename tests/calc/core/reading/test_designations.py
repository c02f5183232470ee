import pytest

import kvalitet
from kvalitet.core.reading.designations import Accepts, read_designation
from kvalitet.core.reading.record import Reading
from kvalitet.core.text import plain

SIZE = Accepts(("GOST 25347", "ISO 286"), on_drawing=True)
KEY = Accepts(("GOST 23360", "DIN 6885", "ISO 7048", "GOST 30893", "GOST 1643", "ASME B1.1"), words="passfeder")


@pytest.mark.parametrize(
    "typed",
    [
        *("Ø10H7", "Æ10H7", "φ10H7", "Φ 10H7", "ф10Н7", "%%C10H7", "DIA. 10H7", "d=10H7", "D10H7", "d = Ø10H7"),
        *("2 отв. Ø10H7", "4отв.ф10H7", "Ø10H7 2 отв.", "Ø10H7, 3 отверстия", "4X Ø10H7", "4×⌀10H7", "Ø10H7 (4x)"),
        *("Ø10H7 Ⓔ", "Ø10H7(E)", "Ø10H7 THRU ALL", "Ø10H7 ↧ 12,5", "Ø10H7 глуб. 12", "Ø10H7 x 12 deep", "Ø10H7*"),
        *("Hole Ø10H7", "Отверстие: Ø10H7", "2 holes Ø10H7 thru", "Ø10H7 по ГОСТ 25347–82", "DIN EN ISO 286-2 Ø10H7"),
        *("Ø10H7 ISO 286-1:2010", "Ø10H7 (ГОСТ 25347-2013)", "Ø10H7 ГОСТ25347-82*", "Ø10H7 - ISO 286"),
    ],
)
def test_what_stands_around_a_size_is_dropped(typed):
    assert read_designation(typed, SIZE).text == "10H7"


@pytest.mark.parametrize("typed", ["4X8", "D10/h9", "d9", "4x8H7"])
def test_what_only_looks_like_a_note_stays(typed):
    assert read_designation(typed, SIZE).text == typed


@pytest.mark.parametrize(
    ("typed", "text", "standard"),
    [
        ("Шпонка 10х8х56 ГОСТ 23360-78", "10x8x56", ("GOST", "23360", "")),
        ("Passfeder DIN 6885 - B 12 x 8 x 63", "B 12 x 8 x 63", ("DIN", "6885", "")),
        ("DIN 6885-10x8x56", "10x8x56", ("DIN", "6885", "")),
        ("DIN 6885-8x7x40", "8x7x40", ("DIN", "6885", "")),
        ("DIN 6885-1-A 8x7x40", "A 8x7x40", ("DIN", "6885", "1")),
        ("B14x9x70 DIN 6885-2", "B14x9x70", ("DIN", "6885", "2")),
        ("5x5x20 DIN 6885 A", "5x5x20 A", ("DIN", "6885", "")),
        ("ГОСТ Р ИСО 7048 – M6 x 40 – 4.8", "M6 x 40 - 4.8", ("ISO", "7048", "")),
        ("ГОСТ 30893.2-mK", "mK", ("GOST", "30893.2", "")),
        ("ГОСТ 1643-81 8-В", "8-B", ("GOST", "1643", "")),
        ("1/4-20 UNC ANSI/ASME B1.1-2003", "1/4-20 UNC", ("ASME", "B1.1", "")),
    ],
)
def test_a_standard_may_stand_anywhere(typed, text, standard):
    line = read_designation(typed, KEY)
    assert (line.text, line.standards) == (text, (standard,))


def test_another_standard_is_refused_by_name_where_known():
    with pytest.raises(kvalitet.InputError) as known:
        read_designation("10х8х56 по ГОСТ 24068-80", Accepts(["GOST 23360"]))
    assert str(known.value) == (
        "designation: ГОСТ 24068-80 covers taper keys, and does not apply here. These are accepted: GOST\u00a023360."
    )
    with pytest.raises(kvalitet.InputError, match="ISO 9999 does not apply here"):
        read_designation("10х8х56 ISO 9999", KEY)


def test_what_was_skipped_is_quoted_as_typed():
    reading = Reading()
    read_designation("2 отв. ф10Н7 (Е)", SIZE, reading)
    assert [plain(text, "ru") for text, _ in reading.remarks] == [
        "пропущено как не влияющее на расчёт: «2 отв.», «(Е)».",
        "«ф» прочитано как знак диаметра.",
    ]


def test_a_piece_is_quoted_and_respelt_as_typed():
    line = read_designation("Вал ⌀50 Н7/Р6 Ⓔ", SIZE)
    assert (line.words, line.as_typed("P6")) == (("вал",), "Р6")
    assert line.respelt("P6", "p6") == "Вал ⌀50 Н7/p6 Ⓔ"
