"""The output folder. A build replaces the files that a build wrote, all or none of them, and keeps any others."""

import json
import os
import re
import shutil
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path, PurePosixPath

from kvalitet_site.support.errors import UsageError
from kvalitet_site.support.paths import SITE_MARKER
from kvalitet_site.support.saving import replacing_file, scratch_beside

# Later builds know a marker's form by this line.
_HEADER = "Made by `kvalitet build`. The next build replaces or deletes the files below, and keeps all others."
_FORMER_LIST = re.compile(r"const DEPLOYMENT = (\{.*\});")


def mark(site: Path, built: Collection[str] | None = None) -> None:
    """Record which files a build wrote; by default, all that are there."""
    with replacing_file(site / SITE_MARKER) as file:
        file.write("\n".join([_HEADER, *sorted(_names(site) if built is None else built), ""]).encode())


def kept_files(site: Path) -> list[Path]:
    """The files that no build wrote, less hidden ones."""
    built = _built(site)
    return [] if built is None else [site / name for name in sorted(_names(site) - built)]


def _names(site: Path) -> set[str]:
    """Paths from the site's top. No build writes a hidden file, and none follows a link to a folder."""
    names: set[str] = set()
    for folder, folders, files in os.walk(site):
        folders[:] = [name for name in folders if not name.startswith(".")]
        route = Path(folder).relative_to(site)
        names.update((route / name).as_posix() for name in files if not name.startswith("."))
    return names


def _built(site: Path) -> set[str] | None:
    """The files of earlier builds that are still there; None for a site that has lost its record of them."""
    if not (site / SITE_MARKER).is_file():
        return set()
    lines = (site / SITE_MARKER).read_text("utf-8", "replace").splitlines()
    listed = lines[1:] if lines[:1] == [_HEADER] else _listed_by_version_1(site)
    return None if listed is None else _names(site).intersection(listed)


def _listed_by_version_1(site: Path) -> set[str] | None:
    """Its marker names no files, but its service worker names all, with `index.html` cut off."""
    with suppress(OSError, ValueError):
        if found := _FORMER_LIST.match((site / "sw.js").read_text("utf-8")):
            routes = json.loads(found[1])["files"]
            return {"sw.js", "404.html", *(route + end for route in routes for end in ("", "index.html"))}
    return None


def _require_usable(target: Path) -> None:
    """A folder that no build has used may hold only what a Pages branch starts with."""
    if not target.exists() or (target / SITE_MARKER).is_file():
        return
    if not target.is_dir() or any(path.name != "CNAME" and path.name[0] != "." for path in target.iterdir()):
        raise UsageError(f"{target} was not made by kvalitet, so it is left alone. Choose an empty or new folder.")


@contextmanager
def replacing(target: Path) -> Iterator[Path]:
    """A new folder beside `target`, whose files take the place of the last build's if the block ends well."""
    target = target.resolve()
    _require_usable(target)
    with scratch_beside(target) as scratch:
        draft = scratch / "draft"
        draft.mkdir()
        yield draft
        _require_usable(target)
        if target.exists():
            _update(target, draft, scratch / "previous")
        else:
            mark(draft)
            draft.rename(target)


def _update(site: Path, draft: Path, previous: Path) -> None:
    """Only built files are moved, so that nothing else is ever at risk, even if the process is killed."""
    new, old = _names(draft), _built(site)
    if old is None:
        old = new & _names(site)
    _require_free(site, new, old)
    mark(site, old | new)
    moves = [(site / name, previous / name) for name in sorted(old - new)]
    for name in sorted(new, key=lambda name: (name == "sw.js", name.endswith(".html"), name)):
        moves += [*[(site / name, previous / name)] * (name in old), (draft / name, site / name)]
    begun: list[tuple[Path, Path]] = []
    try:
        for source, destination in moves:
            begun.append((source, destination))
            _move(source, destination)
    except BaseException:
        for source, destination in reversed(begun):
            if os.path.lexists(source):
                destination.unlink(missing_ok=True)  # between two disks a move is a copy, and may stop halfway
            elif os.path.lexists(destination):
                _move(destination, source)
        _remove_empty_folders(site, new - old)
        mark(site, old)
        raise
    _remove_empty_folders(site, old - new)
    mark(site, new)


def _move(source: Path, destination: Path) -> None:
    destination.parent.mkdir(parents=True, exist_ok=True)
    shutil.move(source, destination)


def _folders_of(names: Collection[str]) -> set[str]:
    return {str(folder) for name in names for folder in PurePosixPath(name).parents[:-1]}


def _require_free(site: Path, new: set[str], old: set[str]) -> None:
    in_the_way = [name for name in new - old if os.path.lexists(site / name)]
    in_the_way += [name for name in _folders_of(new) - old if (site / name).is_symlink() or (site / name).is_file()]
    if in_the_way:
        raise UsageError(
            f"{site / min(in_the_way)} was not made by kvalitet, so it is left alone, but the site needs its name. "
            "Move it, and build again."
        )


def _remove_empty_folders(site: Path, gone: Collection[str]) -> None:
    for folder in sorted(_folders_of(gone), reverse=True):
        with suppress(OSError):
            (site / folder).rmdir()
