"""The browser loads only what a calculator's packs hold, so each must be enough alone."""

import subprocess
import sys

import pytest

import kvalitet
from kvalitet_site.assets.bundle.packs import CORE, Packs
from kvalitet_site.assets.bundle.staging import stage_package
from kvalitet_site.support.cache import files_under

pytestmark = pytest.mark.slow

# Hides the files of the packs that are not named, and then does all that a page can ask for.
VISIT = """
import contextlib, random, sys
top, name, hidden = sys.argv[1], sys.argv[2], set(sys.stdin.read().splitlines())

def hide(event, arguments):
    if event == "open" and str(arguments[0]) in hidden:
        raise SystemExit(f"{name} opens {arguments[0]}")

sys.addaudithook(hide)
sys.path.insert(0, top)
import kvalitet, kvalitet.browser
from kvalitet.report import render_docx
from kvalitet.selfcheck import questions
assert kvalitet.__file__.startswith(top)
calculator = kvalitet.calculator(name)
for inputs in [*calculator.examples.values(), *(calculator.variant(random.Random(seed)) for seed in range(8))]:
    with contextlib.suppress(kvalitet.InputError):
        kvalitet.browser.solve(name, inputs, "ru", "")
solution = calculator.solve(next(iter(calculator.examples.values())))
assert render_docx(solution, "ru", "hand-in") and questions(solution) is not None
"""


@pytest.fixture(scope="module")
def staged(tmp_path_factory):
    package = tmp_path_factory.mktemp("staged") / "kvalitet"
    stage_package(package)
    packs = Packs(package)
    return package, packs, {path: packs.of_file(path) for path in files_under(package)}


def loaded(packs, *asked):
    needs, found = packs.needs(), [CORE, *asked]
    for pack in found:
        found += [other for other in needs[pack] if other not in found]
    return set(found)


@pytest.mark.parametrize("name", kvalitet.CALCULATORS)
def test_a_calculator_works_with_its_own_packs_alone(staged, name):
    package, packs, files = staged
    present = loaded(packs, packs.calculators[name], "report", "selfcheck")
    hidden = "\n".join(str(path) for path, pack in files.items() if pack not in present)
    command = [sys.executable, "-IBS", "-c", VISIT, str(package.parent), name]
    done = subprocess.run(command, input=hidden, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


def test_a_fit_needs_the_core_alone_and_that_has_no_other_calculator(staged):
    _, packs, _ = staged
    assert {name for name, pack in packs.calculators.items() if pack == CORE} == {"limits", "fit"}
    assert packs.needs()[CORE] == []
    assert loaded(packs, packs.calculators["general-tolerance"]) == {CORE, "surfaces", "surfaces.general_tolerance"}
