"""The clauses that the dictionary's rows become."""

import logging
import re
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from kemts.lexicon.schema import SLOTS, Entry, entry_files, rows
from kemts.store.terms import Compound, Term, compound

_FRAME_ITEM = re.compile(r"\[([^\]]*)\]|(\S+)")
_INTEGER = re.compile(r"0|-?[1-9][0-9]*")


def source_files(folder: Path) -> list[Path]:
    return [
        *entry_files(folder),
        folder / "classes.tsv",
        *sorted(folder.glob("ko/*.tsv")),
        *sorted(folder.glob("en/*.tsv")),
    ]


def shipped_clauses(folder: Path, files: Iterable[Path]) -> Iterator[Compound]:
    """The clauses of these source files, and then those that follow from them."""
    spellings: dict[tuple[str, str], None] = {}
    for file in files:
        if file.parent.parent == folder / "ko-en":
            topic = file.parent.name
            for entry in _entries(file):
                clause = entry_clause(entry, topic)
                spellings[str(clause.args[0]), entry.hanja] = None
                yield clause
        else:
            name = "semantic_class" if file.parent == folder else f"{file.parent.name}_{file.stem}"
            for _, (first, *rest) in rows(file):
                yield Compound(name, (first, *[int(cell) if _INTEGER.fullmatch(cell) else cell for cell in rest]))
    yield from derived_clauses(list(spellings))


def derived_clauses(spellings: list[tuple[str, str]]) -> Iterator[Compound]:
    """Ways into ko_en/3 other than a whole key, from distinct pairs of a key and its Hanja."""
    for key, hanja in spellings:
        if hanja:
            yield Compound("ko_en_hanja", (hanja, key))
    sequels: dict[str, tuple[set[str], set[str]]] = {}
    for key, _ in spellings:
        for end in range(1, len(key)):
            ending, continuing = sequels.setdefault(key[:end], (set(), set()))
            (ending if end + 1 == len(key) else continuing).add(key[end])
    for start, (ending, continuing) in sequels.items():
        yield start_clause(start, "".join(sorted(ending)), "".join(sorted(continuing)))


def start_clause(start: str, ending: str = "*", continuing: str = "*") -> Compound:
    """The characters that end a key after this start, and those that lead on to a longer one. * stands for any."""
    return Compound("ko_en_start", (start, ending, continuing))


def entry_clause(entry: Entry, topic: str) -> Compound:
    cues: list[Term] = [compound("class", cue[1:]) if cue[0] == "@" else cue for cue in entry.cues.split()]
    sense = (
        entry.lemma,
        frame_items(entry.english),
        entry.semantic_class,
        entry.hanja,
        _flags(entry.grammar, topic),
        cues,
    )
    return Compound("ko_en", (entry.key, entry.pos, Compound("entry", sense)))


def _entries(file: Path) -> Iterator[Entry]:
    for number, cells in rows(file):
        try:
            yield Entry.from_cells(cells)
        except ValueError as error:
            logging.getLogger("kemts").warning("Skipped line %d of %s: %s.", number, file, error)


def frame_items(text: str) -> list[Term]:
    if "$" not in text and "[" not in text:
        return list(text.split())
    return [_word(word) if word else compound("noun", list(noun.split())) for noun, word in _FRAME_ITEM.findall(text)]


def _word(word: str) -> Term:
    particle, _, classes = word[1:].partition(":")
    if word[0] == "$" and particle in SLOTS:
        return compound("slot", SLOTS[particle], list(classes.split(",")) if classes else [])
    return word


@cache
def _flags(grammar: str, topic: str) -> list[Term]:
    flags = [_flag(flag) for flag in grammar.split()]
    if topic == "history" and compound("dom", "history") not in flags:
        flags.append(compound("dom", "history"))
    return [*flags, compound("folder", topic)]


def _flag(flag: str) -> Term:
    name, _, value = flag.partition("=")
    if name == "subj":
        return compound(name, list(value.split(",")))
    return compound(name, value.replace("_", " ")) if value else name
