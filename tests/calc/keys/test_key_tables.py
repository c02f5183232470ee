import pytest

from kvalitet.keys.key_strength.model.criteria import STRESSES
from kvalitet.keys.sections import LENGTHS, TABLES, Section


def sections(kind):
    return [Section(kind, row) for row in TABLES[kind].rows]


@pytest.mark.parametrize("kind", TABLES)
def test_keys_grow_with_the_shaft_and_fit_in_it(kind):
    widths = [section.b.value for section in sections(kind)]
    assert widths == sorted(widths)
    for section in sections(kind):
        assert 0 < section.t1.value < section.h.value
        section.check_room(section.row.number("over_mm"), count=4)


@pytest.mark.parametrize("kind", ["parallel", "woodruff"])
def test_a_key_is_clear_of_the_hub_at_its_top(kind):
    assert all(0 < section.t1.value + section.t2.value - section.h.value <= 0.5 for section in sections(kind))


def test_a_taper_key_fills_both_keyways():
    assert all(section.t1.value + section.t2.value == section.h.value for section in sections("taper"))


def test_length_ranges_end_on_standard_lengths_that_leave_a_working_part():
    series = [row.number("length_mm") for row in LENGTHS.rows]
    assert series == sorted(set(series))
    for section in sections("parallel"):
        assert set(section.length_range) <= set(series)
        assert section.lengths[0].value > section.b.value


def test_a_woodruff_key_is_less_than_half_a_disc():
    assert all(2 * section.h.value < section.disc.value for section in sections("woodruff"))


def test_shocks_lower_the_allowable_stress():
    assert all(row["steady_mpa"] > row["light_shocks_mpa"] > row["shocks_mpa"] for row in STRESSES.rows)
