"""The words that no entry translated, as a table for the user to fill in."""

import csv
import re
from collections import Counter
from collections.abc import Iterable
from typing import TextIO

from kemts.engine.service import Unknown
from kemts.paragraphs import Paragraph

COLUMNS = ("source", "target", "pos", "hanja", "count", "guess", "example")
EXAMPLE_LENGTH = 200
_HANJA = "[\u3400-\u9fff\U00020000-\U0003ffff]+"


def write_unknowns(paragraphs: Iterable[Paragraph], output: TextIO) -> None:
    """The commonest first, and otherwise in order of appearance."""
    counts: Counter[str] = Counter()
    first: dict[str, tuple[Unknown, str]] = {}
    hanja: dict[str, str] = {}
    for paragraph in paragraphs:
        for sentence, reply in paragraph.parts:
            for unknown in reply.unknown:
                counts[unknown.word] += 1
                first.setdefault(unknown.word, (unknown, _example(unknown.word, sentence.text)))
                hanja[unknown.word] = hanja.get(unknown.word) or _gloss(unknown.word, sentence.text)
    table = csv.writer(output, lineterminator="\n")
    table.writerow(COLUMNS)
    for word, count in counts.most_common():
        unknown, example = first[word]
        table.writerow(map(_as_text, (word, "", unknown.pos, hanja[word], str(count), unknown.guess, example)))


def _example(word: str, sentence: str) -> str:
    start = max(0, min(sentence.find(word) - EXAMPLE_LENGTH // 2, len(sentence) - EXAMPLE_LENGTH))
    return re.sub("[\x00-\x1f]", " ", sentence[start : start + EXAMPLE_LENGTH])


def _gloss(word: str, sentence: str) -> str:
    """The Hanja that the writer put after the word, as in 사기(士氣)."""
    for gloss in re.finditer(rf" ?[(（]({_HANJA})[)）,]", sentence):
        if sentence.endswith(word, 0, gloss.start()) and len(gloss[1]) == len(word):
            return gloss[1]
    return ""


def _as_text(cell: str) -> str:
    """Stop a spreadsheet from running the cell as a formula."""
    return f"'{cell}" if cell.lstrip().startswith(tuple("=+-@＝＋－＠")) else cell
