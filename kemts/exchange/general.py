"""General dictionaries, whose words only fill gaps: CC-KEDICT, Wiktionary from kaikki.org, and Yomitan."""

import json
import re
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Any

from kemts.errors import KemtsError
from kemts.exchange.glosses import rendering
from kemts.exchange.records import Record, Skip, word_record
from kemts.lexicon.given import HANJA, has_hangul, part_of_speech, tidy

MAX_SENSES = 3
MAX_ENTRY = 1 << 22
OPEN_CLASSES = ("noun", "name", "verb", "adj", "adv", "intj")
_MALFORMED = Skip("the entry is malformed")
_WRONG_SHAPE = (AttributeError, LookupError, RecursionError, TypeError, ValueError)


def sense_records(
    line: int, pair: str, word: str, label: str | None, hanja: str, glosses: Iterable[str]
) -> Iterator[Record]:
    """`label` names the part of speech, if the dictionary does."""
    word, pos = tidy(word), "" if label is None else part_of_speech(label)
    if (pos != "" and pos not in OPEN_CLASSES) or word.startswith("-") or word.endswith("-"):
        yield Record(
            line, Skip("particles, endings, affixes and other closed classes belong to the grammar"), "imported"
        )
        return
    usable = (rendering(gloss, pos or "") for gloss in glosses)
    if not (renderings := list(dict.fromkeys(filter(None, usable)))):
        yield Record(line, Skip("no gloss is a translation that could stand in a sentence"), "imported")
    hanja = hanja if re.search(HANJA, hanja) else ""
    if pos == "noun" and word.endswith("적") and renderings and renderings[0].startswith("being "):
        pos, renderings = "attr", [english.removeprefix("being ") for english in renderings]
    for english in renderings[:MAX_SENSES]:
        yield (record := word_record(line, pair, word, english, pos or "", hanja, layer="imported"))
        if isinstance(record.content, Skip):
            return


def kedict_records(lines: Iterator[str], pair: str) -> Iterator[Record]:
    """Each entry is parsed alone, so that a broken one costs only itself."""
    import yaml

    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)  # it makes strings, lists and dicts, and runs nothing
    for line, text in _yaml_items(lines):
        try:
            if len(re.findall(r"[\[{]|[-?] ", text)) > 2000:  # the C parser would overflow its stack
                raise ValueError
            [entry] = yaml.load(text, loader)
            glosses = [sense.get("def", "") for sense in entry.get("defs") or []]
            yield from sense_records(
                line, pair, entry["word"], entry.get("pos") or None, entry.get("hanja", ""), glosses
            )
        except (yaml.YAMLError, *_WRONG_SHAPE):
            yield Record(line, _MALFORMED, "imported")


def _yaml_items(lines: Iterator[str]) -> Iterator[tuple[int, str]]:
    start, item = 0, list[str]()
    for number, line in enumerate(chain(lines, ["- "]), 1):
        if line.startswith("- "):
            if start:
                yield start, "".join(item)
            start, item = number, []
        item.append(line)


def kaikki_records(lines: Iterator[str], name: str, pair: str) -> Iterator[Record]:
    for number, line in enumerate(lines, 1):
        try:
            entry = json.loads(line) if line.strip() else None
        except (ValueError, RecursionError):
            raise KemtsError(f"Line {number} of {name} is not a JSON record; get the file again.") from None
        try:
            if entry is not None:
                yield from _wiktionary_entry(number, entry, pair)
        except _WRONG_SHAPE:
            yield Record(number, _MALFORMED, "imported")


def _wiktionary_entry(line: int, entry: dict[str, Any], pair: str) -> Iterator[Record]:
    if entry.get("lang_code", "ko") != pair.partition("-")[0]:
        return iter([Record(line, Skip("the word is of another language"), "imported")])
    hanja = next((form["form"] for form in entry.get("forms", []) if "hanja" in form.get("tags", [])), "")
    senses = (sense for sense in entry["senses"] if not {"form_of", "alt_of"} & sense.keys())
    glosses = [sense["glosses"][-1] for sense in senses if sense.get("glosses")]
    return sense_records(line, pair, entry["word"], entry["pos"], hanja, glosses)


def yomitan_records(blocks: Iterator[str], name: str, pair: str) -> Iterator[Record]:
    for number, entry in enumerate(_array_items(blocks, name), 1):
        try:
            headword, reading, tags, _, _, definitions = entry[:6]
            word, hanja = (reading, headword) if has_hangul(reading) else (headword, "")
            label = re.sub(r"[^\w ]", "", tags or "").strip()
            label = next((tag for tag in (label, *label.split()[:1]) if part_of_speech(tag)), label)
            glosses = [gloss for definition in definitions for gloss in _definition_glosses(definition)]
            records = list(sense_records(number, pair, word, label or None, hanja, glosses))
        except _WRONG_SHAPE:
            records = [Record(number, _MALFORMED, "imported")]
        yield from (record._replace(unit="term") for record in records)


def _definition_glosses(definition: Any) -> list[str]:
    if isinstance(definition, str):
        return [line for line in definition.splitlines() if not has_hangul(line)][:1]
    if not isinstance(definition, dict):  # an inflected form
        return []
    if "text" in definition:
        return _definition_glosses(definition["text"])
    leaves = [leaf for leaf in _leaves(definition.get("content"), {}) if "style" not in leaf[0]]  # not a label
    marked = [text for node, text in leaves if (node.get("tag"), node.get("lang")) == ("span", "en")]
    return marked or [text for node, text in leaves if node.get("tag") == "li" and node.get("lang") != "ko"]


def _leaves(content: Any, parent: dict[str, Any]) -> Iterator[tuple[dict[str, Any], str]]:
    if isinstance(content, str):
        yield parent, content
    elif isinstance(content, list):
        for child in content:
            yield from _leaves(child, parent)
    elif isinstance(content, dict):
        yield from _leaves(content.get("content"), content)


def _array_items(blocks: Iterator[str], name: str) -> Iterator[Any]:
    """The members of one long JSON array, each of which is an array."""
    decoder, between = json.JSONDecoder(), re.compile(r"[\s,]*")
    text = next(blocks).lstrip()[1:]
    while True:
        at = 0
        try:
            while True:
                at = gap.end() if (gap := between.match(text, at)) else at
                if text.startswith("]", at):
                    return
                item, at = decoder.raw_decode(text, at)
                yield item
        except (ValueError, RecursionError):
            if (block := next(blocks, None)) is None or len(text) - at > MAX_ENTRY:
                raise KemtsError(f"{name} is not a whole Yomitan term bank; get the file again.") from None
            text = text[at:] + block
