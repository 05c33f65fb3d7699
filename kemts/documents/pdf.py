"""PDFs that hold text, as text. The layout tells headings, paragraphs and footnotes apart."""

import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import TYPE_CHECKING

from kemts.documents import locked, plain
from kemts.documents.blocks import Document
from kemts.documents.confined import extracted
from kemts.documents.pdf_rows import Letter, Row, rows
from kemts.errors import KemtsError
from kemts.text.wrapping import Line, unwrapped

if TYPE_CHECKING:
    from pdfminer.layout import LTItem

MARGIN = 0.1  # of the page's height, where running heads and page numbers are
_PAGE_NUMBER = re.compile(r"[-–—\s]*(\d{1,4}(\s*/\s*\d+)?|[ivxl]+)[-–—\s]*")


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


def _pages(data: bytes, name: str) -> tuple[list[list[Row]], list[int]]:
    """The rows of each page, and the numbers of the pages that are only a picture."""
    from pdfminer.converter import PDFPageAggregator
    from pdfminer.layout import LTChar, LTImage
    from pdfminer.pdfdocument import PDFEncryptionError
    from pdfminer.pdfinterp import PDFPageInterpreter, PDFResourceManager
    from pdfminer.pdfpage import PDFPage

    resources = PDFResourceManager()
    device = PDFPageAggregator(resources)
    pages, pictures = [], []
    heads: set[tuple[str, int]] = set()
    try:
        for page in PDFPage.get_pages(io.BytesIO(data)):
            PDFPageInterpreter(resources, device).process_page(page)
            items, height = list(_leaves(device.get_result())), device.get_result().height
            letters = [
                Letter(one.get_text(), one.x0, one.x1, one.matrix[5], one.size)
                for one in items
                if isinstance(one, LTChar) and one.size > 0
            ]
            found = rows(letters)
            margins = {row for row in found if not MARGIN * height < row.baseline < (1 - MARGIN) * height}
            pages.append([row for row in found if row not in margins or not _is_furniture(row, heads)])
            if len(margins) == len(found) and any(
                isinstance(one, LTImage) and one.height > height / 2 for one in items
            ):
                pictures.append(len(pages))
    except PDFEncryptionError as error:
        raise locked(name) from error
    return pages, pictures


def _leaves(item: "LTItem") -> Iterator["LTItem"]:
    if isinstance(item, Iterable):
        for child in item:
            yield from _leaves(child)
    else:
        yield item


def _is_furniture(row: Row, heads: set[tuple[str, int]]) -> bool:
    """A page number, or a running head after its first appearance."""
    head = (row.text.strip(" \t0123456789"), round(row.baseline))
    is_repeated = head in heads
    heads.add(head)
    return is_repeated or bool(_PAGE_NUMBER.fullmatch(row.text))


def _stretches(pages: list[list[Row]]) -> Iterator[list[str]]:
    """Rows that may be one paragraph. A page's footnotes wait for the end of one that runs over to the next page."""
    sizes: Counter[int] = Counter()
    for row in (row for page in pages for row in page):
        sizes[round(row.size)] += len(row.text)
    [(usual, _)] = sizes.most_common(1)
    steps = [
        (one.baseline - two.baseline) / one.size for page in pages for one, two in pairwise(page) if _alike(one, two)
    ]
    steps = sorted(step for step in steps if step > 0.8)
    leading = steps[len(steps) // 4] if steps else 1.5
    stretch: list[Row] = []
    notes: list[Row] = []
    for page in pages:
        floor = min((row.baseline for row in page if row.size > 0.93 * usual), default=0)
        for row in (row for row in page if row.baseline >= floor):
            if stretch and _is_apart(stretch, row, leading):
                yield [one.text for one in stretch]
                yield from _grouped(notes, leading)
                stretch, notes = [], []
            stretch.append(row)
        notes += [row for row in page if row.baseline < floor]
    yield [one.text for one in stretch]
    yield from _grouped(notes, leading)


def _grouped(found: Iterable[Row], leading: float) -> Iterator[list[str]]:
    group: list[Row] = []
    for row in found:
        if group and _is_apart(group, row, leading):
            yield [one.text for one in group]
            group = []
        group.append(row)
    yield [one.text for one in group]


def _alike(one: Row, two: Row) -> bool:
    return abs(one.size - two.size) < 0.07 * one.size


def _is_apart(stretch: list[Row], row: Row, leading: float) -> bool:
    last = stretch[-1]
    step = (last.baseline - row.baseline) / last.size
    if not _alike(last, row) or step > 1.3 * leading or abs(step) < 0.5:
        return True
    # The second row of a list item is indented too.
    return step > 0 and row.left - last.left > 0.7 * row.size and (len(stretch) > 1 or last.text.rstrip()[-1] in ".?!")
