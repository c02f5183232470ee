"""The stiffnesses here are slopes of a force that is summed ball by ball, and do not use the closed formulas."""

from math import atan2, cos, degrees, hypot, pi, radians, sin, tan

from scipy.optimize import brentq

from tests.calc.known import KnownAnswers
from tests.support import refusal

answers = KnownAnswers("bearing-preload")

STEP_MM = 1e-6


class BallBearing:
    """Hertz's approach δ = 0.00044·∛(Q²/Dw), between grooves whose centres are 0.05·Dw apart. Newtons and mm."""

    def __init__(self, angle_deg, count, ball):
        self.angle, self.count, self.ball, self.gap = radians(angle_deg), count, ball, 0.05 * ball

    def contact(self, axial, radial=0.0):
        """One ball's approach, load and angle, when its inner groove has moved that far."""
        along, across = self.gap * sin(self.angle) + axial, self.gap * cos(self.angle) + radial
        approach = max(hypot(along, across) - self.gap, 0)
        return approach, (approach / 0.00044) ** 1.5 * self.ball**0.5, atan2(along, across)

    def force(self, shift):
        _, load, angle = self.contact(shift)
        return self.count * load * sin(angle)

    def shift(self, force):
        return brentq(lambda shift: self.force(shift) - force, 0, 1, xtol=1e-15)

    def radial_force(self, shift, radial):
        places = [cos(2 * pi * i / self.count) for i in range(self.count)]
        contacts = (self.contact(shift, radial * place) for place in places)
        return sum(load * cos(angle) * place for (_, load, angle), place in zip(contacts, places, strict=True))

    def stiffness(self, shift):
        """Axial and radial, in N/µm."""
        axial = self.force(shift + STEP_MM) - self.force(shift - STEP_MM)
        radial = self.radial_force(shift, STEP_MM) - self.radial_force(shift, -STEP_MM)
        return axial / (2000 * STEP_MM), radial / (2000 * STEP_MM)


@answers.case(designation="7014AC", preload_n=1200, axial_load_n=2500, count_a=3, count_b=2)
def test_an_uneven_set_of_ball_bearings():
    """A 7014AC is 70×110 at 25°. The method estimates Dw = 0.29·(D − d) and Z = 0.78·π·(D + d)/(2·Dw) = 19.01."""
    ball = 0.29 * (110 - 70)
    one = BallBearing(25, 19, ball)
    a, b = one.shift(1200 / 3), one.shift(1200 / 2)
    (axial_a, radial_a), (axial_b, radial_b) = one.stiffness(a), one.stiffness(b)
    approaches, loads, angles = zip(one.contact(a), one.contact(b), strict=True)
    contacts = list(zip(approaches, loads, strict=True))
    moved = brentq(lambda x: 3 * one.force(a + x) - 2 * one.force(b - x) - 2500, 0, b, xtol=1e-15)
    return {
        "d": 70,
        "D": 110,
        "α": 25,
        "ball_mm": ball,
        "elements": 19,
        "F_A1": 400,
        "F_B1": 600,
        "A": 0.05 * ball,
        "contact_angle_a_deg": degrees(angles[0]),
        "contact_angle_b_deg": degrees(angles[1]),
        "Q": list(loads),
        "δ_n": list(approaches),
        "k_n": [1.5 * load / approach / 1000 for approach, load in contacts],
        "k_g": [load / (0.05 * ball + approach) / 1000 for approach, load in contacts],
        "s_A": 1000 * a,
        "s_B": 1000 * b,
        "k_aA": axial_a,
        "k_aB": axial_b,
        "k_rA": radial_a,
        "k_rB": radial_b,
        "preload_shift_um": 1000 * (a + b),
        "axial_stiffness_n_um": 3 * axial_a + 2 * axial_b,
        "radial_stiffness_n_um": 3 * radial_a + 2 * radial_b,
        "lift_off_n": 3 * one.force(a + b),
        "displacement_um": 1000 * moved,
        "load_a_n": 3 * one.force(a + moved),
        "load_b_n": 2 * one.force(b - moved),
        "lifted": False,
    }


@answers.case(
    kind="ball", contact_angle_deg=15, elements=14, ball_mm=6.35, preload_n=150, axial_load_n=700, method="spring"
)
def test_springs_keep_the_preload_on_side_b():
    """So only side A resists an axial load, and nothing lifts off."""
    one = BallBearing(15, 14, 6.35)
    axial, radial = one.stiffness(one.shift(150))
    return {
        "axial_stiffness_n_um": axial,
        "radial_stiffness_n_um": 2 * radial,
        "displacement_um": 1000 * (one.shift(850) - one.shift(150)),
        "load_a_n": 150 + 700,
        "load_b_n": 150,
        "lift_off_n": None,
    }


@answers.case(kind="tapered", contact_angle_deg=14, elements=17, roller_length_mm=12, preload_n=2000, axial_load_n=5000)
def test_a_pair_of_tapered_bearings_past_lift_off():
    """NSK's shift s = 0.000077·F^0.9/(Z^0.9·l^0.8·sin^1.9 α) mm, by hand. Twice the shift takes 2^(10/9) the force."""

    def shift_um(force):
        return 0.077 * force**0.9 / (17**0.9 * 12**0.8 * sin(radians(14)) ** 1.9)

    axial = 0.2 / (shift_um(2000.1) - shift_um(1999.9))
    return {
        "preload_shift_um": 2 * shift_um(2000),
        "axial_stiffness_n_um": 2 * axial,
        "radial_stiffness_n_um": axial / tan(radians(14)) ** 2,
        "lift_off_n": 2000 * 2 ** (10 / 9),
        "displacement_um": shift_um(5000) - shift_um(2000),
        "load_a_n": 5000,
        "load_b_n": 0,
        "lifted": True,
    }


@answers.case(designation="7010C", preload_n=390, rel=0.1)
def test_a_makers_pair():
    """NSK's Super Precision Bearings: 96 N/µm for a 7010C DB at preload M, and five times that radially."""
    return {"axial_stiffness_n_um": 96, "radial_stiffness_n_um": 5 * 96}


@answers.case(designation="7010C", preload_n=390, ball_mm=14.9)
def test_a_typed_ball_sets_the_number():
    """A 7010C is 50×80, so Z = 0.78·π·130/(2·14.9) = 10.7."""
    return {"elements": 11}


def test_no_ball_fills_the_section():
    assert refusal("bearing-preload", designation="7010C", preload_n=390, ball_mm=(80 - 50) / 2).field == "ball_mm"
