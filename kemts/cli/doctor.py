"""kemts doctor"""

import argparse
import sys

from kemts.cli import options
from kemts.errors import KemtsError

SAMPLE = "왕이 성을 쌓았다."


def register(commands: options.Commands) -> None:
    options.command(commands, "doctor", run, "check the installation", "kemts doctor")


def run(_: argparse.Namespace) -> None:
    checks = {
        "KEMTS": _versions,
        "SWI-Prolog": _prolog,
        "dictionary": _dictionary,
        "your entries": _user_entries,
        "grammar": _grammar,
        "translation": _translation,
    }
    faults: set[str] = set()
    for name, check in checks.items():
        try:
            print(f"ok       {name}: {check()}", flush=True)
        except KemtsError as error:
            print(f"skipped  {name}" if str(error) in faults else f"FAILED   {name}: {error}", flush=True)
            faults.add(str(error))
    if faults:
        raise KemtsError("The installation does not work; each FAILED line gives the remedy.")


def _versions() -> str:
    from importlib.metadata import version

    libraries = ", ".join(f"{name} {version(name)}" for name in ("pyswip", "lmdb", "xxhash"))
    return f"{version('kemts')}, on Python {sys.version.split()[0]} with {libraries}"


def _prolog() -> str:
    from kemts.engine.machine import machine
    from kemts.engine.swipl import installation

    machine()
    return f"{installation().version}, {installation().library}"


def _dictionary() -> str:
    from kemts.lexicon.shipped import compiled_folder, shipped_layer
    from kemts.store.tables import catalog

    with shipped_layer().begin() as transaction:
        return f"{sum(table.size for table in catalog(transaction)):,} clauses, compiled in {compiled_folder()}"


def _user_entries() -> str:
    from kemts.lexicon.shipped import open_user_store, user_folder
    from kemts.store.words import shelves

    (store := open_user_store()).user.verify()
    with store.snapshot() as snapshot:
        count = sum(shelf.count for shelf in shelves(snapshot.transaction)) if snapshot.transaction else 0
        return f"{count + sum(table.size for table in snapshot.tables()):,}, kept in {user_folder()}"


def _grammar() -> str:
    from kemts.engine import grammar

    grammar.loaded()
    return f"compiled in {grammar.compiled_folder()}"


def _translation() -> str:
    from kemts.engine.service import NO_CONTEXT, Service
    from kemts.text.normalize import Span

    reply = Service().translate(Span(SAMPLE), NO_CONTEXT)
    if reply.problem:
        raise KemtsError(f"{reply.problem}; look for a malformed clause among your entries, or reinstall KEMTS.")
    return f"{SAMPLE} {reply.english}"
