import kvalitet
from kvalitet.core.solution import Grid
from tests.calc.known import KnownAnswers

answers = KnownAnswers("fastener-holes")


@answers.case(designation="M12-7H")
def test_every_hole_of_a_metric_thread():
    """ISO 2306, ISO 273, GOST 19257-73 table 1, and FreeCAD's counterbores. ISO 724 and 965-1: D1 = 10.106 + 0.425."""
    return {
        "tap_drill_mm": 10.2,
        "nut_minor_min_mm": 10.106,
        "nut_minor_max_mm": 10.106 + 0.425,
        "tap_hole_min_mm": 10.2,
        "tap_hole_max_mm": 10.56,
        "clearance_hole_mm": 13.5,
        "counterbore_mm": 20,
        "counterbore_depth_mm": 12.6,
    }


@answers.case(designation="M16-6G", series="coarse")
def test_a_nut_with_an_allowance_and_the_coarse_series():
    """ISO 2306, ISO 273 and GOST 19257-73, table 1."""
    return {"tap_drill_mm": 14, "tap_hole_min_mm": 13.95, "tap_hole_max_mm": 14.25, "clearance_hole_mm": 18.5}


@answers.case(designation="M20")
def test_the_tolerance_of_a_coarse_clearance_hole():
    """ISO 273 gives 24H14. ISO 286-1, over 18 up to 30 mm: IT14 is 0.52 mm."""
    return {"table:1": 0.52}


@answers.case(designation="G1/2")
def test_a_pipe_thread():
    """JB/ZQ 4168 for the drill. ISO 228-1: D1 = 18.631 + 0.541."""
    return {"tap_drill_mm": 19, "nut_minor_min_mm": 18.631, "nut_minor_max_mm": 18.631 + 0.541}


@answers.case(designation="1/4-20 UNC")
def test_a_unified_thread():
    """ASME B1.1 prints 0.196 to 0.207 in for class 2B; a No. 7 drill is 5.1 mm."""
    return {"tap_drill_mm": 5.1, "nut_minor_min_mm": 0.196 * 25.4, "nut_minor_max_mm": 0.207 * 25.4}


def test_the_positional_tolerances_that_the_holes_allow():
    """By hand, from ISO 273's 13, 13.5 and 14.5 mm: all of the clearance with a bolt, and half with a screw."""
    steps = kvalitet.solve("fastener-holes", {"designation": "M12"}).steps
    (table,) = (block for step in steps for block in step.blocks if isinstance(block, Grid))
    assert [row[-2:] for row in table.rows] == [[1, 0.5], [1.5, 0.75], [2.5, 1.25]]
