"""Nothing is lost: crashes, rivals, full disks, damage and old stores."""

import resource
import shutil
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from random import Random

import lmdb
import pytest
from installation import small_installation
from support import KEMTS, ROOT, kemts, refusal, run
from xxhash import xxh3_64_digest, xxh3_64_intdigest

from kemts import KemtsError
from kemts.lexicon.shipped import open_user_store
from kemts.store import database, tables
from kemts.store.reader import read_pattern
from kemts.store.terms import compound

BATCH = 40
# Runs `kemts dict import` again and again in one process, so that a kill is likely to land in a write.
WRITER = f"""
import itertools, sys
from kemts.cli import main
from kemts.store import database
database.INITIAL_MAP_SIZE = 1 << 16
file, name, count = sys.argv[1:]
for batch in range(int(count)):
    with open(file, "w") as clauses:
        clauses.writelines(f"p({{name}}, {{batch}}, {{n}}, {{'x' * 200}}).\\n" for n in range({BATCH}))
    sys.argv[1:] = ["dict", "import", file]
    assert main() == 0
"""


def writer(folder, name: str, count: int) -> subprocess.Popen:
    command = [sys.executable, "-c", WRITER, str(folder / f"{name}.pl"), name, str(count)]
    return subprocess.Popen(command, stdout=subprocess.PIPE)


def whole_batches() -> dict[str, int]:
    """How many batches each writer has stored. None may be partial, in the records or in the index."""
    counts: dict[str, int] = {}
    with open_user_store().snapshot() as snapshot:
        for _, clause in snapshot.query(read_pattern(f"p(_, _, {BATCH - 1}, _)")):
            counts[clause.args[0]] = counts.get(clause.args[0], 0) + 1
        assert sum(table.size for table in snapshot.tables()) == BATCH * sum(counts.values())
    return counts


def test_a_killed_writer_loses_no_acknowledged_write(tmp_path):
    random = Random(0)
    for number in range(10):
        with writer(tmp_path, name := f"w{number}", 10_000) as process:
            first = process.stdout.readline() if number else b""  # the first may die while it makes the store
            time.sleep(random.uniform(0, 0.03) if number else 0.15)
            process.kill()
            acknowledged = (first + process.stdout.read()).count(b"Added")
        assert whole_batches().get(name, 0) - acknowledged in (0, 1)
    open_user_store().user.verify()


def test_writers_and_readers_at_once_while_the_map_grows(tmp_path, monkeypatch):
    monkeypatch.setattr(database, "INITIAL_MAP_SIZE", 1 << 16)
    writers = [writer(tmp_path, name, 25) for name in "abc"]
    while any(process.poll() is None for process in writers):
        whole_batches()
        assert run("dict", "export").out.count("\n") % BATCH == 1
    assert [process.communicate()[0].count(b"Added") for process in writers] == [25] * 3
    assert whole_batches() == dict.fromkeys("abc", 25)
    open_user_store().user.verify()


@pytest.mark.parametrize("arguments", [["import", "-"], ["add", f"q({'x' * 90_000})"], ["reset"]], ids=lambda a: a[0])
def test_a_full_disk_fails_the_write_and_keeps_the_rest(arguments, home):
    kemts("dict", "add", "사림", "Sarim scholars")
    before = kemts("dict", "export")
    limit = 10 if arguments == ["reset"] else (home / "store" / "data.mdb").stat().st_size
    done = subprocess.run(
        [*KEMTS, "dict", *arguments],
        input="".join(f"p({n}, a, b, c, d, e, f).\n" for n in range(60)),
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit)),
    )
    assert (done.returncode, done.stdout) == (1, "") and done.stderr.startswith("kemts: ") and str(home) in done.stderr
    assert kemts("dict", "export") == before
    kemts("dict", "add", "p(1)")


DAMAGE = {
    "emptied": lambda _: b"",
    "cut short": lambda data: data[: len(data) // 2],
    "overwritten": lambda data: b"x" * len(data),
    "zeroed inside": lambda data: data[:8192] + bytes(len(data) - 8192),
    "a letter changed": lambda data: data.replace(b"king", b"kong"),
}


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_store_is_refused_and_left_alone(damage, home):
    kemts("dict", "add", "왕", "king")
    file = home / "store" / "data.mdb"
    file.write_bytes(damaged := DAMAGE[damage](file.read_bytes()))
    for arguments in (["add", "p(1)"], ["show", "왕"]):
        assert "damaged" in refusal("dict", *arguments)
    assert file.read_bytes() == damaged


def test_a_page_that_points_outside_the_file_is_found_before_lmdb_follows_it(home):
    kemts("dict", "add", "p(1)")
    file, node = home / "store" / "data.mdb", b"\0\0\7\0version"
    file.write_bytes(file.read_bytes().replace(b"\1\0\0\0" + node, b"\0\0\0\2" + node))
    assert "damaged" in refusal("dict", "export")


def test_a_later_format_is_refused_and_left_alone(home):
    kemts("dict", "add", "p(1)")
    with lmdb.open(str(home / "store")) as environment, environment.begin(write=True) as transaction:
        transaction.put(database.FORMAT_KEY, b"2")
    before = (home / "store" / "data.mdb").read_bytes()
    for arguments in (["dict", "add", "p(2)"], ["dict", "reset"], ["translate", "-t", "왕"]):
        assert "has format 2" in refusal(*arguments)
    assert (home / "store" / "data.mdb").read_bytes() == before


def test_a_sound_file_may_end_before_its_last_page(home):
    """LMDB never writes pages that a transaction both took and freed."""

    def churn(ledger):
        for n in range(300):
            tables.add(ledger, "user", compound("q", n, "x" * 500))
        tables.drop(ledger, "user", "q/2")

    for n in range(5):
        open_user_store().add(compound("p", n))
    open_user_store().write(churn)
    assert kemts("dict", "listall", "p").count("\n") == 5


def test_a_large_store_is_verified_on_request(home, monkeypatch):
    monkeypatch.setattr(database, "VERIFIED_ON_OPENING", 0)
    kemts("dict", "add", "왕", "king")
    file = home / "store" / "data.mdb"
    file.write_bytes(DAMAGE["a letter changed"](file.read_bytes()))
    with pytest.raises(KemtsError, match="damaged"):
        open_user_store().user.verify()


def test_first_runs_at_once_and_a_damaged_shipped_layer(tmp_path):
    copy = small_installation(tmp_path)
    with ThreadPoolExecutor() as pool:
        list(pool.map(lambda word: kemts("dict", "add", word, "term", **copy), ["사림", "붕당"]))
    assert kemts("dict", "export").count("term") == 2
    for damage in DAMAGE.values():
        [file] = (tmp_path / "user").rglob("dictionary-*/data.mdb")
        file.write_bytes(damage(file.read_bytes()))
        assert kemts("dict", "show", "왕", **copy).split() == ["shipped", "noun", "왕(王)", "king"]


VERSION_1 = [
    "source,target,pos,hanja,kemts_kind,kemts_pair",
    "사 림,Sarim scholars,noun,士林,word,ko-en",
    "성,,name,,hidden,ko-en",
    '"p(왕, f(1)).",,,,clause,',
    "뷁뚫,mason,,,imported,ko-en",
]


def test_the_format_on_disk_is_the_documented_one(home):
    """Users' stores hold these bytes. To change them is to raise database.FORMAT, and to read the old format too."""
    kemts("dict", "import", "-", stdin="\n".join(VERSION_1))
    zero, one = bytes(4), (1).to_bytes(4)
    clause, word, imported = (
        "'p'('왕','f'(1))".encode(),
        "사 림\tSarim scholars\tnoun\t士林\n".encode(),
        "뷁뚫\tmason\t\t\n".encode(),
    )
    expected = {
        b"version": b"1",
        b"cuser\0p/2": zero + one + one + len(clause).to_bytes(8),
        b"r" + zero + zero: clause,
        **{b"i" + zero + xxh3_64_digest(key.encode()) + zero: b"" for key in ("1=왕", "2=f/1", "2='f'(1)")},
        "wko-en\0user\0사림".encode(): word,
        b"hko-en\0user\0" + xxh3_64_digest("士林".encode()) + "사림".encode(): b"",
        b"nko-en\0user\0": one + len(word).to_bytes(8),
        "wko-en\0imported\0뷁뚫".encode(): imported,
        b"nko-en\0imported\0": one + len(imported).to_bytes(8),
        "xko-en\0성\0name".encode(): "성".encode(),
    }
    checksum = 0
    for key, value in expected.items():
        checksum ^= xxh3_64_intdigest(key + value, seed=len(key))
    with lmdb.open(str(home / "store"), readonly=True) as environment, environment.begin() as transaction:
        assert dict(transaction.cursor()) == expected | {b"sum": checksum.to_bytes(8)}


def test_a_store_that_version_1_wrote(home):
    shutil.copytree(ROOT / "tests" / "data" / "store-1", home / "store")
    assert kemts("dict", "export").splitlines() == VERSION_1
    assert "Sarim scholars" in kemts("translate", "-t", "사림이 왔다.")
    kemts("dict", "add", "p(2, 3)")
    assert kemts("dict", "listall", "p") == "p(왕, f(1)).\np(2, 3).\n"
