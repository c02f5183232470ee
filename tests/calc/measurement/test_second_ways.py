"""Minimum zones against a linear programme, statistics against SciPy, and stacks against brute force."""

import math
from decimal import Decimal
from itertools import combinations
from random import Random

import pytest
from pytest import approx
from scipy import stats

from kvalitet.measurement.form_error.model.circles import circle_zone
from kvalitet.measurement.form_error.model.lines import line_zone
from kvalitet.measurement.gauge_blocks.model.search import blocks_of, stack
from kvalitet.measurement.repeated_measurements.model.statistics import FACTORS
from tests.calc.measurement.zones import narrowest
from tests.support import results


@pytest.mark.parametrize("seed", range(40))
def test_minimum_zones(seed):
    random = Random(seed)
    ys = [random.randint(-3, 3) if seed % 2 else random.gauss(0, 5) for _ in range(random.randint(6, 60))]
    xs = sorted(random.sample(range(1000), len(ys)))
    assert line_zone(list(zip(xs, ys, strict=True))).width == approx(narrowest([[1, x] for x in xs], ys), abs=1e-6)
    angles = [math.tau * n / len(ys) for n in range(len(ys))]
    assert circle_zone(ys).width == approx(narrowest([[1, math.cos(a), math.sin(a)] for a in angles], ys), abs=1e-6)


def test_a_true_circle_has_no_zone():
    assert circle_zone([3 + 5 * math.cos(math.tau * n / 12) for n in range(12)]).width == approx(0, abs=1e-9)
    assert circle_zone([0] * 6).width == 0


def test_the_table_of_factors():
    for row in FACTORS.rows:
        n = int(row.number("n"))
        assert float(row.number("t_95")) == approx(stats.t.ppf(0.975, n - 1), abs=1.1e-3)
        t = stats.t.isf(0.05 / (2 * n), n - 2)
        assert float(row.number("grubbs_5")) == approx((n - 1) / n**0.5 * (t * t / (n - 2 + t * t)) ** 0.5, abs=1.1e-3)


@pytest.mark.parametrize("count", [4, 11, 30, 200])
def test_the_confidence_bound(count):
    random = Random(count)
    values = [round(random.uniform(9, 11), 3) for _ in range(count)]
    found = results("repeated-measurements", readings=values, confidence="0.99")
    low, high = stats.t.interval(0.99, count - 1, stats.tmean(values), stats.sem(values))
    assert (float(found["mean"]), float(found["error_bound"])) == approx(((low + high) / 2, (high - low) / 2), rel=1e-3)


@pytest.mark.parametrize("seed", range(6))
def test_stacks_from_small_sets(seed):
    random, whole = Random(seed), blocks_of("iso-112")
    blocks = tuple(sorted(random.sample([each for each in whole if each < 2], 6) + random.sample(whole[-50:], 5)))
    best = {}
    for count in range(8, 0, -1):
        best |= {sum(chosen): chosen for chosen in sorted(combinations(blocks[::-1], count))}
    for size in random.sample(sorted(best), 200):
        assert stack(size, blocks) == sorted(best[size])
        assert (stack(size + Decimal("0.001"), blocks) is None) == (size + Decimal("0.001") not in best)
