"""Prolog terms as Python values. An atom is a str, and a proper list is a list."""

from dataclasses import dataclass
from typing import TypeAlias


@dataclass(slots=True)
class Compound:
    name: str
    args: tuple["Term", ...]


@dataclass(slots=True)
class String:
    text: str


@dataclass(slots=True)
class Variable:
    name: str


Term: TypeAlias = str | int | float | String | Variable | Compound | list["Term"]

CONS = "[|]"
# Each operator's priority, and the highest priorities of its left and right operands.
INFIX = {
    name: (priority, priority - (kind[0] == "x"), priority - (kind[2] == "x"))
    for priority, kind, names in (
        (1200, "xfx", ":- -->"),
        (1100, "xfy", ";"),
        (1050, "xfy", "->"),
        (1000, "xfy", ","),
        (700, "xfx", r"= \= == \== < > =< >= =:= =\= is"),
        (500, "yfx", "+ -"),
        (400, "yfx", "* / // mod"),
        (200, "xfy", "^ :"),
        (200, "xfx", "**"),
    )
    for name in names.split()
}


def compound(name: str, *args: Term) -> Compound:
    return Compound(name, args)


def parts(term: Term) -> tuple[str, tuple[Term, ...]] | None:
    """The name and arguments of a compound term, which a list with members is too."""
    if isinstance(term, Compound):
        return term.name, term.args
    if isinstance(term, list) and term:
        return CONS, (term[0], term[1:])
    return None


def is_ground(term: Term) -> bool:
    if isinstance(term, Compound):
        return all(map(is_ground, term.args))
    if isinstance(term, list):
        return all(map(is_ground, term))
    return not isinstance(term, Variable)


def matches(pattern: Term, ground: Term) -> bool:
    """Whether the two unify."""
    bindings: dict[str, str] = {}

    def match(left: Term, right: Term) -> bool:
        if isinstance(left, Variable):
            return left.name == "_" or bindings.setdefault(left.name, text := canonical(right)) == text
        if isinstance(left, list):
            return isinstance(right, list) and len(left) == len(right) and all(map(match, left, right))
        if isinstance(left, Compound):
            name, args = parts(right) or (None, ())
            return name == left.name and len(args) == len(left.args) and all(map(match, left.args, args))
        return canonical(left) == canonical(right)  # == would equate 1 with 1.0

    return match(pattern, ground)


def canonical(term: Term) -> str:
    """The stored form: every atom quoted, no operators, no spaces. canonical//1 in dprolog.pl must agree."""
    if type(term) is str:
        return f"'{term}'" if term.isalnum() else _quoted(term, "'")
    if type(term) is list:
        return f"[{','.join(map(canonical, term))}]"
    if type(term) is Compound:
        return f"{canonical(term.name)}({','.join(map(canonical, term.args))})"
    if type(term) is String:
        return _quoted(term.text, '"')
    if type(term) is Variable:
        return term.name
    if type(term) is float:
        mantissa, e, exponent = repr(term).partition("e")
        return f"{mantissa}{'' if '.' in mantissa else '.0'}{e}{exponent}"
    return str(term)


def _quoted(text: str, quote: str) -> str:
    return quote + text.replace("\\", "\\\\").replace(quote, "\\" + quote).replace("\n", "\\n") + quote
