"""Stand-ins for the parts of Pyodide's start-up that the handbook never uses.

The worker makes only plain calls and installs no packages, yet Pyodide would import asyncio, ssl, logging, shutil,
tempfile and more for its event loop and package loader. These sources keep just what its start-up code reads, and the
two imports from JavaScript that its memory snapshots expect to find. Check them against that code when the pinned
version changes.
"""

import zipfile
from pathlib import Path

STAND_INS = {
    "asyncio/__init__.py": "pass",
    "pyodide/webloop.py": "from pyodide_js._api import scheduleCallback\ndef _initialize_event_loop(): pass",
    "pyodide/_package_loader.py": (
        "from pathlib import Path\nfrom pyodide_js import loadedPackages\n"
        "SITE_PACKAGES = DSO_DIR = Path('/lib')\ndef init_loaded_packages(): pass"
    ),
}


def write_lean_stdlib(stock: Path, target: Path) -> None:
    with zipfile.ZipFile(stock) as source, zipfile.ZipFile(target, "w") as lean:
        for name in source.namelist():
            lean.writestr(name, STAND_INS.get(name) or source.read(name))
