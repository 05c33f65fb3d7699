"""Weigh the characters on each side of a gap for whether a space belongs there.

    python scripts/learn_spacing.py KOREAN_TEXT... > kemts/text/spacing.tsv

Needs scikit-learn. Every twentieth line is held out, and the accuracy on those goes to standard error.
"""

import sys
import unicodedata
from collections.abc import Iterable, Iterator
from pathlib import Path

from sklearn.feature_extraction.text import CountVectorizer
from sklearn.linear_model import LogisticRegression

from kemts.text.spacing import BIAS, SCALE, features


def gaps(lines: Iterable[str]) -> Iterator[tuple[list[str], bool]]:
    for line in lines:
        for at in range(1, len(line)):
            if line[at] != " ":
                yield features(line[:at].rstrip(), line[at:]), line[at - 1] == " "


def main() -> None:
    texts = (unicodedata.normalize("NFC", Path(file).read_text("utf-8")) for file in sys.argv[1:])
    lines = [line.strip() for text in texts for line in text.splitlines()]
    rows, answers = zip(*gaps(line for number, line in enumerate(lines) if number % 20), strict=True)
    columns = CountVectorizer(analyzer=list, min_df=3)
    model = LogisticRegression(l1_ratio=1, C=0.7, solver="liblinear", tol=0.003, random_state=0)
    model.fit(columns.fit_transform(rows), answers)
    rows, answers = zip(*gaps(lines[::20]), strict=True)
    accuracy, spaces = model.score(columns.transform(rows), answers), sum(answers) / len(answers)
    print(f"{accuracy:.1%} right of {len(answers)} gaps, {spaces:.1%} of them spaces", file=sys.stderr)
    print(f"{BIAS}\t{round(model.intercept_[0] * SCALE)}")
    for feature, weight in zip(columns.get_feature_names_out(), model.coef_[0], strict=True):
        if abs(weight) >= 0.15:
            print(f"{feature}\t{round(weight * SCALE)}")


if __name__ == "__main__":
    main()
