"""A drawing's note as a general class."""

import pytest

from tests.support import expect, refusal

FLAT = {"kind": "flatness", "size_mm": 200}


@pytest.mark.parametrize(
    ("note", "tolerance"),
    [
        ("ISO 2768-mK", 0.4),
        ("ГОСТ 30893.2-mК", 0.4),
        ("DIN ISO 2768 - fH-E", 0.2),
        ("ISO 2768-2-L", 0.8),
        ("mK", 0.4),
        ("h", 0.2),
    ],
)
def test_the_geometric_class_of_a_note(note, tolerance):
    expect("general-geometric", FLAT | {"tolerance_class": note}, tolerance_mm=tolerance)


def test_a_note_with_only_the_other_class_is_refused():
    assert "only a class for sizes" in refusal("general-geometric", **FLAT, tolerance_class="ISO 2768-m").text("en")
    assert "one for sizes" in refusal("general-tolerance", size_mm=20, tolerance_class="ГОСТ 30893.2-K").text("en")
