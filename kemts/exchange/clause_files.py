"""Prolog files, read as data: facts are kept, and nothing is run."""

import re
from collections.abc import Iterator
from itertools import islice

from kemts.errors import KemtsError
from kemts.exchange.records import Record, Skip
from kemts.store.reader import MAX_LENGTH, QUOTED, checked_clause, read_pattern
from kemts.store.terms import Compound, is_ground

_COMMENT = r"%[^\n]*\n|/\*.*?\*/"
_LAYOUT = re.compile(rf"(?:[\s\ufeff]+|{_COMMENT})*+", re.DOTALL)
_OPAQUE = re.compile(rf"(?<!\w)0'(?:\\.|''|.)|{QUOTED}|{_COMMENT}", re.DOTALL)
_STATEMENT = re.compile(
    rf"""(?:{_OPAQUE.pattern}|=\.\.|[^'"%/.0=]+|[0=]|/(?!\*)|\.(?![\s%]))*+\.(?=[\s%])""", re.DOTALL
)


def clause_records(lines: Iterator[str], name: str) -> Iterator[Record]:
    """A syntax error stops the import, since the clauses after it cannot be told apart."""
    for line, text in _statements(lines, name):
        try:
            yield Record(line, _fact(text))
        except KemtsError as error:
            raise KemtsError(f"Line {line} of {name}: {error}") from None


def _fact(text: str) -> Compound | Skip:
    if ("-" in text) and re.search("[:?]-|-->", _OPAQUE.sub("", text)):
        return Skip("rules and directives are neither run nor stored")
    clause = read_pattern(text)
    if not is_ground(clause):
        return Skip("a clause cannot hold variables; put quotes around a word with a capital")
    return checked_clause(clause, text)


def _statements(lines: Iterator[str], name: str) -> Iterator[tuple[int, str]]:
    text, line = "", 1
    while True:
        block = "".join(islice(lines, 1000))
        text, at = text + (block or "\n"), 0
        while True:
            start = layout.end() if (layout := _LAYOUT.match(text, at)) else at
            line, at = line + text.count("\n", at, start), start
            if not (statement := _STATEMENT.match(text, at)):
                break
            yield line, statement[0]
            line, at = line + statement[0].count("\n"), statement.end()
        if len(text := text[at:]) > MAX_LENGTH:
            raise KemtsError(
                f"Line {line} of {name}: A clause may have {MAX_LENGTH:,} characters at most; split it up."
            )
        if not block:
            if text:
                raise KemtsError(
                    f"The clause at line {line} of {name} never ends; close its quotes and add a full stop."
                )
            return
