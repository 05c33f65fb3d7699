"""Every row of the dictionary, through the whole pipeline.

A word's first sense is looked up as shipped. To make its Nth sense the chosen one, a run puts the Nth sense of
every word in the glossary layer. To try some files only: python tests/test_entries.py FILE.tsv...
"""

import json
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from typing import NamedTuple

from support import probe

from kemts import paths
from kemts.engine.service import NO_CONTEXT, Reply, Service
from kemts.lexicon.clauses import entry_clause
from kemts.lexicon.lint import CLOSED
from kemts.lexicon.schema import IGNORED_IN_KEYS, PREDICATES, Entry, entry_files, rows
from kemts.text.normalize import Span

PROCESSES = 2
LIST_LENGTH = 6
# A homograph may win in one sentence, so an entry has several chances. +X adds an ending, and A/B a particle.
CARRIERS = {
    "nominal": ["{}이/가 있다.", "새 {}을/를 보았다.", "{}에서 왔다.", "{} 문제이다.", "{}(漢)에서 왔다."],
    "predicate": ["{}+었다.", "왕이 {}+고 갔다.", "그것을 {}+지 않는다.", "{}+은 사람이다.", "{}+어 왔다."],
    "adverb": ["{} 갔다.", "왕은 {} 크다.", "{}, 왕이 왔다.", "{}!"],
    "det": ["{} 사람이 왔다."],
    "pron": ["{}이/가 왔다."],
    "num": ["{} 명이 왔다."],
    "counter": ["세 {}이/가 있다."],
    "bound": ["왕이 온 {}이/가 있다.", "왕 {}이/가 있다."],
    "prefix": ["{}귀족 정책이 있다.", "{}아메리카가 있다."],
    "suffix": ["왕조{}이/가 있다.", "세 번{}이다."],
}
KINDS = {"noun": "nominal", "name": "nominal", "attr": "nominal", "verb": "predicate", "adj": "predicate"}
KINDS |= {"adv": "adverb", "conj": "adverb", "intj": "adverb"}
ENDINGS = {"었다": "[었, 다]"}


class Row(NamedTuple):
    file: Path
    line: int
    entry: Entry
    rank: int  # among the senses that the same carriers would bring out


def all_rows() -> Iterator[Row]:
    ranks: Counter[tuple[str, str]] = Counter()
    for file in entry_files(paths.DICTIONARIES):
        for line, cells in rows(file):
            entry = Entry.from_cells(cells)
            word = entry.key, KINDS.get(entry.pos, entry.pos)
            yield Row(file, line, entry, ranks[word])
            ranks[word] += 1


def sentence(carrier: str, entry: Entry) -> str:
    before, rest = carrier.split("{}")
    if entry.pos in PREDICATES:
        ending = rest[1:].split()[0].rstrip(".")
        front, space, stem = entry.lemma.removesuffix("다").rpartition(" ")
        conjugation, endings = entry.flags.get("conj", "reg"), ENDINGS.get(ending, f"[{ending}]")
        words = json.loads(probe("inflector:spellings", stem, conjugation, endings)) or [stem + ending]
        return f"{before}{front}{space}{words[0]}{rest.removeprefix(f'+{ending}')}"
    if rest[1:2] == "/":
        is_closed = "가" <= entry.lemma[-1] <= "힣" and (ord(entry.lemma[-1]) - ord("가")) % 28
        rest = (rest[0] if is_closed else rest[2]) + rest[3:]
    return before + entry.lemma + rest.replace("漢", entry.hanja)  # a name that spells a noun and particle needs it


def is_found(row: Row, reply: Reply) -> bool:
    if row.entry.pos in CLOSED:  # rules may turn these into a figure, an article or nothing
        return not reply.unknown or "name" in row.entry.flags  # such a suffix makes a guessed name
    layers = ["glossary"] if row.rank else ["shipped", "rule"]  # a rule words 있다 as "there is" or "have"
    wanted = IGNORED_IN_KEYS.sub("", row.entry.lemma)
    return any(IGNORED_IN_KEYS.sub("", link.lemma) == wanted and link.layer in layers for link in reply.links)


def fault(service: Service, row: Row) -> str | None:
    tried = []
    for carrier in CARRIERS[KINDS.get(row.entry.pos, row.entry.pos)]:
        reply = service.translate(Span(text := sentence(carrier, row.entry)), NO_CONTEXT)
        if reply.problem or "$" in reply.english:
            return f"fails: {text} {reply.english} {reply.problem}"
        if is_found(row, reply):
            return None
        tried.append(f"{text} {reply.english}")
    return f"is not found: {tried[0]}"


def not_found_in_lists(service: Service, members: list[Row]) -> Iterator[Row]:
    """Nouns first share sentences, which halves the time."""
    nouns = [row for row in members if row.entry.pos in ("noun", "name")]
    yield from (row for row in members if row.entry.pos not in ("noun", "name"))
    for start in range(0, len(nouns), LIST_LENGTH):
        *others, last = listed = nouns[start : start + LIST_LENGTH]
        text = "".join(f"{row.entry.lemma}, " for row in others) + sentence(CARRIERS["nominal"][0], last.entry)
        reply = service.translate(Span(text), NO_CONTEXT)
        is_sound = reply.complete and "$" not in reply.english
        yield from (row for row in listed if not (is_sound and is_found(row, reply)))


def faults(share: list[Row]) -> list[str]:
    by_rank = defaultdict(list)
    for row in share:
        by_rank[row.rank].append(row)
    found = []
    for rank, members in by_rank.items():
        glossary = [entry_clause(row.entry, row.file.parent.name) for row in members if rank]
        service = Service(glossary=glossary)
        for row in not_found_in_lists(service, members):
            if description := fault(service, row):
                place = f"{row.file.parent.name}/{row.file.name}:{row.line}"
                found.append(f"{place}: {row.entry.lemma} ({row.entry.pos}) {description}")
    return found


def all_faults(chosen: list[Row]) -> list[str]:
    Service()  # compile once, not in each process
    chosen.sort(key=lambda row: row.entry.key)  # neighbors share look-ups
    size = len(chosen) // PROCESSES + 1
    with ProcessPoolExecutor(PROCESSES, get_context("spawn")) as pool:
        shares = pool.map(faults, [chosen[start : start + size] for start in range(0, len(chosen), size)])
        return sorted(description for share in shares for description in share)


def test_every_entry_comes_out():
    found = all_faults(list(all_rows()))
    assert not found, "\n".join(["", *found])


if __name__ == "__main__":
    files = {Path(name).resolve() for name in sys.argv[1:]}
    sys.exit("\n".join(all_faults([row for row in all_rows() if row.file in files or not files])) or 0)
