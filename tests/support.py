"""Running the command, calling Prolog, and making random terms."""

import json
import os
import subprocess
import sys
from pathlib import Path
from random import Random
from typing import NamedTuple

from kemts.engine import grammar
from kemts.store.layers import Store
from kemts.store.terms import CONS, Compound, String, Term, Variable

ROOT = Path(__file__).resolve().parents[1]
PROBES = ROOT / "tests" / "probes"
KEMTS = (sys.executable, "-m", "kemts")

KING, KING_IN_ENGLISH = "왕이 성을 쌓았다.", "The king built a fortress."
ARMY = "군대가 강을 건넜다."
STRANGER = "뷁뚫이 성을 쌓았다."  # no dictionary will ever have 뷁뚫


class Result(NamedTuple):
    status: int
    out: str
    err: str


def run(*arguments, stdin: str | bytes = b"", command=KEMTS, cwd=None, **environment: str) -> Result:
    done = subprocess.run(
        [*command, *arguments],
        input=stdin.encode() if isinstance(stdin, str) else stdin,
        capture_output=True,
        cwd=cwd,
        env=os.environ | environment,
    )
    return Result(done.returncode, done.stdout.decode(), done.stderr.decode())


def kemts(*arguments, **options) -> str:
    """The output of a command that succeeds without a warning."""
    status, out, err = run(*arguments, **options)
    assert (status, err) == (0, "")
    return out


def refusal(*arguments, **options) -> str:
    """The message of a command that fails, which is one line."""
    status, _, err = run(*arguments, **options)
    assert status == 1
    assert err.startswith("kemts: ") and err.endswith(".\n") and err.count("\n") == 1
    return err


def records(*arguments, **options) -> list[dict]:
    return list(map(json.loads, kemts("translate", "--format", "jsonl", *arguments, **options).splitlines()))


def probe(predicate: str, *arguments: str, store: Store | None = None) -> str:
    """Call module:name(+String, ..., -String) of a file in tests/probes."""
    prolog = grammar.loaded()
    prolog.load(PROBES / f"{predicate.partition(':')[0]}.pl", store)
    return prolog.call(store, predicate, *arguments)


# Few enough that clauses share arguments, and chosen so that different terms share an index key.
ATOMIC: list[Term] = [
    *["a", "b", "조선", "高麗", "𠀀", "Seoul", "", " ", "1", "1.0", "[]", "{}", "float", "f/1", "'f'('a')"],
    *["-", "+", ",", "|", ".", ":-", "mod", "dynamic", "it's", "a\\b", '"', "a\nb", "\t\x01\x7f\u2028", "%", "/*"],
    *[0, 1, -1, 1392, 10**30, 1.0, -0.5, 1e22, 1e-7, String("a"), String(""), String("'\"\\\n"), []],
]
FUNCTORS = ["f", "g", "왕", "-", "/", ":", "=", "+", ",", "{}", "two words"]


def random_term(random: Random, depth: int = 2) -> Term:
    if depth == 0 or random.random() < 0.55:
        return random.choice(ATOMIC if random.random() < 0.6 else ATOMIC[:3])
    members = [random_term(random, depth - 1) for _ in range(random.randint(1, 3))]
    kind = random.random()
    if kind < 0.05:
        return Compound(CONS, (members[0], "tail"))
    return members if kind < 0.35 else Compound(random.choice(FUNCTORS), tuple(members))


def random_clause(random: Random) -> Compound:
    name, arity = random.choice([("p", 0), ("p", 1), ("p", 3), ("p", 3), ("수도", 2), ("a/1", 4)])
    return Compound(name, tuple(random_term(random) for _ in range(arity)))


def random_pattern(random: Random, clause: Compound) -> Compound:
    """The clause with variables, which may be shared, in place of some of its parts, and other parts changed."""

    def variable() -> Variable:
        return Variable(random.choice("____XY"))

    def loosened(term: Term) -> Term:
        chance = random.random()
        if chance < 0.4:
            return variable()
        if chance < 0.45:
            return random_term(random)
        if chance < 0.75 and isinstance(term, Compound):
            return Compound(term.name, tuple(loosened(part) if part != "tail" else part for part in term.args))
        if chance < 0.75 and isinstance(term, list) and term:
            return Compound(CONS, (loosened(term[0]), variable())) if chance < 0.6 else list(map(loosened, term))
        return term

    return Compound(clause.name, tuple(map(loosened, clause.args)))
