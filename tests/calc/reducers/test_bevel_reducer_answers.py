from math import atan2, degrees, hypot

from tests.calc.known import KnownAnswers
from tests.calc.reducers.by_hand import shafts

answers = KnownAnswers("bevel-reducer")

PAIR = {"z1": 20, "z2": 50, "width_mm": 23}
CROWN = hypot(20, 50)
COS_1, COS_2 = 50 / CROWN, 20 / CROWN


@answers.case(PAIR, power_kw=2.2, speed_rpm=950)
def test_a_pair_from_its_face_width():
    """By hand, by the course text's method: the estimate of 2.997 mm goes to the module 3 mm of GOST 9563-60.

    The efficiencies, 0.96 a pair and 0.99 a shaft, are the textbooks' usual ones, model-recalled.
    """
    outer = hypot(60, 150) / 2
    mean = outer - 23 / 2
    return {
        "ratio": 2.5,
        "delta1_deg": degrees(atan2(20, 50)),
        "delta2_deg": degrees(atan2(50, 20)),
        "R′_e": 23 / 0.285,
        "m′_e": 2 * 23 / 0.285 / CROWN,
        "module_mm": 3,
        # b/Re is 0.342 with a module of 2.5 and 0.214 with 4; 2.25 and 4.5 take it outside 0.2 to 0.35.
        "possible_modules_mm": ("2.5", "2.75", "3", "3.5", "4"),
        "cone_distance_mm": outer,
        "mean_cone_distance_mm": mean,
        "width_factor": 23 / outer,
        "de1_mm": 60,
        "de2_mm": 150,
        "dae1_mm": 60 + 6 * COS_1,
        "dae2_mm": 150 + 6 * COS_2,
        "dfe1_mm": 60 - 7.2 * COS_1,
        "dfe2_mm": 150 - 7.2 * COS_2,
        "dm1_mm": 2 * mean * 20 / CROWN,
        "dm2_mm": 2 * mean * 50 / CROWN,
        "he_mm": 6.6,
        "η_g": 0.96,
        "η_b": 0.99,
        **shafts(2.2, 950, [2.5], 0.96, 0.99),
    }


@answers.case(PAIR)
def test_the_modules_that_the_face_width_allows():
    """By hand, for those of GOST 9563-60 that keep b/Re within 0.2 to 0.35, a range that is model-recalled."""
    others = 2.5, 2.75, 3.5, 4  # the row of 3 mm repeats results
    return {
        "text.rounded:mismatch": 100 * (2 * 23 / 0.285 / CROWN - 3) / 3,
        "note.width_only:least": 0.2,
        "note.width_only:most": 0.35,
        "table.possible:1": [23 / (module * CROWN / 2) for module in others],
        "table.possible:2": [module * (50 + 2 * COS_2) for module in others],
    }


@answers.case(PAIR, tip2_mm=152.2)
def test_the_module_from_the_wheels_tips():
    """By hand, from dae = me·(z + 2·cos δ)."""
    estimate = 152.2 / (50 + 2 * COS_2)
    return {
        "m″_e": estimate,
        "module_mm": 3,
        "text.matching:mismatch": 100 * (estimate - 3) / 3,
        "table.comparison:3": 152.2 - 3 * (50 + 2 * COS_2),
    }


@answers.case(PAIR, tip1_mm=65.5)
def test_the_module_from_the_pinions_tips():
    """By hand, from dae = me·(z + 2·cos δ)."""
    return {"m″_e": 65.5 / (20 + 2 * COS_1), "module_mm": 3}


@answers.case(PAIR, root2_mm=147.2)
def test_the_module_from_the_wheels_roots():
    """By hand, from dfe = me·(z − 2.4·cos δ)."""
    return {"m″_e": 147.2 / (50 - 2.4 * COS_2), "module_mm": 3}


@answers.case(PAIR, root1_mm=53.4)
def test_the_module_from_the_pinions_roots():
    """By hand, from dfe = me·(z − 2.4·cos δ)."""
    return {"m″_e": 53.4 / (20 - 2.4 * COS_1), "module_mm": 3}


@answers.case(PAIR, tooth_depth_mm=7.8)
def test_a_tooth_depth_that_the_face_width_contradicts():
    """By hand, from he = 2.2·me: 3.545 mm goes to the module 3.5 mm of GOST 9563-60."""
    off = 100 * (2 * 23 / 0.285 / CROWN - 3.5) / 3.5
    return {"m″_e": 7.8 / 2.2, "module_mm": 3.5, "warning.width_misleads:off": off, "passes": False}


@answers.case(PAIR, tip2_mm=152.2, tip1_mm=63.9)
def test_a_pinion_that_is_smaller_than_the_wheels_module_makes_it():
    """By hand, from dae = me·(z + 2·cos δ). The wheel gives the model-recalled module 3 mm of GOST 9563-60."""
    tip = 3 * (20 + 2 * COS_1)
    return {
        "warning.differs:difference": 63.9 - tip,
        "warning.differs:share": 100 * (63.9 - tip) / tip,
        "fault.differs:difference": 63.9 - tip,
        "consistent": False,
    }


@answers.case(PAIR, width_mm=24.2)
def test_an_estimate_that_matches_no_module():
    """By hand: 3.154 mm lies between the model-recalled modules 3 and 3.5 mm of GOST 9563-60."""
    return {"module_mm": 3, "warning.unmatched:off": 100 * (2 * 24.2 / 0.285 / CROWN - 3) / 3}
