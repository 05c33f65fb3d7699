"""A module for each --format but text. Its `write(entries, output, job)` is imported only when used."""

from collections.abc import Iterable, Iterator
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
    "tmx": Format(".tmx", "a translation memory"),
}


class Job(NamedTuple):
    service: "Service"
    source: str = "ko"
    target: str = "en"
    by_line: bool = False  # whether a paragraph is one record, as under --lines


class Entry(NamedTuple):
    """A translated paragraph, heading, list item or cell."""

    file: str
    paragraph: "Paragraph"
    is_heading: bool = False
    marker: str = ""  # of a list item, if it was typed


def entries(file: str, blocks: Iterable["Translated"]) -> Iterator[Entry]:
    for block, paragraphs in blocks:
        if block.role != "hidden":
            for number, (passage, paragraph) in enumerate(zip(block.passages(), paragraphs, strict=True)):
                yield Entry(file, passage.shown(paragraph), block.role == "heading", "" if number else block.marker())


def write(name: str, entries: Iterable[Entry], output: TextIO, job: Job) -> None:
    import_module(f"{__name__}.{name}").write(entries, output, job)
