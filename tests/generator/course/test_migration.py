"""A version 1 course keeps its meaning, and a version 2 course gets the safe defaults.

`keys.jsonl` has what version 1.0.0 scored, and as what, in six variants of each calculator whose defaults have changed.
It is never written anew.
"""

import json
from decimal import Decimal
from pathlib import Path

import pytest

import kvalitet
from kvalitet.migration import FORMER_INPUTS
from kvalitet.selfcheck.questions import task_questions
from kvalitet_site.cli import main
from kvalitet_site.course import read_course
from kvalitet_site.course.generating import generate
from kvalitet_site.course.presets import preset_file, preset_names
from kvalitet_site.support.errors import UsageError

LINES = (Path(__file__).parent / "course-format-1" / "keys.jsonl").read_text("utf-8").splitlines()
KEYS = {(name, number): key for name, number, key in map(json.loads, LINES)}
HEAD = "title: A course\nlanguages: [en]\nassignments:\n  - id: work\n    title: Work\n"
KEY = "variant,shaft_mm,torque_nm,length_mm\n1,40,500,100\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def problems(version, calculator, rows="", task=""):
    Path("list.csv").write_text(rows, "utf-8")
    count, file = ("", ", file: list.csv") if rows else ("    variants: 5\n", "")
    text = f"version: {version}\n{HEAD}{count}    tasks:\n      - {{calculator: {calculator}{file}{task}}}\n"
    Path("course.yml").write_text(text, "utf-8")
    return list(read_course(Path("course.yml")).assignments[0].tasks[0].parts[0].problems.values())


def notes():
    return " ".join(read_course(Path("course.yml")).notes)


@pytest.mark.parametrize("name", FORMER_INPUTS)
def test_a_version_1_course_keeps_its_key_and_scores_nothing_new(name):
    for number, problem in enumerate(generate(name, {}, "keys", 6, version=1), 1):
        solution = kvalitet.solve(name, problem.inputs)
        scored = {each.result.name: each.result.value for each in task_questions(solution, (), 1) if each.counts}
        assert set(scored) <= set(KEYS[name, number])
        for result, released in KEYS[name, number].items():
            value = solution.results[result]
            assert (pytest.approx(float(value), rel=1e-5) if isinstance(value, Decimal) else value) == released, result


def test_the_former_inputs_stand_among_the_tasks_data():
    (former,), (safe,) = (problems(version, "key-strength", KEY) for version in (1, 2))
    assert (former.inputs["method"], former.inputs["load"]) == ("course", "steady")
    assert {"method", "load"} <= set(former.stated)
    # 150·40·3·88/2000, against 120·40·3·52/2000.
    found = [kvalitet.solve("key-strength", each.inputs).results for each in (former, safe)]
    assert [(float(each["max_torque_nm"]), each["passes"]) for each in found] == [(792, True), (374.4, False)]


def test_what_the_teacher_stated_stays():
    (problem,) = problems(1, "key-strength", KEY, ", inputs: {load: shocks}")
    assert problem.inputs["load"] == "shocks"
    assert {each.inputs["method"] for each in problems(1, "plain-bearing", task=", inputs: {method: design}")} == {
        "design"
    }


@pytest.mark.parametrize("task", ["", ", inputs: {speed_rpm: 500..1500 step 100}"])
def test_generated_variants_get_the_former_inputs_too(task):
    assert {each.inputs.get("method") for each in problems(1, "plain-bearing", task=task)} == {"course"}
    assert {each.inputs.get("method") for each in problems(2, "plain-bearing", task=task)} == {None}


def test_a_bearing_that_has_lost_its_rating_states_the_one_that_was_used():
    rows = "variant,designation,radial_load_n\n1,3512,15250\n"
    (problem,) = problems(1, "bearing-life", rows)
    assert (problem.inputs["c_n"], problem.migrated) == ("122000", "twin")
    assert float(kvalitet.solve("bearing-life", problem.inputs).results["life_mrev"]) == pytest.approx(1024)
    assert "no GOST rating" in notes()
    with pytest.raises(UsageError, match="rating"):
        problems(2, "bearing-life", rows)


def test_a_variant_that_is_now_refused_keeps_its_place():
    rows = "variant,designation,module_mm,z1,z2,width_mm,x1\n1,8-7-6-B,5,20,40,50,-1\n2,8-7-6-B,5,20,40,50,0\n"
    assert [each.migrated for each in problems(1, "gear", rows)] == ["unsolved", ""]
    assert "have no solution" in notes()
    assert main(["course", "answers", "-o", "key.xlsx"]) == 0
    with pytest.raises(UsageError):
        problems(2, "gear", rows)


def test_new_variants_never_have_bore_code_23():
    names = [each.inputs["designation"] for each in generate("bearing-preload", {}, "new", 200)]
    assert not [name for name in names if name.rstrip("ACB").endswith("23")]


@pytest.mark.parametrize("preset", preset_names())
def test_presets_state_the_courses_method(preset):
    parts = (
        part for each in read_course(preset_file(preset)).assignments for task in each.tasks for part in task.parts
    )
    for part in parts:
        for problem in part.problems.values():
            assert set(FORMER_INPUTS.get(part.calculator, ())) <= set(problem.inputs)
