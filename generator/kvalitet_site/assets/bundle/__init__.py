"""The browser's runtime: Pyodide, a trimmed standard library, and `kvalitet` in packs that load on demand."""

import json
import shutil
import tempfile
from importlib.metadata import version
from pathlib import Path

import kvalitet
from kvalitet.core.resources import PACKAGE, TABLES
from kvalitet_site.assets import vendor
from kvalitet_site.assets.bundle.packs import Packs, gzipped, write_stdlib
from kvalitet_site.assets.bundle.staging import DECODER_SOURCE, stage_package
from kvalitet_site.assets.bundle.stand_ins import write_lean_stdlib
from kvalitet_site.assets.node import run_node
from kvalitet_site.support.cache import cached, digest

_HERE = Path(__file__).parent
# Gzipped, and unpacked by the worker, so that neither their size nor their MIME type depends on the server.
_PYODIDE_FILES = {"loader.pack": "pyodide.mjs", "glue.pack": "pyodide.asm.mjs", "wasm.pack": "pyodide.asm.wasm"}


class Runtime:
    """Both folders are named after their content, so a page can only ever load the code it was built with."""

    def __init__(self) -> None:
        decoder = (DECODER_SOURCE.read_text("utf-8"), version("charset-normalizer"))
        self.key = digest(PACKAGE, TABLES, _HERE, extra=[vendor.PYODIDE.sha256, *decoder])
        self.pyodide_route = f"runtime/pyodide-{vendor.PYODIDE.version}/"
        self.packs_route = f"runtime/{self.key}/"

    def compile(self) -> Path:
        return cached("bundle", self.key, _compile)

    def install(self, site: Path) -> None:
        shutil.copytree(self.compile(), site / self.packs_route, dirs_exist_ok=True)
        shutil.copytree(_packed_pyodide(), site / self.pyodide_route, dirs_exist_ok=True)


def _packed_pyodide() -> Path:
    def make(folder: Path) -> None:
        for packed, name in _PYODIDE_FILES.items():
            content = (vendor.fetch(vendor.PYODIDE) / name).read_bytes()
            (folder / packed).write_bytes(gzipped(content))

    return cached("pyodide", digest(_HERE, extra=[vendor.PYODIDE.sha256]), make)


def _plan(packs: Packs) -> dict[str, object]:
    """For each pack, after those that it needs: its modules, and an example of each of its calculators."""
    examples: dict[str, list[object]] = {pack: [] for pack in packs.needs()}
    for name, pack in packs.calculators.items():
        inputs = next(iter(kvalitet.calculator(name).examples.values()))
        examples[pack].append({"calculator": name, "inputs": dict(inputs)})
    return {pack: {"modules": packs.modules(pack), "examples": own} for pack, own in examples.items()}


def _compile(target: Path) -> None:
    pyodide = vendor.fetch(vendor.PYODIDE)
    with tempfile.TemporaryDirectory() as scratch:
        work = Path(scratch)
        stage_package(work / "source" / "kvalitet")
        packs = Packs(work / "source" / "kvalitet")
        write_lean_stdlib(pyodide / "python_stdlib.zip", work / "stdlib.zip")
        (work / "plan.json").write_text(json.dumps(_plan(packs)), "utf-8")
        arguments = [str(_HERE / "compile.mjs"), str(pyodide), str(_HERE / "in_pyodide.py"), str(work)]
        run_node("Compiling the browser bundle", arguments)
        write_stdlib(work / "stdlib", target / "stdlib.pack")
        packs.write(work / "libraries", target)
    manifest = {
        "info": json.loads((pyodide / "pyodide-lock.json").read_bytes())["info"],
        "needs": packs.needs(),
        "topics": packs.calculators,
        "bytes": sum(path.stat().st_size for path in (*_packed_pyodide().iterdir(), target / "stdlib.pack")),
    }
    (target / "manifest.json").write_text(json.dumps(manifest), "utf-8")
