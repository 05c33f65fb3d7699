"""A file's records into the user's store, all or nothing, or into a glossary for one run."""

import logging
import os
import pickle
import tempfile
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import IO

from kemts.errors import KemtsError
from kemts.exchange.formats import read_records, shown
from kemts.exchange.records import Record, Skip, Skipped
from kemts.lexicon.editing import counted
from kemts.lexicon.shipped import open_user_store
from kemts.store import tables, words
from kemts.store.ledger import Ledger
from kemts.store.terms import Compound
from kemts.store.words import Hidden, Word, spelling

ROOM_PER_BYTE = 8  # of the map, for each byte of spooled records


def import_file(file: str, pair: str, encoding: str | None = None) -> Iterator[str]:
    """The report. The file is read to its end first, so that the store is locked only for the writing."""
    skipped, total = Skipped(), 0
    try:
        with tempfile.TemporaryFile() as spool:
            for record in _usable(read_records(file, pair, encoding), skipped):
                pickle.dump((record.layer, record.content), spool)
                total += 1
            spool.flush()
            store, room = open_user_store().user, ROOM_PER_BYTE * spool.tell()
            counts = store.write(lambda ledger: _store(ledger, spool, total), room) if total else Counter()
    except OSError as error:
        raise KemtsError(
            f"Cannot write a temporary file ({error.strerror}); free some space, or set TMPDIR."
        ) from error
    yield from skipped.sentences()
    if skipped.count and not total:
        raise KemtsError(f"Nothing in {shown(file)} could be imported; mend what was skipped, and import it again.")
    kinds = ("word", "clause", "hidden word", "general sense")
    summary = f"Added {', '.join(counted(counts[kind], kind) for kind in kinds if counts[kind]) or 'nothing'}"
    notes = {"replaced": counts["replaced"], "already there": counts["known"], "skipped": skipped.count}
    yield "; ".join([summary, *(f"{count:,} {note}" for note, count in notes.items() if count)]) + "."


def read_glossary(files: Iterable[str | os.PathLike[str]], pair: str) -> list[Word | Compound]:
    """Where files disagree, the later one wins."""
    terms: list[Word | Compound] = []
    for file in files:
        skipped, own = Skipped(), list[Word | Compound]()
        try:
            for record in _usable(read_records(file, pair), skipped):
                if isinstance(record.content, Word | Compound) and record.layer == "user":
                    own.append(record.content)
                else:
                    skipped.note(record, "hidden words and general dictionaries need `kemts dict import`")
        except KemtsError as error:
            if "--encoding" not in str(error):  # that option is for the text to translate
                raise
            raise KemtsError(f"{str(error).partition(';')[0]}; save the glossary as UTF-8 text or xlsx.") from error
        for sentence in skipped.sentences(shown(file)):
            logging.getLogger("kemts").warning("%s", sentence)
        later = {spelling(term.text) for term in own if isinstance(term, Word)}
        terms = own + [term for term in terms if not (isinstance(term, Word) and spelling(term.text) in later)]
    return terms


def _usable(records: Iterable[Record], skipped: Skipped) -> Iterator[Record]:
    """Of two translations of one word, the first stands."""
    seen: dict[str, list[tuple[Word, Record]]] = {}
    for record in records:
        if isinstance(word := record.content, Skip):
            skipped.note(record, word.reason)
            continue
        if isinstance(word, Word) and record.layer == "user":
            earlier = seen.setdefault(spelling(word.text), [])
            if first := next((place for other, place in earlier if word.displaces(other)), None):
                skipped.note(record, f"{word.text} is already given at {first.unit} {first.line}")
                continue
            earlier.append((word, record))
        yield record


def _store(ledger: Ledger, spool: IO[bytes], total: int) -> Counter[str]:
    counts: Counter[str] = Counter()
    spool.seek(0)
    for _ in range(total):
        layer, content = pickle.load(spool)
        if isinstance(content, Word):
            replaced = words.add(ledger, layer, content)
            counts["replaced"] += len(replaced or ())
            is_new, kind = replaced is not None, "word" if layer == "user" else "general sense"
        elif isinstance(content, Hidden):
            is_new, kind = words.hide(ledger, content), "hidden word"
        else:
            is_new, kind = tables.add(ledger, layer, content), "clause"
        counts[kind if is_new else "known"] += 1
    return counts
