"""kemts dict"""

import argparse
import sys
from collections.abc import Iterable
from pathlib import Path

from kemts.cli import options, streams
from kemts.errors import KemtsError


def register(commands: options.Commands) -> None:
    example = "kemts dict add 사림 'Sarim scholars'"
    parser = options.command(commands, "dict", None, "read and change the dictionary", example)
    actions = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)

    def action(
        name: str, run: options.Run, summary: str, arguments: str, words: bool = True
    ) -> argparse.ArgumentParser:
        parser = options.command(actions, name, run, summary, f"kemts dict {name} {arguments}".rstrip())
        if words:
            options.add_languages(parser)
        return parser

    parser = action("add", add, "store a word with its translation, or a clause", "사림 'Sarim scholars'")
    parser.add_argument("what", type=options.text, metavar="WORD|CLAUSE")
    parser.add_argument("translation", nargs="?", type=options.text, metavar="TRANSLATION")
    parser.add_argument("--pos", type=_pos, default="", help="noun, name, verb, adj, adv...; inferred if not given")
    parser.add_argument("--hanja", type=options.text, default="", help="so that the word is found in Hanja too")

    parser = action("remove", remove, "remove a word, a clause or a whole relation that you added", "--word 사림")
    choice = parser.add_mutually_exclusive_group(required=True)
    choice.add_argument("what", nargs="?", type=options.text, metavar="CLAUSE|RELATION")
    choice.add_argument("--word", type=options.text, help="your own entry for this word")
    parser.add_argument("--yes", action="store_true", help="do not ask before removing a whole relation")

    parser = action("hide", hide, "switch off a shipped or imported word", "사림")
    parser.add_argument("word", type=options.text, metavar="WORD")
    parser.add_argument("--pos", type=_pos, default="", help="in this part of speech only")
    parser = action("unhide", unhide, "switch a hidden word on again", "사림")
    parser.add_argument("word", type=options.text, metavar="WORD")
    parser = action("show", show, "list every sense of a word, with its layer", "사림")
    parser.add_argument("word", type=options.text, metavar="WORD")

    parser = action("listall", listall, "print a relation", "semantic_class/2", words=False)
    parser.add_argument("relation", type=options.text, metavar="RELATION[/ARITY]")
    action("ls", ls, "list the relations", "", words=False)
    parser = action("query", query, "print the clauses that match", "'capital(X, _)'", words=False)
    parser.add_argument("pattern", type=options.text, metavar="PATTERN")

    parser = action("import", import_, "add a glossary, a dictionary, an export or a file of clauses", "terms.xlsx")
    parser.add_argument("file", metavar="FILE", help="or - for standard input")
    options.add_encoding(parser)
    options.add_output(action("export", export, "write all that you have added or hidden, as CSV", "-o mine.csv"))
    action("check", check, "lint the shipped entries, and verify your store", "")
    action("reset", reset, "save an export, and go back to the shipped dictionary", "", words=False)


def add(arguments: argparse.Namespace) -> None:
    from kemts.lexicon import editing

    pair = options.pair(arguments)
    if arguments.translation is not None:
        _print(editing.add_word(pair, arguments.what, arguments.translation, arguments.pos, arguments.hanja))
    elif editing.names_file(arguments.what):
        from kemts.exchange.importing import import_file

        _print(import_file(arguments.what, pair))
    elif arguments.pos or arguments.hanja or editing.is_bare_word(arguments.what):
        arguments.usage_error("give the word's translation too")
    else:
        _print(editing.add_clause(arguments.what))


def remove(arguments: argparse.Namespace) -> None:
    from kemts.lexicon import editing

    if arguments.word is not None:
        _print(editing.remove_word(options.pair(arguments), arguments.word))
    else:
        _print(editing.remove(arguments.what, lambda question: arguments.yes or _confirm(question)))


def hide(arguments: argparse.Namespace) -> None:
    from kemts.lexicon import editing

    _print(editing.hide(options.pair(arguments), arguments.word, arguments.pos))


def unhide(arguments: argparse.Namespace) -> None:
    from kemts.lexicon import editing

    _print(editing.unhide(options.pair(arguments), arguments.word))


def show(arguments: argparse.Namespace) -> None:
    from kemts.lexicon import editing

    _print(editing.show(options.pair(arguments), arguments.word))


def listall(arguments: argparse.Namespace) -> None:
    from kemts.lexicon import editing

    _print(editing.listall(arguments.relation))


def ls(_: argparse.Namespace) -> None:
    from kemts.lexicon import editing

    _print(editing.ls())


def query(arguments: argparse.Namespace) -> None:
    from kemts.lexicon import editing

    _print(editing.query(arguments.pattern))


def import_(arguments: argparse.Namespace) -> None:
    from kemts.exchange.importing import import_file

    _print(import_file(arguments.file, options.pair(arguments), arguments.encoding))


def export(arguments: argparse.Namespace) -> None:
    from kemts.exchange import exporting

    if arguments.output in (None, "-"):
        exporting.export(sys.stdout)
        return
    target = Path(arguments.output)
    if target.suffix.lower() in (".xlsx", ".xls", ".tbx"):
        arguments.usage_error("an export is text; end its name in .csv, which spreadsheets open")
    with streams.writing(target, set()) as output:
        output.write("\ufeff")  # without the mark, Excel reads the file in a legacy code page
        exporting.export(output, "\t" if target.suffix.lower() == ".tsv" else ",")


def reset(_: argparse.Namespace) -> None:
    from kemts.exchange import exporting

    if saved := exporting.reset():
        print(f"The dictionary is as shipped. To undo this, import {saved}")
    else:
        print("The dictionary is as shipped already.")


def check(_: argparse.Namespace) -> None:
    from kemts import paths
    from kemts.lexicon.check import problems
    from kemts.lexicon.editing import counted
    from kemts.lexicon.shipped import open_user_store

    open_user_store().user.verify()
    count = 0
    for file, line, lemma, description in problems(paths.DICTIONARIES):
        print(f"{file.relative_to(paths.DICTIONARIES.parent)}:{line}: {lemma}: {description}")
        count += 1
    if count:
        raise KemtsError(f"The dictionary has {counted(count, 'problem')}; docs/dictionary.md gives the rules.")
    print("The dictionary has no problems.")


def _pos(name: str) -> str:
    from kemts.lexicon.given import PARTS_OF_SPEECH, part_of_speech

    if name and not part_of_speech(name := options.text(name)):  # argparse passes the default through too
        raise argparse.ArgumentTypeError(f"choose one of {', '.join(PARTS_OF_SPEECH)}")
    return name


def _print(lines: Iterable[str]) -> None:
    for line in lines:
        print(line)


def _confirm(question: str) -> bool:
    print(question, "[y/N] ", end="", file=sys.stderr, flush=True)
    answer = sys.stdin.buffer.readline() if sys.stdin else b""
    if not (answer and sys.stdin.isatty()):
        print(file=sys.stderr)
    return answer.strip().lower() in (b"y", b"yes")
