"""The beam's numbers come from finite elements; those of the supports and the runout are worked by hand."""

from functools import partial
from itertools import pairwise
from math import cos, hypot, inf, pi, radians, sin, sqrt

import numpy as np
from scipy.optimize import brentq, minimize_scalar

from tests.calc.known import KnownAnswers

answers = KnownAnswers("spindle")

SPAN, OVERHANG, FORCE, MODULUS, KGF = 400, 120, 5000, 210_000, 9.80665
DRIVE, DRIVE_AT, DRIVE_ANGLE = 3000, 130, 50
LATHE = {"span_mm": SPAN, "overhang_mm": OVERHANG, "force_n": FORCE}
LATHE |= {"span_diameter_mm": 90, "overhang_diameter_mm": 110, "bore_mm": 50}
SPRINGS = {"front_stiffness_n_um": 1200, "rear_stiffness_n_um": 600}
MOMENTS = [pi * (diameter**4 - 50**4) / 64 for diameter in (90, 110)]
FRONT_LOAD, REAR_LOAD = FORCE * (SPAN + OVERHANG) / SPAN, FORCE * OVERHANG / SPAN


def cowper(diameter, bore=50, nu=0.3):
    """The shear coefficient of a tube, and κ·G·A."""
    m2 = (bore / diameter) ** 2
    kappa = 6 * (1 + nu) * (1 + m2) ** 2 / ((7 + 6 * nu) * (1 + m2) ** 2 + (20 + 12 * nu) * m2)
    return kappa, kappa * MODULUS / (2 + 2 * nu) * pi * (diameter**2 - bore**2) / 4


def frame(cutting=FORCE, drive=0, span=SPAN, moments=MOMENTS, shear=(inf, inf), springs=(600, 1200)):
    """How far the rear support, the front one and the nose move, in µm: Timoshenko elements on two springs."""
    nodes = 0, span * (1 - DRIVE_AT / SPAN), span, span + OVERHANG
    matrix = np.zeros((8, 8))
    for index, (start, end) in enumerate(pairwise(nodes)):
        h, rigidity = end - start, MODULUS * moments[index // 2]
        phi = 12 * rigidity / (shear[index // 2] * h * h)
        near, far = (4 + phi) * h * h, (2 - phi) * h * h
        element = [[12, 6 * h, -12, 6 * h], [6 * h, near, -6 * h, far]]
        element += [[-12, -6 * h, 12, -6 * h], [6 * h, far, -6 * h, near]]
        block = slice(2 * index, 2 * index + 4)
        matrix[block, block] += np.array(element) * rigidity / (h**3 * (1 + phi))
    matrix[[0, 4], [0, 4]] += 1000 * np.array(springs)
    return (1000 * np.linalg.solve(matrix, [0, 0, drive, 0, 0, 0, cutting, 0])[[0, 4, 6]]).tolist()


def beam(**shear):
    """Doubling one compliance adds that part of the displacement once more.

    The displacement is c0 + c1·l + c2/l + c3/l², so four spans give the p and q of its derivative.
    """

    def nose(span=SPAN, **changes):
        return frame(span=span, **shear, **changes)[2]

    whole, of_supports = nose(), nose(springs=(300, 600)) - nose()
    spans = 100, 200, 400, 800
    _, c1, c2, c3 = np.linalg.solve([[1, x, 1 / x, 1 / x**2] for x in spans], [nose(x) for x in spans]).tolist()
    best = minimize_scalar(nose, bounds=(100, 800), method="bounded")
    return {
        "span_moment_mm4": MOMENTS[0],
        "overhang_moment_mm4": MOMENTS[1],
        "y_1": (nose(moments=(MOMENTS[0] / 2, MOMENTS[1])) - whole) / 1000,
        "y_2": (nose(moments=(MOMENTS[0], MOMENTS[1] / 2)) - whole) / 1000,
        "y_3": of_supports / 1000,
        "y_P": whole / 1000,
        "cutting_deflection_um": whole,
        "supports_share_pct": 100 * of_supports / whole,
        "stiffness_n_um": FORCE / whole,
        "p": c2 / c1,
        "q": 2 * c3 / c1,
        "best_span_mm": float(best.x),
        "least_deflection_um": float(best.fun),
        "conclusion.best_span:gain": 100 * (whole - float(best.fun)) / whole,
    }


@answers.case(LATHE | SPRINGS, shear="no", rel=1e-5)
def test_bending_alone():
    """Finite elements. A support's load is its stiffness times its yield."""
    rear, front, nose = frame()
    return {**beam(), "deflection_um": nose, "front_load_n": 1200 * front, "rear_load_n": -600 * rear}


@answers.case(LATHE | SPRINGS, drive_force_n=DRIVE, drive_position_mm=DRIVE_AT, drive_angle_deg=DRIVE_ANGLE, rel=1e-5)
def test_shear_and_a_drive_force():
    """Finite elements, in the plane of the cutting force and across it."""
    (span_factor, in_span), (overhang_factor, in_overhang) = cowper(90), cowper(110)
    sheared = partial(frame, shear=(in_span, in_overhang))
    cutting, drive = sheared(), sheared(0, DRIVE)
    angle = radians(DRIVE_ANGLE)
    rear, front, nose = map(hypot, sheared(FORCE, DRIVE * cos(angle)), sheared(0, DRIVE * sin(angle)))
    return {
        **beam(shear=(in_span, in_overhang)),
        "κ_1": span_factor,
        "κ_2": overhang_factor,
        "S_1": in_span,
        "S_2": in_overhang,
        "y_4": (cutting[2] - frame()[2]) / 1000,
        "R_AP": 600 * cutting[0],
        "R_BP": 1200 * cutting[1],
        "R_AQ": 600 * drive[0],
        "R_BQ": 1200 * drive[1],
        "rear_load_n": 600 * rear,
        "front_load_n": 1200 * front,
        "y_Q": drive[2] / 1000,
        "drive_deflection_um": drive[2],
        "deflection_um": nose,
    }


@answers.case(LATHE | SPRINGS, span_mm=170, shear="no", rel=1e-5)
def test_what_shear_would_add_to_a_short_spindle():
    """Finite elements, with shear and without."""
    bent, sheared = frame(span=170)[2], frame(span=170, shear=(cowper(90)[1], cowper(110)[1]))[2]
    return {"deflection_um": bent, "warning.shear:share": 100 * (sheared - bent) / bent}


@answers.case(span_mm=SPAN, overhang_mm=OVERHANG, force_n=FORCE, span_diameter_mm=70)
def test_a_solid_spindle():
    """Finite elements, on the default supports of 500 and 1000 N/µm."""
    moment, (_, rigidity) = pi * 35**4 / 4, cowper(70, bore=0)
    nose = frame(moments=[moment] * 2, shear=[rigidity] * 2, springs=(500, 1000))[2]
    return {"span_moment_mm4": moment, "deflection_um": nose, "front_stiffness_n_um": 1000, "rear_stiffness_n_um": 500}


def support(side, kind, bore, outer, **more):
    return {f"{side}_{name}": each for name, each in dict(support=kind, bore_mm=bore, outer_mm=outer, **more).items()}


def seats_mm(kgf, bore, outer, width, joint=0.01):
    return 4 * kgf * joint / (pi * bore * width) * (1 + bore / outer)


@answers.case(
    LATHE | support("front", "double-row", 100, 150, width_mm=37),
    **support("rear", "ball", 80, 125, width_mm=22, bearings=2, preload_factor=0.7),
)
def test_roller_and_ball_supports():
    """By hand, by the course text: K1 is 0.40·10⁻³/d for double-row rollers and (0.7 − 0.002d)·10⁻³ for balls."""
    loads = [FRONT_LOAD / KGF, REAR_LOAD / KGF / 2]
    factors = [0.4e-3 / 100, 0.54e-3]
    rolling = [factors[0] * loads[0], factors[1] * loads[1] ** (2 / 3)]
    seats = [seats_mm(loads[0], 100, 150, 37), seats_mm(loads[1], 80, 125, 22)]
    return {
        "F": loads,
        "K_1": factors,
        "δ′": rolling,
        "δ″": seats,
        "front_stiffness_n_um": FRONT_LOAD / (rolling[0] + seats[0]) / 1000,
        "rear_stiffness_n_um": REAR_LOAD / (0.7 * rolling[1] + seats[1]) / 1000,
    }


@answers.case(
    LATHE | support("front", "tapered", 100, 150, width_mm=32) | support("rear", "single-row", 80, 125, width_mm=22),
    light_load=True,
    joint_compliance=0.02,
)
def test_lightly_loaded_rollers():
    """By hand, for one kgf: K1 is 0.52·10⁻³/d if tapered and 0.85·10⁻³/d if single-row, and half as much again."""
    return {
        "front_stiffness_n_um": KGF / (1.5 * 0.52e-3 / 100 + seats_mm(1, 100, 150, 32, 0.02)) / 1000,
        "rear_stiffness_n_um": KGF / (1.5 * 0.85e-3 / 80 + seats_mm(1, 80, 125, 22, 0.02)) / 1000,
    }


@answers.case(LATHE | support("rear", "ball", 80, 125, width_mm=22), drive_force_n=3750, drive_position_mm=160)
def test_a_support_that_the_drive_unloads():
    """By hand: 3750·160 = 5000·120, so the support is rated at a tenth of the cutting force's 1500 N."""
    kgf = 150 / KGF
    stiffness = 150 / (0.54e-3 * kgf ** (2 / 3) + seats_mm(kgf, 80, 125, 22)) / 1000
    return {"rear_load_n": 0, "R_A": 150, "rear_stiffness_n_um": stiffness}


@answers.case(
    LATHE | support("front", "ball", 100, 150, width_mm=24),
    drive_force_n=8200,
    drive_position_mm=100,
    drive_angle_deg=180,
)
def test_a_front_support_that_the_drive_nearly_unloads():
    """By hand: 8200·300/400 opposes the cutting force's 6500 N, so the support is rated at a tenth of the latter.

    K1 is the course text's (0.7 − 0.002d)·10⁻³.
    """
    kgf = FRONT_LOAD / 10 / KGF
    stiffness = FRONT_LOAD / 10 / (0.5e-3 * kgf ** (2 / 3) + seats_mm(kgf, 100, 150, 24)) / 1000
    left = FRONT_LOAD - 8200 * (SPAN - 100) / SPAN
    return {"front_load_n": left, "R_B": FRONT_LOAD / 10, "front_stiffness_n_um": stiffness}


def radial_stiffness(force, angle_deg, balls, ball):
    """Of one angular contact bearing, in N/µm, from Hertz's approach δ = 0.00044·Q^(2/3)/Dw^(1/3)."""
    gap = 0.05 * ball

    def contact(load):
        approach = 0.00044 * load ** (2 / 3) / ball ** (1 / 3)
        return approach, gap * cos(radians(angle_deg)) / (gap + approach)

    load = brentq(lambda load: balls * load * sqrt(1 - contact(load)[1] ** 2) - force, 0, force)
    approach, cosine = contact(load)
    return balls * (1.5 * load / approach * cosine**2 + load / (gap + approach) * (1 - cosine**2)) / 2000


@answers.case(LATHE | support("front", "preloaded", 70, 110, angle_deg=25, preload_n=1200, bearings=3))
def test_a_preloaded_set():
    """By hand and SciPy's root: Dw = 0.29·40 mm, Z = 0.78·π·180/(2·Dw) = 19.01, and two bearings face one."""
    of_two, single = (radial_stiffness(force, 25, 19, 11.6) for force in (600, 1200))
    return {"D_w": 11.6, "Z": 19, "front_stiffness_n_um": 2 * of_two + single}


@answers.case(LATHE, front_runout_um=5, rear_runout_um=8, axial_force_n=3000, axial_stiffness_n_um=450)
def test_runout_and_axial_shift():
    """By hand: the straight line through the two eccentric centres, produced to the nose."""
    return {
        "Δ_B": 5,
        "Δ_A": 8,
        "runout_um": 5 + (5 + 8) / SPAN * OVERHANG,
        "aligned_runout_um": 5 + (5 - 8) / SPAN * OVERHANG,
        "axial_deflection_um": 3000 / 450,
    }


@answers.case(LATHE, front_runout_um=5, rear_runout_um=8, front_bearings=3, rear_bearings=2, allowed_runout_um=6)
def test_the_runout_of_several_bearings():
    """By hand: m bearings divide a support's runout by √m."""
    front, rear = 5 / sqrt(3), 8 / sqrt(2)
    return {"Δ_B": front, "Δ_A": rear, "runout_um": front + (front + rear) / SPAN * OVERHANG, "runout_passes": True}
