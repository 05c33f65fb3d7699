"""Translating on a Dask cluster. `remote.py` is the other half.

A worker gets batches only once it has joined the run, which it cannot do with another dictionary or grammar.
Workers may come and go: Dask moves a lost batch to another that had joined, and this module to any that join later.
"""

import asyncio
import logging
import pickle
import time
import uuid
import warnings
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import CancelledError
from contextlib import contextmanager, suppress
from functools import partial
from typing import Any

from kemts.errors import KemtsError
from kemts.paragraphs import Paragraph, Source
from kemts.workers import remote, worker
from kemts.workers.settings import Settings

CONNECT_SECONDS = 10
VACANT_SECONDS = 60  # to wait for a worker, when there is none
POLL_SECONDS = 0.5
BATCHES_AHEAD = 4  # for each thread

log = logging.getLogger("kemts")


class Cluster:
    def __init__(self, address: str, settings: Settings, jobs: int | None = None) -> None:
        """`jobs` is the most batches to have under way."""
        self._address, self._jobs, self._run = address, jobs, uuid.uuid4().hex
        brief = pickle.dumps(partial(remote.join, remote.Brief.of(self._run, settings)))
        self._client = _connected(address)
        self._posts: dict[str, Any] = {}  # by worker, the future of its joining
        self._refused: dict[str, str] = {}  # with the reason
        self._threads: dict[str, int] = {}  # of the workers that have joined
        self._next_poll = 0.0
        try:
            with self._explained(), warnings.catch_warnings(action="ignore"):  # of a large store's size
                self._brief = self._client.submit(bytes, brief, key=self._key("brief"))
                self._await_workers()
        except BaseException:
            self.close()
            raise

    def capacity(self) -> int:
        return self._jobs or BATCHES_AHEAD * max(1, sum(self._threads.values()))

    def submit(self, sources: Sequence[Source]) -> Callable[[], list[Paragraph]]:
        task = pickle.dumps(partial(remote.translate, self._run, pickle.dumps(sources)))
        with self._explained():
            return partial(self._result, task, *self._start(task))

    def close(self) -> None:
        with suppress(OSError):
            self._client.close(timeout=CONNECT_SECONDS)

    def _start(self, task: bytes) -> tuple[Any, set[str]]:
        self._await_workers()
        allowed = set(self._threads)
        return self._client.submit(_caller(), task, key=self._key("translate"), workers=allowed), allowed

    def _result(self, task: bytes, future: Any, allowed: set[str]) -> list[Paragraph]:
        with self._explained():
            while True:
                try:
                    if _is_done(future) and (reply := self._fetched(future)):
                        return worker.paragraphs(reply)
                except remote.NotJoined as error:
                    self._posts[str(error)] = self._invite(str(error))
                    allowed, self._next_poll = set(), 0.0
                self._poll()
                if future.status != "finished" and not allowed & self._threads.keys():
                    future.cancel()
                    future, allowed = self._start(task)

    def _fetched(self, future: Any) -> bytes | None:
        """Future.result() would wait without end for a result that is lost with the last of its workers."""

        async def fetch() -> Any:
            return await asyncio.wait_for(self._client.gather(future, asynchronous=True), CONNECT_SECONDS)

        try:
            reply: bytes = self._client.sync(fetch)
        except TimeoutError:
            return None
        return reply

    def _await_workers(self) -> None:
        self._poll()
        deadline, has_warned = time.monotonic() + VACANT_SECONDS, False
        while not self._threads:
            if self._posts and self._posts.keys() <= self._refused.keys():
                reason = self._refused[next(iter(self._posts))]
                raise KemtsError(
                    f"Every worker at {self._address} was refused ({reason}); install this same KEMTS on them."
                )
            if self._posts:  # one may be compiling the dictionary
                deadline = time.monotonic() + VACANT_SECONDS
            elif time.monotonic() > deadline:
                raise KemtsError(f"The cluster has no workers; start some with `dask worker {self._address}`.")
            elif not has_warned:
                log.warning("The cluster has no workers; waiting %d seconds for one.", VACANT_SECONDS)
                has_warned = True
            time.sleep(POLL_SECONDS / 10)
            self._next_poll = 0.0
            self._poll()

    def _poll(self) -> None:
        """Invite new workers, note those that have answered, and forget those that are gone."""
        if time.monotonic() < self._next_poll:
            return
        if self._client.status != "running":
            raise ConnectionError
        present: dict[str, int] = self._client.nthreads()
        self._posts = {name: self._posts.get(name) or self._invite(name) for name in present}
        for name, post in self._posts.items():
            if post.status == "error" and name not in self._refused:
                self._refused[name] = _reason(post.exception())
                log.warning("Refused the worker %s (%s).", name, self._refused[name])
        self._threads = {name: present[name] for name, post in self._posts.items() if post.status == "finished"}
        is_settled = len(self._threads.keys() | (self._refused.keys() & present.keys())) == len(present)
        self._next_poll = time.monotonic() + (POLL_SECONDS if is_settled else POLL_SECONDS / 10)

    def _invite(self, name: str) -> Any:
        return self._client.submit(_caller(), self._brief, key=self._key("join"), workers=[name], priority=1)

    def _key(self, kind: str) -> str:
        return f"kemts_{kind}-{uuid.uuid4().hex}"

    @contextmanager
    def _explained(self) -> Iterator[None]:
        from distributed import KilledWorker

        try:
            yield
        except KemtsError:
            raise
        except KilledWorker as error:
            raise KemtsError("Several workers died on the same text; see their logs, and run again.") from error
        except Exception as error:  # Dask raises plain Exception too
            if isinstance(error, OSError | CancelledError) or self._client.status != "running":
                raise KemtsError(
                    f"Lost the scheduler at {self._address}; start it and run again, with --resume for a folder."
                ) from error
            raise KemtsError(f"The cluster failed ({_reason(error)}); see its logs, and run again.") from error


def _connected(address: str) -> Any:
    try:
        import distributed
    except ImportError as error:
        raise KemtsError("--scheduler needs Dask; install it with `pip install 'kemts[cluster]'`.") from error
    for name in ("distributed", "tornado", "asyncio"):  # they log tracebacks for what is reported here
        logger = logging.getLogger(name)
        logger.handlers, logger.propagate = [logging.NullHandler()], False
    client: Any = distributed.Client
    try:
        with warnings.catch_warnings(action="ignore"):  # of libraries' versions
            return client(address, timeout=CONNECT_SECONDS, set_as_default=False, name="kemts")
    except Exception as error:
        raise KemtsError(
            f"Cannot reach a Dask scheduler at {address}; give the address that `dask scheduler` prints."
        ) from error


def _caller() -> Callable[[bytes], Any]:
    """A local function travels by value. So the scheduler needs no KEMTS, and a worker that lacks it fails cleanly."""
    return lambda task: pickle.loads(task)()


def _is_done(future: Any) -> bool:
    with suppress(TimeoutError):
        future.exception(timeout=POLL_SECONDS)
    return bool(future.done())


def _reason(error: BaseException) -> str:
    if isinstance(error, ImportError):
        return "it lacks this version of KEMTS"
    return (str(error) if isinstance(error, KemtsError) else repr(error)).rstrip(".")
