"""kemts repl"""

import argparse

from kemts.cli import options


def register(commands: options.Commands) -> None:
    example = "echo 'why(\"왕이 성을 쌓았다.\").' | kemts repl"
    options.command(commands, "repl", run, "open a Prolog toplevel with the grammar and the dictionary", example)


def run(_: argparse.Namespace) -> None:
    from kemts.engine.console import Console

    Console().run()
