"""Lines to paragraphs: those that were wrapped to a width are joined, and headings and list items are not."""

import re
import unicodedata
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from kemts.text.markers import DIVISION, KOREAN, MARKER
from kemts.text.normalize import composed
from kemts.text.spacing import Joiner

NARROWEST, WIDEST = 30, 240  # columns of a line that is taken as wrapped for its width alone
FULL = 0.75  # of the measure, for a line that stops in mid-sentence
FLUSH = 0.92  # and for one that ends a sentence but not its paragraph
SAMPLE = 40  # lines from which the measure is judged
MOST_LINES = 500  # a paragraph is cut at the next sentence end, or at twice as many

_STOP = r"(?:(?<![\dA-Z])\.|[?!。？！…])[\"'”’」』)\]]*(?:\[\d+\]|\d+\)|[¹²³⁰⁴-⁹⁾])*"
_ENDED = re.compile(rf"(?:{_STOP}|:|[었았였했렸웠한된는이있없니]다|[어아세예해]요)\Z")
_PROSE = re.compile(rf"{_STOP}(?:\s|\Z)|[었았였했한된이있없니]다\Z")
# Endings on which a heading does not stop, and those that may be the end of a noun instead.
_UNFINISHED = re.compile(r"(?:,|(?<![마가고노])을|[를는며]|\S은|에서?|에게|으로|하[고여]|[었았였했]고|면서|지만)\Z")
_PERHAPS_UNFINISHED = re.compile(r"\S[이가의와과로고]\Z")
_RULE = re.compile(r"[-=_*~─━ ]+|\|.*")


class Line(NamedTuple):
    number: int
    text: str


def unwrapped(lines: Iterable[Line], read_ahead: bool = True) -> Iterator[Line]:
    """Each paragraph, with the number of its first line.

    Without `read_ahead`, a line that seems to end a paragraph is given before the next is asked for.
    """
    rest = (Line(number, composed(text)) for number, text in lines)
    first = list(islice(rest, SAMPLE if read_ahead else 0))
    paragraphs = _Paragraphs(first)
    for number, line in enumerate(chain(first, rest)):
        if number >= len(first):
            paragraphs.observe(line.text)
        yield from paragraphs.add(line)
    yield from paragraphs.finish()


class _Paragraphs:
    def __init__(self, sample: Iterable[Line]) -> None:
        self._recent: deque[int] = deque(maxlen=SAMPLE)  # widths of long lines, with 0 for those that end a sentence
        self._held: list[Line] = []
        self._letter = ""  # the last list marker of the kind 가. 나. 다.
        self._joiner = Joiner()
        for line in sample:
            self.observe(line.text)

    def observe(self, line: str) -> None:
        if (width := _width(line)) >= NARROWEST and not _stands_alone(line.strip()):
            self._recent.append(0 if width > WIDEST or _ENDED.search(line.rstrip()[-40:]) else width)

    def add(self, line: Line) -> Iterator[Line]:
        if self._held and not self._continues(self._held[-1].text, line.text):
            yield from self.finish()
        if not self._held and re.match(r"\s*[가나다]\.", line.text):
            self._letter = line.text.lstrip()[0]
        self._held.append(line)
        if not self._may_go_on(line.text):
            yield from self.finish()

    def finish(self) -> Iterator[Line]:
        held, self._held = self._held, []
        texts = [line.text for line in held]
        # Lines of like width with no sentence in them are verse, titles or a list.
        if len(held) < 2 or not (
            any(_PROSE.search(text.rstrip()) for text in texts)
            or all(_UNFINISHED.search(text.rstrip()) for text in texts[:-1])
        ):
            yield from held
            return
        yield Line(held[0].number, self._joiner.joined(texts))

    def _may_go_on(self, line: str) -> bool:
        text = line.strip()
        if _stands_alone(text) or DIVISION.match(text) or text.startswith("#") or len(self._held) >= 2 * MOST_LINES:
            return False
        if _ENDED.search(text[-40:]):
            measure = self._measure()
            is_full = measure >= NARROWEST and FULL * measure <= _width(line) <= measure / FULL
            may_lack_its_stop = text[-1].isalpha() and NARROWEST <= _width(line) <= WIDEST
            return (is_full or may_lack_its_stop) and len(self._held) < MOST_LINES
        return _width(line) <= WIDEST or bool(_UNFINISHED.search(text[-4:]))

    def _continues(self, last: str, line: str) -> bool:
        before, after = last.strip(), line.strip()
        if _stands_alone(after):
            return False
        if re.match(r"[.,)”’」』](?!\.)", after):
            return True
        if after.startswith("다.") and self._letter != "나" and KOREAN.match(before[-1]):
            return True  # the end of a verb, not the third item
        if MARKER.match(after) and not (re.search(r"\d\.\Z", before) and after[0].isdigit()):
            return False
        is_item = bool(MARKER.match(self._held[0].text.lstrip()))
        is_indented = _indent(line) > _indent(last) and not is_item
        with_next_word = _width(f"{last} {after.split()[0]}")
        if _ENDED.search(before[-40:]):
            measure = self._measure()
            had_room = with_next_word <= FLUSH * measure
            return not (is_indented or had_room or _width(line) > measure / FULL or _is_heading(after, measure))
        if _UNFINISHED.search(before[-4:]):
            return True
        measure = max(_width(line), *(_width(one.text) for one in self._held[-5:]))
        is_full = _width(last) >= FULL * measure or (_width(last) >= measure / 2 and with_next_word > measure)
        if is_indented or not is_full:
            return False
        if len(self._held) > 1 or _width(last) >= NARROWEST or with_next_word > self._measure() > 0:
            return True
        return not is_item and bool(_PERHAPS_UNFINISHED.search(before))

    def _measure(self) -> int:
        """The width to which the text is wrapped, or 0 if most long lines end with their sentences."""
        if len(self._held) > 1 and not _ENDED.search(self._held[-2].text.rstrip()[-40:]):
            return max(_width(line.text) for line in self._held[-5:-1])
        widths = sorted(filter(None, self._recent))
        return widths[len(widths) // 2] if widths and 2 * len(widths) >= len(self._recent) else 0


def _stands_alone(text: str) -> bool:
    """A blank line, a rule or a row of a table."""
    return not text or "\t" in text or bool(_RULE.fullmatch(text))


def _is_heading(text: str, measure: int) -> bool:
    return _width(text) < FULL * measure and not _ENDED.search(text) and not _UNFINISHED.search(text)


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())


def _width(line: str) -> int:
    return sum(2 if unicodedata.east_asian_width(character) in "WF" else 1 for character in line.rstrip()[: 2 * WIDEST])
