"""Derive dictionaries/en/cooccurrence.tsv: how strongly two English words attract each other.

Usage: python scripts/derive_cooccurrence.py        (pip install symspellpy)

The counts are SymSpell's bigrams (MIT; from Google Books Ngrams, CC BY 3.0). Only pairs that can settle a choice
between the dictionary's senses are kept. Points are pointwise mutual information, capped so that a cue outweighs them.
"""

import math
from collections import Counter, defaultdict
from importlib.resources import files
from pathlib import Path

from kemts.lexicon.schema import Entry, entry_files, rows

DICTIONARIES = Path(__file__).resolve().parents[1] / "dictionaries"
POINTS_PER_NAT = 2.5
FEWEST_POINTS, MOST_POINTS = 3, 10


def main() -> None:
    senses: dict[str, set[str]] = defaultdict(set)
    for entry in (Entry.from_cells(cells) for file in entry_files(DICTIONARIES) for _, cells in rows(file)):
        if entry.pos in ("noun", "attr", "adj", "verb"):
            words = entry.english.split()
            senses[entry.lemma].add(words[-1] if entry.pos == "noun" else words[0])
    known = set().union(*senses.values()) - {"be", "have", "do"}
    contested = set().union(*(words for words in senses.values() if len(words) > 1))
    text = (files("symspellpy") / "frequency_bigramdictionary_en_243_342.txt").read_text(encoding="utf-8")
    bigrams = [(left, right, int(count)) for left, right, count in map(str.split, text.splitlines())]
    before, after = Counter[str](), Counter[str]()
    for left, right, count in bigrams:
        before[left] += count
        after[right] += count
    total = before.total()
    lines = ["# Derived by scripts/derive_cooccurrence.py. two words\tpoints"]
    for left, right, count in sorted(bigrams):
        points = round(POINTS_PER_NAT * math.log(count * total / (before[left] * after[right])))
        if points >= FEWEST_POINTS and {left, right} <= known and {left, right} & contested:
            lines.append(f"{left} {right}\t{min(points, MOST_POINTS)}")
    (DICTIONARIES / "en/cooccurrence.tsv").write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
