"""`kemts repl`: the toplevel, and the dictionary's commands within it. prolog/repl/commands.pl is the other half."""

from collections.abc import Generator

from kemts import paths
from kemts.engine import grammar
from kemts.errors import KemtsError
from kemts.exchange.importing import import_file
from kemts.lexicon import editing
from kemts.lexicon.given import PAIR
from kemts.lexicon.shipped import open_store
from kemts.text.normalize import normalized


class Console:
    def __init__(self) -> None:
        self._machine = grammar.loaded()
        self._lines = self._run([])

    def run(self) -> None:
        self._machine.serve("repl_commands", "command_reply", self._reply)
        store = open_store()
        self._machine.load(paths.PROLOG / "repl.pl", store)
        self._machine.call(store, "repl:toplevel")

    def _reply(self, request: str) -> str:
        """A request starts a command, and an empty one goes on with it. A line at a time lets Ctrl-C stop a listing."""
        try:
            if request:
                self._lines.close()
                self._lines = self._run(request.split("\0"))
            line = next(self._lines, None)
        except KemtsError as error:
            return f"error\0{error}"
        return "end" if line is None else f"line\0{line}"

    def _run(self, request: list[str]) -> Generator[str, None, None]:
        match request:
            case ["add", what]:
                yield from import_file(what, PAIR) if editing.names_file(what) else editing.add_clause(what)
            case ["add", word, translation]:
                yield from editing.add_word(PAIR, word, translation)
            case ["remove", what]:
                yield from editing.remove(what, confirm=lambda _: True)
            case ["question", what]:
                yield from editing.removal_question(what)
            case ["listall", what]:
                yield from editing.listall(what)
            case ["ls"]:
                yield from editing.ls()
            case ["compose", *text]:
                yield normalized(" ".join(text)).text
            case ["reload"]:
                self._machine.switch(open_store())
            case _:
                raise KemtsError("A clause cannot hold a NUL; remove it.")
