"""The two XML formats: TBX termbases, and the LMF of the National Institute of Korean Language's dictionaries."""

import html
import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, ParseError, TreeBuilder

from kemts.errors import KemtsError
from kemts.exchange.general import sense_records
from kemts.exchange.records import Record, Skip, word_record
from kemts.lexicon.given import HANJA, has_hangul, part_of_speech, tidy

ROOTS = ("martif", "tbx", "LexicalResource")
ENTRIES = ("termEntry", "conceptEntry", "LexicalEntry")
_LANGUAGES = {"kor": "ko", "eng": "en", "korean": "ko", "english": "en"}
_CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f]")  # XML forbids them, and published files have them


def xml_records(blocks: Iterator[str], name: str, pair: str) -> Iterator[Record]:
    for line, entry in _entries(blocks, name):
        yield from _lexical_entry(line, entry, pair) if entry.tag == "LexicalEntry" else _concept(line, entry, pair)


def _entries(blocks: Iterator[str], name: str) -> Iterator[tuple[int, Element]]:
    """One entry is in memory at a time. No DTD is fetched, and a file that declares entities is refused."""
    from defusedxml import DefusedXmlException
    from defusedxml.ElementTree import DefusedXMLParser

    done: list[tuple[int, Element]] = []

    class Target:
        builder, depth, line, has_root = TreeBuilder(), 0, 0, False

        def start(self, tag: str, attributes: dict[str, str]) -> None:
            tag = _local(tag)
            if not self.has_root and tag not in ROOTS:
                raise KemtsError(f"{name} is XML, but neither TBX nor an LMF dictionary; save its terms as TBX or CSV.")
            self.has_root = True
            if not self.depth and tag in ENTRIES:
                self.builder, self.line = TreeBuilder(), parser.parser.CurrentLineNumber
            if self.depth or tag in ENTRIES:
                self.builder.start(tag, {_local(key): value for key, value in attributes.items()})
                self.depth += 1

        def end(self, tag: str) -> None:
            if self.depth:
                element, self.depth = self.builder.end(_local(tag)), self.depth - 1
                if not self.depth:
                    done.append((self.line, element))

        def data(self, text: str) -> None:
            if self.depth:
                self.builder.data(text)

    parser = DefusedXMLParser(target=Target())
    try:
        for number, block in enumerate(blocks):
            if number == 0:  # the text is decoded already, and the declaration may follow empty lines
                block = re.sub(r"^(\s*)<\?xml[^>]*>", r"\1", block)
            parser.feed(_CONTROLS.sub("", block))
            yield from done
            done.clear()
        parser.close()
        yield from done
    except DefusedXmlException:
        raise KemtsError(f"{name} declares XML entities, which KEMTS never loads; remove its DOCTYPE.") from None
    except ParseError as error:
        raise KemtsError(f"{name} is not well-formed XML ({error}); mend that line, or get the file again.") from None


def _local(name: str) -> str:
    return name.rpartition("}")[2]


def _concept(line: int, entry: Element, pair: str) -> Iterator[Record]:
    """Every Korean term gets the preferred English one."""
    terms: dict[str, list[tuple[str, str]]] = {}
    for section in (*entry.iter("langSet"), *entry.iter("langSec")):
        code = re.split("[-_]", section.get("lang", "").lower())[0]
        groups = [group for group in section if group.tag in ("tig", "ntig", "termSec")]
        for group in sorted(groups, key=lambda group: not _status(group).startswith("preferred")):
            if (term := group.find(".//term")) is not None and not _status(group).startswith(("deprec", "supersed")):
                pos = _note(group, "partOfSpeech")
                terms.setdefault(_LANGUAGES.get(code, code), []).append((tidy("".join(term.itertext())), pos))
    sources, targets = (terms.get(code, []) for code in pair.split("-"))
    if not sources or not targets:
        yield Record(line, Skip("the entry lacks a Korean or an English term"))
        return
    hanja = next((text for text, _ in sources if re.fullmatch(f"{HANJA}+", text)), "")
    for text, pos in [term for term in sources if has_hangul(term[0])] or sources:
        known = part_of_speech(pos or targets[0][1]) or ""
        if known in ("verb", "adj") and not text.endswith("다"):  # the English term's
            known = "attr" if known == "adj" else ""
        if known == "noun" and not targets[0][0].islower():  # TBX-Basic has no word for a name
            known = ""
        yield word_record(
            line, pair, text, targets[0][0], known, hanja if len(hanja) == len(text.replace(" ", "")) else ""
        )


def _status(group: Element) -> str:
    return _note(group, "administrativeStatus") or _note(group, "normativeAuthorization")


def _note(group: Element, kind: str) -> str:
    return next(((note.text or "").strip() for note in group.iter() if kind in (note.get("type"), note.tag)), "")


def _lexical_entry(line: int, entry: Element, pair: str) -> Iterator[Record]:
    english = (found for found in entry.iter("Equivalent") if _feature(found, "language") == "영어")
    word, origin = _feature(entry.find("Lemma"), "writtenForm"), _feature(entry, "origin")
    pos = _feature(entry, "partOfSpeech").replace("품사 없음", "")
    is_phrase = _feature(entry, "lexicalUnit") in ("속담", "문법‧표현")
    glosses = [_feature(equivalent, "lemma") for equivalent in english]
    return sense_records(line, pair, word, "phrase" if is_phrase else pos or None, origin, glosses)


def _feature(element: Element | None, name: str) -> str:
    features = element.findall("feat") if element is not None else []
    return next((html.unescape(feature.get("val", "")) for feature in features if feature.get("att") == name), "")
