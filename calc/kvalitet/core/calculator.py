"""A calculator's one declaration, and solving with it."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from decimal import Context, localcontext
from types import MappingProxyType
from typing import TYPE_CHECKING, NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.fields import Field
from kvalitet.core.notation import quoted
from kvalitet.core.solution import Given, Remark, Solution
from kvalitet.core.text import Catalogue, Text, join
from kvalitet.core.working import Working

if TYPE_CHECKING:
    from random import Random

t = Catalogue("core")

Inputs = Mapping[str, str]
_ARITHMETIC = Context(prec=28)


class Shortcut(NamedTuple):
    """Lets the home box and the search offer a calculator for a typed designation.

    `pattern` must match the whole query after `fold_designation`, in both Python and JavaScript. The query goes
    to `field`, after `prefix`; `inputs` fill the other fields.
    """

    pattern: str
    field: str = "designation"
    inputs: Inputs = MappingProxyType({})
    prefix: str = ""


class Calculator:
    """`explain(working, **values)` writes the solution; it gets every field, None where one does not apply.

    `examples` are named sets of inputs; the page opens with the first. `variant(random)` draws inputs such as a
    teacher would set, most of them solvable. The wording is the topic's `<name>.title` and `<name>.summary`.
    """

    def __init__(
        self,
        name: str,
        catalogue: Catalogue,
        fields: Sequence[Field],
        explain: Callable[..., None],
        *,
        examples: Mapping[str, Inputs],
        variant: Callable[[Random], Inputs],
        shortcuts: Sequence[Shortcut] = (),
    ) -> None:
        self.name, self.topic, self.explain = name, catalogue.package, explain
        self.title: Text = catalogue(f"{name}.title")
        self.summary: Text = catalogue(f"{name}.summary")
        self.fields = {field.name: field for field in fields}
        self.examples, self.variant, self.shortcuts = examples, variant, tuple(shortcuts)
        for field in fields:
            field.bind(catalogue, name)

    def solve(self, inputs: Mapping[str, object]) -> Solution:
        """Validate the inputs, given as typed or as numbers, and work the problem."""
        try:
            with localcontext(_ARITHMETIC):
                return self._solve(inputs)
        except InputError as error:
            if error.field in self.fields:
                error.label = self.fields[error.field].label
            raise

    def _solve(self, inputs: Mapping[str, object]) -> Solution:
        for name in inputs:
            if name not in self.fields:
                raise InputError(quoted(str(name)), t("error.unknown_input", names=", ".join(self.fields)))
        typed: dict[str, str] = {}
        values: dict[str, object] = {}
        for name, field in self.fields.items():
            values[name] = None
            if field.applies(values):
                typed[name] = field.typed(inputs.get(name))
                values[name] = field.read(typed[name])
        working = Working()
        self.explain(working, **values)
        # A reading of "" hides an input that the solution had no use for.
        given = (
            Given(name, field.label, shown)
            for name, field in self.fields.items()
            if values[name] is not None and (shown := working.readings.get(name, field.shown(values[name]))) != ""
        )
        return Solution(
            calculator=self.name,
            title=self.title,
            inputs={name: text for name, text in typed.items() if text.strip()},
            given=tuple(given),
            conclusions=tuple(working.conclusions),
            results={name: result.value for name, result in working.results.items()},
            answers=tuple(working.results.values()),
            steps=tuple(working.steps),
            remarks=tuple(
                Remark(name, join(self.fields[name].label, ": ", text), warning)
                for name, record in working.records.items()
                for text, warning in record.remarks
            ),
        )
