"""The text of a request: its language, and its English."""

import re
from collections.abc import Iterator
from functools import partial
from io import StringIO

from kemts import formats
from kemts.documents import html, markup, plain
from kemts.documents.blocks import Block, Document, Translated, parts
from kemts.documents.pieces import Kind, nested
from kemts.documents.pieces import plain as plain_text
from kemts.engine.service import Service
from kemts.paragraphs import translate_paragraphs
from kemts.text.decoding import split_lines
from kemts.text.markers import KOREAN

NAME = "the request"
_OMEGAT_TAG = re.compile(r"(</?[A-Za-z]+\d+/?>)")  # <f0>, </f0>, <x1/>
_KANA = re.compile("[\u3041-\u30fa]")
_LATIN = re.compile("[A-Za-z]")


def detected(text: str) -> tuple[str, float]:
    """Korean or English, by script, and the percentage of words that are in it."""
    words = [word for word in re.sub(r"<[^<>]*>", "", text).split() if any(map(str.isalpha, word))]
    korean = sum(bool(KOREAN.search(word)) and not _KANA.search(word) for word in words)
    latin = sum(bool(_LATIN.search(word)) and not KOREAN.search(word) for word in words)
    return "ko" if korean and korean >= latin else "en", round(100 * max(korean, latin) / max(len(words), 1), 1)


def text_in_english(service: Service, text: str) -> str:
    """Line for line, with the space at its ends, since a client sends segments and puts them back."""
    lines = re.split(r"(\r\n?|\n)", text)
    bodies = [line.rstrip() for line in lines[::2]]
    blocks = [_block(number, body) for number, body in enumerate(bodies, 1)]
    for number, one in enumerate(_translated(service, Document(NAME, blocks, lambda: 0))):
        lines[2 * number] = _written(one) + lines[2 * number][len(bodies[number]) :]
    return "".join(lines)


def html_in_english(service: Service, text: str) -> str:
    document, output = html.from_text(text, NAME), StringIO()
    assert document.write
    document.write(_translated(service, document), output)
    return output.getvalue()


def pasted(service: Service, text: str) -> Iterator[formats.Entry]:
    """As `kemts translate` reads plain text, with wrapped lines joined."""
    return formats.entries("-", _translated(service, Document(NAME, plain.blocks(split_lines(text)), lambda: 0)))


def _translated(service: Service, document: Document) -> Iterator[Translated]:
    return document.translated(partial(translate_paragraphs, service))


def _block(number: int, line: str) -> Block:
    """OmegaT leaves its tags in the text. They move with their words, as markup does."""
    scraps = _OMEGAT_TAG.split(line)
    if len(scraps) == 1:
        return next(plain.blocks([line], join=False))._replace(line=number)
    tokens = [_tag(raw) if at % 2 else markup.Token(raw, Kind.TEXT, raw) for at, raw in enumerate(scraps) if raw]
    return Block(number, parts(markup.pieces(tokens, NAME)), place=tokens)


def _tag(raw: str) -> markup.Token:
    if raw.endswith("/>"):
        return markup.Token(raw, Kind.MARK)
    return markup.Token(raw, "close" if raw.startswith("</") else "open", name=raw.strip("</>"))


def _written(translated: Translated) -> str:
    if not translated.block.place:
        return plain_text(translated.english())
    english = markup.written(
        nested(translated.english()), str, lambda tag, text: tag.opening.raw + text + tag.closing.raw
    )
    # The English may split a pair of tags in two, but OmegaT allows each once: keep the outermost.
    scraps = _OMEGAT_TAG.split(english)
    first = {raw: at for at, raw in reversed(list(enumerate(scraps)))}
    last = {raw: at for at, raw in enumerate(scraps)}
    kept = (at % 2 == 0 or at == (last if raw.startswith("</") else first)[raw] for at, raw in enumerate(scraps))
    return "".join(raw for raw, is_kept in zip(scraps, kept, strict=True) if is_kept)
