"""Written pages: Markdown with front matter and LaTeX between dollars."""

import posixpath
import re
from collections.abc import Collection
from pathlib import Path
from typing import Any, NamedTuple

from latex2mathml.converter import convert
from mkdocs.utils.meta import get_data

_JINJA_OR_MATH = re.compile(r"\{\{ .*? \}\}|\{% .*? %\}|\$\$(.+?)\$\$|\$([^$\n]+)\$([.,;:)]*)", re.DOTALL)
# MathML sets a function's name tight against its neighbours; these are the places that need a thin space.
_FUNCTION = r"(?:\\(?:sin|cos|tan|cot|arctan|arccos)\b|\\(?:operatorname|mathrm)\{(?:arc|c)?tg\})"
_BESIDE_FUNCTION = re.compile(rf"[0-9a-z](?= ?{_FUNCTION})|{_FUNCTION}(?= ?\\(?!left)[a-z]| [A-Za-z0-9])")
_PAGE_LINK = re.compile(r"\[([^][]+)\]\(([^()#]+\.md)(?:#[^()]*)?\)")


class Written(NamedTuple):
    slug: str
    meta: dict[str, Any]
    body: str


def read_written(path: Path) -> Written:
    body, meta = get_data(path.read_text("utf-8"))
    return Written(path.stem, meta, body)


def _mathml(latex: str, display: str) -> str:
    """`0{,}45` becomes one number, and the characters that Markdown reads as emphasis become references."""
    latex = _BESIDE_FUNCTION.sub(r"\g<0>\\,", latex)
    formula = convert(re.sub(r"(?<=\d)\{,\}(?=\d)", ".", latex.strip()), display=display)
    if "{,}" in latex:
        formula = re.sub(r"(?<=\d)\.(?=\d+<)", ",", formula)
    return formula.replace("*", "&#42;").replace("_", "&#95;")


def with_mathml(markdown: str) -> str:
    def replace(match: re.Match[str]) -> str:
        display, inline, stop = match.groups()
        if display:
            formula = _mathml(display, "block")
            return f'<div class="kv-scroll kv-display" tabindex="0" data-pagefind-ignore>{formula}</div>'
        if not inline:
            return match[0]
        # Markdown would take a bare <math> at the start of a line for a block.
        formula = f"<span data-pagefind-ignore>{_mathml(inline, 'inline')}</span>"
        return f'<span class="kv-size">{formula}{stop}</span>' if stop else formula

    return _JINJA_OR_MATH.sub(replace, markdown)


def without_links(markdown: str, path: str, absent: Collection[str]) -> str:
    """The page at `path` with only the words of its links to `absent` pages."""

    def replace(link: re.Match[str]) -> str:
        return link[1] if posixpath.normpath(posixpath.join(posixpath.dirname(path), link[2])) in absent else link[0]

    return _PAGE_LINK.sub(replace, markdown)
