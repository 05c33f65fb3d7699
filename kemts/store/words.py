"""Words as the user gave them, and the shipped words that the user has hidden.

    w PAIR NUL LAYER NUL SPELLING         ->  a line for each sense: word, translation, pos and Hanja, with tabs
    h PAIR NUL LAYER NUL HASH SPELLING    ->  nothing                              (from Hanja to a spelling)
    n PAIR NUL LAYER NUL                  ->  the number of senses, and their bytes
    x PAIR NUL SPELLING NUL POS           ->  the hidden word

Nothing here depends on the shipped entries or their schema. kemts/lexicon/view.py makes clauses of these words.
"""

import re
import struct
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from typing import NamedTuple, Protocol

import lmdb
from xxhash import xxh3_64_digest

from kemts.store.ledger import Ledger, items, open_cursor

WORD, HANJA, TOTALS, HIDDEN = b"w", b"h", b"n", b"x"
_TOTALS_ROW = struct.Struct(">IQ")
_NOT_SPELLING = re.compile(r"[\s·ㆍ⋅‧・.\-]")  # part of the format, so it may not follow the shipped schema


class Word(NamedTuple):
    """`pos` and `hanja` are empty if they were not given. No field holds a tab or a line end."""

    pair: str
    text: str
    translation: str
    pos: str = ""
    hanja: str = ""

    def displaces(self, other: "Word") -> bool:
        """Senses of one spelling stand side by side only if the user has told them apart."""
        return not any(a and b and a != b for a, b in ((self.pos, other.pos), (self.hanja, other.hanja)))


class Hidden(NamedTuple):
    """An empty `pos` stands for every part of speech."""

    pair: str
    text: str
    pos: str = ""


def spelling(text: str) -> str:
    return _NOT_SPELLING.sub("", text)


class Shelf(Protocol):
    """The words of one language pair in one layer."""

    layer: str
    count: int
    size: int

    def senses(self, spelt: str) -> list[Word]: ...

    def spellings(self, hanja: str | None = None) -> Iterable[str]: ...

    def has_longer(self, start: str) -> bool: ...


class HeldShelf:
    """Words in memory."""

    def __init__(self, layer: str, words: Iterable[Word]) -> None:
        self.layer, self.count, self.size = layer, 0, 0
        self._senses: dict[str, list[Word]] = {}
        self._by_hanja: dict[str, dict[str, None]] = {}
        for word in words:
            self._senses.setdefault(spelling(word.text), []).append(word)
            self._by_hanja.setdefault(word.hanja, {})[spelling(word.text)] = None
            self.count += 1
            self.size += len(_lines([word]))
        self._sorted = sorted(self._senses)

    def senses(self, spelt: str) -> list[Word]:
        return self._senses.get(spelt, [])

    def spellings(self, hanja: str | None = None) -> Iterable[str]:
        return self._sorted if hanja is None else self._by_hanja.get(hanja, ())

    def has_longer(self, start: str) -> bool:
        at = bisect_right(self._sorted, start)
        return at < len(self._sorted) and self._sorted[at].startswith(start)


class StoredShelf:
    def __init__(self, transaction: lmdb.Transaction, pair: str, layer: str) -> None:
        self.pair, self.layer = pair, layer
        self._transaction = transaction
        self._cursor = open_cursor(transaction)
        self._place = f"{pair}\0{layer}\0".encode()
        totals = transaction.get(TOTALS + self._place)
        figures: tuple[int, int] = _TOTALS_ROW.unpack(totals) if totals else (0, 0)
        self.count, self.size = figures

    def senses(self, spelt: str) -> list[Word]:
        key = WORD + self._place + spelt.encode()
        if len(key) > 511 or not self._cursor.set_key(key):
            return []
        return [Word(self.pair, *line.split("\t")) for line in self._cursor.value().decode().split("\n")[:-1]]

    def spellings(self, hanja: str | None = None) -> Iterable[str]:
        prefix = WORD + self._place if hanja is None else self._hanja_key(hanja, "")
        return (key[len(prefix) :].decode() for key, _ in items(self._transaction, prefix))

    def has_longer(self, start: str) -> bool:
        key = WORD + self._place + start.encode()
        return len(key) < 511 and self._cursor.set_range(key + b"\0") and self._cursor.key().startswith(key)

    def put(self, ledger: Ledger, spelt: str, senses: list[Word]) -> None:
        """Make these the senses of a spelling."""
        before = self.senses(spelt)
        for word in before:
            ledger.delete(self._hanja_key(word.hanja, spelt))
        for word in senses:
            if word.hanja:
                ledger.put(self._hanja_key(word.hanja, spelt), b"")
        self.count += len(senses) - len(before)
        self.size += len(_lines(senses)) - len(_lines(before))
        totals = _TOTALS_ROW.pack(self.count, self.size) if self.count else b""
        for key, value in ((WORD + self._place + spelt.encode(), _lines(senses)), (TOTALS + self._place, totals)):
            ledger.put(key, value) if value else ledger.delete(key)

    def clear(self, ledger: Ledger) -> int:
        for kind in (WORD, HANJA, TOTALS):
            ledger.delete_all(kind + self._place)
        return self.count

    def _hanja_key(self, hanja: str, spelt: str) -> bytes:
        return HANJA + self._place + xxh3_64_digest(hanja.encode()) + spelt.encode()


def shelves(transaction: lmdb.Transaction) -> list[StoredShelf]:
    return [StoredShelf(transaction, *key[1:-1].decode().split("\0")) for key, _ in items(transaction, TOTALS)]


def add(ledger: Ledger, layer: str, word: Word) -> list[Word] | None:
    """The senses that the word replaces, or None if it is there already. A general dictionary replaces nothing."""
    shelf, spelt = StoredShelf(ledger.transaction, word.pair, layer), spelling(word.text)
    if word in (senses := shelf.senses(spelt)):
        return None
    replaced = [] if layer == "imported" else [sense for sense in senses if word.displaces(sense)]
    shelf.put(ledger, spelt, [*(sense for sense in senses if sense not in replaced), word])
    return replaced


def remove(ledger: Ledger, pair: str, text: str) -> list[Word]:
    shelf = StoredShelf(ledger.transaction, pair, "user")
    if senses := shelf.senses(spelling(text)):
        shelf.put(ledger, spelling(text), [])
    return senses


def hidden(transaction: lmdb.Transaction) -> Iterator[Hidden]:
    for key, text in items(transaction, HIDDEN):
        pair, _, pos = key[1:].decode().split("\0")
        yield Hidden(pair, text.decode(), pos)


def hide(ledger: Ledger, word: Hidden) -> bool:
    key = _hidden_prefix(word) + word.pos.encode()
    if is_new := ledger.transaction.get(key) is None:
        ledger.put(key, word.text.encode())
    return is_new


def unhide(ledger: Ledger, word: Hidden) -> bool:
    """In every part of speech."""
    found = any(items(ledger.transaction, _hidden_prefix(word)))
    ledger.delete_all(_hidden_prefix(word))
    return found


def _hidden_prefix(word: Hidden) -> bytes:
    return HIDDEN + f"{word.pair}\0{spelling(word.text)}\0".encode()


def _lines(senses: list[Word]) -> bytes:
    return "".join("\t".join(word[1:]) + "\n" for word in senses).encode()
