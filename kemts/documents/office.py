"""What DOCX and HWPX share: zipped XML, of which only paragraphs with Korean in them are rewritten."""

import io
import shutil
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import IO, TypeAlias

from lxml import etree

from kemts.documents import locked, unreadable
from kemts.documents.pieces import Piece, Tag
from kemts.text import limits

Element: TypeAlias = etree._Element

NOT_XML = dict.fromkeys({*range(32), 0xFFFE, 0xFFFF} - {9, 10, 13}, " ")


class Package:
    def __init__(self, data: bytes, name: str, kind: str) -> None:
        self._name, self._kind = name, kind
        self._trees: dict[str, Element] = {}
        self._xml = self._tags = 0
        self.replaced: dict[str, bytes] = {}
        limits.MEMBERS.check(data.count(b"PK\1\2"), name)
        with self._reading():
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        members = self._zip.infolist()
        limits.UNZIPPED.check(sum(member.file_size for member in members), name)
        if any(member.flag_bits & 1 for member in members):
            raise locked(name)
        if any(member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for member in members):
            raise unreadable(name, kind)  # no word processor writes the others, whose size zipfile does not bound
        self.names = list(dict.fromkeys(self._zip.namelist()))

    def tree(self, part: str) -> Element:
        """Changes to it are saved."""
        if part not in self._trees:
            self._trees[part] = self.parsed(part)
        return self._trees[part]

    def parsed(self, part: str) -> Element:
        with self._reading():
            size = self._zip.getinfo(part).file_size
            self._xml += size
            limits.UNZIPPED_XML.check(self._xml, self._name)
            with self._zip.open(part) as member:
                data = member.read(size)  # the stated size may be false
            self._tags += data.count(b"<") - data.count(b"</") + data.count(b"=")
            limits.TAGS.check(self._tags, self._name)
            parser = etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True)
            root = etree.fromstring(data, parser)
        if root.getroottree().docinfo.doctype:
            raise unreadable(self._name, self._kind)
        if root.xpath("boolean(" + "/*" * (limits.NESTING.most + 1) + ")"):
            raise limits.NESTING.refusal(self._name)
        return root

    def save(self, output: IO[bytes]) -> None:
        for part, root in self._trees.items():
            self.replaced[part] = etree.tostring(root, xml_declaration=True, encoding="UTF-8", standalone=True)
        with zipfile.ZipFile(output, "w") as copy:
            for part in self.names:
                old = self._zip.getinfo(part)
                new = zipfile.ZipInfo(part, old.date_time)
                new.compress_type = old.compress_type
                if part in self.replaced:
                    copy.writestr(new, self.replaced[part])
                    continue
                with copy.open(new, "w") as target, self._reading(), self._zip.open(old) as source:
                    shutil.copyfileobj(source, target)

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except etree.XMLSyntaxError as error:
            is_deep = "Excessive depth" in str(error)
            raise limits.NESTING.refusal(self._name) if is_deep else unreadable(self._name, self._kind) from error
        except (zipfile.BadZipFile, zlib.error, EOFError, KeyError, ValueError, NotImplementedError) as error:
            raise unreadable(self._name, self._kind) from error


def local(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def paired(
    pieces: Sequence[Piece], step: Callable[[Piece], int], join: Callable[[list[Piece]], list[Piece]], name: str
) -> list[Piece]:
    """Replace each stretch from a start (a step of 1) to its end (-1) by what `join` makes of it, innermost first."""
    found: list[Piece] = []
    starts = []
    for piece in pieces:
        found.append(piece)
        if step(piece) > 0:
            starts.append(len(found) - 1)
            limits.NESTING.check(len(starts), name)
        elif step(piece) < 0 and starts:
            start = starts.pop()
            found[start:] = join(found[start:])
    return found


def under(tag: Tag, depth: int, pieces: Sequence[Piece]) -> list[Piece]:
    return [piece.retagged((*piece.style.tags[:depth], tag, *piece.style.tags[depth:])) for piece in pieces]
