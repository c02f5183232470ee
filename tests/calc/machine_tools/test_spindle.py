import pytest
from pytest import approx

import kvalitet
from kvalitet.machine_tools.spindle.model.accuracy import CLASSES, MACHINE_CLASSES
from kvalitet.machine_tools.spindle.model.supports import COMPLIANCE, KINDS
from tests.support import overlapping_labels, refusal, results, solved_or_refused, working

# The front support carries (400 + 100)/400 of the force: 9806.65 N, which is 1000 kgf.
BASE = {"span_mm": 400, "overhang_mm": 100, "force_n": 7845.32}
FRONT = {"front_bore_mm": 100, "front_outer_mm": 150, "front_width_mm": 37}
SEATS_UM = 5.7353  # 4·1000·0.01/(π·100·37)·(1 + 100/150) mm


def test_the_three_fixed_inputs_suffice():
    # J = π·80⁴/64 = 2 010 619 mm⁴. Bending: 1000·100²·500/(3·210 000·J) = 3.947 µm.
    # Supports: 1000·(1.25²/1000 + 0.25²/500) = 1.6875 µm.
    # Shear: 1000·100·1.25/(0.8864·80 769·5027) = 0.347 µm.
    found = results("spindle", span_mm=400, overhang_mm=100, force_n=1000)
    assert found["deflection_um"] == approx(5.982, abs=1e-3)
    assert found["runout_um"] is None


@pytest.mark.parametrize(
    ("inputs", "yield_um"),
    [
        ({"front_support": "double-row"}, 4 + SEATS_UM),  # 0.40·10⁻³/100·1000 mm
        ({"front_support": "tapered"}, 5.2 + SEATS_UM),
        ({"front_support": "single-row"}, 8.5 + SEATS_UM),
        ({"front_support": "ball"}, 50 + SEATS_UM),  # (0.7 − 0.2)·10⁻³·1000^(2/3) mm
        ({"front_support": "double-row", "front_preload_factor": 0.5}, 2 + SEATS_UM),
        ({"front_support": "double-row", "light_load": True}, 6 + SEATS_UM),
        ({"front_support": "double-row", "joint_compliance": 0.02}, 4 + 2 * SEATS_UM),
        ({"front_support": "double-row", "front_bearings": 2}, (4 + SEATS_UM) / 2),
        ({"front_support": "ball", "front_bearings": 2}, 31.498 + SEATS_UM / 2),  # 500^(2/3) = 62.996
    ],
)
def test_support_stiffness_by_hand(inputs, yield_um):
    assert results("spindle", **BASE, **FRONT, **inputs)["front_stiffness_n_um"] == approx(9806.65 / yield_um, rel=1e-4)


def test_the_rear_support_is_rated_at_its_own_load():
    # 200 kgf: δ′ = 0.6·10⁻³·34.2 = 20.52 µm; δ″ = 4·200·0.01/(π·50·20)·1.5 = 3.82 µm.
    rear = {"rear_support": "ball", "rear_bore_mm": 50, "rear_outer_mm": 100, "rear_width_mm": 20}
    assert results("spindle", **BASE, **rear)["rear_stiffness_n_um"] == approx(1961.33 / 24.34, rel=1e-3)


@pytest.mark.parametrize("kind", KINDS)
def test_a_support_that_the_two_forces_unload(kind):
    rear = {"rear_support": kind, "rear_bore_mm": 50, "rear_outer_mm": 100, "rear_width_mm": 20}
    inputs = {**BASE, **rear, "drive_force_n": BASE["force_n"], "drive_position_mm": 100}
    found = results("spindle", **inputs)
    assert found["rear_load_n"] == 0
    # An unloaded support does not yield, whatever it is.
    assert found["deflection_um"] == approx(
        results("spindle", **inputs | {"rear_support": "stiffness"})["deflection_um"]
    )
    assert "nearly cancel" in working("spindle", **inputs)


def test_runout():
    given = {**BASE, "front_runout_um": 4, "rear_runout_um": 8}
    found = results("spindle", **given, allowed_runout_um=7)
    # 1.25·4 ± 0.25·8.
    assert (found["runout_um"], found["aligned_runout_um"], found["runout_passes"]) == (7, 3, True)
    assert not results("spindle", **given, allowed_runout_um=6.9)["runout_passes"]
    # 1.25·4/√4 + 0.25·8/√2.
    assert results("spindle", **given, front_bearings=4, rear_bearings=2)["runout_um"] == approx(3.9142, abs=1e-4)
    assert "illegible" in working("spindle", **given, front_bearings=2)


def test_axial_displacement():
    assert results("spindle", **BASE, axial_force_n=3000, axial_stiffness_n_um=400)["axial_deflection_um"] == 7.5


def test_the_better_direction_of_the_drive_depends_on_where_it_is():
    assert "are opposed: γ = 180°" in working("spindle", **BASE, drive_force_n=1000, drive_position_mm=0)
    assert "same way: γ = 0" in working("spindle", **BASE, drive_force_n=1000, drive_position_mm=200)


def test_classes_by_machine():
    found = results("spindle", **BASE, machine_class="А")
    assert (found["front_class"], found["rear_class"], found["thrust_class"]) == ("2", "2", "4")


def test_the_tables_cover_the_options_and_classes_only_get_finer():
    assert {row.text("kind") for row in COMPLIANCE.rows} == set(KINDS)
    assert tuple(row.text("machine") for row in CLASSES.rows) == MACHINE_CLASSES
    front, rear, thrust = ([int(row.text(place)[-1]) for row in CLASSES.rows] for place in ("front", "rear", "thrust"))
    assert all(column == sorted(column, reverse=True) for column in (front, rear, thrust))
    assert all(a <= b for a, b in zip(front, rear, strict=True))


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"span_mm": 0}, "span_mm"),
        ({"overhang_mm": -5}, "overhang_mm"),
        ({"bore_mm": 80}, "bore_mm"),
        ({"bore_mm": 60, "overhang_diameter_mm": 50}, "bore_mm"),
        ({"drive_force_n": 100}, "drive_position_mm"),
        ({"drive_force_n": 100, "drive_position_mm": 401}, "drive_position_mm"),
        ({"front_support": "ball"}, "front_bore_mm"),
        ({**FRONT, "front_support": "ball", "front_outer_mm": 100}, "front_outer_mm"),
        ({**FRONT, "front_support": "ball", "front_bore_mm": 350, "front_outer_mm": 500}, "front_bore_mm"),
        ({**FRONT, "front_support": "ball", "front_bore_mm": 40, "bore_mm": 40}, "front_bore_mm"),
        ({**FRONT, "front_support": "tapered", "joint_compliance": 0.1}, "joint_compliance"),
        ({"front_runout_um": 4}, "rear_runout_um"),
        ({"allowed_runout_um": 4}, "front_runout_um"),
        ({"axial_force_n": 100}, "axial_stiffness_n_um"),
    ],
)
def test_refusals(changes, field):
    assert refusal("spindle", **BASE | changes).field == field


@pytest.mark.parametrize("changes", [{"span_mm": 150, "shear": "no"}, {"span_diameter_mm": 8}])
def test_a_spindle_beyond_the_beam_model_gets_a_warning(changes):
    assert not kvalitet.solve("spindle", BASE).warnings
    assert kvalitet.solve("spindle", BASE | changes).warnings


@pytest.mark.parametrize("overhang", [1, 100, 3000])
@pytest.mark.parametrize("position", [0, 10, 280, 400])
@pytest.mark.parametrize("runouts", [(0, 0), (0, 9), (9, 0)])
def test_figures_at_the_extremes(overhang, position, runouts):
    inputs = BASE | {"overhang_mm": overhang, "drive_force_n": 90_000, "drive_position_mm": position}
    solution = solved_or_refused("spindle", inputs | {"front_runout_um": runouts[0], "rear_runout_um": runouts[1]})
    assert [overlapping_labels(figure) for figure in solution.figures] == [[]] * 4


def test_shear_is_counted_unless_turned_off_and_is_pointed_out_where_it_matters():
    inputs = {"span_mm": 300, "overhang_mm": 60, "span_diameter_mm": 100, "force_n": 10000}
    inputs |= {"front_stiffness_n_um": 5000, "rear_stiffness_n_um": 5000}
    plain, sheared = (results("spindle", **inputs, shear=shear) for shear in ("no", "yes"))
    # κ = 7.8/8.8 and G = 210 000/2.6, so κGA = 5.623·10⁸ N; P·a·(1 + a/l) = 720 000 N·mm.
    assert sheared["deflection_um"] - plain["deflection_um"] == pytest.approx(1.2805, rel=1e-3)
    assert "Shear is left out" in working("spindle", **inputs, shear="no")
    assert results("spindle", **inputs) == sheared
    best = sheared["best_span_mm"]
    near = (results("spindle", **inputs | {"span_mm": round(best * k, 3)}, shear="yes") for k in (0.97, 1.03))
    assert all(each["deflection_um"] > sheared["least_deflection_um"] for each in near)
