"""Generated HTML that Markdown has nothing to do with, and is told to pass over.

Left to themselves, Markdown and MkDocs each parse every tag of it, which is most of their time. The marks are
comments, so the pages build without this extension too.
"""

import re

from markdown import Extension, Markdown
from markdown.preprocessors import Preprocessor
from markupsafe import Markup

_OPEN, _CLOSE = "<!--finished-->", "<!--/finished-->"
_MARKED = re.compile(f"{_OPEN}(.*?){_CLOSE}", re.DOTALL)
_BEFORE_HTML_IS_PARSED = 25


def finished(html: str) -> Markup:
    """Mark a block of HTML, which holds no marked block itself."""
    return Markup(f"{_OPEN}{html}{_CLOSE}")


class _Stash(Preprocessor):
    def run(self, lines: list[str]) -> list[str]:
        return _MARKED.sub(lambda block: self.md.htmlStash.store(block[1]), "\n".join(lines)).split("\n")


class PassOverFinished(Extension):
    def extendMarkdown(self, md: Markdown) -> None:  # noqa: N802
        md.preprocessors.register(_Stash(md), "finished", _BEFORE_HTML_IS_PARSED)
