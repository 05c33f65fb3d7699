"""Count sense probabilities, or propose patterns for review, from line-aligned Korean and English files.

Usage: python scripts/learn_from_pairs.py senses STYLE=STEM...     rewrites dictionaries/ko/sense.tsv
       python scripts/learn_from_pairs.py patterns STEM...         prints candidates, best first

STEM.ko and STEM.en are the two sides. STYLE is history, court, news or talk.
"""

import math
import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path

from kemts import Translator
from kemts.lexicon.schema import Entry, entry_files, rows
from kemts.results import Link

DICTIONARIES = Path(__file__).resolve().parents[1] / "dictionaries"
FUNCTION_WORDS = frozenset("a an the be of in on at to for with from by as into and up out off".split())
FEWEST_USES = 3
POINTS_PER_NAT = 6
LONGEST_PHRASE = 4
SMALLEST_DICE = 0.4


def pairs(stem: str) -> Iterator[tuple[list[Link], str, str]]:
    """The source's words in order, our translation, and the given one."""
    translator = Translator()
    sides = (Path(f"{stem}.{language}").read_text(encoding="utf-8").splitlines() for language in ("ko", "en"))
    for korean, english in zip(*sides, strict=True):
        result = translator.translate(korean)
        words = [{link.source: link for link in sentence.alignment} for sentence in result.sentences]
        yield [own[span] for own in words for span in sorted(own)], result.text.lower(), english.lower()


def gloss(entry: Entry) -> str:
    return " ".join(re.sub(r"\$\S*|\[.*?\]", "", entry.english).split())


def occurs(text: str, english: str, irregular: dict[str, list[str]]) -> bool:
    words = [word for word in text.lower().split() if word not in FUNCTION_WORDS]
    forms = ("|".join([re.escape(word.rstrip("ey") or word) + r"\w{0,4}", *irregular.get(word, [])]) for word in words)
    return bool(words) and all(re.search(rf"\b({form})\b", english) for form in forms)


def count_senses(corpora: list[str]) -> None:
    irregular = {cells[0]: cells[1:] for name in ("verb", "noun") for _, cells in rows(DICTIONARIES / f"en/{name}.tsv")}
    glosses: dict[str, dict[str, None]] = defaultdict(dict)
    keys = {}
    for entry in (Entry.from_cells(cells) for file in entry_files(DICTIONARIES) for _, cells in rows(file)):
        keys[entry.lemma] = entry.key
        glosses[entry.lemma][gloss(entry)] = None
    counts: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for style, stem in (corpus.split("=", 1) for corpus in corpora):
        for words, _, english in pairs(stem):
            for lemma in {word.lemma for word in words if word.pos not in ("particle", "ending")}:
                if len(glosses.get(lemma, ())) > 1:
                    counts[lemma, style].update(each for each in glosses[lemma] if occurs(each, english, irregular))
    lines = ["# Counted by scripts/learn_from_pairs.py. key\tEnglish\tstyle\tpoints"]
    for (lemma, style), seen in sorted(counts.items()):
        if seen.total() >= FEWEST_USES:
            mean = seen.total() / len(glosses[lemma])
            points = {each: round(POINTS_PER_NAT * math.log((count + 1) / (mean + 1))) for each, count in seen.items()}
            floor = max(-12, round(POINTS_PER_NAT * math.log(1 / (mean + 1))))
            lines += [f"{keys[lemma]}\t{each}\t{style}\t{own - floor}" for each, own in points.items() if own > floor]
    (DICTIONARIES / "ko/sense.tsv").write_text("\n".join(lines) + "\n", encoding="utf-8")


def phrases(english: str) -> set[str]:
    words = re.findall(r"[a-z'-]+", english)
    spans = (words[at : at + size] for size in range(1, LONGEST_PHRASE + 1) for at in range(len(words) - size + 1))
    return {" ".join(span) for span in spans if not FUNCTION_WORDS.issuperset(span)}


def propose_patterns(stems: list[str]) -> None:
    """Neighbouring words that go with an English phrase which our translation lacks."""
    sources, targets = Counter[str](), Counter[str]()
    together: dict[str, Counter[str]] = defaultdict(Counter)
    for words, ours, theirs in (pair for stem in stems for pair in pairs(stem)):
        lemmas = ["$NAME" if word.pos == "name" else "$NUM" if word.pos == "num" else word.lemma for word in words]
        given = phrases(theirs)
        targets.update(given)
        for source in {" ".join(pair) for pair in pairwise(lemmas)}:
            sources[source] += 1
            together[source].update(given - phrases(ours))
    candidates = []
    for source, found in together.items():
        scored = [(2 * n / (sources[source] + targets[each]), len(each), n, each) for each, n in found.items()]
        if scored and (best := max(scored))[0] >= SMALLEST_DICE and best[2] >= FEWEST_USES:
            candidates.append((best[2], best[0], source, best[3]))
    for uses, dice, source, target in sorted(candidates, reverse=True):
        print(f"{source}\t{target}\t{uses}\t{dice:.2f}")


if __name__ == "__main__":
    commands = {"senses": count_senses, "patterns": propose_patterns}
    if len(sys.argv) < 3 or sys.argv[1] not in commands:
        sys.exit(__doc__)
    commands[sys.argv[1]](sys.argv[2:])
