"""Stopping at once, and leaving nothing behind, even in the middle of a long Prolog goal.

Python runs a signal's handler only when the main thread comes back from C, so another thread keeps watch.
"""

import os
import signal
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

GRACE = 0.4  # seconds for KeyboardInterrupt to unwind the main thread

lock = threading.RLock()  # held while making something to undo, so that no stop comes in between
_actions: list[Callable[[], object]] = []


@contextmanager
def undoing(action: Callable[[], object]) -> Iterator[None]:
    """Run `action` at the end of the block, or from another thread if the process is stopped first."""
    with lock:
        _actions.append(action)
    try:
        yield
    finally:
        with lock:
            action()
            _actions.remove(action)


@contextmanager
def promptly() -> Iterator[None]:
    """Within the block, Ctrl-C, SIGTERM and SIGHUP end the process whatever it is doing."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    reading, writing = os.pipe()
    os.set_blocking(writing, False)
    threading.Thread(target=_watch, args=(reading,), daemon=True).start()
    earlier = signal.set_wakeup_fd(writing)
    taken = [number for number in (signal.SIGTERM, signal.SIGHUP) if signal.getsignal(number) is signal.SIG_DFL]
    for number in taken:
        signal.signal(number, lambda *_: None)
    try:
        yield
    finally:
        for number in taken:
            signal.signal(number, signal.SIG_DFL)
        signal.set_wakeup_fd(earlier)
        os.close(writing)


def _watch(descriptor: int) -> None:
    with open(descriptor, "rb", buffering=0) as signals:
        while received := signals.read(1):
            if received[0] == signal.SIGINT:
                time.sleep(GRACE)
            if received[0] in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
                _exit(128 + received[0])


def _exit(status: int) -> None:
    with lock:
        for action in reversed(_actions):
            with suppress(OSError):
                action()
        os._exit(status)
