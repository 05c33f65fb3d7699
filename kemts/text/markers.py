"""List markers and footnote marks, as people type them. Neither is part of a sentence."""

import re
from collections.abc import Iterator

_LETTERS = dict(zip("가나다라마바사아자차카타파하", "abcdefghijklmn", strict=True))
_DIVISIONS = {"편": "Part", "부": "Part", "장": "Chapter", "절": "Section"}
_LABEL = rf"(?:\d{{1,3}}|[{''.join(_LETTERS)}ㄱ-ㅎa-z]|[IVX]{{1,5}}|[Ⅰ-ⅻ])"

KOREAN = re.compile("[\u1100-\u11ff\u3131-\u318c가-힣\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff]")
DIVISION = re.compile(rf"제\s?(\d+)\s?([{''.join(_DIVISIONS)}])(?=[.:]?(?:\s|$))(?!.*[.?!]\s*$)[.:]?")
MARKER = re.compile(
    rf"""(?: [-*+–·ㆍ>]\s | \#{{1,6}}\s | [•◦▪‣※▶▷①-⒇㉠-㉻❶-❿] | [○●□■◆◇△▲](?![○●□■◆◇△▲])\s
           | \({_LABEL}\)\s | {_LABEL}\)\s | \d{{1,3}}\)(?=[가-힣]{{2}})
           | \[\d{{1,3}}\] | [¹²³⁰⁴-⁹]+⁾? | [A-H]\.\s(?=[가-힣]) | [Ⅰ-ⅻ]\.
           | (?!\d+\.\s*\d{{1,2}}[.\s]){_LABEL}\.\s | \d{{1,2}}\.(?=[가-힣])  # but not the date 3. 1.
           | \d{{1,2}}(?:\.\d{{1,2}}){{2,}}\.?\s | \d{{1,2}}\.\d\.\s(?!운동)
           | {DIVISION.pattern}
         )\s*""",
    re.VERBOSE,
)
_NOTE_OR_BRACKET = re.compile(
    r"(?P<note>(?<=\S)\[(?:주 ?)?\d{1,3}\]"
    r"|(?<=[가-힣\u3400-\u9fff.,”’」』》〉)])(?:[¹²³⁰⁴-⁹]+⁾?|(?<!\d[.,])\d{1,3}\)))|[()]"
)


def marker_in_english(marker: str) -> str:
    """가. is a., and 제1장 is Chapter 1."""
    if division := DIVISION.match(marker.rstrip()):
        return f"{_DIVISIONS[division[2]]} {division[1]}" + (". " if marker[-1].isspace() else "")
    return "".join(_LETTERS.get(character, character) for character in marker)


def footnote_marks(text: str) -> Iterator[tuple[int, int]]:
    depth = 0
    for found in _NOTE_OR_BRACKET.finditer(text):
        if found[0] == "(":
            depth += 1
        elif depth and found[0].endswith(")"):  # the 3) of (권3) is no mark
            depth -= 1
        elif found["note"]:
            yield found.span()
