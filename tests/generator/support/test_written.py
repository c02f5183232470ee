from kvalitet_site.support.written import with_mathml


def test_a_decimal_comma_goes_into_numbers_and_not_into_widths():
    html = with_mathml(r"$1{,}5\,x$")
    assert "<mn>1,5</mn>" in html and 'width="0.167em"' in html


def test_a_function_stands_apart_from_its_factor_and_its_argument():
    assert with_mathml(r"$2\cos\beta$").count("<mspace") == 2
    assert "<mspace" not in with_mathml(r"$\cos(x)$")


def test_punctuation_stays_with_an_inline_formula():
    assert with_mathml("where $x$, then").endswith("</math></span>,</span> then")
