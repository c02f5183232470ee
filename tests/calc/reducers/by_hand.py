"""The arithmetic that the reducers' known answers share."""

from math import pi


def shafts(power_kw, speed_rpm, ratios, mesh, bearings):
    """Each shaft's bearings take their share, and each gear pair its own. T = P/ω."""
    found = {"efficiency": mesh ** len(ratios) * bearings ** (len(ratios) + 1)}
    for number, (numeral, ratio) in enumerate(zip(("I", "II", "III", "IV"), (1, *ratios), strict=False), 1):
        speed_rpm /= ratio
        left_kw = power_kw * mesh ** (number - 1) * bearings**number
        found |= {
            f"shaft{number}_speed_rpm": speed_rpm,
            f"ω_{numeral}": 2 * pi * speed_rpm / 60,
            f"shaft{number}_power_kw": left_kw,
            f"shaft{number}_torque_nm": 60_000 * left_kw / (2 * pi * speed_rpm),
        }
    return found
