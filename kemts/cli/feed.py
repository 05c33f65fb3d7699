"""The input files as one stream of translated blocks, so that workers stay busy from one file into the next."""

import argparse
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from kemts import documents
from kemts.cli import streams
from kemts.documents.blocks import Block, Document, Translated
from kemts.errors import KemtsError
from kemts.paragraphs import Paragraph
from kemts.workers.dispatch import Dispatcher, Item

# Any file but plain text is held whole.
BYTES_PER_CHARACTER = 200  # of such a file, in counting how far ahead the reading is
HELD_ALONE = 5 << 20  # bytes; a larger one is not opened until all before it is written


class Halt(Exception):
    """A failure that is no one file's, so the rest cannot go on."""


class Opened(NamedTuple):
    kind: documents.FileType
    document: Document
    blocks: Iterator[Translated]


@dataclass
class _Start:
    kind: documents.FileType
    document: Document
    is_wanted: bool = True


class _End(NamedTuple):
    error: KemtsError | None = None


_Event: TypeAlias = _Start | Block | _End


class Feed:
    def __init__(self, files: Sequence[str], arguments: argparse.Namespace, dispatcher: Dispatcher) -> None:
        self._arguments, self._reads_ahead = arguments, dispatcher.reads_ahead
        self._events = dispatcher.translated(item for file in files for item in self._paced(file))
        self._unfinished: _Start | None = None

    def next_file(self) -> Opened:
        """Passes over what is left of the last. An error in a file is raised in its turn, here or by `blocks`."""
        if self._unfinished:
            self._unfinished.is_wanted = False
        while self._unfinished:
            self._next()
        event, _ = self._next()
        if not isinstance(event, _Start):
            assert isinstance(event, _End) and event.error
            raise event.error
        self._unfinished = event
        return Opened(event.kind, event.document, self._blocks())

    def _blocks(self) -> Iterator[Translated]:
        while self._unfinished:
            event, paragraphs = self._next()
            if isinstance(event, Block):
                yield Translated(event, paragraphs)
            elif isinstance(event, _End) and event.error:
                raise event.error

    def _next(self) -> tuple[_Event, list[Paragraph]]:
        try:
            event, paragraphs = next(self._events)
        except KemtsError as error:
            raise Halt(str(error)) from error
        if isinstance(event, _End):
            self._unfinished = None
        return event, paragraphs

    def _paced(self, file: str) -> Iterator[Item[_Event] | None]:
        if not self._reads_ahead or self._arguments.text is not None:
            yield from self._read(file)
        elif (size := streams.size(file)) is None:
            from kemts.workers.arrivals import with_pauses

            yield from with_pauses(self._read(file, in_thread=True))
        else:
            if size > HELD_ALONE and documents.by_suffix(file) is not documents.PLAIN:
                yield None
            yield from self._read(file, size)

    def _read(self, file: str, size: int = 0, in_thread: bool = False) -> Iterator[Item[_Event]]:
        try:
            streams.require([file])
            with streams.opened(file, self._arguments) as (kind, document):
                is_whole = kind is not documents.PLAIN
                # A document's tree is not to be read by one thread while another writes to it.
                blocks = list(document.blocks) if is_whole and in_thread else document.blocks
                yield Item(start := _Start(kind, document), bulk=is_whole * size // BYTES_PER_CHARACTER)
                for block in blocks:
                    if not start.is_wanted:
                        break
                    yield Item(block, document.sources(block))
        except KemtsError as error:
            yield Item(_End(error))
        else:
            yield Item(_End())
