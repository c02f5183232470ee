"""Chains as drawings and stack-up sheets write them. Each expected limit is the sum done by hand."""

from decimal import Decimal
from random import Random

import pytest

import kvalitet
from kvalitet.chains import parse_closing, parse_links
from kvalitet.chains.fields import LinksField
from kvalitet.core.text import plain
from tests.support import refusal, results, solved_or_refused

# A housing 50 +0.2/−0.1 less a shaft 49 +0.05/−0.1 leaves 0.85 to 1.3.
LIMITS = (0.85, 1.3)


def limits(links):
    found = results("chain", links=links.replace("|", "\t"))
    return found["min_mm"], found["max_mm"]


def said(links, kind):
    solution = kvalitet.solve("chain", {"links": links.replace("|", "\t")})
    return " ".join(plain(text, "en") for text in getattr(solution, kind))


@pytest.mark.parametrize(
    "links",
    [
        "Part|Dir|Nominal|+tol|-tol\nHousing|1|50|0.2|0.1\nShaft|-1|49|0.05|0.1",
        "Tol -|Tol +|NOMINAL|sign|name\n0.1|0.2|50|+|Housing\n0.1|0.05|49|-|Shaft",
        "Part|Dir|Nominal|Plus|Minus\nHousing|+|50|0.2|-0.1\nShaft|-|49|0.05|-0.1",
        "name|nominal|tol_pos|tol_neg\nHousing|50|0.2|0.1\nShaft|-49|0.05|0.1",
        "Part|Nominal|+|-\nHousing|50|0.2|0.1\nShaft|-49|0.05|0.1",
        "Звено;Знак;Номинал, мм;Допуск +;Допуск −\nКорпус;+;50;0,2;0,1\nВал;−;49;0,05;0,1",
        "Звено;ξ;Номинал;ES, мкм;EI, мкм;Допуск, мкм\nКорпус;+1;50;+200;-100;300\nВал;-1;49;+50;-100;150",
        "Звено|Тип|Размер|Отклонения, мкм|\n|||верхнее|нижнее\nА1|ув|50|200|-100\nА2|ум|49|50|-100",
        "Part|Dir|Nominal|Upper|Lower\n||mm|µm|µm\nHousing|+|50|200|-100\nShaft|-|49|50|-100",
        "Part|Dir|Nominal|Upper|Lower\nHousing|+|50|50.2|49.9\nShaft|-|49|49.05|48.9",
        "Part|Dir|Nominal|LSL|USL|Cpk\nHousing|+|50|49.9|50.2|1.33\nShaft|-|49|48.9|49.05|1.67",
        "Part|Min|Max\nHousing|49.9|50.2\nShaft|-49.05|-48.9",
        "Part|Dir|Upper|Lower\nHousing|+|50.2|49.9\nShaft|-|49.05|48.9",
        "Gearbox stack\n\nPart|Nominal|+Tol|-Tol\nHousing|50|0.2|0.1\nShaft|-49|0.05|0.1\nTotal|1|0.3|0.15",
        'Part|Dir|Nominal|"Upper\ndeviation"|"Lower\ndeviation"\nHousing|+|50|0.2|-0.1\nShaft|-|49|0.05|-0.1',
        "Teil|Richtung|Nennmaß|Oben|Unten\nGehäuse|+|50|0,2|-0,1\nWelle|-|49|0,05|-0,1",
        "Name Dir Nominal Plus Minus\nHousing + 50 0.2 0.1\nShaft - 49 0.05 0.1",
        "Part|Dir|Nominal (cm)|Upper (mm)|Lower (mm)\nHousing|+|5|0.2|-0.1\nShaft|-|4.9|0.05|-0.1",
        "Housing|50|+0.2|-0.1\nShaft|-49|+0.05|-0.1",
        "50|+0.2/-0.1\n-49|+0.05/-0.1",
        "+50 +0.2 -0.1\n-49 +0.05 -0.1",
        "Front housing 50 +0.2/-0.1\nShaft 2 -49 +0.05/-0.1",
        "A1 ув 50+0,2−0,1\nA2 ум 49 + 0,05 − 0,1",
        "A1 + ⌀50 +200/-100 мкм\nA2 - ф49 мм (+0,05/-0,1)",
        "A1 + 50.2/49.9\nA2 - 48.9..49.05",
        "A1 + 50 49.9 50.2\nA2 - 49 49.05/48.9",
    ],
)
def test_one_chain_however_it_is_written(links):
    assert limits(links) == LIMITS
    assert not said(links, "warnings")


def test_a_markdown_table():
    table = "| Part | Dir | Nominal | ±Tol |\n|---|---|---|---|\n| A | + | 50 | 0.2 |\n| B | - | 49 | 0.1 |"
    assert results("chain", links=table)["tolerance_mm"] == 0.6


@pytest.mark.parametrize(
    ("links", "expected"),
    [
        ("Part|Dir|Nominal (in)|± Tol\nA|+|2|0.005\nB|-|1|0.005", (25.146, 25.654)),
        ('A + 2" ±0.005\nB - 1 ±0.005 in', (25.146, 25.654)),
        ("Part|Nominal|Tol. +/-|Sens.\nBore|30|0.6|0.5\nPin|28|0.8|-0.5", (0.3, 1.7)),
        ("A|5|±0.1\nB|-1|0|-0.06", (3.9, 4.16)),
        ("A + 30+0,2\nB - 21-0,14", (9, 9.34)),
        ("A + 100 H12\nB - 40 ±IT12/2", (59.875, 60.475)),  # IT12 is 350 and 250 µm
        ("A + 50 m6\nB - 49 h7(-0,025)", (1.009, 1.05)),  # m6 is +25/+9 µm
        ("A + 50 +0.6 ξ=0.5", (25, 25.3)),
        ("A + 1 200 ±0.5\nB - 1,100.5 ±0.5", (98.5, 100.5)),
        ("Bearing 205 + 15 0/-0.12", (14.88, 15)),
        ("A + 10 +5/-1\nB - 4 ±4\nC + 50 ±10.0", (41, 75)),
    ],
)
def test_other_forms(links, expected):
    assert limits(links) == expected


@pytest.mark.parametrize(
    ("links", "cause", "offered"),
    [
        ("A + 50 +25/0", "micrometres", ["50 +0.025/0", "50 +25.0/0"]),
        ("A + 50 0.1 0.1", "has no sign", ["50 +0.1/-0.1", "50 +0.1/+0.1"]),
        ("A|+|25|0|0.12", "has no sign", ["25 0/-0.12", "25 +0.12/0"]),
        ("A + 1,200 ±0.5", "1200 or 1.2", ["1200 ±0.5", "1.2 ±0.5"]),
        ("A + 50 H7(+0,021)", "H7", ["50 H7"]),
        ("A1,+,50,H7\nA2,-,49.5,h7", "commas do not part columns", ["A1;+;50;H7"]),
        ("A + 50 А3", "OST", ["50 H8"]),
        ("Part|Dir|Nominal|Tol\nA|+|50|0.1", "half of the tolerance", ["50 +0.1/0", "50 0/-0.1", "50 +0.1/-0.1"]),
        ("Part|Dir|Nominal|Tol 1|Tol 2\nA|+|50|0.2|0.1", "+0.2/-0.1 or +0.2/+0.1", []),
        ("Part|Max|Min\nA|0.2|-0.1", "opposite signs", []),
        ("Part|Dir|Nominal|Max|Min\nA|+|50|0.2|0.1", "far from the nominal", []),
        ("Part|Dir|Nominal|±Tol\nA|-|-50|0.1", "cannot be negative", []),
        ("Part|Dir|Nominal|±Tol|Ratio\nA|+|50|0.1|-1", "contradicts", []),
        ("A 50 ±0.1\nB 49 ±0.1", "no sign", []),
    ],
)
def test_a_refusal_names_its_cause_and_offers_what_then_solves(links, cause, offered):
    error = refusal("chain", links=links.replace("|", "\t"))
    assert cause in str(error)
    assert [each.text for each in error.suggestions][: len(offered)] == offered
    for suggestion in error.suggestions:
        assert kvalitet.solve("chain", suggestion.inputs).results


@pytest.mark.parametrize(
    ("links", "kind", "words"),
    [
        ("Part|Dir|Nominal|Tol|Cp|Note\nA|+|50|±0.1|1.33|milled", "notices", "not needed: “Cp”, “Note”"),
        ("Part|Dir|Nominal|Tol|Maker\nA|+|50|±0.1|SKF", "warnings", "unknown columns were skipped: “Maker”"),
        ("Part|Dir|Nominal|Upper|Lower\nA|+|50|0.1|0.1", "warnings", "no tolerance"),
        ("Part|Dir|Nominal|Upper\nA|+|50|0.1", "warnings", "“Upper” has no partner"),
        ("Part|Dir|Nominal|±\nA||50|0.1", "warnings", "taken as increasing"),
        ("Part|Dir|Nominal|±Tol\nA|+|50|0.1\nGap||50|0.1", "warnings", "skipped as the closing link"),
        ("Part|Nominal|±Tol\nA|50|0.1\nGap|-49|0.1", "warnings", "counted as a component"),
        ("A + 50 0.2 0.1", "warnings", "enter +0.2/-0.1"),
        ("A + 100 +9/0", "warnings", "coarser than IT18"),
        ("Axle 104 + 0.2 -0.1", "warnings", "“Axle 104” was taken for the link's name"),
        ("A + 50 +25/0 µm", "notices", "was read as 50 +0.025/0 mm"),
    ],
)
def test_the_solution_says_how_it_read(links, kind, words):
    assert words in said(links, kind)


@pytest.mark.parametrize("text", ["≥ 0.1", ">=0,1", "min 0.1", "0.1 min", "не менее 0,1 мм", "0.1..", "A0 ≥ 100 µm"])
def test_a_lower_limit_alone(text):
    # The gap is 0.4 ±0.3, so σ = 0.1 and the limit is 3σ below the mean.
    found = results("chain", links="A + 10.4 ±0.3\nB - 10 0/0", closing=text)
    assert (found["passes"], found["reject_pct"]) == (True, 0)
    assert parse_closing(text).max_mm.is_infinite()


def test_an_upper_limit_alone_counts_one_tail():
    inputs = {"links": "A + 10.4 ±0.3\nB - 10 0/0", "closing": "≤ 0.6"}
    assert solved_or_refused("chain", inputs)
    found = results("chain", **inputs)
    assert (found["passes"], found["reject_pct"]) == (False, pytest.approx(2.275, abs=1e-3))  # beyond 2σ
    assert "both limits" in str(refusal("chain-design", links="A + 10\nB - 9.5", closing="≥ 0.1"))


@pytest.mark.parametrize(
    "text", ["от 0,4 до 0,5", "0.4 to 0.5", "0.5/0.4", "0,5−0,1", "A0 = 0.45 ±50 µm", "400..500 µm"]
)
def test_two_limits(text):
    assert parse_closing(text)[:2] == (Decimal("0.4"), Decimal("0.5"))


def test_a_dash_between_two_limits_is_not_taken_for_a_deviation():
    error = refusal("chain", links="A + 1 ±0.1", closing="0.4-0.5")
    assert [each.text for each in error.suggestions] == ["0.4..0.5", "0.4 0/-0.5"]


def test_columns_in_any_order_and_the_table_that_shows_them():
    random = Random(1)
    for _ in range(60):
        chain = parse_links(kvalitet.calculator("chain").variant(random)["links"])
        forms = [
            {"Upper": lambda k: k.given.upper_mm, "Lower": lambda k: k.given.lower_mm},
            {"ES, мкм": lambda k: k.given.upper_mm * 1000, "EI, мкм": lambda k: k.given.lower_mm * 1000},
            {"+Tol": lambda k: k.given.upper_mm, "-Tol": lambda k: abs(k.given.lower_mm)},
            {"Max": lambda k: k.max_mm, "Min": lambda k: k.min_mm},
        ]
        common = {"Name": lambda k: k.name, "Dir": lambda k: "-+"[k.increasing], "Nom.": lambda k: k.nominal_mm}
        columns = list((common | random.choice(forms) | {"Cp": lambda k: 1.33}).items())
        random.shuffle(columns)
        rows = [[title for title, _ in columns], *([str(cell(link)) for _, cell in columns] for link in chain)]
        sheet = "\n".join(map(random.choice("\t;").join, rows))
        shown = "\n".join(row.line for row in LinksField().named("links").table(sheet))
        for text in (sheet, shown):
            assert [(*k[:3], k.max_mm, k.min_mm, k.ratio) for k in parse_links(text)] == [
                (*k[:3], k.max_mm, k.min_mm, 1) for k in chain
            ], text
