"""Constructions, and the promise that nothing is dropped or invented."""

import re
from random import Random

import pytest
from support import ROOT

from kemts import Translator
from kemts.lexicon.schema import rows

CASES = [cells for _, cells in rows(ROOT / "tests/data/constructions.tsv")]
NEGATIVE = re.compile(r"\b(not|no|never|cannot|without|nothing)\b|n't", re.IGNORECASE)
GRAMMAR_WORDS = """a an the and that which who whom to of for by with without be is am are was were been being do does
    did has have had would could might no there what where when please let s t n ll m re""".split()


@pytest.fixture(scope="module")
def translator():
    return Translator()


def random_sentences(count):
    """Sentences made of interchangeable parts, each with its numbers and whether it is negative."""
    random = Random(4)
    for _ in range(count):
        year, number = random.randint(1001, 1999), random.randint(101, 999)
        subject = random.choice(["왕은", "백제의 장군이", "성을 지키던 군사들은", "농민과 상인은", ""])
        first = random.choice(["강을 건너", "세금을 거두고", "적이 물러나자", "나라를 지키기 위하여", ""])
        thing = random.choice([f"배 {number}척을", f"{number}권의 책을", f"쌀 {number}석을", f"말 {number}필을"])
        verb = random.choice(["보내", "모으", "바치", "빼앗"])
        ending = random.choice(["지 않았다", "지 못하였다", "기 시작하였다", "고자 하였다", "게 하였다"])
        yield f"{subject} {year}년에 {first} {thing} {verb}{ending}.".strip(), (year, number), ending.startswith("지")


def corpus():
    yield from (korean for _, korean, _ in CASES)
    yield from filter(None, (ROOT / "examples/joseon.txt").read_text(encoding="utf-8").splitlines())
    yield from (korean for korean, _, _ in random_sentences(150))


@pytest.mark.parametrize(("construction", "korean", "pattern"), CASES, ids=[f"{n}-{c[0]}" for n, c in enumerate(CASES)])
def test_construction(translator, construction, korean, pattern):
    assert re.search(pattern, translator.translate(korean).text), construction


@pytest.mark.parametrize(
    ("state", "policy", "thing"),
    [("조선은", "기본 정책을", "농업을"), ("신라는", "새 이념을", "불교를"), ("왕은", "원칙을", "법을")],
)
def test_the_papers_sentence_holds_with_other_nouns(translator, state, policy, thing):
    english = translator.translate(f"{state} 국초부터 {policy} 내세워 {thing} 천하의 대본으로 삼았다.").text
    assert re.search(r"(put forward|advocated) .* and (regarded|took|made) .*foundation of", english)
    assert "beginning" in english


def test_numbers_and_negation_are_kept(translator):
    for korean, numbers, is_negative in random_sentences(150):
        english = translator.translate(korean).text
        assert all(str(number) in english for number in numbers), (korean, english)
        assert bool(NEGATIVE.search(english)) == is_negative, (korean, english)


def test_no_word_is_dropped(translator):
    for sentence in (each for text in corpus() for each in translator.translate(text).sentences):
        assert sentence.complete, sentence
        for word in re.finditer(r"[가-힣\d]+", sentence.source):
            spans = (link.source for link in sentence.alignment)
            assert any(start < word.end() and word.start() < end for start, end in spans), (word, sentence)


def test_no_word_is_invented(translator):
    """What is not linked to the source is a function word, or in the tables of words that rules supply."""
    tables = (ROOT / "dictionaries/en/wording.tsv", ROOT / "dictionaries/en/concept.tsv")
    supplied = {word.lower() for table in tables for _, cells in rows(table) for word in cells[2].split()}
    for sentence in (each for text in corpus() for each in translator.translate(text).sentences):
        for word in re.finditer(r"[^\W_]+", sentence.translation):
            is_linked = any(link.target[0] <= word.start() < link.target[1] for link in sentence.alignment)
            assert is_linked or word[0].lower() in {*supplied, *GRAMMAR_WORDS}, (word, sentence)
