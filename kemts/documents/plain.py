"""Plain text, which is translated as it arrives."""

import re
from collections.abc import Iterable, Iterator

from kemts.documents.blocks import Block, parts
from kemts.documents.passages import Verbatim
from kemts.documents.pieces import Kind, Piece
from kemts.text.markers import DIVISION
from kemts.text.wrapping import Line, unwrapped

_INVISIBLE = re.compile("[\xad\u200b\u2060\ufeff\x1a]|\x1b\\[[0-9;]*m")  # with DOS's end of file, and terminal colours


def verbatim(lines: Iterable[str]) -> Iterator[Block]:
    return (Block(number, [Verbatim(text)]) for number, text in enumerate(lines, 1))


def blocks(lines: Iterable[str], join: bool = True, read_ahead: bool = True) -> Iterator[Block]:
    numbered = (Line(number, _INVISIBLE.sub("", text).replace("\xa0", " ")) for number, text in enumerate(lines, 1))
    return (block(*line) for line in (unwrapped(numbered, read_ahead) if join else numbered))


def block(line: int, text: str) -> Block:
    """Tabs part the cells of a table."""
    cells = re.split(r"(\t+)", text.rstrip())
    pieces = (Piece(cell, Kind.BREAK if number % 2 else Kind.TEXT) for number, cell in enumerate(cells))
    return Block(line, parts(pieces), "heading" if DIVISION.match(text.lstrip()) else "text")
