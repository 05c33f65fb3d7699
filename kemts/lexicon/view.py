"""The dictionary as the grammar sees it: the user's words as clauses, and the shipped ones less what is hidden.

Each clause is made when it is asked for, so a large dictionary costs nothing at start-up and a write holds at once.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial

import lmdb

from kemts.lexicon import amendments, clauses
from kemts.lexicon.given import PAIR, PARTS_OF_SPEECH
from kemts.lexicon.inference import inferred
from kemts.lexicon.schema import PREDICATES
from kemts.lexicon.senses import RELATION, Sense, Shipped, keys_of
from kemts.store import words
from kemts.store.layers import Source, held
from kemts.store.reader import read_stored
from kemts.store.tables import Table
from kemts.store.terms import canonical, compound
from kemts.store.words import HeldShelf, Hidden, Shelf, Word

AIDS = ("ko_en_start/3", "ko_en_hanja/2")
HELD_WORDS = 2000  # a layer this small is quicker to read whole than to ask for every stretch of syllables
_OWN = ("glossary", "user")
_KEY_AND_LEMMA = re.compile(r"'ko_en'\('(.*?)','\w+','entry'\('(.*?)',")

Texts = Callable[[Sequence[bytes]], Iterable[bytes]]


class Computed:
    """A relation whose clauses a function makes."""

    def __init__(self, table: Table, texts: Texts) -> None:
        self.table, self.candidates = table, texts


class View:
    def __init__(self, glossary: Iterable[Word] = (), aids: bool = True) -> None:
        """`aids` adds the relations that lead the grammar to the user's words, which a listing leaves out."""
        self._glossary = HeldShelf("glossary", glossary)
        self._aids = aids
        self._version: object = None
        self._held: dict[str, Shelf] = {}
        self._hidden: set[bytes] = set()
        self._clause_aids: list[Source] = []

    def __call__(self, transaction: lmdb.Transaction | None, stored: list[Source], version: object) -> list[Source]:
        on_disk = [shelf for shelf in words.shelves(transaction) if shelf.pair == PAIR] if transaction else []
        if version != self._version:
            self._held = {shelf.layer: _in_memory(shelf) for shelf in on_disk if shelf.count <= HELD_WORDS}
            self._hidden = _clause_starts(words.hidden(transaction)) if transaction else set()
            self._clause_aids = _aids_for_clauses(stored) if self._aids else []
            self._version = version
        shelves: list[Shelf] = [self._glossary] if self._glossary.count else []
        shelves += [self._held.get(shelf.layer, shelf) for shelf in on_disk]
        if not shelves and not self._hidden:
            return stored + self._clause_aids
        shipped = Shipped({source.table.relation: source for source in stored if source.table.layer == "shipped"})
        own = sorted((shelf for shelf in shelves if shelf.layer in _OWN), key=lambda shelf: shelf.layer)
        sources: list[Source] = []
        for shelf in shelves:
            gaps_only = self._aids and shelf.layer == "imported"  # the rest could never be chosen
            table = Table(shelf.layer, RELATION, b"", shelf.count, 0, shelf.size)
            sources.append(Computed(table, partial(_entries, shelf, shipped, gaps_only)))
            if self._aids:
                for relation, texts in zip(AIDS, (_starts, _hanja), strict=True):
                    sources.append(Computed(Table(shelf.layer, relation, b""), partial(texts, shelf, shipped)))
        return [self._edited(source, own, shipped) for source in sources + stored] + self._clause_aids

    def _edited(self, source: Source, own: list[Shelf], shipped: Shipped) -> Source:
        if source.table.relation != RELATION or source.table.layer in _OWN:
            return source
        hidden = self._hidden

        def own_senses(key: str) -> list[tuple[str, Sense]]:
            return [(shelf.layer, sense) for shelf in own for sense in _senses(shelf, shipped, key)]

        def texts(wanted: Sequence[bytes]) -> Iterator[bytes]:
            for text in source.candidates(wanted):
                if text[: text.find(b",'entry'(")] in hidden:
                    continue
                if own and _holds_word_of(own, text) and (sense := Sense.of(read_stored(text.decode()))):
                    if result := amendments.amended(sense, own_senses, shipped):
                        yield result.stored()
                else:
                    yield text

        return Computed(source.table, texts)


def _in_memory(shelf: Shelf) -> Shelf:
    return HeldShelf(shelf.layer, (word for spelt in shelf.spellings() for word in shelf.senses(spelt)))


def _holds_word_of(shelves: list[Shelf], text: bytes) -> bool:
    """A quick test, since parsing every clause would double the cost of a look-up."""
    found = _KEY_AND_LEMMA.match(text.decode())
    parts = amendments.parts_of(found[1], found[2]) if found else ()
    return any(shelf.senses(part) or shelf.senses(f"{part}다") for part in parts for shelf in shelves)


def _senses(shelf: Shelf, shipped: Shipped, key: str, gaps_only: bool = False) -> list[Sense]:
    if not (given := shelf.senses(key) + shelf.senses(f"{key}다")):
        return []
    given = [word for word in given if not (gaps_only and shipped.covers(key, word.pos))]
    return [sense for word in given for sense in inferred(word, shipped) if sense.key == key]


def _all_senses(shelf: Shelf, shipped: Shipped, hanja: str | None = None) -> Iterator[Sense]:
    for spelt in shelf.spellings(hanja):
        for word in shelf.senses(spelt):
            yield from inferred(word, shipped)


def _first_argument(wanted: Sequence[bytes]) -> str | None:
    return wanted[0][2:].decode() if wanted and wanted[0].startswith(b"1=") else None


def _entries(shelf: Shelf, shipped: Shipped, gaps_only: bool, wanted: Sequence[bytes]) -> Iterable[bytes]:
    key = _first_argument(wanted)
    return map(Sense.stored, _all_senses(shelf, shipped) if key is None else _senses(shelf, shipped, key, gaps_only))


def _starts(shelf: Shelf, _: Shipped, wanted: Sequence[bytes]) -> Iterable[bytes]:
    if (start := _first_argument(wanted)) is None:
        starts = list({spelt[:end]: None for spelt in shelf.spellings() for end in range(1, len(spelt))})
    else:
        starts = [start] if shelf.has_longer(start) else []
    return [canonical(clauses.start_clause(start)).encode() for start in starts]


def _hanja(shelf: Shelf, shipped: Shipped, wanted: Sequence[bytes]) -> Iterable[bytes]:
    pairs = {(sense.hanja, sense.key): None for sense in _all_senses(shelf, shipped, _first_argument(wanted))}
    return [canonical(compound("ko_en_hanja", hanja, key)).encode() for hanja, key in pairs if hanja]


def _clause_starts(hidden: Iterable[Hidden]) -> set[bytes]:
    """How the stored clauses of these words begin."""
    found = set()
    for word in hidden:
        keys = keys_of(word.text)
        for pos in [word.pos] if word.pos else PARTS_OF_SPEECH:
            if word.pair == PAIR and (pos not in PREDICATES or len(keys) > 1):
                found.add(canonical(compound("ko_en", keys[pos in PREDICATES], pos)).encode()[:-1])
    return found


def _aids_for_clauses(stored: list[Source]) -> list[Source]:
    """For whoever adds ko_en/3 clauses directly."""
    own = (source for source in stored if source.table.relation == RELATION and source.table.layer in _OWN)
    senses = (Sense.of(read_stored(text.decode())) for source in own for text in source.candidates(()))
    return held("user", clauses.derived_clauses(list({(sense.key, sense.hanja): None for sense in senses if sense})))
