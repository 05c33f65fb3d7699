"""The grammar's entry points, a call for each sentence. prolog/service.pl is the other half."""

import threading
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from kemts.engine import grammar
from kemts.lexicon.shipped import open_store
from kemts.results import Link
from kemts.store.terms import Compound, String, Term, canonical, compound
from kemts.store.words import Word
from kemts.text.normalize import Span

NO_CONTEXT = "[]"
BASE_INFERENCES = 3_000_000
INFERENCES_PER_CHARACTER = 20_000

_starting = threading.Lock()


class Unknown(NamedTuple):
    word: str
    pos: str
    guess: str


class Reply(NamedTuple):
    problem: str
    context: str
    english: str
    complete: bool
    unknown: list[Unknown]
    links: list[Link]


class Service:
    def __init__(
        self, romanization: str = "rr", mark_unknown: bool = False, glossary: Iterable[Word | Compound] = ()
    ) -> None:
        with _starting:
            self._machine = grammar.loaded()
            self._store = open_store(glossary=glossary)
        self._settings = [compound("romanization", romanization), compound("mark_unknown", str(mark_unknown).lower())]

    def translate(self, sentence: Span, context: str) -> Reply:
        text = _analysed(sentence)
        problem, context, english, complete, count, *rest = self._call(
            "translate_sentence", text, self._options(sentence), context, _limit(len(text))
        )
        split = 3 * int(count)
        unknown = [Unknown(*rest[at : at + 3]) for at in range(0, split, 3)]
        links = [_link(*rest[at : at + 7]) for at in range(split, len(rest), 7)]
        return Reply(problem, context, english, complete == "true", unknown, links)

    def stage(self, stage: str, form: str, sentence: Span) -> tuple[str, str]:
        """What went wrong, if anything, and the display of one stage."""
        text = _analysed(sentence)
        problem, output = self._call("stage_text", stage, form, text, self._options(sentence), _limit(len(text)))
        return problem, output

    def outline(self, what: str, sentence: Span, context: str) -> tuple[str, list[str]]:
        """What went wrong, if anything, and the fields that prolog/outline.pl gives."""
        text = _analysed(sentence)
        problem, *fields = self._call("outline_text", what, text, self._options(sentence), context, _limit(len(text)))
        return problem, fields[:-1]

    def conllu(self, sentences: Sequence[Span]) -> tuple[str, str]:
        """What went wrong, if anything, and the rows of one tree."""
        texts = canonical([String(_analysed(sentence)) for sentence in sentences])
        # Readings count from the start of a sentence, so they cannot be given for several.
        options = self._options(sentences[0] if len(sentences) == 1 else Span(""))
        problem, output = self._call("conllu_text", texts, options, _limit(len(texts)))
        return problem, output

    def _options(self, sentence: Span) -> str:
        readings: list[Term] = [compound("-", *reading) for reading in sentence.readings]
        return canonical([*self._settings, compound("readings", readings)])

    def _call(self, name: str, *arguments: str) -> list[str]:
        return self._machine.call(self._store, f"service:{name}", *arguments).split("\0")


def _analysed(sentence: Span) -> str:
    """NUL separates the fields of a reply. A space in its place keeps the offsets."""
    return sentence.text.replace("\0", " ")


def _limit(length: int) -> str:
    return str(BASE_INFERENCES + INFERENCES_PER_CHARACTER * length)


def _link(start: str, end: str, target_start: str, target_end: str, lemma: str, pos: str, layer: str) -> Link:
    source, target = (int(start), int(end)), (int(target_start), int(target_end))
    return Link(source=source, target=target, lemma=lemma, pos=pos, layer=layer)
