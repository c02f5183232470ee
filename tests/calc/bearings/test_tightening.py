"""A bearing's fits by the design method. The letters are those of SKF's fit tables."""

from functools import partial
from itertools import pairwise

import pytest

from kvalitet.bearings.bearing_fit.model.tightening import FITS_BY_LOAD
from tests.support import expect, findings

check = partial(expect, "bearing-fit")
faults = partial(findings, "bearing-fit", False)


def test_the_load_tightens_what_the_intensity_leaves_loose():
    # 3/0.013 = 231 kN/m gives js6, but F/C = 0.21. 0.08·√(25·3000/15)·27/25 = 6.109.
    # k6 on a bore of 0/−10: 13.5 − 1.645·√(13² + 10²)/6 = 9.003.
    light = {"designation": "6205", "radial_load_kn": 3}
    check(light, shaft_class="k6", required_interference_um=6.109, probable_interference_um=9.003, passes=True)
    check(light | {"method": "course"}, shaft_class="js6", probable_interference_um=None)


@pytest.mark.parametrize(("load", "name"), [(0.7, "js6"), (0.701, "k6")])
def test_a_light_load_ends_at_a_twentieth_of_the_rating(load, name):
    check({"designation": "6205", "radial_load_kn": load}, shaft_class=name)  # C = 14 000 N


@pytest.mark.parametrize(("load", "name"), [(11, "m6"), (23, "n6"), (30, "p6")])
def test_a_large_roller_bearing(load, name):
    check({"designation": "NU220", "radial_load_kn": load}, shaft_class=name)  # C = 235 000 N


def test_the_class_rises_until_the_ring_cannot_creep():
    # 308 under 10·1.8 kN: 0.02·18 000/23·42/40 = 16.43. k6 has 16 − 5.483, and m6 23 − 5.483 = 17.52.
    heavy = {"designation": "308", "radial_load_kn": 10, "overload_pct": 300}
    check(heavy, shaft_class="m6", required_interference_um=16.435, probable_interference_um=17.517)
    check(heavy | {"radial_load_kn": 11}, shaft_class="n6")  # 18.08
    check(heavy | {"designation": "5-308"}, shaft_class="n5")  # m5 on 0/−8 has 18.5 − 3.73


def test_the_load_has_all_three_factors_of_the_intensity():
    # K2 = 1.6 and K3 = 1.4, so F = 22 400 N and 0.02·22 400/23·42/40 = 20.452.
    paired = {"designation": "46308", "radial_load_kn": 10, "arrangement": "paired", "axial_load_kn": 2}
    check(paired | {"shaft_bore_ratio": 0.5}, required_interference_um=20.452)


def test_with_no_rating_the_load_counts_as_a_tenth_of_it():
    unlisted = {"designation": "32710", "radial_load_kn": 2, "outer_mm": 90, "width_mm": 20, "chamfer_mm": 2}
    check(unlisted, shaft_class="m6")
    check(unlisted | {"c_n": 60000}, shaft_class="k6")


@pytest.mark.parametrize(("designation", "load", "name"), [("6208", 1, "M7"), ("6208", 2, "N7"), ("NU208", 6, "P7")])
def test_a_circulating_outer_ring(designation, load, name):
    check({"designation": designation, "radial_load_kn": load, "rotating_ring": "outer"}, housing_class=name)


@pytest.mark.parametrize("method", ["design", "course"])
def test_a_split_housing_cannot_hold_a_circulating_ring(method):
    wheel = {"designation": "6208", "radial_load_kn": 1, "rotating_ring": "outer", "method": method}
    check(wheel, passes=True)
    check(wheel | {"housing": "split"}, passes=False)
    assert "split" in faults(**wheel, housing="split")


def test_a_load_that_no_class_holds_fails():
    # 0.02·50 400/23·42/40 = 46.0, and r6 has 48 − 5.48.
    extreme = {"designation": "308", "radial_load_kn": 28, "overload_pct": 300}
    check(extreme, shaft_class="r6", probable_interference_um=42.517, passes=False)
    assert "creep" in faults(**extreme)


def test_the_fit_table_tiles_its_loads_and_sizes_and_only_tightens():
    order, bands = ["js", "k", "m", "n", "p", "r"], {}
    for row in FITS_BY_LOAD.rows:
        bands.setdefault((row.raw["seat"], row.raw["kind"]), {}).setdefault(row.raw["load_over"], []).append(row.raw)
    assert len(bands) == 8
    for loads in bands.values():
        assert [*loads, ""] == ["0", *(rows[0]["load_up_to"] for rows in loads.values())]
        for rows in loads.values():
            assert rows[0]["over_mm"] == "0" and int(rows[-1]["up_to_mm"]) >= 500
            for smaller, larger in pairwise(rows):
                assert smaller["up_to_mm"] == larger["over_mm"]
                assert order.index(smaller["letter"].lower()) <= order.index(larger["letter"].lower())
