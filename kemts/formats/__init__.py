"""A module for each --format but text. Its `write(entries, output, job)` is imported only when used."""

from collections.abc import Callable, Iterable, Iterator
from importlib import import_module
from typing import TYPE_CHECKING, NamedTuple, TextIO

if TYPE_CHECKING:
    from kemts.documents.blocks import Translated
    from kemts.engine.service import Service
    from kemts.paragraphs import Paragraph


class Format(NamedTuple):
    suffix: str
    summary: str


FORMATS = {
    "jsonl": Format(".jsonl", "a record for each sentence, with the alignment"),
    "html": Format(".html", "a page for reading, with the Korean beside the English"),
    "tmx": Format(".tmx", "a translation memory"),
}


class Job(NamedTuple):
    service: Callable[[], "Service"]  # loads the grammar, which most formats leave to the workers
    source: str = "ko"
    target: str = "en"
    by_line: bool = False  # whether a paragraph is one record, as under --lines


class Entry(NamedTuple):
    """A translated paragraph, heading, list item or cell."""

    file: str
    paragraph: "Paragraph"
    is_heading: bool = False
    marker: str = ""  # of a list item, if it was typed
    typed_marker: str = ""  # the same in Korean
    analysed: "Paragraph | None" = None  # as the grammar had it: no footnote marks, and stand-ins for code
    note_marks: str = ""  # those that end the block


def entries(file: str, blocks: Iterable["Translated"]) -> Iterator[Entry]:
    from kemts.paragraphs import Paragraph

    for block, paragraphs in blocks:
        if block.role != "hidden":
            is_heading, markers = block.role == "heading", (block.marker(), block.typed_marker())
            if not paragraphs and block.marker():  # such as 제1장 alone, or a line of code
                yield Entry(file, Paragraph(block.line, "", []), is_heading, *markers)
            for number, (passage, paragraph) in enumerate(zip(block.passages(), paragraphs, strict=True), 1):
                note_marks = block.note_marks() if number == len(paragraphs) else ""
                yield Entry(file, passage.shown(paragraph), is_heading, *markers, paragraph, note_marks)
                markers = ("", "")


def write(name: str, entries: Iterable[Entry], output: TextIO, job: Job) -> None:
    import_module(f"{__name__}.{name}").write(entries, output, job)
