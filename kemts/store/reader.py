"""Prolog text to terms. The text is data: nothing in it is run."""

import math
import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple, NoReturn

from kemts.errors import KemtsError
from kemts.store.terms import CONS, INFIX, Compound, String, Term, Variable, is_ground
from kemts.store.writer import write_clause

MAX_LENGTH = 100_000
MAX_DEPTH = 100
MAX_NAME_BYTES = 400  # a relation's name is part of an LMDB key
_TOO_LONG = f"A clause may have {MAX_LENGTH:,} characters at most; split this one up."

_PREFIX = {":-": (1200, 1199), "?-": (1200, 1199), "\\+": (900, 900), "-": (200, 200), "+": (200, 200)}
_ATOM, _STRING = (rf"{q}(?:[^{q}\\]|{q}{q}|\\(?:x[0-9a-fA-F]+\\?|[0-7]+\\?|.))*+{q}" for q in "'\"")
QUOTED = f"{_ATOM}|{_STRING}"
_TOKEN = re.compile(
    r"""(?P<space>(?:\s|%[^\n]*|/\*.*?\*/)+)
      | (?P<float>[0-9]+(?:\.[0-9]+(?:[eE][+-]?[0-9]+)?|[eE][+-]?[0-9]+))
      | (?P<integer>[0-9]+)
      | (?P<word>\w+)
      | (?P<quoted>ATOM)
      | (?P<string>STRING)
      | (?P<end>\.(?=\s|%|\Z))
      | (?P<symbol>[-+*/\\^<>=~:.?@\#&$]+|[!;])
      | (?P<mark>[()\[\]{},|])
      | (?P<stray>.)""".replace("ATOM", _ATOM).replace("STRING", _STRING),
    re.VERBOSE | re.DOTALL,
)
_ESCAPE = re.compile(r"""''|""|\\(?:x([0-9a-fA-F]+)\\?|([0-7]+)\\?|u([0-9a-fA-F]{4})|U([0-9a-fA-F]{8})|(.))""", re.S)
_ESCAPED = dict(zip("abfnrtves\\'\"`", "\a\b\f\n\r\t\v\x1b \\'\"`", strict=True)) | {"\n": ""}


class _Token(NamedTuple):
    kind: str
    text: str
    start: int


def read_term(text: str) -> Term:
    """One term as a user typed it, with or without a full stop."""
    if len(text) > MAX_LENGTH:
        raise KemtsError(_TOO_LONG)
    return _Parser(unicodedata.normalize("NFC", text), MAX_DEPTH).whole()


def read_pattern(text: str) -> Compound:
    term = read_term(text)
    if isinstance(term, str):
        term = Compound(term, ())
    if not isinstance(term, Compound) or term.name == CONS:
        raise KemtsError("A clause starts with the name of its relation, as in capital(조선, 한양).")
    if term.name in (":-", "?-", "-->", ",") and term.args:
        raise KemtsError("The dictionary holds single facts, not rules or goals; write one like capital(조선, 한양).")
    if len(term.name.encode()) > MAX_NAME_BYTES:
        raise KemtsError(f"A relation's name may have {MAX_NAME_BYTES} bytes at most; shorten it.")
    return term


def read_clause(text: str) -> Compound:
    clause = read_pattern(text)
    if not is_ground(clause):
        raise KemtsError("A clause cannot hold variables; put quotes around a word with a capital, as in 'Seoul'.")
    return checked_clause(clause, text)


def checked_clause(clause: Compound, text: str) -> Compound:
    """The limit holds for the clause as a listing writes it, so that every listing can be read back."""
    if len(text) > MAX_LENGTH // 10 and len(write_clause(clause)) > MAX_LENGTH:
        raise KemtsError(_TOO_LONG)
    return clause


def read_relation(text: str) -> tuple[str, int | None] | None:
    """The name and arity in NAME or NAME/ARITY, and None for any other term."""
    match read_term(text):
        case str(name):
            return name, None
        case Compound("/", (str(name), int(arity))):
            return name, arity
    return None


def read_stored(text: str) -> Compound:
    term = _Parser(text, 2 * MAX_DEPTH).whole()
    return term if isinstance(term, Compound) else Compound(str(term), ())


class _Parser:
    def __init__(self, text: str, max_depth: int) -> None:
        self._max_depth = max_depth
        self._tokens = list(_tokens(text))
        self._next = 0

    def whole(self) -> Term:
        term, _ = self._term(1200, 0)
        if self._peek().kind == "end":
            self._take()
        if self._peek().kind != "eof":
            self._fail("the end of the clause")
        if _depth(term) > self._max_depth:  # a chain of operators nests without recursion
            self._too_deep()
        return term

    def _term(self, limit: int, depth: int) -> tuple[Term, int]:
        if depth > self._max_depth:
            self._too_deep()
        left, priority = self._operand(depth)
        while (token := self._peek()).text in INFIX:
            own, left_limit, right_limit = INFIX[token.text]
            if own > limit or priority > left_limit:
                break
            self._take()
            left, priority = Compound(token.text, (left, self._term(right_limit, depth + 1)[0])), own
        return left, priority

    def _operand(self, depth: int) -> tuple[Term, int]:
        if not self._starts_term():
            self._fail("a term")
        token = self._take()
        following = self._peek()
        adjacent = following.start == token.start + len(token.text)
        if token.kind in ("integer", "float"):
            return _number(token), 0
        if token.text == "-" and adjacent and following.kind in ("integer", "float"):
            return -_number(self._take()), 0
        if token.kind == "string":
            return String(_unquoted(token.text)), 0
        if token.kind == "mark":
            return self._bracketed(token.text, depth + 1), 0
        if token.kind == "word" and _is_variable_name(token.text):
            return Variable(token.text), 0
        name = _unquoted(token.text) if token.kind == "quoted" else token.text
        if adjacent and self._accept("("):
            args = self._arguments(depth + 1)
            self._expect(")")
            return _cons(args[:1], args[1]) if name == CONS and len(args) == 2 else Compound(name, tuple(args)), 0
        if token.text in _PREFIX and self._starts_term():
            priority, limit = _PREFIX[name]
            return Compound(name, (self._term(limit, depth + 1)[0],)), priority
        return name, 0

    def _bracketed(self, bracket: str, depth: int) -> Term:
        if bracket == "[":
            if self._accept("]"):
                return []
            members = self._arguments(depth)
            tail = self._term(999, depth)[0] if self._accept("|") else []
            self._expect("]")
            return _cons(members, tail)
        if bracket == "{" and self._accept("}"):
            return "{}"
        inner, _ = self._term(1200, depth)
        self._expect(")" if bracket == "(" else "}")
        return inner if bracket == "(" else Compound("{}", (inner,))

    def _arguments(self, depth: int) -> list[Term]:
        found = [self._term(999, depth)[0]]
        while self._accept(","):
            found.append(self._term(999, depth)[0])
        return found

    def _starts_term(self) -> bool:
        token = self._peek()
        return token.text in "([{" if token.kind == "mark" else token.kind not in ("end", "eof", "stray")

    def _peek(self) -> _Token:
        return self._tokens[self._next]

    def _take(self) -> _Token:
        self._next += 1
        return self._tokens[self._next - 1]

    def _accept(self, mark: str) -> bool:
        return self._peek().text == mark and bool(self._take())

    def _expect(self, mark: str) -> None:
        if not self._accept(mark):
            self._fail(f"a comma or {mark}")

    def _fail(self, expected: str) -> NoReturn:
        token = self._peek()
        if token.text in ("'", '"'):
            raise KemtsError(f"Malformed clause: the quote at character {token.start + 1} is never closed.")
        found = f"{token.text[:20]!r} at character {token.start + 1}" if token.text else "nothing more"
        hint = "; put text with spaces or punctuation in single quotes" if token.text else ""
        raise KemtsError(f"Malformed clause: expected {expected} but found {found}{hint}.")

    def _too_deep(self) -> NoReturn:
        raise KemtsError(f"A clause may be nested {MAX_DEPTH} deep at most; use a list instead.")


def _is_variable_name(word: str) -> bool:
    return word[0] == "_" or word[0].isupper()


def _tokens(text: str) -> Iterator[_Token]:
    for match in _TOKEN.finditer(text):
        if match.lastgroup != "space":
            yield _Token(match.lastgroup or "", match[0], match.start())
    yield _Token("eof", "", len(text))


def _number(token: _Token) -> int | float:
    if len(token.text) > 1000 or (token.kind == "float" and math.isinf(float(token.text))):
        raise KemtsError(f"The number at character {token.start + 1} is too large; put it in quotes.")
    return int(token.text) if token.kind == "integer" else float(token.text)


def _unquoted(token: str) -> str:
    def character(match: re.Match[str]) -> str:
        if match[0][0] != "\\":
            return token[0] if match[0][0] == token[0] else match[0]
        hexadecimal, octal, short, long, letter = match.groups()
        if letter in _ESCAPED:
            return _ESCAPED[letter]
        if letter or (code := int(octal, 8) if octal else int(hexadecimal or short or long, 16)) > 0x10FFFF:
            raise KemtsError(f"Malformed clause: {match[0][:20]} is not an escape; write \\\\ for a backslash.")
        return chr(code)

    text = _ESCAPE.sub(character, token[1:-1])
    if re.search("[\0\ud800-\udfff]", text):
        raise KemtsError("A clause cannot hold a NUL or a lone surrogate; remove it.")
    return text


def _cons(members: list[Term], tail: Term) -> Term:
    if isinstance(tail, list):
        return members + tail
    for member in reversed(members):
        tail = Compound(CONS, (member, tail))
    return tail


def _depth(term: Term) -> int:
    depth, level = 0, [term]
    while level := [
        child for t in level for child in (t.args if isinstance(t, Compound) else t if isinstance(t, list) else ())
    ]:
        depth += 1
    return depth
