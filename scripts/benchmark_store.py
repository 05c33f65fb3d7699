"""Time partial-match queries through ext/1 on a small relation and a large one.

Usage: python scripts/benchmark_store.py [SMALL LARGE [QUERIES]]

Each relation is imported into a store of its own with `kemts dict import`, and queried in `kemts repl`. Every query
has one answer, for a clause picked at random. Exits 1 if any kind of query is over twice as slow on the large one.
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROUNDS = 5
PATTERNS = {
    "first argument": "fact(Atom, _, _, _)",
    "second argument": "fact(_, N, _, _)",
    "third, a nested term": "fact(_, _, at(N, [Atom]), _)",
    "second and fourth": "fact(_, N, _, Kind)",  # the fourth alone has a tenth of the relation as answers
}
GOAL = """
findall(Query, ( between(1, {queries}, _), random_between(1, {size}, N), atom_concat(말, N, Atom), Kind is N mod 10,
                 Query = {pattern} ), _Queries),
statistics(cputime, _Start), forall(member(_Query, _Queries), findall(x, ext(_Query), [x])), statistics(cputime, _End),
_Each is (_End - _Start) * 1e6 / {queries}, format("took ~f~n", [_Each]).
"""


def kemts(home: Path, *arguments: str, stdin: str = "") -> str:
    command, environment = [sys.executable, "-m", "kemts", *arguments], os.environ | {"KEMTS_HOME": str(home)}
    return subprocess.run(
        command, input=stdin, stdout=subprocess.PIPE, env=environment, encoding="utf-8", check=True
    ).stdout


def fill(home: Path, size: int) -> None:
    start = time.perf_counter()
    clauses = "".join(f"fact(말{n}, {n}, at({n}, [말{n}]), {n % 10}).\n" for n in range(1, size + 1))
    kemts(home, "dict", "import", "-", stdin=clauses)
    megabytes = (home / "store" / "data.mdb").stat().st_size / 1e6
    print(f"{size:,} clauses: imported in {time.perf_counter() - start:.1f} s, {megabytes:.0f} MB")


def microseconds(home: Path, size: int, queries: int) -> list[float]:
    """Of CPU for each pattern, in the median round."""
    goals = [GOAL.format(queries=queries, size=size, pattern=pattern) for pattern in PATTERNS.values()]
    output = kemts(home, "repl", stdin="".join(goal * ROUNDS for goal in goals))
    times = [float(line.split()[1]) for line in output.splitlines() if line.startswith("took ")]
    assert len(times) == ROUNDS * len(PATTERNS), "a query did not have exactly one answer"
    return [sorted(times[start : start + ROUNDS])[ROUNDS // 2] for start in range(0, len(times), ROUNDS)]


def main(small: int = 10_000, large: int = 1_000_000, queries: int = 5000) -> int:
    with tempfile.TemporaryDirectory() as scratch:
        homes = {size: Path(scratch, str(size)) for size in (small, large)}
        for size, home in homes.items():
            fill(home, size)
        figures = list(zip(*(microseconds(home, size, queries) for size, home in homes.items()), strict=True))
    print(f"{'bound':22} {small:>10,} {large:>10,}  ratio")
    for name, (few, many) in zip(PATTERNS, figures, strict=True):
        print(f"{name:22} {few:7.1f} µs {many:7.1f} µs  {many / few:5.2f}")
    return int(any(many > 2 * few for few, many in figures))


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
