"""One calculator run as a named part of another."""

from collections.abc import Collection, Mapping
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.calculator import Calculator
from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity
from kvalitet.core.solution import Block, Figure, Note, Paragraph, Result
from kvalitet.core.text import Text, Uncapitalised, join
from kvalitet.core.values import unit_of
from kvalitet.core.working import Working


class Part(NamedTuple):
    """What a part found, under the names that its own calculator gives."""

    results: Mapping[str, Result]

    def quantity(self, name: str) -> Quantity:
        """A numeric result for the outer formulas: unrounded, with its source and doubt."""
        result = self.results[name]
        if result.quantity is not None:
            return result.quantity
        if not isinstance(result.value, Decimal):
            raise TypeError(f"the result {name} is {result.value!r}, not a number")
        return Quantity("", result.value, unit_of(name))


def solve_part(
    w: Working,
    name: str,
    title: Text,
    calculator: Calculator,
    inputs: Mapping[str, object],
    *,
    fields: Mapping[str, str] | str,
    asked: bool = True,
    only: Collection[str] = (),
) -> Part:
    """Solve `calculator` under a new step called `title`. Open another step before writing more.

    `inputs` are text, numbers, quantities or `Parsed` values. `fields` names the outer field that answers for each of
    them, and under the key "" for all the others; one name answers for all. The part's results and figures take the
    prefix `name`, and its conditions wait for the outer verdict. Unless they are `asked`, a self-check leaves its
    results out. If `only` names results, the working has just the steps that find them, warn or check something, and
    none of the part's conclusions.
    """
    outer = {"": fields} if isinstance(fields, str) else fields
    inner = type(w)()
    try:
        calculator.write(inner, inputs)
    except InputError as error:
        raise _blamed(error, outer, join(title, ": ", Uncapitalised(calculator.fields[error.field].label))) from None
    part = Part(inner.results)
    if only:
        _abridge(inner, only)
    for field, record in inner.records.items():
        w.reading(outer.get(field) or outer[""]).remarks += record.remarks
    w.step(title, optional=all(step.optional for step in inner.steps))
    first = len(w.steps)
    for step in inner.steps:
        blocks = [_nested(block, name) for block in step.blocks]
        w.steps.append(step._replace(blocks=blocks, depth=step.depth + 1, part=step.part or calculator.name))
    closing = next((step for step in reversed(w.steps[first:]) if not step.optional), w.steps[-1])
    closing.blocks.extend(Paragraph(each.text) for each in inner.conclusions)
    for result in inner.results.values():
        label, step_index = _within(title, result.label), first + result.step
        placed = result._replace(name=f"{name}_{result.name}", label=label, step=step_index, headline=False)
        w.record(placed._replace(asked=asked and result.asked))
    for each in inner.conditions:
        w.conditions.append(
            each._replace(text=each.text and join(Uncapitalised(title), " — ", each.text), step=first + each.step)
        )
    return part


def _abridge(w: Working, names: Collection[str]) -> None:
    kept = {each.step for each in w.results.values() if each.name in names} | {each.step for each in w.conditions}
    for index, step in enumerate(w.steps):
        if any(isinstance(block, Note) and block.kind == "warning" for block in step.blocks):
            kept.add(index)
    places = {index: place for place, index in enumerate(sorted(kept))}
    w.steps, w.conclusions = [w.steps[index] for index in places], []
    w.results = {name: each._replace(step=places[each.step]) for name, each in w.results.items() if each.step in kept}
    w.conditions = [each._replace(step=places[each.step]) for each in w.conditions]


def _within(title: Text, label: Text) -> Text:
    return join(title, ": ", Uncapitalised(label))


def _nested(block: Block, name: str) -> Block:
    return block._replace(name=f"{name}-{block.name}", leading=False) if isinstance(block, Figure) else block


def _blamed(error: InputError, outer: Mapping[str, str], place: Text) -> InputError:
    """An input that the reader did not type is named in the cause, and its spellings are of no use to the reader."""
    if error.field not in outer:
        return InputError(outer[""], join(Uncapitalised(place), ": ", error.cause))
    suggestions = (
        each._replace(inputs={outer[field]: text for field, text in each.inputs.items()})
        for each in error.suggestions
        if outer.keys() >= each.inputs.keys()
    )
    return InputError(outer[error.field], error.cause, *suggestions)
