"""What makes the site work with no network and install as an app."""

import json
import re
from html import escape
from pathlib import Path

from kvalitet.core.catalogue import LANGUAGES
from kvalitet.core.text import plain
from kvalitet_site.support.cache import digest, files_under
from kvalitet_site.support.paths import TEMPLATES
from kvalitet_site.support.wording import s


def write_app_manifest(home: Path, lang: str, top: str, assets: str) -> None:
    icons = [
        {"src": f"{top}{assets}icon-{size}.png", "sizes": f"{size}x{size}", "type": "image/png", "purpose": purpose}
        for size in (192, 512)
        for purpose in ("any", "maskable")
    ]
    manifest = {
        "name": plain(s("site.name"), lang),
        "description": plain(s("site.description"), lang),
        "lang": lang,
        "start_url": "./",
        "scope": top or "./",
        "display": "standalone",
        "theme_color": "#123a5e",
        "background_color": "#ffffff",
        "icons": icons,
    }
    (home / "manifest.json").write_text(json.dumps(manifest, ensure_ascii=False), "utf-8")


def _absent_page() -> str:
    """What the worker shows for a page that it lacks when there is no network. It fills in `{top}` itself."""
    sections = "".join(
        f'<p lang="{lang}">{escape(plain(s("offline.absent"), lang))}<br>'
        f'<a href="{{top}}">{escape(plain(s("not_found.home"), lang))}</a></p>'
        for lang in LANGUAGES
    )
    return (
        '<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">'
        '<meta name="color-scheme" content="light dark"><title>Kvalitet</title>'
        f'<main style="margin: 20vh 1rem; font: 1.1rem/1.5 system-ui, sans-serif; text-align: center">{sections}</main>'
    )


def write_service_worker(site: Path, code: list[str]) -> None:
    """The worker carries the list of files and their hash, so any change to the site is a new worker.

    `code` are the routes of the scripts and the runtime, by which the worker knows this deployment's pages.
    """
    routes = [path.relative_to(site).as_posix() for path in files_under(site)]
    wanted = [route for route in routes if route != "404.html" and "/." not in f"/{route}"]
    deployment = {
        "version": digest(site),
        "files": [re.sub(r"(?<![^/])index\.html$", "", route) for route in wanted],
        "code": code,
        "absent": _absent_page(),
    }
    script = (TEMPLATES / "service-worker.js").read_text("utf-8")
    (site / "sw.js").write_text(f"const DEPLOYMENT = {json.dumps(deployment)};\n{script}", "utf-8")
