"""The grammar, compiled into one .qlf that is kept until its sources change."""

import sys
from functools import cache
from pathlib import Path

from kemts import cache as compiled_files
from kemts import paths
from kemts.engine import swipl
from kemts.engine.machine import Machine, machine
from kemts.errors import KemtsError
from kemts.store.terms import canonical

COMPILER = paths.PACKAGE / "engine" / "compiler.pl"
# A library that is autoloaded before its first import would be left out of the .qlf, so these come first.
LIBRARIES = ("error", "lists", "apply", "pairs", "option", "ordsets")


@cache
def loaded() -> Machine:
    file = compiled_folder() / "grammar.qlf"
    machine().load(file)
    return machine()


def compiled_folder() -> Path:
    return compiled_files.compiled("grammar", _fingerprint, _compile)


def _fingerprint() -> str:
    # A .qlf names its sources by path, and only suits the Prolog that wrote it.
    files = [*sorted(paths.PROLOG.rglob("*.pl")), COMPILER, COMPILER.with_name("inlining.pl"), Path(__file__)]
    return compiled_files.fingerprint(files, salt=f"{paths.PROLOG} {swipl.installation()}")


def _compile(folder: Path) -> None:
    program = folder / "grammar.pl"
    imports = [f"library({name})" for name in LIBRARIES] + [canonical(str(paths.PROLOG / "service.pl"))]
    program.write_text(":- encoding(utf8).\n" + "".join(f":- use_module({spec}, []).\n" for spec in imports), "utf-8")
    options = "-q -O -f none --no-packs --on-error=status --on-warning=status -g compiler:main -t halt".split()
    done = swipl.run(swipl.installation().program, *options, str(COMPILER), "--", str(program))
    sys.stderr.write((done.stdout + done.stderr).decode(errors="replace"))
    if done.returncode:
        raise KemtsError(f"The grammar in {paths.PROLOG} does not compile cleanly; fix what Prolog reports above.")
    program.unlink()
