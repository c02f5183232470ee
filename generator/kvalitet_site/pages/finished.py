"""Generated HTML that Markdown has nothing to do with, and is told to pass over.

Left to themselves, Markdown and MkDocs each parse every tag of it, which is most of their time. The marks are
comments, so the pages build without this extension too.
"""

from markdown import Extension, Markdown
from markdown.preprocessors import Preprocessor
from markupsafe import Markup

_OPEN, _CLOSE = "<!--finished-->", "<!--/finished-->"
_BEFORE_HTML_IS_PARSED = 25


def finished(html: str) -> Markup:
    """Mark a block of HTML, which holds no marked block itself."""
    return Markup(f"{_OPEN}{html}{_CLOSE}")


class _Stash(Preprocessor):
    def run(self, lines: list[str]) -> list[str]:
        text, *marked = "\n".join(lines).split(_OPEN)
        for piece in marked:
            html, closed, after = piece.partition(_CLOSE)
            text += self.md.htmlStash.store(html) + after if closed else _OPEN + piece
        return text.split("\n")


class PassOverFinished(Extension):
    def extendMarkdown(self, md: Markdown) -> None:
        md.preprocessors.register(_Stash(md), "finished", _BEFORE_HTML_IS_PARSED)
