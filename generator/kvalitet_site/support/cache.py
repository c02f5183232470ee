"""Build products kept between builds, by the hash of what they were made from."""

import hashlib
import shutil
import tempfile
from collections.abc import Callable, Iterable
from pathlib import Path

from kvalitet_site.support.paths import cache_folder

_KEPT_VERSIONS = 12


def files_under(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.is_file() and "__pycache__" not in path.parts)


def digest(*folders: Path, extra: Iterable[str] = ()) -> str:
    """A short hash of the names and contents of the folders' files."""
    hashed = hashlib.sha256("\0".join(extra).encode())
    for folder in folders:
        for path in files_under(folder):
            hashed.update(path.relative_to(folder).as_posix().encode() + b"\0" + path.read_bytes())
    return hashed.hexdigest()[:12]


def is_cached(kind: str, key: str) -> bool:
    return (cache_folder() / kind / key).is_dir()


def cached(kind: str, key: str, make: Callable[[Path], None]) -> Path:
    """The folder that `make` fills, made once. It appears whole or not at all, so builds may run side by side."""
    folder = cache_folder() / kind / key
    if not folder.is_dir():
        folder.parent.mkdir(exist_ok=True)
        with tempfile.TemporaryDirectory(dir=cache_folder()) as scratch:
            draft = Path(scratch, "draft")
            draft.mkdir()
            make(draft)
            try:
                draft.rename(folder)
            except OSError:
                if not folder.is_dir():
                    raise
        for stale in sorted(folder.parent.iterdir(), key=lambda path: path.stat().st_mtime)[:-_KEPT_VERSIONS]:
            shutil.rmtree(stale, ignore_errors=True)
    return folder
