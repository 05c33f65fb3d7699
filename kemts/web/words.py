"""A sentence and its translation, cut into runs that know which words they belong to."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from kemts.engine.service import Reply
from kemts.lexicon.schema import PREDICATES
from kemts.results import Link
from kemts.web.senses import Choice, Range, Sense, choice_for

_GRAMMAR = ("particle", "ending")
_HANJA = re.compile("[\u3400-\u9fff\U00020000-\U0003ffff]+")


class Article(NamedTuple):
    """What the page says about a word."""

    sense: Sense
    others: tuple[Sense, ...] = ()


@dataclass(eq=False)
class Word:
    """The links that light up together."""

    article: Article
    sources: list[Range] = field(default_factory=list)
    targets: list[Range] = field(default_factory=list)


class Run(NamedTuple):
    text: str
    words: tuple[int, ...]  # the first is the one whose entry is shown


def words(source: str, reply: Reply, analysed: Sequence[Link], choices: Sequence[Choice]) -> list[Word]:
    """`analysed` are the same links at the offsets that `choices` have: in the text without its footnote marks."""
    found: dict[object, Word] = {}
    for link, twin in zip(reply.links, analysed, strict=True):
        choice = choice_for(twin, choices)
        keys = [(link.lemma, "source", link.source), (link.lemma, "target", link.target), id(choice or link)]
        word = next((found[key] for key in keys if key in found), None) or Word(_article(link, choice, source, reply))
        found.update(dict.fromkeys(keys, word))
        word.sources.append(_with_ending(link, source, reply.links))
        word.targets.append(link.target)
    return sorted(dict.fromkeys(found.values()), key=lambda word: word.article.sense.pos in _GRAMMAR)


def runs(text: str, ranges: Sequence[Sequence[Range]]) -> Iterator[Run]:
    """`ranges` are those of each word. They may overlap, since one syllable can hold a stem and its ending."""
    owners: list[tuple[int, ...]] = [()] * len(text)
    for number, own in enumerate(ranges):
        for at in {at for start, end in own for at in range(start, min(end, len(text)))}:
            owners[at] += (number,)
    for at in range(1, len(text) - 1):
        if text[at] == " " and not owners[at] and owners[at - 1] == owners[at + 1]:
            owners[at] = owners[at - 1]
    for numbers, group in groupby(zip(owners, text, strict=True), lambda pair: pair[0]):
        yield Run("".join(character for _, character in group), numbers)


def _article(link: Link, choice: Choice | None, source: str, reply: Reply) -> Article:
    written, english = source[slice(*link.source)], reply.english[slice(*link.target)]
    if link.layer == "guess":
        hanja = "".join(_HANJA.findall(written)) if not _HANJA.search(link.lemma) else ""
        return Article(Sense(link.lemma, link.pos, link.layer, hanja, english.removeprefix("*")))
    if link.layer == "rule":
        return Article(Sense("이다" if link.lemma == "copula" else written, link.pos, link.layer, "", english))
    if link.pos in _GRAMMAR:  # a lemma here is a row of morphemes, and an ending may start inside a syllable
        lemma = "-" + link.lemma.replace(" ", "+") if link.pos == "ending" else written.strip()
        return Article(Sense(lemma, link.pos, link.layer, "", english.lower()))
    if choice and choice.sense.english:
        lemma = written if "$" in link.lemma else link.lemma
        return Article(choice.sense._replace(lemma=lemma), tuple(choice.others))
    return Article(Sense(link.lemma, link.pos, link.layer, "", english))


def _with_ending(link: Link, source: str, links: Sequence[Link]) -> Range:
    """A predicate takes in the endings that have no English of their own: 쌓았다, not 쌓았."""
    start, end = link.source
    if link.pos in PREDICATES or link.pos == "ending":
        stop = min((other.source[0] for other in links if other.source[1] > end), default=len(source))
        while end < stop and "가" <= source[end] <= "힣":
            end += 1
    return start, end
