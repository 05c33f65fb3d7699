"""Telling a dictionary file's format from its content, and handing it to its reader."""

import codecs
import os
import re
import shutil
import sys
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from io import BufferedIOBase
from itertools import chain
from pathlib import Path
from typing import IO, cast

from kemts.errors import KemtsError
from kemts.exchange import clause_files, general, markup, tables
from kemts.exchange.records import Record
from kemts.text.decoding import read_blocks

MAX_LINE = 1 << 22
_MEMBER = re.compile(r"(.*/)?(term_bank_\d+\.json|[^./][^/]*\.(xml|tbx))", re.IGNORECASE)
_DECLARED = re.compile(rb"""<\?xml[^>]*encoding=["']((?!utf)[\w.-]+)""", re.IGNORECASE)
_CLAUSE = re.compile(r"%|/\*|[:?]-|(\w+|'[^'\n]*')(\.\s*$|\(([^\n]*\)\s*(\.\s*(%.*)?$|:-)|[^)\n]*$))", re.MULTILINE)
_LINE_END = re.compile("\r\n|\r|\n")

Advance = Callable[[int], object]


def shown(file: str | os.PathLike[str]) -> str:
    return "standard input" if file == "-" else os.fsencode(file).decode(errors="replace")


def read_records(file: str | os.PathLike[str], pair: str, encoding: str | None = None) -> Iterator[Record]:
    """`file` may be - for standard input, or the folder that an archive was unpacked into."""
    name = shown(file)
    try:
        if file != "-" and os.path.isdir(file):
            members = {path.name: path.stat().st_size for path in Path(file).iterdir()}
            yield from _members(members, partial(_open_in, Path(file)), name, pair, encoding)
        else:
            with _seekable(file) as stream:
                yield from _file(stream, name, pair, encoding)
    except FileNotFoundError:
        raise KemtsError(f"There is no file {name}; check its name.") from None
    except OSError as error:
        raise KemtsError(f"Cannot read {name} ({error.strerror or error}); check its permissions.") from error
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError) as error:
        raise KemtsError(f"{name} is a damaged or unusual zip file; download or save it again.") from error


@contextmanager
def _seekable(file: str | os.PathLike[str]) -> Iterator[IO[bytes]]:
    with open(0 if file == "-" else file, "rb", closefd=file != "-") as stream:
        if stream.seekable():
            yield stream
            return
        with tempfile.TemporaryFile() as copy:
            shutil.copyfileobj(stream, copy)
            yield copy


def _open_in(folder: Path, member: str) -> IO[bytes]:
    return (folder / member).open("rb")


def _file(stream: IO[bytes], name: str, pair: str, encoding: str | None) -> Iterator[Record]:
    size = stream.seek(0, os.SEEK_END)
    stream.seek(0)
    signature = stream.read(4)
    stream.seek(0)
    if signature == b"\xd0\xcf\x11\xe0":
        raise KemtsError(f"{name} is an old or password-protected Office file; save it as .xlsx or CSV.")
    if signature != b"PK\3\4":
        with _progress(size) as advance:
            yield from _text(stream, name, pair, encoding, advance)
        return
    archive = zipfile.ZipFile(stream)
    members = {member.filename: member.file_size for member in archive.infolist()}
    if any(member.flag_bits & 1 for member in archive.infolist()):
        raise KemtsError(f"{name} has a password; unpack it first.")
    if "xl/workbook.xml" in members:
        yield from tables.workbook_records(stream, sum(members.values()), name, pair)
    elif "mimetype" in members or "[Content_Types].xml" in members:
        raise KemtsError(f"{name} is a document of a kind that KEMTS cannot import; save it as .xlsx or CSV.")
    else:
        yield from _members(members, archive.open, name, pair, encoding)


def _members(
    sizes: dict[str, int], opened: Callable[[str], IO[bytes]], name: str, pair: str, encoding: str | None
) -> Iterator[Record]:
    members = sorted(filter(_MEMBER.fullmatch, sizes), key=lambda member: (len(member), member))
    members = [member for member in members if not member.startswith("__MACOSX/")]
    if not members:
        raise KemtsError(f"{name} holds no Yomitan term bank and no XML dictionary; name the dictionary file itself.")
    with _progress(sum(sizes[member] for member in members)) as advance:
        for member in members:
            with opened(member) as stream:
                for record in _text(stream, f"{member} in {name}", pair, encoding, advance):
                    yield record._replace(part=member)


def _text(stream: IO[bytes], name: str, pair: str, encoding: str | None, advance: Advance) -> Iterator[Record]:
    if not encoding and (declared := _DECLARED.match(stream.read(200))):
        encoding = _codec(declared[1].decode(), name)
    stream.seek(0)
    blocks = _counted(read_blocks(cast(BufferedIOBase, stream), name, encoding), stream, advance)
    first = next(blocks, "").lstrip("\ufeff")
    start, blocks = _LINE_END.sub("\n", first.lstrip()), chain([first], blocks)
    if not first:
        raise KemtsError(f"{name} is empty; save it again.")
    if re.match(r"<[?!A-Za-z]", start):
        return markup.xml_records(blocks, name, pair)
    if re.match(r"\[\s*[\[\]]", start):
        return general.yomitan_records(blocks, name, pair)
    if re.match(r'\{\s*"', start):
        return general.kaikki_records(_lines(blocks, name), name, pair)
    if re.match(r"((#.*|---)\s*\n)*- +word *:", start):
        return general.kedict_records(_lines(blocks, name), pair)
    suffix = Path(name).suffix.lower()
    is_program = suffix in (".pl", ".pro", ".prolog") or (suffix not in (".csv", ".tsv") and _CLAUSE.match(start))
    if is_program and not tables.starts_with_header(start):
        return clause_files.clause_records(_lines(blocks, name), name)
    return tables.text_records(_lines(blocks, name), name, pair)


def _codec(declared: str, name: str) -> str:
    try:
        "".encode(declared)
    except (LookupError, UnicodeError):
        if not declared.lower().startswith("ks_c"):
            raise KemtsError(f"{name} declares the unknown encoding {declared}; save it as UTF-8.") from None
        return "cp949"
    return "cp949" if codecs.lookup(declared).name == "euc_kr" else declared


def _counted(blocks: Iterator[str], stream: IO[bytes], advance: Advance) -> Iterator[str]:
    done = 0
    for block in filter(None, blocks):
        advance(stream.tell() - done)
        done = stream.tell()
        yield block


def _lines(blocks: Iterator[str], name: str) -> Iterator[str]:
    rest, after_return = "", False
    for block in blocks:
        *ended, rest = _LINE_END.split(rest + (block.removeprefix("\n") if after_return else block))
        after_return = block.endswith("\r")
        yield from (f"{line}\n".lstrip("\ufeff") for line in ended)
        if len(rest) > MAX_LINE:
            raise KemtsError(f"{name} has a line of over {MAX_LINE:,} characters, so it is no dictionary file.")
    if rest := rest.rstrip("\x1a"):  # the end of a DOS file
        yield rest


@contextmanager
def _progress(total: int) -> Iterator[Advance]:
    if not (sys.stderr and sys.stderr.isatty()) or total < 1 << 16:
        yield lambda _: None
        return
    from tqdm import tqdm

    with tqdm(desc="Reading", total=total, unit="B", unit_scale=True, leave=False) as bar:
        yield bar.update
