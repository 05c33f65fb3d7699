"""Terms as people write them. The text reads back as the same term, here and in SWI-Prolog."""

import re

from kemts.store.terms import INFIX, Compound, String, Term, canonical

_PLAIN_ATOM = re.compile("[a-z가-힣一-龥][0-9A-Za-z_가-힣一-龥]*")
_INVISIBLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029]")
_WRITTEN_INFIX = frozenset("-/:=+")


def write_clause(clause: Compound) -> str:
    return f"{_call(clause) if clause.args else write_term(clause.name)}."


def write_term(term: Term) -> str:
    if isinstance(term, list):
        return f"[{', '.join(map(write_term, term))}]"
    if isinstance(term, Compound):
        if term.name in _WRITTEN_INFIX and len(term.args) == 2 and all(map(_is_plain, term.args)):
            return term.name.join(map(write_term, term.args))
        return _call(term)
    if isinstance(term, str) and _PLAIN_ATOM.fullmatch(term):
        return term
    if isinstance(term, str | String):
        return _INVISIBLE.sub(lambda match: f"\\x{ord(match[0]):X}\\", canonical(term))
    return canonical(term)


def _call(term: Compound) -> str:
    return f"{write_term(term.name)}({', '.join(map(write_term, term.args))})"


def _is_plain(term: Term) -> bool:
    """Whether it can stand beside an operator without brackets or spaces."""
    if isinstance(term, str):
        return term not in INFIX and not (term.isascii() and term in _PREFIX_WORDS)
    return isinstance(term, int) and term >= 0


_PREFIX_WORDS = frozenset(
    "dynamic discontiguous initialization meta_predicate module_transparent multifile public table volatile "
    "thread_local thread_initialization tnot".split()
)
