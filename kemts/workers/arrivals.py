"""Reading ahead from a pipe, whose writer may be waiting for an answer before it writes more."""

import threading
from collections.abc import Iterable, Iterator
from queue import Empty, Queue
from typing import TypeVar

SILENCE = 0.02  # seconds
HELD = 16

T = TypeVar("T")


def with_pauses(items: Iterable[T]) -> Iterator[T | None]:
    """The items, read by another thread, with None wherever the next is slow to come."""
    queue: Queue[tuple[T] | BaseException] = Queue(HELD)

    def read() -> None:
        try:
            for item in items:
                queue.put((item,))
            queue.put(StopIteration())
        except BaseException as error:
            queue.put(error)

    threading.Thread(target=read, daemon=True).start()
    while True:
        try:
            arrival = queue.get(timeout=SILENCE)
        except Empty:
            arrival = None
        if arrival is None:
            yield None
            arrival = queue.get()
        if isinstance(arrival, StopIteration):
            return
        if isinstance(arrival, BaseException):
            raise arrival
        yield arrival[0]
