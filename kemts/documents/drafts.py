"""Writing a file under a hidden name, and putting it in place once it is whole."""

import os
import stat
import zlib
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import TextIO

from kemts import stopping


@contextmanager
def replacing(target: Path) -> Iterator[TextIO]:
    """The target is whole or untouched, whatever happens."""
    draft = target.with_name(f"{_prefix(target)}-{os.urandom(6).hex()}.part")
    with stopping.undoing(partial(draft.unlink, missing_ok=True)):
        with ExitStack() as stack:
            with stopping.lock:
                stream = stack.enter_context(draft.open("x", encoding="utf-8", newline="\n"))
            if target.exists():
                draft.chmod(stat.S_IMODE(target.stat().st_mode))
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        draft.replace(target)


def remove_abandoned(targets: Iterable[Path]) -> None:
    """The drafts of these files that a killed process, or a power cut, has left."""
    prefixes = {target.with_name(_prefix(target)) for target in targets}
    for folder in {prefix.parent for prefix in prefixes}:
        with suppress(OSError):
            for draft in folder.glob(".kemts-*.part"):
                if draft.with_name(draft.name.rpartition("-")[0]) in prefixes:
                    draft.unlink()


def _prefix(target: Path) -> str:
    return f".kemts-{zlib.crc32(os.fsencode(target.name)):08x}"
