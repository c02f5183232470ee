"""The output folder: replaced whole or not at all, and only if a build made it."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from secrets import token_hex

from kvalitet_site.support.errors import UsageError

MARKER = ".kvalitet-site"


def mark(site: Path) -> None:
    (site / MARKER).write_text("Made by `kvalitet build`. The next build replaces this whole folder.\n", "utf-8")


def require_replaceable(target: Path) -> None:
    if target.exists() and not (target.is_dir() and ((target / MARKER).is_file() or not any(target.iterdir()))):
        raise UsageError(f"{target} was not made by kvalitet, so it is left alone. Choose an empty or new folder.")
    if Path.cwd().is_relative_to(target):
        raise UsageError(f"{target} holds the current folder, which a build cannot replace. Choose another.")


@contextmanager
def replacing(target: Path) -> Iterator[Path]:
    """A new folder beside `target`, which takes its place if the block ends well."""
    target = target.resolve()
    require_replaceable(target)
    target.parent.mkdir(parents=True, exist_ok=True)
    # Not mkdtemp: on Windows its folder is private, and so stays whatever is made inside.
    scratch = target.with_name(f".{target.name}-{token_hex(6)}")
    scratch.mkdir()
    draft, previous = scratch / "draft", scratch / "previous"
    try:
        draft.mkdir()
        yield draft
        mark(draft)
        require_replaceable(target)
        if target.exists():
            target.rename(previous)
        draft.rename(target)
    finally:
        if previous.exists() and not target.exists():
            previous.rename(target)
        shutil.rmtree(scratch, ignore_errors=True)
