"""Checking a word as somebody typed it, on the command line or in a file."""

import re
import unicodedata

from kemts.errors import KemtsError
from kemts.store.words import Hidden, Word, spelling

PAIR = "ko-en"
MAX_WORD = 100  # a spelling is part of an LMDB key
MAX_TRANSLATION = 1000
HANJA = "[\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff]"
# Users' stores hold the first name of each row, so these stay whatever the shipped schema calls them.
_POS_NAMES = """
    noun, n, common noun, nng, 명사, 일반 명사, 보통 명사
    name, proper noun, proper name, proper, propn, nnp, 고유 명사, 인명, 지명
    verb, v, vt, vi, vv, 동사
    adj, adjective, a, va, 형용사
    attr, attributive
    adv, adverb, mag, 부사
    conj, conjunction, 접속사, 접속 부사
    intj, interjection, 감탄사
    det, determiner, 관형사
    pron, pronoun, 대명사
    num, numeral, number, 수사
    counter, classifier
    bound, bound noun, dependent noun, 의존 명사
    prefix, pref, 접두사
    suffix, suf, 접미사
"""
_POS_ROWS = [row.strip().split(", ") for row in _POS_NAMES.strip().splitlines()]
PARTS_OF_SPEECH = tuple(names[0] for names in _POS_ROWS)
_POS = {spelling(name): names[0] for names in _POS_ROWS for name in names}
_INVISIBLE = re.compile(
    "\x1b\\[[0-9;]*m|[\x00-\x08\x0e-\x1b\x7f\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff\ud800-\udfff]"
)
_GLOSSED = re.compile(rf"(.+?) ?[(（]((?:{HANJA}| )+)[)）]")


class Unusable(KemtsError):
    """`reason` is the same for every word with this fault, so that a report can group them."""

    def __init__(self, reason: str) -> None:
        super().__init__(f"Cannot use that word, because {reason}.")
        self.reason = reason


def tidy(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", text)).split())


def folded(name: str) -> str:
    """For comparing names, which may be typed in capitals or at full width."""
    return unicodedata.normalize("NFKC", tidy(name)).casefold()


def part_of_speech(name: str) -> str | None:
    return _POS.get(re.sub(r"[\W_]", "", folded(name)))


def has_hangul(text: str) -> bool:
    return bool(re.search("[가-힣]", text))


def checked_word(pair: str, text: str, translation: str, pos: str = "", hanja: str = "") -> Word:
    text, translation, hanja = tidy(text), tidy(translation), tidy(hanja)
    if glossed := _GLOSSED.fullmatch(text):  # 사림(士林)
        text, hanja = glossed[1], hanja or glossed[2]
    _, text, pos = checked_lemma(pair, text, pos)
    if not re.search(r"\w", translation):
        raise Unusable("the translation is empty")
    if len(translation) > MAX_TRANSLATION:
        raise Unusable(f"the translation has over {MAX_TRANSLATION:,} characters")
    characters = "".join(re.findall(HANJA, re.split("[,;/]", hanja)[0]))  # 攻擊하다; the first of several
    if len(characters) > MAX_WORD or (re.search(r"\w", hanja) and not characters):
        raise Unusable("its Hanja is not a word in Chinese characters")
    if pos in ("verb", "adj") and not (text.endswith("다") and len(spelling(text)) > 1):
        raise Unusable("a verb or adjective must be in its dictionary form, ending in 다")
    return Word(pair, text, translation, pos, characters)


def checked_lemma(pair: str, text: str, pos: str = "") -> Hidden:
    text, pos = tidy(text), tidy(pos)
    if pair != PAIR:
        raise Unusable(f"this KEMTS has no dictionary for {pair[:20]}")
    if not has_hangul(text):
        raise Unusable("the Korean word must be written in Hangul" if text else "the Korean word is empty")
    if len(text) > MAX_WORD:
        raise Unusable(f"the Korean word has over {MAX_WORD} characters")
    if re.search(r"\w", pos) and not part_of_speech(pos):
        raise Unusable(f"the part of speech {pos[:30]!r} is none of {', '.join(PARTS_OF_SPEECH)}")
    return Hidden(pair, text, part_of_speech(pos) or "")
