"""What a translation consists of. Offsets count code points, end excluded."""

from dataclasses import dataclass, field


@dataclass(frozen=True, slots=True, kw_only=True)
class Link:
    """A word or unit of the source, and a run of the translation that it gave."""

    source: tuple[int, int]
    target: tuple[int, int]
    lemma: str
    pos: str
    layer: str


@dataclass(frozen=True, slots=True, kw_only=True)
class Sentence:
    """The fields are those of `kemts translate --format jsonl`."""

    line: int
    source: str
    translation: str
    engines: tuple[str, ...]
    complete: bool
    unknown: tuple[str, ...]
    alignment: tuple[Link, ...] = field(repr=False)


@dataclass(frozen=True, slots=True, kw_only=True)
class Translation:
    text: str
    sentences: tuple[Sentence, ...]
