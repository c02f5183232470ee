"""How a step's sources are grouped, on a page and in a report alike."""

from collections.abc import Iterable

from kvalitet.core.sources import Source
from kvalitet.core.text import plain


def by_standard(sources: Iterable[Source], lang: str) -> dict[str, list[Source]]:
    """Each standard's name, in the order of first mention, with the places cited in it.

    A source with no clause comes first in its group, so that a trust level stands right after what it is about.
    One that has no level or table is left out where another goes further: `GOST 1` beside `GOST 1, table 2`.
    """
    references = {source: plain(source.reference, lang) for source in sources}
    groups: dict[str, dict[object, Source]] = {}
    for source, reference in references.items():
        own = source.table or source.trust is not None
        if own or not any(_covers(other, text, reference) for other, text in references.items()):
            group = groups.setdefault(plain(source.standard, lang), {})
            group.setdefault((reference, source.trust, source.table), source)
    return {name: sorted(group.values(), key=lambda source: bool(source.clause)) for name, group in groups.items()}


def _covers(source: Source, reference: str, shorter: str) -> bool:
    return reference.startswith(f"{shorter}, ") or (reference == shorter and source.trust is not None)
