"""The files that every page shares: styles, scripts, the math font, icons and third-party licences."""

import re
import shutil
from pathlib import Path

from kvalitet_site.assets import deviations, icon, vendor
from kvalitet_site.assets.licences import licences
from kvalitet_site.support.cache import cached, digest
from kvalitet_site.support.errors import BuildError
from kvalitet_site.support.paths import TEMPLATES

# Latin, Greek, Cyrillic, their mathematical italics, and the signs and brackets that formulas use.
_MATH_CHARACTERS = (
    "20-7E,A0,AB,B0-B3,B7,BB,D7,D8,391-3A9,3B1-3C9,401,410-44F,451,2013,2026,2032,2033,2061,2062,210E,2192,2211,2212,"
    "221A,2248,2260,2264,2265,22C5,2308-230B,1D434-1D467,1D6E2-1D714"
)
_COMMENT_LINES = re.compile(r"^ *(?://[^\n]*|/\*(?:(?!\*/).)*\*/)$", re.MULTILINE | re.DOTALL)


class Assets:
    """The folder is named after its content, so a page can only ever load the scripts it was built with."""

    def __init__(self) -> None:
        made = [_MATH_CHARACTERS, _COMMENT_LINES.pattern, icon.svg(), deviations.version()]
        self.route = f"static/{digest(TEMPLATES / 'css', TEMPLATES / 'js', extra=made)}/"

    def prepare(self) -> None:
        """Make what is kept between builds."""
        deviations.written()
        _math_font()

    def install(self, site: Path) -> None:
        target = site / self.route
        for script in (TEMPLATES / "js").rglob("*.js"):
            copy = target / script.relative_to(TEMPLATES / "js")
            copy.parent.mkdir(parents=True, exist_ok=True)
            copy.write_text(without_comment_lines(_source(script)), "utf-8")
        (target / "kvalitet.css").write_text(without_comment_lines(stylesheet()), "utf-8")
        shutil.copytree(deviations.written(), target / "deviations", dirs_exist_ok=True)
        shutil.copyfile(_math_font(), target / "math.woff2")
        (target / "icon.svg").write_text(icon.svg(), "utf-8")
        for size in icon.PNG_SIZES:
            (target / f"icon-{size}.png").write_bytes(icon.png(size))
        (site / "licences.txt").write_text(licences(), "utf-8-sig")


def _source(script: Path) -> str:
    """The worker has its import written into it: Python's start would wait for that one more fetch."""
    source = script.read_text("utf-8")
    if script.name != "worker.js":
        return source
    source, count = re.subn(r'^import {[\w, ]+} from "./memory.js";$', "", source, flags=re.MULTILINE)
    assert count == 1
    return source + script.with_name("memory.js").read_text("utf-8")


def without_comment_lines(source: str) -> str:
    """Blank the comments that have their lines to themselves, a quarter of a script's download.

    The code keeps its line numbers. No string of several lines may hold such a line.
    """
    return _COMMENT_LINES.sub(lambda comment: "\n" * comment[0].count("\n"), source)


def mounted_modules() -> dict[str, str]:
    """The scripts that export `mount`, by the name that `data-module` gives them.

    The name is the path below the first folder: `report/collection/add.js` is `collection-add`, and
    `report/collection/index.js` is `collection`.
    """
    modules: dict[str, str] = {}
    for path in sorted((TEMPLATES / "js").rglob("*.js")):
        if re.search(r"^export (async )?function mount\b", path.read_text("utf-8"), re.MULTILINE):
            route = path.relative_to(TEMPLATES / "js").as_posix()
            name = "-".join(route.removesuffix(".js").removesuffix("/index").split("/")[1:])
            if modules.setdefault(name, route) != route:
                raise BuildError(f"The scripts {modules[name]} and {route} are both named {name}.")
    return modules


def stylesheet(pattern: str = "*.css") -> str:
    return "\n".join(path.read_text("utf-8") for path in sorted((TEMPLATES / "css").glob(pattern)))


def _math_font() -> Path:
    def make(folder: Path) -> None:
        from fontTools import subset

        whole = vendor.fetch(vendor.MATH_FONT) / "files" / "stix-two-math-latin-400-normal.woff2"
        options = ["--flavor=woff2", "--no-hinting", "--layout-features=ssty", f"--unicodes={_MATH_CHARACTERS}"]
        subset.main([str(whole), *options, f"--output-file={folder / 'math.woff2'}"])

    return cached("font", digest(extra=[vendor.MATH_FONT.sha256, _MATH_CHARACTERS]), make) / "math.woff2"
