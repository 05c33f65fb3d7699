"""A run of pieces as plain text for the grammar, and the grammar's English as pieces again."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from kemts.documents.carrying import carried, place
from kemts.documents.pieces import Kind, Piece, Style, merged, plain, shared
from kemts.engine.service import Reply
from kemts.paragraphs import Paragraph
from kemts.text.markers import KOREAN
from kemts.text.normalize import Span, normalized


class Held(NamedTuple):
    """A piece that the grammar is not shown, and the characters that stand for it, if any."""

    start: int
    end: int
    piece: Piece


class Verbatim:
    """A line under --lines, which the grammar is shown as it is."""

    def __init__(self, text: str) -> None:
        self.text = self.words = self.korean = text

    def english(self, paragraph: Paragraph) -> list[Piece]:
        return [Piece(paragraph.text())]

    def shown(self, paragraph: Paragraph) -> Paragraph:
        return paragraph


class Passage:
    def __init__(self, pieces: Sequence[Piece]) -> None:
        """The pieces hold no break, and neither start nor end with a space."""
        self._pieces = pieces
        self._styles: list[Style] = []  # one for each character of the text
        self._held: list[Held] = []
        self.korean = plain(pieces)
        self.words = plain(piece for piece in pieces if piece.kind in (Kind.TEXT, Kind.KEPT))  # without the marks
        stem = "ZQ" + "Q" * max(map(len, re.findall("(?i)Z(Q+)", self.words)), default=0)
        texts = []
        for piece in pieces:
            text = piece.text if piece.kind is Kind.TEXT else ""
            if piece.kind is Kind.KEPT:
                text = f"{stem}{len(self._held)}XZ"  # the grammar takes Latin script for a name
            if piece.kind is not Kind.TEXT:
                self._held.append(Held(len(self._styles), len(self._styles) + len(text), piece))
            texts.append(text)
            self._styles += [piece.style] * len(text)
        self.text = "".join(texts)

    def english(self, paragraph: Paragraph) -> list[Piece]:
        if not KOREAN.search(self.text):
            return list(self._pieces)
        styles = self._styles + self._styles[-1:] * (len(paragraph.source) - len(self._styles))
        usual = Counter(style.look for style in styles).most_common(1)[0][0]
        worded = {tag for style in set(styles) for tag in style.tags}
        pieces: list[Piece] = []
        for span, reply, held in self._sentences(paragraph):
            own = styles[span.start : span.start + len(span.text)]
            targets = carried(span.text, own, reply, usual)
            placed = _placed(held, span.text, reply)
            if lost := list(_lost_links(span.text, own, _blanked(targets, placed), held)):
                placed = _placed([*lost, *held], span.text, reply)
            if pieces and targets:
                gap = styles[span.start - 1]
                tags = shared([pieces[-1].style.tags, gap.tags, targets[0].tags])
                pieces.append(Piece(" ", style=Style(tags, gap.look if tags == gap.tags else usual)))
            done = 0
            for start, end, piece in placed:
                pieces += _styled(reply.english[done:start], targets[done:start])
                done = end
                if piece.kind not in (Kind.TEXT, Kind.KEPT) and worded.issuperset(piece.style.tags):
                    # A mark neither splits the markup that it lands in nor brings a scrap of its own.
                    before = pieces[-1].style.tags if pieces else ()
                    if before != piece.style.tags:
                        piece = piece.retagged(shared([before, targets[end].tags if end < len(targets) else ()]))
                pieces.append(piece)
            pieces += _styled(reply.english[done:], targets[done:])
        return list(merged(pieces))

    def shown(self, paragraph: Paragraph) -> Paragraph:
        """The paragraph with the text of the held pieces put back on both sides."""
        if not self._held:
            return paragraph
        parts, growth = [], 0
        for span, reply, held in self._sentences(paragraph):
            targets = _placed(held, span.text, reply)
            links = [
                replace(
                    link,
                    source=_moved(link.source, held),
                    target=_moved(link.target, targets),
                    lemma=next((p.text for start, end, p in held if span.text[start:end] == link.lemma), link.lemma),
                )
                for link in reply.links
            ]
            source = _restored(span.text, held)
            readings = tuple((_moved((at, at + 1), held)[0], syllable) for at, syllable in span.readings)
            english = _restored(reply.english, targets)
            parts.append((Span(source, span.start + growth, readings), reply._replace(english=english, links=links)))
            growth += len(source) - len(span.text)
        return paragraph._replace(source=_restored(paragraph.source, self._held), parts=parts)

    def _sentences(self, paragraph: Paragraph) -> Iterator[tuple[Span, Reply, list[Held]]]:
        """Each sentence with the pieces held out of it, at offsets from its start."""
        waiting = self._held[::-1]
        for number, (span, reply) in enumerate(paragraph.parts, 1):
            length, held = len(span.text), []
            while waiting:
                start, end, piece = waiting[-1]
                leans_forward = piece.kind in (Kind.KEPT, Kind.OPENING)
                if number < len(paragraph.parts) and start + leans_forward > span.start + length:
                    break
                held.append(Held(min(max(start - span.start, 0), length), min(max(end - span.start, 0), length), piece))
                waiting.pop()
            yield span, reply, held


def _placed(held: Sequence[Held], source: str, reply: Reply) -> list[Held]:
    """The same pieces, at offsets of the English and in its order."""
    placed = []
    for start, end, piece in held:
        found = re.search(re.escape(source[start:end]), reply.english, re.IGNORECASE) if end > start else None
        at = 0 if found else place(piece, end, source, reply)
        placed.append(Held(*(found.span() if found else (at, at)), piece))
    return sorted(placed, key=lambda one: (one.start, one.end))


def _lost_links(source: str, styles: Sequence[Style], targets: Sequence[Style], held: Sequence[Held]) -> Iterator[Held]:
    """A hyperlink with no English of its own keeps its Korean, in brackets."""
    found, at = {tag for style in set(targets) for tag in style.tags}, 0
    for piece in _styled(source, _blanked(styles, held)):
        if piece.text.strip() and any(tag.is_link and tag not in found for tag in piece.style.tags):
            found.update(piece.style.tags)
            outside = Style(tuple(tag for tag in piece.style.tags if not tag.is_link), piece.style.look)
            for part in Piece(" (", style=outside), piece, Piece(")", style=outside):
                yield Held(at + 1, at + 1, part)
        at += len(piece.text)


def _blanked(styles: Sequence[Style], held: Sequence[Held]) -> list[Style]:
    """With no style on what only stands for a held piece."""
    blanked = list(styles)
    for start, end, _ in held:
        blanked[start:end] = [Style()] * (end - start)
    return blanked


def _styled(text: str, styles: Sequence[Style]) -> Iterator[Piece]:
    start = 0
    for style, run in groupby(styles):
        end = start + len(list(run))
        yield Piece(text[start:end], style=style)
        start = end


def _restored(text: str, held: Sequence[Held]) -> str:
    parts, done = [], 0
    for start, end, piece in held:
        parts += [text[done:start], normalized(piece.text).text]
        done = end
    return "".join(parts) + text[done:]


def _moved(span: tuple[int, int], held: Sequence[Held]) -> tuple[int, int]:
    growths = [(start, end, len(normalized(piece.text).text) - (end - start)) for start, end, piece in held]
    return (
        span[0] + sum(growth for _, end, growth in growths if end <= span[0]),
        span[1] + sum(growth for start, _, growth in growths if start < span[1]),
    )
