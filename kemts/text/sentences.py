"""Where the sentences of a paragraph end."""

import re
from collections.abc import Iterator

from kemts.text.normalize import Span

LONGEST_QUOTATION = 400  # a longer one is taken as so many sentences, as is one that is never closed

_PAIRS = dict(zip("([{（［〔“‘「『《〈«【", ")]}）］〕”’」』》〉»】", strict=True))
_CLOSERS = re.escape("".join(_PAIRS.values())) + "\"'"
_BRACKET = re.compile(f"[{re.escape(''.join(_PAIRS))}{_CLOSERS}]")
_FOOTNOTE = r"\[\d{1,3}\]|\d{1,3}\)|[¹²³⁰⁴-⁹]+⁾?"
_STOP = re.compile(rf"(?P<stop>[.?!。？！…]+)(?P<closers>[{_CLOSERS}]*)(?P<note>(?:{_FOOTNOTE})*)(?P<space>\s*)")
_ABBREVIATION = re.compile(
    r"(?<![A-Za-z])(?:[A-Za-z]|Mrs?|Ms|Dr|Prof|St|Mt|Jr|Sr|Co|Inc|Ltd|Corp|No|[Vv]ol|vs|pp|cf|ca|ed|al)\Z"
)
_LIST_MARKER = re.compile(r"\s*(?:[가나다라마바사아자차카타파하]|[IVXⅠ-Ⅻ]+|\d+)")
_SENTENCE_ENDING = re.compile(r"[가-힣](?:다|요|까|라|오|죠)\Z")
# What shows that a quotation is part of a larger sentence: “가자.” 하고 말했다.
_QUOTING = re.compile(
    r"(?:이?라(?:고|며|면서|는|던)|고|며|는|은|을|를|의|와|과|등\S*|하[고며니자여였는면므]\S*|했\S*|한다|한|할)(?![가-힣])"
)


def sentences(paragraph: Span) -> list[Span]:
    """The sentences, without the space between them. No other character is left out."""
    text, found, start = paragraph.text, [], 0
    for end in (*_ends(text), len(text)):
        piece = text[start:end]
        if stripped := piece.strip():
            start += len(piece) - len(piece.lstrip())
            found.append(paragraph.part(start, start + len(stripped)))
        start = end
    return found


def _ends(text: str) -> Iterator[int]:
    enclosed, start = _enclosed(text), 0
    for stop in _STOP.finditer(text):
        if stop.end() < len(text) and not enclosed[stop.end("closers")] and _ends_sentence(text, start, stop):
            start = stop.end()
            yield start


def _ends_sentence(text: str, start: int, stop: re.Match[str]) -> bool:
    before, after = text[max(start, stop.start() - 8) : stop.start()], text[stop.end() : stop.end() + 16]
    if not before or after[0] in ",;:":
        return False
    if stop["closers"]:
        # A bracketed remark, as in 원효(617~?) 등, ends a sentence only if it is the whole of it.
        is_aside = stop["closers"][-1] in ")]）］" and text[start] not in "([（［"
        return bool(stop["space"]) and not is_aside and not _QUOTING.match(after)
    if not stop["space"]:
        # Between nouns a bare full stop is a middle dot (정치.경제); after an ending the space was forgotten.
        is_forgotten = len(stop["stop"]) == 1 and bool(
            _SENTENCE_ENDING.search(before) and re.match("[가-힣]{2}", after)
        )
        return stop["stop"] in "。？！" or is_forgotten
    if "…" in stop["stop"] or stop["stop"] in ("..", "...", "......"):
        return bool(_SENTENCE_ENDING.search(before))
    if stop["stop"] != ".":
        return not _QUOTING.match(after) and before[-1] not in "~∼-–"
    if _ABBREVIATION.search(before) or _LIST_MARKER.fullmatch(text, start, stop.start()):
        return False
    # A Korean sentence seldom ends in a figure, but a date does: 1919. 3. 1.
    return not before[-1].isdigit()


def _enclosed(text: str) -> bytearray:
    """For each position between characters, whether it is inside brackets or quotes that are closed."""
    inside = bytearray(len(text) + 1)
    waiting: dict[str, list[int]] = {}
    for bracket in _BRACKET.finditer(text):
        mark, at = bracket[0], bracket.start()
        if mark in "'’" and re.fullmatch("[A-Za-z].[A-Za-z]", text[max(at - 1, 0) : at + 2]):
            continue  # an apostrophe
        if waiting.get(mark):
            opened = waiting[mark].pop()
            if at - opened <= LONGEST_QUOTATION:
                inside[opened + 1 : at + 1] = b"\1" * (at - opened)
        elif mark in _PAIRS or (mark in "\"'" and not text[at - 1 : at].isdigit()):
            waiting.setdefault(_PAIRS.get(mark, mark), []).append(at)
    return inside
