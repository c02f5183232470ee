"""A local server for a built site."""

import os
from contextlib import suppress
from functools import partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

# Python takes types from the system, and Windows often has wrong ones for these.
_TYPES = {".js": "text/javascript", ".css": "text/css"}


class SiteHandler(SimpleHTTPRequestHandler):
    extensions_map = SimpleHTTPRequestHandler.extensions_map | _TYPES

    def handle(self) -> None:
        # A reader who leaves a page drops the downloads that it had begun.
        with suppress(ConnectionError):
            super().handle()

    def translate_path(self, path: str) -> str:
        """No file has a null in its name, and `open` raises an error of another kind for one."""
        return super().translate_path(path).replace("\0", "%00")

    def send_error(self, code: int, message: str | None = None, explain: str | None = None) -> None:
        """A wrong address gets the site's own page, as it does from a host."""
        page = Path(self.directory, "404.html")
        if code == HTTPStatus.NOT_FOUND and page.is_file():
            self.error_message_format = page.read_text("utf-8").replace("%", "%%")
        super().send_error(code, message, explain)

    def log_message(self, format: str, *args: Any) -> None:
        """Stay quiet: a page makes dozens of requests."""


class _Server(ThreadingHTTPServer):
    allow_reuse_address = os.name != "nt"  # there it would bind a port that is in use


def site_server(site: Path, port: int) -> ThreadingHTTPServer:
    """Listens on this machine only."""
    return _Server(("127.0.0.1", port), partial(SiteHandler, directory=str(site)))
