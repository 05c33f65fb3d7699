"""Rows of the dictionary's TSV files, as described in docs/dictionary.md."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

COLUMNS = ("lemma", "pos", "english", "class", "hanja", "grammar", "cues")
TOPICS = ("closed", "general", "units", "history", "world")
PREDICATES = frozenset({"verb", "adj"})
SLOTS = {"을": "obj", "에": "to", "에서": "from", "로": "as", "와": "with", "가": "comp"}
IGNORED_IN_KEYS = re.compile(r"[\s·ㆍ⋅‧・.\-]")


class Entry(NamedTuple):
    """One sense of a word."""

    lemma: str
    pos: str
    english: str
    semantic_class: str
    hanja: str
    grammar: str
    cues: str

    @classmethod
    def from_cells(cls, cells: list[str]) -> "Entry":
        if not 4 <= len(cells) <= len(COLUMNS):
            raise ValueError(f"expected 4 to {len(COLUMNS)} columns, found {len(cells)}")
        return cls(*cells, *[""] * (len(COLUMNS) - len(cells)))

    @property
    def key(self) -> str:
        """What the text is matched against: no spacing, and a predicate's bare stem."""
        key = IGNORED_IN_KEYS.sub("", self.lemma)
        return key.removesuffix("다") if self.pos in PREDICATES else key

    @property
    def flags(self) -> dict[str, str]:
        return {name: value for name, _, value in (flag.partition("=") for flag in self.grammar.split())}


def entry_files(folder: Path) -> list[Path]:
    """In the order that their senses are stored."""
    return [file for topic in TOPICS for file in sorted((folder / "ko-en" / topic).glob("*.tsv"))]


def rows(path: Path) -> Iterator[tuple[int, list[str]]]:
    """The line number and cells of each row, without comments and empty lines."""
    with path.open(encoding="utf-8") as lines:
        for number, line in enumerate(lines, 1):
            if line.strip() and not line.startswith("#"):
                yield number, line.rstrip("\n").split("\t")
