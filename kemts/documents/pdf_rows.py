"""The letters of a PDF page as rows in reading order, by where they stand: a file may draw them in any order."""

import re
from collections.abc import Iterable, Iterator, Sequence
from statistics import median
from typing import NamedTuple

from kemts.text.markers import MARKER

GUTTER, CELL = 1.2, 1.5  # the narrowest gaps, in ems, between columns and between the cells of a table
_RAISED = str.maketrans("0123456789)", "⁰¹²³⁴⁵⁶⁷⁸⁹⁾")


class Letter(NamedTuple):
    text: str
    left: float
    right: float
    baseline: float
    size: float


class Row(NamedTuple):
    text: str
    left: float
    baseline: float
    size: float


def rows(letters: Sequence[Letter]) -> list[Row]:
    # Some files hold their spaces, and others only leave room for them.
    space = 0.4 if sum(letter.text.isspace() for letter in letters) > len(letters) / 20 else 0.15
    strips = [strip for band in _bands(letters) for strip in _strips(band)]
    return [_row(band, space) for column in _columns(strips) for band in _bands(column)]


def _bands(letters: Iterable[Letter]) -> list[list[Letter]]:
    """Letters at one height, from left to right."""
    bands: list[list[Letter]] = []
    for letter in sorted(letters, key=lambda letter: -letter.baseline):
        if not bands or bands[-1][0].baseline - letter.baseline > 0.55 * max(bands[-1][0].size, letter.size):
            bands.append([])
        bands[-1].append(letter)
    return [sorted(band, key=lambda letter: letter.left) for band in bands if any(one.text.strip() for one in band)]


def _strips(band: list[Letter]) -> Iterator[list[Letter]]:
    start = 0
    for at in range(1, len(band)):
        if band[at].left - band[at - 1].right > GUTTER * band[at].size:
            yield band[start:at]
            start = at
    yield band[start:]


def _columns(strips: list[list[Letter]]) -> Iterator[list[Letter]]:
    """Cut at a gutter with prose on both sides. What crosses it, such as a title, keeps its place in between."""
    long = [strip for strip in strips if len(strip) >= 12]

    def balance(gutter: float) -> int:
        left, right = sum(one[-1].right <= gutter for one in long), sum(one[0].left >= gutter for one in long)
        return min(left, right) if 2 * (left + right) >= len(long) else 0

    gutter = max(sorted({round(strip[0].left) - 2 for strip in long}), key=balance, default=0)
    if balance(gutter) < 3:
        yield [letter for strip in strips for letter in strip]
        return
    sides: tuple[list[list[Letter]], ...] = ([], [])
    for strip in strips:
        if strip[0].left < gutter < strip[-1].right:
            yield from (column for side in sides for column in _columns(side))
            yield strip
            sides = ([], [])
        else:
            sides[strip[0].left >= gutter].append(strip)
    yield from (column for side in sides for column in _columns(side))


def _row(band: list[Letter], space: float) -> Row:
    inked = [letter for letter in band if letter.text.strip()]
    size, baseline = median(letter.size for letter in inked), median(letter.baseline for letter in inked)
    text, last = "", None
    for letter in band:
        gap = (letter.left - last.right) / size if last else 0
        if last and letter.text == last.text and letter.left - last.left < 0.1 * size:
            continue  # printed twice, to look bold
        text += "\t" if gap > CELL and not MARKER.fullmatch(f"{text} ") else " " if gap > space else ""
        is_raised = letter.size < 0.85 * size and letter.baseline > baseline + 0.15 * size
        text += letter.text.translate(_RAISED) if is_raised else re.sub("[\uf0a7\uf0b7]", "•", letter.text)
        last = letter
    text = re.sub(r"\s+", lambda blank: "\t" if "\t" in blank[0] else " ", re.sub(r"\(cid:\d+\)", "\ufffd", text))
    return Row(text.lstrip(), inked[0].left, baseline, size)
