from tests.calc.known import KnownAnswers
from tests.support import working

answers = KnownAnswers("identify-thread")


@answers.case(diameter_mm=20.8, tpi=14)
def test_a_pipe_thread_by_its_threads_per_inch():
    """ISO 228-1 prints 20.955 and 1.814 mm for G1/2."""
    return {"nearest_thread": "G1/2", "major_mm": 20.955, "pitch_mm": 1.814, "P": 25.4 / 14}


@answers.case(diameter_mm=7.85, pitch_mm=1.25)
def test_a_metric_bolt_by_its_pitch():
    """ISO 261: the coarse pitch of M8 is 1.25 mm."""
    return {"nearest_thread": "M8", "major_mm": 8, "pitch_mm": 1.25, "n": 25.4 / 1.25}


@answers.case(diameter_mm=7.85, pitch_mm=1.25)
def test_how_the_neighbours_of_a_metric_bolt_differ():
    """By hand, for 5/16-20, 5/16-18, Tr8×1.5, M9 and 5/16-24 beside M8."""
    pitches = [25.4 / 20, 25.4 / 18, 1.5, 25.4 / 24]
    return {
        "table:1": [5 / 16 * 25.4, 9],
        "table:2": pitches,
        "differs.pitch:length": [10 * pitch for pitch in pitches],
        "differs.pitch:other": 10 * 1.25,
        "differs.diameter:by": 9 - 8,
    }


@answers.case(diameter_mm=20.8, tpi=14, rel=3e-5)
def test_the_diameters_at_both_ends_of_a_taper_thread():
    """By hand, at 1 in 16 either way from the gauge plane, for R 1/2 and 1/2 NPT.

    ISO 7-1: 20.955 mm lies 8.2 mm along 13.2 mm of thread. ASME B1.20.1: E1 = 0.77843 in lies 0.32 in along 0.5337 in.
    """
    npt = 0.77843 + 0.8 / 14
    pipe_ends = [20.955 - 8.2 / 16, 20.955 + (13.2 - 8.2) / 16]
    return {"table:1": [*pipe_ends, (npt - 0.32 / 16) * 25.4, (npt + (0.5337 - 0.32) / 16) * 25.4, ...]}


@answers.case(diameter_mm=33.25, tpi=12)
def test_a_unified_thread_of_a_constant_pitch_series():
    """By hand: 1 5/16 in, with 12 threads per inch."""
    return {"nearest_thread": "1 5/16-12 UN", "major_mm": 21 / 16 * 25.4, "pitch_mm": 25.4 / 12}


@answers.case(diameter_mm=26.85, tpi=14, rel=3e-5)
def test_a_taper_thread_is_named_with_its_largest_diameter():
    """By hand from ASME B1.20.1: E1 = 0.98887 in lies 0.339 in along 0.5457 in of thread, which is 0.8P high."""
    return {"nearest_thread": "3/4 NPT", "major_mm": (0.98887 + 0.8 / 14 + (0.5457 - 0.339) / 16) * 25.4}


def test_a_near_pitch_is_told_over_ten_threads():
    """By hand: ten pitches of 5/16-20 are 12.7 mm, and those of M8 are 12.5 mm."""
    assert "ten pitches are 12.7, not 12.5 mm" in working("identify-thread", diameter_mm=7.85, pitch_mm=1.25)
