"""The ranked layers, seen together."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Protocol, TypeAlias, TypeVar

import lmdb

from kemts.store import database, keys, tables
from kemts.store.ledger import Ledger
from kemts.store.reader import read_stored
from kemts.store.terms import Compound, matches

LAYERS = ("glossary", "user", "shipped", "imported")

T = TypeVar("T")


class Source(Protocol):
    """One relation in one layer."""

    @property
    def table(self) -> tables.Table: ...

    @property
    def candidates(self) -> Callable[[Sequence[bytes]], Iterable[bytes]]: ...


# From the user's store, the stored relations and their version to the relations that queries see.
View: TypeAlias = Callable[[lmdb.Transaction | None, list[Source], object], list[Source]]


class HeldRelation:
    """Clauses that last for this run only, indexed in memory."""

    def __init__(self, layer: str, relation: str, clauses: Sequence[Compound]) -> None:
        self.table = tables.Table(layer, relation, b"", len(clauses))
        self._texts: list[bytes] = []
        self._index: dict[bytes, set[int]] = {}
        for number, (text, found) in enumerate(map(keys.record, clauses)):
            self._texts.append(text.encode())
            for key in found:
                self._index.setdefault(key, set()).add(number)

    def candidates(self, wanted: Sequence[bytes]) -> Iterable[bytes]:
        if not wanted:
            return self._texts
        postings = sorted((self._index.get(key, set()) for key in wanted), key=len)
        return [self._texts[number] for number in sorted(set.intersection(*postings))]


class Snapshot:
    """Every layer at one moment. Close it soon: an open reader stops LMDB from reusing pages."""

    def __init__(
        self, user: database.UserDatabase, transaction: lmdb.Transaction | None, sources: list[Source], version: object
    ) -> None:
        self._user, self.transaction = user, transaction
        self.version = version  # equal in two snapshots only if their contents are
        self.sources: dict[bytes, list[Source]] = {}
        for source in sorted(sources, key=lambda source: LAYERS.index(source.table.layer)):
            self.sources.setdefault(source.table.relation.encode(), []).append(source)

    def __enter__(self) -> "Snapshot":
        return self

    def __exit__(self, _: object, error: BaseException | None, __: object) -> None:
        self.close()
        if isinstance(error, lmdb.Error):
            raise self._user.explanation(error, "read") from error

    def close(self) -> None:
        if self.transaction:
            self.transaction.abort()

    def tables(self) -> list[tables.Table]:
        return [source.table for relation in sorted(self.sources) for source in self.sources[relation]]

    def query(self, pattern: Compound, layers: Sequence[str] = LAYERS) -> Iterator[tuple[str, Compound]]:
        """Each matching clause with its layer: by layer, then in stored order."""
        for source in self.sources.get(keys.relation(pattern).encode(), ()):
            if source.table.layer in layers:
                for text in source.candidates(keys.wanted(pattern)):
                    if matches(pattern, clause := read_stored(text.decode())):
                        yield source.table.layer, clause


class Store:
    """A compiled layer, the user's database, and what is held for this run.

    `view` adds and leaves out clauses as they are read, so that the user's store never holds anything that depends on
    this release.
    """

    def __init__(
        self,
        compiled: lmdb.Environment | None,
        user_folder: Path,
        glossary: Iterable[Compound] = (),
        view: View | None = None,
    ) -> None:
        self._compiled = readers(compiled.begin()) if compiled else []  # never written, so never stale
        self.user = database.UserDatabase.at(user_folder)
        self._glossary = held("glossary", glossary)
        self._view = view

    def snapshot(self) -> Snapshot:
        with self.user.explained("read"):
            transaction = self.user.read()
            sources = self._glossary + (readers(transaction) if transaction else []) + self._compiled
            version = self, self.user.identity, transaction and transaction.id()
            if self._view:
                sources = self._view(transaction, sources, version)
            return Snapshot(self.user, transaction, sources, version)

    def write(self, change: Callable[[Ledger], T]) -> T:
        return self.user.write(change)

    def add(self, clause: Compound, layer: str = "user") -> bool:
        return self.write(lambda ledger: tables.add(ledger, layer, clause))

    def remove(self, clause: Compound, layer: str = "user") -> bool:
        return self.write(lambda ledger: tables.remove(ledger, layer, clause))

    def drop(self, relations: Sequence[str], layer: str = "user") -> int:
        return self.write(lambda ledger: sum(tables.drop(ledger, layer, name) for name in relations))


def readers(transaction: lmdb.Transaction) -> list[Source]:
    return [tables.Reader(transaction, table) for table in tables.catalog(transaction)]


def held(layer: str, clauses: Iterable[Compound]) -> list[Source]:
    relations: dict[str, list[Compound]] = {}
    for clause in clauses:
        relations.setdefault(keys.relation(clause), []).append(clause)
    return [HeldRelation(layer, relation, members) for relation, members in relations.items()]
