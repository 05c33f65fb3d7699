"""Calling Prolog. Text goes in and out as strings, and is never part of a goal's source."""

import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from kemts import paths
from kemts.engine import swipl
from kemts.engine.bridge import Bridge
from kemts.errors import KemtsError
from kemts.store.layers import Store
from kemts.store.terms import canonical

LOADER = paths.PACKAGE / "engine" / "loader.pl"

_lock = threading.RLock()
_machine: "Machine | None" = None


def machine() -> "Machine":
    """The one Prolog that a process can have."""
    global _machine
    with _lock:
        _machine = _machine or Machine()
        return _machine


class Machine:
    def __init__(self) -> None:
        self._library = swipl.Library()
        self._bridge = Bridge(self._library)
        self._loaded: set[Path] = set()
        with self._frame(None):
            consult = self._library.read(f"consult({canonical(str(LOADER))})".encode())
            if not self._library.call(consult, None):
                raise KemtsError(f"Prolog cannot load {LOADER}; reinstall KEMTS.")

    def load(self, file: Path, store: Store | None = None) -> None:
        """Load a source or .qlf file into `user`, once. Prolog prints any error or warning, and either is fatal."""
        with _lock:
            if file not in self._loaded:
                if self.call(store, "loader:load", str(file)) != "0":
                    raise KemtsError(f"{file} does not load cleanly; fix what Prolog reports above.")
                self._loaded.add(file)

    def serve(self, module: str, name: str, function: Callable[[str], str]) -> None:
        """Define module:name(+String, -String) in Python."""
        self._bridge.serve(module, name, function)

    def switch(self, store: Store) -> None:
        """From within a call, read another store for the rest of it."""
        self._bridge.attach(store)

    def call(self, store: Store | None, predicate: str, *arguments: str) -> str:
        """Run module:name(+String, ..., -String) once, with ext/1 reading this store."""
        library, arity = self._library, len(arguments) + 1
        module, name = predicate.encode().split(b":")
        with _lock, _interrupts_deferred(), self._frame(store):
            first = library.new_term_refs(arity)
            for offset, text in enumerate(arguments):
                library.unify_string(first + offset, text.encode(errors="replace"))
            flags = swipl.PL_Q_CATCH_EXCEPTION
            query = library.open_query(None, flags, library.predicate(name, arity, module), first)
            try:
                succeeded = library.next_solution(query)
                if failure := self._bridge.failure:
                    raise failure
                if succeeded:
                    return library.text(first + arity - 1).decode(errors="replace")
                ball = library.exception(query)
                reason = library.text(ball, swipl.CVT_WRITEQ).decode(errors="replace")[:300] if ball else "it failed"
                raise KemtsError(f"Prolog could not run {predicate}/{arity} ({reason}); run `kemts doctor`.")
            finally:
                library.close_query(query)

    @contextmanager
    def _frame(self, store: Store | None) -> Iterator[None]:
        library = self._library
        guest = library.thread_self() < 0
        if guest:
            library.thread_attach_engine(None)
        frame, mark = library.open_foreign_frame(), library.mark_buffers()
        self._bridge.attach(store)
        self._bridge.failure = None
        try:
            yield
        finally:
            self._bridge.attach(None)
            library.release_buffers(mark)
            library.discard_foreign_frame(frame)
            if guest:
                library.thread_destroy_engine()


@contextmanager
def _interrupts_deferred() -> Iterator[None]:
    """Ctrl-C raised on entry to a callback would be lost, so hold it until the goal ends."""
    handler = signal.getsignal(signal.SIGINT)
    if not callable(handler) or threading.current_thread() is not threading.main_thread():
        yield
        return
    received = []
    signal.signal(signal.SIGINT, lambda number, _: received.append(number))
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, handler)
        if received:
            handler(signal.SIGINT, None)
