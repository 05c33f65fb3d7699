"""--scheduler, against a real Dask scheduler and workers on loopback."""

import json
import os
import shutil
import socket
import subprocess
import sys
from contextlib import ExitStack, contextmanager

import pytest
from running import PATIENCE, exchange, has_ended, prose, started, until, with_small_batches, workers
from samples import english, refused, saved
from support import KING, KING_IN_ENGLISH, ROOT, kemts, run

from kemts.workers import cluster

LOOPBACK = ("--host", "127.0.0.1", "--dashboard-address", "127.0.0.1:0", "--no-dashboard")


@contextmanager
def dask(role, *arguments, cwd):
    command, quiet = (sys.executable, "-m", f"distributed.cli.dask_{role}"), subprocess.DEVNULL
    environment = os.environ | {"KEMTS_HOME": str(cwd / "home"), "DASK_TEMPORARY_DIRECTORY": str(cwd)}
    options = {"stdout": quiet, "stderr": quiet, "cwd": cwd, "env": environment}
    with started(*arguments, *LOOPBACK, command=command, **options) as process:
        yield process


@contextmanager
def scheduling(folder):
    file = folder / "scheduler.json"
    with dask("scheduler", "--port", 0, "--scheduler-file", file, cwd=folder) as process:
        until(lambda: file.exists() and file.read_text().strip().endswith("}"))
        yield process, json.loads(file.read_text())["address"]


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    with scheduling(tmp_path_factory.mktemp("scheduler")) as (_, address):
        yield address


@pytest.fixture
def hire(address, tmp_path):
    """Starts a worker in each folder, and waits until they have joined."""
    from distributed import Client

    def hire(*folders):
        count = len(client.nthreads()) + len(folders)
        options = (address, "--no-nanny", "--nthreads", 1)
        hired = [stack.enter_context(dask("worker", *options, cwd=folder)) for folder in folders]
        until(lambda: len(client.nthreads()) == count)
        return hired

    with Client(address, set_as_default=False) as client, ExitStack() as stack:
        until(lambda: not client.nthreads())
        hire.client = client
        yield hire


@pytest.fixture
def elsewhere(tmp_path_factory):
    return tmp_path_factory.mktemp("worker")


def test_entries_travel_and_killing_workers_loses_and_doubles_nothing(address, hire, elsewhere, tmp_path):
    kemts("dict", "add", "군대", "warband")
    kemts("dict", "hide", "강")
    options = ["--lines", "--glossary", saved(tmp_path / "terms.csv", "source,target\n도시,township\n")]
    text = prose(30)
    expected = english(*options, "-t", text)
    assert "warband" in expected and "township" in expected and "river" not in expected

    def kill_in_mid_batch(victim):
        held = workers(victim)
        for child in held:
            child.suspend()
        process.stdin.write(text.encode())
        process.stdin.flush()
        until(lambda: any(hire.client.processing().values()))
        victim.kill()
        for child in held:
            child.resume()
        until(lambda: all(map(has_ended, held)))

    def answer():
        return "".join(process.stdout.readline().decode() for _ in range(30))

    first, second = hire(elsewhere, elsewhere)
    with started("translate", *options, "--scheduler", address, command=with_small_batches()) as process:
        until(lambda: exchange(process, text) == expected and workers(first) and workers(second))
        kill_in_mid_batch(first)
        assert answer() == expected
        kill_in_mid_batch(second)
        [third] = hire(elsewhere)
        assert answer() == expected
        hire.client.run(lambda: sys.modules["kemts.workers.remote"]._posts.clear())  # as a spill to disk does
        assert exchange(process, text) == expected
        out, err = process.communicate(timeout=PATIENCE)
    assert (process.returncode, out) == (0, b"") and b"Traceback" not in err
    until(lambda: not workers(third))
    assert not (elsewhere / "home").exists()


def test_a_worker_with_another_dictionary_is_refused(address, hire, elsewhere, tmp_path):
    for part in ("kemts", "prolog", "dictionaries"):
        shutil.copytree(ROOT / part, tmp_path / part)
    with open(tmp_path / "dictionaries" / "classes.tsv", "a") as file:
        file.write("\n")
    hire(tmp_path)
    status, out, err = run("translate", "-t", KING, "--scheduler", address)
    assert (status, out) == (1, "") and "Every worker" in err and "its shipped dictionary differs" in err
    hire(elsewhere)
    status, out, err = run("translate", "-t", KING, "--scheduler", address)
    assert (status, out) == (0, f"{KING_IN_ENGLISH}\n") and "Refused the worker" in err


def test_a_cluster_without_workers(address, hire, monkeypatch):
    monkeypatch.setattr(cluster, "VACANT_SECONDS", 0)
    assert "has no workers" in refused("-t", KING, "--scheduler", address)


def test_a_scheduler_that_dies(elsewhere):
    with (
        scheduling(elsewhere) as (scheduler, address),
        started("translate", "-t", KING, "--scheduler", address) as process,
    ):
        assert b"waiting" in process.stderr.readline()
        scheduler.kill()
        out, err = process.communicate(timeout=PATIENCE)
    assert (process.returncode, out, err.count(b"\n")) == (1, b"", 1) and b"Lost the scheduler" in err


def test_no_scheduler_no_dask_and_no_address(monkeypatch):
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 0.2)
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{closed.getsockname()[1]}"
        assert "Cannot reach" in refused("-t", KING, "--scheduler", address)
        monkeypatch.setitem(sys.modules, "distributed", None)
        assert "kemts[cluster]" in refused("-t", KING, "--scheduler", address)
    assert run("translate", "-t", KING, "--scheduler", "").status == 2
