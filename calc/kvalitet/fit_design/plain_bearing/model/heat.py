"""A journal bearing's heat balance, after DIN 31652.

The search for the temperature runs on floats, for speed. Each formula takes floats or quantities alike, so the working
shows the very ones that the search used. They are in SI units, but for the flow, which is in litres a minute.
"""

import math
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from kvalitet.core.bisection import bisected
from kvalitet.core.formula import PI, Quantity, constant, derive, sqrt
from kvalitet.core.sources import Source, Trust
from kvalitet.core.text import Catalogue
from kvalitet.fit_design.plain_bearing.model.bearing import Bearing, State, Term, film_at, place_among, thinned

t = Catalogue("fit_design.plain_bearing")

BATH, CIRCULATING = LUBRICATIONS = ("bath", "circulating")
DIN_31652 = Source(t("source.din31652"), trust=Trust.SINGLE_SOURCE)
_RECALLED_FLOW = Source(t("source.flow"), trust=Trust.UNCONFIRMED)
_CONVECTION = 15  # W/(m²·K), from the housing to still air
_HEAT_CAPACITY = 1_720_000  # J/(m³·K), of the oil
_L_MIN = 60_000  # in a cubic metre a second
_HOTTEST_C, _HALVINGS = 300.0, 24


def _friction(load: Term, speed: Term, psi: Term, sommerfeld: Term, chi: Term, k: Term, pi: Term) -> Term:
    return load * speed * psi * (pi / (sommerfeld * k) + chi * k / 2)


def _sommerfeld(pressure: Term, psi: Term, viscosity: Term, omega: Term) -> Term:
    return pressure * psi**2 / (viscosity * omega)


def _flow(ratio: Term, chi: Term, size: Term, psi: Term, omega: Term) -> Term:
    return _L_MIN * (0.25 * (ratio - 0.223 * ratio**3) * chi * size**3 * psi * omega)


def _bath(ambient: Term, friction: Term, area: Term) -> Term:
    return ambient + friction / (_CONVECTION * area)


def _outlet(inlet: Term, friction: Term, flow: Term) -> Term:
    return inlet + _L_MIN * friction / (_HEAT_CAPACITY * flow)


class Cooling(NamedTuple):
    """The oil has the bearing's viscosity at `rated`, and is never taken colder. `area` is the housing's."""

    rated: Quantity
    exponent: Quantity
    ambient: Quantity
    inlet: Quantity
    area: Quantity


class Trial(NamedTuple):
    """The balance at one clearance. `hottest_c` is the bath's temperature or the outlet's; off the table, no film."""

    celsius: float
    hottest_c: float
    film_um: float | None


class Running(NamedTuple):
    """The same balance as quantities. `warm` is the bearing with its oil at `temperature`.

    `settled` is what the friction there heats the bath or the outlet to. Off the table there is no `film`, and
    `state` is the table's nearer end.
    """

    warm: Bearing
    state: State
    temperature: Quantity
    psi: Quantity
    sommerfeld: Quantity
    chi: Quantity
    k: Quantity
    friction: Quantity
    flow: Quantity
    settled: Quantity
    film: Quantity | None


@dataclass(frozen=True)
class Heated:
    """A bearing whose oil is warmed by its own friction."""

    bearing: Bearing
    cooling: Cooling

    @cached_property
    def speed(self) -> Quantity:
        """The journal's."""
        return derive("v", self.bearing.angular_speed * self.bearing.d / 2000, "m_s", digits=2)

    @cached_property
    def _columns(self) -> list[tuple[float, float]]:
        return [(float(state.chi), float(state.a)) for state in self.bearing.states]

    @cached_property
    def _trials(self) -> dict[tuple[Decimal, str], Trial]:
        return {}

    def trial(self, clearance_um: Decimal, lubrication: str) -> Trial:
        if (key := (clearance_um, lubrication)) not in self._trials:
            self._trials[key] = self._balance(float(clearance_um), lubrication == BATH)
        return self._trials[key]

    def _balance(self, clearance_um: float, in_bath: bool) -> Trial:
        bearing, columns = self.bearing, self._columns
        rated, exponent, ambient, inlet, area = map(float, self.cooling)
        size, pressure, omega = float(bearing.d) / 1000, float(bearing.pressure) * 1e6, float(bearing.angular_speed)
        load, speed, ratio = float(bearing.load), float(self.speed), float(bearing.ratio)
        psi, cold = clearance_um / size / 1e6, float(bearing.viscosity)

        def at(celsius: float) -> tuple[float, Trial]:
            """The temperature that the friction at this one would settle at."""
            sommerfeld = _sommerfeld(pressure, psi, thinned(cold, rated, celsius, exponent), omega)
            wanted = math.sqrt(sommerfeld)  # S/B
            if place := place_among(columns, wanted):
                chi = columns[place[0]][0] + (columns[place[0] + 1][0] - columns[place[0]][0]) * place[1]
            else:
                chi = columns[0 if wanted * (1 - columns[0][0]) < columns[0][1] else -1][0]
            friction = _friction(load, speed, psi, sommerfeld, chi, math.sqrt(1 - chi**2), math.pi)
            film = clearance_um * (1 - chi) / 2 if place else None
            if in_bath:
                return _bath(ambient, friction, area), Trial(celsius, celsius, film)
            outlet = _outlet(inlet, friction, _flow(ratio, chi, size, psi, omega))
            return (inlet + outlet) / 2, Trial(celsius, outlet, film)

        settled_c, coolest = at(rated)
        if settled_c <= rated:
            return coolest
        _, balanced_c = bisected(lambda celsius: at(celsius)[0] > celsius, rated, _HOTTEST_C, _HALVINGS)
        return at(balanced_c)[1]

    def running(self, clearance: Quantity, lubrication: str, index: int) -> Running:
        cold, cooling = self.bearing, self.cooling
        # What the search finds is as doubtful as what it rests on.
        unsure = _RECALLED_FLOW if lubrication != BATH else cooling.area.source or cooling.exponent.source
        celsius = self.trial(clearance.value, lubrication).celsius
        temperature = Quantity(f"t_{index}", celsius, "c", digits=1, source=unsure)
        viscosity = thinned(cold.viscosity.renamed("μ_0"), cooling.rated, temperature, cooling.exponent)
        warm = replace(cold, viscosity=derive(f"μ_{index}", viscosity, "pa_s"))
        on_table = warm.state_at(clearance.value)
        state = on_table or warm.states[0 if warm.is_below_table(clearance.value) else -1]
        chi, omega = Quantity(f"χ_{index}", state.chi, digits=3, source=unsure or state.source), cold.angular_speed
        psi = derive("ψ", clearance / (1000 * cold.d))
        sommerfeld = derive("So", _sommerfeld(constant(10) ** 6 * cold.pressure, psi, warm.viscosity, omega))
        k = derive("k_χ", sqrt(1 - chi**2), digits=3)
        friction = derive(f"P_{index}", _friction(cold.load, self.speed, psi, sommerfeld, chi, k, PI), "w", digits=0)
        formula = _flow(cold.ratio, chi, cold.d / 1000, psi, omega)
        flow = derive(f"Q_{index}", formula, "l_min", digits=2, source=_RECALLED_FLOW)
        if lubrication == BATH:
            settled = derive(f"t′_{index}", _bath(cooling.ambient, friction, cooling.area), "c", digits=1)
        else:
            settled = derive(t("symbol.outlet", index=index), _outlet(cooling.inlet, friction, flow), "c", digits=1)
        film = film_at(f"h_{index}", clearance, chi) if on_table else None
        return Running(warm, state, temperature, psi, sommerfeld, chi, k, friction, flow, settled, film)
