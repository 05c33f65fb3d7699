"""A user's own words: adding, hiding and showing them, and what they do to a translation."""

import pytest
from installation import small_installation, word_file
from support import KING, STRANGER, kemts, records, refusal, run

from kemts import Translator
from kemts.engine.service import NO_CONTEXT, Service
from kemts.lexicon import view
from kemts.lexicon.given import checked_word
from kemts.text.normalize import Span


@pytest.mark.parametrize(
    ("word", "translation", "korean", "english"),
    [
        # The part of speech, number, article and conjugation are inferred.
        ("뷁뚫", "mason", "뷁뚫들이 왔다.", "masons came"),
        ("뷁뚫", "stone cutters", "뷁뚫이 온다.", "stone cutters come."),
        ("김뷁뚫", "Kim Bwek", "김뷁뚫이 왔다.", "^kim bwek came"),
        ("뷁뚫", "the Bwek Council", "뷁뚫이 왔다.", "^the bwek council came"),
        ("뷁뚫다", "overthrow", "군대가 왕을 뷁뚫었다.", "overthrew the king"),
        ("뷁뚫하다", "to rely on", "왕이 군대에 뷁뚫했다.", "relied on the"),
        ("뷁뚭다", "glorious", "뷁뚜운 군대가 왔다.", "glorious army"),
        ("뷁뚭다", "seize", "군대가 왕을 뷁뚭었다.", "seized the king"),
        ("뷁뚫히", "stealthily", "왕이 뷁뚫히 왔다.", "stealthily"),
        ("뷁 뚫", "stone mason", "뷁뚫들이 왔다.", "stone masons"),
        ("뷁뚫(石工)", "mason", "石工들이 왔다.", "masons came"),
        # It beats the shipped entry, whose grammar it keeps.
        ("돕다", "assist", "왕이 군대를 도왔다.", "assisted the"),
        ("참여하다", "take part in", "왕이 전쟁에 참여하였다.", "took part in the war"),
        ("바다", "ocean", "군대가 바다를 건넜다.", "ocean"),
        ("양반", "aristocrat", "양반들이 왔다.", "aristocrats"),
        ("임진왜란", "Invasion of 1592", "임진 왜란이 일어났다.", "the invasion of 1592"),
        ("나라를 세우다", "build a nation", "왕이 나라를 세웠다.", "built a nation"),
        # And inside longer entries.
        ("조선", "Chosŏn", "조선왕조실록을 읽었다.", "chosŏn dynasty"),
        ("사림", "Sarim scholars", "사림 세력이 성장하였다.", "sarim scholars"),
        ("과거", "gwageo", "과거 제도를 실시하였다.", "gwageo system"),
        ("과거", "gwageo", "과거제를 실시하였다.", "gwageo system"),
        ("영향", "impact", "불교가 고려에 큰 영향을 미쳤다.", "great impact on"),
        ("세금", "levy", "농민이 세금을 냈다.", "paid lev"),
        ("쌓다", "erect", KING, "erected a fortress"),
        ("설치하다", "found", "관청이 설치되었다.", "founded"),
        # But not inside an idiom, a word of its own or an entry that agrees.
        ("먹다", "devour", "왕이 가기로 마음을 먹었다.", "!devour"),
        ("왕", "monarch", "왕권이 약해졌다.", "!monarch"),
        ("세종", "Sejong the Great", "세종 대왕이 왔다.", "!the great the great"),
    ],
)
def test_a_word_in_a_sentence(word, translation, korean, english):
    service = Service(glossary=[checked_word("ko-en", word, translation)])
    output = "^" + service.translate(Span(korean), NO_CONTEXT).english.lower()
    assert english[1:] not in output if english[0] == "!" else english in output


def test_add_show_and_remove():
    translator = Translator()
    assert kemts("dict", "add", "성", "Castle Rock") == "Added 성 (name): Castle Rock\n"
    assert kemts("dict", "add", "성", "castle") == "Added 성 (noun): castle\nIt replaces your 성: Castle Rock\n"
    assert kemts("dict", "add", "성", "castle").startswith("Already there")
    assert "a castle" in translator.translate(KING).text
    first, *others = kemts("dict", "show", "성").splitlines()
    assert first.split() == ["user", "noun", "성", "castle"] and all(line.startswith("shipped") for line in others)
    assert "castle" in kemts("dict", "query", "ko_en(성, _, _)").splitlines()[0]
    assert kemts("dict", "remove", "--word", "성") == "Removed 성: castle\n"
    assert "a fortress" in translator.translate(KING).text
    assert "no entry" in refusal("dict", "remove", "--word", "성")


@pytest.mark.parametrize("held", [0, 100])
def test_stored_words_are_found_by_key_by_start_and_by_hanja(held, monkeypatch):
    monkeypatch.setattr(view, "HELD_WORDS", held)
    kemts("dict", "import", "-", stdin="뷁뚫 뷁뚫,mason,,石工石工\n뷁뚫다,overthrow,,\n")
    english = Translator().translate("뷁뚫뷁뚫이 왕을 뷁뚫었다.\n石工石工이 왔다.").text
    assert "mason overthrew" in english and "mason came" in english


def test_senses_stand_side_by_side_when_told_apart():
    kemts("dict", "add", "사기", "spirit", "--hanja", "士氣")
    kemts("dict", "add", "사기", "swindle", "--hanja", "詐欺")
    first, second = kemts("translate", stdin="사기(士氣)가 높다.\n사기(詐欺)가 많다.").lower().splitlines()
    assert "spirit" in first and "swindle" in second


def test_hide_and_unhide():
    translator = Translator()
    assert kemts("dict", "hide", "군대") == "Hid 군대.\n"
    assert "army" not in translator.translate("군대가 왔다.").text
    assert "[hidden]" in kemts("dict", "show", "군대")
    kemts("dict", "unhide", "군대")
    assert "army" in translator.translate("군대가 왔다.").text
    assert "not hidden" in refusal("dict", "unhide", "군대")
    assert "No shipped" in refusal("dict", "hide", "뷁뚫")


def test_changes_survive_an_upgrade_that_edits_the_entries(tmp_path):
    copy = small_installation(tmp_path)
    kemts("dict", "hide", "왕", **copy)
    kemts("dict", "add", "오다", "arrive", **copy)
    word_file(tmp_path).write_text("왕\tname\tKing\tperson\t\tthe\n오다\tverb\tcome to $에\tmotion\n", "utf-8")
    assert kemts("dict", "query", "ko_en(왕, _, _)", **copy) == ""
    assert "arrive to $에" in kemts("dict", "show", "오다", **copy)


def test_a_glossary_outranks_the_user_and_is_not_stored(tmp_path):
    (older := tmp_path / "old.csv").write_text("성,keep\n뷁뚫,mason\n", "utf-8")
    (newer := tmp_path / "new.csv").write_text("성,citadel\n", "utf-8")
    kemts("dict", "add", "성", "castle")
    [record] = records("--glossary", older, "--glossary", newer, "-t", STRANGER)
    assert "mason built a citadel" in record["translation"]
    assert {link["layer"] for link in record["alignment"] if "성" in link["lemma"]} == {"glossary"}
    assert "citadel" in kemts("analyze", "--stage", "deep", "--glossary", newer, "-t", KING)
    assert "뷁뚫" not in kemts("unknowns", "--glossary", older, "-t", STRANGER)
    assert "citadel" in Translator(glossary=newer).translate(KING).text
    assert "citadel" not in kemts("dict", "export")
    assert "no file" in refusal("translate", "--glossary", "missing.csv", "-t", KING)


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["사림"], 2, "translation"),
        (["사림", "x", "--pos", "gerund"], 2, "choose one of noun"),
        (["사림", " "], 1, "translation is empty"),
        (["scholars", "사림"], 1, "Hangul"),
        (["사림", "x", "--pos", "verb"], 1, "ending in 다"),
        (["가" * 101, "x"], 1, "100 characters"),
        ([f"p('{'a' * 100_000}')"], 1, "100,000 characters"),
        ([f"p([{'1,' * 40_000}1])"], 1, "100,000 characters"),
        (["p(" * 20_000 + "1" + ")" * 20_000], 1, "nested 100 deep"),
    ],
    ids=range(9),
)
def test_what_cannot_be_added(arguments, status, message, home):
    result = run("dict", "add", *arguments)
    assert result.status == status and message in result.err
    assert not home.exists()
