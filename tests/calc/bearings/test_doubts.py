"""A name that may mean another bearing is refused, and each reading that is offered can be worked."""

import pytest

from tests.support import expect, refusal, results, working

LOADS = {
    "bearing": {},
    "bearing-fit": {"radial_load_kn": 2},
    "bearing-life": {"radial_load_n": 2000},
    "bearing-preload": {"preload_n": 250},
}


def offered(calculator, **inputs):
    """The results of each suggestion, by its text."""
    inputs = LOADS[calculator] | inputs
    return {
        each.text: results(calculator, **inputs | each.inputs) for each in refusal(calculator, **inputs).suggestions
    }


@pytest.mark.parametrize(
    "inputs",
    [{"designation": "308", "bore_mm": 25, "outer_mm": 52, "width_mm": 15}, {"designation": "308 25x52x15"}],
)
def test_sizes_that_contradict_the_number(inputs):
    sizes = [(each["bore_mm"], each["outer_mm"], each["width_mm"]) for each in offered("bearing", **inputs).values()]
    assert (sizes[0], set(sizes[1:])) == ((40, 90, 23), {(25, 52, 15)})
    assert refusal("bearing-fit", **LOADS["bearing-fit"], **inputs).suggestions[0].text == "308"


@pytest.mark.parametrize(
    "inputs", [{"bore_mm": 41}, {"outer_mm": 80}, {"width_mm": 33}, {"designation": "32710", "bore_mm": 40}]
)
def test_one_size_is_enough_to_contradict(inputs):
    assert refusal("bearing", **{"designation": "308"} | inputs).field in inputs


@pytest.mark.parametrize(
    "inputs",
    [
        {"designation": "308", "bore_mm": 40, "outer_mm": 89.9, "chamfer_mm": 2},
        {"designation": "7210A 50x90x22"},
        {"designation": "7210A", "width_mm": 20},
        {"designation": "32710 50x90x20"},
    ],
)
def test_sizes_that_agree_are_taken(inputs):
    expect("bearing", inputs, rel=2e-3, outer_mm=90)


def test_a_name_in_brackets_and_a_shaft_must_agree_too():
    assert [each["bore_mm"] for each in offered("bearing", designation="308 (6205)").values()] == [40, 25]
    assert list(offered("bearing-life", designation="308", bore_mm=25, speed_rpm=500, required_life_h=900)) == [
        "308",
        "d = 25",
    ]


@pytest.mark.parametrize("calculator", ["bearing-fit", "bearing-life"])
def test_sizes_alone_list_the_matches(calculator):
    assert {"6205", "NU205"} & {
        each.text for each in refusal(calculator, **LOADS[calculator], designation="25×52×15").suggestions
    }
    assert "nearest" in refusal(calculator, **LOADS[calculator], designation="26×57×11").text("en")


@pytest.mark.parametrize("calculator", LOADS)
@pytest.mark.parametrize("suffix", ["TBT", "HC5", "/VA201", "SS"])
def test_an_unread_suffix_is_refused(calculator, suffix):
    basic = results(calculator, **LOADS[calculator], designation="7206C")
    assert offered(calculator, designation=f"7206C {suffix}") == {"7206C": basic}


@pytest.mark.parametrize("calculator", LOADS)
@pytest.mark.parametrize("text", ["0x0x0", "7206 25x0x15", "32710 50x40x20"])
def test_sizes_that_no_bearing_has(calculator, text):
    assert refusal(calculator, **LOADS[calculator], designation=text).field


def test_a_typed_rating_settles_an_unread_suffix():
    inputs = {"designation": "6205 ETN9", "radial_load_n": 1780, "safety_factor": 1}
    assert list(offered("bearing-life", **inputs)) == ["6205"]
    expect("bearing-life", inputs | {"c_n": 17800}, life_mrev=1000)


@pytest.mark.parametrize(
    "suffix",
    [
        "SKF",
        "2RS ХАРП",
        "2RSL",
        "2HRS",
        "DD",
        "LLH",
        "RZ",
        "2Z/C3GJN",
        "ZZ CM NS7",
        "LLU/5K",
        "TVH",
        "Y",
        "ABEC-3",
        "2RS Z2V2",
    ],
)
def test_seals_cages_greases_and_makers_change_no_rating(suffix):
    assert results("bearing", designation=f"6205 {suffix}")["c_n"] == 14000
    assert "not understood" not in working("bearing", designation=f"6205 {suffix}")


@pytest.mark.parametrize(
    ("name", "plain"), [("22212 EK", "22212 E"), ("111208", "1208"), ("3182120", "3282120"), ("1208 K", "1208")]
)
def test_a_tapered_bore_gets_no_shaft_class(name, plain):
    assert list(offered("bearing-fit", designation=name)) == [plain]


def test_a_gost_bearing_of_modified_design_has_a_plain_bore():
    assert results("bearing-fit", designation="1208 К", radial_load_kn=2)["inner_ring_max_mm"] == 40


@pytest.mark.parametrize(
    ("name", "readings"),
    [
        ("30-308", ["60-308", "308", "70-308", "80-308", "90-308"]),
        ("6308 ZZ CM", ["6308-ZZ/CN", "6308-ZZ/C3"]),
        ("180308 C3", ["70-180308", "180308"]),
    ],
)
def test_a_clearance_is_not_taken_for_the_normal_one(name, readings):
    assert list(offered("bearing-fit", designation=name)) == readings


def test_a_tandem_set_is_one_side_of_the_support():
    found = offered("bearing-preload", designation="7206C DT")
    assert found["2 + 1"] == results("bearing-preload", designation="7206C", preload_n=250, count_a=2)
    assert list(found) == ["2 + 1", "2 + 2", "7206C"]
    assert "tandem" in refusal("bearing-preload", designation="436206", preload_n=250).text("en")


def test_an_opposed_set_has_like_sides():
    pair = results("bearing-preload", designation="7206C", preload_n=250)
    assert results("bearing-preload", designation="7206C DB", preload_n=250) == pair
    assert offered("bearing-preload", designation="7206C DF", count_b=2)["1 + 1"] == pair


@pytest.mark.parametrize(("code", "arrangement", "other"), [("DT", "tandem", "pair"), ("DB", "pair", "single")])
def test_a_set_has_the_life_of_its_arrangement(code, arrangement, other):
    meant = results("bearing-life", designation="7206C", radial_load_n=2000, arrangement=arrangement)
    assert offered("bearing-life", designation=f"7206C {code}", arrangement=other)["2 × 7206C"] == meant
