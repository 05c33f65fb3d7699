"""The inside of a paragraph, in terms that every file format can be read into and written from."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from itertools import groupby
from typing import Any, NamedTuple


class Kind(Enum):
    TEXT = auto()
    KEPT = auto()  # stands in the sentence as a noun, and comes through unchanged: code, a formula
    MARK = auto()  # follows its word: a footnote mark, a picture
    OPENING = auto()  # goes before its sentence, as the start of a bookmark does
    CLOSING = auto()  # goes after its sentence
    BREAK = auto()  # stays where it is, and no sentence crosses it: a tab, a list marker


@dataclass(frozen=True, eq=False)
class Tag:
    """Markup around some pieces, such as emphasis. What opens and closes it is the format's own affair."""

    opening: Any
    closing: Any = None
    is_link: bool = False


class Style(NamedTuple):
    tags: tuple[Tag, ...] = ()  # outermost first
    look: Hashable = None  # a word processor's character format, of which text has exactly one


class Piece(NamedTuple):
    text: str  # as plain text shows it
    kind: Kind = Kind.TEXT
    style: Style = Style()
    raw: Any = None  # what the format writes in place of the text, if anything
    typed: str | None = None  # a marker's Korean, if `text` is its English

    def retagged(self, tags: tuple[Tag, ...]) -> "Piece":
        return self._replace(style=Style(tags, self.style.look))


class Branch(NamedTuple):
    tag: Tag
    children: "list[Piece | Branch]"


def nested(pieces: Iterable[Piece], depth: int = 0) -> list[Piece | Branch]:
    """Neighbours that share a tag, gathered under it."""
    tree: list[Piece | Branch] = []
    for tags, group in groupby(pieces, lambda piece: piece.style.tags[depth : depth + 1]):
        members = list(group)
        tree += [Branch(tags[0], nested(members, depth + 1))] if tags else members
    return tree


def merged(pieces: Iterable[Piece]) -> Iterator[Piece]:
    """Neighbouring text of one style, as one piece."""
    for (is_text, style), group in groupby(pieces, lambda piece: (piece.kind is Kind.TEXT, piece.style)):
        if not is_text:
            yield from group
        elif text := "".join(piece.text for piece in group):
            yield Piece(text, style=style)


def shared(stacks: Sequence[tuple[Tag, ...]]) -> tuple[Tag, ...]:
    """The outer tags that all have."""
    common = stacks[0]
    for tags in stacks:
        while tags[: len(common)] != common:
            common = common[:-1]
    return common


def plain(pieces: Iterable[Piece]) -> str:
    return "".join(piece.text for piece in pieces)
