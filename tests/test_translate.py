"""kemts translate, kemts unknowns and kemts.Translator."""

import csv
import io
import os
import subprocess
import sys
import unicodedata
from concurrent.futures import ThreadPoolExecutor

import pytest
from support import ARMY, KEMTS, KING, KING_IN_ENGLISH, ROOT, STRANGER, kemts, records, refusal, run

import kemts as package
from kemts import KemtsError, Translator


def linked(record: dict) -> dict[str, str]:
    """Each linked piece of the source, with its piece of the translation."""
    return {
        record["source"][slice(*link["source"])]: record["translation"][slice(*link["target"])]
        for link in record["alignment"]
    }


def test_text_and_standard_input():
    expected = f"{KING_IN_ENGLISH}\n"
    assert kemts("translate", "-t", KING, "--from", "ko", "--to", "en") == expected
    assert kemts("translate", stdin=KING) == kemts("translate", "-", stdin=f"{KING}\n") == expected


def test_files_are_read_in_order_whatever_their_encoding(tmp_path):
    (tmp_path / "하나.txt").write_bytes(f"\r\n{KING}\r\n".encode("cp949"))
    (tmp_path / "two.txt").write_bytes(unicodedata.normalize("NFD", ARMY).encode("utf-16"))
    found = records("하나.txt", "two.txt", cwd=tmp_path)
    assert [(r["file"], r["line"], r["source"]) for r in found] == [("하나.txt", 2, KING), ("two.txt", 1, ARMY)]


def test_a_named_encoding():
    assert kemts("translate", "--encoding", "johab", stdin=KING.encode("johab")) == f"{KING_IN_ENGLISH}\n"


def test_the_example_comes_out_in_english():
    example = ROOT / "examples" / "joseon.txt"
    english = kemts("translate", example)
    assert english.isascii() and "Joseon" in english and "1392" in english
    assert list(map(bool, english.split("\n"))) == list(map(bool, example.read_text("utf-8").split("\n")))


def test_output_to_a_file(tmp_path):
    assert kemts("translate", "-t", KING, "-o", tmp_path / "out.txt") == ""
    assert (tmp_path / "out.txt").read_text() == f"{KING_IN_ENGLISH}\n"


def test_a_failure_leaves_the_output_file_as_it_was(tmp_path):
    (tmp_path / "good.txt").write_bytes(KING.encode())
    (tmp_path / "bad.pdf").write_bytes(b"%PDF-1.7")
    (tmp_path / "out.txt").write_text("before")
    refusal("translate", "good.txt", "bad.pdf", "-o", "out.txt", cwd=tmp_path)
    assert "also the input" in refusal("translate", "out.txt", "-o", "out.txt", cwd=tmp_path)
    assert (tmp_path / "out.txt").read_text() == "before"
    assert sorted(os.listdir(tmp_path)) == ["bad.pdf", "good.txt", "out.txt"]


def test_lines_gives_one_line_or_record_for_each():
    text = f"{KING} {ARMY}\n\n \n{KING}\f{ARMY}\u2028{KING}\n"
    assert len(kemts("translate", "--lines", "--jobs", "1", stdin=text).splitlines()) == 4
    assert [(r["line"], r["source"]) for r in records("--lines", stdin=text)] == [*enumerate(text.split("\n")[:4], 1)]


def test_a_line_is_answered_before_the_input_ends():
    with subprocess.Popen([*KEMTS, "translate"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as process:
        process.stdin.write(f"{KING}\n".encode())
        assert process.stdout.readline().decode() == f"{KING_IN_ENGLISH}\n"


def test_a_reader_that_stops_is_no_error_to_report():
    with subprocess.Popen([*KEMTS, "translate", "-t", KING], stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert process.stderr.read() == b""


def test_the_record():
    first, second = records("-t", f"{KING} {ARMY}")
    assert {"source": [0, 1], "target": [4, 8], "lemma": "왕", "pos": "noun", "layer": "shipped"} in first["alignment"]
    assert first | {"alignment": ...} == {
        "file": "-",
        "line": 1,
        "source": KING,
        "translation": KING_IN_ENGLISH,
        "engines": ["transfer"],
        "complete": True,
        "unknown": [],
        "alignment": ...,
    }
    assert (second["line"], second["source"], linked(second)["강"]) == (1, ARMY, "river")


def test_offsets_count_code_points_of_the_whole_line():
    line = f"  😀 {KING}   {ARMY}"
    [record] = records("--lines", "-t", unicodedata.normalize("NFD", line))
    assert record["source"] == line
    assert {"왕": "king", "성": "fortress", "강": "river"}.items() <= linked(record).items()


def test_unknown_words_are_listed_and_marked():
    [plain], [marked] = records("-t", STRANGER), records("--mark-unknown", "-t", STRANGER)
    assert plain["unknown"] == marked["unknown"] == ["뷁뚫"]
    assert "*" not in plain["translation"]
    assert marked["translation"].count("*") == 1
    assert marked["translation"].replace("*B", "B") == plain["translation"]
    assert linked(marked)["성"] == "fortress"


def test_mccune_reischauer():
    assert "Joseon" in kemts("translate", "-t", "조선은 나라이다.")
    assert "Chosŏn" in kemts("translate", "--romanization", "mr", "-t", "조선은 나라이다.")


def test_unknowns_are_counted_commonest_first():
    text = f"퀅뎁이 왔다.\n{STRANGER} {KING}\n왕이 뷁뚫을 보았다."
    first, second = csv.DictReader(io.StringIO(kemts("unknowns", stdin=text)))
    assert list(first) == ["source", "target", "pos", "hanja", "count", "guess", "example"]
    assert (first["source"], first["target"], first["count"], first["example"]) == ("뷁뚫", "", "2", STRANGER)
    assert first["guess"].isascii() and first["guess"].isalpha()
    assert (second["source"], second["count"]) == ("퀅뎁", "1")


def test_unknowns_writes_a_file_for_spreadsheets(tmp_path):
    kemts("unknowns", "-t", f"={STRANGER}", "-o", tmp_path / "words.csv")
    table = (tmp_path / "words.csv").read_text("utf-8")
    assert table.startswith("\ufeffsource,") and table.endswith(f",'={STRANGER}\n")


def test_the_public_names():
    assert package.__all__ == ["KemtsError", "Link", "Sentence", "Translation", "Translator"]


def test_importing_does_not_start_prolog():
    assert run("-c", "import kemts, sys; sys.exit('pyswip' in sys.modules)", command=[sys.executable]).status == 0


def test_the_translator():
    translation = Translator().translate(f"{KING}\r\n\r\n{KING} {STRANGER}")
    assert translation.text.startswith(f"{KING_IN_ENGLISH}\n\n")
    assert [(s.line, s.source, s.unknown) for s in translation.sentences] == [
        (1, KING, ()),
        (3, KING, ()),
        (3, STRANGER, ("뷁뚫",)),
    ]
    assert Translator().translate("").sentences == ()


def test_translators_keep_their_own_options():
    revised, other = Translator(), Translator(romanization="mr", mark_unknown=True)
    text = "조선은 뷁뚫의 나라이다."
    before = revised.translate(text).text
    assert "Chosŏn" in other.translate(text).text and "*" in other.translate(text).text
    assert revised.translate(text).text == before and "Joseon" in before
    with pytest.raises(KemtsError, match="'rr' or 'mr'"):
        Translator(romanization="yale")


def test_threads_can_share_a_translator():
    translator, texts = Translator(), [KING, ARMY, STRANGER] * 10
    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(translator.translate, texts)) == list(map(translator.translate, texts))


def test_a_paragraph_does_not_depend_on_the_one_before():
    translator = Translator()
    assert (
        translator.translate(f"{KING}\n강을 건넜다.").text.split("\n")[1] == translator.translate("강을 건넜다.").text
    )


def test_a_word_added_by_another_process_holds_from_the_next_sentence():
    translator, clause = Translator(), "ko_en(뷁뚫, noun, entry(뷁뚫, [mason], person, '', [], []))"
    assert translator.translate(STRANGER).sentences[0].unknown
    kemts("dict", "add", clause)
    [sentence] = translator.translate(STRANGER).sentences
    assert "mason" in sentence.translation and not sentence.unknown
    assert [link.layer for link in sentence.alignment if link.lemma == "뷁뚫"] == ["user"]
    kemts("dict", "remove", clause)
    assert translator.translate(STRANGER).sentences[0].unknown


def test_the_users_word_outranks_the_shipped_one():
    kemts("dict", "add", "ko_en(왕, noun, entry(왕, [monarch], ruler, '', [], []))")
    assert "monarch" in Translator().translate(KING).text
