from statistics import NormalDist

from tests.calc.known import KnownAnswers

answers = KnownAnswers("selective-assembly")

PISTON = {"size_mm": 82, "hole_upper_um": 50, "hole_lower_um": 0, "shaft_upper_um": 15, "shaft_lower_um": -35}


@answers.case(PISTON, required_min_clearance_um=25, required_max_clearance_um=45)
def test_piston_classes():
    """The VAZ-21213 repair manual: five classes from 81.965 to 82.015 mm give a clearance of 0.025 to 0.045 mm."""
    return {"groups": 5, "shaft_step_um": 10, "min_clearance_um": 25, "max_clearance_um": 45}


@answers.case(designation="50 F8/e7", group_tolerance_um=18)
def test_unequal_tolerances():
    """By cutting the zones. ISO 286-2 at 50 mm: F8 is +25…+64 µm and e7 is −75…−50. 64/18 makes four groups."""
    holes, shafts = (25, 34.75, 44.5, 54.25, 64), (-75, -68.75, -62.5, -56.25, -50)
    return {
        "T_D": 64 - 25,
        "T_d": 75 - 50,
        "S_min": 25 + 50,
        "S_max": 64 + 75,
        "n": 4,
        "groups": 4,
        "hole_step_um": 9.75,
        "shaft_step_um": 6.25,
        "group_fit_tolerance_um": 16,
        **dict.fromkeys(("S_min,1", "first_min_clearance_um", "min_clearance_um"), holes[0] - shafts[1]),
        **dict.fromkeys(("S_max,1", "first_max_clearance_um"), holes[1] - shafts[0]),
        **dict.fromkeys(("S_min,n", "last_min_clearance_um"), holes[3] - shafts[4]),
        **dict.fromkeys(("S_max,n", "last_max_clearance_um", "max_clearance_um"), holes[4] - shafts[3]),
    }


@answers.case(designation="50 H8/f7", group_tolerance_um=25)
def test_groups_are_rounded_up():
    """By hand: IT8 and IT7 at 50 mm are 39 and 25 µm, and 64/25 = 2.56."""
    return {"groups": 3, "warning.drift:drift": 39 / 3 - 25 / 3}


@answers.case(designation="60 H8/u7", groups=5, rel=1e-9)
def test_the_sorters_card():
    """By cutting the zones. ISO 286-2 at 60 mm: H8 is 0…+46 µm and u7 is +87…+117.

    A group is 1.2σ wide, and the shares are symmetric. The outer groups' clearances are results of their own.
    """
    holes, shafts = (0, 9.2, 18.4, 27.6, 36.8, 46), (87, 93, 99, 105, 111, 117)
    below = [100 * NormalDist().cdf(z) for z in (-3, -1.8, -0.6, 0.6)]
    return {
        "say.parts:shaft": 0.087 + 0.030,
        "table.card:1": [60 + hole / 1000 for hole in holes[1:]],
        "table.card:2": [60 + shaft / 1000 for shaft in shafts],
        "table.card:3": [holes[n] - shafts[n + 1] for n in (1, 2, 3)],
        "table.card:4": [holes[n + 1] - shafts[n] for n in (1, 2, 3)],
        "table.card:5": [below[n + 1] - below[n] for n in range(3)],
    }
