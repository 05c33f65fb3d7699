"""kemts analyze, dict and doctor, and the manual of them all."""

import argparse
import re

import pytest
from support import ARMY, KING, KING_IN_ENGLISH, ROOT, kemts, probe, refusal, run

from kemts.cli import parser

STAGES = ["morph", "units", "parse", "deep", "transfer"]


def trees(*arguments: str) -> list[list[list[str]]]:
    blocks = kemts("analyze", "--format", "conllu", *arguments).removesuffix("\n\n").split("\n\n")
    return [[row.split("\t") for row in block.split("\n") if not row.startswith("# text =")] for block in blocks]


@pytest.mark.parametrize("form", ["tree", "term"])
def test_analyze_shows_every_stage(form):
    output = kemts("analyze", "--format", form, "-t", KING)
    assert re.findall("^% (.*)", output, re.M) == ["source", *STAGES, "English"]
    assert output.endswith(f"% English\n{KING_IN_ENGLISH}\n\n")


@pytest.mark.parametrize("stage", STAGES)
def test_a_stage_as_a_tree(stage):
    first, second = kemts("analyze", "--stage", stage, "-t", f"{KING} {ARMY}").strip().split("\n\n")
    assert re.search("왕|king", first) and re.search("강|river", second)


@pytest.mark.parametrize("stage", STAGES)
def test_a_stage_as_a_term_that_prolog_reads(stage):
    first, second = kemts("analyze", "--stage", stage, "--format", "term", "-t", f"{KING} {ARMY}").splitlines()
    assert first.endswith(".") and first != second
    assert probe("oracle:same_term", first, first) == "same"


def test_conllu():
    [rows] = trees("-t", KING)
    assert [(row[0], row[1], row[2], row[4], row[6]) for row in rows] == [
        ("1", "왕이", "왕+이", "NNG+JKS", "3"),
        ("2", "성을", "성+을", "NNG+JKO", "3"),
        ("3", "쌓았다.", "쌓+었+다+.", "VV+EP+EF+SF", "0"),
    ]


def test_conllu_has_a_tree_for_each_sentence_or_line():
    lines = [f"{KING} {ARMY}", f"{KING}{ARMY}", "왕(王, 1392 ~ 1398)은 “어서 가자.” 하고\t말했다 !", "…", "a + b"]
    assert len(trees("-t", lines[0])) == 2
    for line, rows in zip(lines, trees("--lines", "-t", "\n".join(lines)), strict=True):
        assert [row[1] for row in rows] == line.split()
        assert all(len(row) == 10 and all(row) for row in rows)
        assert all(int(row[0]) < int(row[6]) <= len(rows) for row in rows[:-1])
        assert rows[-1][6] == "0"


def test_adding_finding_and_removing_clauses():
    assert kemts("dict", "add", "capital(조선, 한양)") == "Added capital(조선, 한양).\n"
    assert kemts("dict", "add", "capital('조선',한양).").startswith("Already there")
    kemts("dict", "add", "capital(고려, city('Gaegyeong', [919-1392]))")
    kemts("dict", "add", "capital(신라)")
    goryeo = "capital(고려, city('Gaegyeong', [919-1392])).\n"
    assert kemts("dict", "listall", "capital/2") == f"capital(조선, 한양).\n{goryeo}"
    assert kemts("dict", "listall", "capital").count("\n") == 3
    assert kemts("dict", "query", "capital(X, city(_, [919-_]))") == goryeo
    assert kemts("dict", "query", "capital(X, X)") == ""
    listing = [line.split() for line in kemts("dict", "ls").splitlines()]
    assert ["capital/2", "user", "2", "83"] in listing and ["ko_en/3", "shipped"] in [row[:2] for row in listing]
    assert kemts("dict", "remove", goryeo) == f"Removed {goryeo}"
    assert "no such clause" in refusal("dict", "remove", goryeo)
    assert kemts("dict", "listall", "capital/2") == "capital(조선, 한양).\n"


def test_removing_a_relation_asks_first():
    for clause in ("p(1)", "p(2)", "p(1, 2)"):
        kemts("dict", "add", clause)
    for answer in ("", "n\n"):
        status, _, err = run("dict", "remove", "p", stdin=answer)
        assert status == 1 and "Remove your 3 clauses" in err
    assert run("dict", "remove", "p/2", stdin="y\n")[:2] == (0, "Removed 1 clause.\n")
    assert kemts("dict", "remove", "p", "--yes") == "Removed 2 clauses.\n"
    assert "no relation p" in refusal("dict", "listall", "p")


def test_shipped_clauses_stay():
    assert "shipped" in refusal("dict", "remove", "semantic_class(ruler, person)")
    assert "shipped" in refusal("dict", "remove", "semantic_class", "--yes")
    assert kemts("dict", "query", "semantic_class(ruler, _)") == "semantic_class(ruler, person).\n"


def test_doctor():
    report = kemts("doctor")
    assert all(line.startswith("ok ") for line in report.splitlines()) and KING_IN_ENGLISH in report


def test_doctor_names_a_fault_once(tmp_path):
    status, out, _ = run("doctor", PATH=str(tmp_path))
    assert status == 1 and re.findall("FAILED +(.*?):", out) == ["SWI-Prolog"]


def commands(command: argparse.ArgumentParser):
    yield command
    for action in command._actions:
        if isinstance(action, argparse._SubParsersAction):
            for subcommand in action.choices.values():
                yield from commands(subcommand)


@pytest.mark.parametrize("command", list(commands(parser())), ids=lambda command: command.prog)
def test_every_command_and_option_is_in_the_manual(command):
    manual = (ROOT / "docs" / "commands.md").read_text("utf-8")
    options = [option for action in command._actions for option in action.option_strings]
    assert [name for name in [command.prog, *options] if name not in manual] == []
    assert "example:" in command.format_help()
