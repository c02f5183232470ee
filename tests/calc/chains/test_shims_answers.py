from math import sqrt

from tests.calc.known import KnownAnswers

answers = KnownAnswers("shims")

# Without K this chain has X = 5.3, from 5.3 − 0.03 to 5.3 + 0.62.
UNIT = "A1 + 43.3 +0.27/-0.03\nA2 - 30 0/-0.2\nA3 - 5 0/-0.1\nA4 - 3 0/-0.05\nK - 5 0/-0.04"
GAP = {"closing": "0.2..0.37", "compensator": "K"}
K_MIN, K_MAX, EXCESS = 5.27 - 0.2, 5.92 - 0.37, 0.65 - 0.17


@answers.case(
    links="A1 + 101.7 +0.3/-0.5\nA2 - 60 +0.4/-0.14\nA3 - 40 +0.3/-0.14\nK - 1.2", closing="0.5 ±0.1", compensator="K"
)
def test_a_printed_pack():
    """«Визначення числа прокладок» (studopedia). The links are made up to give its compensator, 1.2 +0.48/−1.1."""
    sizes = {"compensation_mm": 1.58, "compensator_min_mm": 0.1, "compensator_max_mm": 1.68}
    return {**sizes, "shim_count": 9, "shim_mm": 0.18, "say.as_deviations:upper": 0.48, "say.as_deviations:lower": -1.1}


@answers.case(links="A1 + 50 ±0.2\nA2 - 48 0/-0.3\nK - 1.5", closing="0.5 ±0.05", compensator="K", shim_mm=0.075)
def test_a_given_shim():
    """By hand: X runs from 1.8 to 2.5. Eight shims of 0.075 cover 0.6, and doubled ones need 1 + 2 + 4 + 8."""
    return {"compensator_max_mm": 2.5 - 0.55, "steps": 7, "shim_count": 8, "doubling_count": 4}


@answers.case(GAP, links=UNIT)
def test_rings_and_a_pack_with_a_tolerance_of_their_own():
    """By hand: 0.65 is five steps of 0.13, and the travel of 0.52 takes five shims of 0.11."""
    return {
        "rest_nominal_mm": 5.3,
        "rest_min_mm": 5.27,
        "rest_max_mm": 5.92,
        "tolerance_sum_mm": 0.3 + 0.2 + 0.1 + 0.05,
        "[T_0]": 0.17,
        "compensation_mm": EXCESS,
        "compensator_min_mm": K_MIN,
        "compensator_max_mm": K_MAX,
        "step_mm": 0.17 - 0.04,
        "steps": 5,
        "s′": (EXCESS + 0.04) / 5,
        "shim_mm": 0.11,
        "shim_count": 5,
        "K_n": K_MIN + 5 * 0.11 - 0.04,
        "doubling_count": 3,
        "say.as_deviations:upper": K_MAX - 5,
        "say.as_deviations:lower": K_MIN - 5,
        "table.rings:1": [K_MIN + n * 0.13 for n in (1, 2, 3, 4)],
        "table.rings:2": [5.27 + n * 0.13 for n in (1, 2, 3, 4)],
    }


@answers.case(GAP, links=UNIT, compensation="fitting", least_removal_mm=0.06)
def test_a_blank_that_cutting_reduces():
    """By hand: even the thinnest blank leaves the least stock on the thickest compensator."""
    blank = {"blank_min_mm": K_MAX + 0.06, "blank_max_mm": K_MAX + 0.06 + 0.04}
    return {**blank, "max_removal_mm": blank["blank_max_mm"] - K_MIN}


@answers.case(GAP, links=UNIT, compensation="fitting", least_removal_mm=0.06, removal="enlarges")
def test_a_blank_that_cutting_enlarges():
    """By hand, as above from the other side."""
    blank = {"blank_min_mm": K_MIN - 0.06 - 0.04, "blank_max_mm": K_MIN - 0.06}
    return {**blank, "max_removal_mm": K_MAX - blank["blank_min_mm"]}


@answers.case(GAP, links="A1 + 120 ±0.2\nA2 - 121 0/-0.25\nA3 - 0.8 ±0.05\nK + 2", method="probabilistic")
def test_an_increasing_compensator_at_three_sigma():
    """By hand: X scatters by √ΣT² about −1.8 + 0.125.

    The thinnest ring serves the greatest X. The third serves less than a step, so its gap stays above the least.
    """
    scatter = sqrt(0.4**2 + 0.25**2 + 0.1**2)
    low, high = -1.675 - scatter / 2, -1.675 + scatter / 2
    second, third = 0.37 - high + 0.17, 0.37 - high + 2 * 0.17
    return {
        "tolerance_sum_mm": scatter,
        "compensator_min_mm": 0.37 - high,
        "compensator_max_mm": 0.2 - low,
        "steps": 3,
        "table.rings:1": [second, third],
        "table.rings:2": [high - 0.17, high, high - 2 * 0.17, low],
        "table.rings:3": low + third,
    }


@answers.case(links=UNIT, closing="0.2..1.1", compensator="K")
def test_a_chain_that_needs_no_compensation():
    """By hand: any one link from 5.92 − 1.1 to 5.27 − 0.2 closes it."""
    sizes = {"V": 0.65 - 0.9, "compensation_mm": 0, "compensator_min_mm": 4.82, "compensator_max_mm": 5.07}
    return {**sizes, "steps": 1, "shim_count": 0}
