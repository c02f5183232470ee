"""Every calculator has the same files, typed inputs and a known answer for each of its numbers."""

import ast
import inspect
import pickle
import re
from importlib import import_module
from typing import get_origin

import pytest

import kvalitet
from kvalitet.core.form import Form
from kvalitet.core.resources import PACKAGE
from kvalitet.core.values import unit_of
from kvalitet.core.working import Unwritten
from kvalitet.render.html import render_html
from tests.support import spread

pytestmark = pytest.mark.parametrize("name", kvalitet.CALCULATORS)

JOBS = {"__init__", "calculator", "messages", "model", "explain", "figures", "reading", "variants"}


def folder_of(name):
    return PACKAGE / kvalitet.CALCULATORS[name] / name.replace("-", "_")


def test_its_folder_has_only_the_usual_files(name):
    found = {path.stem for path in folder_of(name).iterdir()} - {"__pycache__"}
    assert {"calculator", "messages", "explain"} <= found <= JOBS


def test_its_formulas_are_in_its_model(name):
    folder = folder_of(name)
    for path in (*folder.glob("explain.py"), *folder.glob("explain/**/*.py"), folder / "calculator.py"):
        calls = (node for node in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(node, ast.Call))
        assert not [call.lineno for call in calls if getattr(call.func, "id", "") == "derive"], path


def test_every_number_has_a_known_answer(name):
    module = f"tests.calc.{kvalitet.CALCULATORS[name]}.test_{name.replace('-', '_')}_answers"
    answers = import_module(module).answers
    assert answers.calculator == name
    lacking = answers.lacking()
    assert not lacking, "\n".join(f"{number!r}: {inputs}" for number, inputs in sorted(lacking.items()))


def assert_typed(given):
    for form in type(given).__mro__[: type(given).__mro__.index(Form)]:
        for field, annotation in inspect.get_annotations(form).items():
            value, kind = getattr(given, field), annotation.__origin__
            if isinstance(value, Form):
                assert_typed(value)
            elif "[" not in str(kind):
                assert isinstance(value, kind), f"{form.__name__}.{field} is {value!r}"
            elif isinstance(get_origin(kind), type) and "|" not in str(kind):
                assert isinstance(value, get_origin(kind)), f"{form.__name__}.{field} is {value!r}"


def test_its_inputs_have_the_types_that_its_form_states(name):
    calculator = kvalitet.calculator(name)
    for solution in spread(name, 20):
        assert_typed(calculator.form(calculator.write(Unwritten(), solution.inputs)[1]))
    for field, annotation in inspect.get_annotations(calculator.form).items():
        if declared := calculator.fields.get(field):
            may_be_none = bool(declared.when or (declared.optional and not declared.default))
            assert bool(re.search(r"\bNone\b|Optional", str(annotation.__origin__))) == may_be_none, field


def test_a_result_is_in_the_unit_that_its_name_ends_in(name):
    for solution in spread(name, 20):
        for result in solution.answers:
            if result.quantity and result.quantity.unit and unit_of(result.name):
                assert result.name.endswith(f"_{result.quantity.unit}"), (result.name, result.quantity)


def test_a_pickled_solution_is_the_same(name):
    for solution in spread(name, 6):
        copy = pickle.loads(pickle.dumps(solution))
        assert copy.results == solution.results
        assert render_html(copy, "ru") == render_html(solution, "ru")
