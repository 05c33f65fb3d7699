"""Find where the translator does worst on plain Korean text, with no reference translation.

Usage: python scripts/mine_errors.py FILE...

A sentence is suspect if it is incomplete, has an unknown word, or its English shows a symptom. For each kind of fault
this lists the source words that are most often present when it occurs, with the shortest example of each.
"""

import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

from kemts import Translator
from kemts.results import Sentence

SYMPTOMS = {
    "a word restored in brackets": re.compile(r"\[[^\]]*\]$"),
    "a doubled word": re.compile(r"\b(\w+) \1\b", re.IGNORECASE),
    "a preposition with no object": re.compile(r"\b(of|into|from|as|by|at)[,.]"),
    "two prepositions": re.compile(r"\b(of|in|to|with|by) (of|in|to|with|by)\b"),
    "a noun used as a verb": re.compile(r"\b(carr\w+ out|underw?\w+)\b"),
    "four of-phrases": re.compile(r"( of (\S+ ){1,3}){3}of "),
}
FEWEST_USES = 3
SHOWN = 12


def faults(sentence: Sentence) -> Iterator[str]:
    if not sentence.complete:
        yield "incomplete"
    if sentence.unknown:
        yield "an unknown word"
    yield from (name for name, symptom in SYMPTOMS.items() if symptom.search(sentence.translation))


def main(files: list[str]) -> None:
    translator = Translator()
    sentences = [each for file in files for each in translator.translate(Path(file).read_text("utf-8")).sentences]
    uses = Counter(word for sentence in sentences for word in set(sentence.source.split()))
    by_fault: dict[str, list[Sentence]] = defaultdict(list)
    for sentence in sorted(sentences, key=lambda each: len(each.source)):
        for fault in faults(sentence):
            by_fault[fault].append(sentence)
    for fault, found in sorted(by_fault.items(), key=lambda item: -len(item[1])):
        print(f"\n{fault}: {len(found)} of {len(sentences)} sentences")
        present = Counter(word for sentence in found for word in set(sentence.source.split()))
        suspects = sorted(present, key=lambda word: (-present[word] / (uses[word] + FEWEST_USES), word))
        examples = {next(each for each in found if word in each.source.split()): word for word in suspects[:SHOWN]}
        for example, word in examples.items():
            print(f"  {word} ({present[word]}/{uses[word]})\t{example.source}\n\t{example.translation}")


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    main(sys.argv[1:])
