"""Message catalogues: a package keeps its wording, in both languages, in `messages.toml` or `messages/*.toml`."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from kvalitet.core.resources import PACKAGE, read_document

LANGUAGES = ("ru", "en")


def flatten(tree: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, dict[str, str]]]:
    """The entries of a catalogue file as (dotted key, wording by language)."""
    wording = {lang: tree[lang] for lang in LANGUAGES if isinstance(tree.get(lang), str)}
    if wording:
        yield prefix, wording
    for name, branch in tree.items():
        if isinstance(branch, dict):
            yield from flatten(branch, f"{prefix}.{name}" if prefix else name)


@cache
def entries(package: str) -> dict[str, dict[str, str]]:
    """All entries of a package of `kvalitet`. A calculator, such as `fits.limits`, has its topic's under its own."""
    topic, folder = package.rpartition(".")[0], PACKAGE.joinpath(*package.split("."))
    files = (folder / "messages").iterdir() if (folder / "messages").is_dir() else [folder / "messages"]
    stems = sorted(path.with_suffix("") for path in files)
    own = {key: wording for stem in stems for key, wording in flatten(read_document(stem))}
    return entries(topic) | own if topic else own
