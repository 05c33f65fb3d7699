"""A module for each file format. Its `read(data, name, encoding)` gives a Document, and is imported only when used."""

import os
from importlib import import_module
from io import BufferedReader
from typing import TYPE_CHECKING, NamedTuple

from kemts.errors import KemtsError
from kemts.text import limits

if TYPE_CHECKING:
    from kemts.documents.blocks import Document


class FileType(NamedTuple):
    module: str
    suffixes: tuple[str, ...]
    signature: bytes = b""  # text formats have none, and are known by their suffix
    comes_back: bool = True  # in its own format


PLAIN = FileType("plain", (".txt", ".text"))
MARKDOWN = FileType("markdown", (".md", ".markdown"))
HTML = FileType("html", (".html", ".htm", ".xhtml"))
DOCX = FileType("docx", (".docx",), b"PK\3\4")
HWPX = FileType("hwpx", (".hwpx",), b"PK\3\4")
HWP = FileType("hwp", (".hwp",), b"\xd0\xcf\x11\xe0", comes_back=False)
PDF = FileType("pdf", (".pdf",), b"%PDF-", comes_back=False)
FILE_TYPES = (PLAIN, MARKDOWN, HTML, DOCX, HWPX, HWP, PDF)


def by_suffix(path: str | os.PathLike[str]) -> FileType | None:
    suffix = os.path.splitext(path)[1].lower()
    return next((kind for kind in FILE_TYPES if suffix in kind.suffixes), None)


def file_type(stream: BufferedReader, name: str) -> FileType:
    """By the first bytes, since files are often misnamed, and then by the suffix."""
    head, named = stream.peek(128)[:128], by_suffix(name)
    if head.startswith(b"HWP Document File V"):
        raise KemtsError(f"{name} is in the format of HWP 3 or earlier; open it in Hancom Office and save it as HWPX.")
    if head.startswith(HWPX.signature) and b"application/hwp+zip" in head:
        return HWPX
    for kind in filter(None, (named, *FILE_TYPES)):
        if kind.signature and head.startswith(kind.signature):
            return kind
    if named and named.signature:
        raise unreadable(name, named.module.upper())
    return named or PLAIN


def read(kind: FileType, stream: BufferedReader, name: str, encoding: str | None) -> "Document":
    """Any type but plain text, which is never held whole."""
    limit = limits.DOCUMENT if kind.signature else limits.MARKUP
    limit.check(os.fstat(stream.fileno()).st_size, name)
    data = stream.read(limit.most * limit.unit + 1)
    limit.check(len(data), name)
    document: Document = import_module(f"{__name__}.{kind.module}").read(data, name, encoding)
    return document


def unreadable(name: str, kind: str) -> KemtsError:
    return KemtsError(f"{name} is damaged, or is not in {kind} format; open it and save it again.")


def locked(name: str) -> KemtsError:
    return KemtsError(f"{name} is locked; open it, and save a copy without its password or protection.")


def unsupported(name: str) -> KemtsError:
    return KemtsError(f"{name} is not plain text, nor a DOCX, HWPX, HWP 5 or PDF document; save it as one of those.")
