"""Relations and their hashed indexes, laid out in one LMDB key space.

    c LAYER NUL NAME/ARITY    ->  table id, clause count, next number, bytes      (the catalog)
    i TABLE HASH NUMBER       ->  nothing                                         (the indexes)
    r TABLE NUMBER            ->  the clause as text                              (the records)

Numbers are big-endian, so byte order is stored order.
"""

import struct
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

import lmdb
from xxhash import xxh3_64_digest as digest

from kemts.store import keys
from kemts.store.ledger import Ledger, items, open_cursor
from kemts.store.terms import Compound

CATALOG, INDEX, RECORD = b"c", b"i", b"r"
_CATALOG_ROW = struct.Struct(">4sIIQ")
_NUMBER = struct.Struct(">I")


class Table(NamedTuple):
    """One relation in one layer."""

    layer: str
    relation: str
    id: bytes
    size: int = 0
    next_number: int = 0
    text_bytes: int = 0

    @property
    def name(self) -> str:
        return self.relation.rpartition("/")[0]

    @property
    def arity(self) -> int:
        return int(self.relation.rpartition("/")[2])

    def catalog_item(self) -> tuple[bytes, bytes]:
        return _catalog_key(self.layer, self.relation), _CATALOG_ROW.pack(*self[2:])


class Reader:
    """Answers partial matches on one table, within a transaction."""

    def __init__(self, transaction: lmdb.Transaction, table: Table) -> None:
        self.table = table
        self._transaction = transaction
        self._cursor = open_cursor(transaction)
        self._index = INDEX + table.id
        self._records = RECORD + table.id

    def candidates(self, wanted: Sequence[bytes]) -> Iterable[bytes]:
        """The text of each clause that has all these keys, in stored order."""
        if not wanted:
            return (text for _, text in items(self._transaction, self._records))
        if len(wanted) == 1:
            return self._with_key(wanted[0])
        numbers = self.numbers(wanted)
        return [self.text(number) for number in numbers] if numbers else ()

    def _with_key(self, key: bytes) -> list[bytes]:
        """Nearly every look-up has one key, and so only walks its posting list."""
        cursor, prefix, texts = self._cursor, self._index + digest(key), list[Any]()
        more = cursor.set_range(prefix)
        while more and (entry := cursor.key()).startswith(prefix):
            texts.append(self._transaction.get(self._records + entry[-4:]))
            more = cursor.next()
        return texts

    def text(self, number: bytes) -> bytes:
        self._cursor.set_key(self._records + number)
        text: bytes = self._cursor.value()
        return text

    def numbers(self, wanted: Sequence[bytes]) -> list[bytes]:
        """Intersect the keys' posting lists by leapfrogging, so that the shortest one bounds the work."""
        cursor, found = self._cursor, list[bytes]()
        number, agreed = b"", 0
        while True:
            for key in wanted:
                prefix = self._index + digest(key)
                if not cursor.set_range(prefix + number) or not (entry := cursor.key()).startswith(prefix):
                    return found
                if entry[-4:] != number:
                    number, agreed = entry[-4:], 0
                agreed += 1
                if agreed == len(wanted):
                    found.append(number)
                    number += b"\0"  # sorts just after this number


def catalog(transaction: lmdb.Transaction) -> Iterator[Table]:
    for key, row in items(transaction, CATALOG):
        layer, _, relation = key[1:].decode().partition("\0")
        yield Table(layer, relation, *_CATALOG_ROW.unpack(row))


def add(ledger: Ledger, layer: str, clause: Compound) -> bool:
    """Append a clause, unless the layer has it."""
    transaction, relation, record = ledger.transaction, keys.relation(clause), keys.record(clause)
    table = _find(transaction, layer, relation) or Table(layer, relation, _free_id(transaction))
    if _number_of(transaction, table, *record):
        return False
    for key, value in _clause_items(table.id, _NUMBER.pack(table.next_number), *record):
        ledger.put(key, value)
    size = table.text_bytes + len(record[0].encode())
    ledger.put(*Table(layer, relation, table.id, table.size + 1, table.next_number + 1, size).catalog_item())
    return True


def remove(ledger: Ledger, layer: str, clause: Compound) -> bool:
    table, record = _find(ledger.transaction, layer, keys.relation(clause)), keys.record(clause)
    if not table or not (number := _number_of(ledger.transaction, table, *record)):
        return False
    if table.size == 1:
        drop(ledger, layer, table.relation)
    else:
        for key, _ in _clause_items(table.id, number, *record):
            ledger.delete(key)
        size = table.text_bytes - len(record[0].encode())
        ledger.put(*table._replace(size=table.size - 1, text_bytes=size).catalog_item())
    return True


def drop(ledger: Ledger, layer: str, relation: str) -> int:
    """Remove a whole relation, and count its clauses."""
    table = _find(ledger.transaction, layer, relation)
    if not table:
        return 0
    ledger.delete_all(INDEX + table.id)
    ledger.delete_all(RECORD + table.id)
    ledger.delete(_catalog_key(layer, relation))
    return table.size


def fill(transaction: lmdb.Transaction, layer: str, clauses: Iterable[Compound]) -> None:
    """Load an empty database. Appending in key order is several times faster than `add`, and packs the pages."""
    texts: dict[tuple[str, int], tuple[bytes, list[bytes], list[bytes]]] = {}
    for clause in clauses:
        name = clause.name, len(clause.args)
        if name not in texts:
            texts[name] = INDEX + _NUMBER.pack(len(texts)), [], []
        prefix, records, index = texts[name]
        number = _NUMBER.pack(len(records))
        text, found = keys.record(clause)
        records.append(text.encode())
        for key in found:
            index.append(prefix + digest(key) + number)
    cursor = open_cursor(transaction)
    for _, _, index in texts.values():
        index.sort()
        cursor.putmulti(((key, b"") for key in index), append=True)
    for (functor, arity), (prefix, records, _) in texts.items():
        table = Table(layer, f"{functor}/{arity}", prefix[1:], len(records), len(records), sum(map(len, records)))
        cursor.putmulti(((RECORD + table.id + _NUMBER.pack(n), text) for n, text in enumerate(records)), append=True)
        transaction.put(*table.catalog_item())


def _clause_items(table_id: bytes, number: bytes, text: str, found: list[bytes]) -> Iterator[tuple[bytes, bytes]]:
    yield RECORD + table_id + number, text.encode()
    for key in found:
        yield INDEX + table_id + digest(key) + number, b""


def _number_of(transaction: lmdb.Transaction, table: Table, text: str, found: list[bytes]) -> bytes | None:
    reader = Reader(transaction, table)
    if not found:  # a relation of arity 0 has one clause at most
        return _NUMBER.pack(0) if table.size else None
    return next((number for number in reader.numbers(found) if reader.text(number) == text.encode()), None)


def _find(transaction: lmdb.Transaction, layer: str, relation: str) -> Table | None:
    row = transaction.get(_catalog_key(layer, relation))
    return Table(layer, relation, *_CATALOG_ROW.unpack(row)) if row else None


def _free_id(transaction: lmdb.Transaction) -> bytes:
    return _NUMBER.pack(1 + max((int.from_bytes(table.id) for table in catalog(transaction)), default=-1))


def _catalog_key(layer: str, relation: str) -> bytes:
    return CATALOG + f"{layer}\0{relation}".encode()
