"""A stored problem of format 1 gets the former defaults as its inputs."""

import pytest

import kvalitet
from kvalitet.migration import FORMER_INPUTS, with_former_inputs
from kvalitet.report.collection import entries_of, task_of

BEARING = {"designation": "308", "radial_load_n": "4100"}  # C/P = 10


@pytest.mark.parametrize(("stated", "life"), [({}, 1000), ({"format": 1}, 1000), ({"format": 2}, 1000 / 1.3**3)])
def test_a_collection_keeps_its_answers(stated, life):
    (entry,) = entries_of(stated | {"entries": [{"calculator": "bearing-life", "inputs": BEARING, "heading": "A"}]})
    task = task_of(entry)
    assert (float(task.solution.results["life_mrev"]), task.heading) == (pytest.approx(life), "A")


def test_a_newer_collection_is_refused():
    with pytest.raises(kvalitet.InputError) as caught:
        entries_of({"format": 3, "entries": [{}]})
    assert caught.value.field == "format"


@pytest.mark.parametrize(("stored", "meant"), [("", "1"), (" ", "1"), (None, "1"), ("1.5", "1.5"), (2, 2)])
def test_only_a_blank_field_is_filled(stored, meant):
    assert with_former_inputs("bearing-life", {"safety_factor": stored}) == {"safety_factor": meant}


def test_a_position_gets_its_modifier_only_where_a_hole_is_checked():
    assert "modifier" not in with_former_inputs("position", {"fastener_mm": "10"})
    assert with_former_inputs("position", {"actual_mm": "10"})["modifier"] == "mmc"


@pytest.mark.parametrize("name", FORMER_INPUTS)
def test_the_former_inputs_are_fields_and_suit_the_examples(name):
    declaration = kvalitet.calculator(name)
    assert set(FORMER_INPUTS[name]) <= set(declaration.fields)
    assert all(declaration.solve(with_former_inputs(name, each)).results for each in declaration.examples.values())
