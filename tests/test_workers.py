"""--jobs, streaming, and stopping."""

import os
import signal
import sys

import psutil
import pytest
from running import PATIENCE, exchange, has_ended, prose, started, until, with_small_batches, workers
from samples import english, hangul_document, saved, translate
from support import KING, KING_IN_ENGLISH, run

from kemts.engine.machine import machine
from kemts.paragraphs import Source
from kemts.text import limits
from kemts.workers import dispatch, processes
from kemts.workers.settings import Settings

SETTINGS = Settings("rr", False, ())


@pytest.fixture
def small_batches(monkeypatch):
    monkeypatch.setattr(dispatch, "BATCH", 100)


@pytest.fixture
def pools(monkeypatch):
    """The size of each pool that is started. Its work is done in this process."""
    sizes = []

    class Pool(processes.LocalPool):
        def __init__(self, settings, jobs):
            sizes.append(jobs)
            self._service, self._jobs = settings.service(), jobs

        def submit(self, sources):
            return lambda: list(dispatch.translate_paragraphs(self._service, sources))

        def close(self):
            pass

    monkeypatch.setattr(processes, "LocalPool", Pool)
    monkeypatch.setattr(dispatch, "_cores", lambda: 3)
    return sizes


def contents(folder) -> dict[str, bytes]:
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_workers_give_the_same_records_and_warnings(tmp_path):
    assert run("dict", "add", "군대", "warband").status == 0
    glossary = saved(tmp_path / "terms.csv", "source,target\n도시,township\n")
    text = f"{prose(20)}\n{'가' * (limits.SENTENCE + 1)}\n{prose(20, 20)}"
    options = ["translate", "--lines", "--format", "jsonl", "--glossary", glossary, "--mark-unknown", "--romanization"]
    alone, shared = (run(*options, "mr", "--jobs", jobs, stdin=text, command=with_small_batches()) for jobs in "12")
    assert shared == alone
    assert "warband" in shared.out and "township" in shared.out and "Line 22 of standard input" in shared.err


def test_workers_give_the_same_folder_past_bad_files(tmp_path, small_batches):
    for number in range(6):
        saved(tmp_path / "in" / f"{number}.{('txt', 'md', 'html')[number % 3]}", prose(4, number))
    hangul_document().save_to_path(tmp_path / "in" / "3.hwpx")
    saved(tmp_path / "in" / "1.docx", "damaged")
    saved(tmp_path / "in" / "2.txt", f"{prose(3)}{' ' * 70_000}\n".encode() + b"\xff")
    saved(tmp_path / "in" / "4" / "blocked.txt", prose(9))
    results = []
    for jobs in "12":
        saved(tmp_path / "out" / "4", "not a folder")
        results.append((translate(tmp_path / "in", "-o", tmp_path / "out", "--jobs", jobs), contents(tmp_path / "out")))
        (tmp_path / "out").rename(tmp_path / jobs)
    (alone, files), (shared, shared_files) = results
    assert shared == alone and "Translated 7 of 10 files" in shared.err
    assert shared_files.keys() == files.keys()
    assert all(shared_files[name] == files[name] for name in files if name != "3.hwpx")  # a zip records the time


def test_only_large_input_starts_workers_by_default(tmp_path, pools, small_batches, monkeypatch):
    monkeypatch.setattr(dispatch, "LARGE", 1000)
    english("-t", prose(10))
    english("-t", KING, "--jobs", "2")
    english("-t", prose(40), "--jobs", "1")
    assert pools == []
    english("-t", prose(40))
    english("-t", prose(10), "--jobs", "2")
    for number in range(40):
        saved(tmp_path / "in" / f"{number}.txt", KING)
    assert translate(tmp_path / "in", "-o", tmp_path / "out").status == 0
    assert pools == [3, 2, 3]


@pytest.mark.parametrize("text", [KING, ""])
def test_reading_ahead_is_bounded(pools, small_batches, text):
    numbers = iter(range(1_000_000))
    items = (dispatch.Item(number, [Source(text, number, "text")]) for number in numbers)
    done = dispatch.Dispatcher(SETTINGS, 2).translated(items)
    assert [next(done)[0] for _ in range(200)] == list(range(200))
    assert next(numbers) < 400


def test_calling_prolog_leaks_no_memory():
    def after_calls() -> int:
        for _ in range(10_000):
            machine().call(None, "loader:run", f'_ = "{KING}"')
        return psutil.Process().memory_info().rss

    before = after_calls()
    assert after_calls() - before < 2 * limits.MB


def test_a_small_input_imports_nothing_for_workers():
    script = "import sys, kemts.cli; kemts.cli.main(); print(*sys.modules)"
    loaded = run("-c", script, "translate", stdin=KING, command=[sys.executable]).out.split()
    assert not {"distributed", "concurrent.futures", "kemts.workers.processes"} & set(loaded)


def test_a_pipe_is_answered_as_it_goes_and_killed_workers_are_replaced():
    with started("translate", "--lines", "--jobs", "2", command=with_small_batches()) as process:
        answer = exchange(process, prose(30))
        assert exchange(process, f"{KING}\n") == f"{KING_IN_ENGLISH}\n"
        assert len(first := workers(process)) == 2
        for worker in first:
            worker.suspend()
        process.stdin.write(prose(30).encode())
        process.stdin.flush()
        first[0].kill()
        until(lambda: set(workers(process)) - set(first))
        first[1].kill()
        out, err = process.communicate(timeout=PATIENCE)
    assert (process.returncode, out.decode(), err) == (0, answer, b"")
    assert answer == english("--lines", "-t", prose(30))


def test_workers_that_keep_dying_stop_the_run(tmp_path, small_batches, monkeypatch):
    monkeypatch.setattr(sys, "executable", "false")
    for name in "abc":
        saved(tmp_path / "in" / f"{name}.txt", prose(9))
    status, _, err = translate(tmp_path / "in", "-o", tmp_path / "out", "--jobs", "2")
    assert (status, err.count("\n")) == (1, 1) and "A worker process stopped" in err
    assert contents(tmp_path / "out") == {}


def test_a_worker_reports_a_damaged_store(home, small_batches):
    saved(home / "store" / "data.mdb", b"")
    status, _, err = translate("-t", prose(9), "--jobs", "2")
    assert (status, err.count("\n")) == (1, 1) and "is damaged" in err


def test_a_reader_that_stops_ends_the_run_though_the_input_is_open():
    with started("translate", "--jobs", "2") as process:
        process.stdout.close()
        process.stdin.write(f"{KING}\n".encode())
        process.stdin.flush()
        assert (process.wait(PATIENCE), process.stderr.read()) == (1, b"")


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_a_signal_leaves_no_workers_and_no_output(tmp_path, number):
    source, target = saved(tmp_path / "a.txt", prose(20_000)), saved(tmp_path / "out" / "a.txt", "as before")
    with started("translate", source, "-o", target, "--jobs", "2") as process:
        until(lambda: len(workers(process)) == 2)
        children = workers(process)
        os.killpg(process.pid, number)
        assert process.communicate(timeout=PATIENCE) == (b"", b"")
    assert target.read_text() == "as before"
    if number == signal.SIGKILL:
        until(lambda: all(map(has_ended, children)))
    else:
        assert process.returncode == 128 + number
        assert all(map(has_ended, children)) and os.listdir(target.parent) == ["a.txt"]


def test_ctrl_c_does_not_wait_for_a_goal(tmp_path):
    goal = "writeln(busy), flush_output, repeat, fail"
    endless = with_small_batches(
        "from kemts.engine import machine, service",
        f"service.Service.translate = lambda *_: machine.machine().call(None, 'loader:run', {goal!r})",
    )
    with started("translate", "-t", KING, "-o", tmp_path / "a.txt", command=endless) as process:
        assert process.stdout.readline() == b"busy\n"
        process.send_signal(signal.SIGINT)
        assert (process.wait(PATIENCE), process.stderr.read()) == (130, b"")
    assert os.listdir(tmp_path) == []
