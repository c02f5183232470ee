"""A second solver in floats, with SciPy's root finder, from Myagkov's method and the heat balance of DIN 31652."""

from math import pi, sqrt

from scipy.interpolate import make_interp_spline
from scipy.optimize import brentq

from tests.calc.known import KnownAnswers

answers = KnownAnswers("plain-bearing")

# The load coefficients of a 180° bearing for l/d of 0.8 and 0.9, from the table «Значения коэффициентов Cr, k, m».
CHI = (0.3, 0.4, 0.5, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.925, 0.95, 0.975, 0.99)
SHORT = (0.287, 0.439, 0.647, 0.972, 1.199, 1.538, 1.965, 2.754, 4.053, 6.721, 9.992, 15.37, 33.99, 92.89)
LONG = (0.339, 0.515, 0.754, 1.118, 1.371, 1.745, 2.248, 3.067, 4.459, 7.294, 10.753, 16.37, 35.66, 96.35)
A = [(1 - chi) * (0.75 * sqrt(a) + 0.25 * sqrt(b)) for chi, a, b in zip(CHI, SHORT, LONG, strict=True)]
LINEAR, PEAK = make_interp_spline(CHI, A, k=1), CHI[A.index(max(A))]

# l/d = 0.825. ISO 286-2 at 80 mm: H7/e8 has 60…136 µm. Running in adds 2·(2.5 + 1.25).
JOURNAL = {"size_mm": 80, "length_mm": 66, "radial_load_n": 9000, "speed_rpm": 700, "fit": "H7/e8"}
SMOOTH = JOURNAL | {"hole_rz_um": 2.5, "shaft_rz_um": 1.25, "film_factor": 1.5}
PUMPED = SMOOTH | {
    "viscosity_pa_s": 0.03,
    "oil_temperature_c": 45,
    "lubrication": "circulating",
    "inlet_temperature_c": 48,
}
PRESSURE, OMEGA = 9000 / (0.08 * 0.066), 700 * 2 * pi / 60
SPEED, FILM, WEAR = OMEGA * 0.04, 1.5 * (3.75 + 2), 7.5
RECOMMENDED = 0.8 * 80 * SPEED**0.25


def a_at(chi):
    return float(LINEAR(chi))


def scale(viscosity):
    return 80_000 * sqrt(viscosity * OMEGA / PRESSURE)


def clearance_at(chi, viscosity):
    return scale(viscosity) * a_at(chi) / (1 - chi)


def chi_at(clearance, viscosity):
    def excess(chi):
        return clearance_at(chi, viscosity) - clearance

    return 0.3 if excess(0.3) > 0 else 0.99 if excess(0.99) < 0 else brentq(excess, 0.3, 0.99)


def chi_for(film, viscosity, edge):
    """Where the film has thinned to this on the way from its peak to an edge of the table."""

    def excess(chi):
        return scale(viscosity) * a_at(chi) / 2 - film

    return edge if excess(edge) >= 0 else brentq(excess, PEAK, edge)


def window(film, viscosity):
    return {
        "B": scale(viscosity),
        "a_required": 2 * film / scale(viscosity),
        "optimal_clearance_um": clearance_at(PEAK, viscosity),
        "best_film_um": scale(viscosity) * max(A) / 2,
        "min_eccentricity": chi_for(film, viscosity, 0.3),
        "max_eccentricity": chi_for(film, viscosity, 0.99),
    }


def running(clearance, celsius):
    """Oil of 0.03 Pa·s at 45 °C. In SI units."""
    viscosity, psi = 0.03 * (45 / celsius) ** 2.8, clearance / 80_000
    sommerfeld, chi = PRESSURE * psi**2 / (viscosity * OMEGA), chi_at(clearance, viscosity)
    k = sqrt(1 - chi**2)
    return {
        "t": celsius,
        "μ": viscosity,
        "ψ": psi,
        "So": sommerfeld,
        "χ": chi,
        "k": k,
        "P": 9000 * SPEED * psi * (pi / (sommerfeld * k) + chi * k / 2),
        "Q": 0.25 * (0.825 - 0.223 * 0.825**3) * chi * 0.08**3 * psi * OMEGA,
        "h": clearance * (1 - chi) / 2,
    }


def balanced(settles_at, greatest=136):
    """At the least clearance, and at the greatest once run in."""

    def state(clearance):
        return running(clearance, brentq(lambda celsius: settles_at(running(clearance, celsius)) - celsius, 45, 300))

    return state(60), state(greatest + WEAR)


def mean_of_circulating(state):
    """The oil comes in at 48 °C, takes 1.72 MJ/(m³·K), and works at the mean of its inlet and outlet."""
    return 48 + state["P"] / (1.72e6 * state["Q"]) / 2


@answers.case(SMOOTH, oil="i-30", oil_temperature_c=62, method="course")
def test_the_course():
    """И-30А has 28…33 mm²/s at 50 °C (GOST 20799-75, model-recalled).

    H7/e7, H7/e8 and H8/e8 pass: by ISO 286-2 they reach from 60 µm to 120, 136 and 152.
    """
    viscosity = 30.5e-6 * 900 * (50 / 62) ** 2.8
    found, tight, loose = window(FILM, viscosity), chi_at(60, viscosity), chi_at(136, viscosity)
    most = 2 * FILM / (1 - found["max_eccentricity"])
    return found | {
        "pressure_mpa": PRESSURE / 1e6,
        "ω": OMEGA,
        "viscosity_pa_s": viscosity,
        "required_film_um": FILM,
        "λ": 0.825,
        "A": A,
        "allowed_min_clearance_um": clearance_at(0.3, viscosity),
        "allowed_max_clearance_um": most,
        "w": WEAR,
        "min_clearance_um": 60,
        "max_clearance_um": 136,
        "S_w": 136 + WEAR,
        "wear_reserve_um": most - 136 - WEAR,
        "χ": [tight, loose],
        "film_at_min_um": 30 * (1 - tight),
        "film_at_max_um": 68 * (1 - loose),
        "table.states:2": [clearance_at(chi, viscosity) for chi in CHI[1:] if chi != PEAK],  # the rest are results
        "table.states:3": [scale(viscosity) * a / 2 for a in A if a != max(A)],
        "table.passing:2": 46 + 60 + 46,
        "table.passing:3": 60 - clearance_at(0.3, viscosity),
        "table.passing:4": [most - WEAR - greatest for greatest in (120, 152)],  # that of 136 is the wear reserve
    }


@answers.case(
    JOURNAL,
    viscosity_pa_s=0.02,
    hole_ra_um=0.8,
    shaft_ra_um=0.32,
    film_factor=2.1,
    film_addition_um=2.7,
    method="course",
)
def test_a_film_so_thick_that_both_ends_are_roots():
    """Rz is 4·Ra. At a root the books' clearance is 2·[h]/(1 − χ).

    No fit passes. By ISO 286-2 the nearest are H6/f6 with 30…68 µm, H5/g4 with 10…31 and H6/g5 with 10…42.
    """
    film = 2.1 * (4 * 1.12 + 2.7)
    found = window(film, 0.02)
    least, most = (2 * film / (1 - found[f"{end}_eccentricity"]) for end in ("min", "max"))
    return found | {
        "allowed_min_clearance_um": least,
        "table.misses:3": [30 - least, 10 - least],
        "table.misses:4": [most - 2 * 4 * 1.12 - greatest for greatest in (68, 31, 42)],
    }


@answers.case(SMOOTH, viscosity_pa_s=0.03, oil_temperature_c=45, ambient_c=24, rel=1e-5)
def test_a_bath():
    """The housing has 20·d·l, and sheds 15 W/(m²·K)."""
    area = 20 * 0.08 * 0.066
    tight, loose = balanced(lambda state: 24 + state["P"] / (15 * area))
    found = window(FILM, tight["μ"])
    least, most = (clearance_at(found[f"{end}_eccentricity"], tight["μ"]) for end in ("min", "max"))
    for index, state in ((1, tight), (2, loose)):
        found |= {f"μ_{index}": state["μ"], f"χ_{index}": state["χ"], f"t′_{index}": state["t"]}
        found |= {f"P_{index}": state["P"], f"Q_{index}": 60_000 * state["Q"]}
    return found | {
        "v": SPEED,
        "recommended_clearance_um": RECOMMENDED,
        "S_low": RECOMMENDED / 3,
        "S_high": 3 * RECOMMENDED,
        "[p]": 5,
        "[t]": 90,
        "F": area,
        "t_2": loose["t"],
        "ψ": [tight["ψ"], loose["ψ"]],
        "So": [tight["So"], loose["So"]],
        "k_χ": [tight["k"], loose["k"]],
        "film_at_min_um": tight["h"],
        "film_at_max_um": loose["h"],
        "working_temperature_c": tight["t"],
        "friction_w": tight["P"],
        "oil_flow_l_min": 60_000 * loose["Q"],
        "S′_min": least,
        "S′_max": most,
        "allowed_min_clearance_um": max(least, RECOMMENDED / 3),
        "allowed_max_clearance_um": min(most, 3 * RECOMMENDED),
    }


@answers.case(PUMPED, rel=1e-5)
def test_circulating_oil():
    """The outlet is as far above the working temperature as the inlet is below it."""
    tight, loose = balanced(mean_of_circulating)
    return {
        "working_temperature_c": tight["t"],
        "t_out2": 2 * loose["t"] - 48,
        "[t]": 100,
        "outlet_temperature_c": 2 * tight["t"] - 48,
        "film_at_max_um": loose["h"],
    }


@answers.case(PUMPED, fit="H7/d8", rel=1e-5)
def test_the_fits_that_pass_the_heat_balance():
    """H7/e7, H7/e8 and H8/e8 head the list, with their thinner film and their higher temperature."""
    ends = [balanced(mean_of_circulating, greatest) for greatest in (120, 136, 152)]
    films = [min(tight["h"], loose["h"]) for tight, loose in ends]
    return {"table.passing:3": [*films, ...], "table.passing:4": [max(state["t"] for state in ends[0]), ...]}


@answers.case(SMOOTH, size_mm=90, fit="H7/e7", viscosity_pa_s=0.03)
def test_the_callout_of_the_journal():
    """ISO 286-2 at 90 mm: e starts at −72 µm, and IT7 is 35."""
    return {"say.parts:shaft": -0.072 - 0.035}


@answers.case(PUMPED, fit="", allowable_pressure_mpa=1.6, rel=1e-5)
def test_the_nearest_fit_where_none_passes():
    """The pressure of 1.7 MPa fails every fit. H7/e7, with 60…120 µm, is the nearest to the recommended 83.7."""
    tight, loose = balanced(mean_of_circulating, greatest=120)
    found = {"t_1": tight["t"], "t_out1": 2 * tight["t"] - 48, "h_1": tight["h"], "h_2": loose["h"]}
    return found | {"S_min": 60, "S_max": 120}


@answers.case(
    size_mm=200,
    length_mm=80,
    radial_load_n=9000,
    speed_rpm=1000,
    viscosity_pa_s=0.027,
    method="course",
    fit="(+0.03/0)/(-0.05/-0.085)",
)
def test_the_least_clearances_of_a_large_bearing():
    """By hand: at l/d = 0.4 and χ = 0.3 the load coefficient is 0.0893, so the window starts at 134 µm.

    By ISO 286-2 at 200 mm e starts at −100 µm, which is too tight, and d and c at −170 and −240.
    """
    least = 200_000 * sqrt(0.027 * (1000 * pi / 30) / (9000 / (0.2 * 0.08))) * sqrt(0.0893)
    return {"allowed_min_clearance_um": least, "table.passing:1": [170, 240, ...]}


@answers.case(
    size_mm=120,
    length_mm=140,
    radial_load_n=31_700,
    speed_rpm=1250,
    viscosity_pa_s=0.02,
    method="course",
    fit="H7/d8",
    hole_rz_um=3.2,
    shaft_rz_um=1.6,
)
def test_the_film_that_a_hot_bearing_falls_short_of():
    """By hand: [h] = k·(Rz_D + Rz_d + 2 µm), with k = 2, is named again where the heat balance fails the fit."""
    return {"[h]": 2 * (3.2 + 1.6 + 2)}
