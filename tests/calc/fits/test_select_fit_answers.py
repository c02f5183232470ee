"""Ranked by hand from ISO 286-1, over 40 up to 50 mm: IT6 = 16, IT7 = 25, and −25, +2 and +26 for f, k and p."""

from tests.calc.known import KnownAnswers

answers = KnownAnswers("select-fit")


@answers.case(size_mm=45, min_clearance_um=20, max_clearance_um=80)
def test_a_running_fit():
    """H7/f7, +25/0 with −25/−50, is the one preferred fit inside. The widest other is H7/f6, with −25/−41."""
    best = {"best_fit": "H7/f7", "max_clearance_um": 25 + 50, "min_clearance_um": 25, "[T]": 80 - 20}
    return best | {"S_max": [25 + 41, ...], "S_min": [25, ...], "T_S": [25 + 25, 25 + 16, ...]}


@answers.case(size_mm=50, min_clearance_um=-45, max_clearance_um=-1)
def test_a_press_fit():
    """The course work's H7/p6, +25/0 with +42/+26, is the one preferred fit inside."""
    best = {"best_fit": "H7/p6", "max_clearance_um": 25 - 26, "min_clearance_um": -42, "[T]": 45 - 1}
    return best | {"N_max": [42, ...], "N_min": [26 - 25, ...], "T_N": [25 + 16, ...]}


@answers.case(size_mm=50, min_clearance_um=-20, max_clearance_um=24)
def test_a_transition_fit():
    """H7/k6, +25/0 with +18/+2. The preferred H7/js6 reaches +33, and H7/n6 −33."""
    best = {"best_fit": "H7/k6", "max_clearance_um": 25 - 2, "min_clearance_um": -18, "[T]": 24 + 20}
    return best | {"N_max": [18, ...], "T_SN": [25 + 16, ...]}


@answers.case(size_mm=45, min_clearance_um=26.3, max_clearance_um=31.9)
def test_a_range_narrower_than_any_fit():
    """IT3 = 4, and f, ef, fg and g start at −25, −35, −15 and −9. H3/f3, with 25…33, overruns both ends."""
    misses = [(26.3 - 25) + (25 + 8 - 31.9), 35 + 8 - 31.9, 26.3 - 15, 26.3 - 9]
    return {"best_fit": None, "fault.nearest:miss": misses[0], "table.misses:3": [*misses, ...]}
