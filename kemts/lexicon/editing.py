"""The dictionary's commands, which `kemts dict` and the REPL share. Each gives the lines that it has to say."""

import os
import re
from collections.abc import Callable, Iterator

from kemts.errors import KemtsError
from kemts.lexicon.given import PAIR, checked_lemma, checked_word, has_hangul, tidy
from kemts.lexicon.inference import inferred
from kemts.lexicon.senses import RELATION, Sense, is_sense_of, keys_of
from kemts.lexicon.shipped import open_shipped, open_store, open_user_store
from kemts.store import tables, words
from kemts.store.layers import LAYERS, Snapshot
from kemts.store.ledger import Ledger
from kemts.store.reader import read_clause, read_pattern, read_relation
from kemts.store.terms import Compound, Variable, compound
from kemts.store.words import Word, spelling
from kemts.store.writer import write_clause, write_term

_ANY = Variable("_")


def names_file(argument: str) -> bool:
    """Whether `add` was given a file of clauses, and not a clause."""
    return ("." in argument or "/" in argument) and os.path.isfile(argument)


def is_bare_word(argument: str) -> bool:
    """Whether `add` was given a word without its translation. A clause of no arguments can end in a full stop."""
    return has_hangul(tidy(argument)) and not re.search(r"[(']|\.\s*$", argument)


def add_clause(text: str) -> Iterator[str]:
    clause = read_clause(text)
    yield f"{'Added' if open_user_store().add(clause) else 'Already there:'} {write_clause(clause)}"


def add_word(pair: str, text: str, translation: str, pos: str = "", hanja: str = "") -> Iterator[str]:
    word = checked_word(pair, text, translation, pos, hanja)
    sense = inferred(word, open_shipped())[0]
    replaced = open_user_store().write(lambda ledger: words.add(ledger, "user", word))
    yield f"{'Already there:' if replaced is None else 'Added'} {word.text} ({sense.pos}): {sense.frame()}"
    yield from (f"It replaces your {_described(old)}" for old in replaced or ())


def remove_word(pair: str, text: str) -> Iterator[str]:
    text, store = checked_lemma(pair, text).text, open_user_store()
    with store.snapshot() as snapshot:
        is_own = snapshot.transaction and words.StoredShelf(snapshot.transaction, pair, "user").senses(spelling(text))
    if not (removed := is_own and store.write(lambda ledger: words.remove(ledger, pair, text))):
        raise KemtsError(f"You have no entry for {text}; `kemts dict hide` switches off a shipped or imported word.")
    yield from (f"Removed {_described(word)}" for word in removed)


def hide(pair: str, text: str, pos: str = "") -> Iterator[str]:
    word = checked_lemma(pair, text, pos)
    with open_user_store().snapshot() as snapshot:
        found = [sense for layer, sense in _plain_senses(snapshot, pair, word.text) if layer != "user"]
    if not any(word.pos in ("", sense.pos) for sense in found):
        raise KemtsError(f"No shipped or imported {word.pos or 'word'} is spelt {word.text}; see `kemts dict show`.")
    is_new = open_user_store().write(lambda ledger: words.hide(ledger, word))
    yield f"{'Hid' if is_new else 'Already hidden:'} {word.text}{f' ({word.pos})' if word.pos else ''}."


def unhide(pair: str, text: str) -> Iterator[str]:
    word, store = checked_lemma(pair, text), open_user_store()
    with store.snapshot() as snapshot:
        exists = snapshot.transaction is not None
    if not (exists and store.write(lambda ledger: words.unhide(ledger, word))):
        raise KemtsError(f"{word.text} is not hidden; `kemts dict export` lists the words that are.")
    yield f"{word.text} is back in use."


def show(pair: str, text: str) -> Iterator[str]:
    """Every sense in use, by layer, and then those that are not, with the reason."""
    text = checked_lemma(pair, text).text
    with open_store(aids=False).snapshot() as snapshot:
        in_use = list(_senses(snapshot, text))
        hidden = words.hidden(snapshot.transaction) if snapshot.transaction else ()
        off = {word.pos for word in hidden if word.pair == pair and spelling(word.text) == spelling(text)}
        plain = list(_plain_senses(snapshot, pair, text))
    rows = [(layer, sense, _amendment(sense)) for layer, sense in in_use]
    for layer, sense in plain:
        if layer != "user" and (layer, sense) not in in_use:
            rows.append((layer, sense, "hidden" if off & {"", sense.pos} else "overridden by a word of yours in it"))
    if not rows and not off:
        raise KemtsError(
            f"The dictionary lacks {text}; give a verb in its form with 다, or add it with `kemts dict add`."
        )
    rows.sort(key=lambda row: LAYERS.index(row[0]))
    lines = (
        f"{layer:9} {sense.pos:7} {sense.lemma}{f'({sense.hanja})' if sense.hanja else ''}  {sense.frame()}"
        + (f"  [{note}]" if note else "")
        for layer, sense, note in rows
    )
    yield from dict.fromkeys(lines) or [f"{text} is hidden, and the dictionary no longer has it."]


def remove(what: str, confirm: Callable[[str], bool]) -> Iterator[str]:
    relation = read_relation(what)
    yield _remove_relation(*relation, confirm) if relation else _remove_clause(read_clause(what))


def removal_question(what: str) -> Iterator[str]:
    """For a caller that cannot be asked from inside `remove`."""
    if relation := read_relation(what):
        yield _question(_own_tables(*relation))


def listall(what: str) -> Iterator[str]:
    if not (relation := read_relation(what)):
        raise KemtsError(
            "listall takes a relation, such as capital or capital/2; for a pattern use `kemts dict query`."
        )
    with open_store(aids=False).snapshot() as snapshot:
        for arity in sorted({table.arity for table in _tables(snapshot, *relation)}):
            yield from (write_clause(clause) for _, clause in snapshot.query(Compound(relation[0], (_ANY,) * arity)))


def query(pattern: str) -> Iterator[str]:
    wanted = read_pattern(pattern)
    with open_store(aids=False).snapshot() as snapshot:
        yield from (write_clause(clause) for _, clause in snapshot.query(wanted))


def ls() -> Iterator[str]:
    totals: dict[tuple[str, str], tuple[int, int]] = {}
    with open_store(aids=False).snapshot() as snapshot:
        for table in snapshot.tables():
            count, size = totals.get(place := (f"{write_term(table.name)}/{table.arity}", table.layer), (0, 0))
            totals[place] = count + table.size, size + table.text_bytes
    for (relation, layer), figures in [(("relation", "layer"), ("clauses", "bytes")), *totals.items()]:
        yield f"{relation:24} {layer:9} {figures[0]:>9} {figures[1]:>11}"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def _senses(snapshot: Snapshot, text: str) -> Iterator[tuple[str, Sense]]:
    for key in keys_of(text):
        for layer, clause in snapshot.query(compound("ko_en", key, _ANY, _ANY)):
            if (sense := Sense.of(clause)) and is_sense_of(text, sense):
                yield layer, sense


def _plain_senses(snapshot: Snapshot, pair: str, text: str) -> Iterator[tuple[str, Sense]]:
    """The shipped and imported senses, as they would be if the user had changed nothing."""
    shipped = open_shipped()
    yield from (
        ("shipped", sense) for key in keys_of(text) for sense in shipped.senses(key) if is_sense_of(text, sense)
    )
    if snapshot.transaction:
        for word in words.StoredShelf(snapshot.transaction, pair, "imported").senses(spelling(text)):
            yield from (("imported", sense) for sense in inferred(word, shipped))


def _amendment(sense: Sense) -> str:
    own = [str(flag.args[0]) for flag in sense.flags if isinstance(flag, Compound) and flag.name == "amended"]
    return f"with your {' and '.join(own)}" if own else ""


def _described(word: Word) -> str:
    return f"{word.text}{f' ({word.pos})' if word.pos else ''}: {word.translation}"


def _remove_clause(clause: Compound) -> str:
    store = open_user_store()
    with store.snapshot() as snapshot:
        is_own = any(snapshot.query(clause))
    if is_own and store.remove(clause):
        return f"Removed {write_clause(clause)}"
    with open_store(aids=False).snapshot() as snapshot:
        layer = next((layer for layer, _ in snapshot.query(clause)), None)
    if layer == "user":
        raise KemtsError("That clause is made from a word of yours; use `kemts dict remove --word`.")
    if layer:
        raise KemtsError(
            f"That clause is {layer}; you can remove only your own, or hide a word with `kemts dict hide`."
        )
    raise KemtsError("The dictionary has no such clause; `kemts dict query` shows what it has.")


def _own_tables(name: str, arity: int | None) -> list[tables.Table]:
    with open_store(aids=False).snapshot() as snapshot:
        if own := [table for table in _tables(snapshot, name, arity) if table.layer != "shipped"]:
            return own
    raise KemtsError(f"{name} is shipped with KEMTS; you can remove only the clauses that you added.")


def _question(own: list[tables.Table]) -> str:
    relations = " and ".join({table.relation: None for table in own})
    imported = sum(table.size for table in own if table.layer == "imported")
    question = f"Remove your {counted(sum(table.size for table in own), 'clause')} of {relations}"
    return f"{question}, {imported:,} of them imported?" if imported else f"{question}?"


def _remove_relation(name: str, arity: int | None, confirm: Callable[[str], bool]) -> str:
    own = _own_tables(name, arity)
    relations = {table.relation for table in own}
    if not confirm(_question(own)):
        raise KemtsError("Nothing was removed; answer y, or give --yes.")

    def drop(ledger: Ledger) -> int:
        shelves = words.shelves(ledger.transaction) if RELATION in relations else []
        count = sum(shelf.clear(ledger) for shelf in shelves if shelf.pair == PAIR)
        return count + sum(tables.drop(ledger, "user", relation) for relation in relations)

    return f"Removed {counted(open_user_store().write(drop), 'clause')}."


def _tables(snapshot: Snapshot, name: str, arity: int | None) -> list[tables.Table]:
    found = [table for table in snapshot.tables() if table.name == name and arity in (None, table.arity)]
    if not found:
        hint = ", or give --word to remove a word" if has_hangul(name) else ""
        raise KemtsError(
            f"There is no relation {name}{'' if arity is None else f'/{arity}'}; see `kemts dict ls`{hint}."
        )
    return found
