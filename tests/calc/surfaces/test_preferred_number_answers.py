from tests.calc.known import KnownAnswers

answers = KnownAnswers("preferred-number")


@answers.case(value=43.7, series="Ra20", direction="up")
def test_a_size_from_strength_goes_up():
    """GOST 6636-69: Ra20 has 40 and 45, and Ra10 lacks 45."""
    deviation = 100 * (45 - 43.7) / 43.7
    return {"lower": 40, "upper": 45, "preferred": 45, "deviation_pct": deviation, "coarsest_series": "Ra20"}


@answers.case(value=50.9)
def test_the_nearest_size():
    """GOST 6636-69: Ra40 has 50 and 53, and 50 is in Ra10 too."""
    return {"upper": 53, "preferred": 50, "deviation_pct": 100 * (50 - 50.9) / 50.9, "coarsest_series": "Ra10"}


@answers.case(value=0.0157, series="R10", direction="down", count=4, every=3)
def test_a_derived_series_in_another_decade():
    """ISO 3: R10 is 1, 1.25, 1.6, 2, 2.5, 3.15, 4, 5, 6.3, 8, times any power of ten.

    The bare numbers are the lower neighbours in R20, R40 and R80 (1.4, 1.5 and 1.55), and then the further terms.
    """
    found = {"lower": 0.0125, "upper": 0.016, "preferred": 0.0125, "terms": "0.0125 0.025 0.05 0.1"}
    return found | {"": [0.014, 0.015, 0.0155, 0.025, 0.05, 0.1]}


@answers.case(value=43.7, series="R20")
def test_the_ratios_of_the_series():
    """ISO 3: the ratio of Rn is the nth root of ten."""
    return {"table:1": [10 ** (1 / n) for n in (5, 10, 20, 40, 80)]}
