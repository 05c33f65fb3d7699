"""The Python interface."""

import os

from kemts.errors import KemtsError
from kemts.results import Translation

ROMANIZATIONS = ("rr", "mr")


class Translator:
    """Translates Korean into English. Threads may share one, and take turns a sentence at a time.

    `romanization` is "rr" (Revised) or "mr" (McCune-Reischauer). `mark_unknown` puts * before each unknown word.
    `glossary` names a file of terms that this translator alone applies.
    """

    def __init__(
        self, *, romanization: str = "rr", mark_unknown: bool = False, glossary: str | os.PathLike[str] | None = None
    ) -> None:
        from kemts.engine.service import Service  # importing the package must not cost what starting Prolog does

        if romanization not in ROMANIZATIONS:
            raise KemtsError(f"There is no romanization {romanization!r}; choose 'rr' or 'mr'.")
        terms = []
        if glossary is not None:
            from kemts.exchange.importing import read_glossary
            from kemts.lexicon.given import PAIR

            terms = read_glossary([glossary], PAIR)
        self._service = Service(romanization, bool(mark_unknown), terms)

    def translate(self, text: str) -> Translation:
        """Each line is a paragraph, and gives one line of the result."""
        from kemts.paragraphs import translate_paragraph
        from kemts.text.decoding import split_lines

        lines = enumerate(split_lines(text.removeprefix("\ufeff")), 1)
        paragraphs = [translate_paragraph(self._service, line, number) for number, line in lines]
        return Translation(
            text="\n".join(paragraph.text() for paragraph in paragraphs),
            sentences=tuple(sentence for paragraph in paragraphs for sentence in paragraph.sentences()),
        )
