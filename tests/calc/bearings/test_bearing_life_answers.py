"""Hand arithmetic by GOST 18855 and GOST 18854: P = (V·X·Fr + Y·Fa)·Kб·KT, L = a1·a23·(C/P)^p, Lh = 10⁶·L/(60·n).

The ratings of GOST numbers are those of GOST 8338, 831 and 27365. Other ratings, and the speeds, are the GB/T
handbook's. X₀ and Y₀ are ISO 76's, model-recalled. Kб is 1.3 unless it is given.
"""

from math import radians, tan

from tests.calc.known import KnownAnswers

answers = KnownAnswers("bearing-life")


def between(x, x1, x2, y1, y2):
    assert x1 < x < x2
    return y1 + (y2 - y1) * (x - x1) / (x2 - x1)


@answers.case(designation="210", radial_load_n=3949, speed_rpm=193, a23=0.7, required_life_h=10_000)
def test_a_radial_load():
    """A 210 has C = 35 100 N and C0 = 19 800 N, and runs to 6700 rpm in grease."""
    load = 3949 * 1.3
    life = 0.7 * (35_100 / load) ** 3
    return {
        "C": 35_100,
        "C_0": 19_800,
        "X": 1,
        "Y": 0,
        "p": 3,
        "equivalent_load_n": load,
        "life_mrev": life,
        "life_h": 1e6 * life / (60 * 193),
        "required_c_n": load * (60 * 193 * 10_000 / 0.7e6) ** (1 / 3),
        "static_safety": 19_800 / 3949,
        "limit_rpm": 6700,
        "[P]": 35_100 / 2,
    }


@answers.case(radial_load_n=3949, speed_rpm=193, a23=0.7, required_life_h=10_000, bore_mm=50)
def test_a_selection_opens_with_the_smallest_bearing_that_lasts():
    """Of the bore's least outside diameter, the 210 has the least rating, and the 46210 the next: 40 600 N."""
    lives = [0.7e6 * (rating / (3949 * 1.3)) ** 3 / (60 * 193) for rating in (35_100, 40_600)]
    return {"P": [3949 * 1.3, ...], "L_h": [*lives, ...]}


@answers.case(
    designation="308",
    radial_load_n=1700,
    axial_load_n=1500,
    speed_rpm=4500,
    rotating_ring="outer",
    safety_factor=1.9,
    temperature_c=160,
    reliability_pct=95,
    a23=0.8,
    required_life_h=500,
)
def test_a_combined_load_with_every_factor():
    """The classic table between Fa/C0 = 0.056 and 0.084; KT is 1.1 at 150 °C and 1.15 at 175 °C; a1 is 0.64.

    Above half the limiting speed of 7000 rpm, the load without its factors must be 0.01·C.
    """
    relative = 1500 / 22_400
    y, heat = between(relative, 0.056, 0.084, 1.71, 1.55), between(160, 150, 175, 1.1, 1.15)
    steady = 1.2 * 0.56 * 1700 + y * 1500
    load = steady * 1.9 * heat
    life = 0.64 * 0.8 * (41_000 / load) ** 3
    return {
        "V": 1.2,
        "q": relative,
        "e": between(relative, 0.056, 0.084, 0.26, 0.28),
        "": 1500 / (1.2 * 1700),
        "X": 0.56,
        "Y": y,
        "a_1": 0.64,
        "temperature_factor": heat,
        "equivalent_load_n": load,
        "life_mrev": life,
        "life_h": 1e6 * life / (60 * 4500),
        "required_c_n": load * (60 * 4500 * 500 / (0.64 * 0.8e6)) ** (1 / 3),
        "X_0": 0.6,
        "Y_0": 0.5,
        "static_load_n": 0.6 * 1700 + 0.5 * 1500,
        "static_safety": 22_400 / 1770,
        "[S_0]": 1.5,
        "P′": steady,
        "P_min": 410,
    }


@answers.case(designation="180308", arrangement="tandem", radial_load_n=5000, axial_load_n=2500, f0=13, speed_rpm=900)
def test_sealed_bearings_in_tandem_by_the_table_of_2013():
    """Its rows f0·Fa/C0 = 0.689 and 1.03. Rubbing seals leave 0.6 of the speed, and a pair 0.8."""
    relative = 13 * (2500 / 2) / 22_400
    load = (0.56 * 5000 + between(relative, 0.689, 1.03, 1.71, 1.55) * 2500) * 1.3
    return {
        "C": 2**0.7 * 41_000,
        "C_0": 2 * 22_400,
        "q": relative,
        "life_mrev": (2**0.7 * 41_000 / load) ** 3,
        "static_load_n": 5000,
        "n_0": 7000,
        "limit_rpm": 7000 * 0.6 * 0.8,
    }


@answers.case(designation="36208", arrangement="pair", radial_load_n=6000, axial_load_n=1600)
def test_a_pair_of_angular_contact_bearings():
    """One of the two carries the axial load. The classic table's two-row columns at 12°, with Fa/Fr under e."""
    relative = 1600 / 23_200
    y = between(relative, 0.057, 0.086, 1.69, 1.52)
    return {"α": 12, "i": 2, "q": relative, "equivalent_load_n": (6000 + y * 1600) * 1.3, "life_h": None}


@answers.case(
    designation="7208A", arrangement="pair", radial_load_n=9000, axial_load_n=5000, speed_rpm=400, required_life_h=9000
)
def test_a_pair_of_tapered_bearings():
    """α = 14.0361°, e = 1.5·tan α, and beyond it X = 0.67 and Y = 0.67·cot α. At rest Y₀ = 0.44·cot α."""
    slope = tan(radians(14.0361))
    load = (0.67 * 9000 + 0.67 / slope * 5000) * 1.3
    return {
        "e": 1.5 * slope,
        "equivalent_load_n": load,
        "p": 10 / 3,
        "life_mrev": (2 ** (7 / 9) * 58_300 / load) ** (10 / 3),
        "required_c_n": load * (60 * 400 * 9000 / 1e6) ** 0.3,
        "static_safety": 2 * 40_000 / (9000 + 0.44 / slope * 5000),
    }


@answers.case(designation="22212", radial_load_n=14_000, axial_load_n=2000)
def test_a_spherical_bearing_with_its_catalogues_factors():
    """C = 122 000 N, e = 0.24 and Y1 = 2.8. Its angle for Y₀ = 0.44·cot α follows from tan α = e/1.5."""
    return {
        "life_mrev": (122_000 / ((14_000 + 2.8 * 2000) * 1.3)) ** (10 / 3),
        "static_load_n": 14_000 + 0.44 * 1.5 / 0.24 * 2000,
    }


@answers.case(kind="self-aligning-ball", c_n=19_000, contact_angle_deg=9, radial_load_n=1500, axial_load_n=600)
def test_a_self_aligning_bearing_by_its_angle():
    """Beyond e = 1.5·tan α it has X = 0.65 and Y = 0.65·cot α."""
    return {"equivalent_load_n": (0.65 * 1500 + 0.65 / tan(radians(9)) * 600) * 1.3}


@answers.case(
    kind="thrust-roller", c_n=300_000, c0_n=900_000, contact_angle_deg=50, radial_load_n=7000, axial_load_n=30_000
)
def test_an_angular_thrust_roller_bearing():
    """ISO 281 has e = 1.5·tan α, X = tan α and Y = 1; ISO 76 has P0 = Fa + 2.3·Fr·tan α. Both are model-recalled."""
    slope = tan(radians(50))
    return {
        "e": 1.5 * slope,
        "": 30_000 / 7000,
        "equivalent_load_n": (slope * 7000 + 30_000) * 1.3,
        "static_load_n": 30_000 + 2.3 * 7000 * slope,
    }


@answers.case(kind="thrust-ball", c_n=47_000, contact_angle_deg=60, radial_load_n=900, axial_load_n=4000)
def test_an_angular_thrust_ball_bearing():
    """The course's table of thrust bearings: e = 2.17, X = 0.92 and Y = 1 at 60°."""
    return {"e": 2.17, "life_mrev": (47_000 / ((0.92 * 900 + 4000) * 1.3)) ** 3}


@answers.case(designation="7208 (ISO)", c_n=30_000, radial_load_n=3000, contact_angle_deg=30, lubricant="oil")
def test_a_speed_limit_from_the_types_factor():
    """GOST 20918: dm·n is 550 000 in oil for angular contact bearings, and 0.75 of it above 26°."""
    return {"limit_rpm": 0.75 * 550_000 / ((40 + 80) / 2)}


@answers.case(
    kind="ball",
    c_n=168_500,
    c0_n=153_000,
    rows=2,
    contact_angle_deg=40,
    radial_load_n=1450,
    axial_load_n=11_500,
    speed_rpm=3000,
    safety_factor=1,
    rel=0.005,
)
def test_a_printed_example():
    """SKF's Rolling Bearings: the pair of 7312 BECBP in a centrifugal pump."""
    return {"equivalent_load_n": 11_520, "life_h": 17_400}
