"""From a word and its translation to full senses, with the nearest shipped entry as the model for the rest."""

import re
import unicodedata

from kemts.lexicon.clauses import frame_items
from kemts.lexicon.schema import PREDICATES, SLOTS
from kemts.lexicon.senses import NOMINALS, Sense, Shipped, is_sense_of, keys_of
from kemts.store.terms import Compound, Term, compound
from kemts.store.words import Word

_ROOT_CLASS = {"noun": "thing", "name": "thing", "verb": "action", "adj": "property", "attr": "property"}
_ROOT_CLASS |= {"adv": "manner", "conj": "link", "pron": "person", "num": "quantity", "counter": "unit"}
# What is said of the shipped English, or of how likely it is, and so cannot pass to another translation.
_NOT_INHERITED = frozenset("rare loan plural pl adj adv folder dom erg after label ask".split())
_PREPOSITIONS = frozenset("of for in on at to with from by against about into upon as under between over".split())
_LIKELY_SLOT = {"with": "with", "from": "from", "as": "as", "into": "as"}
_ADJECTIVE = re.compile(r".{2,}(ous|ful|less|ive|ible|able|ic|al|ant|ent|ary|ish|[^e]ed)")
_IRREGULAR = {"\u11ae": "ㄷ", "\u11b8": "ㅂ", "\u11ba": "ㅅ", "\u11c2": "ㅎ"}
_PLACEHOLDER = re.compile(r"(?<= )\(?(something|someone|somebody|sth|sb)\)?(?= |$)")


def inferred(word: Word, shipped: Shipped) -> list[Sense]:
    """Several senses where the word leaves its conjugation or its frame open: the text then decides."""
    homographs = [sense for key in keys_of(word.text) for sense in shipped.senses(key) if is_sense_of(word.text, sense)]
    homographs.sort(key=lambda sense: _distance(word, sense))
    pos = word.pos or _part_of_speech(word, homographs, shipped)
    key = keys_of(word.text)[-1 if pos in PREDICATES else 0]
    kind = next((group for group in (PREDICATES, {"noun", "name"}) if pos in group), {pos})
    model = next((sense for group in ({pos}, kind) for sense in homographs if sense.pos in group), None)
    flags = [flag for flag in model.flags if _name(flag) not in _NOT_INHERITED] if model else []
    if model and "loan" in model.flags and set(model.words) & set(word.translation.split()):
        flags.append("loan")
    if " " in word.text:
        flags.append(compound("folder", "units"))
    semantic_class = model.semantic_class if model else _ROOT_CLASS.get(pos, "concept")
    english: list[Term] = [*word.translation.split()]
    sense = Sense(key, pos, word.text, english, semantic_class, word.hanja, flags, [])
    if pos in PREDICATES:
        return _predicates(sense, word.translation, model)
    if pos in ("noun", "name"):
        return [_noun(sense, model, shipped)]
    if pos in ("prefix", "suffix") and "$" not in word.translation:
        return [sense._replace(english=[*english, "$"] if pos == "prefix" else ["$", *english])]
    return [sense]


def _distance(word: Word, sense: Sense) -> tuple[bool, bool, bool]:
    shared = set(word.translation.lower().split()) & {item.lower() for item in sense.words}
    return bool(word.hanja) and word.hanja != sense.hanja, not shared - _PREPOSITIONS - {"be"}, "rare" in sense.flags


def _part_of_speech(word: Word, homographs: list[Sense], shipped: Shipped) -> str:
    english = word.translation.split()
    first, is_title = english[0], _is_title(_without_article(english))
    if len(keys_of(word.text)) > 1:
        known = next((sense.pos for sense in homographs if sense.pos in PREDICATES), None)
        is_marked = first.lower() in ("to", "be") or "$" in word.translation
        if known and (is_marked or homographs[0].pos in PREDICATES):
            return known
        if is_marked or not homographs and (not is_title or word.text.endswith(("하다", "되다"))):
            is_adjective = _ADJECTIVE.fullmatch(first) or shipped.has("en_adjective/3", 1, first)
            return "adj" if not is_marked and (is_adjective or word.text.endswith(("스럽다", "롭다"))) else "verb"
    others = [sense for sense in homographs if sense.pos not in PREDICATES]
    nouns = [sense for sense in others if sense.pos in ("noun", "name")]
    if is_title and (nouns or not others):
        return "noun" if nouns and nouns[0].pos == "noun" and _is_title(nouns[0].words) else "name"
    if others:
        # A short noun is often spelt like a closed-class word, which few would want to change.
        likeliest = next((sense for sense in others if sense.pos in NOMINALS | {"adv", "conj"}), others[0])
        return "noun" if likeliest.pos == "name" else likeliest.pos
    if word.text.endswith("적") and _ADJECTIVE.fullmatch(english[-1]):
        return "attr"
    return "adv" if word.text.endswith(("히", "이", "게", "로")) and english[-1].endswith("ly") else "noun"


def _noun(sense: Sense, model: Sense | None, shipped: Shipped) -> Sense:
    words, flags, semantic_class = _without_article(sense.words), list(sense.flags), sense.semantic_class
    if not model and (last_part := _last_part(sense.key, shipped)) and (sense.pos == "noun" or len(words) > 1):
        semantic_class = last_part.semantic_class
        if sense.pos == "noun":
            flags += [flag for flag in last_part.flags if flag == "mass"]
        elif "the" in last_part.flags or shipped.is_a(semantic_class, "abstract", "group", "document"):
            flags.append("the")
    elif not model and sense.pos == "name" and " " not in sense.lemma and len(words) == 2 and len(sense.key) <= 3:
        semantic_class = "person"
    if len(words) < len(sense.words):
        flags = [flag for flag in flags if flag not in ("the", "mass", "many", "bare")]
        flags += ["the"] if sense.words[0].lower() == "the" else []
    head = next((word for word, after in zip(words, words[1:], strict=False) if after in _PREPOSITIONS), words[-1])
    if (sense.pos == "noun" or "the" in flags) and _is_plural(head.lower(), shipped):
        flags = [*(flag for flag in flags if flag not in ("mass", "many")), "plural"]
    return sense._replace(english=[*words], semantic_class=semantic_class, flags=flags)


def _last_part(key: str, shipped: Shipped) -> Sense | None:
    """A compound is a kind of its last part: 훈구파 is a faction."""
    for start in range(1, len(key)):
        wanted = "noun" if len(key) - start > 1 else "suffix" if start > 1 else None
        for sense in shipped.senses(key[start:]):
            if sense.pos == wanted and "rare" not in sense.flags and shipped.is_a(sense.semantic_class, "thing"):
                return sense
    return None


def _is_plural(noun: str, shipped: Shipped) -> bool:
    if noun in ("people", "literati") or shipped.has("en_noun/2", 2, noun):
        return True
    return (
        bool(re.fullmatch(r"\S{2,}[^su'’i]s", noun))
        and not noun.endswith("ics")
        and not shipped.has("en_noun/2", 1, noun)
    )


def _predicates(sense: Sense, translation: str, model: Sense | None) -> list[Sense]:
    text = re.sub("^(to )?be " if sense.pos == "adj" else "^to ", "", translation, flags=re.IGNORECASE)
    if text[:1].isupper() and text[1:].islower():  # a spreadsheet's capital
        text = text.lower()
    frames = _frames(_PLACEHOLDER.sub("$을", text, count=1), sense.pos, model)
    classes: list[list[Term]] = [[]]
    irregular = "르" if sense.key.endswith("르") else _IRREGULAR.get(unicodedata.normalize("NFD", sense.key)[-1])
    if irregular and not model:
        classes = [[compound("conj", irregular)], [compound("conj", "reg")]]
    return [sense._replace(english=frame, flags=sense.flags + flags) for flags in classes for frame in frames]


def _frames(text: str, pos: str, model: Sense | None) -> list[list[Term]]:
    if any(f" ${particle}" in text for particle in SLOTS) or re.search(r" \[.+\]", text):
        return [frame_items(text)]
    words: list[Term] = [*text.split()]
    slots = _slots(model) if model else [[_slot("obj")]] if pos == "verb" and words[0] != "be" else []
    if len(words) == 1 or words[-1] not in _PREPOSITIONS:
        return [words + [item for slot in slots for item in slot]]
    if model and slots:  # the user's preposition takes the place of the model's first
        return [words + slots[0][-1:] + [item for slot in slots[1:] for item in slot]]
    return [[*words, _slot(name)] for name in (_LIKELY_SLOT.get(str(words[-1]), "to"), "obj")]


def _slots(model: Sense) -> list[list[Term]]:
    """Each slot of a frame, with its preposition unless it is the object."""
    found: list[list[Term]] = []
    for before, item in zip(model.english, model.english[1:], strict=False):
        if isinstance(item, Compound) and item.name == "slot":
            is_governed = isinstance(before, str) and before in _PREPOSITIONS and item.args[0] != "obj"
            found.append([before, _slot(item.args[0])] if is_governed else [_slot(item.args[0])])
    return found


def _slot(name: Term) -> Term:
    return compound("slot", name, [])


def _without_article(words: list[str]) -> list[str]:
    """An Jung-geun keeps his surname."""
    return words[1:] if len(words) > 1 and words[0] in ("the", "The", "a", "an") else words


def _is_title(words: list[str]) -> bool:
    return (
        bool(words)
        and not words[0][0].islower()
        and not words[-1][0].islower()
        and " ".join(words).lower() != " ".join(words)
    )


def _name(flag: Term) -> Term:
    return flag.name if isinstance(flag, Compound) else flag
