"""Sharing a stream of paragraphs among workers, and giving the translations back in order.

Only a bounded stretch of the stream is held, however long it is.
"""

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, closing
from functools import cached_property
from itertools import chain, islice
from typing import Generic, NamedTuple, Protocol, TypeAlias, TypeVar

from kemts import stopping
from kemts.engine.service import Service
from kemts.paragraphs import Paragraph, Source, translate_paragraphs, warn_of_problems
from kemts.workers.settings import Settings

# Sizes are in characters.
BATCH = 2_000  # some 30 sentences: sending them costs little beside translating them
LARGE = 20_000  # less is translated in about the time that workers take to start
OVERHEAD = 10  # of an item, so that a run of empty ones is bounded too

T = TypeVar("T")


class Item(NamedTuple, Generic[T]):
    """`value` comes back with the paragraphs. `bulk` counts the memory that it holds against the reading ahead."""

    value: T
    sources: Sequence[Source] = ()
    bulk: int = 0

    def size(self) -> int:
        return OVERHEAD + self.bulk + sum(len(source.text) for source in self.sources)


Done: TypeAlias = tuple[T, list[Paragraph]]


class Pool(Protocol):
    def capacity(self) -> int:
        """How many batches to have under way."""

    def submit(self, sources: Sequence[Source]) -> Callable[[], list[Paragraph]]:
        """The function waits for the translations."""

    def close(self) -> None: ...


class Dispatcher:
    """Translates in this process, in `jobs` workers (by default, one a core), or on the cluster at `scheduler`."""

    def __init__(self, settings: Settings, jobs: int | None = None, scheduler: str | None = None) -> None:
        self._settings, self._jobs = settings, jobs or _cores()
        self._threshold = 0 if jobs else LARGE
        self._pool: Pool | None = None
        self._resources = ExitStack()
        if scheduler:
            from kemts.workers.cluster import Cluster

            self._pool = self._resources.enter_context(closing(Cluster(scheduler, settings, jobs)))
        self.reads_ahead = bool(scheduler) or self._jobs > 1

    @cached_property
    def service(self) -> Service:
        """This process's own grammar, which is not loaded if workers do everything."""
        return self._settings.service()

    def translated(self, items: Iterable[Item[T] | None]) -> Iterator[Done[T]]:
        """None among the items is a pause: all before it are given back before another is asked for."""
        rest = iter(items)
        if not self.reads_ahead:
            yield from self._here(item for item in rest if item)
            return
        for first in rest:
            batches = _batches(chain([first], rest))
            ahead = [] if self._pool else self._sample(batches)
            if self._pool:
                yield from _shared(self._pool, chain(ahead, batches))
            else:
                yield from self._here(chain.from_iterable(ahead))

    def close(self) -> None:
        self._resources.close()

    def _sample(self, batches: Iterator[list[Item[T]]]) -> list[list[Item[T]]]:
        """Read to the end, or until there is enough to start workers for, and then start them."""
        ahead, size = [], 0
        for batch in batches:
            ahead.append(batch)
            size += sum(item.size() for item in batch)
            if len(ahead) > 1 and size >= self._threshold:
                from kemts.workers.processes import LocalPool

                self._pool = LocalPool(self._settings, self._jobs)
                self._resources.enter_context(stopping.undoing(self._pool.close))
                break
        return ahead

    def _here(self, items: Iterable[Item[T]]) -> Iterator[Done[T]]:
        for item in items:
            yield item.value, list(translate_paragraphs(self.service, item.sources))


def _batches(items: Iterable[Item[T] | None]) -> Iterator[list[Item[T]]]:
    """Up to the next pause."""
    batch, size = [], 0
    for item in items:
        if item is None:
            break
        batch.append(item)
        if (size := size + item.size()) >= BATCH:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _shared(pool: Pool, batches: Iterable[list[Item[T]]]) -> Iterator[Done[T]]:
    under_way: deque[tuple[list[Item[T]], Callable[[], list[Paragraph]]]] = deque()
    for batch in batches:
        sources = [source for item in batch for source in item.sources]
        under_way.append((batch, pool.submit(sources) if sources else list))
        while len(under_way) >= pool.capacity():
            yield from _collected(*under_way.popleft())
    while under_way:
        yield from _collected(*under_way.popleft())


def _collected(batch: list[Item[T]], result: Callable[[], list[Paragraph]]) -> Iterator[Done[T]]:
    rest = iter(result())
    for item in batch:
        paragraphs = list(islice(rest, len(item.sources)))
        for source, paragraph in zip(item.sources, paragraphs, strict=True):
            warn_of_problems(paragraph, source.name)
        yield item.value, paragraphs


def _cores() -> int:
    """Those that this process may use, within a container's quota."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    try:
        with open("/sys/fs/cgroup/cpu.max", "rb") as limit:
            quota, period = map(int, limit.read().split())
    except (OSError, ValueError):
        return cores
    return min(cores, -(-quota // period))
