"""From a gloss written for readers to one rendering that can stand in a sentence."""

import html
import re

from kemts.lexicon.given import tidy

MAX_WORDS = 5
_ASIDE = re.compile(r"\([^()]*\)|\[[^\[\]]*\]|（[^（）]*）")
_ABOUT_THE_WORD = re.compile(
    r"\b(forms?|tense|spelling|stem|conjugation|contraction|abbreviation|synonym|variant|participle|plural"
    r"|infinitive|honorific|romanization|misspelling|short|version|reading) (of|for)\b"
    r"|^(see|cf|used|indicates|denotes|expresses|marks|refers)\b[ .:]+(?!off|through)|no equivalent"
    r"|^an? (\w+ )?(word|term|suffix|prefix|particle|ending|surname|given name|counter)\b",
    re.IGNORECASE,
)
_PLAIN = re.compile(r"[0-9A-Za-zÀ-ž][0-9A-Za-zÀ-ž'’ .&\-]*(?<!-)")
_ALWAYS_CAPITAL = re.compile(r"\w+(ism|ist|ese|an|ish|day|ity)\b|\S+ [A-Z]|\S+[A-Z]")


def rendering(gloss: str, pos: str) -> str | None:
    """The first of the gloss's alternatives that is a short English phrase, and not a remark on the word."""
    text = tidy(html.unescape(gloss))[:1000]
    while (shorter := _ASIDE.sub(" ", text)) != text:
        text = shorter
    text = re.sub(r"^(\d+\.|[:\s])+", "", tidy(text))
    if _ABOUT_THE_WORD.search(text.partition(";")[0]):
        return None
    for part in text.split(";"):
        phrase = tidy(re.split(r"[,:/]|(?<=[a-z]{3})\. ", part)[0]).strip('"“”!?')
        phrase = re.sub(r"(?<![A-Z])\.$", "", phrase)
        if _PLAIN.fullmatch(phrase) and len(phrase.split()) <= MAX_WORDS and not _is_romanization(phrase, pos):
            return _without_sentence_case(phrase, pos, is_sentence=text.endswith("."))
    return None


def _is_romanization(phrase: str, pos: str) -> bool:
    """It is a fair name for a thing (gayageum), but no English verb."""
    return pos in ("verb", "adj") and phrase.endswith("da") and " " not in phrase


def _without_sentence_case(phrase: str, pos: str, is_sentence: bool) -> str:
    if pos in ("noun", "") and (article := re.match("(?:an?|the) ", phrase, re.IGNORECASE)):
        return phrase[article.end() :]
    if pos == "noun" and is_sentence and not _ALWAYS_CAPITAL.match(phrase) or pos in ("verb", "adj", "adv"):
        return phrase[0].lower() + phrase[1:]
    return phrase
