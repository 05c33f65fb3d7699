"""PDFs that hold text, as text. The layout tells headings, paragraphs and footnotes apart."""

import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import pairwise
from statistics import median
from typing import TYPE_CHECKING, NamedTuple

from kemts.documents import locked, plain
from kemts.documents.blocks import Document
from kemts.documents.confined import extracted
from kemts.errors import KemtsError
from kemts.text.wrapping import Line, unwrapped

if TYPE_CHECKING:
    from pdfminer.layout import LTItem, LTTextLine

MARGIN = 0.1  # of the page's height, where running heads and page numbers are
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_PAGE_NUMBER = re.compile(r"[-–—\s]*(\d{1,4}(\s*/\s*\d+)?|[ivxl]+)[-–—\s]*")


class _Row(NamedTuple):
    text: str
    left: float
    bottom: float
    size: float
    is_marginal: bool


def read(data: bytes, name: str, encoding: str | None = None) -> Document:
    lines = extracted("pdf", data, name)
    return Document(name, plain.blocks(lines, join=False), lambda: len(lines))


def extract(data: bytes, name: str) -> tuple[list[str], str]:
    """Paragraphs with a blank line between them, and a warning if some pages gave nothing."""
    pages, pictures = _pages(data, name)
    text = "".join(row.text for page in pages for row in page)
    if not text or len(pictures) == len(pages):
        raise KemtsError(f"{name} has no text, and may be scanned; run it through an OCR program first.")
    if text.count("\ufffd") > len(text) / 5:
        raise KemtsError(f"The fonts of {name} do not say what their letters are; run it through an OCR program first.")
    paragraphs = [line.text for stretch in _stretches(pages) for line in unwrapped(Line(0, row) for row in stretch)]
    listed = ", ".join(map(str, pictures[:10])) + (" and others" if pictures[10:] else "")
    warning = f"Pages of {name} that have no text, and may be scanned, are left out: {listed}." if pictures else ""
    return [line for paragraph in paragraphs for line in ("", paragraph)][1:], warning


def _pages(data: bytes, name: str) -> tuple[list[list[_Row]], list[int]]:
    """The rows of each page, and the numbers of the pages that are only a picture."""
    from pdfminer.high_level import extract_pages
    from pdfminer.layout import LAParams, LTImage, LTTextLine
    from pdfminer.pdfdocument import PDFEncryptionError

    pages, pictures = [], []
    try:
        for page in extract_pages(io.BytesIO(data), laparams=LAParams(all_texts=True, line_margin=1.2)):
            items = list(_leaves(page))
            lines = [item for item in items if isinstance(item, LTTextLine) and item.get_text().strip()]
            pages.append([_row(line, page.height) for line in lines])
            is_covered = any(isinstance(item, LTImage) and item.height > page.height / 2 for item in items)
            if is_covered and all(row.is_marginal for row in pages[-1]):
                pictures.append(len(pages))
    except PDFEncryptionError as error:
        raise locked(name) from error
    return pages, pictures


def _leaves(item: "LTItem") -> Iterator["LTItem"]:
    from pdfminer.layout import LTContainer, LTTextLine

    if isinstance(item, LTContainer) and not isinstance(item, LTTextLine):
        for child in item:
            yield from _leaves(child)
    else:
        yield item


def _row(line: "LTTextLine", height: float) -> _Row:
    from pdfminer.layout import LTChar

    letters = [letter for letter in line if isinstance(letter, LTChar) and letter.get_text().strip()]
    size, bottom = median(letter.size for letter in letters), median(letter.y0 for letter in letters)
    text = "".join(
        letter.get_text().translate(_RAISED).replace(")", "⁾")
        if isinstance(letter, LTChar) and letter.size < 0.85 * size and letter.y0 > bottom + 0.2 * size
        else letter.get_text()
        for letter in line
    )
    text = re.sub(r"\(cid:\d+\)", "\ufffd", re.sub(r"\s+", " ", text.removesuffix("\n")).lstrip())
    return _Row(text, letters[0].x0, bottom, size, not MARGIN * height < bottom < (1 - MARGIN) * height)


def _stretches(pages: list[list[_Row]]) -> Iterator[list[str]]:
    """Rows that may be one paragraph. A page's footnotes wait for the end of one that runs over to the next page."""
    sizes: Counter[int] = Counter()
    for row in (row for page in pages for row in page):
        sizes[round(row.size)] += len(row.text)
    [(usual, _)] = sizes.most_common(1)
    steps = [(one.bottom - two.bottom) / one.size for page in pages for one, two in pairwise(page) if _alike(one, two)]
    steps = sorted(step for step in steps if step > 0.8)
    leading = steps[len(steps) // 4] if steps else 1.5
    stretch: list[_Row] = []
    notes: list[_Row] = []
    for page in _without_furniture(pages):
        floor = min((row.bottom for row in page if row.size > 0.93 * usual), default=0)
        for row in (row for row in page if row.bottom >= floor):
            if stretch and _is_apart(stretch, row, leading):
                yield from _grouped(stretch, leading)
                yield from _grouped(notes, leading)
                stretch, notes = [], []
            stretch.append(row)
        notes += [row for row in page if row.bottom < floor]
    yield from _grouped(stretch, leading)
    yield from _grouped(notes, leading)


def _grouped(rows: Iterable[_Row], leading: float) -> Iterator[list[str]]:
    group: list[_Row] = []
    for row in rows:
        if group and _is_apart(group, row, leading):
            yield [one.text for one in group]
            group = []
        group.append(row)
    yield [one.text for one in group]


def _without_furniture(pages: list[list[_Row]]) -> Iterator[list[_Row]]:
    """Drop page numbers, and each running head after its first appearance."""
    seen = set()
    for page in pages:
        kept = []
        for row in page:
            key = (re.sub(r"^\d+|\d+$", "", row.text.strip()), round(row.bottom))
            if not row.is_marginal or not (key in seen or _PAGE_NUMBER.fullmatch(row.text)):
                kept.append(row)
            seen.add(key)
        yield kept


def _alike(one: _Row, two: _Row) -> bool:
    return abs(one.size - two.size) < 0.07 * one.size


def _is_apart(stretch: list[_Row], row: _Row, leading: float) -> bool:
    last = stretch[-1]
    step = (last.bottom - row.bottom) / last.size
    if not _alike(last, row) or step > 1.3 * leading or abs(step) < 0.5:
        return True
    # The second row of a list item is indented too.
    return step > 0 and row.left - last.left > 0.7 * row.size and (len(stretch) > 1 or last.text.rstrip()[-1] in ".?!")
