import pytest

import kvalitet
from tests.support import overlapping_labels, refusal, results, spread, working

NAMES = ("length_mm", "engagement_mm", "thread_depth_mm", "drill_depth_mm")


def sizes(fastener, designation, thickness_mm, **more):
    found = results("screw-joint", fastener=fastener, designation=designation, thickness_mm=thickness_mm, **more)
    return tuple(found[name] for name in NAMES)


@pytest.mark.parametrize(
    ("designation", "thickness", "material", "expected"),
    [
        ("M10", 10, "cast-iron", (25, 15, 18, 25.5)),  # the course text: 10 + 13.5 → 25; 15 + 3; 18 + 7.5
        ("M10", 12, "steel", (20, 8, 11, 18.5)),  # 12 + 8 is a standard length itself
        ("M12", 15, "bronze", (30, 15, 18.5, 27.25)),  # 15 + 14.4 → 30; P = 1.75
        ("M8x1", 8, "silumin", (20, 12, 14, 19)),  # 8 + 11.2 → 20; P = 1
    ],
)
def test_screws(designation, thickness, material, expected):
    assert sizes("screw", designation, thickness, material=material) == expected


@pytest.mark.parametrize(("material", "end"), [("steel", 16), ("bronze", 16), ("cast-iron", 20), ("silumin", 32)])
def test_studs(material, end):
    # 25 + 3 + 0.8 · 16 + 2 · 2 = 44.8 → 45, whatever the body
    assert sizes("stud", "M16", 25, washer_mm=3, material=material) == (45, end, end + 4, end + 14)


def test_bolts():
    # 30 + 2.5 + 9.6 + 3.5 = 45.6 → 50, which leaves 7.9 past the nut; l0 = 2 · 12 + 6
    assert sizes("bolt", "M12", 30, washer_mm=2.5, material="steel") == (50, 9.6, None, None)
    found = results("screw-joint", **kvalitet.calculator("screw-joint").examples["bolt"])
    assert (found["protrusion_mm"], found["thread_length_mm"]) == (7.9, 30)
    # 30 + 1.5 · 12 + 3 · 1.75 = 53.25 → 55
    assert sizes("bolt", "M12", 30, nut="extra-high", protrusion_pitches=3)[:2] == (55, 18)


def test_a_washer_lengthens_a_screw():
    assert sizes("screw", "M10", 10, material="cast-iron", washer_mm=2)[:2] == (30, 18)  # 12 + 13.5 → 30


def test_second_choice_lengths():
    # 13 + 8 = 21: 22 is standard, 25 is preferred
    assert sizes("screw", "M10", 13, lengths="all")[0] == 22
    assert sizes("screw", "M10", 13, lengths="preferred")[0] == 25
    assert "22 mm" in working("screw-joint", designation="M10", thickness_mm=13, lengths="preferred")


def test_a_thread_too_short_to_tighten_is_warned_of():
    # M3: 100 + 2.4 + 1 → 110; the plain shank is 110 − 12 = 98, and 98 < 100. At 97 the length is 110 too.
    inputs = {"fastener": "bolt", "designation": "M3", "lengths": "preferred"}
    assert not kvalitet.solve("screw-joint", inputs | {"thickness_mm": 100}).warnings
    assert "longer than 13 mm" in working("screw-joint", **inputs, thickness_mm=97)


def test_beyond_the_series_is_refused():
    assert "ends at 500 mm" in refusal("screw-joint", designation="M20", thickness_mm=495).text("en")


def test_every_variant_engages_fully_and_has_room_below():
    for solution in spread("screw-joint", 100):
        found = solution.results
        assert found["length_mm"] >= found["needed_length_mm"]
        assert (
            not found["drill_depth_mm"] or found["engagement_mm"] < found["thread_depth_mm"] < found["drill_depth_mm"]
        )


@pytest.mark.parametrize("fastener", ["screw", "bolt", "stud"])
@pytest.mark.parametrize(
    ("designation", "thickness", "washer"), [("M2", 300, 0.3), ("M100x6", 0.5, 12), ("M12x1.25", 3, 0)]
)
def test_extreme_proportions_keep_their_labels_apart(fastener, designation, thickness, washer):
    inputs = {"fastener": fastener, "designation": designation, "thickness_mm": thickness, "washer_mm": washer}
    (figure,) = kvalitet.solve("screw-joint", inputs).figures
    assert not overlapping_labels(figure)


@pytest.mark.parametrize(
    ("inputs", "name"),
    [
        ({"designation": "M10", "material": "cast-iron"}, "Screw M10-6g×25.58 GOST 1491-80"),
        (
            {"designation": "M12x1.25-8g-LH", "fastener": "bolt", "property_class": "10.9"},
            "Bolt M12×1.25-LH-8g×25.109 GOST 7798-70",
        ),
        ({"designation": "M16x2", "fastener": "stud", "material": "silumin"}, "Stud M16-6g×30.58 GOST 22038-76"),
        ({"designation": "M24"}, "Screw M24-6g×30.58"),
    ],
)
def test_the_fastener_is_named_in_full_and_the_name_reads_back(inputs, name):
    found = results("screw-joint", thickness_mm=10, **inputs)
    assert found["fastener_name"] == name
    assert results("screw-joint", thickness_mm=10, **{**inputs, "designation": name}) == found
