"""What can be wrong with the dictionary as a whole: each entry, duplicates and order."""

import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from kemts.lexicon.lint import Linter
from kemts.lexicon.schema import TOPICS, Entry, entry_files, rows


class Problem(NamedTuple):
    file: Path
    line: int
    lemma: str
    description: str


def problems(folder: Path) -> Iterator[Problem]:
    linter, files = Linter(folder), entry_files(folder)
    first_seen: dict[tuple[str, ...], str] = {}
    for stray in sorted(set((folder / "ko-en").rglob("*.tsv")) - set(files)):
        yield Problem(stray, 1, stray.name, f"the file is not compiled; move it into one of {', '.join(TOPICS)}")
    for file in files:
        previous = ""
        for line, cells in rows(file):
            lemma = cells[0]
            if lemma < previous:
                yield Problem(file, line, lemma, f"out of order: it sorts before {previous}")
            previous = lemma
            if not unicodedata.is_normalized("NFC", "\t".join(cells)):
                yield Problem(file, line, lemma, "the row is not in NFC")
            try:
                entry = Entry.from_cells(cells)
            except ValueError as error:
                yield Problem(file, line, lemma, str(error))
                continue
            yield from (Problem(file, line, lemma, description) for description in linter.problems(entry))
            place = f"{file.parent.name}/{file.name}:{line}"
            if (first := first_seen.setdefault((entry.key, entry.pos, entry.english, entry.hanja), place)) != place:
                yield Problem(file, line, lemma, f"a duplicate of {first}")
