"""The generator's own wording: `site-templates/messages/*.toml`, in the format of the calc package's catalogues."""

from functools import cache

from kvalitet.core.catalogue import flatten
from kvalitet.core.resources import read_document
from kvalitet.core.text import Phrase, Text
from kvalitet_site.support.paths import TEMPLATES


@cache
def entries() -> dict[str, dict[str, str]]:
    files = sorted((TEMPLATES / "messages").glob("*.toml"))
    return {key: wording for file in files for key, wording in flatten(read_document(file.with_suffix("")))}


def s(key: str, /, **params: Text) -> Text:
    """One of the site's messages."""
    return Phrase(entries()[key], **params)


def client_messages(lang: str) -> dict[str, str]:
    """The entries under `client.`, for the page's scripts."""
    return {key.removeprefix("client."): text[lang] for key, text in entries().items() if key.startswith("client.")}
