"""Wrapped lines, lists, footnote marks and encodings in plain text."""

import json
import textwrap
import unicodedata
from itertools import cycle, islice

import pytest
from samples import english, refused, saved, translate
from support import ARMY, KING, ROOT

from kemts.documents import plain
from kemts.documents.blocks import Document
from kemts.paragraphs import Paragraph
from kemts.text import limits
from kemts.text.wrapping import Line, unwrapped

EXAMPLE = (ROOT / "examples" / "joseon.txt").read_text("utf-8")
PROSE = max(EXAMPLE.split("\n"), key=len)


def paragraphs(lines: list[str]) -> list[str]:
    return [line.text for line in unwrapped(Line(0, text) for text in lines)]


def records(*arguments) -> list[dict]:
    return list(map(json.loads, english("--format", "jsonl", *arguments).splitlines()))


@pytest.mark.parametrize("end", ["\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp949", "euc-kr", "nfd"])
def test_any_saved_form_gives_the_same_english(encoding, end, tmp_path):
    text = f"1. 나라\n\n왕이 성을\n쌓았다.[1] {ARMY}\n"
    variant = text.replace("\n", end)
    data = unicodedata.normalize("NFD", variant).encode() if encoding == "nfd" else variant.encode(encoding)
    assert english(saved(tmp_path / "a.txt", data)) == english("-t", text)


@pytest.mark.parametrize("width", [20, 25, 30, 40, 60])
def test_lines_wrapped_at_spaces_are_joined_and_a_heading_is_not(width):
    lines = textwrap.wrap(PROSE, width)
    assert paragraphs(["조선의 건국", *lines, "", "고려의 제도", *lines]) == [
        "조선의 건국",
        PROSE,
        "",
        "고려의 제도",
        PROSE,
    ]


@pytest.mark.parametrize("width", [19, 22, 27, 33])
def test_lines_broken_inside_words_are_joined_without_a_space(width):
    assert paragraphs([PROSE[at : at + width].lstrip() for at in range(0, len(PROSE), width)]) == [PROSE]


@pytest.mark.parametrize(
    ("lines", "joined"),
    [
        (["왕이 성을", "쌓았다."], KING),
        (
            ["새로 즉위한 왕이 백성과 함께 큰 성을 쌓았", "다. 적이 왔다."],
            "새로 즉위한 왕이 백성과 함께 큰 성을 쌓았다. 적이 왔다.",
        ),
        (["- 새로 즉위한 왕이 백성과 함께 큰", "  성을 쌓았다."], "- 새로 즉위한 왕이 백성과 함께 큰 성을 쌓았다."),
        (
            ["전국에서 큰 시위가 일어난 날은 1919. 3.", "1. 이었다."],
            "전국에서 큰 시위가 일어난 날은 1919. 3. 1. 이었다.",
        ),
    ],
)
def test_what_is_joined(lines, joined):
    assert paragraphs(lines) == [joined]


@pytest.mark.parametrize(
    "lines",
    [
        [KING, ARMY],
        [f"{KING} {ARMY}"] * 3,
        ["고려의 멸망과 조선의 건국 및 새 제도의 정비", PROSE],
        ["제1장 고려의 멸망과 조선의 건국", "새로 즉위한 왕이 성을 쌓았다."],
        ["가. 건국", "나. 발전", "다. 멸망"],
        ["고려 시대의 정치 제도와 지방 행정 조직", "조선 시대의 정치 제도와 지방 행정 조직"],
        ["- 왕이 쌓은 성과 그 안에 지은 여러 궁궐", "- 군대가 강을 건넜다."],
        ["조선의 건국", "=========", KING],
    ],
)
def test_what_is_not_joined(lines):
    assert paragraphs(lines) == lines


def test_lists_indents_tabs_and_other_languages_are_kept():
    markers = ["- ", "  • ", "1. ", "(2) ", "③ ", "Ⅳ. ", "1.2.3. ", "\t"]
    king = english("-t", KING)
    other = 'As  it\'s "typed" -- here\n* * *\n'
    assert (
        english("-t", "".join(f"{one}{KING}\n" for one in markers) + other)
        == "".join(one + king for one in markers) + other
    )
    assert english("-t", f"나. {KING}\n{KING}\t{KING}") == f"b. {king}{king.strip()}\t{king}"
    assert english("-t", "제2장 조선").startswith("Chapter 2. ")


def test_invisible_characters_change_nothing():
    assert english("-t", "\x1b[32m1.\xa0왕이 성\xad을 쌓\u200b았다.\x1b[0m\x1a") == english("-t", f"1. {KING}")


def test_a_date_is_no_list_marker():
    assert [record["source"] for record in records("-t", "3. 1. 시위가 일어났다.")] == ["3. 1. 시위가 일어났다."]


@pytest.mark.parametrize("mark", ["[1]", "12)", "²"])
def test_a_typed_footnote_mark_follows_its_word(mark):
    text = f"왕{mark}이 성을 쌓았다.{mark} 군대가 강을{mark} 건넜다."
    first, second = records("-t", text)
    assert first["translation"].lower() == f"the king{mark} built a fortress.{mark}"
    assert second["translation"].endswith(f"river.{mark}")
    assert f"{first['source']} {second['source']}" == text
    linked = {
        first["source"][slice(*a["source"])]: first["translation"][slice(*a["target"])] for a in first["alignment"]
    }
    assert linked["성"] == "fortress" and linked["왕"].lower() == "king"


def test_a_closing_bracket_is_no_footnote_mark():
    [block] = plain.blocks(["삼국사기(권3)에 있다."])
    assert [passage.text for passage in block.passages()] == ["삼국사기(권3)에 있다."]


def test_lines_joins_nothing_and_reads_no_markup(tmp_path):
    lines = ["# 왕이 **성을**", "쌓았다.[1]", ""]
    found = records("--lines", saved(tmp_path / "a.md", "\n".join(lines) + "\n"))
    assert [record["source"] for record in found] == lines


@pytest.mark.parametrize("lines", [[KING], ["끝나지 않는 문장이 이어지고 또 이어지며"]])
def test_text_is_not_held_whole(lines):
    document = Document("it", plain.blocks(cycle(lines)), lambda: 0)
    translated = document.translated(lambda sources: (Paragraph(one.line, one.text, []) for one in sources))
    assert len(list(islice(translated, 3))) == 3


def test_a_sentence_over_the_limit_is_left_with_a_warning(caplog):
    long = "가" * (limits.SENTENCE + 1)
    first, second = english("-t", f"{long}\n{KING}").splitlines()
    assert first == long and second.isascii()
    assert "Line 1 of the text" in caplog.text and "20,000 characters" in caplog.text


def test_a_line_over_the_limit_is_refused(tmp_path):
    assert "1,000,000 characters" in refused(saved(tmp_path / "a.txt", "a" * (limits.PARAGRAPH.most + 1)))


@pytest.mark.parametrize("data", [b"\x89PNG\r\n\x1a\n", bytes(range(256)) * 9, b"\1\2\3\4\5\6" * 9, b"\0" * 99])
def test_a_binary_file_is_refused_by_name(data, tmp_path):
    assert "사진.txt is not plain text" in refused(saved(tmp_path / "사진.txt", data))


def test_an_empty_file(tmp_path):
    for name in ("a.txt", "a.md", "a.html"):
        assert translate(saved(tmp_path / name, "")) == (0, "", "")
