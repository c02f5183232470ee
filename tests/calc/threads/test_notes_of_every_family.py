"""Counts, lengths and notes are dropped around a thread of any family."""

import pytest

from tests.support import refusal, results, working

THREADS = (
    "M6x1-6H",
    "1/4-20 UNC-2B",
    "#6-32 UNC",
    "10-32",
    ".375-16 UNC",
    "1 1/4-7 UNC",
    "G1/4",
    "Rc 1/2",
    "1 NPT",
    "Tr20x4",
)
AROUND = (
    *("4X {}", "4x{}", "2X {} THRU", "4 отв. {}", "{} (4X)", "{} 4X", "{}, 4 PL", "{} 4 PLACES", "DRILL + TAP {} THRU"),
    *("2X DRILL & TAP {}", "{} ↧.50", "{} ↧ 1/2", "{} x 1/2 DEEP", "{} глубина 15", "{} .5 MIN FULL THD"),
    *("4X Ø.201 THRU {}", "Ø11.8 ↧20 {} ↧15", "#7 (.201) DRILL THRU, TAP {}", "{} x 40", "{} female"),
)


@pytest.mark.parametrize(
    ("calculator", "thread"),
    [*(("thread", each) for each in THREADS), *(("fastener-holes", each) for each in THREADS[:-1])],
)
def test_a_callout_gives_what_its_thread_does(calculator, thread):
    bare = results(calculator, designation=thread)
    for around in AROUND:
        assert results(calculator, designation=around.format(thread)) == bare, around


@pytest.mark.parametrize(
    ("text", "thread"),
    [
        ("1/4-20 x 3/4", "1/4-20"),
        ("#8-32 × ½", "#8-32"),
        ("1/4-20x1-1/2", "1/4-20"),
        ('1/4" x 20 x 1"', "1/4-20"),
        ("1/4-20 UNC-2A x 1.25 LG", "1/4-20 UNC-2A"),
        ("Hex bolt 3/8-16 x 2 Grade 5", "3/8-16"),
        ("1/4-20 x 3/4 SHCS ASME B18.3", "1/4-20"),
        ("Tr 20x4 L=500", "Tr20x4"),
        ("G1/2 (BSP)", "G1/2"),
        ("G1/2 A (BSPP)", "G1/2"),
        ("R1/2 (BSPT)", "R1/2"),
        ("4-G1/4", "G1/4"),
        # Here the first number is the size, and no count.
        ("1x8 UNC", "1-8 UNC"),
        ("10x32-2A", "#10-32 UNF-2A"),
        ("2x4-1/2 UNC", "2 UNC"),
        ("1x11.5 NPT", "1 NPT"),
        ("Ø1 1/4-7 UNC", "1 1/4 UNC"),
    ],
)
def test_spellings(text, thread):
    assert results("thread", designation=text) == results("thread", designation=thread)


def test_the_wires_take_a_callout_too():
    assert results("thread-wires", designation="2X 1/4-20 UNC-2A x 3/4")["best_wire_mm"] == pytest.approx(0.73323, 1e-4)


def test_a_skipped_length_is_named_once():
    assert working("thread", designation="2X 1/4-20 x 3/4").count("“2X”") == 1
    assert "“x 3/4” was read as a length" in working("thread", designation="1/4-20 x 3/4")


@pytest.mark.parametrize("text", ["M10x1.3", "Tr40x11", "G1/2 (BSPT)", "1/4 x 100"])
def test_a_wrong_pitch_or_name_is_not_dropped(text):
    assert refusal("thread", designation=text).field == "designation"


def test_a_number_that_may_be_a_length_or_a_pitch_is_offered_as_both():
    offers = refusal("thread", designation="1/2 x 4").suggestions
    assert [results("thread", **each.inputs)["tpi"] for each in offers] == [13, 4]


def test_a_count_in_brackets_is_dropped():
    assert results("thread", designation="(4) 1/4-20 TAP")["major_mm"] == 6.35
