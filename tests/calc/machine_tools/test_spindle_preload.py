"""A preloaded support is worked by `bearing-preload`, as a part of the spindle."""

import pickle

import pytest

import kvalitet
from kvalitet.bearings import BEARING_PRELOAD
from kvalitet.core.parts import solve_part
from kvalitet.core.text import plain
from kvalitet.core.working import Working
from kvalitet.render.html import render_html
from kvalitet.selfcheck import task_questions
from tests.support import refusal, results

SPINDLE = {"span_mm": 300, "overhang_mm": 80, "force_n": 2000}
FRONT = {"front_support": "preloaded", "front_bore_mm": 70, "front_outer_mm": 110, "front_preload_n": 1200}
REAR = {"rear_support": "preloaded", "rear_bore_mm": 60, "rear_outer_mm": 95, "rear_preload_n": 500}
BOTH = SPINDLE | FRONT | REAR | {"front_bearings": 3, "rear_angle_deg": 25}
FRONT_SET = {"contact_angle_deg": 15, "ball_mm": 11.6, "elements": 19, "preload_n": 1200, "count_a": 2}


def test_each_sets_steps_nest_under_its_support():
    solution = kvalitet.solve("spindle", BOTH)
    titles = (plain(step.title, "en") for step in solution.steps)
    assert list(zip(solution.step_numbers, titles, strict=True))[2:13] == [
        ("3", "Bearings of the front support"),
        ("4", "Preload of the front support"),
        ("4.1", "A bearing of side A under the preload"),
        ("4.2", "A bearing of side B under the preload"),
        ("4.3", "Stiffness of the set"),
        ("5", "Stiffness of the front support"),
        ("6", "Bearings of the rear support"),
        ("7", "Preload of the rear support"),
        ("7.1", "One bearing under the preload"),
        ("7.2", "Stiffness of the set"),
        ("8", "Stiffness of the rear support"),
    ]
    assert {step.part for step in solution.steps if step.depth} == {"bearing-preload"}


def test_the_sets_results_take_the_prefix_and_give_the_supports_stiffness():
    found, alone = results("spindle", **BOTH), results("bearing-preload", **FRONT_SET)
    for name in ("contact_angle_a_deg", "preload_shift_um", "axial_stiffness_n_um", "radial_stiffness_n_um"):
        assert found[f"front_set_{name}"] == alone[name] != found[f"rear_set_{name}"]
    for side in ("front", "rear"):
        assert found[f"{side}_stiffness_n_um"] == found[f"{side}_set_radial_stiffness_n_um"]


def test_the_sets_leave_the_answer_and_the_self_check_to_the_spindle():
    solution = kvalitet.solve("spindle", BOTH)
    springs = {name: solution.results[name] for name in ("front_stiffness_n_um", "rear_stiffness_n_um")}
    known = kvalitet.solve("spindle", SPINDLE | springs)

    def outline(each):
        return (
            [plain(conclusion.text, "en") for conclusion in each.conclusions],
            [result.name for result in each.answers if result.headline],
            [figure.name for figure in each.figures],
            each.conditions,
        )

    assert outline(solution) == outline(known)
    asked = {question.result.name for question in task_questions(solution)}
    assert "front_stiffness_n_um" in asked and not [name for name in asked if "_set_" in name]


def test_it_pickles_and_is_the_same_without_the_working():
    solution = kvalitet.solve("spindle", BOTH)
    assert render_html(pickle.loads(pickle.dumps(solution)), "ru") == render_html(solution, "ru")
    assert kvalitet.solve("spindle", BOTH, working=False).results == solution.results


@pytest.mark.parametrize(("bore", "outer"), [(1, 2), (500, 510), (900, 2000)])
def test_estimated_balls_may_lie_outside_the_ranges_that_can_be_typed(bore, outer):
    sizes = {"front_bore_mm": bore, "front_outer_mm": outer}
    assert results("spindle", **SPINDLE | FRONT | sizes)["front_stiffness_n_um"] > 0


@pytest.mark.parametrize(
    ("inner", "outer"),
    [("preload_n", "rear_preload_n"), ("contact_angle_deg", "rear_angle_deg"), ("count_a", "rear_support")],
)
def test_a_sets_refusal_names_the_spindles_field(monkeypatch, inner, outer):
    """The set accepts all that the spindle does, so its range is narrowed here."""
    monkeypatch.setattr(BEARING_PRELOAD.fields[inner], "most", 0)
    assert refusal("spindle", **SPINDLE | REAR).field == outer


def test_an_abridged_part_keeps_a_step_that_checks_something():
    w = Working()
    inputs = FRONT_SET | {"axial_load_n": 50_000}
    part = solve_part(w, "set", "Set", BEARING_PRELOAD, inputs, fields="any", only=["radial_stiffness_n_um"])
    titles = [plain(step.title, "en") for step in w.steps]
    assert titles == ["Set", "Stiffness of the set", "The set under an axial load"]
    assert [(each.passes, each.step) for each in w.conditions] == [(False, 2)]
    assert (w.results["set_radial_stiffness_n_um"].step, w.results["set_lifted"].step) == (1, 2)
    assert "set_elements" not in w.results and part.quantity("elements") == 19
