"""Compiled files, each in a folder named after the contents of its sources."""

import os
import shutil
import tempfile
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

import xxhash

from kemts import paths
from kemts.errors import KemtsError

KEPT = 4  # of each kind, so that several installed versions do not evict each other
RECENT_SECONDS = 60  # a folder this young may be about to be opened by another process
ABANDONED_SECONDS = 3600


def fingerprint(files: Iterable[Path], salt: str = "") -> str:
    """Hashing megabytes takes milliseconds, which is cheap enough never to trust a timestamp."""
    digest = xxhash.xxh3_128(os.fsencode(salt))
    for file in files:
        content = file.read_bytes()
        digest.update(os.fsencode(f"\0{file.parent.name}/{file.name}\0{len(content)}\0"))
        digest.update(content)
    return digest.hexdigest()


def compiled(kind: str, key: Callable[[], str], build: Callable[[Path], None]) -> Path:
    """The folder that `build` fills for the present sources, which `key` identifies."""
    root = paths.cache()
    try:
        while not (folder := root / f"{kind}-{(wanted := key())}").is_dir():
            root.mkdir(parents=True, exist_ok=True)
            with tempfile.TemporaryDirectory(prefix="draft-", dir=root) as scratch:
                draft = Path(scratch, kind)
                draft.mkdir()
                build(draft)
                if key() == wanted:  # or else a source was edited meanwhile
                    publish(draft, folder)
            _prune(root, kind)
    except OSError as error:
        raise KemtsError(
            f"Cannot compile the {kind} into {root} ({error.strerror or error}); make that folder writable."
        ) from error
    with suppress(OSError):
        os.utime(folder)
    return folder


def publish(draft: Path, folder: Path) -> None:
    """Put a finished folder in place atomically. Losing the race to another process is success."""
    try:
        draft.rename(folder)
    except OSError:
        if not folder.is_dir():
            raise


def discard(folder: Path) -> None:
    """Rename first, so that nobody finds the folder half empty."""
    with suppress(OSError), tempfile.TemporaryDirectory(prefix="draft-", dir=folder.parent) as scratch:
        folder.rename(Path(scratch, folder.name))


def _prune(root: Path, kind: str) -> None:
    with suppress(OSError):  # another process may be pruning too
        for folder in sorted(root.glob(f"{kind}-*"), key=_age)[KEPT:]:
            if _age(folder) > RECENT_SECONDS:
                discard(folder)
        for folder in root.glob("draft-*"):
            if _age(folder) > ABANDONED_SECONDS:
                shutil.rmtree(folder)


def _age(folder: Path) -> float:
    return time.time() - folder.stat().st_mtime
