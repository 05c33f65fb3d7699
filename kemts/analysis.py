"""The stages of a paragraph's translation, as text. `place` names the paragraph in warnings."""

import logging
from collections.abc import Iterator, Sequence

from kemts.engine.service import NO_CONTEXT, Service
from kemts.text.normalize import Span, normalized
from kemts.text.sentences import sentences

log = logging.getLogger("kemts")


def one_stage(service: Service, text: str, place: str, stage: str, form: str, trace: bool = False) -> Iterator[str]:
    for sentence in sentences(normalized(text)):
        if trace:
            yield _stage(service, sentence, place, "steps", form) + "\n"
        yield _stage(service, sentence, place, stage, form) + ("\n" if form == "tree" else "")


def every_stage(service: Service, text: str, place: str, stages: Sequence[str], form: str) -> Iterator[str]:
    context = NO_CONTEXT
    for sentence in sentences(normalized(text)):
        yield f"% source\n{sentence.text}\n\n"
        for stage in stages:
            yield f"% {stage}\n{_stage(service, sentence, place, stage, form)}\n"
        reply = service.translate(sentence, context)
        if reply.problem:
            log.warning("%s: %s.", place, reply.problem)
        context = reply.context
        yield f"% English\n{reply.english}\n\n"


def conllu(service: Service, text: str, place: str, as_one_tree: bool) -> Iterator[str]:
    line = normalized(text)
    found = sentences(line)
    for tree in [_at_spaces(line, found)] if as_one_tree and found else [[sentence] for sentence in found]:
        words = [word for sentence in tree for word in sentence.text.replace("\0", " ").split()]
        problem, rows = service.conllu(tree)
        if problem:
            log.warning("%s: Left unparsed, because %s.", place, problem)
            rows = _chain(words)
        yield f"# text = {' '.join(words)}\n{_ended(rows)}\n"


def _stage(service: Service, sentence: Span, place: str, stage: str, form: str) -> str:
    problem, output = service.stage(stage, form, sentence)
    if problem:
        log.warning("%s: The stage %s has no result, because %s.", place, stage, problem)
    return _ended(output)


def _at_spaces(line: Span, found: list[Span]) -> list[Span]:
    """Rejoin sentences with no space between them, since a row is a space-separated word."""
    joined = found[:1]
    for sentence in found[1:]:
        if sentence.start == joined[-1].start + len(joined[-1].text):
            joined[-1] = line.part(joined[-1].start, sentence.start + len(sentence.text))
        else:
            joined.append(sentence)
    return joined


def _chain(words: list[str]) -> str:
    """Rows in which each word depends on the next."""
    rows = []
    for number, word in enumerate(words, 1):
        head, label = (number + 1, "dep") if number < len(words) else (0, "root")
        rows.append(f"{number}\t{word}\t_\t_\t_\t_\t{head}\t{label}\t_\t_\n")
    return "".join(rows)


def _ended(text: str) -> str:
    return text.rstrip("\n") + "\n" if text else ""
