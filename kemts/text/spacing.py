"""Whether a line was broken at a space. Korean type is often set with breaks inside words."""

import math
import re
from collections.abc import Sequence
from functools import cache
from itertools import pairwise
from pathlib import Path

BIAS = "|"
SCALE = 10  # spacing.tsv, from scripts/learn_spacing.py, holds tenths of log odds
SPACES = 0.3  # the share of gaps between characters that hold a space
SURE = 6.0  # the most that one paragraph's evidence counts in the next

_CLASSES = (("[0-9]", "0"), ("[A-Za-z]", "a"), ("[\u3400-\u9fff\uf900-\ufaff]", "漢"), (r"[\s|]", "_"))


class Joiner:
    """Joins the lines of one document, and learns from them whether it ever breaks inside a word."""

    def __init__(self) -> None:
        self._only_at_spaces = 1.0  # log odds

    def joined(self, lines: Sequence[str]) -> str:
        chances = [_chance(before.strip(), after.strip()) for before, after in pairwise(lines)]
        evidence = self._only_at_spaces + sum(math.log(chance / SPACES) for chance in chances)
        self._only_at_spaces = max(-SURE, min(SURE, evidence))
        parts = [lines[0].rstrip()]
        for (before, after), chance in zip(pairwise(lines), chances, strict=True):
            is_space = evidence > 0 or chance > 0.5 or before[-1].isspace()
            parts += [" " if is_space else "", after.strip()]
        return "".join(parts)


def features(before: str, after: str) -> list[str]:
    """Up to three characters around the gap, which is written |."""
    window = before[-3:].rjust(3) + after[:3].ljust(3)
    for pattern, name in _CLASSES:
        window = re.sub(pattern, name, window)
    sizes = ((1, 0), (2, 0), (3, 0), (0, 1), (0, 2), (0, 3), (1, 1), (2, 1), (1, 2))
    return [f"{window[3 - left : 3]}|{window[3 : 3 + right]}" for left, right in sizes]


def _chance(before: str, after: str) -> float:
    if re.fullmatch("[A-Za-z0-9,.;:][A-Za-z]|[A-Za-z][0-9]", before[-1:] + after[:1]):
        return 0.9  # Latin script is broken only between words
    odds = sum(_weights().get(feature, 0) for feature in (BIAS, *features(before, after))) / SCALE
    return 1 / (1 + math.exp(-odds))


@cache
def _weights() -> dict[str, int]:
    rows = Path(__file__).with_suffix(".tsv").read_text("utf-8").splitlines()
    return {feature: int(weight) for feature, weight in (row.split("\t") for row in rows)}
