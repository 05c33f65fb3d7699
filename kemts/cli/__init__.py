"""The `kemts` command. A command's module imports what it needs only when it runs, to keep start-up short."""

import argparse
import io
import logging
import os
import sys

from kemts.cli import analyze, dictionary, doctor, repl, serve, translate, unknowns
from kemts.errors import KemtsError

COMMANDS = (translate, analyze, unknowns, dictionary, repl, serve, doctor)


def main() -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")
    logging.basicConfig(format="kemts: warning: %(message)s")
    arguments = parser().parse_args()
    try:
        status: int | None = arguments.run(arguments)
        sys.stdout.flush()
        return status or 0
    except KemtsError as error:
        print(f"kemts: {error}", file=sys.stderr)
    except KeyboardInterrupt:
        return 130
    except OSError as error:
        if not isinstance(error, BrokenPipeError):  # a reader such as head has merely had enough
            print(f"kemts: Cannot use {error.filename or 'the output'}: {error.strerror}.", file=sys.stderr)
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or the flush at exit would fail again
    return 1


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(
        prog="kemts",
        description="Translate Korean history prose into English, offline.",
        epilog="example: kemts translate -t '왕이 성을 쌓았다.'",
        allow_abbrev=False,
    )
    commands = top.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for command in COMMANDS:
        command.register(commands)
    return top
