"""Compiled files, each in a folder named after the contents of its sources."""

import mmap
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
CHECKSUM = "checksum"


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
        while not _is_whole(folder := root / f"{kind}-{(wanted := key())}"):
            root.mkdir(parents=True, exist_ok=True)
            with tempfile.TemporaryDirectory(prefix="draft-", dir=root) as scratch:
                draft = Path(scratch, kind)
                draft.mkdir()
                build(draft)
                (draft / CHECKSUM).write_bytes(_checksum(draft))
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


def _is_whole(folder: Path) -> bool:
    """A damaged folder is put out of the way, to be built again."""
    if not folder.is_dir():
        return False
    if _has_checksum(folder):
        return True
    discard(folder)
    if folder.is_dir() and not _has_checksum(folder):  # unless another process has built it meanwhile
        raise PermissionError("its compiled copy is damaged")
    return False


def _has_checksum(folder: Path) -> bool:
    try:
        return (folder / CHECKSUM).read_bytes() == _checksum(folder)
    except OSError:
        return False


def _checksum(folder: Path) -> bytes:
    digest = xxhash.xxh3_128()
    for file in sorted(folder.iterdir()):
        if file.name != CHECKSUM and file.stat().st_size:
            with file.open("rb") as stream, mmap.mmap(stream.fileno(), 0, access=mmap.ACCESS_READ) as content:
                digest.update(content)
    return digest.hexdigest().encode()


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
