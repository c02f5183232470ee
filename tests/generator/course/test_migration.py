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


@pytest.mark.parametrize(
    ("calculator", "columns", "refused", "sound"),
    [
        ("bearing-preload", "designation,preload_n,ball_mm", "7005C,150,20", "7005C,150,6"),
        ("bearing", "designation", "71923C", "7005C"),
        ("bearing-life", "designation,radial_load_n", "421,5000", "308,5000"),
        ("bearing-life", "designation,radial_load_n", "6205 VA201,900", "6205,900"),
        ("bearing-life", "designation,radial_load_n", "7206C DT,900", "7206C,900"),
        ("bearing-life", "designation,radial_load_n", "7206C DB,900", "7206C,900"),
        (
            "bearing-life",
            "designation,radial_load_n,speed_rpm,required_life_h,bore_mm",
            "308,900,90,900,25",
            "308,900,90,900,40",
        ),
        ("bearing", "designation,bore_mm", "308,25", "308,40"),
        ("bearing", "designation", "308 (6205)", "308 (6308)"),
        ("bearing-fit", "designation,radial_load_kn", "111208,3", "1208,3"),
        ("bearing-fit", "designation,radial_load_kn", "1208 K,3", "1208,3"),
        ("bearing-fit", "designation,radial_load_kn", "30-308,3", "70-308,3"),
        ("bearing-fit", "designation,radial_load_kn", "308 C3,3", "70-308,3"),
        ("bearing-preload", "designation,preload_n,count_a", "7206C DT,250,1", "7206C DT,250,2"),
        ("bearing-preload", "designation,preload_n,count_a", "7206C DB,250,2", "7206C DB,250,1"),
        ("thread", "designation", "1/2x4", "1/2x13"),
        ("bearing-life", "designation,radial_load_n,speed_rpm", "6205,3000,1.450", "6205,3000,1450"),
        ("form-error", "kind,size_mm,readings_um", "runout,40,0 0.02 0.04", "runout,40,0 20 40"),
        (
            "position",
            "task,designation,actual_mm,dx_mm,dy_mm,tolerance_mm",
            "check,8 H12,8,0,0,0.01 m",
            "check,8 H12,8,0,0,0.1",
        ),
    ],
)
def test_each_new_refusal_leaves_a_variant_its_place(calculator, columns, refused, sound):
    rows = f"variant,{columns}\n1,{refused}\n2,{sound}\n"
    first, second = problems(1, calculator, rows)
    assert (first.migrated, second.migrated) == ("unsolved", "")
    assert dict(zip(columns.split(","), refused.split(","), strict=True)).items() <= first.inputs.items()
    with pytest.raises(UsageError):
        problems(2, calculator, rows)


@pytest.mark.parametrize(
    ("calculator", "rows"),
    [("bearing", "designation\n1,NU 9999"), ("bearing-life", "designation,radial_load_n\n1,102308,900")],
)
def test_what_was_refused_with_the_same_message_still_is(calculator, rows):
    with pytest.raises(UsageError):
        problems(1, calculator, f"variant,{rows}\n")


def test_a_version_1_course_keeps_its_verdict_over_the_best_wires():
    rows = "variant,designation,measured_mm\n1,M10-6g,10.25\n"
    found = [kvalitet.solve("thread-wires", problems(version, "thread-wires", rows)[0].inputs) for version in (1, 2)]
    assert [each.results.get("passes") for each in found] == [True, None]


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
