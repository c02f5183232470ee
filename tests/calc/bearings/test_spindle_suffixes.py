"""Makers' marks of precision and preload leave a spindle bearing what it is."""

import pytest

from tests.support import results


@pytest.mark.parametrize(
    ("written", "plain"),
    [("7010 CD/P4A", "7010C"), ("7010 ACD/P4A", "7010AC"), ("7010-C-T-P4S-UL", "7010C"), ("7206 CD/P4ADBA", "7206C")],
)
def test_a_makers_class_changes_no_stiffness(written, plain):
    found, expected = (results("bearing-preload", designation=name, preload_n=200) for name in (written, plain))
    assert {**found, "designation": ""} == {**expected, "designation": ""}
