"""LMDB environments: the compiled one that is never written again, and the user's."""

import os
import tempfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import lmdb

from kemts.cache import publish
from kemts.errors import KemtsError
from kemts.store import tables
from kemts.store.terms import Compound

FORMAT = 1
FORMAT_KEY = b"version"
INITIAL_MAP_SIZE = 1 << 26
COMPILE_MAP_SIZE = 1 << 33  # address space only: the file grows as it is written

T = TypeVar("T")


def write_compiled(folder: Path, layer: str, clauses: Iterable[Compound]) -> None:
    try:
        with (
            _open_lmdb(folder, map_size=COMPILE_MAP_SIZE, lock=False) as environment,
            environment.begin(write=True) as transaction,
        ):
            tables.fill(transaction, layer, clauses)
    except lmdb.Error as error:
        raise OSError(str(error)) from error


@cache  # LMDB allows a process to open an environment only once
def open_compiled(folder: Path) -> lmdb.Environment:
    return _whole(_open_lmdb(folder, readonly=True, lock=False, create=False, map_size=INITIAL_MAP_SIZE), folder)


class UserDatabase:
    """The user's store, which does not exist until the first write."""

    @staticmethod
    def at(folder: Path) -> "UserDatabase":
        return _user_database(folder.resolve())

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._data = str(folder / "data.mdb")
        self._environment: lmdb.Environment | None = None
        self.identity: tuple[int, int] | None = None

    def read(self) -> lmdb.Transaction | None:
        with self._explained("read"):
            environment = self._open()
            return _begin(environment, write=False) if environment else None

    def write(self, change: Callable[[lmdb.Transaction], T]) -> T:
        """Make the change in one transaction, running it again if the map has to grow."""
        with self._explained("write"):
            while not (environment := self._open()):
                self._create()
            environment.reader_check()
            while True:
                try:
                    with _begin(environment, write=True) as transaction:
                        return change(transaction)
                except lmdb.MapFullError:
                    environment.set_mapsize(2 * environment.info()["map_size"])

    def _open(self) -> lmdb.Environment | None:
        """Follow the file, which the user may delete or restore from a backup while we run."""
        try:
            status = os.stat(self._data)
            identity = status.st_dev, status.st_ino
        except FileNotFoundError:
            identity = None
        if identity != self.identity:
            if self._environment:
                self._environment.close()
            self._environment = self.identity = None
            if identity:
                if not status.st_size:  # LMDB would take this for a new store and overwrite the evidence
                    raise lmdb.CorruptedError("the file is empty")
                self._environment, self.identity = self._checked(), identity
        return self._environment

    def _checked(self) -> lmdb.Environment:
        environment = _whole(_open_lmdb(self.folder, create=False, map_size=INITIAL_MAP_SIZE), self.folder)
        with _begin(environment, write=False) as transaction:
            version = transaction.get(FORMAT_KEY)
        if version != b"%d" % FORMAT:
            environment.close()
            if not version:
                raise lmdb.CorruptedError("it records no format version")
            raise KemtsError(
                f"The dictionary in {self.folder} has format {bytes(version).decode(errors='replace')}, "
                f"and this KEMTS reads format {FORMAT}; upgrade KEMTS."
            )
        return environment

    def _create(self) -> None:
        self.folder.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix="draft-", dir=self.folder.parent) as scratch:
            draft = Path(scratch, "store")
            with _open_lmdb(draft, lock=False) as environment, environment.begin(write=True) as transaction:
                transaction.put(FORMAT_KEY, b"%d" % FORMAT)
            publish(draft, self.folder)
        if not os.path.exists(self._data):
            raise lmdb.CorruptedError("data.mdb is missing")

    @contextmanager
    def _explained(self, action: str) -> Iterator[None]:
        try:
            yield
        except (lmdb.CorruptedError, lmdb.InvalidError, lmdb.VersionMismatchError, lmdb.PageNotFoundError) as error:
            raise KemtsError(
                f"The dictionary in {self.folder} is damaged; restore that folder from a backup, or move it away."
            ) from error
        except (lmdb.Error, OSError) as error:
            reason = getattr(error, "strerror", None) or str(error).rpartition(": ")[2]
            raise KemtsError(
                f"Cannot {action} the dictionary in {self.folder} ({reason}); "
                "check its permissions and free space, or set KEMTS_HOME to another folder."
            ) from error


_user_database = cache(UserDatabase)


def _open_lmdb(folder: Path, **options: Any) -> lmdb.Environment:
    """lmdb would encode a str as UTF-8, which not every file name is."""
    return lmdb.open(cast(str, os.fsencode(folder)), **options)


def _begin(environment: lmdb.Environment, write: bool) -> lmdb.Transaction:
    while True:
        try:
            return environment.begin(write=write)
        except lmdb.MapResizedError:  # another process grew the map
            environment.set_mapsize(0)


def _whole(environment: lmdb.Environment, folder: Path) -> lmdb.Environment:
    """Reading past the end of a truncated file would kill the process with SIGBUS."""
    needed = (environment.info()["last_pgno"] + 1) * environment.stat()["psize"]
    if (folder / "data.mdb").stat().st_size < needed:
        environment.close()
        raise lmdb.CorruptedError("the file is cut short")
    return environment
