"""Worker processes on this machine. Each maps the same compiled dictionary, so the system holds it once.

multiprocessing's pools cannot kill a busy worker and replace a dead one both, and fork would deadlock Prolog.
"""

import os
import pickle
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

from kemts import paths
from kemts.engine import grammar
from kemts.errors import KemtsError
from kemts.lexicon import shipped
from kemts.paragraphs import Paragraph, Source
from kemts.workers import worker
from kemts.workers.settings import Settings

ATTEMPTS = 2  # a batch that ends a second worker would end a third
BATCHES_AHEAD = 8  # for each worker, so that one slow batch does not leave the others idle


class Processes:
    """A worker for each thread that is asking at one time, started when it is first needed."""

    def __init__(self, settings: Settings, home: str | None = None) -> None:
        """`home` stands in for KEMTS_HOME."""
        grammar.compiled_folder()  # once, and not in every worker
        shipped.compiled_folder()
        self._settings = pickle.dumps(settings)
        search_path = os.pathsep.join(sys.path)  # to find this copy of the package
        self._environment = os.environ | {"PYTHONPATH": search_path, "KEMTS_HOME": home or str(paths.home())}
        self._lock = threading.Lock()
        self._started: list[subprocess.Popen[bytes]] = []
        self._idle: list[subprocess.Popen[bytes]] = []
        self._is_closed = False

    def ask(self, batch: bytes) -> bytes:
        """From pickled sources to a worker's reply."""
        for attempt in range(ATTEMPTS):
            process, messages = self._take(fresh=attempt > 0)
            assert process.stdin and process.stdout
            try:
                for message in (*messages, batch):
                    worker.send(process.stdin, message)
                reply = worker.receive(process.stdout)
            except (EOFError, OSError):
                _end(process)
                continue
            with self._lock:
                self._idle.append(process)
            return reply
        status = process.returncode
        cause = signal.strsignal(-status) if status < 0 else f"exit status {status}"
        raise KemtsError(
            f"A worker process stopped ({cause}), and so did the one that took over; "
            "if memory is short, give --jobs a lower number."
        )

    def close(self) -> None:
        with self._lock:
            self._is_closed = True
            for process in self._started:
                process.kill()
            for process in self._started:
                process.wait()
            while self._idle:
                _end(self._idle.pop())

    def _take(self, fresh: bool) -> tuple["subprocess.Popen[bytes]", list[bytes]]:
        """A worker, and what it must be sent first."""
        with self._lock:
            if self._is_closed:
                raise KemtsError("The run has ended.")
            if self._idle and not fresh:
                return self._idle.pop(), []
            try:
                # In a session of its own, a worker does not get the terminal's Ctrl-C.
                process = subprocess.Popen(
                    [sys.executable, "-P", "-m", worker.__name__],
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    env=self._environment,
                    start_new_session=True,
                )
            except OSError as error:
                raise KemtsError(f"Cannot start a worker ({error.strerror}); give --jobs a lower number.") from error
            self._started.append(process)
            return process, [self._settings]


class LocalPool:
    def __init__(self, settings: Settings, jobs: int) -> None:
        self._processes, self._jobs = Processes(settings), jobs
        self._threads = ThreadPoolExecutor(jobs)

    def capacity(self) -> int:
        return BATCHES_AHEAD * self._jobs

    def submit(self, sources: Sequence[Source]) -> Callable[[], list[Paragraph]]:
        future = self._threads.submit(self._processes.ask, pickle.dumps(sources))
        return lambda: worker.paragraphs(future.result())

    def close(self) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)
        self._processes.close()


def _end(process: "subprocess.Popen[bytes]") -> None:
    with suppress(OSError), process:  # which closes the pipes, and waits
        process.kill()
