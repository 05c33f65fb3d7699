"""The store that the translator reads, with its shipped layer compiled on first use."""

import gc
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

import lmdb

from kemts import cache, paths
from kemts.lexicon import clauses
from kemts.lexicon.senses import Shipped
from kemts.lexicon.view import View
from kemts.store import database
from kemts.store.layers import Store, readers
from kemts.store.terms import Compound
from kemts.store.words import Word

# A change to the code that compiles the sources must compile them again too.
_COMPILER = "lexicon/clauses.py lexicon/schema.py store/keys.py store/tables.py store/terms.py".split()


def open_store(aids: bool = True, glossary: Iterable[Word | Compound] = ()) -> Store:
    """Every layer. `aids` adds the relations that lead the grammar to the user's words."""
    terms = list(glossary)
    view = View((term for term in terms if isinstance(term, Word)), aids)
    return Store(shipped_layer(), user_folder(), (term for term in terms if isinstance(term, Compound)), view)


def open_shipped() -> Shipped:
    return Shipped({source.table.relation: source for source in readers(shipped_layer().begin())})


def open_user_store() -> Store:
    return Store(None, user_folder())


def user_folder() -> Path:
    return paths.home() / "store"


def compiled_folder() -> Path:
    return cache.compiled("dictionary", _fingerprint, _compile)


def shipped_layer() -> lmdb.Environment:
    return database.open_compiled(compiled_folder())


def _fingerprint() -> str:
    files = [*clauses.source_files(paths.DICTIONARIES), *(paths.PACKAGE / name for name in _COMPILER)]
    return cache.fingerprint(files, salt=lmdb.__version__)


def _compile(folder: Path) -> None:
    files = _with_progress(clauses.source_files(paths.DICTIONARIES))
    collecting = gc.isenabled()
    gc.disable()  # the compile makes millions of objects and no cycles
    try:
        database.write_compiled(folder, "shipped", clauses.shipped_clauses(paths.DICTIONARIES, files))
    finally:
        if collecting:
            gc.enable()


def _with_progress(files: list[Path]) -> Iterator[Path]:
    if not (sys.stderr and sys.stderr.isatty()):
        yield from files
        return
    from tqdm import tqdm

    total = sum(file.stat().st_size for file in files)
    with tqdm(desc="Compiling the dictionary", total=total, unit="B", unit_scale=True, leave=False) as bar:
        for file in files:
            yield file
            bar.update(file.stat().st_size)
