"""What the reading page shows: numbered pairs of sentences, and the entries and terms that they use."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import chain, pairwise
from pathlib import PurePath
from typing import NamedTuple

from kemts.engine.service import Reply, Service
from kemts.formats import Entry
from kemts.text.markers import KOREAN
from kemts.text.normalize import Span
from kemts.web import trees
from kemts.web.drawing import Drawing, drawn
from kemts.web.senses import Sense, choices
from kemts.web.words import Article, Run, runs, words

TITLE = 40  # the most characters in a line that is taken for a heading
_SENTENCE_END = re.compile(r"""[.?!…,:;。다요]["'”’」』)]*$""")


class Pair(NamedTuple):
    """A sentence. One with no Korean in it has the number 0."""

    number: int
    korean: list[Run]
    english: list[Run]
    articles: list[int] = []  # for each word
    unknown: frozenset[int] = frozenset()
    remark: str = ""  # on why it is not complete
    tree: Drawing | None = None


class Section(NamedTuple):
    """A paragraph or heading."""

    kind: str  # title, heading or text
    pairs: list[Pair]
    markers: tuple[str, str]  # in Korean and English
    note_marks: str
    file: str  # if it is the first from one of several files


@dataclass
class Term:
    sense: Sense
    sentences: dict[int, None] = field(default_factory=dict)


class Edition:
    """The counts, articles and terms are whole once `sections` has been read to its end."""

    def __init__(self, service: Service, entries: Iterable[Entry]) -> None:
        self._service = service
        self._terms: dict[tuple[str, ...], Term] = {}
        self.articles: dict[Article, int] = {}
        self.sentences = self.unknown_words = self.fragments = 0
        kinds = _with_kinds(entry for entry in entries if entry.paragraph.source.strip() or entry.marker)
        first = next(kinds, None)
        self.title = _title(*first) if first else ""
        self.sections = self._sections(chain([first] if first else [], kinds))

    def terms(self, are_known: bool) -> list[Term]:
        return [term for _, term in sorted(self._terms.items()) if (term.sense.layer != "guess") == are_known]

    def _sections(self, entries: Iterable[tuple[Entry, str]]) -> Iterator[Section]:
        file = None
        for entry, kind in entries:
            is_marked = entry.paragraph.source and not entry.marker.startswith("#")
            markers = (entry.typed_marker, entry.marker) if is_marked else ("", "")
            new_file = entry.file if file not in (None, entry.file) else ""
            yield Section(kind, list(self._pairs(entry)), markers, entry.note_marks, new_file)
            file = entry.file

    def _pairs(self, entry: Entry) -> Iterator[Pair]:
        if not KOREAN.search(entry.paragraph.source):
            text = entry.paragraph.source
            yield Pair(0, [Run(text or entry.typed_marker, ())], [Run(text or entry.marker, ())])
            return
        analysed = trees.in_context(entry.analysed or entry.paragraph)
        for (sentence, reply), seen in zip(entry.paragraph.parts, analysed, strict=True):
            yield self._pair(sentence.text, reply, *seen)

    def _pair(self, source: str, reply: Reply, analysed: Span, raw: Reply, context: str) -> Pair:
        """`analysed` and `raw` are as the grammar had them: with no footnote marks, and stand-ins for code."""
        self.sentences += 1
        self.unknown_words += len(reply.unknown)
        self.fragments += not reply.complete
        found = words(source, reply, raw.links, [] if raw.problem else choices(self._service, analysed, context))
        for sense in (word.article.sense for word in found):
            if _is_listed(sense):
                term = self._terms.setdefault((sense.lemma, sense.hanja, sense.english, sense.layer), Term(sense))
                term.sentences[self.sentences] = None
        nodes = trees.tree(self._service, "parse", analysed, raw, context)
        for one, shown in zip(raw.links, reply.links, strict=True):
            if one.lemma != shown.lemma:
                nodes = [_restored(node, one.lemma, shown.lemma) for node in nodes]
        return Pair(
            self.sentences,
            list(runs(source, [word.sources for word in found])),
            list(runs(reply.english, [word.targets for word in found])),
            [self.articles.setdefault(word.article, len(self.articles)) for word in found],
            frozenset(number for number, word in enumerate(found) if word.article.sense.layer == "guess"),
            _remark(reply, nodes),
            drawn(nodes) if nodes else None,
        )


def _with_kinds(entries: Iterable[Entry]) -> Iterator[tuple[Entry, str]]:
    """Plain text marks no headings, so a short line with no full stop between paragraphs is taken for one."""
    previous = None
    for entry, following in pairwise(chain(entries, [None])):
        assert entry
        is_first = previous is None or previous.file != entry.file
        stands_out = following and (is_first or not (_is_label(following) or (previous and _is_label(previous))))
        is_heading = entry.is_heading or entry.marker.startswith("#") or (_is_label(entry) and stands_out)
        yield entry, "text" if not is_heading else "title" if is_first else "heading"
        previous = entry


def _is_label(entry: Entry) -> bool:
    text = entry.paragraph.source.strip()
    is_short = len(text) <= TITLE and len(entry.paragraph.parts) == 1
    return is_short and not (entry.is_heading or entry.marker or _SENTENCE_END.search(text))


def _title(entry: Entry, kind: str) -> str:
    if kind == "title":
        return entry.paragraph.text().strip() or entry.marker
    return "" if entry.file == "-" else PurePath(entry.file).name


def _is_listed(sense: Sense) -> bool:
    is_name = sense.pos == "name" and sense.layer != "rule"
    is_term = sense.is_term or (sense.pos == "noun" and sense.layer != "rule" and sense.english[:1].isupper())
    return is_name or is_term or sense.layer in ("glossary", "user", "guess")


def _restored(node: trees.Node, stand_in: str, text: str) -> trees.Node:
    return node._replace(word=node.word.replace(stand_in, text), english=node.english.replace(stand_in, text))


def _remark(reply: Reply, nodes: list[trees.Node]) -> str:
    if reply.problem or reply.complete:
        return reply.problem and f"{reply.problem}."
    if any(node.role == "fragment" for node in nodes):
        return "Parsed in fragments: no rule joined the parts."
    return "Parsed in fragments: words that the rules left out follow in square brackets."
