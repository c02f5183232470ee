from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kvalitet import InputError
from kvalitet.chains import Link, Required, Tolerance, parse_closing, parse_links
from kvalitet.chains.reading.notation import MOST_LINKS, typed_links
from tests.support import refusal, results, working


def read(line):
    (link,) = parse_links(line)
    zone = link.given and (float(link.given.upper_mm), float(link.given.lower_mm))
    return link.name, link.increasing, float(link.nominal_mm), zone


@pytest.mark.parametrize(
    "line",
    [
        "A1 - 15.5 0/-0.018",
        "A1 − 15,5 0 / −0,018",
        "  A1   –   15,5   h7  ",
        "A1 -15.5 h7",
        "A1 - 15,5h7",
        "A1 - 15.5 0 -0.018",
        "A1\u00a0-\u00a015,5\u00a0h7",
        "A1\t-\t15,5\th7\t\t",
        "A1\t-1\t15,5\t0\t-0,018",
        "A1;уменьшающее;15,5;h7",
        "A1\tDecreasing\t15.5\th7",
        "- 15.5 h7",
        "\t-\t15.5\th7",
        "Звено\tЗнак\tРазмер, мм\tДопуск\r\nA1\t-\t15,5\th7\r\n",
    ],
)
def test_a_link_however_it_is_typed(line):
    # IT7 over 10 up to 18 mm is 18 µm.
    assert read(line) == ("A1", False, 15.5, (0, -0.018))


@pytest.mark.parametrize(
    ("tolerance", "deviations"),
    [
        *((text, (0.1, -0.1)) for text in ("±0.1", "± 0,1", "+-0.1", "+/-0.1")),
        ("+0.3/+0.1", (0.3, 0.1)),
        ("-0.1/-0.3", (-0.1, -0.3)),
        ("Н8", (0.039, 0)),  # a Cyrillic letter
        ("f7", (-0.025, -0.05)),
        ("0/0", (0, 0)),
        ("?", None),
        ("", None),
    ],
)
def test_kinds_of_tolerance(tolerance, deviations):
    assert read(f"B + 50 {tolerance}")[3] == deviations


@pytest.mark.parametrize(
    "name", ["Левый подшипник", "Spacer - left", "a/b", "<b>x</b>", "R&amp;D; x; y", "12", "{0} $a$"]
)
def test_a_name_is_kept_as_typed(name):
    assert read(f"{name} + 10 ±1") == read(f"{name}\t+\t10\t±1") == (name, True, 10, (1, -1))


def test_ratio_and_distribution():
    text = "A + 20 h9 0,5 равномерный\nB - 5 ±1 triangular\nC\t+\t1 200\t\t2\nD + 3 ? 0.5"
    found = [(link.nominal_mm, link.ratio, link.law, link.given is None) for link in parse_links(text)]
    assert found == [(20, 0.5, "uniform", False), (5, 1, "triangular", False), (1200, 2, "", True), (3, 0.5, "", True)]


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("B + 10 -0.1/+0.1", "The upper comes first. Did you mean “10 +0.1/-0.1”"),
        ("B 10 h7", "no sign"),
        ("B + ten h7", "nominal size"),
        ("B\t+\t\th7", "nominal size"),
        ("B + -10 h7", "cannot be negative"),
        ("B + 10 0.2", "“10 +0.2/0” or “10 0/-0.2” or “10 +0.2/-0.2”"),
        ("B + 10 ±-1", "not a tolerance"),
        ("B + 10 h77", "77"),
        ("B + 4000 h7", "3150"),
        ("B + 100001 ±1", "out of range"),
        ("B + 10 h7 0", "sensitivity coefficient"),
        ("B + 10 h7 C - 4 h7", "a line of its own"),
        ("B" * 300 + " + 10 h7", "longer than"),
    ],
)
def test_a_bad_line_is_named_with_its_cause(line, words):
    message = str(refusal("chain", links=f"A + 1 ±0.1\n\n{line}"))
    assert "line 3" in message
    assert words in message


def test_only_a_first_row_of_words_is_a_heading():
    assert "taken for headings" in working("chain", links="Name\tSign\tSize\tTolerance\nA\t+\t1\t±1")
    assert "line 1" in str(refusal("chain", links="A\tplus\t10\th7\nB + 1 ±1"))
    assert "no link" in str(refusal("chain", links="Name\tSign\tSize"))


def test_the_limit_on_links():
    assert MOST_LINKS >= 500
    assert results("chain", links="A + 1 ±0.01\n" * MOST_LINKS)["nominal_mm"] == MOST_LINKS
    assert str(MOST_LINKS) in str(refusal("chain", links="A + 1 ±0.01\n" * (MOST_LINKS + 1)))


@pytest.mark.parametrize("text", ["0.5 0/-0.1", "0,5 0 / −0,1", "0.45±0.05", "0.4..0.5", "0,4 … 0,5", "0 +0.5/+0.4"])
def test_the_closing_link_however_it_is_typed(text):
    assert parse_closing(text)[:2] == (Decimal("0.4"), Decimal("0.5"))


def test_a_closing_link_may_have_a_class_or_be_negative():
    assert parse_closing("20 h11") == Required(Decimal("19.87"), 20, 20)
    assert parse_closing("-0.2..-0.1") == Required(Decimal("-0.2"), Decimal("-0.1"))


@pytest.mark.parametrize("text", ["0.5", "0.5..0.4", "0.5 0/0", "0.5 -0.1/0", "gap", "0.5 ±0.1 2", "1..2..3"])
def test_a_bad_closing_link_is_refused(text):
    assert refusal("chain-design", links="A + 10\nB - 9.5", closing=text).field == "closing"


sizes = st.decimals(0, 3000, places=3)
zones = st.lists(st.decimals(-5, 5, places=4), min_size=2, max_size=2).map(lambda pair: Tolerance(max(pair), min(pair)))
names = st.text("AБ1 <>&;/+-", min_size=1, max_size=12).map(str.strip).filter(bool)
ratios = st.sampled_from([Decimal(1), Decimal("0.5"), Decimal(2)])
links = st.builds(Link, names, st.booleans(), sizes, st.none() | zones, ratios, st.sampled_from(["", "uniform"]))


@given(st.lists(links, min_size=1, max_size=4))
def test_written_links_read_back(chain):
    assert list(parse_links(typed_links(chain))) == chain


@given(st.text("A1 0.,+-−±/\t;?h7\n", max_size=24))
def test_any_text_is_read_or_refused(text):
    try:
        found = parse_links(text)
    except InputError as error:
        assert error.field == "links"
    else:
        assert all(link.nominal_mm >= 0 and (not link.given or link.given.width_mm >= 0) for link in found)


def test_empty_lines_at_the_top_count_in_a_line_number():
    with pytest.raises(InputError, match="line 4 "):
        results("chain", links="\n\nA1 + 50 H7\nA2 - x")
