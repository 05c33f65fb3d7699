"""The store that the translator reads, with its shipped layer compiled on first use."""

import gc
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

import lmdb

from kemts import cache, paths
from kemts.lexicon import clauses
from kemts.store import database
from kemts.store.layers import Snapshot, Store
from kemts.store.terms import Compound, Variable, compound

# A change to the code that compiles the sources must compile them again too.
_COMPILER = "lexicon/clauses.py lexicon/schema.py store/keys.py store/tables.py store/terms.py".split()


def open_store(derived: bool = True, glossary: Iterable[Compound] = ()) -> Store:
    """Every layer. `derived` adds the look-up aids that the grammar needs for the user's own ko_en/3 clauses."""
    return Store(shipped_layer(), user_folder(), glossary, derive=_derived_from_user if derived else None)


def open_user_store() -> Store:
    return Store(None, user_folder())


def user_folder() -> Path:
    return paths.home() / "store"


def compiled_folder() -> Path:
    return cache.compiled("dictionary", _fingerprint, _compile)


def shipped_layer() -> lmdb.Environment:
    folder = compiled_folder()
    try:
        return database.open_compiled(folder)
    except lmdb.Error:
        cache.discard(folder)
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


def _derived_from_user(snapshot: Snapshot) -> Iterator[Compound]:
    spellings: dict[tuple[str, str], None] = {}
    for _, clause in snapshot.query(compound("ko_en", *[Variable("_")] * 3), layers=("glossary", "user")):
        match clause.args:
            case str(key), _, Compound("entry", (_, _, _, str(hanja), _, _)):
                spellings[key, hanja] = None
    return clauses.derived_clauses(list(spellings))
