"""The variants that the course texts set."""

import csv
from itertools import product
from pathlib import Path

import kvalitet
from kvalitet.keys.key_strength.model.criteria import LOADS, MATERIALS
from tests.support import overlapping_labels, refusal, results, solved_or_refused


def variants(name, **wanted):
    with Path(__file__).with_name(name).open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if wanted.items() <= row.items()]
    return {
        int(row["variant"]): {name: cell for name, cell in row.items() if cell and name not in ("table", "variant")}
        for row in rows
    }


def test_course_work_task_3():
    tasks, refused = variants("course-variants.csv"), []
    assert list(tasks) == list(range(1, 101))
    for number, inputs in tasks.items():
        if solution := solved_or_refused("key", inputs):
            assert solution.results["length_mm"] < int(inputs["hub_length_mm"])
            assert not any(map(overlapping_labels, solution.figures)), number
        else:
            assert "shortest standard" in str(refusal("key", **inputs))
            refused.append(number)
    # Their hubs are no longer than the shortest key: 220 mm for 90×45, 250 mm for 100×50.
    assert refused == [92, 93, 94, 98]


# The printed tables' merged cells do not show which load and material go with which variant, so each gets them all.
# The torques of variants 1 and 2 are barely legible in the scan.
def test_lab_2_table_2():
    tasks = variants("lab-variants.csv", table="2")
    assert len(tasks) == 10
    for inputs, load, material in product(tasks.values(), LOADS, MATERIALS):
        solution = kvalitet.solve("key-strength", {**inputs, "load": load, "hub_material": material})
        found = solution.results
        assert found["passes"] == (found["length_mm"] is not None) == (not solution.warnings)
        assert found["passes"] == (found["max_torque_nm"] >= int(inputs["torque_nm"]))


def test_lab_2_table_3():
    tasks = variants("lab-variants.csv", table="3")
    beyond = {"kind": "woodruff", **tasks.pop(6)}
    assert "10×13" in str(refusal("key-strength", **beyond))
    assert solved_or_refused("key-strength", {**beyond, "section": "10x13"}).warnings
    assert len(tasks) == 9
    for inputs in tasks.values():
        found = solved_or_refused("key-strength", {"kind": "woodruff", **inputs}).results
        assert found["passes"] == (found["max_torque_nm"] >= found["torque_nm"])


def test_lab_2_table_4():
    tasks = variants("lab-variants.csv", table="4")
    assert len(tasks) == 10
    for inputs, load, kind in product(tasks.values(), LOADS, ("taper", "parallel")):
        length = 1.5 * int(inputs["shaft_mm"])
        found = results("key-strength", **inputs, kind=kind, load=load, length_mm=length, friction=0.2)
        assert found["max_torque_nm"] > 0
        assert found["passes"] is None
