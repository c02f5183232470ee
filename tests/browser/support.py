import os
import shutil
import threading
from collections import ChainMap
from contextlib import contextmanager, suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import urlencode

# With none of these, Playwright uses the Chromium that it installed itself.
CHROMIUM = os.environ.get("KVALITET_CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser")
SUBPATH = "/courses/handbook/"
PATIENCE_MS = 90_000


@contextmanager
def served(folder, types=None, sent=None, answer=None):
    """Serve a folder under a subpath with Python's own static server, which compresses nothing; yields its address.

    `types` are MIME types by extension, and may be changed meanwhile. `sent` gets the name and length of each body.
    `answer` takes a route, and may give the status, the headers and the body to send in place of the file.
    """

    class Handler(SimpleHTTPRequestHandler):
        extensions_map = ChainMap(  # noqa: RUF012
            {} if types is None else types, {".mjs": "text/javascript", ".wasm": "application/wasm"}
        )

        def do_GET(self):
            given = answer and answer(self.path.removeprefix(SUBPATH).partition("?")[0])
            if not given:
                return super().do_GET()
            status, headers, body = given
            self.send_response(status)
            for name, value in (
                {"Content-Type": self.guess_type(self.path), "Content-Length": len(body)} | headers
            ).items():
                self.send_header(name, value)
            self.end_headers()
            return self.wfile.write(body)

        def copyfile(self, source, outputfile):
            body = source.read()
            if sent is not None:
                sent.append((self.path, len(body)))
            outputfile.write(body)

        def translate_path(self, path):
            return super().translate_path(path.removeprefix(SUBPATH[:-1]) if path.startswith(SUBPATH) else "/absent")

        def handle(self):
            with suppress(ConnectionError):
                super().handle()

        def log_message(self, *args):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Handler, directory=str(folder))) as server:
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}{SUBPATH}"
        finally:
            server.shutdown()


class Reader:
    """One visitor's tab."""

    def __init__(self, context, base):
        self.context, self.base, self.page = context, base, context.new_page()
        self.errors, self.requests = [], []
        context.set_default_timeout(PATIENCE_MS)
        context.on("request", lambda request: self.requests.append(request.url))
        self.page.on("console", lambda message: message.type == "error" and self.errors.append(message.text))
        self.page.on("pageerror", lambda error: self.errors.append(str(error)))

    def open(self, route, /, **inputs):
        self.page.goto(self.base + route + (f"?{urlencode(inputs)}" if inputs else ""))
        return self.page

    def second_tab(self):
        """Another tab of the same browser, on the same page. Its errors count as this one's."""
        other = Reader(self.context, self.base)
        other.errors = self.errors
        other.page.goto(self.page.url)
        return other

    def settled(self):
        """Wait for the page's first calculator; returns `done` or `error`."""
        root = self.page.locator("[data-calculator]").first
        root.and_(self.page.locator("[data-state=done], [data-state=error]")).wait_for()
        return root.get_attribute("data-state")

    def type(self, field, text):
        self.page.locator(f"[data-calculator] [name={field}]").first.fill(text)
        return self.settled()

    def result(self, name):
        return self.page.locator(f'[data-result="{name}"]').first.get_attribute("data-value")
