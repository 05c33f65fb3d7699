"""A copy of KEMTS with a dictionary of a few words and its own cache, which a test may edit or damage."""

import shutil
from pathlib import Path

from support import ROOT

WORDS = "왕\tnoun\tking\truler\t王\n오다\tverb\tcome\tmotion\n"


def small_installation(folder: Path) -> dict:
    """The options with which `support.run` runs it."""
    for part in ("kemts", "prolog"):
        shutil.copytree(ROOT / part, folder / part)
    large = shutil.ignore_patterns("ko-en", "cooccurrence.tsv", "name.tsv", "frequency.tsv", "style.tsv", "hanja.tsv")
    shutil.copytree(ROOT / "dictionaries", folder / "dictionaries", ignore=large)
    word_file(folder).parent.mkdir(parents=True)
    word_file(folder).write_text(WORDS, "utf-8")
    return {"cwd": folder, "HOME": str(folder / "user"), "XDG_CACHE_HOME": str(folder / "user" / "cache")}


def word_file(folder: Path) -> Path:
    return folder / "dictionaries" / "ko-en" / "general" / "words.tsv"
