"""A build replaces what a build wrote, and nothing else."""

import shutil
import socket

import pytest

from kvalitet_site.build.output import replacing
from kvalitet_site.cli import main
from kvalitet_site.support.errors import UsageError

OWN = {
    ".git/HEAD": "ref",
    ".git/objects/a/b": "x",
    "CNAME": "a.example",
    "en/old/notes.pdf": "mine",
    "en/.htaccess": "",
}


def put(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, "utf-8")


def build(site, files):
    with replacing(site) as draft:
        put(draft, files)


def held(site):
    files = (path for path in site.rglob("*") if path.is_file() and path.name != ".kvalitet-site")
    return {path.relative_to(site).as_posix(): path.read_text("utf-8") for path in files}


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "site"


def test_other_files_stay_at_any_depth_and_stale_ones_go(folder):
    build(folder, {"index.html": "1", "en/old/index.html": "1", "static/one/a.js": "1"})
    put(folder, OWN)
    (folder / "empty").mkdir()
    for turn in "23":
        build(folder, {"index.html": turn, f"static/{turn}/a.js": turn})
        assert held(folder) == OWN | {"index.html": turn, f"static/{turn}/a.js": turn}
    assert [path.name for path in (folder / "static").iterdir()] == ["3"] and (folder / "empty").is_dir()
    assert [path.name for path in folder.parent.iterdir()] == ["site"]


def test_a_site_of_version_1_is_known_by_its_service_worker(folder):
    listing = 'const DEPLOYMENT = {"version": "a", "files": ["", "en/old/", "en/\\u044f.csv"], "code": []};\n// …'
    marker = "Made by `kvalitet build`. The next build replaces this whole folder.\n"
    put(
        folder, {".kvalitet-site": marker, "sw.js": listing, "index.html": "1", "en/old/index.html": "", "en/я.csv": ""}
    )
    put(folder, OWN)
    build(folder, {"index.html": "2", "sw.js": "2"})
    assert held(folder) == OWN | {"index.html": "2", "sw.js": "2"}


def test_a_site_that_has_lost_its_record_loses_no_file(folder):
    put(folder, OWN | {".kvalitet-site": "", "index.html": "1"})
    build(folder, {"index.html": "2"})
    assert held(folder) == OWN | {"index.html": "2"}


def test_a_first_build_may_go_into_a_new_pages_branch(folder):
    put(folder, {".git/HEAD": "ref", "CNAME": "a.example"})
    build(folder, {"index.html": "1"})
    assert set(held(folder)) == {".git/HEAD", "CNAME", "index.html"}


@pytest.mark.parametrize("name", ["en/new/index.html", "en/new"])
def test_a_file_that_stands_where_the_site_needs_to_is_left_alone(folder, name):
    build(folder, {"index.html": "1"})
    put(folder, {name: "mine"})
    with pytest.raises(UsageError, match="left alone"):
        build(folder, {"index.html": "2", "en/new/index.html": "2"})
    assert held(folder) == {"index.html": "1", name: "mine"}


@pytest.mark.parametrize("moves", range(6))
def test_an_update_that_is_cut_short_is_undone(folder, monkeypatch, moves):
    first = {"index.html": "1", "old/a.js": "1", "sw.js": "1"}
    build(folder, first)
    put(folder, OWN)
    turns, move = iter(range(99)), shutil.move

    def failing(source, destination):
        move(source, destination)
        if next(turns) == moves:
            raise KeyboardInterrupt

    monkeypatch.setattr(shutil, "move", failing)
    with pytest.raises(KeyboardInterrupt):
        build(folder, {"index.html": "2", "new/a.js": "2", "sw.js": "2"})
    assert held(folder) == OWN | first and not (folder / "new").exists()


def test_a_first_build_says_what_it_downloads_and_why_it_cannot(tmp_path, monkeypatch, capsys):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        monkeypatch.setenv("npm_config_registry", f"http://127.0.0.1:{deaf.getsockname()[1]}/")
        monkeypatch.setenv("npm_config_noproxy", "127.0.0.1")
        monkeypatch.setenv("npm_config_cache", str(tmp_path / "npm"))
        monkeypatch.setenv("KVALITET_CACHE", str(tmp_path / "cache"))
        assert main(["build", "-o", str(tmp_path / "new/site")]) == 1
    notice, failure, advice = capsys.readouterr().err.splitlines()
    assert notice.startswith("Downloading") and "pyodide@" in notice
    assert "ECONNREFUSED" in failure and "npm_config_registry" in advice
    assert not (tmp_path / "new").exists()
