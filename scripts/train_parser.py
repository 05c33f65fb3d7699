"""Count the weights that rank the parser's rules against waiting: prolog/korean/syntax/weights.pl.

Usage: python scripts/train_parser.py FOLDER        (pip install scikit-learn)

FOLDER holds treebank.conllu (KLUE-DP), kaist.conllu (UD Korean-Kaist) and the texts whose lines scripts/data/ labels.
The weights are a logistic regression over the decisions that the parser meets on the way to each labelled tree.
"""

import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from sklearn.feature_extraction.text import CountVectorizer
from sklearn.linear_model import LogisticRegression

from kemts.lexicon.schema import rows
from kemts.store.terms import String, canonical, compound

ROOT = Path(__file__).resolve().parents[1]
SOURCE_WEIGHTS = {"klue": 1.0, "labelled": 0.8, "kaist": 0.25}
HEAD_FIRST_RELATIONS = {"conj", "flat", "fixed", "aux", "appos", "cop", "compound", "case", "mark"}
SMALLEST_WEIGHT = 9  # smaller ones barely change a parse, and slow the first answer
HEADER = """:- module(weights, [weight/2]).
:- encoding(utf8).

% Counted by scripts/train_parser.py on KLUE-DP and UD Korean-Kaist (both CC BY-SA 4.0) and on model-labelled heads.
% weight(Feature, Hundredths). Do not edit.

"""
Tree = tuple[str, str, list[int]]


def blocks(path: Path) -> Iterator[list[list[str]]]:
    for block in path.read_text(encoding="utf-8").strip().split("\n\n"):
        yield [line.split("\t") for line in block.split("\n") if line[0].isdigit()]


def head_final(words: list[list[str]]) -> Tree | None:
    """A Universal Dependencies tree with every head to the right and punctuation attached, if it can be had."""
    heads = {int(word[0]): int(word[6]) for word in words if word[3] != "PUNCT"}
    for first in sorted(heads):
        later = [n for n in heads if n > first and heads[n] == first and words[n - 1][7] in HEAD_FIRST_RELATIONS]
        for left, right in zip([first, *later], [*later, heads[first]], strict=True):
            heads[left] = right
    row_of, row, text = {0: 0}, 1, ""
    for word in words:
        row_of[int(word[0])] = row
        spaced = "SpaceAfter=No" not in word[9]
        text += word[1] + " " * spaced
        row += spaced
    if any(head and (head <= word or head not in heads) for word, head in heads.items()):
        return None
    by_row = {row_of[word]: row_of[head] for word, head in heads.items()}
    return "kaist", text.strip(), [by_row.get(n, n + 1) for n in range(1, len(text.split()) + 1)]


def trees(folder: Path) -> Iterator[Tree]:
    for words in blocks(folder / "treebank.conllu"):
        yield "klue", " ".join(word[1] for word in words), [int(word[6]) for word in words]
    yield from filter(None, map(head_final, blocks(folder / "kaist.conllu")))
    for path in sorted((ROOT / "scripts/data").glob("*_heads*.tsv")):
        lines = (folder / f"{path.name.split('_')[0]}.ko").read_text(encoding="utf-8").split("\n")
        for _, (number, heads) in rows(path):
            yield "labelled", lines[int(number) - 1], [int(head) for head in heads.split()]


def decisions(folder: Path) -> list[list[str]]:
    with tempfile.TemporaryDirectory() as scratch:
        given, found = Path(scratch, "trees.pl"), Path(scratch, "decisions.tsv")
        terms = (compound("tree", source, String(text), list(heads)) for source, text, heads in trees(folder))
        given.write_text("".join(canonical(term) + ".\n" for term in terms), encoding="utf-8")
        goal = canonical(compound("write_decisions", str(given), str(found)))
        scripts = ROOT / "scripts"
        subprocess.run([sys.executable, scripts / "run_prolog.py", scripts / "parser_decisions.pl", goal], check=True)
        return [line.split("\t") for line in found.read_text(encoding="utf-8").splitlines()]


def with_own_copy(decision: list[str]) -> list[str]:
    """Kaist's conventions differ, so its decisions get a second set of features to absorb the difference."""
    source, _, *features = decision
    return features + [f"%{feature}" for feature in features if source == "kaist"]


def main(folder: Path) -> None:
    examples = decisions(folder)
    vectorizer = CountVectorizer(analyzer=with_own_copy, min_df=3)
    model = LogisticRegression(C=0.25, fit_intercept=False, solver="liblinear", random_state=0)
    labels, shares = [each[1] for each in examples], [SOURCE_WEIGHTS[each[0]] for each in examples]
    model.fit(vectorizer.fit_transform(examples), labels, sample_weight=shares)
    weights = zip(vectorizer.get_feature_names_out(), (round(100 * each) for each in model.coef_[0]), strict=True)
    facts = [f"weight({name},{size}).\n" for name, size in weights if name[0] != "%" and abs(size) >= SMALLEST_WEIGHT]
    (ROOT / "prolog/korean/syntax/weights.pl").write_text(HEADER + "".join(facts), encoding="utf-8")
    print(f"{len(examples)} decisions, {len(facts)} weights")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
