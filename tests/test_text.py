"""From bytes to sentences."""

import io
from random import Random

import pytest

from kemts import KemtsError
from kemts.text import decoding
from kemts.text.decoding import read_lines
from kemts.text.normalize import Span, normalized
from kemts.text.sentences import sentences

LINES = ["왕이 성을 쌓았다.", "", "高麗의 수도는 개경이었다."]


def lines(data: bytes, encoding: str | None = None) -> list[str]:
    return list(read_lines(io.BytesIO(data), "it", encoding))


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32", "cp949"])
def test_the_encoding_is_recognized(encoding, end):
    assert lines(end.join(LINES).encode(encoding)) == lines(end.join([*LINES, ""]).encode(encoding)) == LINES


@pytest.mark.parametrize("size", range(20, 40))
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_block_may_end_anywhere(encoding, size, monkeypatch):
    monkeypatch.setattr(decoding, "BLOCK", size)
    assert lines("\r\n".join(LINES * 3).encode(encoding)) == LINES * 3


def test_a_named_encoding_is_used():
    assert lines(LINES[0].encode("johab"), "johab") == LINES[:1]


@pytest.mark.parametrize(
    ("data", "complaint"),
    [
        ("\n".join(LINES).encode() + b"\n\xff", "Line 4 of it is not valid UTF-8"),
        ("これは日本語の文章です。".encode("shift_jis"), "--encoding"),
        ("Déjà vu à Séoul".encode("cp1252"), "--encoding"),
        (b"%PDF-1.7", "not plain text"),
        (b"PK\3\4", "not plain text"),
    ],
)
def test_what_cannot_be_decoded_is_refused(data, complaint):
    with pytest.raises(KemtsError, match=complaint):
        lines(data)


def test_only_line_ends_end_lines():
    assert lines("가\f나\u2028다\x85라".encode()) == ["가\f나\u2028다\x85라"]


def test_normalizing_keeps_the_reading_of_a_compatibility_hanja():
    assert normalized("\u110b\u116a\u11bc \uf9e1") == Span("왕 李", 0, ((2, "이"),))


@pytest.mark.parametrize(
    "marked",
    [
        "왕이 왔다.| 누가 왔는가?| 적이다!",
        "왕이 왔다.|백성이 모였다.",
        "왕이 “가자. 어서 가자.” 하고 말했다.| 모두 떠났다.",
        "1919. 3. 1. 시위가 일어났다.",
        "길이는 18.6km이다.",
        "정치.경제가 바뀌었다.",
        "Dr. H. B. Kim이 왔다.",
        "1. 나라의 시작",
        "원효(617~?) 등이 있었다.",
        "성을 쌓았다.[1]| 적이 왔다.",
        "“닫히지 않았다.| 그래도 끝난다.",
    ],
)
def test_sentence_ends(marked):
    found = sentences(Span(marked.replace("|", "")))
    assert [sentence.text for sentence in found] == [part.strip() for part in marked.split("|")]


def test_splitting_loses_only_space():
    random = Random(0)
    for _ in range(3000):
        text = "".join(random.choices([*".?!…。 \t\"'“”()[]1A,", "왔다", "왕이", ". "], k=random.randint(0, 15)))
        found = sentences(Span(text))
        assert all(text[part.start : part.start + len(part.text)] == part.text for part in found)
        assert "".join("".join(part.text for part in found).split()) == "".join(text.split())
