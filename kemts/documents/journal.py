"""Which files of a folder's translation are finished, for --resume.

A translation is put in place whole, so one that exists is finished. The journal tells it from one that an earlier run
made of another source, or with other options. It is kept in the cache, and without it the times of the files decide.
"""

import json
import os
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from xxhash import xxh3_64_hexdigest

from kemts import paths
from kemts.documents import drafts

KEPT_SECONDS = 90 * 24 * 3600


class Task(NamedTuple):
    file: str
    target: Path  # within the folder


class _Entry(NamedTuple):
    stamp: str = ""  # of the source and the options, or empty while the work is still to do
    name: str = ""  # of the translation, which is not the target's if the source is misnamed


class Journal:
    """A line of JSON for each change to a target's entry. A journal that cannot be kept stops no work."""

    def __init__(self, folder: Path, options: str) -> None:
        """`options` differs between two runs if their output would."""
        self._folder, self._options = folder, options
        self._path = paths.cache() / "journals" / xxh3_64_hexdigest(os.fsencode(folder.resolve()))
        self._stamps: dict[Task, str] = {}

    def begin(self, tasks: Sequence[Task], resume: bool) -> list[Task]:
        """The tasks that are to be done: all, unless resuming."""
        entries = self._entries()
        self._stamps = {task: self._stamp(task.file) for task in tasks}
        left = [task for task in tasks if not (resume and self._is_finished(task, entries.get(str(task.target))))]
        entries |= {str(task.target): _Entry() for task in left}
        drafts.remove_abandoned(self._folder / task.target for task in left)
        with suppress(OSError):
            self._path.parent.mkdir(parents=True, exist_ok=True)
            with drafts.replacing(self._path) as stream:
                stream.writelines(_line(*pair) for pair in entries.items())
            for other in self._path.parent.iterdir():
                if time.time() - other.stat().st_mtime > KEPT_SECONDS:
                    other.unlink()
        return left

    def finish(self, task: Task, written: Path) -> None:
        with suppress(OSError), self._path.open("a", encoding="ascii") as stream:
            stream.write(_line(str(task.target), _Entry(self._stamps[task], written.name)))

    def _entries(self) -> dict[str, _Entry]:
        entries = {}
        with suppress(OSError), self._path.open("rb") as stream:
            for line in stream:
                with suppress(ValueError, TypeError):  # a line that was cut short
                    target, stamp, name = map(str, json.loads(line))
                    entries[target] = _Entry(stamp, name)
        return entries

    def _is_finished(self, task: Task, entry: _Entry | None) -> bool:
        target = self._folder / task.target
        try:
            if entry:
                return entry.stamp == self._stamps[task] != "" and (target.parent / entry.name).is_file()
            is_newer = target.stat().st_mtime_ns >= os.stat(task.file).st_mtime_ns
            return is_newer and target.is_file() and not target.samefile(task.file)
        except OSError:
            return False

    def _stamp(self, file: str) -> str:
        try:
            status = os.stat(file)
        except OSError:
            return ""
        return xxh3_64_hexdigest(ascii((status.st_size, status.st_mtime_ns, self._options)).encode())


def _line(target: str, entry: _Entry) -> str:
    return json.dumps([target, *entry]) + "\n"
