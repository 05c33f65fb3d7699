"""Running a module's `extract(data, name)` in a process of its own, with a cap on memory and time.

The libraries for PDF and HWP inflate whatever a file tells them to, so its size says little about their needs.
"""

import json
import logging
import signal
import subprocess
import sys
import warnings
from contextlib import suppress
from importlib import import_module
from typing import Any

from kemts import stopping
from kemts.documents import unreadable
from kemts.errors import KemtsError
from kemts.text import limits

log = logging.getLogger("kemts")


def extracted(module: str, data: bytes, name: str) -> list[str]:
    """The lines of text."""
    settings = json.dumps([module, name, limits.MEMORY, limits.SECONDS])
    command, pipe = [sys.executable, "-P", "-m", __name__, settings], subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe) as process, stopping.undoing(process.kill):
        output, _ = process.communicate(data)
    if process.returncode < 0 or output == b"":
        raise _too_much(name) if process.returncode <= 0 else unreadable(name, module.upper())
    reply: dict[str, Any] = json.loads(output)
    if "refusal" in reply:
        raise KemtsError(reply["refusal"])
    if reply["warning"]:
        log.warning("%s", reply["warning"])
    return list(reply["lines"])


def _too_much(name: str) -> KemtsError:
    return KemtsError(
        f"{name} is over the limit of {limits.MEMORY // limits.MB:,} MB of memory or {limits.SECONDS} seconds "
        "for reading; split it into smaller files."
    )


def _main(module: str, name: str, memory: int, seconds: int) -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    logging.disable()
    warnings.simplefilter("ignore")
    extract = import_module(f"kemts.documents.{module}").extract
    with suppress(ImportError, ValueError, OSError):  # not every system has these caps
        import resource

        resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))
        resource.setrlimit(resource.RLIMIT_AS, (memory, memory))
    try:
        lines, warning = extract(sys.stdin.buffer.read(), name)
        print(json.dumps({"lines": lines, "warning": warning}))
    except KemtsError as error:
        print(json.dumps({"refusal": str(error)}))
    except MemoryError:
        pass  # no reply says so


if __name__ == "__main__":
    _main(*json.loads(sys.argv[1]))
