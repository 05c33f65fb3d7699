"""Everything in the user's store as one table, which imports back to the same state."""

import csv
import os
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import TextIO

import lmdb

from kemts import paths
from kemts.errors import KemtsError
from kemts.exchange.tables import FORMULA
from kemts.lexicon.shipped import open_user_store
from kemts.store import tables, words
from kemts.store.database import sync_folder
from kemts.store.ledger import Ledger
from kemts.store.reader import read_stored
from kemts.store.writer import write_clause

COLUMNS = ("source", "target", "pos", "hanja", "kemts_kind", "kemts_pair")


def export(output: TextIO, delimiter: str = ",") -> None:
    store = open_user_store()
    store.user.verify()
    with store.snapshot() as snapshot:
        _write(snapshot.transaction, output, delimiter)


def reset() -> Path | None:
    """Empty the store, and name the export that was saved first. One transaction does both: no write is missed."""
    store = open_user_store()
    store.user.verify()
    with store.snapshot() as snapshot:
        if not any(_rows(snapshot.transaction)):
            return None
    return store.write(_save_and_clear)


def _save_and_clear(ledger: Ledger) -> Path:
    folder, name = paths.home() / "exports", ""
    try:
        folder.mkdir(exist_ok=True)
        descriptor, name = tempfile.mkstemp(".csv", time.strftime("%Y-%m-%d-%H%M%S-"), folder)
        with open(descriptor, "w", encoding="utf-8-sig", newline="") as output:
            _write(ledger.transaction, output, ",")
            output.flush()
            os.fsync(descriptor)
        sync_folder(folder)
        sync_folder(folder.parent)
    except OSError as error:
        if name:
            os.unlink(name)
        raise KemtsError(
            f"Nothing was reset, because no export could be saved in {folder} ({error.strerror})."
        ) from error
    for kind in (tables.CATALOG, tables.INDEX, tables.RECORD, words.WORD, words.HANJA, words.TOTALS, words.HIDDEN):
        ledger.delete_all(kind)
    return Path(name)


def _write(transaction: lmdb.Transaction | None, output: TextIO, delimiter: str) -> None:
    table = csv.writer(output, delimiter=delimiter, lineterminator="\n")
    table.writerow(COLUMNS)
    table.writerows([f"'{cell}" if FORMULA.match(cell) else cell for cell in row] for row in _rows(transaction))


def _rows(transaction: lmdb.Transaction | None) -> Iterator[tuple[str, ...]]:
    if not transaction:
        return
    shelves = words.shelves(transaction)
    yield from _word_rows([shelf for shelf in shelves if shelf.layer == "user"], "word")
    for hidden in words.hidden(transaction):
        yield hidden.text, "", hidden.pos, "", "hidden", hidden.pair
    for table in tables.catalog(transaction):
        for text in tables.Reader(transaction, table).candidates(()):
            yield write_clause(read_stored(text.decode())), "", "", "", "clause", ""
    yield from _word_rows([shelf for shelf in shelves if shelf.layer == "imported"], "imported")


def _word_rows(shelves: list[words.StoredShelf], kind: str) -> Iterator[tuple[str, ...]]:
    for shelf in shelves:
        for spelt in shelf.spellings():
            yield from ((*word[1:], kind, word.pair) for word in shelf.senses(spelt))
