import pickle
from decimal import Decimal

import pytest

import kvalitet
from tests.support import refusal, results


@pytest.mark.parametrize("size", [120, 120.0, Decimal(120), "120", " 120,0 "])
def test_a_number_may_be_given_as_one_or_as_text(size):
    assert results("general-tolerance", size_mm=size)["deviation_mm"] == 0.3


@pytest.mark.parametrize("size", ["", None, "nan", float("nan"), float("inf"), -1, "12 kN", [1], True, 10**400])
def test_a_bad_number_names_its_field(size):
    assert refusal("general-tolerance", size_mm=size).field == "size_mm"


@pytest.mark.parametrize("typed", ["c", "C", "с", "c — грубый", "C, Coarse"])
def test_an_option_by_name_or_label(typed):
    assert results("general-tolerance", size_mm=120, tolerance_class=typed)["deviation_mm"] == 0.8


def test_the_message_has_the_label_the_cause_and_the_range():
    error = refusal("roughness", size_mm=50, grade="2.5")
    assert error.text("en") == "Tolerance grade IT: 2.5 is out of range. Enter a whole number from 3 to 17."
    assert error.text("ru").startswith("Квалитет: ")
    assert str(error).startswith("grade: ") and isinstance(error, ValueError)
    assert pickle.loads(pickle.dumps(error)).text("ru") == error.text("ru")


def test_unknown_names_list_the_known_ones():
    with pytest.raises(kvalitet.InputError, match="The inputs are: designation"):
        kvalitet.solve("fit", {"size": "50"})
    with pytest.raises(kvalitet.InputError, match="limits, fit"):
        kvalitet.solve("fits", {})


def test_a_field_of_another_kind_is_ignored():
    assert results("form-tolerance", kind="flatness", size_mm=10, degree=1, expression="?")["tolerance_um"] == 0.25
