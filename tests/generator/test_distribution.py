"""The product as others get it: installed elsewhere, or built by plain MkDocs."""

import os
import shutil
import site as site_module
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

pytestmark = pytest.mark.slow
CHECKOUT = Path(__file__).parents[2]
CLEAN = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}


def run(*command, cwd, env=CLEAN):
    done = subprocess.run(command, cwd=cwd, env=env, capture_output=True, encoding="utf-8", check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """A git repository of the working tree, uncommitted changes included."""
    folder = tmp_path_factory.mktemp("repository")
    made = shutil.ignore_patterns(".*_cache", ".git", ".venv", "site")
    shutil.copytree(
        CHECKOUT, folder, dirs_exist_ok=True, ignore=lambda at, names: made(at, names) if at == str(CHECKOUT) else ()
    )
    for command in (
        ["init"],
        ["add", "."],
        ["-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "-m", "Test"],
    ):
        run("git", *command, cwd=folder)
    return folder


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_installed_outside_the_checkout(source, repository, tmp_path):
    requirement = f"git+{repository.as_uri()}"
    if source == "wheel":
        run(sys.executable, "-m", "build", "--outdir", tmp_path / "dist", cwd=repository)
        requirement = next((tmp_path / "dist").glob("*.whl"))
    venv.create(tmp_path / "venv")
    paths = sysconfig.get_paths("venv", vars={"base": str(tmp_path / "venv"), "platbase": str(tmp_path / "venv")})
    scripts, packages = Path(paths["scripts"]), Path(paths["purelib"])
    run(sys.executable, "-m", "pip", "--python", tmp_path / "venv", "install", "--no-deps", requirement, cwd=tmp_path)
    assert {path.name for path in packages.iterdir() if "." not in path.name} == {"kvalitet", "kvalitet_site"}
    # The dependencies come from this environment. A path in a .pth file does not bring its editable install along.
    (packages / "dependencies.pth").write_text("\n".join(site_module.getsitepackages()))

    assert "42 − 0 = 42" in run(scripts / "kvalitet", "fit", "50 H7/p6", cwd=tmp_path)
    run(scripts / "kvalitet", "build", "--site-url", "https://example.org/book", cwd=tmp_path)
    page = (tmp_path / "site/ru/examples/fit-h7-p6/index.html").read_text("utf-8")
    assert 'data-result="hole_class" data-value="H7"' in page
    assert '"https://example.org/book/ru/examples/fit-h7-p6/"' in page
    assert 'href="https://example.org/book/en/"' in (tmp_path / "site/404.html").read_text("utf-8")
    assert list((tmp_path / "site/runtime").glob("*/wasm.pack"))


def test_plain_mkdocs_builds_one_whole_language(tmp_path):
    from kvalitet_site.build.links import check_links

    run(sys.executable, "-m", "mkdocs", "build", "--site-dir", tmp_path, cwd=CHECKOUT, env=os.environ)
    check_links(tmp_path)
    assert (tmp_path / "calc/fit/index.html").is_file() and (tmp_path / "pagefind/pagefind.js").is_file()
    assert list(tmp_path.glob("runtime/*/core.pack"))
