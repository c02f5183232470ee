"""A teacher's Markdown: formulas become MathML and links are led to their places on the site. Jinja never sees it."""

import re
from collections.abc import Mapping, Sequence
from html import escape
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote

from mkdocs.utils.meta import YAML_RE

import kvalitet
from kvalitet.core.notation import quoted
from kvalitet_site.course.chapters import Chapters
from kvalitet_site.course.document import mistake, read_text
from kvalitet_site.course.model import Page
from kvalitet_site.support.paths import DOCS
from kvalitet_site.support.written import read_written, with_mathml
from kvalitet_site.tables import table_pages

_PIECES = re.compile(
    r"""^(?P<fence>`{3,}|~{3,}).*?^(?P=fence)|(?P<ticks>`+)[^\n]+?(?P=ticks)|<!--.*?-->
    |(?P<dollar>\\\$)
    |(?P<math>\$\$.+?\$\$|\$(?!\s)[^$\n]+(?<!\s)\$(?!\d))
    |(?P<opening>\]\([ ]*|^[ ]{0,3}\[[^\]^\n]+\]:[ ]+)
     (?P<target><[^>\n]+>|(?:[^\s()]|\([^\s()]*\)|[ ](?=[^\s"'()][^\n()]*\)))+)
    |(?P<attribute>[ ](?:src|href)=)(?P<quote>["'])(?P<address>[^\n]*?)(?P=quote)""",
    re.DOTALL | re.MULTILINE | re.VERBOSE,
)
_HEADING = re.compile(r"\s*# +(.+?)[ #]*$", re.MULTILINE)
_ELSEWHERE = re.compile(r"[a-z][a-z0-9+.-]+:|//|#|$", re.IGNORECASE)
# Every page is `course/<slug>/index.md`, so the way home is the same for MkDocs and for a browser.
_HOME = "../../"


class Destinations(NamedTuple):
    """What pages may link to: files under `folder`, each other, the assignments and the handbook."""

    folder: Path
    pages: Mapping[Path, str]
    assignments: Sequence[str]
    chapters: Chapters

    def source(self, route: str, lang: str) -> str | None:
        """The Markdown file of the page at a route such as `calc/fit`, if the site has it."""
        section, _, name = route.partition("/")
        if route in ("", "calc", "tables", "course"):
            return f"{route}/index.md".lstrip("/")
        if section == "course":
            return f"{route}/index.md" if name in (*self.assignments, *self.pages.values()) else None
        if section in ("calc", "tables"):
            return f"{route}.md" if name in (kvalitet.CALCULATORS if section == "calc" else table_pages()) else None
        written = {path.relative_to(DOCS / lang).as_posix(): path for path in (DOCS / lang).glob("*/*.md")}
        if section in ("chapters", "examples") and (path := written.get(f"{route}.md")):
            return f"{route}.md" if self.chapters.shows(read_written(path).meta["topic"], route) else None
        return f"{route}.md" if f"pages/{route}.md" in written else None


def read_page(path: Path, lang: str, destinations: Destinations, message_lang: str) -> Page:
    text = YAML_RE.sub(lambda found: "\n" * found[0].count("\n"), read_text(path, message_lang))
    converter = _Converter(path, lang, destinations, message_lang)
    body = _PIECES.sub(converter.convert, text)
    if heading := _HEADING.match(text):
        title = " ".join(re.sub(r"[*`$\x00-\x1f\x7f-\x9f]", "", heading[1]).split())
    else:
        title, body = path.stem, f'<h1 id="title">{escape(path.stem)}</h1>\n\n{body}'
    return Page(title, body, converter.files, path, converter.places)


class _Converter:
    def __init__(self, path: Path, lang: str, destinations: Destinations, message_lang: str) -> None:
        self.path, self.lang, self.destinations, self.message_lang = path, lang, destinations, message_lang
        self.files: dict[str, Path] = {}
        self.places: dict[Path, str] = {}
        self.place = str(path)

    def convert(self, piece: re.Match[str]) -> str:
        line = piece.string.count("\n", 0, piece.start()) + 1
        self.place = f"{self.path}:{line}"
        if piece["math"]:
            return self._formula(piece["math"])
        if piece["target"] and not _ELSEWHERE.match(target := piece["target"].strip("<>")):
            return piece["opening"] + self._led(target).replace(" ", "%20")
        if piece["attribute"] and not _ELSEWHERE.match(piece["address"]):
            address = re.sub(r"(?:/index)?\.md(?=$|[?#])", "/", self._led(piece["address"]), count=1)
            return f'{piece["attribute"]}"{address}"'
        return "&#36;" if piece["dollar"] else piece[0]

    def _formula(self, latex: str) -> str:
        try:
            return with_mathml(latex)
        except Exception:  # latex2mathml's errors have no common base.
            raise mistake(self.place, self.message_lang, "formula", text=quoted(latex)) from None

    def _led(self, target: str) -> str:
        name = re.split("[?#]", target)[0]
        tail = target.removeprefix(name)
        if not name.startswith("/"):
            return self._local(unquote(name).replace("\\", "/")) + tail
        if source := self.destinations.source(unquote(name).strip("/"), self.lang):
            return _HOME + source + tail
        raise mistake(self.place, self.message_lang, "no_route", text=quoted(name))

    def _local(self, name: str) -> str:
        file = self.path.parent / name
        if not file.is_file():
            raise mistake(self.place, self.message_lang, "no_named_file", file=str(file))
        file = file.resolve()
        if slug := self.destinations.pages.get(file):
            return f"../{slug}/index.md"
        if file.suffix.lower() in (".md", ".markdown", ".mdown", ".mkdn", ".mkd"):
            raise mistake(self.place, self.message_lang, "page_not_listed", file=name)
        if not file.is_relative_to(self.destinations.folder):
            raise mistake(self.place, self.message_lang, "outside", file=name)
        # A number for each file keeps those of one name apart.
        known = {path: copy for copy, path in self.files.items()}
        copy = known.get(file) or f"{len(self.files) + 1}-" + re.sub(r"[^\w.]+", "-", file.name)
        self.files[copy] = file
        self.places.setdefault(file, self.place)
        return copy
