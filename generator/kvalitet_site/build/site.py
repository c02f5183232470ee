"""The whole site: each language in a process of its own, the shared files meanwhile, then the checks."""

from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from kvalitet_site.assets.bundle import Runtime
from kvalitet_site.assets.offline import write_app_manifest, write_service_worker
from kvalitet_site.assets.static import Assets
from kvalitet_site.build.head_start import filling_cache
from kvalitet_site.build.language import Shared, build_language
from kvalitet_site.build.links import check_links
from kvalitet_site.build.output import kept_files, replacing
from kvalitet_site.course import read_demonstration
from kvalitet_site.course.privacy import require_public
from kvalitet_site.pages.edition import Edition, edition_of
from kvalitet_site.pages.templating import environment
from kvalitet_site.support.stopping import end_with_parent, stop_on_signals
from kvalitet_site.tables import table_pages


def build_site(target: Path, edition: Edition | None = None, *, site_url: str = "", lang: str = "en") -> None:
    """Without an edition it builds the demonstration's, for the public address `site_url`. `lang` is for refusals."""
    assets, runtime = Assets(), Runtime()
    shared = Shared(assets.route, runtime.pyodide_route, runtime.packs_route)
    with replacing(target) as site, filling_cache(assets, runtime) as cache_filler:
        edition = edition or edition_of(read_demonstration(), site_url)
        if edition.course:
            require_public(edition.course, lang, kept_files(target))
        table_pages()  # read once, where the processes are forked
        with ProcessPoolExecutor(len(edition.languages), initializer=_start_worker) as pool:
            jobs = [pool.submit(build_language, edition, each, shared, site / each) for each in edition.languages]
            cache_filler.join()
            assets.install(site)
            runtime.install(site)
            for job in jobs:
                job.result()
        for each in edition.languages:
            write_app_manifest(site / each, each, shared.top, shared.assets)
        _write_top_pages(site, edition, shared)
        write_service_worker(site, [shared.assets, shared.packs])
        check_links(site)


def _start_worker() -> None:
    stop_on_signals()
    end_with_parent()


def _write_top_pages(site: Path, edition: Edition, shared: Shared) -> None:
    """The page that leads to the reader's language, and the one that hosts show for a wrong address."""
    env, top = environment(edition.languages[0]), edition.site_url and edition.site_url.rstrip("/") + "/"
    for name, template in (("index.html", "root.html"), ("404.html", "404.html")):
        page = env.get_template(template).render(languages=edition.languages, assets=shared.assets, top=top)
        (site / name).write_text(page, "utf-8")
