"""Whatever comes in, the document goes on or the user gets one clear sentence."""

import json
import re
import sys
from collections import Counter
from random import Random

import pytest
from support import ARMY, KING, KING_IN_ENGLISH, ROOT, kemts, refusal, run

from kemts import Translator

ASCII_LOCALE = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}


def sabotaged(goal: str, *predicates: str) -> list[str]:
    """The command, with a grammar in which these predicates run the goal for any sentence about a river."""
    script = (
        f"import sys; sys.path.append({str(ROOT / 'tests')!a}); import support, kemts.cli\n"
        f"for predicate in {predicates!a}: support.probe('saboteur:sabotage', predicate, {'강'!a}, {goal!a})\n"
        "sys.exit(kemts.cli.main())"
    )
    return [sys.executable, "-c", script]


@pytest.mark.parametrize(
    "arguments",
    [
        ["translate"],
        ["translate", "-t", ""],
        ["translate", "--lines", "--format", "jsonl"],
        ["analyze"],
        ["analyze", "--lines", "--format", "conllu"],
    ],
    ids=" ".join,
)
def test_empty_input_gives_empty_output(arguments):
    assert kemts(*arguments) == ""


@pytest.mark.parametrize("code", ["a'). halt. %", ":- halt.", "a\\b\\", "\\x41\\", "~w", "%p", "_X = [a|b]"])
def test_prolog_syntax_stays_text(code, caplog):
    text = Translator().translate(f'그는 "{code}"라고 썼다.\n{KING}').text
    assert Counter(code.replace(" ", "").lower()) <= Counter(text.lower())
    assert text.endswith(f"\n{KING_IN_ENGLISH}")
    assert caplog.messages == []


@pytest.mark.parametrize("control", ["\0", "\x01", "\b", "\t", "\x1b", "\x7f", "\x85", "\u200b", "\u2028", "\ufeff"])
def test_a_control_character_between_words_changes_nothing(control):
    assert Translator().translate(KING.replace(" ", f"{control} ")).text == KING_IN_ENGLISH


@pytest.mark.parametrize("seed", range(4))
def test_any_text_is_translated_with_sound_offsets(seed, caplog):
    random, translator = Random(seed), Translator()
    words = "왕이 성을 쌓았다 조선의 하고 는 에서 이다 않은 수 것 1392 년 3만 高麗 \uf9e1 km ᄆᆞᆯ ㅋ 뷁뚫 😀 𠀀".split()
    marks = [*"\"'`\\()[]{}“”『』<>.,?!·~%$|:-\0\x01\t\f\ud800\u0301\ue000", ":- halt."]
    for _ in range(150):
        pieces = [random.choice(random.choice([words, words, marks])) for _ in range(random.randint(1, 12))]
        translation = translator.translate(text := "".join(piece + random.choice(["", " "]) for piece in pieces))
        assert len(translation.text.splitlines()) <= 1, text
        assert caplog.messages == [], text
        for sentence in translation.sentences:
            for link in sentence.alignment:
                assert 0 <= link.source[0] < link.source[1] <= len(sentence.source), text
                assert 0 <= link.target[0] < link.target[1] <= len(sentence.translation), text


@pytest.mark.parametrize(
    "text",
    ["왕과 " * 1000, "가" * 2000, "(" * 1000, "9" * 2000, "왕이 성을 쌓고 " * 200],
    ids=["list", "word", "brackets", "number", "clauses"],
)
def test_a_huge_sentence_does_not_stop_the_document(text):
    first, second = Translator().translate(f"{text}\n{KING}").text.split("\n")
    assert first and second == KING_IN_ENGLISH


@pytest.mark.parametrize(
    ("goal", "reason"), [("fail", "no analysis"), ("throw(oops)", "raised oops"), ("repeat, fail", "too many steps")]
)
def test_a_failing_sentence_is_given_word_by_word(goal, reason):
    text, command = f"{KING}\n{ARMY} {KING}\n{KING}", sabotaged(goal, "pipeline:translate/5")
    status, out, err = run("translate", "--format", "jsonl", stdin=text, command=command)
    found = list(map(json.loads, out.splitlines()))
    assert status == 0
    assert re.fullmatch(
        f"kemts: warning: Line 2 of standard input: Translated word by word, because .*{reason}.\n", err
    )
    assert [record["complete"] for record in found] == [True, False, True, True]
    assert re.search("army.*river.*cross", found[1]["translation"].lower())
    assert found[3]["translation"] == KING_IN_ENGLISH


def test_a_sentence_is_kept_when_even_its_words_fail():
    command = sabotaged("fail", "pipeline:translate/5", "pipeline:word_by_word/3")
    status, out, err = run("translate", stdin=f"{ARMY}\n{KING}", command=command)
    assert (status, out) == (0, f"{ARMY}\n{KING_IN_ENGLISH}\n")
    assert "Line 1 of standard input: Left untranslated" in err


@pytest.mark.parametrize("entry", ["nonsense", "entry(왕, 42, [], f(x), no, no)"])
def test_a_misshapen_entry_does_not_stop_the_document(entry):
    kemts("dict", "add", f"ko_en(강, noun, {entry})")
    status, out, _ = run("translate", stdin=f"{ARMY}\n{KING}")
    assert status == 0 and out.endswith(f"\n{KING_IN_ENGLISH}\n")


@pytest.mark.parametrize("command", ["translate", "analyze", "unknowns"])
def test_a_missing_file(command, tmp_path):
    assert "There is no file 없다.txt" in refusal(command, "없다.txt", cwd=tmp_path)


def test_a_folder_as_input_or_output(tmp_path):
    assert "is a folder" in refusal("translate", tmp_path)
    assert "Cannot write" in refusal("translate", "-t", KING, "-o", tmp_path)
    assert "Cannot write" in refusal("translate", "-t", KING, "-o", tmp_path / "missing" / "out.txt")


@pytest.mark.parametrize("action", ["add", "remove", "query", "listall"])
def test_a_malformed_clause(action, home):
    assert "Malformed clause" in refusal("dict", action, "capital(조선, 한양")
    assert not home.exists()


@pytest.mark.parametrize("arguments", [["translate", "-t", KING], ["analyze", "-t", KING], ["repl"]])
def test_a_missing_prolog(arguments, tmp_path):
    assert re.search("SWI-Prolog is not installed.*swi-prolog-nox", refusal(*arguments, PATH=str(tmp_path)))


@pytest.mark.parametrize(
    "arguments",
    [
        [],
        ["dict"],
        ["translate", "--from", "fr"],
        ["translate", "--jobs", "0"],
        ["translate", "--encoding", "klingon"],
        ["translate", "-t", KING, "file.txt"],
        ["analyze", "--stage", "morph", "--format", "conllu"],
    ],
    ids=" ".join,
)
def test_wrong_usage(arguments):
    status, out, err = run(*arguments)
    assert (status, out) == (2, "") and err.startswith("usage: kemts")


def test_an_ascii_locale(tmp_path):
    (tmp_path / "왕.txt").write_bytes(KING.encode())
    assert kemts("translate", "-t", KING, **ASCII_LOCALE) == f"{KING_IN_ENGLISH}\n"
    record = json.loads(kemts("translate", "--format", "jsonl", "왕.txt", cwd=tmp_path, **ASCII_LOCALE))
    assert (record["file"], record["source"]) == ("왕.txt", KING)
    assert "없다.txt" in refusal("translate", "없다.txt", **ASCII_LOCALE)
    assert "왕/NNG" in kemts("analyze", stdin=KING, **ASCII_LOCALE)
    assert kemts("dict", "add", "수도(조선, 한양)", **ASCII_LOCALE) == "Added 수도(조선, 한양).\n"
    assert "한양" in kemts("repl", stdin="ext(수도(조선, X)).\n", **ASCII_LOCALE)


def test_a_first_run_in_an_ascii_locale(tmp_path):
    """Nothing is compiled yet, and the folders have Korean names."""
    folder = str(tmp_path / "사용자")
    folders = {"HOME": folder, "XDG_CACHE_HOME": folder, "KEMTS_HOME": folder}
    kemts("dict", "add", "p(1)", **folders, **ASCII_LOCALE)
    assert kemts("translate", stdin=KING, cwd=folder, **folders, LC_ALL="C") == f"{KING_IN_ENGLISH}\n"


def test_the_locale_does_not_change_the_english():
    arguments = "translate", "--romanization", "mr", "-t", "엄뷁뚫이 을지문덕을 보았다."
    assert kemts(*arguments, LC_ALL="C") == kemts(*arguments, LC_ALL="C.UTF-8")
