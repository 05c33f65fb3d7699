"""kemts translate"""

import argparse
import os
import sys
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, TextIO

from kemts import documents, formats, stopping
from kemts.cli import options, streams
from kemts.documents import batch
from kemts.errors import KemtsError

if TYPE_CHECKING:
    from kemts.cli.feed import Opened
    from kemts.documents.blocks import Translated
    from kemts.documents.journal import Journal, Task
    from kemts.workers.dispatch import Dispatcher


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
    summary = "translate in N processes at most; by default, one for each core if the input is large"
    parser.add_argument("--jobs", type=options.positive, metavar="N", help=summary)
    parser.add_argument("--scheduler", type=_address, metavar="ADDRESS", help="translate on this Dask cluster")
    parser.add_argument("--resume", action="store_true", help="skip the files that are finished in the output folder")


def run(arguments: argparse.Namespace) -> int:
    from kemts.cli.feed import Halt

    with stopping.promptly():
        try:
            return _run(arguments)
        except Halt as halt:
            raise KemtsError(str(halt)) from halt


def _run(arguments: argparse.Namespace) -> int:
    from kemts.workers.dispatch import Dispatcher
    from kemts.workers.settings import Settings

    files, form = streams.input_files(arguments), formats.FORMATS.get(arguments.format)
    to_folder, found = _is_for_folder(arguments, files), []
    if to_folder and "-" in files:
        arguments.usage_error("standard input has no name to give a file in the folder; leave out -")
    if arguments.resume and not to_folder:
        arguments.usage_error("--resume goes on with a folder of translations; name it with -o")
    if to_folder or (arguments.output not in (None, "-") and any(map(os.path.isdir, files))):
        found = batch.inputs(files, Path(arguments.output))
        files = [one.file for one in found]
    if not to_folder:
        streams.require(files, "name a folder for its translations with -o")
    settings = Settings(arguments.romanization, arguments.mark_unknown, options.glossary(arguments))
    inputs, skipped = streams.identities(files), 0
    with closing(Dispatcher(settings, arguments.jobs, arguments.scheduler)) as dispatcher:
        if to_folder:
            from kemts.documents.journal import Journal, Task

            chosen = (arguments.source, arguments.target, arguments.format, arguments.lines, arguments.encoding)
            journal = Journal(Path(arguments.output), repr((settings, chosen)))
            targets = batch.targets(found, form.suffix if form else None)
            tasks = journal.begin(list(map(Task, files, targets)), arguments.resume)
            files, skipped = [task.file for task in tasks], len(files) - len(tasks)
        work = _Work(arguments, files, dispatcher)
        with closing(work.progress):
            if to_folder:
                work.into_folder(tasks, journal, inputs)
            else:
                work.into_one()
    work.report(to_folder, skipped)
    return 1 if work.failures else 0


def _address(text: str) -> str:
    if not text.strip():  # Dask would start a cluster of its own
        raise argparse.ArgumentTypeError("give the scheduler's address, such as tcp://127.0.0.1:8786")
    return text.strip()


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
    def __init__(self, arguments: argparse.Namespace, files: list[str], dispatcher: "Dispatcher") -> None:
        from kemts.cli.feed import Feed
        from kemts.documents.progress import Progress

        self._arguments, self._files, self.failures = arguments, files, 0
        self._feed = Feed(files, arguments, dispatcher)
        self._job = formats.Job(lambda: dispatcher.service, arguments.source, arguments.target, arguments.lines)
        self._to_stdout = arguments.output in (None, "-")
        # A bar would be drawn through English that goes to the same screen.
        self.progress = Progress(files, sys.stderr.isatty() and not (self._to_stdout and sys.stdout.isatty()))

    def into_folder(self, tasks: list["Task"], journal: "Journal", inputs: set[tuple[int, int]]) -> None:
        for task in tasks:
            try:
                opened, target = self._feed.next_file(), Path(self._arguments.output, task.target)
                kind = opened.kind
                # A file that is not what its name says comes back under a name that is true.
                if self._arguments.format == "text" and not self._fits(kind, target):
                    target = target.with_name(target.name + (kind if kind.comes_back else documents.PLAIN).suffixes[0])
                with streams.writing(target, inputs, make_folders=True) as output:
                    if self._arguments.format == "text":
                        self._write(task.file, opened, output, _comes_back(kind, target))
                    else:
                        self._format(formats.entries(batch.shown(task.file), self._blocks(task.file, opened)), output)
                journal.finish(task, target)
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

    def report(self, to_folder: bool, skipped: int) -> None:
        from kemts.documents.progress import LONG, counted

        if skipped:
            print(f"kemts: Skipped {counted(skipped, 'finished file')}.", file=sys.stderr)
        count, progress = len(self._files), self.progress
        if count and (to_folder or progress.has_drawn or (progress.sentences >= LONG and not self._arguments.lines)):
            share = f"{count - self.failures:,} of {counted(count, 'file')}: " if to_folder or count > 1 else ""
            print(f"kemts: Translated {share}{progress.summary()}.", file=sys.stderr)

    def _append(self, file: str, target: Path | None, output: TextIO) -> None:
        opened, is_alone = self._feed.next_file(), len(self._files) == 1
        kind = opened.kind
        if target and not self._fits(kind if is_alone else documents.PLAIN, target):
            raise KemtsError(
                f"{opened.document.name if is_alone else 'Several files'} cannot be written as {target.suffix}; "
                f"end the name for -o in {kind.suffixes[0] if is_alone and kind.comes_back else '.txt'}, "
                "or name a folder."
            )
        is_own = _comes_back(kind, target) if target else not kind.signature
        self._write(file, opened, output, is_own and (is_alone or kind is documents.MARKDOWN))

    def _entries(self) -> Iterator[formats.Entry]:
        for file in self._files:
            try:
                yield from formats.entries(batch.shown(file), self._blocks(file, self._feed.next_file()))
            except KemtsError as error:
                self._fail_or_stop(error)

    def _fits(self, kind: documents.FileType, target: Path) -> bool:
        named = documents.by_suffix(target)
        is_text = named in (None, documents.PLAIN, documents.MARKDOWN)
        return self._arguments.lines or is_text or (named is kind and kind.comes_back)

    def _blocks(self, file: str, opened: "Opened") -> Iterator["Translated"]:
        return self.progress.follow(file, opened.document, opened.blocks)

    def _write(self, file: str, opened: "Opened", output: TextIO, in_own_format: bool) -> None:
        from kemts.documents.blocks import write_text

        write = opened.document.write if in_own_format and opened.document.write else write_text
        write(self._blocks(file, opened), output)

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
