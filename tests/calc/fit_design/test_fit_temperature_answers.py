"""By the law of linear expansion from 20 °C. Coefficients, in ppm/K, are the Mechanical Design Handbook's."""

from tests.calc.known import KnownAnswers

answers = KnownAnswers("fit-temperature")

STEEL, WROUGHT_ALUMINIUM, CAST_IRON, CAST_ALUMINIUM = 11.5, 23, 10.5, 22


@answers.case(designation="80 F8/e7", hole_material="aluminium-wrought", hole_temperature_c=95, shaft_temperature_c=60)
def test_a_clearance_fit():
    """By hand. ISO 286-2 at 80 mm: F8 is +30…+76 µm and e7 is −90…−60."""
    hole, shaft = 80 * WROUGHT_ALUMINIUM * 75 / 1000, 80 * STEEL * 40 / 1000
    return {
        "α_D": WROUGHT_ALUMINIUM,
        "α_d": STEEL,
        "hole_growth_um": hole,
        "shaft_growth_um": shaft,
        "change_um": hole - shaft,
        "cold_min_clearance_um": 90,
        "cold_max_clearance_um": 166,
        "min_clearance_um": 90 + hole - shaft,
        "max_clearance_um": 166 + hole - shaft,
    }


@answers.case(designation="80 H7/s6", hole_material="aluminium-wrought", hole_temperature_c=70, shaft_temperature_c=65)
def test_an_interference_fit_comes_loose():
    """By hand. ISO 286-2 at 80 mm: H7 is 0…+30 µm and s6 is +59…+78. The hole gains 46 − 41.4 + 46 = 50.6 µm."""
    return {
        "min_clearance_um": -78 + 50.6,
        "max_clearance_um": -29 + 50.6,
        "kind": "transition",
        "critical_temperature_c": 20 + 29 / (80 * (WROUGHT_ALUMINIUM - STEEL) / 1000),
    }


@answers.case(designation="100 H7/f7", hole_temperature_c=40, shaft_temperature_c=60)
def test_a_warm_shaft_leaves_a_clearance():
    """By hand: the least clearance of 36 µm loses 100·11.5·20/1000."""
    return {"min_clearance_um": 13, "kind": "clearance"}


@answers.case(
    designation="120 H7/f7",
    hole_material="stainless",
    hole_temperature_c=-90,
    shaft_temperature_c=-150,
    shaft_expansion_ppm_k=13,
)
def test_deep_cold():
    """Between the points of NIST's curves: 304 has 1460 and 2030 ppm at −78 and −120 °C, and ferritic steel 1400 and
    1700 at −120 and −160 °C. A typed coefficient scales its curve."""
    hole, shaft = 1460 + 570 * 12 / 42, (1400 + 300 * 30 / 40) * 13 / STEEL
    return {"ε_D": hole, "ε_d": shaft, "hole_growth_um": -0.12 * hole, "change_um": 0.12 * (shaft - hole)}


@answers.case(
    size_mm=150,
    required_min_clearance_um=100,
    required_max_clearance_um=300,
    hole_material="cast-iron",
    shaft_material="aluminium-cast",
    hole_temperature_c=110,
    shaft_temperature_c=180,
)
def test_the_cold_limits_of_a_piston():
    """By hand: the piston outgrows its bore by 386.25 µm."""
    lost = 0.15 * (CAST_ALUMINIUM * 160 - CAST_IRON * 90)
    return {"change_um": -lost, "cold_min_clearance_um": 100 + lost, "cold_max_clearance_um": 300 + lost}


@answers.case(
    size_mm=100,
    required_min_clearance_um=12,
    required_max_clearance_um=84,
    hole_temperature_c=40,
    shaft_temperature_c=60,
)
def test_a_fit_is_found_from_its_working_clearances():
    """By hand: 23 µm more gives 35…107 when cold, and H7/f7 has 36…106 by ISO 286-2."""
    return {"best_fit": "H7/f7", "S_min": 36, "S_max": 106, "min_clearance_um": 13, "max_clearance_um": 83}


@answers.case(designation="180 F8/a8", hole_temperature_c=90, shaft_temperature_c=70)
def test_the_callouts_of_the_parts():
    """ISO 286-2 at 180 mm: F starts at +43 µm and a at −580, and IT8 is 63."""
    return {"say.parts:hole": 0.043 + 0.063, "say.parts:shaft": -0.580 - 0.063}


# The shaft outgrows the hole by 36.225 µm. ISO 286-2 at 150 mm: u, v, x and y start at +190, 228, 280 and 340 µm.
WARM_SHAFT, LOST = {"size_mm": 150, "hole_temperature_c": 40, "shaft_temperature_c": 61}, 0.15 * STEEL * 21


@answers.case(WARM_SHAFT, required_min_clearance_um=-291, required_max_clearance_um=-161)
def test_the_fits_that_keep_an_interference():
    """By hand: the widest fit within −254.8…−124.8 µm is H8/u8, and IT8 is 63."""
    return {"best_fit": "H8/u8", "table.passing:1": [-190 - 63, ...], "table.passing:2": [63 - 190, ...]}


@answers.case(WARM_SHAFT, required_min_clearance_um=-323, required_max_clearance_um=-309.5)
def test_a_range_narrower_than_any_fit():
    """By hand: of the finest grade, where IT3 is 8, x, v and y come nearest to −286.8…−273.3 µm."""
    least, most = -323 + LOST, -309.5 + LOST
    return {
        "table.misses:1": [-start - 8 for start in (280, 228, 340)],
        "table.misses:2": [8 - start for start in (280, 228, 340)],
        "fault.nearest:miss": (least + 280 + 8) + (8 - 280 - most),
    }
