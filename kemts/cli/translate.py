"""kemts translate"""

import argparse
import os
import sys
from collections.abc import Iterator
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, TextIO

from kemts import documents, formats
from kemts.cli import options, streams
from kemts.documents import batch
from kemts.errors import KemtsError

if TYPE_CHECKING:
    from kemts.documents.blocks import Document, Translated


def register(commands: options.Commands) -> None:
    summary = "translate text, documents or folders"
    parser = options.command(commands, "translate", run, summary, "kemts translate -t '왕이 성을 쌓았다.'")
    options.add_input(parser)
    options.add_output(parser)
    options.add_romanization(parser)
    parser.add_argument("--lines", action="store_true", help="give exactly one line or record for each input line")
    choices = "; ".join(f"{name}: {form.summary}" for name, form in formats.FORMATS.items())
    parser.add_argument("--format", choices=["text", *formats.FORMATS], default="text", help=choices)
    parser.add_argument("--mark-unknown", action="store_true", help="put * before each unknown word")
    parser.add_argument("--jobs", type=options.positive, metavar="N", help="use N processes at most")


def run(arguments: argparse.Namespace) -> int:
    from kemts.documents.progress import LONG, counted

    files, form = streams.input_files(arguments), formats.FORMATS.get(arguments.format)
    to_folder, found = _is_for_folder(arguments, files), []
    if to_folder and "-" in files:
        arguments.usage_error("standard input has no name to give a file in the folder; leave out -")
    if to_folder or (arguments.output not in (None, "-") and any(map(os.path.isdir, files))):
        found = batch.inputs(files, Path(arguments.output))
        files = [one.file for one in found]
    if not to_folder:
        streams.require(files, "name a folder for its translations with -o")
    work = _Work(arguments, files)
    with closing(work.progress):
        if to_folder:
            work.into_folder(Path(arguments.output), batch.targets(found, form.suffix if form else None))
        else:
            work.into_one()
    if to_folder or work.progress.has_drawn or (work.progress.sentences >= LONG and not arguments.lines):
        share = f"{len(files) - work.failures:,} of {counted(len(files), 'file')}: " if to_folder or files[1:] else ""
        print(f"kemts: Translated {share}{work.progress.summary()}.", file=sys.stderr)
    return 1 if work.failures else 0


def _is_for_folder(arguments: argparse.Namespace, files: list[str]) -> bool:
    output = arguments.output
    if output in (None, "-") or files == ["-"]:
        return False
    if os.path.isdir(output) or output.endswith(("/", os.sep)):
        return True
    if os.path.exists(output):
        return False
    suffix = Path(output).suffix.lower()
    is_file_name = documents.by_suffix(output) or suffix in (form.suffix for form in formats.FORMATS.values())
    return not is_file_name if any(map(os.path.isdir, files)) else len(files) > 1 and not suffix


class _Work:
    def __init__(self, arguments: argparse.Namespace, files: list[str]) -> None:
        from kemts.documents.progress import Progress
        from kemts.engine.service import Service
        from kemts.paragraphs import translate_paragraphs

        self._arguments, self._files, self.failures = arguments, files, 0
        service = Service(arguments.romanization, arguments.mark_unknown, options.glossary(arguments))
        self._translate = partial(translate_paragraphs, service)
        self._job = formats.Job(service, arguments.source, arguments.target, arguments.lines)
        self._to_stdout = arguments.output in (None, "-")
        # A bar would be drawn through English that goes to the same screen.
        self.progress = Progress(files, sys.stderr.isatty() and not (self._to_stdout and sys.stdout.isatty()))

    def into_folder(self, folder: Path, targets: list[Path]) -> None:
        inputs = streams.identities(self._files)
        for file, target in zip(self._files, targets, strict=True):
            try:
                streams.require([file])
                with streams.opened(file, self._arguments) as (kind, document):
                    # A file that is not what its name says comes back under a name that is true.
                    if self._arguments.format == "text" and not self._fits(kind, target):
                        target = target.with_name(
                            target.name + (kind if kind.comes_back else documents.PLAIN).suffixes[0]
                        )
                    with streams.writing(folder / target, inputs, make_folders=True) as output:
                        if self._arguments.format == "text":
                            self._write(file, document, output, _comes_back(kind, target))
                        else:
                            self._format(formats.entries(batch.shown(file), self._blocks(file, document)), output)
            except KemtsError as error:
                self._fail(error)

    def into_one(self) -> None:
        target = None if self._to_stdout else Path(self._arguments.output)
        with streams.output(self._arguments) as output:
            if self._arguments.format == "text":
                for file in self._files:
                    try:
                        self._append(file, target, output)
                    except KemtsError as error:
                        self._fail_or_stop(error)
            else:
                self._format(self._entries(), output)

    def _append(self, file: str, target: Path | None, output: TextIO) -> None:
        is_alone = len(self._files) == 1
        with streams.opened(file, self._arguments) as (kind, document):
            if target and not self._fits(kind if is_alone else documents.PLAIN, target):
                raise KemtsError(
                    f"{document.name if is_alone else 'Several files'} cannot be written as {target.suffix}; "
                    f"end the name for -o in {kind.suffixes[0] if is_alone and kind.comes_back else '.txt'}, "
                    "or name a folder."
                )
            is_own = _comes_back(kind, target) if target else not kind.signature
            self._write(file, document, output, is_own and (is_alone or kind is documents.MARKDOWN))

    def _entries(self) -> Iterator[formats.Entry]:
        for file in self._files:
            try:
                with streams.opened(file, self._arguments) as (_, document):
                    yield from formats.entries(batch.shown(file), self._blocks(file, document))
            except KemtsError as error:
                self._fail_or_stop(error)

    def _fits(self, kind: documents.FileType, target: Path) -> bool:
        named = documents.by_suffix(target)
        is_text = named in (None, documents.PLAIN, documents.MARKDOWN)
        return self._arguments.lines or is_text or (named is kind and kind.comes_back)

    def _blocks(self, file: str, document: "Document") -> Iterator["Translated"]:
        return self.progress.follow(file, document, document.translated(self._translate))

    def _write(self, file: str, document: "Document", output: TextIO, in_own_format: bool) -> None:
        from kemts.documents.blocks import write_text

        write = document.write if in_own_format and document.write else write_text
        write(self._blocks(file, document), output)

    def _format(self, entries: Iterator[formats.Entry], output: TextIO) -> None:
        formats.write(self._arguments.format, entries, output, self._job)

    def _fail(self, error: KemtsError) -> None:
        self.failures += 1
        self.progress.close()
        print(f"kemts: {error}", file=sys.stderr)

    def _fail_or_stop(self, error: KemtsError) -> None:
        """One output file is written whole or not at all."""
        if not self._to_stdout or len(self._files) == 1:
            raise error
        self._fail(error)


def _comes_back(kind: documents.FileType, target: Path) -> bool:
    """In its own format, unless the name asks for text."""
    return documents.by_suffix(target) in (None, kind)
