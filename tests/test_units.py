"""The recognition of multi-word units stays near its measured level."""

import sys

from support import ROOT, run

FLOORS = {"accuracy": 78, "precision": 84, "recall": 83}


def test_units_are_recognized():
    status, out, err = run(ROOT / "tests/data/units.tsv", command=(sys.executable, ROOT / "scripts/measure_units.py"))
    assert (status, err) == (0, "")
    heading, *_, overall = out.partition("\n\n")[0].splitlines()
    measured = dict(zip(heading.split(), overall.split()[1:], strict=True))
    for name, floor in FLOORS.items():
        assert float(measured[name].rstrip("%")) >= floor, out
