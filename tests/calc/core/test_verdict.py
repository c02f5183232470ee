"""The verdict follows from the conditions."""

import pytest

from kvalitet.core.formula import Quantity
from kvalitet.core.text import plain
from kvalitet.core.verdict import GENERAL
from kvalitet.core.working import Unwritten, Working

STEPS = {
    "holds": lambda w: w.check("a", Quantity("x", 1), "≤", Quantity("y", 2)),
    "fails": lambda w: w.check("b", Quantity("x", 3), "≤", Quantity("y", 2), "too great", advice="Make it less."),
    "fault": lambda w: w.fail("it jams"),
    "lacks": lambda w: w.unchecked("the speed"),
    "needs": lambda w: w.unchecked("the load", decisive=True),
    "trial": lambda w: w.compare("c", Quantity("x", 3), "≤", Quantity("y", 2)),
    "judge": lambda w: w.judge(GENERAL),
    "answer": lambda w: w.conclude("It is 5."),
}


def finished(names, kind=Working):
    w = kind()
    w.step("step")
    for name in names.split():
        STEPS[name](w)
    w.finish()
    return w


def said(names):
    return [(each.passes, plain(each.text, "en").replace("\u00a0", " ")) for each in finished(names).conclusions]


@pytest.mark.parametrize("kind", [Working, Unwritten])
@pytest.mark.parametrize(
    ("names", "passes"),
    [
        *(("", None), ("trial", None), ("lacks", None), ("holds needs", None), ("holds judge needs", None)),
        *(("holds", True), ("holds lacks", True), ("holds trial", True)),
        *(("fails", False), ("holds fault", False), ("needs fails", False), ("holds judge fails", False)),
    ],
)
def test_passes(kind, names, passes):
    result = finished(names, kind).results.get("passes")
    assert (result and result.value) is passes


def test_a_failure_comes_first_and_names_every_fault():
    assert said("answer holds fails fault") == [
        (False, "The conditions are not met: too great (x = 3 > y = 2); it jams."),
        (None, "It is 5."),
    ]


def test_a_part_that_holds_is_not_green_beside_one_that_fails():
    assert [passes for passes, _ in said("holds judge fault")] == [False, None]


def test_what_was_not_checked_is_named():
    assert said("holds lacks") == [(True, "The conditions are met: x = 1 ≤ y = 2."), (None, "Not checked: the speed.")]
    assert said("holds needs") == [
        (None, "The conditions checked hold, but there is no verdict. Not checked: the load.")
    ]


def test_advice_is_given_only_on_a_failure():
    assert [block.text for block in finished("fails").steps[0].blocks[1:]] == ["Make it less."]
