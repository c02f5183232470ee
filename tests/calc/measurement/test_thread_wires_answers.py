import math

from tests.calc.known import KnownAnswers

answers = KnownAnswers("thread-wires")


def excess(pitch, angle_deg, wire):
    """M − d2, from a drawing: the flanks meet below the pitch line, where the groove is half a pitch wide."""
    half = math.radians(angle_deg / 2)
    centre = wire / 2 / math.sin(half) - pitch / 4 / math.tan(half)
    return 2 * (centre + wire / 2)


def rake_mm(pitch, angle_deg, wire, diameter):
    half, lead = math.radians(angle_deg / 2), math.atan(pitch / (math.pi * diameter))
    return wire / 2 * math.tan(lead) ** 2 * math.cos(half) / math.tan(half)


@answers.case(pitch_mm=1.9538, wire_mm=1.128, measured_mm=13, rake="no", rel=5e-5)
def test_a_published_half_inch_thread():
    """MachineCalcs' example for 1/2-13 UNC."""
    return {"best_wire_mm": 1.128, "actual_pitch_diameter_mm": 11.308}


@answers.case(designation="M24x2-6g", wire_mm=1.157, measured_mm=24.32)
def test_a_metric_bolt():
    """By hand. ISO 724 gives d2 = 22.701 mm, and ISO 965-1 es = −38 µm and a tolerance of 170 µm."""
    constant, rake = excess(2, 60, 1.157), rake_mm(2, 60, 1.157, 22.701)
    return {
        "best_wire_mm": 2 / math.sqrt(3),
        "wire_used_mm": 1.157,
        "C": constant,
        "rake_correction_um": 1000 * rake,
        "C′": constant + rake,
        "m_basic_mm": 22.701 + constant + rake,
        "m_max_mm": 22.663 + constant + rake,
        "m_min_mm": 22.493 + constant + rake,
        "actual_pitch_diameter_mm": 24.32 - constant - rake,
        "d_2max": 22.663,
        "d_2min": 22.493,
        "passes": True,
    }


@answers.case(pitch_mm=7, angle_deg=30, pitch_diameter_max_mm=36.375, pitch_diameter_min_mm=36.02)
def test_the_best_wire_for_a_trapezoidal_thread():
    """By hand: the best wire is P/(2·cos 15°) = 3.6235 mm, and the lead angle is that of the limits' mean."""
    rake = rake_mm(7, 30, 3.623, (36.375 + 36.02) / 2)
    return {"wire_used_mm": 3.623, "rake_correction_um": 1000 * rake, "m_min_mm": 36.02 + excess(7, 30, 3.623) + rake}


@answers.case(pitch_mm=2.309, angle_deg=55, wire_mm=1.302, measured_mm=33.7, rake="no")
def test_a_rake_that_is_only_reported():
    """By hand: with no other diameter, the lead angle is that of the measured one."""
    actual = 33.7 - excess(2.309, 55, 1.302)
    return {"actual_pitch_diameter_mm": actual, "rake_correction_um": 1000 * rake_mm(2.309, 55, 1.302, actual)}
