from math import atan, degrees

from tests.calc.known import KnownAnswers

answers = KnownAnswers("bearing")


@answers.case(designation="308")
def test_a_deep_groove_bearing():
    """GOST 8338 for the sizes and ratings, GOST 520 for the rings of class 0, GOST 24810 for the normal clearance.

    The speeds in grease and in oil are the GB/T handbook's for a 6308.
    """
    sizes = {"bore_mm": 8 * 5, "outer_mm": 90, "width_mm": 23, "r": 2.5}
    accuracy = {"EI": -12, "ei": -15, "G_min": 6, "G_max": 20}
    return sizes | accuracy | {"c_n": 41_000, "c0_n": 22_400, "n_max": [7000, 8500]}


@answers.case(designation="7208A")
def test_a_tapered_bearing():
    """GOST 27365, whose width is that of the whole bearing, and GOST 520's tables of tapered rings."""
    sizes = {"bore_mm": 40, "outer_mm": 80, "width_mm": 19.75, "B": 18, "c": 16, "r": 1.5}
    return sizes | {"contact_angle_deg": 14.0361, "c_n": 58_300, "c0_n": 40_000, "EI": -12}


@answers.case(designation="7212A")
def test_a_cup_has_its_own_chamfer():
    """GOST 27365."""
    return {"r": 2, "r_2": 1.5}


@answers.case(designation="32208 J2")
def test_an_iso_tapered_bearing_has_the_angle_of_its_factor():
    """The GB/T handbook gives e = 0.37, and ISO 281 has e = 1.5·tan α. The ratings are Koyo's."""
    return {"contact_angle_deg": degrees(atan(0.37 / 1.5)), "width_mm": 24.75, "c_n": 77_700, "c0_n": 90_800}


@answers.case(bore_mm=25.3, outer_mm=51.8, width_mm=15)
def test_a_search_by_measured_sizes():
    """The GB/T handbook's bearings of 25×52×15: 6205, 1205, three angles of 7205, and N, NF, NU, NJ and NUP 205."""
    return {"match_count": 1 + 1 + 3 + 5}
