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


# ISO 286-2 at 160 mm: t, u and x start at +134, 190 and 280 µm; IT6, IT7 and IT8 are 25, 40 and 63.
H7_T6, H7_U7 = (134 - 40, 134 + 25), (190 - 40, 190 + 40)
H8_U8, H8_X8 = (190 - 63, 190 + 63), (280 - 63, 280 + 63)
WHEEL = {"size_mm": 160, "length_mm": 90, "hub_outer_mm": 260, "method": "course", "safety_factor": 1}


def wheel_range(torque, hub_yield):
    """The interference that the wheel needs and the one that its hub bears. Both parts are of steel."""
    compliance = 160_000 * ((260**2 + 160**2) / (260**2 - 160**2) + 0.3 + 0.7) / 206_000
    pressures = 2000 * torque / (pi * 160**2 * 90 * 0.08), 0.58 * hub_yield * (1 - (160 / 260) ** 2)
    return [pressure * compliance + 1.2 * 9.5 for pressure in pressures]


@answers.case(WHEEL, torque_nm=12_000, hub_yield_mpa=380)
def test_the_reserves_of_the_fits_that_pass():
    """By hand: 115…354 µm holds H8/u8, H8/x8 and H7/u7, and the course lists the wider first."""
    needs, bears = wheel_range(12_000, 380)
    return {
        "table.passing:1": H8_X8[0],
        "table.passing:2": H8_X8[1],
        "table.passing:3": [least - needs for least, _ in (H8_U8, H8_X8, H7_U7)],
        "table.passing:4": [bears - most for _, most in (H8_U8, H8_X8, H7_U7)],
    }


@answers.case(WHEEL, torque_nm=16_500, hub_yield_mpa=235)
def test_the_nearest_misses():
    """By hand: H7/u7 overruns 154…223 µm at both ends, by 11 µm in all; H8/u8 misses by 57 and H7/t6 by 60."""
    (needs, bears), nearest = wheel_range(16_500, 235), (H7_U7, H8_U8, H7_T6)
    return {
        "table.misses:1": [least for least, _ in nearest],
        "table.misses:2": [most for _, most in nearest],
        "table.misses:3": [least - needs for least, _ in nearest],
        "table.misses:4": [bears - most for _, most in nearest],
        "fault.nearest:miss": (needs - H7_U7[0]) + (H7_U7[1] - bears),
    }


@answers.case(UNLIKE, torque_nm=90)
def test_the_moduli_of_unlike_parts():
    """Grey cast iron has 120 GPa. The 198 GPa of stainless steel is model-recalled."""
    return {"E_D": 120_000, "E_d": 198_000, "W": W}
