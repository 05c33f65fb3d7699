"""A command's input and output."""

import argparse
import os
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from io import BufferedIOBase
from pathlib import Path
from typing import NamedTuple, TextIO, cast

from kemts.errors import KemtsError
from kemts.text.decoding import read_lines, split_lines


class Line(NamedTuple):
    file: str  # as the JSON record has it
    name: str  # as a message has it
    number: int
    text: str


def input_lines(arguments: argparse.Namespace) -> Iterator[Line]:
    """A missing file is reported at once, before any work is done."""
    if arguments.text is not None:
        if arguments.files:
            arguments.usage_error("give either FILE or --text, not both")
        lines = split_lines(arguments.text.removeprefix("\ufeff"))
        return (Line("-", "the text", *line) for line in enumerate(lines if lines[-1] else lines[:-1], 1))
    files = arguments.files or ["-"]
    for file in files:
        if file != "-" and not os.path.exists(file):
            raise KemtsError(f"There is no file {_shown(file)}; check its name, or give text with -t.")
        if file != "-" and os.path.isdir(file):
            raise KemtsError(f"{_shown(file)} is a folder; name the files in it.")
    return (line for file in files for line in _file_lines(file, arguments.encoding))


def _shown(file: str) -> str:
    return os.fsencode(file).decode(errors="replace")


def _file_lines(file: str, encoding: str | None) -> Iterator[Line]:
    shown = _shown(file)
    name = "standard input" if file == "-" else shown
    if file == "-" and not sys.stdin:
        return
    try:
        with nullcontext(sys.stdin.buffer) if file == "-" else open(file, "rb") as stream:
            for number, text in enumerate(read_lines(cast(BufferedIOBase, stream), name, encoding), 1):
                yield Line(shown, name, number, text)
    except OSError as error:
        raise KemtsError(f"Cannot read {name} ({error.strerror}); check its permissions.") from error


@contextmanager
def output(arguments: argparse.Namespace) -> Iterator[TextIO]:
    if arguments.output in (None, "-"):
        yield sys.stdout
        return
    target = Path(arguments.output)
    try:
        if target.exists() and not target.is_file():  # such as /dev/null, which must not be replaced
            with target.open("w", encoding="utf-8", newline="\n") as stream:
                yield stream
            return
        if target.exists() and any(file != "-" and target.samefile(file) for file in arguments.files):
            raise KemtsError(f"{target} is also the input; choose another name for the output.")
        with _replacing(target.resolve()) as stream:
            yield stream
    except OSError as error:
        raise KemtsError(f"Cannot write {target} ({error.strerror}); choose another path for -o.") from error


@contextmanager
def _replacing(target: Path) -> Iterator[TextIO]:
    """The target is whole or untouched, whatever happens."""
    draft = target.with_name(f".kemts-{os.urandom(6).hex()}.part")
    try:
        with draft.open("x", encoding="utf-8", newline="\n") as stream:
            if target.exists():
                draft.chmod(stat.S_IMODE(target.stat().st_mode))
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
