"""Materials are the Mechanical Design Handbook's, and limits of size are from ISO 286-2."""

from math import hypot, pi

from tests.calc.known import KnownAnswers

answers = KnownAnswers("interference-fit")

STEELS = {"size_mm": 50, "length_mm": 60, "hub_outer_mm": 80, "torque_nm": 450}
# A cast-iron hub on a hollow stainless shaft. H7/s6 at 70 mm has 29…78 µm of interference, and g6 starts at −10.
UNLIKE = {
    "size_mm": 70,
    "length_mm": 55,
    "hub_outer_mm": 160,
    "shaft_bore_mm": 30,
    "hub_material": "cast-iron",
    "shaft_material": "stainless",
    "fit": "H7/s6",
    "friction": 0.07,
    "safety_factor": 1.3,
    "end_factor": 0.85,
}
C_HUB = (160**2 + 70**2) / (160**2 - 70**2) + 0.25
C_SHAFT = (70**2 + 30**2) / (70**2 - 30**2) - 0.3
W = 70_000 * (C_HUB / 120_000 + C_SHAFT / 198_000)
AREA = pi * 70 * 55
HUB_LIMIT = 200 / 2.5 * (160**2 - 70**2) / (160**2 + 70**2)  # the hoop stress reaches σu/2.5


@answers.case(
    size_mm=70,
    length_mm=70,
    hub_outer_mm=200,
    shaft_bore_mm=20,
    torque_nm=1000,
    axial_force_n=1200,
    hub_rz_um=10,
    shaft_rz_um=10,
    hub_yield_mpa=350,
    shaft_yield_mpa=350,
    method="course",
    safety_factor=1,
    rel=0.006,
)
def test_a_printed_example():
    """Task 3 of a student paper, «Определение посадки для подшипника скольжения…» (cwetochki.ru), to few decimals."""
    return {
        "required_pressure_mpa": 23.22,
        "shaft_c": 0.877,
        "elastic_min_um": 19.3,
        "required_interference_um": 43.3,
        "shaft_limit_mpa": 186.42,
        "hub_limit_mpa": 178.13,
        "elastic_max_um": 148,
        "allowed_interference_um": 172,
    }


@answers.case(STEELS, rel=1e-4)
def test_a_solid_shaft_with_every_default():
    """By hand: W = 50 000·(2.58205 + 0.7)/206 000 = 0.79662, p = 35.81 and [p] = 125.47 MPa. H7/u7 has 45…95 µm."""
    return {
        "f": 0.08,
        "required_interference_um": 35.81 * 0.79662 + 1.2 * 9.5,
        "allowed_interference_um": 125.47 * 0.79662 + 0.4 * 9.5,
        "best_fit": "H7/u7",
        "temperature_um": 0,
        "bore_shrink_um": 0,
    }


@answers.case(UNLIKE, torque_nm=90, axial_force_n=1700, hub_temperature_c=45, shaft_temperature_c=30, extra_loss_um=2.5)
def test_a_joint_that_heat_loosens():
    """By hand, from Lamé's solution. The diameters change by the hoop strain at the free surfaces."""
    pressure = 1.3 * hypot(1700, 90_000 / 35) / (AREA * 0.07)
    heat, u, sure = 0.07 * (10.5 * 25 - 16.6 * 10), 1.2 * 9.5, 0.4 * 9.5
    p_min, p_max = (29 - u - heat - 2.5) / W, (78 - sure) / W
    shrinkage = (78 + 10) / 70 * 1000
    return {
        "required_pressure_mpa": pressure,
        "q_D": 70 / 160,
        "q_d": 30 / 70,
        "hub_c": C_HUB,
        "shaft_c": C_SHAFT,
        "W": W,
        "elastic_min_um": pressure * W,
        "roughness_um": u,
        "u′": sure,
        "temperature_um": heat,
        "required_interference_um": pressure * W + u + heat + 2.5,
        "hub_limit_mpa": HUB_LIMIT,
        "shaft_limit_mpa": 0.58 * 196 * (1 - 9 / 49),
        "elastic_max_um": HUB_LIMIT * W,
        "allowed_interference_um": 0.85 * HUB_LIMIT * W + sure,
        "min_interference_um": 29,
        "max_interference_um": 78,
        "slip_margin": 1.3 * p_min / pressure,
        "yield_margin": 0.85 * HUB_LIMIT / p_max,
        "min_pressure_mpa": p_min,
        "max_pressure_mpa": p_max,
        "holding_torque_nm": p_min * AREA * 0.07 * 0.035,
        "f_p": 0.084,
        "press_force_kn": 0.084 * p_max * AREA / 1000,
        "S": 10,
        "heating_c": 20 + shrinkage / 10.5,
        "ε": shrinkage,
        "cooling_c": -40 - 38 * (shrinkage - 910) / 550,  # NIST's 304 steel has 910 and 1460 ppm at −40 and −78 °C
        "hub_growth_um": 160_000 * (2 * p_max * 70**2 / (160**2 - 70**2)) / 120_000,
        "bore_shrink_um": 30_000 * (2 * p_max * 70**2 / (70**2 - 30**2)) / 198_000,
    }


@answers.case(
    UNLIKE,
    axial_force_n=5000,
    hub_temperature_c=25,
    shaft_temperature_c=35,
    hub_ra_um=1.6,
    shaft_ra_um=0.63,
    method="course",
)
def test_a_joint_that_heat_tightens_by_the_course():
    """By hand: flattening takes 5·ΣRa, and all of it relieves the parts."""
    pressure, u, tightening = 1.3 * 5000 / (AREA * 0.07), 5 * 2.23, 0.07 * (16.6 * 15 - 10.5 * 5)
    return {
        "required_interference_um": pressure * W + u,
        "allowed_interference_um": 0.85 * HUB_LIMIT * W + u - tightening,
        "n": 2.5,
        "p_t": (78 - u + tightening) / W,
        "cooling_c": 20 - 88 / 0.07 / 16.6,
    }


@answers.case(UNLIKE, torque_nm=90, hub_ra_um=1.6, shaft_ra_um=0.63, shaft_expansion_ppm_k=18, assembly_gap_um=25)
def test_a_design_by_ra_with_a_typed_expansion():
    """By hand: Rz is 4·Ra, and the typed coefficient scales NIST's curve."""
    return {"u′": 0.4 * 4 * 2.23, "cooling_c": -40 - 38 * (103 / 0.07 * 16.6 / 18 - 910) / 550}


@answers.case(STEELS, fit="H7/u7", hub_temperature_c=-78, shaft_temperature_c=-99)
def test_a_joint_in_deep_cold():
    """By hand, from NIST's ferritic steel: 1040 ppm at −78 °C and 1400 at −120 °C."""
    return {"ε_D": 1040, "ε_d": 1220, "temperature_um": 0.05 * (1220 - 1040)}
