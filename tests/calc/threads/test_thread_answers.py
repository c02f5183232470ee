from math import atan, degrees, pi, sqrt

from tests.calc.known import KnownAnswers

answers = KnownAnswers("thread")

INCH = 25.4
ERRORS = {"pitch_error_um": -30, "left_angle_error_min": -25, "right_angle_error_min": 12}


def measured(role, pitch_diameter_mm):
    return {f"{role}_{name}": value for name, value in {**ERRORS, "pitch_diameter_mm": pitch_diameter_mm}.items()}


@answers.case(designation="M12-5G6G/7e6e")
def test_a_metric_fit():
    """ISO 724 prints d2 = 10.863 and d1 = 10.106. The micrometres are ISO 965-1's, for P = 1.75."""
    return {
        "major_mm": 12,
        "pitch_mm": 1.75,
        "pitch_diameter_mm": 10.863,
        "minor_diameter_mm": 10.106,
        "bolt_deviation_um": -71,
        "bolt_major_tolerance_um": 265,
        "bolt_pitch_tolerance_um": 190,
        "nut_deviation_um": 34,
        "nut_minor_tolerance_um": 335,
        "nut_pitch_tolerance_um": 160,
        "bolt_major_max_mm": 12 - 0.071,
        "bolt_major_min_mm": 12 - 0.071 - 0.265,
        "bolt_pitch_max_mm": 10.863 - 0.071,
        "bolt_pitch_min_mm": 10.863 - 0.071 - 0.190,
        "bolt_minor_max_mm": 10.106 - 0.071,
        "nut_minor_min_mm": 10.106 + 0.034,
        "nut_minor_max_mm": 10.106 + 0.034 + 0.335,
        "nut_pitch_min_mm": 10.863 + 0.034,
        "nut_pitch_max_mm": 10.863 + 0.034 + 0.160,
        "nut_major_min_mm": 12 + 0.034,
        "min_clearance_mm": 0.034 + 0.071,
        "max_clearance_mm": 0.034 + 0.160 + 0.071 + 0.190,
    }


@answers.case(designation="M16xPh4.5P1.5-6H-17")
def test_a_metric_thread_of_three_starts():
    """By hand. ISO 965-1: group N ends at 16 mm for this size."""
    return {"starts": 3, "engagement_group": "L"}


@answers.case(
    designation="M10-6H/5g6g",
    bolt_pitch_diameter_mm=8.864,
    bolt_pitch_error_um=30,
    bolt_left_angle_error_min=-25,
    bolt_right_angle_error_min=15,
    nut_pitch_diameter_mm=9.144,
    nut_pitch_error_um=50,
    nut_left_angle_error_min=-70,
    nut_right_angle_error_min=30,
)
def test_the_virtual_diameters_of_the_course_example():
    """By hand, from the course text's task 4: fP = 1.732·|δP| and fα = 0.36·P·δ µm."""
    bolt, nut = 8.864 + 0.05196 + 0.0108, 9.144 - 0.0866 - 0.027
    return {
        "δ": [(25 + 15) / 2, (70 + 30) / 2],
        "bolt_pitch_compensation_mm": 1.732 * 0.030,
        "bolt_angle_compensation_mm": 0.36e-3 * 1.5 * 20,
        "nut_pitch_compensation_mm": 1.732 * 0.050,
        "nut_angle_compensation_mm": 0.36e-3 * 1.5 * 50,
        "bolt_virtual_mm": bolt,
        "nut_virtual_mm": nut,
        "clearance_mm": nut - bolt,
    }


@answers.case(designation="M12-6G/6e", bolt_major_mm=11.952, nut_minor_mm=10.083)
def test_crests_with_too_much_metal():
    """By hand. ISO 724 prints D1 = 10.106; ISO 965-1 has −71 µm for e and +34 µm for G."""
    return {"finding.above:excess": 11.952 - (12 - 0.071), "finding.below:excess": 10.106 + 0.034 - 10.083}


@answers.case(designation="M12-6G/6e", bolt_major_mm=11.623, nut_minor_mm=10.532)
def test_crests_with_too_little_metal():
    """By hand, for the same fit: ISO 965-1 has Td = 265 and TD1 = 335 µm."""
    return {
        "finding.below:excess": 12 - 0.071 - 0.265 - 11.623,
        "finding.above:excess": 10.532 - (10.106 + 0.034 + 0.335),
    }


@answers.case(designation="M12-6G/6e", bolt_major_mm=9.87, nut_minor_mm=13.43)
def test_crests_more_than_a_pitch_from_their_basic_sizes():
    """By hand, one under and one over. ISO 724 prints D1 = 10.106."""
    return {"warning.astray:gap": [12 - 9.87, 13.43 - 10.106]}


@answers.case(measured("bolt", 36.1), designation="Tr40x7-8H/7e")
def test_a_trapezoidal_thread():
    """By hand from ISO 2904, with ac = 0.5. The micrometres are ISO 2903's; Td3 = 1.25·355 + 125, rounded."""
    return {
        "pitch_diameter_mm": 36.5,
        "minor_diameter_mm": 33,
        "a_c": 0.5,
        "d_3": 40 - 7 - 2 * 0.5,
        "D_4": 40 + 2 * 0.5,
        "h_3": 3.5 + 0.5,
        "bolt_minor_tolerance_um": 569,
        "bolt_major_max_mm": 40,
        "bolt_major_min_mm": 40 - 0.425,
        "bolt_pitch_max_mm": 36.5 - 0.125,
        "bolt_pitch_min_mm": 36.5 - 0.125 - 0.355,
        "bolt_minor_max_mm": 32,
        "bolt_minor_min_mm": 32 - 0.569,
        "nut_minor_max_mm": 33 + 0.560,
        "nut_pitch_max_mm": 36.5 + 0.600,
        "nut_major_min_mm": 41,
        "bolt_virtual_mm": 36.1 + 3.732 * 0.030 + 0.582e-3 * 7 * 18.5,
    }


@answers.case(designation="Tr40x21(P7)-7H/8c")
def test_a_trapezoidal_thread_of_three_starts():
    """By hand. ISO 2903: three starts widen the pitch diameters' 450 and 475 µm by 1.25, and es of c is −250 µm."""
    return {
        "starts": 3,
        "lead_mm": 21,
        "lead_angle_deg": degrees(atan(21 / (pi * 36.5))),
        "bolt_pitch_tolerance_um": 563,
        "nut_pitch_tolerance_um": 594,
        "bolt_minor_tolerance_um": 563 + 250,
        "bolt_pitch_min_mm": 36.5 - 0.250 - 0.563,
    }


@answers.case(measured("nut", 19.95), designation="G1/2-B/B")
def test_a_parallel_pipe_thread():
    """ISO 228-1's row for 1/2. That GOST's class B doubles the nut's 142 µm is model-recalled."""
    return {
        "tpi": 14,
        "h": 0.640327 * INCH / 14,
        "major_mm": 20.955,
        "pitch_mm": 1.814,
        "bolt_major_min_mm": 20.955 - 0.284,
        "bolt_pitch_min_mm": 19.793 - 0.284,
        "bolt_minor_max_mm": 18.631,
        "nut_minor_max_mm": 18.631 + 0.541,
        "nut_pitch_max_mm": 19.793 + 2 * 0.142,
        "nut_major_min_mm": 20.955,
        "nut_virtual_mm": 19.95 - 1.921 * 0.030 - 0.35e-3 * 1.814 * 18.5,
    }


@answers.case(designation="Rc/R 3/4")
def test_a_taper_pipe_thread():
    """ISO 7-1's row for 3/4; the diameter changes by 1 in 16."""
    return {
        "gauge_length_mm": 9.5,
        "useful_length_mm": 14.5,
        "Δl": 1.8,
        "gauge_length_max_mm": 9.5 + 1.8,
        "gauge_length_min_mm": 9.5 - 1.8,
        "end_major_mm": round(26.441 - 9.5 / 16, 3),
        "nut_plane_shift_mm": 2.3,
    }


@answers.case(designation="Rp 3/4")
def test_the_parallel_nut_of_a_taper_pipe():
    """ISO 7-1's row for 3/4: ±0.142 mm."""
    return {
        "nut_deviation_um": -142,
        "nut_pitch_tolerance_um": 284,
        "nut_pitch_max_mm": 25.279 + 0.142,
        "nut_pitch_min_mm": 25.279 - 0.142,
        "nut_minor_max_mm": 24.117 + 0.142,
        "nut_minor_min_mm": 24.117 - 0.142,
    }


@answers.case(designation="1/2 NPT")
def test_an_npt_thread():
    """ASME B1.20.1 prints E1 = 0.77843, L1 = 0.32 and L2 = 0.5337 in, and a 0.84 in pipe; the thread is 0.8P high."""
    return {
        "npt.say.pipe:mm": 0.84 * INCH,
        "pitch_mm": round(INCH / 14, 3),
        "major_mm": round((0.77843 + 0.8 / 14) * INCH, 3),
        "pitch_diameter_mm": round(0.77843 * INCH, 3),
        "minor_diameter_mm": round((0.77843 - 0.8 / 14) * INCH, 3),
        "gauge_length_mm": round(0.32 * INCH, 3),
        "useful_length_mm": round(0.5337 * INCH, 3),
        "end_pitch_diameter_mm": round(0.75843 * INCH, 3),  # its printed E0
        "plane_shift_mm": round(INCH / 14, 3),
    }


@answers.case(designation='К 1/4"')
def test_the_taper_thread_of_gost_6111():
    """Its row for 1/4 is model-recalled; the small end is by hand."""
    return {"major_mm": 13.572, "useful_length_mm": 9.5, "end_pitch_diameter_mm": 12.126}  # 12.443 − 5.08/16


@answers.case(designation="1/2-13 UNC-2A/2B")
def test_a_unified_fit():
    """The limits are those printed in ASME B1.1, in inches. The steps to them are by hand, from its formulas."""
    P = 1 / 13
    limits = {
        "bolt_major_max_mm": ("d″_max", 0.4985),
        "bolt_major_min_mm": ("d″_min", 0.4876),
        "bolt_pitch_max_mm": ("d″_2max", 0.4485),
        "bolt_pitch_min_mm": ("d″_2min", 0.4435),
        "bolt_minor_max_mm": ("d″_1max", round(0.5 - 1.08253175 * P - 0.0015, 4)),
        "nut_minor_min_mm": ("D″_1min", 0.417),
        "nut_minor_max_mm": ("D″_1max", 0.434),
        "nut_pitch_min_mm": ("D″_2min", 0.45),
        "nut_pitch_max_mm": ("D″_2max", 0.4565),
        "nut_major_min_mm": ("D″_min", 0.5),
    }
    return {
        "D″": 0.5,
        "P″": P,
        "d″_2": 0.45,
        "d″_1": 0.5 - 1.08253175 * P,
        "L″": 0.5,
        "T": round(0.0015 * 0.5 ** (1 / 3) + 0.0015 * sqrt(0.5) + 0.015 * P ** (2 / 3), 6),
        "a″": 0.0015,
        "T″_d": 0.0109,
        "T″_2": [0.005, 0.0065],
        "T″_D1": 0.25 * P - 0.4 * P**2,
        "major_mm": 12.7,
        "pitch_mm": INCH / 13,
        "bolt_deviation_um": -1.5 * INCH,
        "bolt_major_tolerance_um": 10.9 * INCH,
        "nut_pitch_tolerance_um": 6.5 * INCH,
        **dict(limits.values()),
        **{name: inches * INCH for name, (_, inches) in limits.items()},
    }


@answers.case(designation="15/16-20 UNEF-2A")
def test_an_extra_fine_thread_is_engaged_for_nine_pitches():
    """eFunda's table of unified threads, in inches."""
    return {"L″": 9 / 20, "d″_2max": 0.9036, "d″_2min": 0.8991}


@answers.case(designation="5/8-18 UNF-1A")
def test_a_loose_unified_bolt():
    """eFunda's table of unified threads, in inches."""
    return {"d″_max": 0.6236, "d″_min": 0.6105, "d″_2min": 0.5805}


@answers.case(designation="#10-32 UNF-2B")
def test_a_small_unified_nut():
    """ASME B1.1 prints the limits. Below 1/4 in the tolerance is by its formula for small sizes."""
    P = 1 / 32
    return {"T″_D1": 0.05 * P ** (2 / 3) + 0.03 * P / 0.19 - 0.002, "D″_1min": 0.156, "D″_1max": 0.164}


@answers.case(designation="#0-80 UNF-2B")
def test_the_smallest_unified_nut():
    """ASME B1.1 prints the limits. Its tolerance stops at 0.394P."""
    return {"T″_D1": 0.394 / 80, "D″_1min": 0.0465, "D″_1max": 0.0514}


@answers.case(designation="1-8 UNC-3B")
def test_a_close_coarse_nut():
    """ASME B1.1 prints the limits. Below 13 threads per inch the tolerance is at least 0.12P."""
    return {"T″_D1": 0.12 / 8, "D″_1max": 0.8797, "D″_2max": 0.9254}


@answers.case(designation="3/4-16 UNF-3A/3B")
def test_a_close_fine_fit():
    """By hand from ASME B1.1: 3A has no allowance, and from 13 threads per inch the nut's floor is 0.23P − 1.5P²."""
    return {"T″_D1": 0.23 / 16 - 1.5 / 16**2, "bolt_major_max_mm": 0.75 * INCH, "min_clearance_mm": 0}
