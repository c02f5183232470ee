"""The inputs and examples of `helical-reducer`."""

from decimal import Decimal
from typing import Annotated

from kvalitet.core.calculator import Calculator
from kvalitet.core.fields import ChoiceField
from kvalitet.core.form import Form, Within
from kvalitet.reducers.fields import DIAMETER, DISTANCE, LENGTH, WIDTH, Motor, check, size, teeth
from kvalitet.reducers.helical_reducer.model import GearSizes
from kvalitet.reducers.helical_reducer.variants import variant
from kvalitet.reducers.variants import example

_SECOND, _THIRD = {"stages": ("2", "3")}, {"stages": ("3",)}
_HANDS = ("right", "left")


class HelicalReducerInputs(Form):
    """The gears are numbered through the reducer, so that pinions are odd and wheels even."""

    stages: Annotated[str, ChoiceField(("1", "2", "3"))]
    layout: Annotated[
        str | None, ChoiceField(("expanded", "split", "coaxial"), default="expanded", when={"stages": ["2"]})
    ]

    z1: Annotated[int, teeth(group="stage1")]
    z2: Annotated[int, teeth(group="stage1")]
    stage1_centre_distance_mm: Annotated[Decimal, size(DISTANCE, "a_1", "a_w", group="stage1")]
    width2_mm: Annotated[Decimal, size(WIDTH, group="stage1")]
    length2_mm: Annotated[Decimal, size(LENGTH, group="stage1")]
    stage1_hand: Annotated[str | None, ChoiceField(_HANDS, optional=True, group="stage1")]
    width1_mm: Annotated[Decimal | None, check(WIDTH, group="stage1_checks")]
    length1_mm: Annotated[Decimal | None, check(LENGTH, group="stage1_checks")]
    tip1_mm: Annotated[Decimal | None, check(DIAMETER, group="stage1_checks")]
    tip2_mm: Annotated[Decimal | None, check(DIAMETER, group="stage1_checks")]
    root1_mm: Annotated[Decimal | None, check(DIAMETER, group="stage1_checks")]
    root2_mm: Annotated[Decimal | None, check(DIAMETER, group="stage1_checks")]

    z3: Annotated[int | None, teeth(when=_SECOND, group="stage2")]
    z4: Annotated[int | None, teeth(when=_SECOND, group="stage2")]
    stage2_centre_distance_mm: Annotated[Decimal | None, size(DISTANCE, "a_2", when=_SECOND, group="stage2")]
    width4_mm: Annotated[Decimal | None, size(WIDTH, when=_SECOND, group="stage2")]
    length4_mm: Annotated[Decimal | None, size(LENGTH, when=_SECOND, group="stage2")]
    stage2_hand: Annotated[str | None, ChoiceField(_HANDS, optional=True, when=_SECOND, group="stage2")]
    width3_mm: Annotated[Decimal | None, check(WIDTH, when=_SECOND, group="stage2_checks")]
    length3_mm: Annotated[Decimal | None, check(LENGTH, when=_SECOND, group="stage2_checks")]
    tip3_mm: Annotated[Decimal | None, check(DIAMETER, when=_SECOND, group="stage2_checks")]
    tip4_mm: Annotated[Decimal | None, check(DIAMETER, when=_SECOND, group="stage2_checks")]
    root3_mm: Annotated[Decimal | None, check(DIAMETER, when=_SECOND, group="stage2_checks")]
    root4_mm: Annotated[Decimal | None, check(DIAMETER, when=_SECOND, group="stage2_checks")]

    z5: Annotated[int | None, teeth(when=_THIRD, group="stage3")]
    z6: Annotated[int | None, teeth(when=_THIRD, group="stage3")]
    stage3_centre_distance_mm: Annotated[Decimal | None, size(DISTANCE, "a_3", when=_THIRD, group="stage3")]
    width6_mm: Annotated[Decimal | None, size(WIDTH, when=_THIRD, group="stage3")]
    length6_mm: Annotated[Decimal | None, size(LENGTH, when=_THIRD, group="stage3")]
    stage3_hand: Annotated[str | None, ChoiceField(_HANDS, optional=True, when=_THIRD, group="stage3")]
    width5_mm: Annotated[Decimal | None, check(WIDTH, when=_THIRD, group="stage3_checks")]
    length5_mm: Annotated[Decimal | None, check(LENGTH, when=_THIRD, group="stage3_checks")]
    tip5_mm: Annotated[Decimal | None, check(DIAMETER, when=_THIRD, group="stage3_checks")]
    tip6_mm: Annotated[Decimal | None, check(DIAMETER, when=_THIRD, group="stage3_checks")]
    root5_mm: Annotated[Decimal | None, check(DIAMETER, when=_THIRD, group="stage3_checks")]
    root6_mm: Annotated[Decimal | None, check(DIAMETER, when=_THIRD, group="stage3_checks")]

    motor: Annotated[Motor, Within(group="motor")]

    @property
    def by_stage(self) -> list[tuple[Decimal | None, str | None]]:
        """The centre distance and the pinion's hand."""
        return [
            (self.stage1_centre_distance_mm, self.stage1_hand),
            (self.stage2_centre_distance_mm, self.stage2_hand),
            (self.stage3_centre_distance_mm, self.stage3_hand),
        ]

    @property
    def by_gear(self) -> list[GearSizes]:
        return [
            GearSizes(self.z1, self.width1_mm, self.length1_mm, self.tip1_mm, self.root1_mm),
            GearSizes(self.z2, self.width2_mm, self.length2_mm, self.tip2_mm, self.root2_mm),
            GearSizes(self.z3, self.width3_mm, self.length3_mm, self.tip3_mm, self.root3_mm),
            GearSizes(self.z4, self.width4_mm, self.length4_mm, self.tip4_mm, self.root4_mm),
            GearSizes(self.z5, self.width5_mm, self.length5_mm, self.tip5_mm, self.root5_mm),
            GearSizes(self.z6, self.width6_mm, self.length6_mm, self.tip6_mm, self.root6_mm),
        ]


# A page opens with the first example. That has no check measurements, which would contradict a reader's own numbers.
HELICAL_REDUCER = Calculator(
    HelicalReducerInputs,
    examples={
        "essentials": example(
            """stages=2 z1=20 z2=79 stage1_centre_distance_mm=100 width2_mm=40 length2_mm=40.4 stage1_hand=left
            z3=24 z4=80 stage2_centre_distance_mm=160 width4_mm=63 length4_mm=64.6 stage2_hand=right"""
        ),
        "two-stage": example(
            """stages=2 layout=expanded power_kw=3 speed_rpm=1420
            z1=20 z2=79 stage1_centre_distance_mm=100 width2_mm=40 length2_mm=40.4 stage1_hand=left
            width1_mm=45 length1_mm=45.5 tip1_mm=44.4 tip2_mm=163.5 root1_mm=35.3 root2_mm=154.5
            z3=24 z4=80 stage2_centre_distance_mm=160 width4_mm=63 length4_mm=64.6 stage2_hand=right
            width3_mm=68 length3_mm=69.7 tip3_mm=79.8 tip4_mm=252.1 root3_mm=66.2 root4_mm=238.6"""
        ),
        "spur": example("stages=1 z1=25 z2=75 stage1_centre_distance_mm=125 width2_mm=40 length2_mm=40"),
        "three-stage": example(
            """stages=3 power_kw=2.2 speed_rpm=1450
            z1=21 z2=84 stage1_centre_distance_mm=80 width2_mm=25 length2_mm=25.4
            z3=24 z4=98 stage2_centre_distance_mm=125 width4_mm=40 length4_mm=41
            z5=20 z6=78 stage3_centre_distance_mm=200 width6_mm=63 length6_mm=64.3"""
        ),
    },
    variant=variant,
)
