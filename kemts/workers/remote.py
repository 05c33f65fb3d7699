"""What runs in a Dask worker. It translates in processes of its own, so any number of threads and runs can share it."""

import shutil
import tempfile
import weakref
import zlib
from pathlib import Path
from typing import NamedTuple

from kemts import cache, paths
from kemts.errors import KemtsError
from kemts.lexicon import shipped
from kemts.store.database import UserDatabase
from kemts.workers.processes import Processes
from kemts.workers.settings import Settings

_DATA = "data.mdb"


class Brief(NamedTuple):
    """All that a worker is told of a run. `store` is the user's, compressed, or empty if there is none."""

    run: str
    editions: dict[str, str]
    settings: Settings
    store: bytes

    @staticmethod
    def of(run: str, settings: Settings) -> "Brief":
        with tempfile.TemporaryDirectory(prefix="kemts-") as folder:
            exists = UserDatabase.at(shipped.user_folder()).copy_into(Path(folder))
            store = zlib.compress(Path(folder, _DATA).read_bytes(), 1) if exists else b""
        return Brief(run, _editions(), settings, store)


class Post:
    """A run's processes and its copy of the user's store.

    Dask holds this as the result of a task, and drops it when the run ends or its client vanishes. They go with it.
    """

    def __init__(self, brief: Brief, scratch: str) -> None:
        for part, edition in _editions().items():
            if brief.editions.get(part) != edition:
                raise KemtsError(f"its {part} differs from this machine's")
        home = tempfile.mkdtemp(prefix="kemts-", dir=scratch)
        weakref.finalize(self, shutil.rmtree, home, ignore_errors=True)
        if brief.store:
            (store := Path(home, shipped.user_folder().name)).mkdir()
            (store / _DATA).write_bytes(zlib.decompress(brief.store))
        self.processes = Processes(brief.settings, home)
        weakref.finalize(self, self.processes.close)
        _posts[brief.run] = self

    def __reduce__(self) -> tuple[type[str], tuple[()]]:
        """Dask moves results off a worker that retires, and to disk when memory is short. Processes cannot go."""
        return str, ()


class NotJoined(Exception):
    """The worker at this address has lost its post, and must join again."""


_posts: "weakref.WeakValueDictionary[str, Post]" = weakref.WeakValueDictionary()


def join(brief: Brief) -> Post:
    from distributed import get_worker

    return _posts.get(brief.run) or Post(brief, get_worker().local_directory)


def translate(run: str, batch: bytes) -> bytes:
    from distributed import get_worker

    if not (post := _posts.get(run)):
        raise NotJoined(get_worker().address)
    return post.processes.ask(batch)


def _editions() -> dict[str, str]:
    """Equal on two machines only if they translate alike, wherever KEMTS is installed."""
    parts = {
        "shipped dictionary": paths.DICTIONARIES.rglob("*.tsv"),
        "grammar": paths.PROLOG.rglob("*.pl"),
        "version of KEMTS": paths.PACKAGE.rglob("*.py"),
    }
    return {part: cache.fingerprint(sorted(files)) for part, files in parts.items()}
