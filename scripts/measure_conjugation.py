"""Measure the analysis and the generation of inflected forms.

Usage: python scripts/measure_conjugation.py CONJUGATIONS.tsv [MISSES]

The file has a lemma, a form and UniMorph features in each row. MISSES is how many misses of each kind to print.
Features do not fix one spelling (했다, 하였다), so generation is right when the form is among those generated.
A lemma that the dictionary lacks is generated as regular, unless it ends in 스럽다, 롭다 or 답다.
"""

import re
import sys
from collections import defaultdict
from pathlib import Path

from kemts import paths
from kemts.engine.machine import machine
from kemts.lexicon.schema import rows
from kemts.lexicon.shipped import open_store

# The first row whose features are all present gives the final endings.
ENDINGS = [
    ("V.MSDR", "기 음"),
    ("V.PTCP FUT", "을"),
    ("V.PTCP PST", "은"),
    ("V.PTCP", "는 은"),
    ("V.CVB COND", "으면 어야"),
    ("V.CVB CAUS", "어 어서 으니 으니까"),
    ("V.CVB PURP", "으려고"),
    ("V.CVB LGSPEC01", "고"),
    ("V.CVB", "지만 더니 는데 은데"),
    ("INFM POL", "어요"),
    ("INFM", "어"),
    ("IMP 1 POL", "읍시다"),
    ("IMP 1", "자"),
    ("IMP POL", "읍시오"),
    ("IMP ELEV", "으라"),
    ("IMP", "어라"),
    ("INT POL", "ㅂ니까/습니까"),
    ("INT V", "느냐"),
    ("INT", "으냐 냐"),
    ("POL", "ㅂ니다/습니다"),
    ("V PRS", "ㄴ다/는다"),
    ("", "다"),
]
CHECKS = {"found": "analysis: stem among the analyses", "best": "analysis: stem in the best", "generated": "generation"}


def endings(features: set[str]) -> str:
    """The sequences of endings that the features may stand for, as a Prolog list."""
    finals = next(found for needed, found in ENDINGS if features.issuperset(needed.split()))
    tenses = {} if "V.PTCP" in features else {"PST": "었", "FUT": "겠"}
    prefinals = [ending for feature, ending in ({"ELEV": "으시"} | tenses).items() if feature in features]
    choices = [[*prefinals, final] for final in finals.split()]
    if choices == [["으시", "어요"]]:
        choices.append(["으세요"])
    return str(choices).replace("'", "")


def main(file: Path, misses: int) -> None:
    store, prolog = open_store(), machine()
    for source in (paths.PROLOG / "dprolog.pl", Path(__file__).resolve().with_name("conjugation_trials.pl")):
        prolog.load(source, store)
    trials: dict[str, list[tuple[str, list[str]]]] = defaultdict(list)
    for _, (lemma, form, labels) in rows(file):
        if re.fullmatch("[가-힣]+다 [가-힣]+", f"{lemma} {form}") and labels.startswith(("V", "ADJ")):
            choices = endings(set(re.split("[;+]", labels)))
            passed = prolog.call(store, "conjugation_trials:trial", lemma[:-1], form, choices).split()
            for group in ["all lemmas", *["lemmas in the dictionary"] * ("listed" in passed)]:
                trials[group].append((f"{lemma} {form} {labels}", passed))
    for group, results in trials.items():
        print(f"{group}: {len(results)} forms")
        for check, label in CHECKS.items():
            missed = [row for row, passed in results if check not in passed]
            print(f"  {label:36}{100 - 100 * len(missed) / len(results):6.2f}%")
            for row in missed[:misses]:
                print(f"    {row}")


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    main(Path(sys.argv[1]), int(sys.argv[2]) if sys.argv[2:] else 0)
