"""Which files a run over folders translates, and what each translation is called."""

import logging
import os
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from kemts.documents import PLAIN, by_suffix
from kemts.errors import KemtsError

log = logging.getLogger("kemts")


class Input(NamedTuple):
    file: str
    relative: Path  # its place in the folder that was named


def inputs(paths: Sequence[str], output: Path) -> list[Input]:
    """The files that were named, and the documents in the folders that were, other than earlier output."""
    found = []
    for path in dict.fromkeys(paths):
        if not os.path.isdir(path):
            found.append(Input(path, Path(Path(path).name)))
            continue
        if output.exists() and output.samefile(path):
            raise KemtsError(f"{shown(path)} is also the input; choose another folder for the output.")
        files = list(_walk(Path(path), output.resolve()))
        if others := [file for file in files if not by_suffix(file)]:
            more = f" and {len(others) - 1} more" if others[1:] else ""
            log.warning("Skipped what is not named as a document or text: %s%s.", shown(others[0]), more)
        found += [Input(str(file), file.relative_to(path)) for file in files if by_suffix(file)]
    if not found:
        raise KemtsError(f"There is nothing to translate in {shown(paths[0])}; name a folder of documents or text.")
    return found


def targets(found: Sequence[Input], suffix: str | None) -> list[Path]:
    """Paths in the output folder, with the suffix of the --format, if there is one. No two are alike."""

    def own(path: Path) -> str:
        kind = by_suffix(path)
        return suffix or (path.suffix if kind and kind.comes_back else PLAIN.suffixes[0])

    wanted = [one.relative.with_suffix(own(one.relative)) for one in found]
    counts = Counter(str(path).casefold() for path in wanted)
    taken: set[str] = set()
    paths = []
    for one, path in zip(found, wanted, strict=True):
        if counts[str(path).casefold()] > 1 and path != one.relative:
            path = path.with_name(one.relative.name + path.suffix)  # a.pdf.txt, beside a.hwp.txt
        stem, number = path.stem, 1
        while str(path).casefold() in taken:
            path = path.with_stem(f"{stem}-{(number := number + 1)}")
        taken.add(str(path).casefold())
        paths.append(path)
    return paths


def shown(path: str | Path) -> str:
    """A file's name as text, even if the locale could not decode it."""
    return os.fsencode(path).decode(errors="replace")


def _walk(folder: Path, output: Path) -> Iterator[Path]:
    try:
        children = sorted(folder.iterdir())
    except OSError as error:
        log.warning("Skipped the folder %s (%s).", shown(folder), error.strerror)
        return
    for child in children:
        if child.name.startswith((".", "~$")) or child.resolve() == output:  # ~$ is Word's lock on an open file
            continue
        if child.is_dir() and not child.is_symlink():
            yield from _walk(child, output)
        elif child.is_file():
            yield child
