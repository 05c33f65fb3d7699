"""What HTML and Markdown share: tokens that remember their source, read into pieces and written back."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

from kemts.documents.pieces import Branch, Kind, Piece, Style, Tag
from kemts.text import limits

SHORT = 8  # characters in a superscript that is a mark rather than words


@dataclass
class Token:
    raw: str
    kind: Kind | Literal["open", "close"]
    text: str = ""
    name: str = ""  # what pairs an opening with a closing
    whole: Kind | None = None  # for an opening: that all up to its closing is one piece, and of what kind


def pieces(tokens: Sequence[Token], name: str) -> list[Piece]:
    """The `raw` of a piece is its tokens. An opening or closing that lacks its partner stays where it is."""
    closings, found, at = _closings(tokens), [], 0
    tags: tuple[Tag, ...] = ()
    while at < len(tokens):
        token, end = tokens[at], at + 1
        if at in closings:
            closing = tokens[closings[at]]
            inside = tokens[at : closings[at] + 1]
            text = "".join(one.text for one in inside)
            if kind := token.whole or _as_mark(token, inside, text):
                found.append(Piece("" if token.name in ("rt", "rp") else text, kind, Style(tags), inside))
                end = closings[at] + 1
            else:
                tags += (Tag(token, closing, is_link=token.name == "a"),)
                limits.NESTING.check(len(tags), name)
        elif tags and token is tags[-1].closing:
            tags = tags[:-1]
        elif token.kind is Kind.TEXT:
            found.append(Piece(token.text, style=Style(tags)))
        else:
            kind = token.kind if isinstance(token.kind, Kind) else Kind.BREAK
            found.append(Piece(token.text, kind, Style(tags), [token]))
        at = end
    return found


def _closings(tokens: Sequence[Token]) -> dict[int, int]:
    closings: dict[int, int] = {}
    waiting: list[int] = []
    for at, token in enumerate(tokens):
        if token.kind == "open":
            waiting.append(at)
        elif token.kind == "close":
            for depth in reversed(range(max(0, len(waiting) - limits.NESTING.most), len(waiting))):
                if tokens[waiting[depth]].name == token.name:
                    closings[waiting[depth]] = at
                    del waiting[depth:]
                    break
    return closings


def _as_mark(opening: Token, inside: Sequence[Token], text: str) -> Kind | None:
    """An empty anchor, a superscript, or a link that reads [1]."""
    if not text and all(token.kind in ("open", "close") for token in inside):
        return Kind.MARK
    is_raised = opening.name in ("sup", "sub") or (opening.name == "a" and inside[1].name == "sup")
    is_note = opening.name == "a" and not text.strip().isdigit() and not text.strip("0123456789[]()*†‡↩\ufe0e ")
    return Kind.MARK if text and len(text) <= SHORT and (is_raised or is_note) else None


def written(tree: Iterable[Piece | Branch], escape: Callable[[str], str], enclose: Callable[[Tag, str], str]) -> str:
    return "".join(
        enclose(node.tag, written(node.children, escape, enclose))
        if isinstance(node, Branch)
        else escape(node.text)
        if node.raw is None
        else "".join(token.raw for token in node.raw)
        for node in tree
    )
