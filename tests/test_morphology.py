"""Properties of the morphology: analysis undoes generation, and loses no text."""

import json
from functools import cache
from random import Random

import pytest
from support import probe

from kemts import paths
from kemts.lexicon.schema import PREDICATES, Entry, entry_files, rows
from kemts.lexicon.shipped import open_store

# One of each shape that an ending can have.
ENDINGS = (
    "고 지만 는데 으면 으며 으니 으나 으므로 은 을 음 어 어서 어도 었+다 었+던 겠+다 으시+었+다 었+습니다 으매".split()
)
CLASSES = ["reg", "ㄷ", "ㅂ", "ㅅ", "ㅎ", "르", "러", "우"]


@pytest.fixture
def morphology():
    store = open_store()
    return lambda name, *arguments: json.loads(probe(f"inflector:{name}", *arguments, store=store))


@cache
def simple_words() -> list[Entry]:
    files = [file for file in entry_files(paths.DICTIONARIES) if file.parent.name == "general"]
    entries = (Entry.from_cells(cells) for file in files for _, cells in rows(file))
    return [entry for entry in entries if all("가" <= syllable <= "힣" for syllable in entry.lemma)]


@pytest.mark.parametrize(
    ("stem", "conjugation", "endings", "word"),
    [
        ("먹", "reg", "었, 다", "먹었다"),
        ("살", "reg", "은", "산"),
        ("살", "reg", "음", "삶"),
        ("쓰", "reg", "어서", "써서"),
        ("하", "reg", "으매", "하매"),
        ("듣", "ㄷ", "으면", "들으면"),
        ("돕", "ㅂ", "었, ㅂ니다/습니다", "도왔습니다"),
        ("짓", "ㅅ", "어", "지어"),
        ("파랗", "ㅎ", "어서", "파래서"),
        ("부르", "르", "었, 다", "불렀다"),
        ("이르", "러", "어", "이르러"),
        ("푸", "우", "어", "퍼"),
    ],
)
def test_generation(stem, conjugation, endings, word, morphology):
    assert morphology("spellings", stem, conjugation, f"[{endings}]")[0] == word


@pytest.mark.parametrize("conjugation", CLASSES)
def test_analysis_recovers_the_stem_of_a_generated_form(conjugation, morphology):
    random = Random(conjugation)
    stems = [e.key for e in simple_words() if e.pos in PREDICATES and e.flags.get("conj", "reg") == conjugation]
    missed = []
    for _ in range(1000 if conjugation == "reg" else 200):
        stem, endings = random.choice(stems), random.choice(ENDINGS).split("+")
        word = morphology("spellings", stem, conjugation, f"[{','.join(endings)}]")[0]
        joined = {"".join(form for form, *_ in analysis) for analysis in morphology("analyses", word)}
        if stem + "".join(endings) not in joined:
            missed.append((stem, endings, word))
    assert missed == []


@pytest.mark.parametrize("seed", range(4))
def test_offsets_cover_the_text_in_order(seed, morphology):
    random = Random(seed)
    words = [entry.lemma for entry in simple_words()]
    others = [*"이 을 에서는 했다 였던 뷁뚫 高麗 𠀀 1392 3.5 km A-1 ᄆᆞᆯ 😀".split(), *"()[]“”'\"『』.,·~\\%"]
    for _ in range(150):
        pieces = [random.choice(random.choice([words, others])) for _ in range(random.randint(1, 12))]
        text = "".join(piece + random.choice(["", " "]) for piece in pieces)
        spans = [(start, end) for _, _, start, end in morphology("best_analysis", text)]
        assert all(0 <= start <= end <= len(text) for start, end in spans), text
        assert spans == sorted(spans, key=lambda span: span[0]), text
        covered = {at for start, end in spans for at in range(start, end)}
        assert [text[at] for at in range(len(text)) if at not in covered and text[at] != " "] == [], text


def test_an_unknown_word_stays_whole(morphology):
    assert morphology("best_analysis", "뷁뚫을 보았다.")[:2] == [["뷁뚫", "NF", 0, 2], ["을", "JKO", 2, 3]]
