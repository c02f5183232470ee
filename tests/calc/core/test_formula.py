from decimal import Decimal, localcontext

import pytest
from hypothesis import given
from hypothesis import strategies as st

import kvalitet
from kvalitet.core.formula import Quantity, abbreviated, cbrt, cos, derive, greatest, sqrt, tan, total
from kvalitet.core.solution import Inequality
from kvalitet.core.sources import Source, Trust
from kvalitet.core.text import Phrase, plain
from kvalitet.render.text import equation_text

a, b, c = Quantity("a", 6), Quantity("b", -2), Quantity("c", 0.5)


@pytest.mark.parametrize(
    ("formula", "text"),
    [
        (a - (b + c), "a − (b + c) = 6 − (−2 + 0.5) = 7.5"),
        (a - b, "a − b = 6 − (−2) = 8"),
        ((a + b) * c, "(a + b)·c = (6 + (−2))·0.5 = 2"),
        (a / (b * c), "a/(b·c) = 6/(−2·0.5) = −6"),
        (b**2, "b² = (−2)² = 4"),
        (-(a + b), "−(a + b) = −(6 + (−2)) = −4"),
        (sqrt(a + b) + cbrt(8), "√(a + b) + ∛8 = √(6 + (−2)) + ∛8 = 4"),
        (abs(b), "|b| = |−2| = 2"),
        (2 * abbreviated("Σa", total([a, a, c])), "2·Σa = 2·(6 + 6 + 0.5) = 25"),
        (cos(Quantity("α", 60, "deg")), "cos\u00a0α = cos\u00a060° = 0.5"),
    ],
)
def test_one_expression_gives_symbols_numbers_and_value(formula, text):
    assert equation_text(derive("y", formula), "en") == f"y = {text}"


def test_russian_has_its_own_function_names_and_comma():
    assert equation_text(derive("y", c * tan(45)), "ru") == "y = c·tg\u00a045 = 0,5·tg\u00a045 = 0,5"


expressions = st.recursive(
    st.integers(-9, 9).map(lambda n: Quantity("x", n)),
    lambda inner: st.builds(
        lambda x, y, op: [x + y, x - y, x * y, -x, x / (y * y + 1)][op], inner, inner, st.integers(0, 4)
    ),
    max_leaves=8,
)


@given(expressions)
def test_the_printed_numbers_evaluate_to_the_result(formula):
    numbers = equation_text(derive("y", formula + 1), "en").split(" = ")[-2]
    assert eval(numbers.replace("−", "-").replace("·", "*")) == pytest.approx(float(formula.value) + 1)


def test_display_rounding_leaves_the_value_and_a_step_rounds_it():
    assert derive("y", a / 7, digits=1).value != Decimal("0.9") == derive("y", a / 7, step=0.1).value


def test_doubt_follows_a_value_through_formulas_and_units():
    recalled = Quantity("k", 5, "um", source=Source("a handbook", trust=Trust.UNCONFIRMED))
    assert plain(derive("y", a + recalled.in_mm(), "mm"), "en") == "6.005\u00a0mm (unconfirmed)"
    assert not derive("y", a + b).doubtful


@pytest.mark.parametrize(
    ("count", "word"), [(1, "знак"), (3, "знака"), (5, "знаков"), (11, "знаков"), (21, "знак"), (112, "знаков")]
)
def test_russian_plurals(count, word):
    assert plain(Phrase({"ru": "{n:знак|знака|знаков}"}, n=count), "ru") == word


def test_a_callers_decimal_context_does_not_change_a_solution():
    with localcontext(prec=3):
        assert kvalitet.solve("limits", {"designation": "3150 H7"}).results["max_mm"] == Decimal("3150.21")


MM, UM = Quantity("D", 50, "mm"), Quantity("ES", 25, "um")


@pytest.mark.parametrize(
    "unlike",
    [
        lambda: MM + UM,
        lambda: UM - MM,
        lambda: (MM + 1) - abs(-UM),
        lambda: total([MM, MM, UM]),
        lambda: derive("x", MM + MM, "um"),
        lambda: greatest(MM, UM),
        lambda: MM + Quantity("F", 1, "n"),
        lambda: Quantity("F", 1, "n") > MM,
    ],
)
def test_unlike_units_are_refused(unlike):
    with pytest.raises(TypeError):
        unlike()


def test_quantities_compare_by_value_in_a_common_unit():
    assert Quantity("d", 50.0, "mm") == MM == Quantity("l", 50_000, "um")
    assert MM == 50 != UM
    assert Quantity("F", 50, "n") != MM != "50"
    assert UM < MM < Quantity("l", 50_001, "um") and MM >= 50 and not MM > 50
    assert Inequality(UM, "≤", Quantity("b", 1, "mm")).holds
    assert max(UM, MM) is MM
    fit = kvalitet.fit(50, "H7/p6")
    assert fit.max_interference == kvalitet.fit(50, "H7/p6").max_interference == 42
