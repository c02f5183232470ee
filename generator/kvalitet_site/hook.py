"""Makes a plain `mkdocs build` or `mkdocs serve` give a whole site in the language of `theme.language`."""

import tempfile
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.livereload import LiveReloadServer

from kvalitet_site.assets import vendor
from kvalitet_site.assets.bundle import Runtime
from kvalitet_site.assets.offline import write_app_manifest, write_service_worker
from kvalitet_site.assets.static import Assets
from kvalitet_site.build.language import Shared, configure, index_for_search
from kvalitet_site.build.output import mark
from kvalitet_site.course import read_demonstration
from kvalitet_site.pages.edition import Edition
from kvalitet_site.support.paths import DOCS, TEMPLATES

_scratch = tempfile.TemporaryDirectory()


def on_config(config: MkDocsConfig) -> None:
    vendor.fetch_all()
    runtime, lang = Runtime(), config.theme["language"]
    shared = Shared(Assets().route, runtime.pyodide_route, runtime.packs_route, top="")
    edition = Edition(languages=(lang,), course=read_demonstration())
    configure(config, edition, lang, shared, Path(tempfile.mkdtemp(dir=_scratch.name)))


def on_post_build(config: MkDocsConfig) -> None:
    site, assets, runtime = Path(config.site_dir), Assets(), Runtime()
    index_for_search(site)
    assets.install(site)
    runtime.install(site)
    write_app_manifest(site, config.theme["language"], "", assets.route)
    write_service_worker(site, [assets.route, runtime.packs_route])
    mark(site)


def on_serve(server: LiveReloadServer, **_: object) -> None:
    """Every rebuild generates into a new folder, so it is the sources that are watched."""
    server.watch(str(DOCS))
    server.watch(str(TEMPLATES))
