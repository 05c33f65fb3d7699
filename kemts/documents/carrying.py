"""Carrying styles and marks from a sentence to its English, by the alignment."""

import re
from collections import Counter
from collections.abc import Hashable, Sequence
from itertools import groupby

from kemts.documents.pieces import Kind, Piece, Style, shared
from kemts.engine.service import Reply
from kemts.results import Link

_GLOSS = re.compile(r"(?<=[가-힣])\([\u3400-\u9fff ]+\)")  # often set small, and the English has no word for it
_AFTER_WORD = re.compile(r"[\w’']*[”’\"',;)]*")


def carried(source: str, styles: Sequence[Style], reply: Reply, usual: Hashable) -> list[Style]:
    """A style for each character of the English. `usual` is the commonest look of the paragraph."""
    glosses = {at for gloss in _GLOSS.finditer(source) for at in range(*gloss.span())}
    telling = {
        at: style
        for at, (character, style) in enumerate(zip(source, styles, strict=True))
        if (character.isalnum() and at not in glosses) or (_is_linked(style) and not character.isspace())
    } or {0: styles[0]}
    first_seen = {style: at for at, style in reversed(telling.items())}
    if len(first_seen) == 1:
        return [*first_seen] * len(reply.english)
    looks = {style.look for style in first_seen}
    look = looks.pop() if len(looks) == 1 else styles[-1].look if source[-1] in ".?!" else usual
    ground = Style(shared([style.tags for style in first_seen]), look)

    chosen = {}
    for link in reply.links:
        counts = Counter(telling[at] for at in range(*link.source) if at in telling)
        chosen[link] = counts.most_common(1)[0][0] if counts else ground
    used = set(chosen.values())
    for style, at in sorted(first_seen.items(), key=lambda item: (not _is_linked(item[0]), item[1])):
        if style == ground or style in used:
            continue
        # Part of a word, or a word that the English does not repeat: the nearest word takes its style.
        word = _word_before(at + 1, reply.links)
        if word and chosen[word].tags == style.tags[: len(chosen[word].tags)]:
            chosen[word] = style
    return _filled(chosen, ground, len(reply.english))


def place(mark: Piece, at: int, source: str, reply: Reply) -> int:
    """Where in the English a mark goes that stands at an offset of the source."""
    if mark.kind is Kind.OPENING or (at <= 0 and mark.kind is Kind.MARK):
        return 0
    word = _word_before(at, reply.links)
    if mark.kind is Kind.CLOSING or not word or not any(map(str.isalnum, source[at:])):
        return len(reply.english)
    end = max(link.target[1] for link in reply.links if link.source == word.source)
    rest = _AFTER_WORD.match(reply.english, end)
    end = rest.end() if rest else end
    return end if any(map(str.isalnum, reply.english[end:])) else len(reply.english)


def _is_linked(style: Style) -> bool:
    return any(tag.is_link for tag in style.tags)


def _word_before(at: int, links: Sequence[Link]) -> Link | None:
    """The last content word to start before the offset, or else the first word of all."""
    words = [link for link in links if link.pos not in ("particle", "ending")] or links
    before = [link for link in words if link.source[0] < at]
    if before:
        return max(before, key=lambda link: link.source)
    return min(words, key=lambda link: link.source, default=None)


def _filled(chosen: dict[Link, Style], ground: Style, length: int) -> list[Style]:
    """Articles, spaces and the like take what the words on both sides have in common."""
    linked: list[Style | None] = [None] * length
    for link in sorted(chosen, key=lambda link: link.target[0] - link.target[1]):
        start, end = link.target
        linked[start:end] = [chosen[link]] * (end - start)
    styles: list[Style] = []
    for style, run in groupby(linked):
        size = len(list(run))
        if style is None:
            end = len(styles) + size
            before, after = styles[-1] if styles else ground, (linked[end] if end < length else None) or ground
            style = Style(shared([before.tags, after.tags]), before.look if before.look == after.look else ground.look)
        styles += [style] * size
    return styles
