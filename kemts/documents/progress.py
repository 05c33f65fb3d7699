"""A progress bar for long work, and the counts that end it."""

import os
import sys
import time
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from kemts.documents.blocks import Document, Translated

PATIENCE = 1.5  # seconds before a bar appears
LONG = 500  # sentences


class Progress:
    def __init__(self, files: Sequence[str], with_bar: bool) -> None:
        self.sentences = self.unknown = self.fragments = 0
        self.has_drawn = False
        self._sizes = {file: os.path.getsize(file) if os.path.isfile(file) else 0 for file in files}
        self._total, self._done = sum(self._sizes.values()), 0
        self._due = time.monotonic() + PATIENCE if with_bar else float("inf")
        self._bar: Any = None

    def follow(self, file: str, document: Document, blocks: Iterable[Translated]) -> Iterator[Translated]:
        start, size, last = self._done, self._sizes.get(file, 0), 0
        self._done += size
        for translated in blocks:
            replies = [reply for paragraph in translated.paragraphs for _, reply in paragraph.parts]
            self.sentences += len(replies)
            self.unknown += sum(len(reply.unknown) for reply in replies)
            self.fragments += sum(not reply.complete for reply in replies)
            if time.monotonic() > self._due:
                last = last or document.last_line() or 1
                self._draw(start + size * min(translated.block.line, last) // last)
            yield translated

    def close(self) -> None:
        """Take the bar off the screen. It comes back if the work goes on."""
        if self._bar is not None:
            self._bar.close()
            self._bar = None

    def summary(self) -> str:
        return (
            f"{counted(self.sentences, 'sentence')}, with {counted(self.unknown, 'unknown word')} "
            f"and {self.fragments:,} parsed only in fragments"
        )

    def _draw(self, done: int) -> None:
        if self._bar is None:
            from tqdm import tqdm

            layout = "{percentage:3.0f}% |{bar}| {desc}, {remaining} left" if self._total else "{desc}"
            self._bar = tqdm(
                total=self._total or None, initial=done, bar_format=layout, file=sys.stderr, leave=False, miniters=0
            )
            self.has_drawn = True
        self._bar.set_description_str(counted(self.sentences, "sentence"), refresh=False)
        self._bar.update(done - self._bar.n)


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
