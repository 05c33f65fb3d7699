"""DProlog: the index, the layers and ext/1."""

import subprocess
import sys
from random import Random

import pytest
from support import KEMTS, ROOT, kemts, probe, random_clause, random_pattern, run
from xxhash import xxh3_64_digest

from kemts.store import database, keys, tables
from kemts.store.layers import LAYERS, Store
from kemts.store.reader import read_pattern
from kemts.store.terms import Compound, String, canonical, compound, matches
from kemts.store.writer import write_clause

DIGESTS = {
    "real": xxh3_64_digest,
    "four hashes": lambda key: bytes([xxh3_64_digest(key)[0] % 4]) * 8,
    "one hash": lambda _: b"\xff" * 8,
}


@pytest.fixture(params=DIGESTS)
def collisions(request, monkeypatch):
    monkeypatch.setattr(tables, "digest", DIGESTS[request.param])


def make_store(folder, shipped=(), glossary=()) -> Store:
    database.write_compiled(folder / "shipped", "shipped", shipped)
    return Store(database.open_compiled(folder / "shipped"), folder / "store", glossary)


def random_store(random: Random, folder) -> tuple[Store, list[tuple[str, Compound]]]:
    """A store after a random history of writes, and what it should hold, in order."""
    pool = [random_clause(random) for _ in range(150)]
    shipped, glossary = random.choices(pool, k=100), random.choices(pool, k=20)
    store = make_store(folder, shipped, glossary)
    written: dict[str, dict[str, Compound]] = {"user": {}, "imported": {}}
    for step in range(100):
        layer, clause = random.choice(list(written)), random.choice(pool)
        model = written[layer]
        if step == 40:
            relation = keys.relation(clause)
            written[layer] = {text: kept for text, kept in model.items() if keys.relation(kept) != relation}
            assert store.drop([relation], layer) == len(model) - len(written[layer])
        elif random.random() < 0.25:
            clause = random.choice([clause, *model.values()])
            assert store.remove(clause, layer) == bool(model.pop(canonical(clause), None))
        else:
            assert store.add(clause, layer) == (canonical(clause) not in model)
            model[canonical(clause)] = clause
    layers = {"shipped": shipped, "glossary": glossary} | {layer: model.values() for layer, model in written.items()}
    return store, [(layer, clause) for layer in LAYERS for clause in layers[layer]]


def source(clause: Compound) -> str:
    return write_clause(clause).removesuffix(".")


def found(store: Store, pattern: str) -> list[str]:
    with store.snapshot() as snapshot:
        return [f"{layer} {source(clause)}" for layer, clause in snapshot.query(read_pattern(pattern))]


@pytest.mark.parametrize("seed", range(4))
def test_ext_answers_as_asserted_clauses_do(seed, collisions, tmp_path):
    random = Random(seed)
    store, contents = random_store(random, tmp_path)
    clauses = ",".join(f"{layer}-{source(clause)}" for layer, clause in contents)
    patterns = [String(source(random_pattern(random, random.choice(contents)[1]))) for _ in range(400)]
    assert (
        probe("oracle:disagreements", f"[{clauses}]", canonical([*patterns, String("absent(_)")]), store=store) == "[]"
    )


@pytest.mark.parametrize("seed", range(4, 6))
def test_a_query_answers_as_a_scan_does(seed, collisions, tmp_path):
    random = Random(seed)
    store, contents = random_store(random, tmp_path)
    with store.snapshot() as snapshot:
        assert sum(table.size for table in snapshot.tables()) == len(contents)
        for _ in range(100):
            pattern = random_pattern(random, random.choice(contents)[1])
            assert list(snapshot.query(pattern)) == [item for item in contents if matches(pattern, item[1])]


@pytest.mark.parametrize("pattern", ["p(7, _, _)", "p(_, 7, _)", "p(_, _, f(7))", "p(7, 3, _)", "p(_, 3, f(7))"])
def test_bound_arguments_fetch_only_their_answers(pattern, tmp_path):
    store = make_store(tmp_path, [compound("p", n % 10, n // 10, compound("f", n % 9)) for n in range(100)])
    with store.snapshot() as snapshot:
        [relation] = snapshot.sources[b"p/3"]
        assert len(list(relation.candidates(keys.wanted(read_pattern(pattern))))) == len(found(store, pattern)) < 12


def test_answers_come_by_layer_then_in_stored_order(tmp_path):
    store = make_store(tmp_path, shipped=[compound("p", 9), compound("p", 1)], glossary=[compound("p", 5)])
    store.add(compound("p", 0), "imported")
    store.add(compound("p", 8))
    store.add(compound("p", 2))
    expected = "[glossary-p(5),user-p(8),user-p(2),shipped-p(9),shipped-p(1),imported-p(0)]"
    assert probe("oracle:answers", "p(_)", store=store) == expected


def test_reading_creates_nothing(home):
    assert found(Store(None, home / "store"), "p(_)") == []
    assert not home.exists()


def test_a_snapshot_does_not_see_later_writes(home):
    store = Store(None, home / "store")
    store.add(compound("p", 1))
    with store.snapshot() as snapshot:
        kemts("dict", "add", "p(2)")
        assert len(list(snapshot.query(read_pattern("p(_)")))) == 1
    assert probe("oracle:answers", "p(_)", store=store) == "[user-p(1),user-p(2)]"


def test_processes_can_create_and_write_the_store_at_once(home):
    writers = [subprocess.Popen([*KEMTS, "dict", "add", f"p({n})"], stdout=subprocess.DEVNULL) for n in range(4)]
    assert [writer.wait() for writer in writers] == [0] * 4
    assert sorted(found(Store(None, home / "store"), "p(_)")) == [f"user p({n})" for n in range(4)]


def test_the_benchmark_runs():
    report = run("100", "1000", "20", command=[sys.executable, ROOT / "scripts" / "benchmark_store.py"])
    assert report.err == "" and report.out.count("µs") == 8


def test_the_map_grows(home, monkeypatch):
    monkeypatch.setattr(database, "INITIAL_MAP_SIZE", 1 << 16)
    store = Store(None, home / "store")
    for n in range(20):
        store.add(compound("p", n, "가" * 50_000))
    assert len(found(store, f"p(_, {'가' * 50_000})")) == 20
