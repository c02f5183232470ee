from math import acos, cos, degrees, pi, tan

from scipy.optimize import brentq

from tests.calc.known import KnownAnswers

answers = KnownAnswers("involute-spline")

ALPHA = pi / 6


def inv(angle):
    return tan(angle) - angle


def shift_and_thickness(size, m, z):
    shift = (size - m * z - 1.1 * m) / 2
    return shift, pi * m / 2 + 2 * shift * tan(ALPHA)


def with_pins(m, z, thickness, pin, side):
    """The angle in degrees and the size to 0.001 mm: over pins if `side` is 1, between them if it is −1."""
    base = m * z * cos(ALPHA)
    wanted = thickness / (m * z) + inv(ALPHA) + side * pin / base - (pi / z if side > 0 else 0)
    angle = brentq(lambda each: inv(each) - wanted, 0, 1.5)
    return degrees(angle), round(base * (cos(pi / 2 / z) if z % 2 else 1) / cos(angle) + side * pin, 3)


def span(size, m, z):
    shift, _ = shift_and_thickness(size, m, z)
    middle = acos(m * z * cos(ALPHA) / (m * z + 2 * shift))
    k = round(z / pi * (tan(middle) - 2 * shift / (m * z) * tan(ALPHA) - inv(ALPHA)) + 0.5)
    return {"span_teeth": k, "span_mm": round(m * cos(ALPHA) * (pi * (k - 0.5) + z * inv(ALPHA)) + shift, 3)}


@answers.case(designation="DIN 5480 45x3x13", rel=5e-5)
def test_inspection_sizes_with_an_odd_number_of_teeth():
    """Printed in DIN 5480-2."""
    pins = {"hub_pin_mm": 5.25, "hub_between_pins_mm": 33.82, "shaft_pin_mm": 7, "shaft_over_pins_mm": 52.752}
    return pins | {"teeth": 13, "span_teeth": 3, "span_mm": 23.571}


@answers.case(designation="W 40x2x18x8f", rel=1.5e-4)
def test_nominal_sizes():
    """Printed in DIN 5480-2."""
    diameters = {"hub_root_mm": 40, "hub_tip_mm": 36, "shaft_tip_mm": 39.6, "shaft_root_mm": 35.6}
    return diameters | {"pitch_diameter_mm": 36, "base_diameter_mm": 31.177, "shift_mm": 0.9, "thickness_mm": 4.181}


@answers.case(designation="120x3x38x9G/8f")
def test_the_limits_of_a_joint():
    """By hand, with SciPy for the angles. DIN 5480-2 gives this size pins of 6 and 5.25 mm.

    DIN 5480-1, in µm: G is +14 and f −28; grade 9 has 90 with 34 effective, and grade 8 has 63 with 23; cF is 45.
    """
    _, s = shift_and_thickness(120, 3, 38)
    thickness = [s, s - 0.028 - 0.023, s - 0.028 - 0.063]
    space = [s, s + 0.014 + 0.090, s + 0.014 + 0.034]
    over = [with_pins(3, 38, each, 6, 1) for each in thickness]
    between = [with_pins(3, 38, each, 5.25, -1) for each in space]
    return {
        "d_l": 120 - 2 * 3 - 2 * 0.045,
        "D_l": 120 - 0.2 * 3 + 2 * 0.045,
        "A": [-28, 14],
        "T": [63, 90],
        "T_e": [23, 34],
        "shaft_thickness_effective_max_mm": round(s - 0.028, 3),
        "shaft_thickness_max_mm": round(thickness[1], 3),
        "shaft_thickness_min_mm": round(thickness[2], 3),
        "hub_space_effective_min_mm": round(s + 0.014, 3),
        "hub_space_max_mm": round(space[1], 3),
        "hub_space_min_mm": round(space[2], 3),
        "min_clearance_um": 14 + 28,
        "max_clearance_um": 14 + 28 + 90 + 63,
        "α_M": [angle for angle, _ in over + between],
        "shaft_over_pins_mm": over[0][1],
        "shaft_over_pins_max_mm": over[1][1],
        "shaft_over_pins_min_mm": over[2][1],
        "hub_between_pins_mm": between[0][1],
        "hub_between_pins_max_mm": between[1][1],
        "hub_between_pins_min_mm": between[2][1],
    }


@answers.case(designation="53xH7/g6x2.5", teeth=19, root="round")
def test_a_size_off_the_series_centred_on_its_outer_diameter():
    """By hand, with pins of 2 and 1.75 modules. ISO 286-2: 53H7 +30/0 with g6 −10/−29."""
    _, s = shift_and_thickness(53, 2.5, 19)
    return span(53, 2.5, 19) | {
        "shaft_tip_mm": 53,
        "hub_tip_mm": 53 - 2 * 2.5,
        "shaft_root_mm": 53 - 2.76 * 2.5,
        "hub_root_mm": 53 + 0.44 * 2.5,
        "centring_min_clearance_um": 10,
        "centring_max_clearance_um": 30 + 29,
        "shaft_pin_mm": 2 * 2.5,
        "hub_pin_mm": 1.75 * 2.5,
        "shaft_over_pins_mm": with_pins(2.5, 19, s, 2 * 2.5, 1)[1],
        "hub_between_pins_mm": with_pins(2.5, 19, s, 1.75 * 2.5, -1)[1],
    }


@answers.case(designation="159x3", teeth=51, shaft_pin_mm=6.35)
def test_many_teeth_and_ones_own_pins():
    """By hand."""
    _, s = shift_and_thickness(159, 3, 51)
    return span(159, 3, 51) | {"shaft_over_pins_mm": with_pins(3, 51, s, 6.35, 1)[1]}


@answers.case(designation="73x3", teeth=22)
def test_a_large_shift_adds_a_tooth_to_the_span():
    """By hand."""
    return span(73, 3, 22)


@answers.case(designation="159x3", teeth=51)
def test_the_tolerances_of_the_diameters():
    """ISO 286-1, over 120 up to 180 mm: IT11 and IT16 are 0.25 and 2.5 mm.

    That GOST 6033 has H11 for the hub's tips, and H16 and h16 for the roots, is model-recalled.
    """
    return {"table.diameters:1": [0.25, 2.5, -2.5]}
