"""Bytes to lines, a block at a time, whatever system saved them."""

import codecs
import re
from collections.abc import Iterable, Iterator
from io import BufferedIOBase

from kemts.errors import KemtsError
from kemts.text import limits

BLOCK = 1 << 16
_LINE_END = re.compile("\r\n|\r|\n")  # str.splitlines would also split at form feeds and U+2028
_MARKS = (  # UTF-32's mark begins with UTF-16's
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_SIGNATURES = (b"%PDF-", b"PK\3\4", b"\xd0\xcf\x11\xe0", b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"\x1f\x8b", b"\x7fELF")


def split_lines(text: str) -> list[str]:
    return _LINE_END.split(text)


def read_lines(stream: BufferedIOBase, name: str, encoding: str | None = None) -> Iterator[str]:
    """Each line without its end, as soon as it has arrived."""
    partial: list[str] = []
    after_return, length = False, 0
    for text in filter(None, _decoded(_blocks(stream), name, encoding)):
        *ended, rest = split_lines(text.removeprefix("\n") if after_return else text)
        limits.PARAGRAPH.check(length + len(ended[0] if ended else rest), name)
        length = len(rest) if ended else length + len(rest)
        for line in ended:
            yield "".join([*partial, line]).lstrip("\ufeff")  # joined files have a mark on any line
            partial = []
        partial.append(rest)
        after_return = text.endswith("\r")
    if last := "".join(partial).lstrip("\ufeff"):
        yield last


def read_blocks(stream: BufferedIOBase, name: str, encoding: str | None = None) -> Iterator[str]:
    """The text in pieces of about one block, with its line ends as they are."""
    return _decoded(_blocks(stream), name, encoding)


def decode(data: bytes, name: str, encoding: str | None = None) -> str:
    """A whole file, with \\n for its line ends."""
    return _LINE_END.sub("\n", "".join(_decoded([data], name, encoding))).lstrip("\ufeff")


def _blocks(stream: BufferedIOBase) -> Iterator[bytes]:
    """A pipe may hand over a few bytes at a time, which are too few to tell their encoding by."""
    block = b""
    while more := stream.read1(BLOCK):
        block += more
        if len(block) >= BLOCK or block.endswith((b"\n", b"\n\0")):
            yield block
            block = b""
    yield block


def _decoded(blocks: Iterable[bytes], name: str, encoding: str | None) -> Iterator[str]:
    decoder, line = None, 1
    try:
        for number, block in enumerate(blocks):
            if number == 0:
                encoding = next((marked for mark, marked in _MARKS if block.startswith(mark)), encoding)
                encoding = encoding or _unmarked_utf16(block[:BLOCK])
                if not encoding:
                    _refuse_binary(block, name)
            if not encoding and not block.isascii():
                encoding = _guess(block, name)
            if encoding and not decoder:
                decoder = codecs.getincrementaldecoder(encoding)()
            text = decoder.decode(block) if decoder else block.decode("ascii")
            line += text.count("\n")
            yield text
        if decoder:
            yield decoder.decode(b"", final=True)
    except UnicodeError as error:
        if isinstance(error, UnicodeDecodeError):
            line += error.object[: error.start].count(b"\n")
        raise KemtsError(
            f"Line {line} of {name} is not valid {str(encoding).upper()}; "
            "save it as UTF-8, or name its encoding with --encoding."
        ) from error


def _unmarked_utf16(block: bytes) -> str | None:
    """Its spaces and line ends show the byte order, and the rest must read as Korean or ASCII."""
    for codec in ("utf-16-le", "utf-16-be") if 0 in block else ():
        text = codecs.getincrementaldecoder(codec)("replace").decode(block)
        plain, hangul = len(re.findall(r"[\t\n\r -~]", text)), len(re.findall("[가-힣\u1100-\u11ff]", text))
        other = len(re.findall("[\xa0-\xff\u2010-\u2027\u3000-\u318f\u4e00-\u9fff\uf900-\ufaff\uff01-\uff5e]", text))
        is_text = plain + hangul + other >= 0.95 * len(text) and "\0" not in text
        if is_text and plain >= max(2, len(text) / 20) and plain + hangul > len(text) / 2:
            return codec
    return None


def _refuse_binary(block: bytes, name: str) -> None:
    # Text may hold a stray NUL or two.
    controls = len(block) - len(block.translate(None, bytes([*range(1, 8), *range(14, 26)])))
    is_binary = block.count(0) > 2 + len(block) // 50 or controls > 4 + len(block) // 25
    if block.startswith(_SIGNATURES) or is_binary:
        raise KemtsError(
            f"{name} is not plain text; save it as UTF-8 text, or if it is UTF-16 without a mark, "
            "add --encoding utf-16-le."
        )


def _guess(block: bytes, name: str) -> str:
    as_utf8, as_cp949 = (codecs.getincrementaldecoder(codec)("replace").decode(block) for codec in ("utf-8", "cp949"))
    damage = as_utf8.count("\ufffd") - block.count("\ufffd".encode())
    if damage <= len(re.findall("[가-힣]", as_utf8)) // 2:
        return "utf-8"  # decoding names the damaged line, if there is one
    # Chinese, Japanese and Western code pages are often valid CP949 too, but come out as rare syllables and Hanja.
    rare = sum(len(syllable.encode("euc-kr")) > 2 for syllable in re.findall("[가-힣]", as_cp949))
    common = len(re.findall("[가-힣]", as_cp949)) - rare
    if common > 10 * (rare + as_cp949.count("\ufffd")) and not re.search(r"[^\x00-\x7f]{25}", as_cp949):
        return "cp949"
    raise KemtsError(f"{name} is neither UTF-8 nor clearly Korean CP949 text; name its encoding with --encoding.")
