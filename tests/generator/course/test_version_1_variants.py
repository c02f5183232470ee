"""Students hold the variants of version 1 courses, so every release must generate them again.

`generated.txt` has a short hash of each variant's inputs as the first release drew them. It is never written anew.
"""

import hashlib
import json
from itertools import combinations
from pathlib import Path

import pytest

from kvalitet.migration import FORMER_INPUTS
from kvalitet_site.course.generating import generate

LINES = (Path(__file__).parent / "course-format-1" / "generated.txt").read_text("utf-8").splitlines()
RELEASED = {name: hashes for name, *hashes in map(str.split, LINES)}


def fingerprint(inputs):
    return hashlib.sha256(json.dumps(inputs, sort_keys=True).encode()).hexdigest()[:4]


def as_drawn(name, inputs):
    """The migration states former defaults among the inputs. Each such value was either drawn or added."""
    former = [field for field, text in FORMER_INPUTS.get(name, {}).items() if inputs.get(field) == text]
    for count in range(len(former) + 1):
        for added in combinations(former, count):
            yield {field: text for field, text in inputs.items() if field not in added}


@pytest.mark.parametrize("name", RELEASED)
def test_a_seed_gives_the_released_variants(name):
    problems = generate(name, {}, "pinned", len(RELEASED[name]), version=1)
    for number, (problem, released) in enumerate(zip(problems, RELEASED[name], strict=True), 1):
        assert released in map(fingerprint, as_drawn(name, problem.inputs)), f"variant {number} is now {problem.inputs}"
