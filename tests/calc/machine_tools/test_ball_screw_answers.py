"""The mounting factors N and λ and the tolerances are those of the THK and HIWIN catalogues."""

from math import atan, degrees, pi, radians, sqrt, tan

from tests.calc.known import KnownAnswers

answers = KnownAnswers("ball-screw")

MODULUS, ROOT = 206_000, 34.9
AREA, MOMENT = pi * (ROOT / 2) ** 2, pi * (ROOT / 2) ** 4 / 4
LEAD_ANGLE = atan(10 / (pi * 41.4))


@answers.case(
    {"lead_mm": 10, "ca_n": 88_800, "load_factor": 1, "required_life_h": 24_000},
    duty="50000 10 6\n25000 30 22\n8000 100 47\n2000 1000 25",
    rel=0.002,
)
def test_rexroths_life():
    """Printed in Bosch Rexroth's catalogue R310RU 3301, for a 63×10 screw."""
    return {"mean_speed_rpm": 304, "mean_load_n": 8757, "life_mrev": 1042, "life_h": 57_167, "required_ca_n": 66_492}


@answers.case(
    {"lead_mm": 20, "ca_n": 3620, "c0a_n": 9290, "load_factor": 1.2, "reversal": "worse"},
    duty="11 1095\n83 52.5\n-61 52.5\n-11 1095\n-83 52.5\n61 52.5",
    rel=0.01,
)
def test_thks_life_by_travel():
    """Printed in THK's general catalogue, for the KR5520A."""
    return {"mean_load_n": 26.2, "life_km": 3.05e7, "static_safety": 111.9}


@answers.case(
    {"lead_mm": 20, "root_diameter_mm": 17.5, "pitch_circle_mm": 20.75, "span_mm": 1300, "speed_rpm": 1500},
    buckling_mounting="fixed-fixed",
    rel=0.01,
)
def test_thks_shaft():
    """Printed in THK's general catalogue, for the KR5520A."""
    return {"allowable_buckling_n": 11_000, "allowable_tension_n": 35_300, "allowable_rpm": 1560, "dn": 31_125}


@answers.case(lead_mm=12, root_diameter_mm=21.9, axial_load_n=1500, nut_position_mm=700, rel=0.005)
def test_thks_stiffness():
    """Printed in THK's general catalogue, for the BNF2512-2.5."""
    return {"shaft_stiffness_n_um": 111, "deflection_um": 13.5}


@answers.case(lead_mm=10, pitch_circle_mm=41.75, preload_n=3000, rel=0.005)
def test_thks_preload_torque():
    """Printed in THK's general catalogue, for the BNFN4010-5."""
    return {"preload_torque_nm": 0.865, "drive_torque_nm": 0.865}


@answers.case(lead_mm=10, pitch_circle_mm=41.4, friction_angle_deg=0.286, rel=0.002)
def test_hiwins_efficiency():
    """Printed in HIWIN's catalogue S99TE20, example 4.5-5."""
    return {"lead_angle_deg": 4.396, "efficiency": 0.938, "back_efficiency": 0.934}


@answers.case(
    {
        "lead_mm": 10,
        "ca_n": 52_000,
        "c0a_n": 137_000,
        "preload_n": 2400,
        "duty": "1000 1000 45\n4000 50 35\n-7800 100 20",
    },
    load_factor=1.1,
    reliability_pct=95,
    required_life_h=18_000,
)
def test_the_life_of_a_preloaded_nut():
    """By hand, by ISO 3408-5, from each flank's own life; a1 = 0.62 is that of ISO 281:1990.

    The last force is over 2.83 times the preload, and lifts the first flank off.
    """
    light, heavy = (2400 * (1 + force / (2.83 * 2400)) ** 1.5 for force in (1000, 4000))
    turns = 1000 * 45, 50 * 35, 100 * 20
    means = [
        (sum(load**3 * each for load, each in zip(flank, turns, strict=True)) / sum(turns)) ** (1 / 3)
        for flank in ((light, heavy, 0), (light - 1000, heavy - 4000, 7800))
    ]
    life = sum(((52_000 / (1.1 * mean)) ** 3) ** (-10 / 9) for mean in means) ** -0.9
    hours = 0.62 * life * 1e6 / 487.5 / 60
    return {
        "mean_speed_rpm": 487.5,
        "table.duty:4": [light, heavy],
        "table.duty:5": [light - 1000, heavy - 4000],
        "F_m2": means[1],
        "mean_load_n": means[0],
        "equivalent_load_n": 52_000 / life ** (1 / 3),
        "a_1": 0.62,
        "life_mrev": 0.62 * life,
        "life_km": 0.62 * life * 1e6 * 10e-6,
        "life_h": hours,
        "required_ca_n": 52_000 * (18_000 / hours) ** (1 / 3),
        "static_safety": 137_000 / 7800,
    }


@answers.case(lead_mm=10, preload_n=2400, duty="1300 70\n-3100 40")
def test_the_flanks_of_a_preloaded_nut_by_travel():
    """By hand, by ISO 3408-5: the flank that a force presses bears that force more than the other does."""
    forward, back = (2400 * (1 + force / (2.83 * 2400)) ** 1.5 for force in (1300, 3100))
    return {"table.duty:3": [forward, back - 3100], "table.duty:4": [forward - 1300, back]}


@answers.case(lead_mm=10, duty="2000 300\n-5000 100", reversal="worse", load_factor=1.3)
def test_the_worse_flank():
    """By hand: each flank is loaded over its own share of the travel."""
    first, second = 2000 * 0.75 ** (1 / 3), 5000 * 0.25 ** (1 / 3)
    return {"F_m1": first, "mean_load_n": second, "equivalent_load_n": 1.3 * second}


@answers.case(lead_mm=10, axial_load_n=-5000, load_factor=1.3)
def test_a_steady_load():
    """By hand, with the usual efficiency of 0.9: a turn's work is the force times the lead."""
    return {"equivalent_load_n": 1.3 * 5000, "drive_torque_nm": 5000 * 0.010 / 0.9 / (2 * pi)}


@answers.case(
    {"lead_mm": 10, "root_diameter_mm": ROOT, "c0a_n": 137_000, "span_mm": 2000, "buckling_length_mm": 1800},
    required_static_safety=2.5,
)
def test_the_limits():
    """By hand in SI units, with N = 2 and λ = 3.927; the pitch circle is taken as 1.2 root diameters."""
    euler = 2 * pi**2 * MODULUS * MOMENT / 1800**2
    omega = (3.927 / 2) ** 2 * sqrt(MODULUS * 1e6 * MOMENT * 1e-12 / (7850 * AREA * 1e-6))
    return {
        "A": AREA,
        "I": MOMENT,
        "allowable_tension_n": 147 * AREA,
        "buckling_n": euler,
        "allowable_buckling_n": 0.5 * euler,
        "[F_0]": 137_000 / 2.5,
        "allowable_load_n": 0.5 * euler,
        "critical_rpm": 60 * omega / (2 * pi),
        "whirl_rpm": 0.8 * 60 * omega / (2 * pi),
        "D_pw": 1.2 * ROOT,
        "[n_d]": 70_000 / (1.2 * ROOT),
        "allowable_rpm": 0.8 * 60 * omega / (2 * pi),
        "shaft_stiffness_n_um": AREA * MODULUS / 2000 / 1000,
    }


@answers.case(lead_mm=10, pitch_circle_mm=41.4, axial_load_n=6865, preload_n=2400, efficiency=0.85)
def test_torques_from_the_efficiency():
    """By hand, from η = tan β/tan(β + φ) and η′ = tan(β − φ)/tan β, with forces at the pitch radius."""
    friction = atan(tan(LEAD_ANGLE) / 0.85) - LEAD_ANGLE
    of_load = 6865 * tan(LEAD_ANGLE + friction) * 0.0207
    of_preload = 0.05 / sqrt(tan(LEAD_ANGLE)) * 2400 * 0.010 / (2 * pi)
    return {
        "lead_angle_deg": degrees(LEAD_ANGLE),
        "φ": degrees(friction),
        "back_efficiency": tan(LEAD_ANGLE - friction) / tan(LEAD_ANGLE),
        "load_torque_nm": of_load,
        "preload_torque_nm": of_preload,
        "drive_torque_nm": of_load + of_preload,
        "holding_torque_nm": 6865 * tan(LEAD_ANGLE - friction) * 0.0207,
    }


@answers.case(lead_mm=10, pitch_circle_mm=41.4, axial_load_n=6865, friction_angle_deg=0.286)
def test_torques_from_the_angle_of_friction():
    """By hand, with the force at the pitch radius."""
    return {"drive_torque_nm": 6865 * tan(LEAD_ANGLE + radians(0.286)) * 0.0207}


FIXED = {"lead_mm": 10, "root_diameter_mm": ROOT, "mounting": "fixed-fixed", "span_mm": 1200, "axial_load_n": 5000}
NUT = {"ca_n": 52_000, "nut_stiffness_n_um": 730}


@answers.case(FIXED | NUT, nut_position_mm=450, preload_n=2400, support_stiffness_n_um=1100)
def test_stiffness_between_two_fixed_ends():
    """By hand: the shaft's two lengths act side by side, and the yields of shaft, nut and supports add up."""
    shaft = AREA * MODULUS / 450_000 + AREA * MODULUS / 750_000
    nut = 0.8 * 730 * (2400 / 5200) ** (1 / 3)
    yielded = 5000 / shaft + 5000 / nut + 5000 / 1100
    return {
        "shaft_stiffness_n_um": shaft,
        "nut_working_stiffness_n_um": nut,
        "stiffness_n_um": 5000 / yielded,
        "deflection_um": yielded,
        "lost_motion_um": 2 * yielded,
    }


@answers.case(FIXED | NUT)
def test_a_nut_with_no_preload_at_mid_span():
    """By hand: such a nut is rated at 0.3 Ca."""
    nut = 0.8 * 730 * (5000 / 15_600) ** (1 / 3)
    return {"shaft_stiffness_n_um": 4 * AREA * MODULUS / 1_200_000, "nut_working_stiffness_n_um": nut}


@answers.case(lead_mm=10, grade="3", travel_mm=900)
def test_a_positioning_grade():
    """GB/T 17587.3-1998, after ISO 3408-3: grade 3, over 800 up to 1000 mm.

    The growth is by hand, with the model-recalled 12·10⁻⁶ per kelvin of steel.
    """
    return {"ep_um": 21, "vup_um": 17, "v300p_um": 12, "v2pi_um": 6, "note.heat:growth": 12e-6 * 900_000}


@answers.case(lead_mm=5, grade="C7", travel_mm=750)
def test_a_transport_grade():
    """THK's catalogue: ±50 µm in each 300 mm."""
    return {"v300p_um": 50, "ep_um": 125}


@answers.case(lead_mm=8)
def test_the_lead_alone():
    """By hand."""
    return {"turns_per_metre": 125}
