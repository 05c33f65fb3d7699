"""The tree of a sentence, with the English of each word."""

from collections.abc import Iterator
from typing import NamedTuple

from kemts.engine.service import NO_CONTEXT, Reply, Service
from kemts.paragraphs import Paragraph
from kemts.text import limits
from kemts.text.normalize import Span
from kemts.web.senses import ranges, rows


class Node(NamedTuple):
    """A tree is a list of these, parents first."""

    depth: int
    role: str
    word: str
    english: str
    note: str  # morphemes, or features


def in_context(paragraph: Paragraph) -> Iterator[tuple[Span, Reply, str]]:
    """Each sentence with its translation, and the context in which that was made."""
    context = NO_CONTEXT
    for sentence, reply in paragraph.parts:
        yield sentence, reply, context
        context = reply.context


def tree(service: Service, stage: str, sentence: Span, reply: Reply, context: str) -> list[Node]:
    """Empty if the stage has no result."""
    if len(sentence.text) > limits.SENTENCE:
        return []
    nodes = []
    for depth, role, spans, word, english, note in rows(service.outline(stage, sentence, context)[1], 6):
        nodes.append(Node(int(depth), role, word, english or _aligned(spans, reply), note))
    return nodes


def _aligned(spans: str, reply: Reply) -> str:
    starts = {at for start, end in ranges(spans) for at in range(start, end)}
    runs = sorted({link.target for link in reply.links if link.source[0] in starts})
    return " ".join(reply.english[start:end] for start, end in runs)
