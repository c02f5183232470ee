"""Runs inside Pyodide, whose bytecode the host's Python cannot write.

It exercises the package to learn which standard modules the browser needs, then compiles those and the package.
"""

import json
import marshal
import sys
import traceback
from importlib import import_module
from importlib.util import MAGIC_NUMBER
from pathlib import Path

WORK = Path("/work")
SOURCE = WORK / "source"
# Codecs are imported by name on first use, where no import statement shows them.
CODECS = ("ascii", "cp437", "latin_1", "utf_8", "utf_8_sig", "unicode_escape")


def exercise() -> None:
    sys.dont_write_bytecode = True
    sys.path.insert(0, str(SOURCE))
    for path in SOURCE.rglob("*.py"):
        import_module(".".join(path.relative_to(SOURCE).with_suffix("").parts).removesuffix(".__init__"))
    for codec in CODECS:
        import_module(f"encodings.{codec}")
    browser = import_module("kvalitet.browser")
    for example in json.loads((WORK / "examples.json").read_bytes()):
        browser.solve(**example, lang="ru", root="")
    try:
        browser.call("")
    except ValueError:
        traceback.format_exc()  # reporting a fault has imports of its own


def write_bytecode(source: bytes, name: str, target: Path) -> None:
    # Level 2 drops docstrings and asserts. Pyodide's own modules read their docstrings as they load.
    level = 0 if name.startswith(("pyodide", "_pyodide")) else 2
    target.parent.mkdir(parents=True, exist_ok=True)
    target.write_bytes(MAGIC_NUMBER + bytes(12) + marshal.dumps(compile(source, name, "exec", optimize=level)))


def compile_used() -> None:
    stdlib = next(entry for entry in sys.path if entry.endswith(".zip"))
    files = [getattr(module, "__file__", None) or "" for module in list(sys.modules.values())]
    used = {file.removeprefix(stdlib + "/") for file in files if file.startswith(stdlib)}
    import zipfile  # only now, or it would count as used

    with zipfile.ZipFile(stdlib) as archive:
        for name in used & set(archive.namelist()):
            write_bytecode(archive.read(name), name, WORK / "stdlib" / f"{name}c")
    for path in list(SOURCE.rglob("*.py")):
        write_bytecode(path.read_bytes(), path.relative_to(SOURCE).as_posix(), path.with_suffix(".pyc"))
        path.unlink()


if __name__ == "__main__":
    exercise()
    compile_used()
