"""The two foreign predicates behind ext/1. Their other half is prolog/dprolog.pl."""

from collections.abc import Callable

import lmdb

from kemts.engine.swipl import Library, Predicate1, Predicate2
from kemts.store.layers import Snapshot, Store
from kemts.store.terms import String, canonical, compound


class Bridge:
    def __init__(self, library: Library) -> None:
        self._library = library
        self._store: Store | None = None
        self._snapshot: Snapshot | None = None
        self._version: object = None
        self._generation = 0
        self.failure: BaseException | None = None
        # Prolog holds bare pointers to these, so they must live as long as it does.
        self._callbacks = [Predicate2(self._store_answers), Predicate1(self._store_generation)]
        library.register_foreign(b"dprolog", b"store_answers", 2, self._callbacks[0], 0)
        library.register_foreign(b"dprolog", b"store_generation", 1, self._callbacks[1], 0)

    def attach(self, store: Store | None) -> None:
        if self._snapshot:
            self._snapshot.close()
        self._store, self._snapshot = store, None

    def serve(self, module: str, name: str, function: Callable[[str], str]) -> None:
        """Define name(+String, -String). The function may write to the store, so no snapshot stays open across it."""

        def callback(request: int, reply: int) -> bool:
            try:
                self.attach(self._store)
                return self._library.unify_string(reply, function(self._library.text(request).decode()).encode())
            except BaseException as error:
                return self._throw(error)

        self._callbacks.append(Predicate2(callback))
        self._library.register_foreign(module.encode(), name.encode(), 2, self._callbacks[-1], 0)

    def _renew(self) -> Snapshot:
        self.attach(self._store)
        if not self._store:
            raise RuntimeError("this call was made without a store")
        self._snapshot = self._store.snapshot()
        return self._snapshot

    def _store_answers(self, request: int, answers: int) -> bool:
        """store_answers(+Request, -Answers): the hot path. Fails when there are none."""
        try:
            library = self._library
            relation, *wanted = library.text(request).split(b"\0")
            found = []
            for source in (self._snapshot or self._renew()).sources.get(relation, ()):
                if (texts := source.candidates(wanted)) and (joined := b",".join(texts)):
                    found.append(b"%b-[%b]" % (source.table.layer.encode(), joined))
            return bool(found) and library.unify(answers, library.read(b"[%b]" % b",".join(found)))
        except BaseException as error:
            return self._throw(error)

    def _store_generation(self, generation: int) -> bool:
        """store_generation(-Number): take a new snapshot. The number changes when the contents may have."""
        try:
            if (version := self._renew().version) != self._version:
                self._version, self._generation = version, self._generation + 1
            return bool(self._library.unify(generation, self._library.read(b"%d" % self._generation)))
        except BaseException as error:
            return self._throw(error)

    def _throw(self, error: BaseException) -> bool:
        """An exception cannot cross C, so unwind Prolog with a term, and let the engine raise it afterwards."""
        if isinstance(error, lmdb.Error) and self._store:
            error = self._store.user.explanation(error, "read")
        self.failure = error
        ball = canonical(compound("store_failure", String(str(error))))
        self._library.raise_exception(self._library.read(ball.encode(errors="replace")))
        return False
