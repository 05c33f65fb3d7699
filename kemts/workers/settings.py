"""What a process needs to be told, to translate as the command does."""

from collections.abc import Sequence
from typing import NamedTuple

from kemts.engine.service import Service
from kemts.store.terms import Compound
from kemts.store.words import Word


class Settings(NamedTuple):
    romanization: str
    mark_unknown: bool
    glossary: Sequence[Word | Compound]

    def service(self) -> Service:
        return Service(self.romanization, self.mark_unknown, self.glossary)
