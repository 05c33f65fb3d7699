"""kemts dict"""

import argparse
import sys
from typing import TYPE_CHECKING

from kemts.cli import options
from kemts.errors import KemtsError

if TYPE_CHECKING:
    from kemts.store.layers import Snapshot
    from kemts.store.tables import Table
    from kemts.store.terms import Compound


def register(commands: options.Commands) -> None:
    parser = options.command(commands, "dict", None, "read and change the dictionary", "kemts dict ls")
    actions = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)

    parser = options.command(actions, "add", add, "store a clause", "kemts dict add 'capital(조선, 한양)'")
    parser.add_argument("clause", type=options.text, metavar="CLAUSE")

    summary = "remove a clause, or a whole relation, that you added"
    parser = options.command(actions, "remove", remove, summary, "kemts dict remove 'capital(조선, 한양)'")
    parser.add_argument("what", type=options.text, metavar="CLAUSE|RELATION[/ARITY]")
    parser.add_argument("--yes", action="store_true", help="do not ask before removing a whole relation")

    parser = options.command(actions, "listall", listall, "print a relation", "kemts dict listall semantic_class/2")
    parser.add_argument("relation", type=options.text, metavar="RELATION[/ARITY]")

    options.command(actions, "ls", ls, "list the relations", "kemts dict ls")

    parser = options.command(
        actions, "query", query, "print the clauses that match", "kemts dict query 'capital(X, _)'"
    )
    parser.add_argument("pattern", type=options.text, metavar="PATTERN")

    options.command(actions, "check", check, "lint the shipped entries", "kemts dict check")


def add(arguments: argparse.Namespace) -> None:
    from kemts.lexicon.shipped import open_user_store
    from kemts.store.reader import read_clause
    from kemts.store.writer import write_clause

    clause = read_clause(arguments.clause)
    print("Added" if open_user_store().add(clause) else "Already there:", write_clause(clause))


def remove(arguments: argparse.Namespace) -> None:
    from kemts.store.reader import read_clause, read_relation

    if relation := read_relation(arguments.what):
        _remove_relation(*relation, confirmed=arguments.yes)
    else:
        _remove_clause(read_clause(arguments.what))


def listall(arguments: argparse.Namespace) -> None:
    from kemts.store.reader import read_relation
    from kemts.store.terms import Compound, Variable

    if not (relation := read_relation(arguments.relation)):
        raise KemtsError(
            "listall takes a relation, such as capital or capital/2; for a pattern use `kemts dict query`."
        )
    with _snapshot() as snapshot:
        for arity in sorted({table.arity for table in _tables(snapshot, *relation)}):
            _print_matches(snapshot, Compound(relation[0], (Variable("_"),) * arity))


def ls(_: argparse.Namespace) -> None:
    from kemts.store.writer import write_term

    with _snapshot() as snapshot:
        rows = [(f"{write_term(table.name)}/{table.arity}", table.layer, table.size) for table in snapshot.tables()]
    for relation, layer, size in [("relation", "layer", "clauses"), *rows]:
        print(f"{relation:24} {layer:9} {size:>9}")


def query(arguments: argparse.Namespace) -> None:
    from kemts.store.reader import read_pattern

    pattern = read_pattern(arguments.pattern)
    with _snapshot() as snapshot:
        _print_matches(snapshot, pattern)


def check(_: argparse.Namespace) -> None:
    from kemts import paths
    from kemts.lexicon.check import problems

    count = 0
    for file, line, lemma, description in problems(paths.DICTIONARIES):
        print(f"{file.relative_to(paths.DICTIONARIES.parent)}:{line}: {lemma}: {description}")
        count += 1
    if count:
        raise KemtsError(f"The dictionary has {_counted(count, 'problem')}; docs/dictionary.md gives the rules.")
    print("The dictionary has no problems.")


def _remove_clause(clause: "Compound") -> None:
    from kemts.lexicon.shipped import open_user_store
    from kemts.store.writer import write_clause

    store = open_user_store()
    with store.snapshot() as snapshot:
        is_own = any(snapshot.query(clause))
    if is_own and store.remove(clause):
        print("Removed", write_clause(clause))
        return
    with _snapshot() as snapshot:
        if any(snapshot.query(clause)):
            raise KemtsError("That clause is shipped with KEMTS; you can remove only the clauses that you added.")
    raise KemtsError("The dictionary has no such clause; `kemts dict query` shows what it has.")


def _remove_relation(name: str, arity: int | None, confirmed: bool) -> None:
    from kemts.lexicon.shipped import open_user_store

    with _snapshot() as snapshot:
        own = [table for table in _tables(snapshot, name, arity) if table.layer == "user"]
    if not own:
        raise KemtsError(f"{name} is shipped with KEMTS; you can remove only the clauses that you added.")
    relations = [table.relation for table in own]
    question = f"Remove your {_counted(sum(table.size for table in own), 'clause')} of {' and '.join(relations)}?"
    if not confirmed and not _confirm(question):
        raise KemtsError("Nothing was removed; answer y, or give --yes.")
    print(f"Removed {_counted(open_user_store().drop(relations), 'clause')}.")


def _snapshot() -> "Snapshot":
    from kemts.lexicon.shipped import open_store

    return open_store(derived=False).snapshot()


def _tables(snapshot: "Snapshot", name: str, arity: int | None) -> "list[Table]":
    found = [table for table in snapshot.tables() if table.name == name and arity in (None, table.arity)]
    if not found:
        raise KemtsError(f"There is no relation {name}{'' if arity is None else f'/{arity}'}; see `kemts dict ls`.")
    return found


def _print_matches(snapshot: "Snapshot", pattern: "Compound") -> None:
    from kemts.store.writer import write_clause

    for _, clause in snapshot.query(pattern):
        print(write_clause(clause))


def _confirm(question: str) -> bool:
    print(question, "[y/N] ", end="", file=sys.stderr, flush=True)
    answer = sys.stdin.buffer.readline() if sys.stdin else b""
    if not (answer and sys.stdin.isatty()):
        print(file=sys.stderr)
    return answer.strip().lower() in (b"y", b"yes")


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
