"""What can be wrong with a single dictionary entry."""

import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path

from spellchecker import SpellChecker

from kemts.lexicon.schema import PREDICATES, SLOTS, Entry, rows

ROOT_CLASS = {
    "noun": "thing",
    "name": "thing",
    "verb": "action",
    "adj": "property",
    "attr": "property",
    "adv": "circumstance",
    "conj": "circumstance",
    **dict.fromkeys(("intj", "det", "pron", "num", "counter", "bound", "prefix", "suffix"), "concept"),
}
CLOSED = frozenset({"det", "pron", "num", "counter", "bound", "prefix", "suffix"})
BARE_FLAGS = frozenset("mass the many plural she to ing erg state rare loan bare after negation inability".split())
VALUE_FLAGS = frozenset("pl adj prep loc conj subj adv dom".split())
DOMAINS = frozenset(
    "history buddhism art military law politics economy science medicine sport computing travel".split()
)
CONJUGATIONS_BY_FINAL = {"\u11ae": "ㄷ", "\u11b8": "ㅂ", "\u11ba": "ㅅ", "\u11c2": "ㅎ"}
FORBIDDEN_OPENINGS = {"noun": ("a ", "an ", "the "), "name": ("the ",), "verb": ("to ",), "adj": ("be ",)}
SLOT = re.compile(r"\$([^\s:\]]*)(?::([^\s\]]*))?")


class Linter:
    def __init__(self, folder: Path) -> None:
        self._parents = {cells[0]: cells[1] for _, cells in rows(folder / "classes.tsv")}
        self._readings = {cells[0]: cells[1].split() for _, cells in rows(folder / "ko" / "hanja.tsv")}
        self._spelling = SpellChecker()

    def problems(self, entry: Entry) -> Iterator[str]:
        if entry.pos not in ROOT_CLASS:
            yield f"unknown part of speech {entry.pos!r}"
            return
        for check in (self._lemma, self._english, self._frame, self._class, self._hanja, self._flags, self._cues):
            yield from check(entry)
        if entry.pos in PREDICATES and entry.key:
            yield from _conjugation_problems(entry)

    def _lemma(self, entry: Entry) -> Iterator[str]:
        if not re.fullmatch(r"[가-힣0-9A-Za-z]+(?:[ ·.\-][가-힣0-9A-Za-z]+)*", entry.lemma):
            yield "the lemma must be Hangul, with digits, Latin letters, spaces or middle dots at most"
        if entry.pos in PREDICATES and not entry.lemma.endswith("다"):
            yield "a predicate's lemma ends in 다"

    def _english(self, entry: Entry) -> Iterator[str]:
        text = SLOT.sub("", entry.english)
        if not entry.english or entry.english != " ".join(entry.english.split()):
            yield "the English is empty or badly spaced"
        if re.search(r"[();/가-힣\u3400-\u9fff]", text):
            yield "the English must be one rendering, with no brackets, alternatives or Korean"
        if text.startswith(FORBIDDEN_OPENINGS.get(entry.pos, ())):
            yield "the English must not start with an article, 'to' or 'be'"
        if "loan" not in entry.flags and entry.pos != "name" and entry.pos not in CLOSED:
            for word in re.findall(r"(?<![\w'’-])[a-z]{3,}(?![\w'’-])", text):
                if word not in self._spelling:
                    yield f"{word!r} is misspelt, or needs the flag loan"

    def _frame(self, entry: Entry) -> Iterator[str]:
        slots = SLOT.findall(entry.english)
        if entry.pos in CLOSED:
            return
        if entry.pos not in PREDICATES and (slots or "[" in entry.english):
            yield "only predicates have frames"
        if len({name for name, _ in slots}) < len(slots) or entry.english.startswith(("$", "[")):
            yield "a frame starts with its head word and has each slot once"
        for name, classes in slots:
            if name not in SLOTS:
                yield f"unknown slot ${name}"
            yield from self._unknown_classes(classes.split(",") if classes else [])

    def _class(self, entry: Entry) -> Iterator[str]:
        ancestor: str | None = entry.semantic_class
        while ancestor and ancestor != ROOT_CLASS[entry.pos]:
            ancestor = self._parents.get(ancestor)
        if not ancestor:
            yield f"the class {entry.semantic_class!r} is not under {ROOT_CLASS[entry.pos]}"

    def _hanja(self, entry: Entry) -> Iterator[str]:
        if not re.fullmatch(r"[\u3400-\u9fff\U00020000-\U0003ffff]*", entry.hanja):
            yield "the Hanja column holds Hanja only"
            return
        syllables = iter(entry.lemma)
        for character in entry.hanja:
            sounds = {_sound(reading) for reading in self._readings.get(character, [])}
            if not any(not sounds or _sound(syllable) in sounds for syllable in syllables):
                yield f"{entry.hanja} does not read as {entry.lemma}"
                return

    def _flags(self, entry: Entry) -> Iterator[str]:
        for name, value in entry.flags.items():
            if name not in (VALUE_FLAGS if value else BARE_FLAGS) and entry.pos not in CLOSED:
                yield f"unknown flag {name!r}"
            elif name == "dom" and value not in DOMAINS:
                yield f"unknown domain {value!r}"
            elif name == "subj":
                yield from self._unknown_classes(value.split(","))

    def _cues(self, entry: Entry) -> Iterator[str]:
        for cue in entry.cues.split():
            if cue.startswith("@"):
                yield from self._unknown_classes([cue[1:]])
            elif not re.fullmatch("[가-힣0-9]+", cue):
                yield f"the cue {cue!r} is neither a Korean lemma nor @class"

    def _unknown_classes(self, names: list[str]) -> Iterator[str]:
        return (f"unknown class {name!r}" for name in names if name not in self._parents)


def _sound(syllable: str) -> str:
    """A syllable up to the initial-sound law and a linking ㅅ, which change how a Hanja is spelt."""
    jamo = unicodedata.normalize("NFD", syllable).removesuffix("\u11ba")
    return re.sub("^[\u1102\u1105]", "\u110b", jamo)


def _conjugation_problems(entry: Entry) -> Iterator[str]:
    last = entry.key[-1]
    irregular = CONJUGATIONS_BY_FINAL.get(unicodedata.normalize("NFD", last)[-1])
    if irregular or last == "르":
        allowed = [irregular, "reg"] if irregular else ["르", "러", "reg"]
    else:
        allowed = ["", "reg", "우"] if last == "푸" else ["", "reg"]
    if entry.flags.get("conj", "") not in allowed:
        yield f"this stem needs conj={' or '.join(filter(None, allowed))}"
