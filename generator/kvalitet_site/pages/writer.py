"""Puts one language's pages into a folder as Markdown."""

import json
from collections.abc import Collection
from pathlib import Path
from typing import Any

from kvalitet.core.text import Text, plain
from kvalitet_site.pages.macros import Macros
from kvalitet_site.pages.templating import environment
from kvalitet_site.support.written import Written, with_mathml, without_links

Nav = list[Any]
WIDE = {"hide": ["toc"]}


class PageWriter:
    """`left_out` are the written pages that this edition lacks; links to them keep only their words."""

    def __init__(self, lang: str, folder: Path, left_out: Collection[str] = ()) -> None:
        self.lang, self.folder, self.left_out, self.env = lang, folder, left_out, environment(lang)

    def template(self, path: str, title: Text, template: str, meta: dict[str, Any], **context: Any) -> dict[str, str]:
        """Write a page from a template; returns its navigation entry."""
        body = self.env.get_template(template).render(title=title, **self._macros(path), **context)
        return self.write(path, {"title": self.plain(title), **meta}, body)

    def written(self, path: str, page: Written, meta: dict[str, Any] | None = None) -> dict[str, str]:
        body = self.env.from_string(with_mathml(without_links(page.body, path, self.left_out))).render(
            self._macros(path)
        )
        return self.write(path, page.meta | (meta or {}), f"# {page.meta['title']}\n\n{body}")

    def write(self, path: str, meta: dict[str, Any], body: str) -> dict[str, str]:
        file = self.folder / path
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(f"---\n{json.dumps(meta, ensure_ascii=False)}\n---\n{body}\n", "utf-8")
        return {meta.get("short_title") or meta["title"]: path}

    def plain(self, text: Text) -> str:
        return plain(text, self.lang)

    def _macros(self, path: str) -> dict[str, object]:
        depth = path.count("/") + (not path.endswith("index.md"))
        return Macros(self.env, self.lang, "../" * depth).exported()
