"""Clauses of ko_en/3 as Python values, and the look-ups in the shipped layer that inference needs."""

from collections.abc import Mapping
from typing import NamedTuple

from kemts.lexicon.schema import IGNORED_IN_KEYS, PREDICATES, SLOTS
from kemts.store.layers import Source
from kemts.store.reader import read_stored
from kemts.store.terms import Compound, Term, canonical, compound

RELATION = "ko_en/3"
NOMINALS = frozenset({"noun", "name", "attr"})
_PARTICLES = {slot: particle for particle, slot in SLOTS.items()}


class Sense(NamedTuple):
    key: str
    pos: str
    lemma: str
    english: list[Term]
    semantic_class: str
    hanja: str
    flags: list[Term]
    cues: list[Term]

    @classmethod
    def of(cls, clause: Compound) -> "Sense | None":
        match clause.args:
            case str(key), str(pos), Compound(
                "entry", (str(lemma), [*english], str(kind), str(hanja), [*flags], [*cues])
            ):
                return cls(key, pos, lemma, english, kind, hanja, flags, cues)
        return None

    @property
    def words(self) -> list[str]:
        """The English up to its first slot."""
        end = next((at for at, item in enumerate(self.english) if not isinstance(item, str)), None)
        return [str(word) for word in self.english[:end]]

    def stored(self) -> bytes:
        return canonical(compound("ko_en", self.key, self.pos, Compound("entry", self[2:]))).encode()

    def frame(self) -> str:
        """The English as the dictionary's files write it."""
        return " ".join(map(_written, self.english))


def keys_of(text: str) -> list[str]:
    """The keys that a word may have: a predicate's lacks 다."""
    spelt = IGNORED_IN_KEYS.sub("", text)
    return [spelt, spelt[:-1]] if spelt.endswith("다") and len(spelt) > 1 else [spelt]


def is_sense_of(text: str, sense: Sense) -> bool:
    return keys_of(text)[0] == sense.key + ("다" if sense.pos in PREDICATES else "")


class Shipped:
    """The shipped layer as it was compiled, with nothing hidden."""

    def __init__(self, sources: Mapping[str, Source]) -> None:
        self._sources = sources

    def senses(self, key: str) -> list[Sense]:
        found = (Sense.of(clause) for clause in self._clauses(RELATION, 1, key))
        return [sense for sense in found if sense and sense.key == key]

    def covers(self, key: str, pos: str) -> bool:
        """Whether it has the key in this part of speech, or in any if `pos` is empty. Nothing is parsed."""
        start = canonical(compound("ko_en", key, *[pos] * bool(pos))).encode()[:-1]
        source = self._sources.get(RELATION)
        return any(text.startswith(start) for text in (source.candidates([f"1={key}".encode()]) if source else ()))

    def has(self, relation: str, position: int, value: str) -> bool:
        return any(clause.args[position - 1] == value for clause in self._clauses(relation, position, value))

    def is_a(self, semantic_class: str, *ancestors: str) -> bool:
        parents = (str(clause.args[1]) for clause in self._clauses("semantic_class/2", 1, semantic_class))
        return semantic_class in ancestors or any(self.is_a(parent, *ancestors) for parent in parents)

    def _clauses(self, relation: str, position: int, value: str) -> list[Compound]:
        source = self._sources.get(relation)
        texts = source.candidates([f"{position}={value}".encode()]) if source else ()
        return [read_stored(text.decode()) for text in texts]


def _written(item: Term) -> str:
    match item:
        case Compound("slot", (str(name), _)):
            return f"${_PARTICLES.get(name, name)}"
        case Compound("noun", ([*words],)):
            return f"[{' '.join(map(_written, words))}]"
    return item if isinstance(item, str) else canonical(item)
