from tests.calc.known import KnownAnswers

answers = KnownAnswers("inch-fit")


def by_hand(size, hole_upper, shaft_upper, shaft_lower):
    """From the deviations in thousandths of an inch, each 25.4 µm. The hole's lower one is zero."""
    clearances = {"min_clearance": -shaft_upper, "max_clearance": hole_upper - shaft_lower}
    deviations = {"hole_upper": hole_upper, "hole_lower": 0, "shaft_upper": shaft_upper, "shaft_lower": shaft_lower}
    limits = {"hole_max": hole_upper, "hole_min": 0, "shaft_max": shaft_upper, "shaft_min": shaft_lower}
    return {
        **{"ES": hole_upper, "es": shaft_upper, "ei": shaft_lower},
        **{f"{name}_in": size + thou / 1000 for name, thou in limits.items()},
        **{f"{name}_in": thou / 1000 for name, thou in clearances.items()},
        **{f"{name}_um": thou * 25.4 for name, thou in (deviations | clearances).items()},
    }


@answers.case(designation="2 RC5")
def test_a_running_fit():
    """ANSI B4.1, RC5 over 1.97 up to 3.15 in. Engineers Edge's worked example has clearances of 0.0025 and 0.0055."""
    printed = {"min_clearance_in": 0.0025, "max_clearance_in": 0.0055}
    return by_hand(2, 1.8, -2.5, -3.7) | printed | {"kind": "clearance", "nearest_iso_fit": "H8/e7"}


@answers.case(designation="2.5 LT3")
def test_a_transition_fit():
    """ANSI B4.1, LT3 over 1.97 up to 3.15 in, which the standard heads H7/k6."""
    return by_hand(2.5, 1.2, 0.8, 0.1) | {"kind": "transition", "iso_symbol": "H7/k6"}


@answers.case(designation="2 RC5")
def test_the_row_of_the_nearest_iso_fit():
    """By hand. ISO 286-2 at 50.8 mm: H8 is 0…+46 µm and e7 is −90…−60."""
    return {"table:1": 46, "table:2": -60, "table:3": -90, "table:4": 0 + 60, "table:5": 46 + 90}
