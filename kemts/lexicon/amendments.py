"""A user's word inside a longer shipped entry, which would otherwise be matched first and bring the old English back.

With 조선 as Chosŏn, "Annals of the Joseon Dynasty" is reworded. Where the old English cannot be found, a compound of
plain words steps aside, so that the grammar builds it from its parts. Idioms and names stay as they are.
"""

import re
from collections.abc import Callable, Iterator

from kemts.lexicon.schema import PREDICATES
from kemts.lexicon.senses import NOMINALS, Sense, Shipped
from kemts.store.terms import Compound, Term, compound

_PARTICLE = re.compile("(을|를|이|가|에|의|으로|로|와|과)$")


def parts_of(key: str, lemma: str) -> list[str]:
    """The keys of the words that an entry may hold, longest first. One syllable counts only if it is set apart."""
    found = [key[start : start + size] for size in range(len(key) - 1, 1, -1) for start in range(len(key) - size + 1)]
    if " " in lemma:
        found += [word for word in _words(lemma.removesuffix("다")) if len(word) == 1]
    if key.endswith("되") and len(key) > 2:
        found.append(f"{key[:-1]}하")
    return found


def amended(entry: Sense, own: Callable[[str], list[tuple[str, Sense]]], shipped: Shipped) -> Sense | None:
    """`own` gives the user's senses of a key, each with its layer. None means that the entry steps aside."""
    done: list[str] = []
    for part in parts_of(entry.key, entry.lemma):
        layer, sense = next((found for found in own(part) if _may_hold(entry, found[1])), ("", None))
        if not sense or any(part in longer for longer in done):
            continue
        done.append(part)
        if part not in entry.key:  # the passive of the user's verb
            return None if entry.english[:1] == ["be"] else entry
        olds = [old.words for old in shipped.senses(part) if (old.pos in PREDICATES) == (sense.pos in PREDICATES)]
        if _replaced(entry.english, sense.words, sense.words):
            continue
        english = next(filter(None, (_replaced(entry.english, old, sense.words) for old in olds if old)), None)
        if english and ("plural" not in sense.flags or entry.pos == "name"):
            entry = entry._replace(english=english, flags=[*entry.flags, compound("amended", sense.lemma, layer)])
        elif english or _is_plain(entry, sense, olds, shipped):
            return None
    return entry


def _may_hold(entry: Sense, sense: Sense) -> bool:
    if sense.hanja and entry.hanja and sense.hanja not in entry.hanja:
        return False
    if sense.pos in PREDICATES:
        return entry.pos in PREDICATES and (sense.key not in entry.key or entry.lemma.endswith(f" {sense.lemma}"))
    return sense.pos in NOMINALS and (entry.pos in NOMINALS or sense.key in _words(entry.lemma.rpartition(" ")[0]))


def _is_plain(entry: Sense, sense: Sense, olds: list[list[str]], shipped: Shipped) -> bool:
    """Whether the entry is no more than its parts."""
    if sense.pos in PREDICATES or entry.pos == "name":
        return False
    if entry.pos in PREDICATES:  # pay [taxes]
        stems = tuple(old[-1].removesuffix("y") for old in olds if old)
        return any(word.startswith(stems) and word.endswith("s") for word in _flat(entry.english[1:]))
    if " " in entry.lemma:
        return entry.pos in NOMINALS and sense.key in _words(entry.lemma)
    rest = entry.key.removeprefix(sense.key) if entry.key.startswith(sense.key) else entry.key.removesuffix(sense.key)
    if len(rest) == 1:  # 과거제, if its English shows that it still means its parts
        return any(old[-1] in entry.english for old in olds if old) and "suffix" in _kinds(rest, shipped)
    return rest != entry.key and "noun" in _kinds(rest, shipped)


def _kinds(key: str, shipped: Shipped) -> set[str]:
    return {sense.pos for sense in shipped.senses(key)}


def _replaced(english: list[Term], old: list[str], new: list[str]) -> list[Term] | None:
    for at, item in enumerate(english):
        if isinstance(item, Compound) and item.name == "noun" and isinstance(inner := item.args[0], list):
            if words := _replaced(inner, old, new):
                return [*english[:at], compound("noun", words), *english[at + 1 :]]
        elif [str(word).lower() for word in english[at : at + len(old)]] == [word.lower() for word in old]:
            if str(item)[0].isupper() and old[0][0].islower():  # part of a title
                new = [word if word in ("of", "the", "and") else word[0].upper() + word[1:] for word in new]
            return [*english[:at], *new, *english[at + len(old) :]]
    return None


def _flat(english: list[Term]) -> Iterator[str]:
    for item in english:
        if isinstance(item, str):
            yield item
        elif isinstance(item, Compound) and item.name == "noun" and isinstance(item.args[0], list):
            yield from _flat(item.args[0])


def _words(lemma: str) -> list[str]:
    """With and without what may be a particle."""
    words = lemma.split()
    return [*words, *(_PARTICLE.sub("", word) for word in words)]
