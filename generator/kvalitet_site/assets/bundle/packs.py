"""Packs: the pieces in which `kvalitet` travels to the browser.

The core has the shared code and all that a fit needs. Each topic has a pack for its shared files, one for its
illustrations, and one for each of its folders, of which most are calculators. The reports, the self-check, the reader
of tables and the decoder of dropped files have theirs.

A pack is gzipped, so it travels small from any server. Inside are a line of JSON that lists paths and lengths, and
the files one after another.
"""

import io
import json
import zipfile
import zlib
from collections import defaultdict
from collections.abc import Iterable, Mapping
from pathlib import Path

import charset_normalizer

import kvalitet
from kvalitet.core.catalogue import entries
from kvalitet.registry import TOPICS
from kvalitet_site.assets.bundle.staging import DECODER, imports
from kvalitet_site.support.cache import files_under

CORE = "core"
_SHARED = ("core", "drawing", "render")
_ASKED_FOR = ("report", "selfcheck", DECODER)
_TABLE_READER = "core.reading.table"
_GZIP = 16 + zlib.MAX_WBITS


def gzipped(content: bytes) -> bytes:
    """Less memory makes zlib cut shorter blocks, each with codes of its own, which saves 1 % on WebAssembly."""
    packer = zlib.compressobj(9, wbits=_GZIP, memLevel=6)
    return packer.compress(content) + packer.flush()


def _reached(starts: Iterable[str], uses: Mapping[str, set[str]]) -> set[str]:
    found = set(starts)
    while more := {other for each in found for other in uses[each]} - found:
        found |= more
    return found


def _parents(module: str) -> list[str]:
    """`a`, `a.b` and `a.b.c` for `a.b.c`."""
    parts = module.split(".")
    return [".".join(parts[: count + 1]) for count in range(len(parts))]


class Packs:
    """Follows the imports of a staged package. Modules are named by their dotted paths inside it."""

    def __init__(self, package: Path) -> None:
        self._package = package
        self._folders = {name: kvalitet.calculator(name).catalogue.package for name in kvalitet.CALCULATORS}
        folders = (path.parent for topic in TOPICS for path in (package / topic).glob("*/__init__.py"))
        self._own_packs = {_TABLE_READER, *map(self._module, folders), *(f"{each}.illustrations" for each in TOPICS)}
        self._sources = {self._module(path): path.read_text("utf-8") for path in sorted(package.rglob("*.py"))}
        self._uses = {module: self._imported(module) for module in self._sources}
        for folder in self._folders.values():
            self._uses[folder] |= {module for module in self._sources if module.startswith(f"{folder}.")}
            if any(key.startswith("hand_in.illustration.") for key in entries(folder)):
                self._uses[folder].add(f"{folder.partition('.')[0]}.illustrations")
        shared = (module for module in self._sources if self._unit(module) in _SHARED)
        self._core = _reached(["", "browser", *shared], self._uses)
        entered = (module for module in self._sources if self._unit(module) in _ASKED_FOR)
        self._shipped = _reached([*self._core, *self._folders.values(), *entered], self._uses)
        self._readers = {self._table(path): self._naming(path) for path in sorted(package.glob("_tables/*/*.csv"))}

    def _module(self, path: Path) -> str:
        return ".".join(part for part in path.relative_to(self._package).with_suffix("").parts if part != "__init__")

    def _table(self, path: Path) -> str:
        return f"{path.parent.name}/{path.stem}"

    def _naming(self, table: Path) -> set[str]:
        """The packs whose code names a table."""
        name = f'"{self._table(table)}"'
        return {self.of_module(module) for module in self._shipped if name in self._sources[module]}

    def _imported(self, module: str) -> set[str]:
        names = (f"{line.module}.{each.name}" for line in imports(self._sources[module]) for each in line.names)
        own = (name.removeprefix("kvalitet.") for name in names if name.startswith("kvalitet."))
        return {parent for name in (module, *own) for parent in _parents(name) if parent in self._sources}

    def _unit(self, module: str) -> str:
        parents = _parents(module)
        return next((each for each in parents if each in self._own_packs), parents[0])

    def of_module(self, module: str) -> str:
        return CORE if module in self._core else self._unit(module)

    def _of_table(self, table: str) -> str:
        """It travels with the core if that reads it, else with its only reader, else with its topic."""
        readers = self._readers[table]
        return CORE if CORE in readers else next(iter(readers)) if len(readers) == 1 else table.partition("/")[0]

    def of_file(self, path: Path) -> str | None:
        """Wording goes with its package. A module that only the build uses is in no pack."""
        if path.parent.parent.name == "_tables":
            return self._of_table(self._table(path))
        module = next(each for each in reversed(_parents(self._module(path))) if each in self._sources)
        return self.of_module(module) if module in self._shipped else None

    @property
    def calculators(self) -> dict[str, str]:
        return {name: self.of_module(folder) for name, folder in self._folders.items()}

    def modules(self, pack: str) -> list[str]:
        return [f"kvalitet.{each}".rstrip(".") for each in sorted(self._shipped) if self.of_module(each) == pack]

    def needs(self) -> dict[str, list[str]]:
        """For each pack, the others whose modules or tables it uses. Each comes after those that it needs."""
        needs: dict[str, set[str]] = defaultdict(set, {CORE: set()})
        for module in sorted(self._shipped):
            needs[self.of_module(module)].update(map(self.of_module, self._uses[module]))
        for table, readers in self._readers.items():
            pack = self._of_table(table)
            needs[pack].add(CORE)
            # A table whose name is computed is read somewhere in its topic.
            for reader in readers or [each for each in needs if each.startswith(f"{pack}.")]:
                needs[reader].add(pack)
        order = sorted(needs, key=lambda pack: (len(_reached([CORE, pack], needs)), pack != CORE, pack))
        return {pack: sorted(needs[pack] - {pack, CORE}) for pack in order}

    def write(self, libraries: Path, target: Path) -> None:
        """`libraries` has a folder for each pack that uses standard modules which the core does not."""
        top = self._package.parent
        packs: dict[str, dict[Path, Path]] = defaultdict(dict)
        for path in files_under(self._package):
            if pack := self.of_file(path):
                packs[pack][path.relative_to(top)] = path
        packs[DECODER] |= {path.relative_to(top): path for path in files_under(top / charset_normalizer.__name__)}
        for pack, paths in packs.items():
            paths |= {path.relative_to(libraries / pack): path for path in files_under(libraries / pack)}
            files = {name.as_posix(): path.read_bytes() for name, path in paths.items()}
            index = json.dumps({name: len(content) for name, content in files.items()}).encode()
            (target / f"{pack}.pack").write_bytes(gzipped(b"".join([index, b"\n", *files.values()])))


def write_stdlib(folder: Path, target: Path) -> None:
    """A zip that only stores, gzipped whole: smaller than a deflated zip, and the browser unpacks it natively."""
    stored = io.BytesIO()
    with zipfile.ZipFile(stored, "w") as archive:
        for path in files_under(folder):
            archive.writestr(zipfile.ZipInfo(path.relative_to(folder).as_posix()), path.read_bytes())
    target.write_bytes(gzipped(stored.getvalue()))
