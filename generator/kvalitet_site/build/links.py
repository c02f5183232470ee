"""Checks every link and anchor of a built site, also those in generated HTML, which MkDocs does not read."""

import posixpath
import re
from functools import cache
from html import unescape
from pathlib import Path
from urllib.parse import unquote

from kvalitet_site.support.cache import files_under
from kvalitet_site.support.errors import BuildError

_LINK = re.compile(r' (?:href|src)="([^"?#]*)(?:\?[^"#]*)?(?:#([^"]*))?"')
_ID = re.compile(r' id="([^"]*)"')
_ABSOLUTE = re.compile(r"[a-z][a-z0-9+.-]*:|/", re.IGNORECASE)
_MOST_REPORTED = 20


def check_links(site: Path) -> None:
    files = {path.relative_to(site).as_posix() for path in files_under(site)}

    @cache
    def ids(page: str) -> set[str]:
        return set(_ID.findall((site / page).read_text("utf-8")))

    broken = []
    for page in sorted(name for name in files if name.endswith(".html")):
        for address, anchor in set(_LINK.findall((site / page).read_text("utf-8"))):
            if _ABSOLUTE.match(address):
                continue
            target = posixpath.normpath(posixpath.join(posixpath.dirname(page), unquote(unescape(address))))
            if not address:
                target = page
            elif target not in files:
                target = posixpath.normpath(f"{target}/index.html")
            if target not in files or (anchor and unquote(anchor) not in ids(target)):
                broken.append(f"{page}: {address}{'#' + anchor if anchor else ''}")
    if broken:
        raise BuildError("\n  ".join([f"{len(broken)} broken links:", *broken[:_MOST_REPORTED]]))
