"""Where the shipped sources, the user's data and the compiled files are."""

import os
from pathlib import Path

import platformdirs

PACKAGE = Path(__file__).resolve().parent
# A wheel holds the sources inside the package; a checkout holds them beside it.
_SOURCES = PACKAGE if (PACKAGE / "prolog").is_dir() else PACKAGE.parent
PROLOG = _SOURCES / "prolog"
DICTIONARIES = _SOURCES / "dictionaries"


def home() -> Path:
    return Path(os.environ.get("KEMTS_HOME") or platformdirs.user_data_dir("kemts", appauthor=False)).expanduser()


def cache() -> Path:
    return Path(platformdirs.user_cache_dir("kemts", appauthor=False))
