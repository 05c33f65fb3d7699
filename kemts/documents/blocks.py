"""What every file format is read into: a document is a series of blocks, each a paragraph, heading or cell."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, takewhile, tee
from typing import Any, Literal, NamedTuple, TextIO, TypeAlias

from kemts.documents.passages import Passage, Verbatim
from kemts.documents.pieces import Kind, Piece, merged, plain
from kemts.paragraphs import Paragraph, Source
from kemts.text import limits
from kemts.text.markers import KOREAN, MARKER, footnote_marks, marker_in_english
from kemts.text.normalize import composed

Part: TypeAlias = Piece | Passage | Verbatim
Role: TypeAlias = Literal["text", "heading", "hidden"]  # what is hidden is translated only in the file's own format
Translate: TypeAlias = Callable[[Iterable[Source]], Iterator[Paragraph]]


class Block(NamedTuple):
    line: int
    parts: Sequence[Part]
    role: Role = "text"
    place: Any = None  # where the format is to put the English

    def passages(self) -> list[Passage | Verbatim]:
        return [part for part in self.parts if not isinstance(part, Piece)]

    def marker(self) -> str:
        """What stands before the first passage, such as a list marker."""
        return "".join(part.text for part in takewhile(lambda part: isinstance(part, Piece), self.parts)).strip()

    def typed_marker(self) -> str:
        """The same, as the source has it: 가. for a."""
        before = takewhile(lambda part: isinstance(part, Piece), self.parts)
        return "".join(p.text if p.typed is None else p.typed for p in before if isinstance(p, Piece)).strip()

    def note_marks(self) -> str:
        """What stands after the last passage, such as a footnote mark."""
        after = list(takewhile(lambda part: isinstance(part, Piece), reversed(self.parts)))
        return "".join(part.text for part in reversed(after)).rstrip()

    def korean(self) -> str:
        return "".join(part.text if isinstance(part, Piece) else part.korean for part in self.parts)

    def is_korean(self) -> bool:
        return any(
            part.kind is Kind.BREAK and part.raw is None and bool(part.text.strip())
            if isinstance(part, Piece)
            else KOREAN.search(part.text)
            for part in self.parts
        )


class Translated(NamedTuple):
    block: Block
    paragraphs: list[Paragraph]  # one for each passage

    def english(self) -> list[Piece]:
        paragraphs = iter(self.paragraphs)
        parts = ([part] if isinstance(part, Piece) else part.english(next(paragraphs)) for part in self.block.parts)
        return [piece for part in parts for piece in part]


Writer: TypeAlias = Callable[[Iterable[Translated], TextIO], None]


@dataclass(frozen=True)
class Document:
    """`name` is for messages. `write` gives the file's own format, and may be called once."""

    name: str
    blocks: Iterable[Block]
    last_line: Callable[[], int]  # 0 if it cannot be known
    write: Writer | None = None

    def translated(self, translate: Translate) -> Iterator[Translated]:
        """Holds no more blocks than `translate` reads ahead."""
        blocks, ahead = tee(self.blocks)
        paragraphs = translate(source for block in ahead for source in self.sources(block))
        for block in blocks:
            yield Translated(block, [next(paragraphs) for _ in block.passages()])

    def sources(self, block: Block) -> list[Source]:
        return [self._source(part.text, block.line) for part in block.passages()]

    def _source(self, text: str, line: int) -> Source:
        limits.PARAGRAPH.check(len(text), self.name)
        return Source(text, line, self.name)


def write_text(blocks: Iterable[Translated], output: TextIO) -> None:
    for translated in blocks:
        if translated.block.role != "hidden":
            print(plain(translated.english()), file=output, flush=True)


def parts(pieces: Iterable[Piece]) -> list[Part]:
    """The passages to translate, and the pieces between them that stay where they are."""
    found: list[Part] = []
    for is_break, group in groupby(merged(pieces), lambda piece: piece.kind is Kind.BREAK):
        if is_break:
            found += group
            continue
        run = list(_with_typed_marks([p._replace(text=composed(p.text)) if p.kind is Kind.TEXT else p for p in group]))
        worded = [at for at, piece in enumerate(run) if piece.kind in (Kind.TEXT, Kind.KEPT)]
        if not any(piece.kind is Kind.TEXT and piece.text.strip() for piece in run):
            found += run
            continue
        start, end = worded[0], worded[-1] + 1
        found += [*run[:start], Passage([_spaced(piece) for piece in run[start:end]]), *run[end:]]
    return found


def _spaced(piece: Piece) -> Piece:
    return piece._replace(text=re.sub(r" ?[\n\r][\n\r\t ]*", " ", piece.text)) if piece.kind is Kind.TEXT else piece


def _with_typed_marks(pieces: Sequence[Piece]) -> Iterator[Piece]:
    """Split off the space at each end, a list marker and footnote marks, across any changes of style."""
    text = "".join(piece.text if piece.kind is Kind.TEXT else "\ufffc" * (piece.kind is Kind.KEPT) for piece in pieces)
    indent, end = len(text) - len(text.lstrip()), len(text.rstrip())
    marker = MARKER.match(text, indent)
    start = marker.end() if marker else indent
    notes = [(start + first, start + last, Kind.MARK) for first, last in footnote_marks(text[start:end])]
    spans = [(0, indent, Kind.BREAK), (indent, start, Kind.BREAK), *notes, (max(start, end), len(text), Kind.BREAK)]
    waiting = [span for span in reversed(spans) if span[0] < span[1]]
    at = 0
    for piece in pieces:
        if piece.kind is not Kind.TEXT:
            at += piece.kind is Kind.KEPT
            yield piece
            continue
        stop = at + len(piece.text)
        while at < stop:
            first, last, kind = waiting[-1] if waiting else (stop, stop, Kind.TEXT)
            upto = min(first if at < first else last, stop)
            part, typed = text[at:upto], None
            if marker and indent <= at < start and KOREAN.search(marker[0]):
                part, typed = marker_in_english(marker[0]) if at == indent else "", part
            yield Piece(part, Kind.TEXT if at < first else kind, piece.style, typed=typed)
            at = upto
            if waiting and at >= last:
                waiting.pop()
