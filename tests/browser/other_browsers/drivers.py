"""Firefox and WebKit as Debian packages them, behind one small interface. Neither needs a download of its own."""

import os
import shutil
import socket
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path

import pytest

PATIENCE_S = 90


def until(look, what):
    deadline = time.monotonic() + PATIENCE_S
    while not (found := look()):
        assert time.monotonic() < deadline, f"waited in vain for {what}"
        time.sleep(0.1)
    return found


class Tab:
    """`run` executes a script's body in the page, and `find` gives an element by CSS selector."""

    def __init__(self, open, run, find, downloads):
        self.open, self.run, self.downloads = open, run, downloads
        self.find = lambda selector: find("css selector", selector)

    def wait_for(self, selector):
        until(lambda: self.run(f"return Boolean(document.querySelector({selector!r}))"), selector)
        return self.find(selector)

    def type(self, selector, text):
        self.find(selector).clear()
        self.find(selector).send_keys(text)


def _free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def _running(command, **options):
    process = subprocess.Popen(command, stderr=subprocess.DEVNULL, **options)
    try:
        yield process
    finally:
        process.terminate()
        process.wait()


@contextmanager
def firefox(home):
    from marionette_driver.marionette import Marionette

    if not (program := shutil.which("firefox-esr") or shutil.which("firefox")):
        pytest.skip("Firefox is not installed")
    port, profile, downloads = _free_port(), home / "profile", home / "downloads"
    profile.mkdir()
    downloads.mkdir()
    settings = {"marionette.port": port, "browser.download.folderList": 2, "browser.download.dir": f'"{downloads}"'}
    (profile / "user.js").write_text("".join(f'user_pref("{name}", {value});' for name, value in settings.items()))
    command = [program, "--headless", "--marionette", "--profile", profile]
    with _running(command, env=os.environ | {"HOME": str(home)}, stdout=subprocess.DEVNULL):
        driver = Marionette("127.0.0.1", port=port)
        driver.raise_for_port(timeout=PATIENCE_S)
        driver.start_session()
        driver.set_window_rect(width=1400, height=1200)
        yield Tab(
            driver.navigate, lambda body: driver.execute_script(body, sandbox=None), driver.find_element, downloads
        )
        driver.delete_session()


@contextmanager
def webkit(home):
    from selenium import webdriver

    program = next(Path("/usr/lib").glob("*/webkit2gtk-4.*/MiniBrowser"), None)
    if not (program and shutil.which("WebKitWebDriver") and shutil.which("Xvfb")):
        pytest.skip("WebKitGTK's driver or Xvfb is not installed")
    with _running(["Xvfb", "-displayfd", "1", "-screen", "0", "1400x1400x24"], stdout=subprocess.PIPE) as screen:
        env = os.environ | {"HOME": str(home), "DISPLAY": f":{int(screen.stdout.readline())}"}
        options = webdriver.WebKitGTKOptions()
        options.add_argument("--automation")
        options.binary_location = str(program)
        service = webdriver.WebKitGTKService(shutil.which("WebKitWebDriver"), port=_free_port(), env=env)
        with webdriver.WebKitGTK(options=options, service=service) as driver:
            driver.set_window_size(1400, 1200)
            yield Tab(driver.get, driver.execute_script, driver.find_element, home)
