from kvalitet.core.sources import Source, Trust
from kvalitet.render.citations import by_standard

TABLE = Source("GOST 1", "table 1", Trust.CROSS_CHECKED, "a")


def test_standards_keep_the_order_of_first_mention():
    other, second = Source("ISO 2"), Source("GOST 1", "table 2")
    assert list(by_standard([TABLE, other, second], "en").items()) == [("GOST 1", [TABLE, second]), ("ISO 2", [other])]


def test_a_reference_that_another_goes_beyond_is_left_out():
    longer = Source("Notes", "work 2, table 1")
    sources = [Source("GOST 1"), Source("Notes, work 2"), longer, TABLE, TABLE._replace(cell="1.x"), Source("GOST 12")]
    assert by_standard(sources, "en") == {"Notes": [longer], "GOST 1": [TABLE], "GOST 12": [Source("GOST 12")]}


def test_a_trust_level_is_never_dropped():
    recalled = Source("GOST 1", trust=Trust.UNCONFIRMED)
    assert by_standard([TABLE, recalled], "en") == {"GOST 1": [recalled, TABLE]}
