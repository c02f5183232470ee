"""`kvalitet build` and `kvalitet serve`."""

import argparse
import tempfile
from pathlib import Path
from typing import TYPE_CHECKING
from urllib.parse import urlsplit

from kvalitet_site.commands import Commands, system_language
from kvalitet_site.commands.course.common import open_course
from kvalitet_site.support.errors import BuildError, UsageError, reason_of

if TYPE_CHECKING:
    from kvalitet_site.pages.edition import Edition


def add_to(commands: Commands) -> None:
    build = commands.add_parser("build", help="build the site")
    build.add_argument("-o", "--output", type=Path, default=Path("site"), help="folder to write (default: site)")
    build.add_argument("--site-url", default="", help="public address, for the sitemap and canonical links")
    build.set_defaults(run=_build)
    serve = commands.add_parser("serve", help="build the site in a temporary folder and serve it on this machine")
    serve.add_argument("--port", type=int, default=8000, help="default: 8000")
    serve.set_defaults(run=_serve, site_url="")
    for command in (build, serve):
        command.add_argument("--course", type=Path, help="course file (default: the demonstration course)")
        # For messages about the course file. A `--lang` flag would be taken for the site's language.
        command.set_defaults(lang=system_language())


def _edition(arguments: argparse.Namespace) -> "Edition | None":
    """A teacher's course is checked before anything is built; the demonstration is left to the build."""
    from kvalitet_site.pages.edition import edition_of

    address = urlsplit(arguments.site_url)
    if arguments.site_url and not (address.scheme in ("http", "https") and address.netloc):
        raise UsageError("--site-url must be a full address, such as https://example.org/handbook/")
    return edition_of(open_course(arguments.course, arguments.lang), arguments.site_url) if arguments.course else None


def _build(arguments: argparse.Namespace) -> None:
    from kvalitet_site.build.site import build_site

    edition = _edition(arguments)
    if arguments.course and arguments.course.resolve().is_relative_to(arguments.output.resolve()):
        raise UsageError(f"{arguments.output} holds the course file, which would be published. Choose another folder.")
    try:
        build_site(arguments.output, edition, site_url=arguments.site_url, lang=arguments.lang)
    except OSError as error:
        raise BuildError(f"The site could not be written to {arguments.output}: {reason_of(error)}") from None
    print(f"The site is in {arguments.output}")


def _serve(arguments: argparse.Namespace) -> None:
    from kvalitet_site.build.serve import site_server
    from kvalitet_site.build.site import build_site

    edition = _edition(arguments)
    with tempfile.TemporaryDirectory() as scratch:
        site = Path(scratch, "site")
        try:
            server = site_server(site, arguments.port)
        except (OSError, OverflowError) as error:
            raise UsageError(f"Port {arguments.port} cannot be used ({error}). Choose another with --port.") from None
        with server:
            print("Building the site…", flush=True)
            build_site(site, edition, lang=arguments.lang)
            print(f"Serving http://127.0.0.1:{server.server_port}/ (Ctrl+C stops it)", flush=True)
            server.serve_forever()
