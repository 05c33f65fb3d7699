"""Watching a command while it runs."""

import subprocess
import time
from contextlib import contextmanager, suppress

import psutil
from support import ARMY, KEMTS, KING, STRANGER

PATIENCE = 120  # seconds before a test gives up; none is expected to wait so long


def prose(lines: int, start: int = 0) -> str:
    """No two lines are alike, and the second sentence of each needs the first for its subject."""
    openings = (KING, ARMY, STRANGER)
    return "".join(f"{openings[n % 3]} {n}년에 도시를 세웠다.\n" for n in range(start, start + lines))


def with_small_batches(*settings: str) -> tuple[str, ...]:
    """A command for which a few lines are a large input."""
    script = ["import sys, kemts.cli, kemts.workers.dispatch as dispatch", "dispatch.BATCH = 100", *settings]
    return KEMTS[0], "-c", "; ".join([*script, "sys.exit(kemts.cli.main())"])


@contextmanager
def started(*arguments, command=KEMTS, **options):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen([*command, *map(str, arguments)], start_new_session=True, **pipes | options) as process:
        try:
            yield process
        finally:
            process.kill()


def until(condition):
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.01)
    return result


def workers(process) -> list[psutil.Process]:
    found = []
    for child in psutil.Process(process.pid).children():
        with suppress(psutil.Error):
            found += [child] * ("kemts.workers.worker" in child.cmdline())
    return found


def has_ended(process: psutil.Process) -> bool:
    try:
        return not process.is_running() or process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def exchange(process, text: str) -> str:
    """Send lines, and read as many."""
    process.stdin.write(text.encode())
    process.stdin.flush()
    return "".join(process.stdout.readline().decode() for _ in range(text.count("\n")))
