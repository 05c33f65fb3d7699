"""What a reader gives for each row or entry of a file."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from kemts.lexicon.given import Unusable, checked_word
from kemts.store.terms import Compound
from kemts.store.words import Hidden, Word


class Skip(NamedTuple):
    reason: str


class Record(NamedTuple):
    line: int
    content: Word | Hidden | Compound | Skip
    layer: str = "user"
    part: str = ""  # the sheet of a workbook, or the file of an archive
    unit: str = "line"


def word_record(line: int, *fields: str, layer: str = "user") -> Record:
    """`fields` are those of a Word."""
    try:
        return Record(line, checked_word(*fields), layer)
    except Unusable as fault:
        return Record(line, Skip(fault.reason), layer)


@dataclass
class Skipped:
    """The places of what was left out, by reason. A general dictionary has thousands, so only its first are kept."""

    count: int = 0
    _groups: dict[tuple[str, str, str], tuple[int, list[int]]] = field(default_factory=dict)

    def note(self, record: Record, reason: str) -> None:
        count, lines = self._groups.get(group := (record.part, record.unit, reason), (0, []))
        if record.layer != "imported" or len(lines) < 20:
            lines.append(record.line)
        self._groups[group] = count + 1, lines
        self.count += 1

    def sentences(self, file: str = "") -> Iterable[str]:
        for (part, unit, reason), (count, lines) in self._groups.items():
            more = f" and {count - len(lines):,} more" if count > len(lines) else ""
            where = "".join(f" of {name}" for name in (part, file) if name)
            yield f"Skipped {unit}{'s' * (count > 1)} {', '.join(map(str, lines))}{more}{where}: {reason}."
