"""Finding SWI-Prolog, and the few functions of its C interface that we call.

pyswip starts Prolog. Its wrappers are not used after that, as they read text as Latin-1 and never free atoms.
"""

import atexit
import ctypes
import locale
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from ctypes import c_bool, c_char_p, c_int, c_size_t, c_void_p
from functools import cache
from typing import Any, NamedTuple

from kemts.errors import KemtsError

OLDEST_VERSION = 90000
INSTALL = "install it with `sudo apt-get install swi-prolog-nox` or `brew install swi-prolog`"

# From SWI-Prolog.h.
REP_UTF8 = 0x100000
CVT_STRING = 0x2
CVT_WRITEQ = 0x200
PL_STRING = 6
PL_Q_CATCH_EXCEPTION = 0x8

Handle = c_size_t
Predicate1 = ctypes.CFUNCTYPE(c_size_t, Handle)
Predicate2 = ctypes.CFUNCTYPE(c_size_t, Handle, Handle)


class Installation(NamedTuple):
    program: str
    library: str
    home: str
    version: str


@cache
def installation() -> Installation:
    program = shutil.which("swipl")
    if not program:
        raise KemtsError(f"SWI-Prolog is not installed (no swipl on PATH); {INSTALL}.")
    try:
        dump = run(program, "--dump-runtime-variables")
    except OSError as error:
        raise KemtsError(f"{program} does not run ({error.strerror}); {INSTALL}.") from error
    found = dict(re.findall(r'(\w+)="(.*)"', os.fsdecode(dump.stdout)))
    number = int(found.get("PLVERSION", 0))
    if number < OLDEST_VERSION or not found.get("PLLIBSWIPL"):
        raise KemtsError(f"{program} is not SWI-Prolog 9 or later with a shared library; {INSTALL}.")
    version = f"{number // 10000}.{number // 100 % 100}.{number % 100}"
    return Installation(program, found["PLLIBSWIPL"], found["PLBASE"], version)


def run(*command: str) -> subprocess.CompletedProcess[bytes]:
    with _capable_locale():
        return subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True)


@contextmanager
def _capable_locale() -> Iterator[None]:
    """Prolog takes its locale from the environment. In the C locale it cannot start in a folder with a Korean name."""
    if locale.setlocale(locale.LC_CTYPE) in ("C", "POSIX"):
        for name in ("C.UTF-8", "en_US.UTF-8"):
            with suppress(locale.Error):
                locale.setlocale(locale.LC_CTYPE, name)
                break
    before, os.environ["LC_ALL"] = os.environ.get("LC_ALL"), locale.setlocale(locale.LC_CTYPE)
    try:
        yield
    finally:
        if before is None:
            del os.environ["LC_ALL"]
        else:
            os.environ["LC_ALL"] = before


class Library:
    def __init__(self) -> None:
        path = _start()
        # Short calls keep Python's lock, which is faster. Running a goal releases it.
        quick, slow = ctypes.PyDLL(path), ctypes.CDLL(path)
        self.new_term_refs = _declare(quick.PL_new_term_refs, Handle, c_size_t)
        self.get_nchars = _declare(quick.PL_get_nchars, c_bool, Handle, c_void_p, c_void_p, c_int)
        self.unify_chars = _declare(quick.PL_unify_chars, c_bool, Handle, c_int, c_size_t, c_char_p)
        self.put_term_from_chars = _declare(quick.PL_put_term_from_chars, c_bool, Handle, c_int, c_size_t, c_char_p)
        self.unify = _declare(quick.PL_unify, c_bool, Handle, Handle)
        self.raise_exception = _declare(quick.PL_raise_exception, c_bool, Handle)
        self.open_foreign_frame = _declare(quick.PL_open_foreign_frame, Handle)
        self.discard_foreign_frame = _declare(quick.PL_discard_foreign_frame, None, Handle)
        self._mark_buffers = _declare(quick.PL_mark_string_buffers, None, c_void_p)
        self.release_buffers = _declare(quick.PL_release_string_buffers_from_mark, None, c_size_t)
        self.predicate = _declare(quick.PL_predicate, c_void_p, c_char_p, c_int, c_char_p)
        self.open_query = _declare(quick.PL_open_query, c_void_p, c_void_p, c_int, c_void_p, Handle)
        self.next_solution = _declare(slow.PL_next_solution, c_bool, c_void_p)
        self.call = _declare(slow.PL_call, c_bool, Handle, c_void_p)
        self.exception = _declare(quick.PL_exception, Handle, c_void_p)
        self.close_query = _declare(slow.PL_close_query, c_bool, c_void_p)
        self.thread_self = _declare(quick.PL_thread_self, c_int)
        self.thread_attach_engine = _declare(slow.PL_thread_attach_engine, c_int, c_void_p)
        self.thread_destroy_engine = _declare(slow.PL_thread_destroy_engine, c_bool)
        self.register_foreign = _declare(
            quick.PL_register_foreign_in_module, c_bool, c_char_p, c_char_p, c_int, c_void_p, c_int
        )
        self._length, self._characters = c_size_t(), c_void_p()
        self._out = ctypes.addressof(self._length), ctypes.addressof(self._characters)

    def mark_buffers(self) -> int:
        """Outside a foreign predicate, the buffers in which text is converted are kept until `release_buffers`."""
        mark = c_size_t()
        self._mark_buffers(ctypes.byref(mark))
        return mark.value

    def text(self, term: int, conversion: int = CVT_STRING) -> bytes:
        if not self.get_nchars(term, *self._out, conversion | REP_UTF8):
            raise TypeError("expected a Prolog string")
        return ctypes.string_at(self._characters, self._length.value)

    def unify_string(self, term: int, text: bytes) -> bool:
        return bool(self.unify_chars(term, PL_STRING | REP_UTF8, len(text), text))

    def read(self, text: bytes) -> int:
        term: int = self.new_term_refs(1)
        if not self.put_term_from_chars(term, REP_UTF8, len(text), text):
            raise KemtsError("The dictionary holds a clause that Prolog cannot read; run `kemts doctor`.")
        return term


def _start() -> str:
    found, original_exit, arguments = installation(), sys.exit, sys.argv
    os.environ.update(LIBSWIPL_PATH=found.library, SWI_HOME_DIR=found.home)
    sys.argv = ["kemts"]  # pyswip encodes the arguments for nothing, and fails on a name that is not UTF-8
    try:
        with _capable_locale():
            from pyswip import core
    except Exception as error:  # pyswip raises plain Exception too
        raise KemtsError(f"SWI-Prolog does not start ({error}); {INSTALL}.") from error
    finally:
        sys.argv = arguments
    # pyswip takes over sys.exit for a slow clean-up, which hangs unless the starting thread runs it.
    sys.exit = original_exit
    atexit.unregister(core.cleanupProlog)
    return found.library


def _declare(function: Any, result: Any, *arguments: Any) -> Callable[..., Any]:
    function.restype, function.argtypes = result, arguments
    return function  # type: ignore[no-any-return]
