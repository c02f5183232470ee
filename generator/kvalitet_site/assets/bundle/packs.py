"""Packs: the core with the topics that it imports, and one for each other sub-package of `kvalitet`.

Two more load only when they are needed: the core's reader of tables, and what decodes a dropped file.

A pack is gzipped, so it travels small from any server. Inside are a line of JSON that lists paths and lengths, and
the files one after another.
"""

import io
import json
import re
import shutil
import tomllib
import zipfile
import zlib
from functools import cache
from pathlib import Path

import charset_normalizer

from kvalitet.core.resources import PACKAGE, TABLES
from kvalitet_site.support import encoding
from kvalitet_site.support.cache import files_under

CORE, DECODER = "core", "decoder"
DECODER_SOURCE = Path(encoding.__file__)
_IN_CORE = ("core", "drawing", "render", "fits")
_APART = {"core.reading.table": "table", DECODER: DECODER}
_IMPORTS = re.compile(r"^\s*from kvalitet\.([\w.]+)", re.MULTILINE)
_TABLES = re.compile(r"\bTable\(f?\"([^\"]+)\"")
_GZIP = 16 + zlib.MAX_WBITS
_BUILD_TIME_ONLY = ("py.typed", "_tables", "__pycache__")


def gzipped(content: bytes) -> bytes:
    """Less memory makes zlib cut shorter blocks, each with codes of its own, which saves 1 % on WebAssembly."""
    packer = zlib.compressobj(9, wbits=_GZIP, memLevel=6)
    return packer.compress(content) + packer.flush()


def pack_of(module: str) -> str:
    """`module` is a dotted path inside `kvalitet`."""
    folder = module.partition(".")[0]
    if apart := next((pack for start, pack in _APART.items() if f"{module}.".startswith(f"{start}.")), None):
        return apart
    return folder if folder not in _IN_CORE and (PACKAGE / folder).is_dir() else CORE


@cache
def _core_tables() -> frozenset[str]:
    sources = (path.read_text("utf-8") for folder in _IN_CORE for path in (PACKAGE / folder).rglob("*.py"))
    return frozenset(table for source in sources for table in _TABLES.findall(source))


def _pack_of_table(table: str) -> str:
    """One that the core reads travels with it, so that no reader needs another topic's whole pack for it."""
    return CORE if table in _core_tables() else pack_of(table.partition("/")[0])


def dependencies() -> dict[str, list[str]]:
    """For each pack, the other packs whose modules or tables it uses."""
    needs: dict[str, set[str]] = {DECODER: set()}
    for path in PACKAGE.glob("*/**/*.py"):
        pack = pack_of(".".join(path.relative_to(PACKAGE).parts))
        source = path.read_text("utf-8")
        used = {*map(pack_of, _IMPORTS.findall(source)), *map(_pack_of_table, _TABLES.findall(source))}
        needs.setdefault(pack, set()).update(used - {pack, CORE})
    return {pack: sorted(others) for pack, others in sorted(needs.items())}


def modules_of(pack: str) -> list[str]:
    if pack == DECODER:
        return [f"kvalitet.{DECODER}"]
    paths = (path.relative_to(PACKAGE) for path in sorted(PACKAGE.rglob("*.py")) if path.name not in _BUILD_TIME_ONLY)
    own = (path.with_suffix("").parts for path in paths if pack_of(".".join(path.parts)) == pack)
    return [".".join(("kvalitet", *parts)).removesuffix(".__init__") for parts in own]


def stage_package(target: Path) -> None:
    """Copy the package with its tables and the decoder inside, turning TOML into JSON. Its library goes beside."""
    shutil.copytree(PACKAGE, target, ignore=shutil.ignore_patterns(*_BUILD_TIME_ONLY))
    shutil.copytree(TABLES, target / "_tables")
    shutil.copy(DECODER_SOURCE, target / f"{DECODER}.py")
    library = Path(charset_normalizer.__file__).parent
    (target.parent / library.name).mkdir()
    for source in (library / "__init__.py", *library.glob("[a-z]*.py")):
        shutil.copy(source, target.parent / library.name)
    for path in list(target.rglob("*.toml")):
        document = tomllib.loads(path.read_text("utf-8"))
        path.with_suffix(".json").write_text(json.dumps(document, ensure_ascii=False, separators=(",", ":")), "utf-8")
        path.unlink()


def write_packs(package: Path, libraries: Path, target: Path) -> None:
    """`libraries` has a folder for each pack that uses standard modules which the core does not."""
    packs: dict[str, dict[str, bytes]] = {}
    for path in files_under(package):
        parts = path.relative_to(package).parts
        pack = _pack_of_table(f"{parts[1]}/{path.stem}") if parts[0] == "_tables" else pack_of(".".join(parts))
        packs.setdefault(pack, {})[path.relative_to(package.parent).as_posix()] = path.read_bytes()
    library = files_under(package.parent / charset_normalizer.__name__)
    packs[DECODER] |= {path.relative_to(package.parent).as_posix(): path.read_bytes() for path in library}
    for pack, files in packs.items():
        files |= {
            path.relative_to(libraries / pack).as_posix(): path.read_bytes() for path in files_under(libraries / pack)
        }
        index = json.dumps({name: len(content) for name, content in files.items()}).encode()
        (target / f"{pack}.pack").write_bytes(gzipped(b"".join([index, b"\n", *files.values()])))


def write_stdlib(folder: Path, target: Path) -> None:
    """A zip that only stores, gzipped whole: smaller than a deflated zip, and the browser unpacks it natively."""
    stored = io.BytesIO()
    with zipfile.ZipFile(stored, "w") as archive:
        for path in files_under(folder):
            archive.writestr(zipfile.ZipInfo(path.relative_to(folder).as_posix()), path.read_bytes())
    target.write_bytes(gzipped(stored.getvalue()))
