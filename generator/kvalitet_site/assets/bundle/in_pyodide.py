"""Runs inside Pyodide, whose bytecode the host's Python cannot write.

It compiles the package, exercises each pack to learn which standard modules it needs, and compiles those. A standard
module that the core does not use travels in the packs that do.
"""

import json
import marshal
import sys
import traceback
from importlib import import_module
from importlib.util import MAGIC_NUMBER
from pathlib import Path
from zipimport import zipimporter

WORK = Path("/work")
SOURCE = WORK / "source"
STDLIB = next(entry for entry in sys.path if entry.endswith(".zip"))
# The library imports these on first use, where no import statement of ours shows them.
LAZY = (
    "heapq",
    *(f"encodings.{name}" for name in ("ascii", "cp437", "latin_1", "utf_8", "utf_8_sig", "unicode_escape")),
)


def standard_modules() -> dict[str, str]:
    """The files of the imported modules that come from the library's zip. Frozen ones are inside the interpreter."""
    specs = {name: getattr(module, "__spec__", None) for name, module in list(sys.modules.items())}
    origins = {name: spec.origin or "" for name, spec in specs.items() if spec}
    return {name: origin.removeprefix(STDLIB + "/") for name, origin in origins.items() if origin.startswith(STDLIB)}


def exercise_core() -> None:
    for name in LAZY:
        import_module(name)
    try:
        import_module("kvalitet.browser").call("")
    except ValueError:
        traceback.format_exc()  # reporting a fault has imports of its own


def exercise() -> dict[Path, str]:
    """Each standard file that is used, by where its bytecode is to go."""
    sys.dont_write_bytecode = True
    sys.path.insert(0, str(SOURCE))
    exercise_core()
    targets, shared = {}, set[str]()
    for pack, plan in json.loads((WORK / "plan.json").read_bytes()).items():
        for name in plan["modules"]:
            import_module(name)
        for example in plan["examples"]:
            import_module("kvalitet.browser").solve(**example, lang="ru", root="")
        if pack == "decoder":
            for encoding in import_module("kvalitet.decoder").ENCODINGS:
                import_module("kvalitet.decoder").decode("Größe, мм".encode(encoding, "ignore"))
        used = standard_modules()
        shared = shared or {name.partition(".")[0] for name in used}  # the core comes first
        for name, file in used.items():
            if name.partition(".")[0] in shared:
                targets[WORK / "stdlib" / f"{file}c"] = file
            else:
                targets[WORK / "libraries" / pack / f"{file}c"] = file
                del sys.modules[name]  # so that the next pack that uses it shows that too
    return targets


def write_bytecode(source: bytes, name: str, target: Path) -> None:
    # Level 2 drops docstrings and asserts. Pyodide's own modules read their docstrings as they load.
    level = 0 if name.startswith(("pyodide", "_pyodide")) else 2
    target.parent.mkdir(parents=True, exist_ok=True)
    target.write_bytes(MAGIC_NUMBER + bytes(12) + marshal.dumps(compile(source, name, "exec", optimize=level)))


def main() -> None:
    for path in list(SOURCE.rglob("*.py")):
        write_bytecode(path.read_bytes(), path.relative_to(SOURCE).as_posix(), path.with_suffix(".pyc"))
        path.unlink()
    for target, file in exercise().items():
        write_bytecode(zipimporter(STDLIB).get_data(file), file, target)


if __name__ == "__main__":
    main()
