"""Arguments that several commands share."""

import argparse
import codecs
import os
from collections.abc import Callable
from typing import TYPE_CHECKING, TypeAlias

from kemts.translator import ROMANIZATIONS

if TYPE_CHECKING:
    from kemts.store.terms import Compound
    from kemts.store.words import Word

Commands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"
Run: TypeAlias = Callable[[argparse.Namespace], int | None]


def command(commands: Commands, name: str, run: Run | None, summary: str, example: str) -> argparse.ArgumentParser:
    parser = commands.add_parser(
        name,
        help=summary,
        description=f"{summary[0].upper()}{summary[1:]}.",
        epilog=f"example:\n  {example}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,  # a new option would break the abbreviations in people's scripts
    )
    parser.set_defaults(run=run, usage_error=parser.error)
    return parser


def add_languages(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--from", dest="source", choices=["ko"], default="ko", help="the source language")
    parser.add_argument("--to", dest="target", choices=["en"], default="en", help="the target language")


def add_input(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="*", metavar="FILE", help="text or a document; standard input if none, or for -")
    parser.add_argument("-t", "--text", type=text, help="read this text instead")
    add_glossary(parser)
    add_encoding(parser)
    add_languages(parser)


def add_glossary(parser: argparse.ArgumentParser) -> None:
    summary = "apply the terms of this CSV, TSV, xlsx or TBX file without storing them; may be repeated"
    parser.add_argument("--glossary", action="append", default=[], metavar="FILE", help=summary)


def add_encoding(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--encoding", type=_encoding, metavar="NAME", help="of the input, if it is not recognized")


def pair(arguments: argparse.Namespace) -> str:
    return f"{arguments.source}-{arguments.target}"


def glossary(arguments: argparse.Namespace) -> "list[Word | Compound]":
    if not arguments.glossary:
        return []
    from kemts.exchange.importing import read_glossary

    return read_glossary(arguments.glossary, pair(arguments))


def add_output(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-o", "--output", metavar="PATH", help="write to this file, once all has succeeded")


def add_romanization(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--romanization", choices=ROMANIZATIONS, default="rr", help="Revised (the default) or McCune-Reischauer"
    )


def text(argument: str) -> str:
    """An argument that the locale could not decode, as under LC_ALL=C, is taken as UTF-8."""
    try:
        argument.encode()
        return argument
    except UnicodeEncodeError:
        try:
            return os.fsencode(argument).decode()
        except UnicodeError:
            raise argparse.ArgumentTypeError("this is not UTF-8 text") from None


def positive(argument: str) -> int:
    if not argument.isdecimal() or int(argument) < 1:
        raise argparse.ArgumentTypeError("give a whole number, 1 or more")
    return int(argument)


def _encoding(name: str) -> str:
    try:
        "".encode(name)  # unlike a look-up, this refuses codecs that are not for text
        return codecs.lookup(name).name
    except (LookupError, UnicodeError):
        raise argparse.ArgumentTypeError(f"there is no encoding {name!r}; try utf-8, cp949 or utf-16-le") from None
