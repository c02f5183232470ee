"""One calculator as a part of another."""

import pickle
from decimal import Decimal
from typing import Annotated

import pytest

import kvalitet
from kvalitet.core.fields import Field
from kvalitet.core.form import Form
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.parts import solve_part
from kvalitet.core.sources import Source, Trust
from kvalitet.core.text import plain
from kvalitet.core.working import Working
from kvalitet.render.html import render_html
from kvalitet.render.text import render_text
from kvalitet.report import render_docx
from kvalitet.selfcheck.questions import is_unconfirmed, questions
from tests.calc.report.reading import opened
from tests.support import made_up

DOUBTFUL = Source("A guess", trust=Trust.UNCONFIRMED)


class OuterInputs(Form):
    note: Annotated[str | None, Field(optional=True)]


def composed(*parts, working=True, **settings):
    """A solution of nothing but parts, each given as its name, calculator and inputs."""

    def explain(w, given):
        for name, calculator, inputs in parts:
            solve_part(w, name, name.title(), kvalitet.calculator(calculator), inputs, **{"fields": "note", **settings})

    return made_up(OuterInputs, explain).solve({}, working=working)


def example(name):
    return next(iter(kvalitet.calculator(name).examples.values()))


@pytest.mark.parametrize("name", kvalitet.CALCULATORS)
def test_any_calculator_is_a_part_twice_and_loses_nothing(name):
    alone = kvalitet.solve(name, example(name))
    parts = [(side, name, example(name)) for side in ("left", "right")]
    whole = composed(*parts)
    expected = {f"{side}_{result}": value for side in ("left", "right") for result, value in alone.results.items()}
    assert {result: value for result, value in whole.results.items() if result != "passes"} == expected
    assert whole.results.get("passes") is alone.results.get("passes")
    assert len(whole.steps) == 2 * (1 + len(alone.steps))
    assert len({figure.name for figure in whole.figures}) == 2 * len(alone.figures)
    assert not any(figure.leading for figure in whole.figures)
    assert len(whole.warnings) >= len(alone.warnings)
    assert composed(*parts, working=False).results == whole.results
    assert render_html(whole, "ru") and render_docx(whole, "ru", "hand-in")


def test_steps_nest_under_the_parts_title():
    parts = (("seat", "general-tolerance", {"size_mm": 120}), ("bore", "form-tolerance", example("form-tolerance")))
    whole = composed(*parts)
    assert whole.step_numbers == ["1", "1.1", "2", "2.1"]
    assert "\n1. Seat\n\n1.1. Permissible deviations\n" in render_text(whole, "en")
    assert "<h4>2.1. The tolerance</h4>" in render_html(whole, "en")
    headings = [(p.style.name, p.text) for p in opened(render_docx(whole, "en")).paragraphs]
    assert {("Heading 1", "Seat"), ("Heading 2", "Permissible deviations")} <= set(headings)
    largest = next(result for result in whole.answers if result.name == "seat_max_mm")
    assert (plain(largest.label, "en"), largest.step) == ("Seat: upper limit of size", 1)


def test_a_part_that_fails_fails_the_whole_and_is_named():
    strong = ("hub", "key-strength", {**example("key-strength"), "torque_nm": 5})
    assert composed(strong).results["passes"] is True
    weak = composed(strong, ("rim", "key-strength", {**example("key-strength"), "torque_nm": 5000}))
    assert weak.results["passes"] is False
    assert "rim — " in plain(weak.faults[0], "en") and "hub" not in plain(weak.faults[0], "en").split("rim — ")[0]


def test_an_error_points_to_the_outer_field():
    with pytest.raises(kvalitet.InputError) as caught:
        composed(("seat", "fit", {"designation": "50 h7/H6"}), fields={"designation": "seat_fit", "": "other"})
    assert caught.value.field == "seat_fit"
    assert {field for each in caught.value.suggestions for field in each.inputs} == {"seat_fit"}
    with pytest.raises(kvalitet.InputError) as caught:
        composed(("seat", "general-tolerance", {"size_mm": 9000}), fields="length_mm")
    assert caught.value.field == "length_mm"
    assert "seat: nominal size: " in caught.value.text("en")


def test_a_quantity_keeps_its_unit_source_and_doubt_through_a_part():
    def explain(w, given):
        size = Quantity("l", 120_000, "um", source=DOUBTFUL)
        part = solve_part(w, "seat", "Seat", kvalitet.calculator("general-tolerance"), {"size_mm": size}, fields="a")
        w.step("Twice")
        w.show(derive("2L", 2 * part.quantity("max_mm"), "mm"), "Twice", "twice_mm")

    whole = pickle.loads(pickle.dumps(made_up(explain=explain).solve({}).answers))
    assert (whole[-1].value, whole[-1].quantity.doubtful) == (Decimal("240.6"), True)
    assert DOUBTFUL in made_up(explain=explain).solve({}).steps[1].sources


def test_solve_takes_a_quantity_and_refuses_one_of_another_kind():
    solution = kvalitet.solve("general-tolerance", {"size_mm": Quantity("l", 12, "cm")})
    assert (solution.inputs["size_mm"], solution.results["max_mm"]) == ("120", Decimal("120.3"))
    with pytest.raises(kvalitet.InputError, match="size_mm"):
        kvalitet.solve("general-tolerance", {"size_mm": Quantity("F", 120, "n")})


def test_a_doubled_name_is_an_error():
    with pytest.raises(ValueError, match="seat_deviation_mm is recorded twice"):
        composed(*[("seat", "general-tolerance", {"size_mm": 120})] * 2)


def test_a_part_may_stay_out_of_the_self_check():
    part = ("seat", "general-tolerance", {"size_mm": 120})
    assert len(questions(composed(part))) == 3
    assert questions(composed(part, asked=False)) == []


def test_a_part_worked_by_the_course_method_still_warns_of_the_design_method():
    inputs = {"shaft_mm": 60, "hub_material": "cast-iron", "load": "shocks", "torque_nm": 415, "method": "course"}
    inputs |= {"kind": "parallel", "form": "3"}
    (alone,) = (
        plain(each, "en") for each in kvalitet.solve("key-strength", inputs).warnings if "design" in plain(each, "en")
    )
    assert f"Hub. {alone}" in [plain(each, "en") for each in composed(("hub", "key-strength", inputs)).warnings]


@pytest.mark.parametrize("name", kvalitet.CALCULATORS)
def test_no_calculator_loses_the_source_or_the_doubt_of_an_input(name):
    calculator, alone = kvalitet.calculator(name), kvalitet.solve(name, example(name))
    for field in (calculator.fields[each] for each in alone.inputs if calculator.fields[each].kind == "number"):
        given = Quantity("x", field.read(alone.inputs[field.name]), field.unit, source=DOUBTFUL)
        solution = calculator.solve({**example(name), field.name: given})
        assert solution.results == alone.results
        assert all(is_unconfirmed(each, solution) for each in solution.answers if isinstance(each.value, Decimal))
        assert any(DOUBTFUL in step.sources for step in solution.steps)
        assert render_html(solution, "ru")


@pytest.mark.parametrize("slip", [{"inputs": {"size": 120}}, {"fields": {"size_mm": "note"}}, {"only": ["size_mm"]}])
def test_a_programmers_slip_is_named_at_once(slip):
    settings = {"inputs": {"size_mm": 120}, "fields": "note"} | slip
    with pytest.raises(TypeError, match="size_mm"):
        solve_part(Working(), "seat", "Seat", kvalitet.calculator("general-tolerance"), **settings)
