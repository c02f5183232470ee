"""Where the build's sources and its cache are."""

import os
from pathlib import Path

from platformdirs import user_cache_path

_HERE = Path(__file__).parent.parent
# A wheel carries the sources inside the package; a checkout keeps them at its top.
SOURCES = _HERE / "_data" if (_HERE / "_data").is_dir() else _HERE.parent.parent
DOCS = SOURCES / "docs"
TEMPLATES = SOURCES / "site-templates"
MKDOCS_CONFIG = SOURCES / "mkdocs.yml"
# A folder with this file is a built site.
SITE_MARKER = ".kvalitet-site"


def cache_folder() -> Path:
    """Holds downloaded packages and compiled bundles. It can be deleted at any time."""
    folder = Path(os.environ.get("KVALITET_CACHE") or user_cache_path("kvalitet"))
    folder.mkdir(parents=True, exist_ok=True)
    return folder
