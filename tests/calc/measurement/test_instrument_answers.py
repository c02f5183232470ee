from tests.calc.known import KnownAnswers

answers = KnownAnswers("instrument")


@answers.case(designation="100 h6", measured_mm=99.99)
def test_the_example_of_the_standard():
    """GOST 8.051-81's example: δ = 6 µm, m = 5.2 %, and shafts up to 5.5 µm out are accepted.

    Its annex 2 has n from 7.8 to 8.25 %. A micrometer's 5 µm (DIN 863) exceeds 0.7·δ; a lever micrometer's 3 µm is
    model-recalled.
    """
    return {
        "tolerance_um": 22,
        "grade": 6,
        "permissible_error_um": 6,
        "random_limit_um": 0.6 * 6,
        "arbitration_error_um": 0.3 * 6,
        "guard_um": 0,
        "accept_max_mm": 100,
        "accept_min_mm": 99.978,
        "[Δ]": 0.7 * 6,
        "instrument": "lever-micrometer",
        "instrument_table_error_um": 3,
        "wrongly_accepted_pct": 5.2,
        "wrongly_rejected_pct": (7.8 + 8.25) / 2,
        "overrun_um": 5.5,
        "verdict": "accept",
    }


@answers.case(size_mm=40, upper_um=30, lower_um=-45, surface="shaft")
def test_a_tolerance_between_grades_is_read_as_the_finer():
    """GOST 8.051-81, over 30 up to 50 mm: IT9 is 62 µm, with δ = 16 µm. Annex 2 for IT8–9; DIN 863's micrometer."""
    risks = {"wrongly_accepted_pct": (3.75 + 4.1) / 2, "wrongly_rejected_pct": 5.6, "overrun_um": 0.17 * 75}
    return risks | {"tolerance_um": 75, "grade": 9, "permissible_error_um": 16, "instrument_table_error_um": 4}


@answers.case(designation="45 H8", rule="shifted", measured_mm=45.036, rel=1e-9)
def test_limits_shifted_by_half_the_error():
    """By hand: 45 H8 is +0.039/0, and GOST 8.051-81 gives δ = 10 µm."""
    limits = {"accept_max_mm": 45.034, "accept_min_mm": 45.005}
    return limits | {"guard_um": 5, "production_tolerance_um": 39 - 10, "verdict": "reject"}


@answers.case(designation="45 H8", rule="tenth", rel=1e-9)
def test_a_margin_of_a_tenth():
    """By hand, from the tolerance of 39 µm."""
    return {"guard_um": 3.9, "accept_max_mm": 45.0351, "production_tolerance_um": 31.2}


@answers.case(designation="45 f9", rule="guard-band", uncertainty_um=8, measured_mm=44.981, rel=1e-9)
def test_a_guard_band_leaves_a_size_just_above_undecided():
    """By hand, by ISO 14253-1:2013: 45 f9 is 44.913 to 44.975, and the size is within U of the upper limit."""
    return {"guard_um": 8, "accept_max_mm": 44.967, "accept_min_mm": 44.921, "verdict": "undecided"}


@answers.case(designation="45 f9", rule="guard-band-2017", uncertainty_um=8, measured_mm=44.908, rel=1e-9)
def test_the_narrower_band_of_2017():
    """By hand: the band is 1.65 standard uncertainties of U/2, and the size is within it of the lower limit."""
    return {"guard_um": 6.6, "accept_min_mm": 44.9196, "production_tolerance_um": 62 - 13.2, "verdict": "undecided"}
