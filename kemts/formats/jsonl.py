"""A JSON record for each sentence."""

import json
from collections.abc import Iterable
from dataclasses import fields
from typing import TextIO

from kemts.formats import Entry, Job
from kemts.results import Link, Sentence

# JSON leaves these as they are, but many readers of lines split at them.
_LINE_BREAKS = {code: f"\\u{code:04x}" for code in (0x85, 0x2028, 0x2029)}


def write(entries: Iterable[Entry], output: TextIO, job: Job) -> None:
    for entry in entries:
        for sentence in [entry.paragraph.whole()] if job.by_line else entry.paragraph.sentences():
            record = json.dumps({"file": entry.file, **_fields(sentence)}, ensure_ascii=False, default=_fields)
            print(record.translate(_LINE_BREAKS), file=output, flush=True)


def _fields(record: Sentence | Link) -> dict[str, object]:
    return {field.name: getattr(record, field.name) for field in fields(record)}
