"""The trees of a text in one picture, for `kemts analyze --format svg`."""

import logging
from collections.abc import Iterable, Iterator

from kemts.engine.service import Service
from kemts.paragraphs import Source, translate_paragraph
from kemts.web.drawing import document
from kemts.web.trees import Node, in_context, tree

log = logging.getLogger("kemts")


def picture(service: Service, sources: Iterable[Source], stage: str) -> str:
    return document(sentence for source in sources for sentence in _sentences(service, source, stage))


def _sentences(service: Service, source: Source, stage: str) -> Iterator[tuple[str, str, list[Node]]]:
    for sentence, reply, context in in_context(translate_paragraph(service, *source)):
        nodes = tree(service, stage, sentence, reply, context)
        if not nodes and reply.problem:
            log.warning("Line %d of %s: The stage %s has no tree to draw.", source.line, source.name, stage)
        yield sentence.text, reply.english, nodes
