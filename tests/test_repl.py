"""kemts repl, from a pipe and in a pseudo-terminal, and the walk-through that uses it."""

import os
import re
import shlex
import subprocess
import unicodedata

import pexpect
import pytest
from installation import small_installation, word_file
from support import KEMTS, KING, ROOT, kemts, run

PROMPT = r"\d* ?\?- $"


def rows(table: str) -> list[list[str]]:
    return [re.split("  +", line) for line in table.splitlines()]


def test_the_dictionary_commands(tmp_path):
    (file := tmp_path / "facts.pl").write_text("capital(고려, 개경).\n", "utf-8")
    goals = f"""add(capital(조선, ['Han yang', 1-2])), add('{file}'), listall(capital/2). ls.
        remove(capital(조선, ['Han yang', 1-2])), ext(capital(State, _)).
        remove(capital), \\+ ext(capital(_, _)).
        translate("{KING}"), add(성, castle), translate("{KING}")."""
    output = kemts("repl", stdin=goals)
    assert "\ncapital(조선, ['Han yang', 1-2]).\ncapital(고려, 개경).\n" in output
    assert re.search("capital/2 +user +2", output) and "State = 고려." in output and "false" not in output
    assert re.search("(?s)a fortress.*a castle", output) and "castle" in kemts("dict", "show", "성")


def test_each_stage_takes_plain_text():
    text = unicodedata.normalize("NFD", KING)
    goals = "".join(f'{stage}("{text}", _T), tree(_T).\n' for stage in ("morph", "units", "parse", "deep", "transfer"))
    output = kemts("repl", stdin=f'{goals}tree("{KING}").\nstage(morph, 왕, [M|_]).\nshow(morph, "").')
    assert output.count("true.") == 7 and "성/NNG" in output and "└─" in output and "M = m(왕" in output


def test_the_steps_are_those_of_analyze():
    steps = kemts("repl", stdin=f'steps("{KING}").').removesuffix("true.\n")
    assert rows(steps)[0] == ["step", "stack", "buffer", "packet", "rule"]
    assert ["왕이 성을", "쌓았다", "object", "argument"] in [row[1:] for row in rows(steps)]
    assert kemts("analyze", "--trace", "--stage", "parse", "-t", KING).startswith(steps)
    assert f"% steps\n{steps}" in kemts("analyze", "--trace", "-t", KING)


def test_why():
    kemts("dict", "add", "수도", "seat")
    english, _, *table, _ = rows(kemts("repl", stdin='why("조선의 수도를 보았다.").'))
    assert " ".join(row[0] for row in table) == english[0].replace(".", " .").replace("'s", " 's")
    reasons = {row[0]: row[1:] for row in table}
    assert reasons["Joseon"][0] == "genitive" and reasons["Joseon"][1].startswith("조선 (name, shipped)")
    assert reasons["seat"][1].startswith('수도 (noun, user); lost: "capital"')


def test_a_pipe_goes_on_after_an_error():
    status, out, err = run("repl", stdin="oops(.\nno_such_predicate.\nadd(p(_)).\nlistall(none).\nX is 6 * 7.\nhalt.\n")
    assert status == 0 and "X = 42" in out
    assert all(message in err for message in ("Syntax error", "cannot hold variables", "no relation none"))


class Terminal(pexpect.spawn):
    def __init__(self, cwd=None, **environment: str) -> None:
        environment = os.environ | environment | {"TERM": "xterm", "LC_ALL": "C.UTF-8"}
        super().__init__(KEMTS[0], [*KEMTS[1:], "repl"], cwd=cwd, env=environment, encoding="utf-8", timeout=40)
        self.prompt()

    def prompt(self) -> None:
        """Keys typed before the line editor has taken over the terminal would be lost."""
        self.expect(PROMPT)
        self.waitnoecho()

    def ask(self, keys: str, answer: str) -> None:
        self.sendline(keys)
        self.expect(answer)
        self.prompt()


@pytest.fixture
def terminal():
    with Terminal() as child:
        yield child


def test_line_editing_and_history(terminal):
    terminal.ask(f'translate("{KING}왕\x7f").', "built a fortress")
    terminal.ask("is 6 * 7.\x01X ", "X = .*42")
    terminal.ask("\x1b[A", "X = .*42")
    kemts("dict", "add", "p(later)")
    terminal.ask("ext(p(X)).", "later")
    terminal.sendline("remove(p).")
    terminal.expect_exact("Remove your 1 clause of p/1? [y/N]")
    terminal.waitnoecho()
    terminal.send("y")
    terminal.expect("Removed 1 clause")
    terminal.prompt()
    terminal.sendeof()
    terminal.expect(pexpect.EOF)
    terminal.close()
    assert terminal.exitstatus == 0


def test_interrupting_tracing_and_spying(terminal):
    def press(after: str, key: str) -> None:
        terminal.expect(after)
        terminal.waitnoecho()
        terminal.send(key)

    terminal.sendline('format("~w~w~n", [run, ning]), repeat, ext(semantic_class(_, _)), fail.')
    terminal.expect("running")
    terminal.sendintr()
    press(r"Action \(h for help\) \? ", "a")
    terminal.prompt()
    terminal.sendline(f'trace, translate("{KING}").')
    press(r"Call: .*translate.*\? ", "n")
    terminal.expect("built a fortress")
    terminal.prompt()
    terminal.ask("spy(syntax:parse/2).", "Spy point")
    terminal.sendline(f'translate("{KING}").')
    press(r"Call: .*syntax:parse.*\? ", "n")
    terminal.expect("built a fortress")


def test_edited_rules_and_words_are_reloaded(tmp_path):
    with Terminal(**small_installation(tmp_path)) as terminal:
        terminal.ask('why("왕이 왔다.").', "king +argument")
        grammar = tmp_path / "prolog" / "korean" / "syntax" / "grammar.pl"
        grammar.write_text(grammar.read_text("utf-8").replace("rule(argument,", "rule(edited,"), "utf-8")
        word_file(tmp_path).write_text(word_file(tmp_path).read_text("utf-8").replace("king", "monarch"), "utf-8")
        terminal.ask('reload, why("왕이 왔다.").', "monarch +edited")


def test_the_walk_through(tmp_path):
    """In the page, ... stands for any text, and spacing does not count."""
    blocks = "".join(re.findall("(?s)```console\n(.*?)```", (ROOT / "docs" / "fixing.md").read_text("utf-8")))
    steps = re.findall(r"(?m)^\$ (.*)\n((?:[^$].*\n)*)", blocks)
    assert len(steps) == blocks.count("\n$ ") + 1
    for command, shown in steps:
        script = f'kemts() {{ {shlex.join(KEMTS)} "$@"; }}; {command}'
        done = subprocess.run(["sh", "-c", script], cwd=tmp_path, capture_output=True, encoding="utf-8", check=True)
        pattern = ".*".join(map(re.escape, "".join(shown.split()).split("...")))
        assert re.fullmatch(pattern, "".join(done.stdout.split())), f"{command}\n{done.stdout}"
