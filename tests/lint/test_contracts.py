"""Each import contract is broken by the import that it is there to stop, also in a topic that it does not name."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

CHECKOUT = Path(__file__).parents[2]
PACKAGES = {
    "kvalitet": "core drawing render report selfcheck browser registry migration fits old new",
    "kvalitet_site": "__main__ cli hook commands build pages assets course sheets tables support",
}


def linted(folder, imports):
    for root, names in PACKAGES.items():
        for name in names.split():
            (folder / root / name).mkdir(parents=True)
            for file in ("__init__.py", "inner.py"):
                (folder / root / name / file).touch()
    (folder / "kvalitet/__init__.py").write_text("import kvalitet.registry")
    (folder / "kvalitet_site/__init__.py").touch()
    for importer, imported in imports.items():
        (folder / importer / "inner.py").write_text(f"import {imported}")
    run = "import sys; from importlinter.cli import lint_imports; sys.exit(lint_imports(sys.argv[1], no_cache=True))"
    command = [sys.executable, "-c", run, CHECKOUT / "pyproject.toml"]
    env = os.environ | {"PYTHONPATH": str(CHECKOUT), "COLUMNS": "200", "PYTHONUTF8": "1"}
    return subprocess.run(command, cwd=folder, env=env, capture_output=True, encoding="utf-8", check=False)


def test_a_topic_may_use_another_by_its_name(tmp_path):
    done = linted(tmp_path, {"kvalitet/new": "kvalitet.old, kvalitet.fits, kvalitet.core.inner, decimal"})
    assert done.returncode == 0, done.stdout


@pytest.mark.parametrize(
    ("imports", "contract"),
    [
        ({"kvalitet_site/course": "kvalitet_site.pages"}, "The generator's packages"),
        ({"kvalitet/core": "kvalitet.drawing"}, "The shared packages"),
        ({"kvalitet/render": "kvalitet.new"}, "know no topic"),
        ({"kvalitet/new": "kvalitet.render.inner"}, "Topics know neither"),
        ({"kvalitet/new": "kvalitet.old", "kvalitet/old": "kvalitet.new"}, "in a circle"),
        ({"kvalitet/new": "kvalitet.old.inner"}, "exported names"),
        ({"kvalitet/new": "kvalitet.fits.inner"}, "exported names"),
        ({"kvalitet/new": "numpy"}, "standard library"),
    ],
)
def test_a_wrong_import_breaks_its_contract(tmp_path, imports, contract):
    done = linted(tmp_path, imports)
    assert any(contract in line and "BROKEN" in line for line in done.stdout.splitlines()), done.stdout
