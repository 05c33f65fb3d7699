"""Count the morphology's statistics: prolog/korean/morphology/counts.pl and dictionaries/ko/frequency.tsv.

Usage: python scripts/count_morphemes.py FOLDER

FOLDER holds Korean text (*.ko) and treebanks (*.conllu). A treebank with Sejong tags is counted as labelled.
Other text is tagged by Kiwi (pip install kiwipiepy), and its morphemes are regrouped as our dictionary has them.
"""

import math
import re
import sys
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from kiwipiepy import Kiwi

from kemts.lexicon.schema import Entry, rows

ROOT = Path(__file__).resolve().parents[1]
DICTIONARIES = ROOT / "dictionaries"
CREDIT = "Counted by scripts/count_morphemes.py on KLUE-DP (CC BY-SA 4.0) and on text tagged by Kiwi"
TAGS = {
    **{"noun": "NNG", "attr": "NNG", "name": "NNP", "pron": "NP", "num": "NR", "bound": "NNB", "counter": "NNB"},
    **{"det": "MM", "adv": "MAG", "conj": "MAJ", "intj": "IC", "prefix": "XPN", "suffix": "XSN"},
    **{"verb": "VV", "adj": "VA"},
}
OTHER_TAGS = "NN1 NF SN SL SW SP SF SO SD EDGE".split()
NOMINAL = {"NNG", "NNP", "NNB", "XSN", "XPN", "XR", "NR", "NP"}
SUBSTITUTES = {"VV": "VA VX", "VA": "VV VX", "VX": "VV VA", "EC": "EF", "EF": "EC", "XSV": "XSA VV", "XSA": "XSV"}
SUBSTITUTES |= {"NNG": "NNP NNB MAG NP", "NNP": "NNG", "XR": "NNG", "NNB": "NNG XSN", "XSN": "NNB NNG", "NR": "MM NNG"}
SUBSTITUTES |= {"MAG": "MAJ NNG", "MAJ": "MAG", "MM": "NR XPN NNG", "XPN": "MM NNG", "NP": "NNG", "JX": "JKB"}
LABELLED_WEIGHT = 2
OWN_CLASS_FROM = {"J": 3, "E": 3, "X": 12, "S": 30, "V": 120, "N": 120, "M": 60, "I": 60}
RANKED_MORPHEMES = 66_000
PEOPLE = {"person", "official", "soldier", "scholar"}
COMMON_SURNAMES = "김이박최정강조윤장임한오서신권황안송전홍유류고문양손배백허남심노하곽성차주우구민"


class Morpheme(NamedTuple):
    form: str
    tag: str
    spaced: bool


EDGE = Morpheme("", "EDGE", True)


class Inventory:
    """The morphemes that the analyser can produce."""

    def __init__(self) -> None:
        self.tags: dict[str, set[str]] = defaultdict(set)
        self.spellings: dict[str, str] = {}
        self.names: dict[str, str] = {}
        for path in DICTIONARIES.glob("ko-en/*/*.tsv"):
            for _, cells in rows(path):
                entry = Entry.from_cells(cells)
                self.tags[entry.key].add(TAGS[entry.pos])
                if entry.pos == "name" and not entry.hanja and path.parent.name == "world":
                    self.names |= dict.fromkeys(entry.lemma.split(), "foreign")
                elif (
                    entry.pos == "name"
                    and entry.semantic_class in PEOPLE
                    and 1 < len(entry.hanja) == len(entry.key) < 4
                ):
                    self.names[entry.key] = "person"
        for stem in [key[:-1] for key, tags in self.tags.items() if key[2:].endswith("하") and "VV" in tags]:
            for suffix in ("되", "시키", "받", "당하"):
                self.tags[stem + suffix] = self.tags[stem + suffix] or {"VV"}
        for _, (form, after_vowel, tag, _meaning) in rows(DICTIONARIES / "ko" / "particle.tsv"):
            self.tags[form].add(tag)
            self.spellings["J" + after_vowel] = form
        for name in ("ending", "auxiliary"):
            for _, (form, tag, _note) in rows(DICTIONARIES / "ko" / f"{name}.tsv"):
                self.tags[form].add(tag)

    def spelt(self, before: Morpheme, morpheme: Morpheme, after: Morpheme) -> Morpheme:
        """An ending or particle in the shape that it has after a consonant."""
        form, tag, _ = morpheme
        if tag[0] == "J":
            return morpheme._replace(form={"ㄴ": "은", "ㄹ": "을"}.get(form, self.spellings.get("J" + form, form)))
        if tag[0] != "E" or not form:
            return morpheme
        form = re.sub("^[았였]", "었", re.sub("^[아여]", "어", form))
        fused = {"ㄴ": "은", "ㄹ": "을", "ㅁ": "음", "ㅂ": "읍"}.get(form[0], "으" + form[0]) + form[1:]
        # 하니 and 크나 hold 으니 and 으나, but 크나 보다 holds 나.
        open_stem = re.search("[\u1161-\u1175\u11af]$", unicodedata.normalize("NFD", before.form))
        if open_stem and fused[0] == "으" and tag in self.tags[fused] and after.tag != "VX":
            return morpheme._replace(form=fused)
        known = (each for each in (form, fused) if any(found[0] == "E" for found in self.tags[each]))
        return morpheme._replace(form=next(known, form))

    def fitted(self, form: str, tag: str) -> str | None:
        return next((each for each in (tag, *SUBSTITUTES.get(tag, "").split()) if each in self.tags[form]), None)

    def regrouped(self, morphemes: list[Morpheme]) -> Iterator[Morpheme]:
        index = 0
        while index < len(morphemes):
            morpheme, size = self._longest(morphemes[index : index + 5])
            form, tag, spaced = morpheme
            attached = index and not spaced and morphemes[index - 1].tag in ("NNG", "NNP")
            if attached and tag in ("NNG", "NNB") and len(form) == 1 and "XSN" in self.tags[form]:
                tag = "XSN"
            elif tag[0] != "S":
                tag = self.fitted(form, tag) or ("NF" if tag in ("NNG", "NNP", "XR") else tag)
            yield Morpheme(form, tag, spaced)
            index += size

    def _longest(self, window: list[Morpheme]) -> tuple[Morpheme, int]:
        for size in range(len(window), 1, -1):
            *front, last = parts = window[:size]
            if any(part.spaced for part in parts[1:]) or last.form == "들":
                continue
            if all(part.tag in NOMINAL or part.tag == "MAG" for part in front):
                form = "".join(part.form for part in parts)
                wanted = {"XSV": "VV", "XSA": "VA", "VV": "VV", "VA": "VA"}.get(last.tag, "NNG" * (last.tag in NOMINAL))
            elif size == 3 and front[0].tag in ("VV", "VA") and front[1].form == "어" and last.tag[0] == "V":
                form, wanted = _infinitive(front[0].form) + last.form, "VV"
            else:
                continue
            if tag := self.fitted(form, wanted):
                return Morpheme(form, tag, window[0].spaced), size
        first = window[0]
        if first.tag == "NP" and window[1:] and window[1].form == "들" and "NP" in self.tags[first.form + "들"]:
            return first._replace(form=first.form + "들"), 2
        return first, 1


def _infinitive(stem: str) -> str:
    """The regular 어 form, which is enough to find most compound verbs."""
    jamo = unicodedata.normalize("NFD", stem)
    if stem.endswith("하"):
        return stem[:-1] + "해"
    if fused := {"\u1175": "\u1167", "\u1173": "\u1165"}.get(jamo[-1]):
        return unicodedata.normalize("NFC", jamo[:-1] + fused)
    return stem + ("아" if re.search("[\u1161\u1169].?$", jamo) else "어")


def _letters(form: str) -> str:
    return re.sub(
        "^[\u11ab\u11af\u11b7\u11b8]", lambda coda: "ㄴㄹㅁㅂ"["\u11ab\u11af\u11b7\u11b8".index(coda[0])], form
    )


def _tag(tag: str) -> str:
    tag = tag.split("-")[0]
    return "MM" if tag.startswith("MM") else "SL" if tag[0] == "W" else tag


def without_brackets(morphemes: list[Morpheme]) -> list[Morpheme]:
    """As the analyser sees a sentence: asides are skipped, and a quoted sentence is one morpheme."""
    kept: list[Morpheme] = []
    depth = 0
    for morpheme in morphemes:
        if morpheme.form in ("(", "["):
            depth += 1
        elif morpheme.form in (")", "]"):
            depth = max(0, depth - 1)
        elif depth:
            continue
        elif morpheme.form in ("ㆍ", "⋅", "·", "‧", "・"):
            kept.append(Morpheme("·", "SP", morpheme.spaced))
        elif not morpheme.tag.startswith("SS"):
            opened = bool(kept) and kept[-1].tag == "SS"
            kept[len(kept) - opened :] = [morpheme._replace(spaced=morpheme.spaced or opened)]
        elif morpheme.spaced:
            kept.append(Morpheme("", "SS", True))
        elif kept and kept[-1].tag in ("EF", "EC", "SF"):
            kept += [EDGE, Morpheme("", "SD", True)]
    return kept


def corpus(folder: Path, kiwi: Kiwi) -> Iterator[tuple[list[Morpheme], int]]:
    lines = [line for path in folder.glob("*.ko") for line in path.read_text(encoding="utf-8").splitlines()]
    for path in folder.glob("*.conllu"):
        for block in path.read_text(encoding="utf-8").strip().split("\n\n"):
            words = [line.split("\t") for line in block.split("\n") if line[0].isdigit()]
            if not words[0][4].isupper():
                lines += re.findall("^# text = (.*)", block, re.MULTILINE)
                continue
            parts = [zip(word[2].split("+"), word[4].split("+"), strict=False) for word in words]
            labelled = [Morpheme(form, _tag(tag), not n) for word in parts for n, (form, tag) in enumerate(word)]
            yield [morpheme for morpheme in labelled if morpheme.form], LABELLED_WEIGHT
    for line in sorted(set(lines)):
        tagged, end = [], -1
        for token in kiwi.tokenize(line):
            tagged.append(Morpheme(_letters(token.form), _tag(token.tag), token.start > end))
            end = max(end, token.end)
        yield tagged, 1


def counted_tag(form: str, tag: str) -> str:
    return "NN1" if tag in ("NNG", "NNP") and len(form) == 1 else tag


def write_counts(sentences: list[tuple[list[Morpheme], int]], inventory: Inventory, kiwi: Kiwi) -> None:
    counts: Counter[tuple[str, str]] = Counter()
    for sentence, weight in sentences:
        for form, tag, _ in sentence:
            counts[form, tag] += weight
    tags = sorted({tag for found in inventory.tags.values() for tag in found} | set(OTHER_TAGS))
    own = sorted(
        (form, tag)
        for (form, tag), count in counts.items()
        if (tag in inventory.tags[form] or tag in ("SP", "SF"))
        and count >= (12 if tag in ("NNB", "NP", "MM", "VX", "VCN") else OWN_CLASS_FROM[tag[0]])
    )
    numbers = {key: number for number, key in enumerate([("*", tag) for tag in tags] + own, 1)}

    def classed(form: str, tag: str) -> tuple[int, str]:
        if (form, tag) in numbers:
            return numbers[form, tag], counted_tag(form, tag)
        # Nouns seen once stand in for the unknown words of unseen text.
        tag = "NF" if tag in ("NNG", "NNP") and counts[form, tag] == 1 and len(form) > 1 else counted_tag(form, tag)
        tag = tag if tag in tags else "SW"
        return numbers["*", tag], tag

    totals: Counter[int | str] = Counter()
    follows: dict[tuple[int | str, int | str], list[int]] = defaultdict(lambda: [0, 0])
    for sentence, weight in sentences:
        for left, right in pairwise([EDGE, *sentence, EDGE]):
            for first in classed(left.form, left.tag):
                totals[first] += weight
                for second in classed(right.form, right.tag):
                    follows[first, second][right.spaced] += weight
    facts = [
        f"class({form!r}, {tag!r}, {number}, {(tag if form == '*' else counted_tag(form, tag))!r}, {totals[number]})."
        for (form, tag), number in numbers.items()
    ]
    facts += [f"tag_total({tag!r}, {totals[tag]})." for tag in tags]
    facts += sorted(f"follows({a!r},{b!r},{solid},{apart})." for (a, b), (solid, apart) in follows.items())
    facts += spelling_facts(inventory, kiwi)
    header = (
        ":- module(counts, [class/5, tag_total/2, follows/4, syllable/4]).\n:- encoding(utf8).\n\n"
        f"% {CREDIT}. Do not edit.\n"
        "% class(Form, Tag, Class, CountedTag, Count), where the form * is the rest of a tag.\n"
        "% follows(Left, Right, Solid, Apart), each side a class or a tag.\n"
        "% syllable(Syllable, InName, InSinoKorean, InOther), each c(First, Inner, Last); * is any unseen syllable.\n\n"
    )
    (ROOT / "prolog/korean/morphology/counts.pl").write_text(header + "\n".join(facts) + "\n", encoding="utf-8")
    write_frequencies(counts, inventory, kiwi)


def spelling_facts(inventory: Inventory, kiwi: Kiwi) -> list[str]:
    """What a syllable costs first, inside and last in a noun of each kind: personal name, Sino-Korean, other."""
    vocabulary = (kiwi.morpheme(rank) for rank in range(10_000, RANKED_MORPHEMES))
    nouns = {each.form: each.tag for each in vocabulary if each.tag in ("NNG", "NNP")} | inventory.names
    sino = {reading for _, (_, readings) in rows(DICTIONARIES / "ko" / "hanja.tsv") for reading in readings.split()}
    first, inner, last = (defaultdict[str, Counter[str]](Counter) for _ in range(3))
    for noun, tag in nouns.items():
        if not re.fullmatch("[가-힣]{2,}", noun):
            continue
        kind = "sino" if sino.issuperset(noun) and tag != "foreign" else "other"
        if tag == "person" or (kind, tag, len(noun)) == ("sino", "NNP", 3) and noun[0] in COMMON_SURNAMES:
            kind = "person"
        first[kind][noun[0]] += 1
        inner[kind].update(noun[1:-1])
        last[kind][noun[-1]] += 1

    def costs(syllable: str, kind: str) -> str:
        later = inner[kind].total() + last[kind].total()
        pooled = (first[kind][syllable] + inner[kind][syllable] + last[kind][syllable]) / 20
        shares = (
            (first[kind][syllable] + (0.05 if kind == "person" else 0.2 + pooled)) / len(nouns),
            (inner[kind][syllable] + 0.2 + pooled) / later,
            (last[kind][syllable] + 0.2 + pooled) / later,
        )
        return "c({},{},{})".format(*(round(-100 * math.log(share)) for share in shares))

    seen = {syllable for table in (first, inner, last) for counts in table.values() for syllable in counts}
    kinds = ("person", "sino", "other")
    return [f"syllable({each!r},{','.join(costs(each, kind) for kind in kinds)})." for each in ["*", *sorted(seen)]]


def write_frequencies(counts: Counter[tuple[str, str]], inventory: Inventory, kiwi: Kiwi) -> None:
    """Tenths of an occurrence: the count, plus what Zipf's law expects from the word's rank in Kiwi."""
    tenths = Counter({key: 10 * count for key, count in counts.items() if key[1] in inventory.tags[key[0]]})
    for rank in range(RANKED_MORPHEMES):
        morpheme = kiwi.morpheme(rank)
        form, tag = morpheme.form, _tag(morpheme.tag)
        expected = 120_000 // (rank + 400)
        if tag in inventory.tags[form]:
            tenths[form, tag] += expected
        if tag in ("XR", "NNG") and (predicate := inventory.fitted(form + "하", "VV")):
            tenths[form + "하", predicate] += expected // (1 if tag == "XR" else 3)
    body = "".join(f"{form}\t{tag}\t{count}\n" for (form, tag), count in sorted(tenths.items()) if count > 2)
    header = f"# form\ttag\ttenths of an occurrence. {CREDIT}.\n"
    (DICTIONARIES / "ko" / "frequency.tsv").write_text(header + body, encoding="utf-8")


def main(folder: Path) -> None:
    kiwi, inventory = Kiwi(load_multi_dict=False), Inventory()
    sentences = []
    for morphemes, weight in corpus(folder, kiwi):
        plain = without_brackets(morphemes)
        spelt = list(map(inventory.spelt, [EDGE, *plain], plain, [*plain[1:], EDGE]))
        sentences.append((list(inventory.regrouped(spelt)), weight))
    write_counts(sentences, inventory, kiwi)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
