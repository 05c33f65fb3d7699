"""A checksum of everything in the user's store, kept up to date by each write. LMDB has none of its own."""

from collections.abc import Iterator
from typing import Any

import lmdb
from xxhash import xxh3_64_intdigest

CHECKSUM_KEY = b"sum"


class Ledger:
    """A write transaction. Changes go through here, and reading through `transaction`."""

    def __init__(self, transaction: lmdb.Transaction) -> None:
        self.transaction = transaction
        self._change = 0

    def put(self, key: bytes, value: bytes) -> None:
        if (old := self.transaction.replace(key, value)) is not None:
            self._change ^= _digest(key, bytes(old))
        self._change ^= _digest(key, value)

    def delete(self, key: bytes) -> None:
        if (old := self.transaction.pop(key)) is not None:
            self._change ^= _digest(key, bytes(old))

    def delete_all(self, prefix: bytes) -> None:
        cursor = open_cursor(self.transaction)
        while cursor.set_range(prefix) and cursor.key().startswith(prefix):
            self._change ^= _digest(*cursor.item())
            cursor.delete()

    def settle(self) -> None:
        if self._change:
            self.transaction.put(CHECKSUM_KEY, (_recorded(self.transaction) ^ self._change).to_bytes(8))


def is_intact(transaction: lmdb.Transaction) -> bool:
    total = _recorded(transaction)
    for key, value in open_cursor(transaction):
        if key != CHECKSUM_KEY:
            total ^= _digest(key, value)
    return total == 0


def open_cursor(transaction: lmdb.Transaction) -> Any:
    """Untyped, because lmdb's stubs allow for memory views, which we never ask for."""
    return transaction.cursor()


def items(transaction: lmdb.Transaction, prefix: bytes) -> Iterator[tuple[bytes, bytes]]:
    cursor = open_cursor(transaction)
    if cursor.set_range(prefix):
        for key, value in cursor:
            if not key.startswith(prefix):
                return
            yield key, value


def _recorded(transaction: lmdb.Transaction) -> int:
    return int.from_bytes(transaction.get(CHECKSUM_KEY) or b"")


def _digest(key: bytes, value: bytes) -> int:
    return xxh3_64_intdigest(key + value, seed=len(key))
