"""--resume."""

import os
import signal

import pytest
from running import PATIENCE, prose, started, until
from samples import english, hangul_document, saved, translate
from support import ARMY, KING, run


@pytest.fixture
def folders(tmp_path):
    for name in ("a.txt", "b.txt", "deep/c.md"):
        saved(tmp_path / "in" / name, KING)
    return tmp_path / "in", tmp_path / "out"


def redone(source, output, *options) -> list[str]:
    def identities():
        return {path.relative_to(output).as_posix(): path.stat().st_ino for path in output.rglob("*.*")}

    before = identities()
    assert translate(source, "-o", output, "--resume", *options).status == 0
    return sorted(name for name, identity in identities().items() if before.get(name) != identity)


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGKILL])
def test_an_interrupted_run_goes_on(folders, number):
    source, output = folders
    saved(source / "b.txt", prose(20_000))
    saved(output / "deep" / "c.md", "from an earlier run")
    with started("translate", source, "-o", output, "--jobs", "1") as process:
        until(lambda: (output / "a.txt").exists() and list(output.glob(".*.part")))
        process.send_signal(number)
        process.wait(PATIENCE)
    saved(source / "b.txt", ARMY)
    assert redone(source, output) == ["b.txt", "deep/c.md"]
    assert sorted(os.listdir(output)) == ["a.txt", "b.txt", "deep"]
    assert (output / "b.txt").read_text() == english("-t", ARMY)


def test_what_is_missing_changed_or_asked_for_differently_is_redone(folders, tmp_path):
    source, output = folders
    everything = ["a.txt", "b.txt", "deep/c.md"]
    assert redone(source, output) == everything
    saved(output / "a.txt", "corrected by hand")
    assert translate(source, "-o", output, "--resume") == (0, "", "kemts: Skipped 3 finished files.\n")
    saved(source / "b.txt", f"{KING} {ARMY}")
    (output / "deep" / "c.md").unlink()
    assert redone(source, output) == ["b.txt", "deep/c.md"]
    assert redone(source, output, "--romanization", "mr") == everything
    for term in ("monarch", "sovereign"):
        glossary = saved(tmp_path / "terms.csv", f"source,target\n왕,{term}\n")
        assert redone(source, output, "--glossary", glossary) == everything
    assert redone(source, output, "--glossary", glossary) == []


def test_a_misnamed_file_is_finished_and_a_bad_one_is_not(folders):
    source, output = folders
    hangul_document().save_to_path(source / "d.hwpx")
    (source / "d.hwpx").rename(source / "d.docx")
    saved(source / "e.docx", "damaged")
    assert translate(source, "-o", output).status == 1 and (output / "d.docx.hwpx").exists()
    status, _, err = translate(source, "-o", output, "--resume")
    assert status == 1 and "Skipped 4 finished files" in err and "e.docx is damaged" in err


def test_in_a_folder_that_has_moved_the_times_decide(folders, tmp_path):
    source, output = folders
    translate(source, "-o", output)
    os.utime(output / "b.txt", (0, 0))
    assert redone(source, output.rename(tmp_path / "moved")) == ["b.txt"]


def test_it_needs_a_folder():
    status, _, err = run("translate", "-t", KING, "--resume")
    assert status == 2 and "name it with -o" in err
