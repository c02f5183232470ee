import math

from tests.calc.known import KnownAnswers

answers = KnownAnswers("gauge-blocks")


@answers.case(size_mm=37.385, set="iso-87")
def test_a_stack_from_the_set_of_87():
    """The example of the Gauge Block Stack Builder. ISO 3650, grade 1: 0.2 µm up to 10 mm, and 0.4 µm at 30."""
    errors = {"worst_error_um": 3 * 0.2 + 0.4, "probable_error_um": math.sqrt(3 * 0.2**2 + 0.4**2)}
    return errors | {"blocks": "1.005 1.38 5 30", "block_count": 4}


@answers.case(size_mm=92.357, set="iso-112", protector_mm=2.5, accuracy_class=2)
def test_protectors_come_off_the_size_and_add_to_the_error():
    """A textbook exercise on the set M112. ISO 3650, grade 2: 0.45 µm up to 10 mm, and 1 µm at 75."""
    errors = {"worst_error_um": 5 * 0.45 + 1, "probable_error_um": math.sqrt(5 * 0.45**2 + 1)}
    shown = {name: [1.007, 1.35, ...] for name in ("table:1", "conclusion.protected:blocks")}
    left = {"L′": 92.357 - 5, "table:2": [87.357 - 1.007, 87.357 - 1.007 - 1.35, ...]}
    return errors | shown | left | {"blocks": "1.007 1.35 10 75", "block_count": 4}


@answers.case(size_mm=21.003, micron_set="yes")
def test_the_micron_blocks():
    """By hand: no one block has the size, and only 1.003 ends in three microns."""
    shown = {"table:1": [1.003, 20], "table:2": 21.003 - 1.003, "conclusion.plain:blocks": [1.003, 20]}
    return shown | {"blocks": "1.003 20", "block_count": 2}
