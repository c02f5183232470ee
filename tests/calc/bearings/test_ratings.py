"""The catalogue's ratings and speeds, and whose rating a designation takes."""

import re
from itertools import pairwise

import pytest

from kvalitet.core.tables import Table
from tests.support import expect, refusal, results

CATALOGUE = Table("bearings/bearing-catalogue")
RATINGS = ("C_n", "C0_n", "gost_C_n", "gost_C0_n", "gost_alias_C_n", "gost_alias_C0_n")
SPEEDS = ("grease_rpm", "oil_rpm")
# The makers print these so.
KNOWN_BREAKS = {
    ("grease_rpm", "6056", "6060"),
    ("C0_n", "30336", "30338"),
    ("C_n", "32240", "32244"),
    ("C0_n", "32240", "32244"),
    ("gost_C0_n", "NU2252", "NU2256"),
}


def series(row):
    """The ISO number with its bore taken out."""
    name = row["iso_designation"]
    if "/" in name:
        return name.split("/")[0]
    return re.sub(r"[0-9]{2}(?=[A-Z]*$)" if float(row["d_mm"]) >= 10 else r"[0-9](?=[A-Z]*$)", "", name)


def test_along_a_series_ratings_rise_and_speeds_fall():
    grouped, breaks, compared = {}, set(), 0
    for row in (each.raw for each in CATALOGUE.rows if each.raw["iso_designation"]):
        grouped.setdefault((row["type"], series(row)), []).append(row)
    for rows in grouped.values():
        rows.sort(key=lambda row: float(row["d_mm"]))
        for column in (*RATINGS, *SPEEDS):
            for smaller, larger in pairwise(row for row in rows if row[column]):
                ratio, compared = float(larger[column]) / float(smaller[column]), compared + 1
                if ratio > 1.25 if column in SPEEDS else ratio < 0.92:
                    breaks.add((column, smaller["iso_designation"], larger["iso_designation"]))
    assert breaks == KNOWN_BREAKS
    assert compared > 3000


@pytest.mark.parametrize(
    ("designation", "c", "c0"),
    [
        ("32206", 22400, 12000),  # GOST 8328-75, annex
        ("32220", 183000, 125000),
        ("NU220", 235000, 302000),
        ("53512", 122000, 83000),  # GOST 24696-81
        ("22212", 122000, 155000),
        ("208", 32000, 17800),  # the GOST table comes before the catalogue
    ],
)
def test_a_gost_number_takes_gosts_rating(designation, c, c0):
    expect("bearing", {"designation": designation}, c_n=c, c0_n=c0)


def test_a_trailing_a_keeps_the_iso_rating():
    assert results("bearing", designation="2208А")["c_n"] == results("bearing", designation="N208")["c_n"]


def test_an_unrated_gost_number_asks_for_c_and_suggests_its_twin():
    duty = {"designation": "3512", "radial_load_n": 10000}
    error = refusal("bearing-life", **duty)
    assert (error.field, error.suggestions[0].inputs["designation"]) == ("c_n", "22212")
    expect("bearing-life", duty | {"c_n": 104000}, life_mrev=1024)  # 104 000/13 000 = 8
    expect("bearing", {"designation": "3512"}, c_n=None, outer_mm=110)


@pytest.mark.parametrize(("designation", "outer"), [("71808C", 52), ("71919AC", 130), ("71921C", 145)])
def test_thin_spindle_bearings_are_iso(designation, outer):
    assert results("bearing", designation=designation)["outer_mm"] == outer  # ISO 15
