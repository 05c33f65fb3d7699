"""The texts under which a clause is indexed. argument_key//1 in dprolog.pl must agree.

Different terms may share a key (the atom '1' and the number 1), since unification has the last word.
"""

from kemts.store.terms import CONS, Compound, String, Term, Variable, canonical, is_ground


def relation(clause: Compound) -> str:
    return f"{clause.name}/{len(clause.args)}"


def record(clause: Compound) -> tuple[str, list[bytes]]:
    """The stored text of a ground clause, and its keys: one for each atomic argument, two for each compound one."""
    texts, keys = [], []
    for position, argument in enumerate(clause.args, 1):
        texts.append(text := canonical(argument))
        if type(argument) is str:
            keys.append(f"{position}={argument}".encode())
        else:
            keys.append(f"{position}={_outline(argument)}".encode())
            if _is_compound(argument):
                keys.append(f"{position}={text}".encode())
    name = canonical(clause.name)
    return f"{name}({','.join(texts)})" if texts else name, keys


def wanted(pattern: Compound) -> list[bytes]:
    """The keys that every clause matching the pattern has."""
    return [
        f"{position}={canonical(term) if _is_compound(term) and is_ground(term) else _outline(term)}".encode()
        for position, term in enumerate(pattern.args, 1)
        if not isinstance(term, Variable)
    ]


def _is_compound(term: Term) -> bool:
    return type(term) is Compound or (type(term) is list and bool(term))


def _outline(term: Term) -> str:
    if type(term) is Compound:
        return relation(term)
    if type(term) is list:
        return f"{CONS}/2" if term else "[]"
    if type(term) is String:
        return term.text
    if type(term) is float:
        return "float"  # Python and Prolog spell floats differently
    return str(term)
