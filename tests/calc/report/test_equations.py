import pytest

from kvalitet.core.formula import Quantity, cbrt, derive, greatest, sqrt, total
from kvalitet.report.layout.equations import equation_lines, width
from kvalitet.report.layout.page import TEXT_WIDTH
from tests.calc.report.reading import report_of, styled, text_of

A, B = Quantity("a_1", 3), Quantity("b", -4)
TERMS = [Quantity(f"T_{number}", 1000 + number) for number in range(12)]
SQUARES = total(term**2 for term in TERMS)
LONG = {
    "root": sqrt(SQUARES),
    "fraction": 2 * (SQUARES / (A * 5)),
    "denominator": A / SQUARES,
    "nested": cbrt(abs(SQUARES / SQUARES)) ** 2,
    "function": greatest(*TERMS * 3),
}


def test_a_formula_is_built_of_office_math_objects():
    report = report_of(lambda w: w.show(derive("c", sqrt(A**2 + B**2) / 2, "mm")), "ru")
    (formula,) = report.element.xpath("//m:oMathPara/m:oMath")
    assert text_of(formula) == "c=a12+b22=32+(−4)22=2,5 мм"
    assert len(report.element.xpath("//m:f[m:num/m:rad][m:den//m:t='2']")) == 2
    assert report.element.xpath("//m:sSubSup[m:e//m:t='a'][m:sub//m:t='1'][m:sup//m:t='2']")
    assert text_of(report.element.xpath("//m:sSup/m:e")[-1]) == "(−4)"


def test_brackets_stretch_round_a_fraction():
    report = report_of(lambda w: w.show(derive("c", (A / B) ** 2)))
    assert len(report.element.xpath("//m:sSup/m:e/m:d[m:dPr/m:begChr/@m:val='(']/m:e/m:f")) == 2


@pytest.mark.parametrize("shape", LONG)
def test_a_long_formula_is_broken_to_fit_the_page(shape):
    lines = equation_lines(derive("x", LONG[shape]), "en")
    assert len(lines) > 1
    assert all(sum(map(width, line)) <= TEXT_WIDTH for line in lines)


def test_a_broken_line_repeats_its_sign_and_a_broken_root_becomes_a_power():
    lines = styled(report_of(lambda w: w.show(derive("x", LONG["root"], digits=0))), "Formula")
    assert [line[-1] for line in lines[:-1]] == [line[0] for line in lines[1:]]
    whole = lines[0] + "".join(line[1:] for line in lines[1:])
    # The mean term is 1005.5, and 1005.5·√12 = 3483.2.
    assert whole.replace(" ", "").endswith("=(" + "+".join(f"{1000 + n}2" for n in range(12)) + ")1/2=3483")


def test_a_broken_fraction_brackets_its_denominator():
    report = report_of(lambda w: w.show(derive("x", SQUARES / (A * 5))))
    assert "/(3⋅5)" in "".join(styled(report, "Formula"))
