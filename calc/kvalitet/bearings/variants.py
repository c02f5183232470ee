"""Inputs drawn at random, as a teacher would set them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from kvalitet.bearings.tables import ANGULAR_CONTACT, CATALOGUES, DEEP_GROOVE, TAPERED_ROLLER
from kvalitet.core.calculator import Inputs
from kvalitet.core.tables import Row, Table

if TYPE_CHECKING:
    from random import Random

_BORE_CODES = (*range(4, 23), 24)


def _common(random: Random, table: Table) -> Row:
    return random.choice([row for row in table.rows if 20 <= row.number("d_mm") <= 100])


def _round(value: float) -> str:
    """Two significant digits."""
    return f"{float(f'{value:.2g}'):g}"


def designation(random: Random) -> Inputs:
    table = random.choice(list(CATALOGUES.values()))
    number = random.choice(table.rows).text("designation")
    if table is DEEP_GROOVE:
        number = random.choice(("", "", "60", "80", "160", "180")) + number
    return {"designation": random.choice(("", "", "6-", "5-", "4-")) + number}


def fit(random: Random) -> Inputs:
    row, ring = _common(random, DEEP_GROOVE), random.choice(("inner", "inner", "outer"))
    load = float(row.number("C_n")) / 1000 * random.uniform(0.04, 0.22)
    inputs = {
        "designation": random.choice(("", "", "6-", "6-", "5-", "4-")) + row.text("designation"),
        "radial_load_kn": _round(load),
        "rotating_ring": ring,
        "overload_pct": random.choice(("150", "300")),
        "housing": random.choice(("split", "solid")) if ring == "inner" else "solid",
    }
    if random.random() < 0.2:
        inputs["rotating_load_kn"] = _round(load * random.uniform(0.15, 0.5))
    if random.random() < 0.3:
        inputs["shaft_bore_ratio" if ring == "inner" else "housing_ratio"] = random.choice(("0.25", "0.5", "0.75"))
    return inputs


def life(random: Random) -> Inputs:
    row = _common(random, random.choice((DEEP_GROOVE, DEEP_GROOVE, ANGULAR_CONTACT, TAPERED_ROLLER)))
    radial = float(row.number("C_n")) * random.uniform(0.05, 0.11)
    shares = (0, 0.15, 0.3, 0.45) if row.table is DEEP_GROOVE else (0.7, 0.8, 0.9)
    return {
        "designation": row.text("designation"),
        "radial_load_n": _round(radial),
        "axial_load_n": _round(radial * random.choice(shares)),
        "speed_rpm": random.choice(("160", "250", "400", "630", "720", "960", "1450")),
        "rotating_ring": random.choice(("inner", "inner", "inner", "outer")),
        "safety_factor": random.choice(("1", "1.2", "1.3", "1.5")),
    }


def preload(random: Random, codes: Sequence[int] = _BORE_CODES) -> Inputs:
    code, series = random.choice(codes), random.choice(("70", "70", "72", "719"))
    force = code * 5 * random.choice((3, 5, 8, 12))
    return {
        "designation": f"{series}{code:02}{random.choice(('C', 'AC'))}",
        "preload_n": _round(force),
        "axial_load_n": _round(force * random.choice((1, 1.5, 2, 2.5))),
        "count_a": random.choice(("1", "1", "2")),
    }
