"""HWP 5, the binary format of Hancom Office, as text. python-hwpx converts it to HWPX."""

import io

from kemts.documents import locked, plain, unreadable, unsupported
from kemts.documents.blocks import Document
from kemts.documents.confined import extracted
from kemts.errors import KemtsError


def read(data: bytes, name: str, encoding: str | None = None) -> Document:
    if "EncryptedPackage".encode("utf-16-le") in data:  # Word keeps a locked DOCX in the container that HWP uses
        raise locked(name)
    if b"HWP Document File" not in data:
        raise unreadable(name, "HWP") if name.lower().endswith(".hwp") else unsupported(name)
    lines = extracted("hwp", data, name)
    return Document(name, plain.blocks(lines, join=False), lambda: len(lines))


def extract(data: bytes, name: str) -> tuple[list[str], str]:
    from hwpx import Hwp5Error, HwpxDocument

    from kemts.documents import hwpx

    try:
        converted = HwpxDocument.open(io.BytesIO(data)).to_bytes()
    except Hwp5Error as error:
        if error.code in ("hwp5-password", "hwp5-distribution", "hwp5-drm"):
            raise locked(name) from error
        if "limit" in error.code:
            raise KemtsError(f"{name} is over the limit on unzipped size; split it into smaller files.") from error
        raise
    return [line for block in hwpx.read(converted, name).blocks for line in block.korean().split("\n")], ""
