import math
from itertools import groupby, pairwise

import pytest

from kvalitet import limits
from kvalitet.bearings import bearing, illustrations, parse_designation, tables
from kvalitet.bearings.bearing_fit.model.finish import SEAT_FORM, SEAT_ROUGHNESS, SHOULDER_RUNOUT
from kvalitet.bearings.bearing_fit.model.seating import LOAD_INTENSITY, LOCAL_FITS, SEAT_CLASSES
from kvalitet.bearings.bearing_life.model.factors import XY_2013, XY_CLASSIC
from kvalitet.bearings.catalogue.rings import GROUPS, group_limits
from kvalitet.core.solution import Figure
from tests.support import overlapping_labels

CATALOGUE = [row for table in tables.CATALOGUES.values() for row in table.rows]


def ordered(values):
    return all(a <= b for a, b in pairwise(values))


def columns(table, by, value):
    """The table's runs of rows that share the `by` cells, as lists of one column's numbers."""
    runs = groupby(table.rows, lambda row: [row[name] for name in by])
    return [[row.number(value) for row in rows] for _, rows in runs]


def test_each_catalogued_number_decodes_to_its_own_row():
    for row in CATALOGUE:
        found = bearing(row.text("designation"))
        assert found.row is row
        assert found.designation.bore_mm == row.number("d_mm") < row.number("D_mm")
        assert 0.35 < row.number("C0_n") / row.number("C_n") < 1.1
        if row.has("iso_designation"):
            assert bearing(row.text("iso_designation")).row is row


def test_one_dimension_series_has_one_size_whatever_the_type():
    for row in CATALOGUE:
        read = parse_designation(row.text("designation"))
        twin = tables.DEEP_GROOVE.find(designation=read.series + read.bore_code)
        assert (row["D_mm"], row["B_mm"]) == (twin["D_mm"], twin["B_mm"]) if twin else read.type == "7"


def test_a_tapered_bearings_factors_follow_from_its_angle():
    for row in tables.TAPERED_ROLLER.rows:
        tangent = math.tan(math.radians(row["alpha_deg"]))
        assert float(row["e"]) == pytest.approx(1.5 * tangent, abs=0.001)
        assert float(row["Y"]) == pytest.approx(0.4 / tangent, abs=0.006)


@pytest.mark.parametrize("table", tables.RINGS.values(), ids=tables.RINGS)
def test_ring_zones_hang_from_zero_and_narrow_with_the_class(table):
    assert all(row["upper_um"] == 0 > row["lower_um"] for row in table.rows)
    assert all(ordered(run[::-1]) for run in columns(table, ["class"], "lower_um"))
    for row in table.where(**{"class": "2"}):
        assert ordered(table.find(**{"class": name}, size=row["up_to_mm"])["lower_um"] for name in "06542")


def test_clearances_grow_with_the_group():
    for row in tables.CLEARANCES.rows:
        least, greatest = zip(*([each.value for each in group_limits(row, group)] for group in GROUPS), strict=True)
        assert ordered(least) and ordered(greatest)
        assert all(a < b for a, b in zip(least, greatest, strict=True))


def test_shoulder_runouts_are_standard_tolerances():
    for row in SHOULDER_RUNOUT.rows:
        assert row["axial_runout_um"] == limits(row["up_to_mm"], f"h{row['it_grade']}").tolerance_um


def test_seat_tolerances_grow_with_the_size():
    assert all(map(ordered, columns(SEAT_FORM, ["surface", "class"], "roundness_um")))
    assert all(map(ordered, columns(SEAT_ROUGHNESS, ["surface", "class"], "Ra_max_um")))
    assert all(
        2 * row["roundness_um"] == 2 * row["profile_um"] == row["diameter_variation_um"] for row in SEAT_FORM.rows
    )


def test_tighter_classes_carry_more():
    assert all(map(ordered, columns(LOAD_INTENSITY, ["seat", "over_mm"], "greatest_kn_m")))


def test_every_local_load_row_has_a_recommended_class_at_every_grade():
    for row in LOCAL_FITS.rows:
        part = row.text("seat").partition("-")[0]
        letters = {name.rstrip("5678") for name in row.text("classes").split()}
        for grades in SEAT_CLASSES.rows:
            assert {letter + grades.text(f"{part}_grade") for letter in letters} & set(grades.text(part).split())


@pytest.mark.parametrize("table", [XY_CLASSIC, XY_2013], ids=lambda table: table.slug)
def test_the_equivalent_load_hardly_jumps_at_e(table):
    # At Fa/Fr = e both formulas must give one load; the course text's misprints break this.
    for row in table.rows:
        assert float(row["X_single"] + row["Y_single"] * row["e_single"]) == pytest.approx(1, abs=0.025)
        below = 1 + row["Y1_double"] * row["e_double"]
        assert float(row["X_double"] + row["Y_double"] * row["e_double"]) == pytest.approx(float(below), abs=0.035)


@pytest.mark.parametrize(
    "name",
    [
        *("parts", "types", "inner_zones", "outer_zones", "inverted_zone", "loading", "clearance_groups"),
        *("fixed_and_floating", "cross_located", "both_floating"),
    ],
)
def test_illustrations_keep_their_texts_apart(name):
    assert not overlapping_labels(Figure(name, "", "", getattr(illustrations, name)))
