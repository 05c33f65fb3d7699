"""A command's input and output."""

import argparse
import io
import os
import stat
import sys
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, TextIO

from kemts import documents
from kemts.documents import drafts
from kemts.documents.batch import shown
from kemts.errors import KemtsError
from kemts.text.decoding import read_lines, split_lines

if TYPE_CHECKING:
    from kemts.documents.blocks import Document


class Line(NamedTuple):
    file: str  # as the JSON record has it
    name: str  # as a message has it
    number: int
    text: str


def input_files(arguments: argparse.Namespace) -> list[str]:
    """With - for standard input, and for --text."""
    if arguments.text is not None and arguments.files:
        arguments.usage_error("give either FILE or --text, not both")
    return arguments.files or ["-"]


def require(files: Sequence[str], for_folders: str = "name the files in it") -> None:
    for file in files:
        if file != "-" and not os.path.exists(file):
            raise KemtsError(f"There is no file {shown(file)}; check its name, or give text with -t.")
        if file != "-" and os.path.isdir(file):
            raise KemtsError(f"{shown(file)} is a folder; {for_folders}.")


def input_lines(arguments: argparse.Namespace) -> Iterator[Line]:
    """The words of each paragraph. A missing file is reported at once, before any work is done."""

    def lines(file: str) -> Iterator[Line]:
        with opened(file, arguments) as (_, document):
            for block in document.blocks:
                if block.role != "hidden":
                    yield from (Line(shown(file), document.name, block.line, one.words) for one in block.passages())

    require(files := input_files(arguments))
    return (line for file in files for line in lines(file))


@contextmanager
def opened(file: str, arguments: argparse.Namespace) -> Iterator[tuple[documents.FileType, "Document"]]:
    """Under --lines, any file is plain text."""
    from kemts.documents import plain
    from kemts.documents.blocks import Document

    by_line = getattr(arguments, "lines", False)
    if arguments.text is not None:
        given = split_lines(arguments.text.removeprefix("\ufeff"))
        given = given if given[-1] else given[:-1]
        yield documents.PLAIN, Document("the text", (plain.verbatim if by_line else plain.blocks)(given), lambda: 0)
        return
    name = "standard input" if file == "-" else shown(file)
    with ExitStack() as stack:
        with _reading(name):
            stream = stack.enter_context(_stdin()) if file == "-" else stack.enter_context(open(file, "rb"))
            kind = documents.PLAIN if by_line or stream.isatty() else documents.file_type(stream, name)
            if kind is documents.PLAIN:
                lines = _lines(stream, name, arguments.encoding)
                # Whoever writes to a pipe may be waiting for the answer.
                joined = plain.blocks(lines, join=not stream.isatty(), read_ahead=stream.seekable())
                blocks = plain.verbatim(lines) if by_line else joined
                document = Document(name, blocks, lambda: _count_lines(file))
            else:
                document = documents.read(kind, stream, name, arguments.encoding)
        yield kind, document


def size(file: str) -> int | None:
    """None for a pipe or a terminal."""
    try:
        status = os.fstat(0) if file == "-" else os.stat(file)
    except OSError:
        return 0
    return status.st_size if stat.S_ISREG(status.st_mode) else None


def _stdin() -> io.BufferedReader:
    """Not sys.stdin itself: Python aborts on leaving if a thread is still waiting to read from that."""
    return open(0, "rb", closefd=False) if sys.stdin else io.BufferedReader(io.BytesIO())


def _lines(stream: io.BufferedReader, name: str, encoding: str | None) -> Iterator[str]:
    with _reading(name):
        yield from read_lines(stream, name, encoding)


def _count_lines(file: str) -> int:
    if file == "-" or not os.path.isfile(file):
        return 0
    with open(file, "rb") as stream:
        return sum(max(block.count(b"\n"), block.count(b"\r")) for block in iter(stream.read1, b""))


@contextmanager
def _reading(name: str) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise KemtsError(f"Cannot read {name} ({error.strerror}); check its permissions.") from error


def identities(files: Sequence[str]) -> set[tuple[int, int]]:
    """What tells files apart, whatever links lead to them."""
    found = set()
    for file in files:
        try:
            status = os.fstat(0) if file == "-" else os.stat(file)
        except OSError:
            continue
        found.add((status.st_dev, status.st_ino))
    return found


@contextmanager
def output(arguments: argparse.Namespace) -> Iterator[TextIO]:
    if arguments.output in (None, "-"):
        yield sys.stdout
        return
    inputs = [] if getattr(arguments, "text", None) is not None else getattr(arguments, "files", []) or ["-"]
    with writing(Path(arguments.output), identities(inputs)) as stream:
        yield stream


@contextmanager
def writing(target: Path, inputs: set[tuple[int, int]], make_folders: bool = False) -> Iterator[TextIO]:
    try:
        if target.exists() and not target.is_file():  # such as /dev/null, which must not be replaced
            with target.open("w", encoding="utf-8", newline="\n") as stream:
                yield stream
            return
        if identities([str(target.absolute())]) & inputs:
            raise KemtsError(f"{shown(target)} is also the input; choose another name for the output.")
        if make_folders:
            target.parent.mkdir(parents=True, exist_ok=True)
        with drafts.replacing(target.resolve()) as stream:
            yield stream
    except OSError as error:
        raise KemtsError(f"Cannot write {shown(target)} ({error.strerror}); choose another path for -o.") from error
