"""Several files and folders, the progress bar, and --format tmx."""

import os
import pty
import subprocess
import sys
import termios
from contextlib import suppress

import pytest
from lxml import etree
from samples import HOSTILE, english, hangul_document, refused, saved, translate
from support import ARMY, KING, ROOT, STRANGER, run
from translate.storage import tmx

from kemts.text import limits


def listing(folder) -> list[str]:
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())


@pytest.fixture
def archive(tmp_path):
    for name in ("a.txt", "deep/나.md", "deep/c.html", ".hidden.txt", "~$lock.docx"):
        saved(tmp_path / "in" / name, KING)
    return tmp_path / "in"


def test_a_folder_into_a_folder_past_a_bad_file(archive, tmp_path, caplog):
    saved(archive / "bad.docx", "no")
    saved(archive / "photo.jpg", b"\xff\xd8\xff")
    saved(archive / "z.txt", STRANGER)
    status, out, err = translate(archive, "-o", tmp_path / "out")
    assert (status, out) == (1, "")
    assert listing(tmp_path / "out") == ["a.txt", "deep/c.html", "deep/나.md", "z.txt"]
    assert (tmp_path / "out" / "a.txt").read_text() == english("-t", KING)
    complaint, summary = err.splitlines()
    assert "bad.docx is damaged" in complaint and "photo.jpg" in caplog.text
    assert summary == "kemts: Translated 4 of 5 files: 4 sentences, with 1 unknown word and 0 parsed only in fragments."


def test_no_two_translations_share_a_name(archive, tmp_path):
    hangul_document().save_to_path(archive / "a.hwp")
    files = [archive / "a.hwp", archive / "a.txt", saved(tmp_path / "a.txt", ARMY), tmp_path / "missing.txt"]
    status, _, err = translate(*files, "-o", tmp_path / "out")
    assert status == 1 and "There is no file" in err
    assert listing(tmp_path / "out") == ["a-2.txt", "a.hwp.txt", "a.txt"]


def test_a_format_names_the_files_or_fills_one(archive, tmp_path):
    assert translate(archive, "--format", "tmx", "-o", tmp_path / "out").status == 0
    assert listing(tmp_path / "out") == ["a.tmx", "deep/c.tmx", "deep/나.tmx"]
    english(archive, "--format", "tmx", "-o", tmp_path / "all.tmx")
    assert len(tmx.tmxfile.parsefile(str(tmp_path / "all.tmx")).units) == 3


def test_earlier_output_inside_the_folder_is_not_input(archive):
    for _ in range(2):
        assert translate(archive, "-o", archive / "english").status == 0
    assert len(listing(archive / "english")) == 3


def test_input_is_never_overwritten(archive, tmp_path):
    source, before = archive / "a.txt", listing(archive)
    os.link(source, tmp_path / "link.txt")
    for arguments in ([archive, "-o", archive], [source, "-o", archive], [source, "-o", tmp_path / "link.txt"]):
        status, _, err = translate(*arguments)
        assert status == 1 and "is also the input" in err
    assert (source.read_text("utf-8"), listing(archive)) == (KING, before)


def test_a_file_that_fails_halfway_leaves_nothing(tmp_path):
    source = saved(tmp_path / "a.txt", f"{KING}\n".encode() + b"\n" * 70_000 + b"\xff")
    assert translate(source, "-o", f"{tmp_path}/out/").status == 1
    assert listing(tmp_path / "out") == []


def test_standard_output_goes_on_past_a_bad_file(archive):
    status, out, err = translate(saved(archive / "bad.txt", b"\0" * 99), archive / "a.txt")
    assert (status, out) == (1, english("-t", KING)) and "bad.txt" in err


def test_a_name_that_promises_another_format_is_refused(archive, tmp_path):
    assert "cannot be written as .docx" in refused(archive / "a.txt", "-o", tmp_path / "a.docx")
    (tmp_path / "empty").mkdir()
    assert "nothing to translate" in refused(tmp_path / "empty", "-o", tmp_path / "out")


def test_long_work_on_a_terminal_shows_a_bar_and_then_the_counts(tmp_path):
    script = "import sys, kemts.cli, kemts.documents.progress as p; p.PATIENCE = 0; sys.exit(kemts.cli.main())"
    arguments = ["translate", saved(tmp_path / "a.txt", f"{KING}\n" * 3), "-o", tmp_path / "b.txt"]
    screen, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 80))
    subprocess.run([sys.executable, "-c", script, *arguments], stderr=terminal, check=True)
    os.close(terminal)
    shown = b""
    with suppress(OSError), open(screen, "rb", buffering=0) as stream:
        while more := stream.read(1000):
            shown += more
    assert b"% |" in shown
    assert shown.endswith(b"Translated 3 sentences, with 0 unknown words and 0 parsed only in fragments.\r\n")


def test_plain_text_imports_no_document_library():
    script = "import sys, kemts.cli; kemts.cli.main(); print(*sys.modules)"
    loaded = run("-c", script, "translate", "-t", KING, command=[sys.executable]).out.split()
    assert not {"lxml", "markdown_it", "pdfminer", "hwpx", "html.parser"} & set(loaded)


def test_tmx():
    hostile = f"그는 {HOSTILE} ]]> \x01\ufffe라고 썼다."
    data = english("--format", "tmx", "-t", f"1. {KING} {STRANGER}\n\nEnglish.\n{hostile}").encode()
    root = etree.fromstring(data)
    assert (root.get("version"), [child.tag for child in root]) == ("1.4", ["header", "body"])
    required = "creationtool creationtoolversion segtype o-tmf adminlang srclang datatype"
    assert set(root[0].attrib) == set(required.split())
    assert {element.tag for element in root[1].iter()} == {"body", "tu", "prop", "tuv", "seg"}
    assert root.xpath("//prop[@type='x-unknown']/text()")[0] == "뷁뚫"
    units = tmx.tmxfile.parsestring(data).units
    assert [unit.source for unit in units] == [KING, STRANGER, hostile.replace("\x01\ufffe", "  ")]
    assert units[0].target == english("-t", KING).strip()


def test_the_manual_states_every_limit():
    manual = (ROOT / "docs" / "files.md").read_text("utf-8")
    stated = [f"{one.most:,} {one.what}" for one in vars(limits).values() if isinstance(one, limits.Limit)]
    stated += [f"{limits.SENTENCE:,} characters", f"{limits.MEMORY // limits.MB:,} MB", f"{limits.SECONDS} seconds"]
    assert [limit for limit in stated if limit not in manual] == []
