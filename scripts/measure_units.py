"""Measure the recognition of multi-word units.

Usage: python scripts/measure_units.py tests/data/units.tsv

The file has a type, a unit, yes or no, and a sentence in each row. A unit is recognized when it is the lemma of an
alignment link, however spaced. A unit of ko/unit.tsv may give no English, so it is sought in the stage `units` too.
"""

import re
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from kemts import Translator, analysis
from kemts.engine.service import Service
from kemts.lexicon.schema import rows

GRAMMATICAL = ("modality", "semi-word")


class Trial(NamedTuple):
    type: str
    unit: str
    present: bool
    recognized: bool
    korean: str
    english: str


class Scores(NamedTuple):
    accuracy: float
    precision: float
    recall: float


def key(lemma: str) -> str:
    """One spelling for a unit. A verbal noun is the same unit with its particle or without: 예약을 하다, 예약하다."""
    return re.sub("[을를] 하다$", "하다", lemma).replace(" ", "")


def trials(file: Path) -> Iterator[Trial]:
    translator, service = Translator(), Service()
    for number, (kind, unit, label, korean) in rows(file):
        result = translator.translate(korean)
        recognized = any(key(link.lemma) == key(unit) for each in result.sentences for link in each.alignment)
        if kind in GRAMMATICAL and not recognized:
            words = "".join(analysis.one_stage(service, korean, f"Line {number} of {file}", "units", "tree"))
            recognized = f"+{unit}/" in words
        yield Trial(kind, unit, {"yes": True, "no": False}[label], recognized, korean, result.text)


def percent(outcomes: Sequence[bool]) -> float:
    return 100 * sum(outcomes) / len(outcomes) if outcomes else float("nan")


def scores(results: Sequence[Trial]) -> Scores:
    return Scores(
        accuracy=percent([trial.recognized == trial.present for trial in results]),
        precision=percent([trial.present for trial in results if trial.recognized]),
        recall=percent([trial.recognized for trial in results if trial.present]),
    )


def main(file: Path) -> None:
    results = list(trials(file))
    groups = {trial.type: [other for other in results if other.type == trial.type] for trial in results}
    print(f"{'':18}{'sentences':>10}" + "".join(f"{name:>11}" for name in Scores._fields))
    for name, group in (groups | {"all": results}).items():
        print(f"{name:18}{len(group):10}" + "".join(f"{score:10.1f}%" for score in scores(group)))
    for heading, present in (("not recognized", True), ("wrongly recognized", False)):
        missed = [trial for trial in results if trial.present == present != trial.recognized]
        print(f"\n{heading}: {len(missed)}")
        for trial in missed:
            print(f"  {trial.type}\t{trial.unit}\t{trial.korean}\t{trial.english}")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
