"""Translating a paragraph: the sentences that share a discourse context."""

import logging
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from kemts.engine.service import NO_CONTEXT, Reply, Service
from kemts.results import Link, Sentence
from kemts.text import limits
from kemts.text.normalize import Span, normalized
from kemts.text.sentences import sentences

ENGINES = ("transfer",)

log = logging.getLogger("kemts")


class Source(NamedTuple):
    """A paragraph to translate. `name` is its file, as a message has it."""

    text: str
    line: int
    name: str


class Paragraph(NamedTuple):
    line: int
    source: str
    parts: list[tuple[Span, Reply]]

    def text(self) -> str:
        return self._indent() + " ".join(reply.english for _, reply in self.parts if reply.english)

    def sentences(self) -> list[Sentence]:
        return [self._record(span.text, reply.english, [reply], reply.links) for span, reply in self.parts]

    def whole(self) -> Sentence:
        """One record for all the sentences, with offsets into the line and its translation."""
        links, shift = [], len(self._indent())
        for span, reply in self.parts:
            if reply.english:
                links += [_shifted(link, span.start, shift) for link in reply.links]
                shift += len(reply.english) + 1
        return self._record(self.source, self.text(), [reply for _, reply in self.parts], links)

    def _indent(self) -> str:
        """Without form feeds and the like, which some readers would count as line ends."""
        return "".join(self.source[: self.parts[0][0].start].splitlines()) if self.parts else ""

    def _record(self, source: str, translation: str, replies: list[Reply], links: list[Link]) -> Sentence:
        return Sentence(
            line=self.line,
            source=source,
            translation=translation,
            engines=ENGINES if replies else (),
            complete=all(reply.complete for reply in replies),
            unknown=tuple(unknown.word for reply in replies for unknown in reply.unknown),
            alignment=tuple(links),
        )


def translate_paragraphs(service: Service, sources: Iterable[Source]) -> Iterator[Paragraph]:
    """A translation for each source, in order. The text of every file format passes through here."""
    for source in sources:
        yield translate_paragraph(service, *source)


def translate_paragraph(service: Service, text: str, line: int, name: str = "the text") -> Paragraph:
    source, context, parts = normalized(text), NO_CONTEXT, []
    for sentence in sentences(source):
        is_too_long = len(sentence.text) > limits.SENTENCE
        reply = _refused(sentence) if is_too_long else service.translate(sentence, context)
        context = reply.context
        parts.append((sentence, reply))
    paragraph = Paragraph(line, source.text, parts)
    warn_of_problems(paragraph, name)
    return paragraph


def warn_of_problems(paragraph: Paragraph, name: str) -> None:
    for _, reply in paragraph.parts:
        if reply.problem:
            log.warning("Line %d of %s: %s.", paragraph.line, name, reply.problem)


def _refused(sentence: Span) -> Reply:
    problem = f"Left untranslated, because the sentence is over the limit of {limits.SENTENCE:,} characters; split it"
    return Reply(problem, NO_CONTEXT, " ".join(sentence.text.split()), False, [], [])


def _shifted(link: Link, source: int, target: int) -> Link:
    if not source and not target:
        return link
    return replace(
        link,
        source=(link.source[0] + source, link.source[1] + source),
        target=(link.target[0] + target, link.target[1] + target),
    )
