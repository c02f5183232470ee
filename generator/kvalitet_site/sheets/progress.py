"""What a long command shows on standard error."""

import sys
from collections.abc import Iterable
from typing import TypeVar

from kvalitet.core.text import Text, plain

Item = TypeVar("Item")

_QUIET_SECONDS = 1
_SHAPE = "{l_bar}{bar}| {n_fmt}/{total_fmt} [{elapsed}<{remaining}]"


def progress(items: Iterable[Item], title: Text, lang: str, total: int) -> Iterable[Item]:
    """With a bar, if the run is long and a terminal shows it."""
    if not sys.stderr.isatty():
        return items
    from tqdm import tqdm

    return tqdm(items, plain(title, lang), total, leave=False, delay=_QUIET_SECONDS, bar_format=_SHAPE)


def tell(text: Text, lang: str) -> None:
    """One line, above any bar. A file's control characters do not reach the terminal."""
    line = "".join(c if c.isprintable() or c == "\u00a0" else " " for c in plain(text, lang))
    if not sys.stderr.isatty():
        print(line, file=sys.stderr)
        return
    from tqdm import tqdm

    tqdm.write(line, file=sys.stderr)
