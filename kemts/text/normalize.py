"""NFC, keeping the one thing that it loses: the reading of a compatibility Hanja."""

import re
import unicodedata
from functools import cache
from typing import NamedTuple

from kemts import paths
from kemts.lexicon.schema import rows

_COMPATIBILITY_HANJA = re.compile("([\uf900-\ufaff])")
_SURROGATE = re.compile("[\ud800-\udfff]")


class Span(NamedTuple):
    """Normalized text from `start` in its line. `readings` pairs an offset in the text with a syllable."""

    text: str
    start: int = 0
    readings: tuple[tuple[int, str], ...] = ()

    def part(self, start: int, end: int) -> "Span":
        readings = tuple((offset - start, syllable) for offset, syllable in self.readings if start <= offset < end)
        return Span(self.text[start:end], self.start + start, readings)


def normalized(line: str) -> Span:
    pieces, readings, length = [], [], 0
    for number, piece in enumerate(_COMPATIBILITY_HANJA.split(_SURROGATE.sub("\ufffd", line))):
        if number % 2 and piece in _readings():
            readings.append((length, _readings()[piece]))
        pieces.append(unicodedata.normalize("NFC", piece))
        length += len(pieces[-1])
    return Span("".join(pieces), 0, tuple(readings))


def composed(text: str) -> str:
    """Text that `normalized` will change in no offset, with its compatibility Hanja still as typed."""
    pieces = _COMPATIBILITY_HANJA.split(text)
    pieces[::2] = (unicodedata.normalize("NFC", piece) for piece in pieces[::2])
    return "".join(pieces)


@cache
def _readings() -> dict[str, str]:
    return {
        chr(int(code, 16)): syllable for _, (code, syllable) in rows(paths.DICTIONARIES / "compatibility_hanja.tsv")
    }
