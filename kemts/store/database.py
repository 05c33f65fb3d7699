"""LMDB environments: the compiled one that is never written again, and the user's."""

import os
import tempfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import lmdb

from kemts.cache import publish
from kemts.errors import KemtsError
from kemts.store import pages, tables
from kemts.store.ledger import Ledger, is_intact
from kemts.store.terms import Compound

FORMAT = 1
FORMAT_KEY = b"version"
INITIAL_MAP_SIZE = 1 << 26
COMPILE_MAP_SIZE = 1 << 33  # address space only: the file grows as it is written
VERIFIED_ON_OPENING = 1 << 21  # bytes, which take some tens of milliseconds
_DAMAGE = (lmdb.CorruptedError, lmdb.InvalidError, lmdb.VersionMismatchError, lmdb.PageNotFoundError, lmdb.BadTxnError)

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
    return _open_lmdb(folder, readonly=True, lock=False, create=False, map_size=INITIAL_MAP_SIZE)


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
        with self.explained("read"):
            environment = self._open()
            return _begin(environment, write=False) if environment else None

    def write(self, change: Callable[[Ledger], T], room: int = 0) -> T:
        """Make the change in one transaction, running it again if the map has to grow by more than `room` bytes."""
        with self.explained("write"):
            while not (environment := self._open()):
                self._create()
            environment.reader_check()
            if (wanted := _used(environment) + room) > environment.info()["map_size"]:
                environment.set_mapsize(1 << wanted.bit_length())
            while True:
                try:
                    with _begin(environment, write=True) as transaction:
                        self._check_format(transaction)
                        result = change(ledger := Ledger(transaction))
                        ledger.settle()
                    return result
                except lmdb.MapFullError:
                    environment.set_mapsize(2 * environment.info()["map_size"])

    def copy_into(self, folder: Path) -> bool:
        """The store as it is at one moment, if there is one."""
        with self.explained("read"):
            if environment := self._open():
                _begin(environment, write=False).abort()  # which follows the map, if another process has grown it
                environment.copy(str(folder), compact=True)
            return environment is not None

    def verify(self) -> None:
        """Check every page and the checksum, which opening does only for a small store."""
        with self.explained("read"):
            if environment := self._open():
                _check_pages(environment, self._data)
                _check_sum(environment)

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
        environment = _open_lmdb(self.folder, create=False, map_size=INITIAL_MAP_SIZE, max_readers=1024)
        try:
            used, length = _used(environment), os.path.getsize(self._data)
            is_small = length <= VERIFIED_ON_OPENING
            if is_small or length < used:
                _check_pages(environment, self._data)
            with _begin(environment, write=False) as transaction:
                self._check_format(transaction)
            if is_small:
                _check_sum(environment)
        except BaseException:
            environment.close()
            raise
        return environment

    def _check_format(self, transaction: lmdb.Transaction) -> None:
        version = bytes(transaction.get(FORMAT_KEY) or b"")
        if not version.isdigit():
            raise lmdb.CorruptedError("it records no format version")
        if int(version) != FORMAT:
            raise KemtsError(
                f"The dictionary in {self.folder} has format {int(version)}, "
                f"and this KEMTS reads format {FORMAT}; upgrade KEMTS."
            )

    def _create(self) -> None:
        self.folder.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix="draft-", dir=self.folder.parent) as scratch:
            draft = Path(scratch, "store")
            with _open_lmdb(draft, lock=False) as environment, environment.begin(write=True) as transaction:
                ledger = Ledger(transaction)
                ledger.put(FORMAT_KEY, b"%d" % FORMAT)
                ledger.settle()
            sync_folder(draft)
            publish(draft, self.folder)
        sync_folder(self.folder.parent)
        if not os.path.exists(self._data):
            raise lmdb.CorruptedError("data.mdb is missing")

    @contextmanager
    def explained(self, action: str) -> Iterator[None]:
        try:
            yield
        except (lmdb.Error, OSError) as error:
            raise self.explanation(error, action) from error

    def explanation(self, error: Exception, action: str) -> KemtsError:
        if isinstance(error, _DAMAGE):
            return KemtsError(
                f"The dictionary in {self.folder} is damaged; restore that folder from a backup, "
                "or move it away and import your last export."
            )
        reason = getattr(error, "strerror", None) or str(error).rpartition(": ")[2]
        return KemtsError(
            f"Cannot {action} the dictionary in {self.folder} ({reason}); "
            "check its permissions and free space, or set KEMTS_HOME to another folder."
        )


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


def sync_folder(folder: Path) -> None:
    """A new name survives a power cut only once its folder is on the disk."""
    descriptor = os.open(folder, os.O_RDONLY)
    try:
        with suppress(OSError):  # not every file system can
            os.fsync(descriptor)
    finally:
        os.close(descriptor)


def _used(environment: lmdb.Environment) -> int:
    return (environment.info()["last_pgno"] + 1) * environment.stat()["psize"]


def _check_pages(environment: lmdb.Environment, file: str) -> None:
    with _begin(environment, write=False):
        # A writer may grow the file, or be halfway through the header, just as it is looked at.
        if not any(pages.are_sound(file) for _ in range(5)):
            raise lmdb.CorruptedError("a page is malformed")


def _check_sum(environment: lmdb.Environment) -> None:
    with _begin(environment, write=False) as transaction:
        if not is_intact(transaction):
            raise lmdb.CorruptedError("the checksum differs")
