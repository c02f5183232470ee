"""What holds over the whole table of GOST 24853-81."""

from itertools import pairwise

import pytest

from kvalitet import limits
from kvalitet.core.sources import Trust
from kvalitet.fits import standard_tolerance
from kvalitet.gauges import control_gauges, gauge_finish, working_gauge
from kvalitet.gauges.gauge.model.sizes import GAUGE_TOLERANCES

# The grades of H, H1 and Hp for each grade of the part, as ISO/R 1938 sets them.
GAUGE_GRADES = {6: (2, 3, 1), 7: (3, 3, 1)}
GAUGE_GRADES |= dict.fromkeys((8, 9, 10), (3, 4, 2)) | dict.fromkeys((11, 12), (5, 5, 2))
GAUGE_GRADES |= dict.fromkeys(range(13, 18), (7, 7, 3))

each_grade = pytest.mark.parametrize("grade", GAUGE_GRADES)


@each_grade
def test_gauge_tolerances_are_standard_tolerances(grade):
    rows = GAUGE_TOLERANCES.where(it_grade=grade)
    assert len(rows) == 13
    for row in rows:
        expected = [standard_tolerance(row["up_to_mm"], each).value for each in GAUGE_GRADES[grade]]
        assert [row["H_um"], row["H1_um"], row["Hp_um"]] == expected


@each_grade
def test_allowances_grow_with_size_and_vanish_where_they_should(grade):
    rows = GAUGE_TOLERANCES.where(it_grade=grade)
    for column in ("Z_um", "Y_um", "alpha_um", "Z1_um", "Y1_um", "alpha1_um"):
        assert all(a[column] <= b[column] for a, b in pairwise(rows))
    for row in rows:
        assert (row["alpha_um"] == 0) == (row["alpha1_um"] == 0) == (row["up_to_mm"] <= 180)
        assert (row["Y_um"] == 0) == (row["Y1_um"] == 0) == (grade >= 9)
        assert (row.trust() is Trust.UNCONFIRMED) == (grade == 17)


@each_grade
@pytest.mark.parametrize("letter", ["H", "JS", "h", "js"])
def test_every_gauge_keeps_its_width_its_order_and_room_to_wear(grade, letter):
    for row in GAUGE_TOLERANCES.where(it_grade=grade):
        gauge = working_gauge(limits(row["up_to_mm"], f"{letter}{grade}"))
        go, no_go, worn = gauge.go, gauge.no_go, gauge.worn.value
        for side in (go, no_go, *(() if gauge.part.is_hole else control_gauges(gauge))):
            assert (side.max_mm - side.min_mm) * 1000 == side.tolerance.value
        if gauge.part.is_hole:
            assert worn < go.min_mm < go.max_mm < no_go.min_mm
        else:
            assert no_go.max_mm < go.min_mm < go.max_mm < worn
        assert gauge_finish(gauge).grade == GAUGE_GRADES[grade][not gauge.part.is_hole]
