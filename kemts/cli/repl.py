"""kemts repl"""

import argparse

from kemts.cli import options


def register(commands: options.Commands) -> None:
    example = "echo 'ext(semantic_class(ruler, Parent)).' | kemts repl"
    options.command(commands, "repl", run, "open a Prolog toplevel with the grammar and the dictionary", example)


def run(_: argparse.Namespace) -> None:
    from kemts import paths
    from kemts.engine import grammar
    from kemts.lexicon.shipped import open_store

    prolog, store = grammar.loaded(), open_store()
    prolog.load(paths.PROLOG / "repl.pl", store)
    prolog.call(store, "repl:toplevel")
