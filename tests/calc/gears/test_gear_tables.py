"""What holds over the whole of each table of GOST 1643-81."""

from collections import Counter, defaultdict
from itertools import pairwise

import pytest

from kvalitet.core.sources import Trust
from kvalitet.fits import standard_tolerance
from kvalitet.gears.gear.model import tolerances as tables
from kvalitet.gears.gear.model.accuracy import CLASSES, MATING_LETTERS, MATING_TYPES, TOLERANCE_LETTERS

ORDERS = {"mating_type": MATING_LETTERS, "tolerance_type": TOLERANCE_LETTERS, "fa_class": CLASSES}
SINGLE_SOURCE = (tables.RUNOUT, tables.LEAST_DEVIATIONS, tables.THICKNESS_TOLERANCES, tables.MEAN_SPAN)
RECALLED = (
    tables.CUMULATIVE_PITCH,
    tables.SMOOTHNESS,
    tables.CONTACT,
    tables.CONTACT_PATTERN,
    tables.BACKLASH,
    tables.CENTRE_DISTANCE,
)


@pytest.mark.parametrize(
    ("table", "axes", "columns"),
    [
        (tables.RUNOUT, "degree d_up_to_mm m_up_to_mm", "Fr_um"),
        (tables.CUMULATIVE_PITCH, "degree arc_up_to_mm", "Fpk_um"),
        (tables.SMOOTHNESS, "degree d_up_to_mm m_up_to_mm", "fpt_um ff_um fi_um"),
        (tables.CONTACT, "degree b_up_to_mm", "Fbeta_um fx_um fy_um"),
        (tables.BACKLASH, "mating_type aw_up_to_mm", "jn_min_um"),
        (tables.CENTRE_DISTANCE, "fa_class aw_up_to_mm", "fa_um"),
        (tables.LEAST_DEVIATIONS, "mating_type coarsest_degree d_up_to_mm", "EHs_um Ews_um Ecs_um"),
        (tables.THICKNESS_TOLERANCES, "tolerance_type Fr_up_to_um", "TH_um Twm_um Tw_um Tc_um"),
        (tables.MEAN_SPAN, "Fr_up_to_um", "second_term_um"),
    ],
    ids=lambda value: getattr(value, "slug", ""),
)
def test_values_never_fall_along_any_axis(table, axes, columns):
    for axis in axes.split():
        lines = defaultdict(list)
        for row in table.rows:
            lines[tuple(row[other] for other in axes.split() if other != axis)].append(row)
        for rows in lines.values():
            rows.sort(key=lambda row: ORDERS[axis].index(row[axis]) if axis in ORDERS else row[axis])
            for column in columns.split():
                values = [row[column] for row in rows if row.has(column) and row.raw.get("suspect") != column]
                assert all(a <= b for a, b in pairwise(values)), (axis, column, rows[0].raw)


def test_backlash_is_a_standard_tolerance_of_the_centre_distance():
    grades = dict(zip("EDCBA", range(7, 12), strict=True))
    for row in tables.BACKLASH.rows:
        grade = grades.get(row["mating_type"])
        size = row["aw_up_to_mm"] - 5  # the interval that ends at 125 mm here ends at 120 in ISO 286
        assert row["jn_min_um"] == (standard_tolerance(size, grade).value if grade else 0)


def test_least_deviations_follow_the_rack_shift():
    # A rack shift thins the span by 2·sin 20° and the chord by 2·tan 20° of itself; the table rounds coarsely.
    for row in tables.LEAST_DEVIATIONS.rows:
        if row.has("suspect"):
            continue
        assert float(row["Ecs_um"] / row["EHs_um"]) == pytest.approx(0.728, rel=0.15)
        if row.has("Ews_um"):
            assert float(row["Ews_um"] / row["EHs_um"]) == pytest.approx(0.684, rel=0.15)
            assert row["Ews_um"] <= row["Ecs_um"]


def test_tolerances_keep_their_order():
    for row in tables.THICKNESS_TOLERANCES.rows:
        assert row["Twm_um"] <= row["Tw_um"] <= row["Tc_um"] < row["TH_um"]


def test_local_kinematic_tolerance_is_near_the_sum_that_stands_in_for_it():
    for row in tables.SMOOTHNESS.rows:
        if row.has("fi_um"):
            assert float(row["fi_um"]) == pytest.approx(float(row["fpt_um"] + row["ff_um"]), rel=0.1)


def test_mating_types_cover_the_degrees_of_the_least_deviations():
    for row in MATING_TYPES.rows:
        rows = tables.LEAST_DEVIATIONS.where(mating_type=row["mating_type"], d=100)
        covered = [n for each in rows for n in range(int(each["finest_degree"]), int(each["coarsest_degree"]) + 1)]
        assert covered == list(range(int(row["finest_degree"]), int(row["coarsest_degree"]) + 1))


def _is_value(row, column):
    return column.endswith(("_um", "_pct")) and row.has(column)


def test_trust_levels():
    # Of the recalled cells, only those of the course text's example have been seen in the standard's own name.
    cells = [row.trust(c) for table in RECALLED for row in table.rows for c in table.columns if _is_value(row, c)]
    assert Counter(cells) == {Trust.SINGLE_SOURCE: 16, Trust.RELATED_STANDARD: 453, Trust.UNCONFIRMED: 191}
    for row in (row for table in SINGLE_SOURCE for row in table.rows):
        assert row.trust() is (Trust.UNCONFIRMED if row.has("suspect") else Trust.SINGLE_SOURCE)
        assert row.raw.get("suspect") == row.raw.get("unconfirmed")
