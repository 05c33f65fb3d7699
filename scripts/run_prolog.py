"""Run a goal in the embedded Prolog, with ext/1 reading the dictionary and FILE.pl loaded from source.

Usage: python scripts/run_prolog.py FILE.pl GOAL

GOAL sees the exports of FILE.pl and of dprolog.pl. Exits 1 if it fails or throws, or if loading gives a warning.
"""

import signal
import sys
from pathlib import Path

from kemts import KemtsError, paths
from kemts.engine.machine import machine
from kemts.lexicon.shipped import open_store


def main(file: str, goal: str) -> int:
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # a goal here has no inference limit to end it
    store, prolog = open_store(), machine()
    for source in (paths.PROLOG / "dprolog.pl", Path(file).resolve()):
        prolog.load(source, store)
    return int(prolog.call(store, "loader:run", goal))


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    try:
        sys.exit(main(*sys.argv[1:]))
    except KemtsError as error:
        sys.exit(str(error))
