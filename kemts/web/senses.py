"""Which sense each word of a sentence was given, and which it was not."""

from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

from kemts.engine.service import Service
from kemts.lexicon.schema import PREDICATES
from kemts.results import Link
from kemts.text.normalize import Span

Range: TypeAlias = tuple[int, int]
_AFFIXES = ("prefix", "suffix")


class Sense(NamedTuple):
    lemma: str
    pos: str
    layer: str
    hanja: str = ""
    english: str = ""
    semantic_class: str = ""
    is_term: bool = False


class Choice(NamedTuple):
    spans: tuple[Range, ...]
    sense: Sense
    others: list[Sense]


def choices(service: Service, sentence: Span, context: str) -> list[Choice]:
    found: list[Choice] = []
    for spans, lemma, pos, layer, hanja, english, kind, is_term in rows(
        service.outline("senses", sentence, context)[1], 8
    ):
        sense = Sense(lemma, pos, layer, hanja, english.replace("$", "…") if pos in _AFFIXES else english, kind)
        if spans:
            found.append(Choice(ranges(spans), sense._replace(is_term=is_term == "true"), []))
        elif all(_shown(sense) != _shown(other) for other in [found[-1].sense, *found[-1].others]):
            found[-1].others.append(sense)
    return found


def choice_for(link: Link, found: Sequence[Choice]) -> Choice | None:
    """The noun of a collocation, which has the lemma of the whole, is given the entry of the whole."""
    alike = [choice for choice in found if choice.sense.lemma == link.lemma]
    own = next((choice for choice in alike if overlaps(link.source, choice.spans)), None)
    if own and own.sense.pos not in PREDICATES:
        verbs = [choice for choice in alike if choice.sense.pos in PREDICATES and " " in link.lemma]
        return min(verbs, key=lambda choice: abs(choice.spans[0][0] - link.source[0]), default=own)
    return own


def overlaps(span: Range, others: Sequence[Range]) -> bool:
    return any(start < span[1] and span[0] < end for start, end in others)


def rows(fields: Sequence[str], width: int) -> list[Sequence[str]]:
    return [fields[at : at + width] for at in range(0, len(fields), width)]


def ranges(offsets: str) -> tuple[Range, ...]:
    return tuple((int(start), int(end)) for start, end in rows(offsets.split(), 2))


def _shown(sense: Sense) -> tuple[str, ...]:
    return sense.pos, sense.hanja, sense.english
