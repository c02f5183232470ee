"""The manual's code runs: the examples in docstrings, and the tutorial's calculator."""

import doctest
import os
import re
import shutil
import subprocess
import sys
from decimal import Decimal
from importlib import import_module

import pytest

import kvalitet
from kvalitet.core.resources import PACKAGE
from kvalitet.registry import TOPICS
from tests.reference import PAGE, documented, reference

ROOT = PAGE.parents[2]
WITH_EXAMPLES = sorted(
    ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts).removesuffix(".__init__")
    for path in PACKAGE.rglob("*.py")
    if ">>> " in path.read_text("utf-8")
)


@pytest.mark.parametrize("module", WITH_EXAMPLES)
def test_docstring_examples(module):
    failed, attempted = doctest.testmod(import_module(module))
    assert attempted and not failed


@pytest.mark.parametrize("topic", TOPICS)
def test_each_documented_function_names_its_source(topic):
    functions = documented(topic)
    assert len(functions) >= list(kvalitet.CALCULATORS.values()).count(topic)
    assert [name for name, each in functions.items() if "Source: " not in each.__doc__] == []


@pytest.mark.parametrize("topic", TOPICS)
def test_the_references_examples_need_only_what_their_topic_exports(topic):
    package, runner = import_module(f"kvalitet.{topic}"), doctest.DocTestRunner()
    names = {"Decimal": Decimal, "Quantity": kvalitet.Quantity} | {
        name: getattr(package, name) for name in package.__all__
    }
    for name, each in documented(topic).items():
        assert not runner.run(doctest.DocTestParser().get_doctest(each.__doc__, names, name, None, 0)).failed


def test_the_reference_is_up_to_date():
    assert PAGE.read_text("utf-8") == reference(), "run `make reference`"


@pytest.mark.slow
def test_the_tutorials_calculator_passes_the_tests_of_every_calculator(tmp_path):
    for folder in ("calc", "generator", "tables", "tests", "site-templates"):
        shutil.copytree(ROOT / folder, tmp_path / folder, ignore=shutil.ignore_patterns("__pycache__", "node_modules"))
    shutil.copy(ROOT / "pyproject.toml", tmp_path)
    page = (PAGE.parent / "adding-a-calculator.md").read_text("utf-8")
    for path, kind, text in re.findall(r"^`(\S+)`:\n\n```(\w+)\n(.*?)^```", page, re.MULTILINE | re.DOTALL):
        file = tmp_path / path
        if kind == "diff":
            old, new = (line[1:] for line in text.splitlines())
            assert old in file.read_text("utf-8")
            text = file.read_text("utf-8").replace(old, new)
        file.parent.mkdir(exist_ok=True)
        file.write_text(text, "utf-8")

    def run(*command):
        paths = os.pathsep.join(str(tmp_path / folder) for folder in ("calc", "generator"))
        settings = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": paths}, "capture_output": True, "text": True}
        done = subprocess.run([sys.executable, "-m", *command], **settings)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    tests = (
        "keys",
        "test_shape.py",
        "test_every_calculator.py",
        "test_catalogues.py",
        "drawing",
        "report",
        "selfcheck",
    )
    chosen = ("-k", "pin-shear or pin_shear", "-m", "not slow", *(f"tests/calc/{each}" for each in tests))
    assert int(re.search(r"(\d+) passed", run("pytest", "-q", *chosen))[1]) >= 20
    run("pytest", "-q", "--doctest-modules", "calc/kvalitet/keys/pin_shear")
    run("ruff", "check", "calc/kvalitet/keys/pin_shear")
    assert "τ = 79.6 MPa" in run(
        "kvalitet_site", "pin-shear", "--lang", "en", "--force-n", "8000", "--diameter-mm", "8", "--allowable-mpa", "90"
    )
