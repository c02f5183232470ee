from decimal import Decimal
from typing import Annotated

import pytest

from kvalitet.core.fields import ChoiceField, NumberField
from kvalitet.core.form import Form, Within
from tests.support import made_up

Size = Annotated[Decimal, NumberField(most=100)]


class Support(Form):
    kind: Annotated[str, ChoiceField(("rigid", "soft"), default="rigid")]
    give_um: Annotated[Decimal | None, NumberField(most=50, when={"kind": ("soft",)})]


class Beam(Form):
    span_mm: Size
    sag_um: Size
    front: Annotated[Support, Within("front_", group="front")]
    rear: Annotated[Support, Within("rear_")]


def test_one_declaration_serves_several_inputs():
    assert [(name, field.unit, field.group, field.when) for name, field in Beam.fields.items()] == [
        ("span_mm", "mm", "", {}),
        ("sag_um", "um", "", {}),
        ("front_kind", "", "front", {}),
        ("front_give_um", "um", "front", {"front_kind": ("soft",)}),
        ("rear_kind", "", "", {}),
        ("rear_give_um", "um", "", {"rear_kind": ("soft",)}),
    ]


def test_the_working_gets_the_values_in_their_forms():
    seen = []
    inputs = {"span_mm": "5 cm", "sag_um": 2, "rear_kind": "soft", "rear_give_um": "7,5"}
    made_up(Beam, lambda w, given: seen.append(given)).solve(inputs)
    assert (seen[0].span_mm, seen[0].front.give_um, seen[0].rear.give_um) == (50, None, Decimal("7.5"))


def test_an_input_without_a_field_is_a_mistake():
    with pytest.raises(TypeError, match="span_mm must be Annotated"):

        class Bare(Form):
            span_mm: Decimal
