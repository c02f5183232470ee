"""Threads as drawings, catalogues and parts lists write them."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import kvalitet
from kvalitet.core.text import plain
from kvalitet.threads import parse_thread
from tests.support import refusal, results


def remarks(designation, calculator="thread", **inputs):
    solution = kvalitet.solve(calculator, {"designation": designation, **inputs})
    return [" ".join(plain(each, "en") for each in group) for group in (solution.notices, solution.warnings)]


@pytest.mark.parametrize(
    ("typed", "read", "said"),
    [
        ("M10-1.25", "M10×1.25", "a pitch of 1.25 mm"),
        ("М16–1,5", "M16×1.5", "a pitch of 1.5 mm"),
        ("M12-1.25-6H", "M12×1.25-6H", "a pitch of 1.25 mm"),
        ("M12 1.25 LH-6g-30", "M12×1.25-6g-30-LH", "a pitch of 1.25 mm"),
        ("M10-1-6g", "M10×1-6g", "a pitch of 1 mm"),
        ("M10-30", "M10-30", "length of engagement of 30 mm"),
        ("M10-6g-30", "M10-6g-30", ""),
        ("M3 x .35", "M3×0.35", ""),
        ("M10xP1.25", "M10×1.25", ""),
        ("M10 x 1.25mm", "M10×1.25", ""),
        ("M12-6д", "M12-6d", ""),
        ("М12 левая", "M12-LH", ""),
        ("M8x1.25-6H ↧ 16", "M8×1.25-6H", "“↧ 16”"),
        ("M8-6H x 20 DEEP", "M8-6H", "20 DEEP"),
        ("4X M10x1.5 - 6H THRU ALL", "M10×1.5-6H", "“THRU ALL”"),
        ("4 отв. М8-7Н", "M8-7H", "“4 отв.”"),
        ("M5 x 0.8-6g RH", "M5×0.8-6g", "“RH”"),
        ("M5x0.8-6g-RH", "M5×0.8-6g", "RH"),
        ("M8-6H 12 MIN FULL THREAD", "M8-6H", "FULL THREAD"),
        ("ø4.2 THRU M5x0.8", "M5×0.8", "“ø4.2”"),
        ("6X Ø8.5 ↧ 25 M10x1.5-6H ↧ 20", "M10×1.5-6H", "“Ø8.5”"),
        ("Болт М12-6gx60.58 ГОСТ 7798-70", "M12-6g", "length of 60 mm"),
        ("Болт 2М12×1,25-6g×60.109.40Х.016 (S18) ГОСТ 7798-70", "M12×1.25-6g", "“.109.40Х.016”"),
        ("Болт М12х60.58 ГОСТ 7798-70", "M12", "length of 60 mm"),
        ("Болт М12х1,25х60", "M12×1.25", "length of 60 mm"),
        ("Винт А.М8-6g×50.48 ГОСТ 1491-80", "M8-6g", "length of 50 mm"),
        ("Винт М2,5×6 ГОСТ 99999-80", "M2.5", "length of 6 mm"),
        ("Шпилька М16-6g×120.58 ГОСТ 22032-76", "M16-6g", "length of 120 mm"),
        ("Гайка М12-6Н.5 ГОСТ 5915-70", "M12-6H", "“.5”"),
        ("Гайка М12.5 ГОСТ 5915-70", "M12", "“.5”"),
        ("Гайка М2.5", "M2.5", ""),
        ("Гайка М12×1,25-LH-6Н.12.40Х.016", "M12×1.25-6H-LH", "“.12.40Х.016”"),
        ("ISO 7048 - M6 x 40 - 4.8", "M6", "property class"),
        ("Hex bolt ISO 8765 - M12 x 1.5 x 80 - 8.8", "M12×1.5", "length of 80 mm"),
        ("DIN 912 M8x30", "M8", "length of 30 mm"),
        ("DIN 912 M8x30 A2-70", "M8", "A2-70"),
        ("M8x1 DIN 934", "M8×1", ""),
        ("M20-8.8", "M20", "“8.8” was read as a property class"),
        ("M16x1.5-4.8", "M16×1.5", "property class"),
        ("M16-6g-8.8", "M16-6g-8.8", ""),
        ("M10-6g ISO 965-2", "M10-6g", ""),
    ],
)
def test_a_callout_is_read_and_what_was_skipped_is_said(typed, read, said):
    assert plain(parse_thread(typed).text, "en") == read
    notices, warnings = remarks(typed)
    assert said in notices
    assert not warnings


@pytest.mark.parametrize(
    ("typed", "cause", "likely"),
    [
        ("M10-1.3", "1.5; 1.25; 1; 0.75", "M10×1.25"),
        ("M10-2-6g", "1.5; 1.25; 1; 0.75", "M10×1.5-6g"),
        ("Болт M10x1.3", "no pitch of 1.3 mm", "M10×1.25"),
        ("M5x50", "bolt's length", "M5"),
        ("Резьба М10-6g/6Н", "nut's class first", "Резьба М10-6H/6g"),
        ("M13-6g", "no coarse pitch", "M12-6g"),
        ("M10-6g ГОСТ 4608-81", "interference fits", None),
        ("Болт M10 ГОСТ 23360-78", "parallel keys", None),
        ("M10-6gx1.25", "does not read", None),
        ("2 отв. Ж10", "“2 отв. Ж10”", None),
    ],
)
def test_a_refusal_names_the_cause_and_offers_a_spelling_that_solves(typed, cause, likely):
    error = refusal("thread", designation=typed)
    assert cause in error.text("en")
    assert [each.text for each in error.suggestions] == ([likely] if likely else [])
    assert all(kvalitet.solve("thread", each.inputs).results for each in error.suggestions)


@pytest.mark.parametrize(
    ("typed", "words"),
    [("M10-2", "length of engagement of 2"), ("M10-6g-1.25", "write M10×1.25"), ("БОЛТ М12-6G", "“БОЛТ М12-6g”")],
)
def test_a_doubtful_reading_is_warned_of(typed, words):
    assert words in remarks(typed)[1]


def test_a_pitch_error_that_looks_like_millimetres_is_warned_of():
    assert "enter 30" in remarks("M10-6g", bolt_pitch_diameter_mm=8.9, bolt_pitch_error_um="0.03")[1]
    assert not remarks("M10-6g", bolt_pitch_diameter_mm=8.9, bolt_pitch_error_um="0.03 mm")[1]


def test_a_joint_warns_when_the_designation_names_another_fastener():
    assert "another fastener" in remarks("Болт М12×60", "screw-joint", thickness_mm=20)[1]
    assert not remarks("Болт М12×60", "screw-joint", thickness_mm=20, fastener="bolt")[1]


@given(
    thread=st.sampled_from(["M6", "M10×1.25-6H", "M1.6-6g", "M16×Ph3P1.5-6H/6g", "M24-7g6g-40-LH", "M8-6H-S"]),
    before=st.sampled_from(["", "Резьба ", "4X ", "2 отв. ", "Ø5 THRU ", "thread "]),
    after=st.sampled_from(["", " ↧ 12", " THRU", " 8 MIN FULL THREAD", " ГОСТ 16093-2004", " (4 отв.)"]),
    lang=st.sampled_from(["ru", "en"]),
)
def test_notes_change_nothing_and_the_printed_designation_reads_back(thread, before, after, lang):
    solution = kvalitet.solve("thread", {"designation": before + thread + after})
    expected = results("thread", designation=thread)
    assert results("thread", **solution.inputs) == expected
    assert results("thread", designation=plain(solution.given[0].shown, lang)) == expected
