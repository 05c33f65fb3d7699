"""HWPX, the XML format of Hancom Office: the body, tables, notes, headers, footers and text boxes."""

import re
from collections.abc import Iterable, Iterator
from copy import deepcopy
from itertools import count
from typing import TextIO

from lxml import etree

from kemts.documents import locked, unreadable
from kemts.documents.blocks import Block, Document, Role, Translated, parts
from kemts.documents.markup import SHORT
from kemts.documents.office import NOT_XML, Element, Package, local, paired, under
from kemts.documents.pieces import Branch, Kind, Piece, Style, Tag, nested, plain

_CHARACTERS = {"nbSpace": " ", "fwSpace": " ", "hyphen": ""}
_BREAKS = {"tab": "\t", "lineBreak": "\n"}
_IN_TEXT = re.compile("tab|lineBreak|titleMark|(markpen|insert|delete)(Begin|End)")  # children of <hp:t>
_PREVIEW, _PREVIEW_LENGTH = "Preview/PrvText.txt", 1000


def read(data: bytes, name: str, encoding: str | None = None) -> Document:
    package = Package(data, name, "HWPX")
    manifest = "META-INF/manifest.xml"
    if manifest in package.names and package.parsed(manifest).find(".//{*}encryption-data") is not None:
        raise locked(name)
    sections = [part for part in package.names if re.fullmatch(r"Contents/(section|masterpage)\d+\.xml", part)]
    if not sections:
        raise unreadable(name, "HWPX")
    sections.sort(key=lambda part: ("masterpage" in part, len(part), part))
    hangul = _Hangul(package, sections, name)
    return Document(name, hangul.blocks(), lambda: len(hangul.paragraphs), hangul.write)


class _Hangul:
    def __init__(self, package: Package, sections: list[str], name: str) -> None:
        self._package, self._name = package, name
        self.paragraphs = [paragraph for part in sections for paragraph in package.tree(part).iter("{*}p")]
        header = package.parsed("Contents/header.xml")
        self._raised = {
            one.get("id") for one in header.iter("{*}charPr") if {"supscript", "subscript"} & set(map(local, one))
        }
        self._styles = {one.get("id"): f"{one.get('engName')} {one.get('name')}" for one in header.iter("{*}style")}
        self._notes: dict[Element, int] = {}
        self._ids = count(1 << 30)

    def blocks(self) -> Iterator[Block]:
        for line, paragraph in enumerate(self.paragraphs, 1):
            style = self._styles.get(paragraph.get("styleIDRef"), "")
            pieces = [piece for run in paragraph.iterchildren("{*}run") for piece in self._run(run)]
            pieces = paired(pieces, _step, _enclosed, self._name)
            if re.search(r"(?i)\bcode\b|코드", style):
                pieces = [Piece(plain(pieces), Kind.BREAK, raw=[])]
            role: Role = "heading" if re.search("(?i)outline|heading|title|개요|제목", style) else "text"
            yield Block(line, parts(pieces), role, paragraph)

    def write(self, translated: Iterable[Translated], output: TextIO) -> None:
        preview = ""
        for one in translated:
            english = one.english()
            if len(preview) < _PREVIEW_LENGTH:
                preview += f"{plain(english)}\r\n"
            if one.block.is_korean():
                paragraph = one.block.place
                # Hancom Office would trust the stored line positions, and print the English over itself.
                paragraph[:] = [child for child in paragraph if local(child) not in ("run", "linesegarray")]
                for piece in self._flat(nested(english), set()):
                    _add(paragraph, piece)
        self._package.replaced[_PREVIEW] = preview[:_PREVIEW_LENGTH].encode()
        self._package.save(output.buffer)

    def _run(self, run: Element) -> Iterator[Piece]:
        style = Style((), run.get("charPrIDRef", "0"))
        for child in run:
            if local(child) != "t":
                yield self._object(child, style)
                continue
            is_mark = style.look in self._raised and 0 < len("".join(child.itertext())) <= SHORT
            kind = Kind.MARK if is_mark else Kind.TEXT
            yield Piece(child.text or "", kind, style)
            for inner in child:
                name = local(inner)
                if name in _CHARACTERS:
                    yield Piece(_CHARACTERS[name], kind, style)
                else:
                    yield Piece(_BREAKS.get(name, ""), Kind.MARK if name == "titleMark" else Kind.BREAK, style, inner)
                yield Piece(inner.tail or "", kind, style)

    def _object(self, element: Element, style: Style) -> Piece:
        name = _name(element)
        if name == "dutmal":  # the reading printed above a word has no place in English
            return Piece(element.findtext("{*}mainText", ""), style=style)
        if name == "equation":
            return Piece(element.findtext("{*}script", ""), Kind.KEPT, style, element)
        if name in ("footNote", "endNote"):
            return Piece(self._note_number(element[0]), Kind.MARK, style, element)
        if name == "autoNum" and element[0].get("numType") in ("FOOTNOTE", "ENDNOTE"):
            note = next(element.iterancestors("{*}footNote", "{*}endNote"), element)
            return Piece(self._note_number(note), Kind.MARK, style, element)
        if name == "autoNum":
            return Piece(element[0].get("num", ""), Kind.KEPT, style, element)
        if name in ("secPr", "colPr"):
            return Piece("", Kind.OPENING, style, element)
        is_break = name.startswith("field") or (name == "tbl" and element.find("{*}pos[@treatAsChar='1']") is not None)
        return Piece("", Kind.BREAK if is_break else Kind.MARK, style, element)

    def _note_number(self, note: Element) -> str:
        """For plain text, where a note and its mark are numbered alike."""
        return f"[{self._notes.setdefault(note, len(self._notes) + 1)}]"

    def _flat(self, tree: Iterable[Piece | Branch], seen: set[Tag]) -> Iterator[Piece]:
        for node in tree:
            if isinstance(node, Piece):
                yield from self._flat(nested(node.raw), seen) if isinstance(node.raw, list) else [node]
                continue
            opening, closing = node.tag.opening, node.tag.closing
            if node.tag in seen:  # the English has split it in two
                opening, closing = (piece._replace(raw=deepcopy(piece.raw)) for piece in (opening, closing))
                if _name(opening.raw) == "fieldBegin":
                    opening.raw[0].set("id", number := str(next(self._ids)))
                    closing.raw[0].set("beginIDRef", number)
            seen.add(node.tag)
            yield from (opening, *self._flat(node.children, seen), closing)


def _name(element: Element) -> str:
    return local(element[0] if local(element) == "ctrl" and len(element) else element)


def _step(piece: Piece) -> int:
    name = _name(piece.raw) if etree.iselement(piece.raw) else ""
    return name.endswith("Begin") - name.endswith("End")


def _enclosed(pieces: list[Piece]) -> list[Piece]:
    """A field, a highlight or a tracked change."""
    opening, *inside, closing = pieces
    name = _name(opening.raw)
    if name.removesuffix("Begin") != _name(closing.raw).removesuffix("End"):
        return pieces  # ranges that overlap stay where they are
    if name == "deleteBegin" or not plain(inside):
        return [Piece("", Kind.MARK, opening.style, pieces)]
    is_link = name == "fieldBegin" and opening.raw[0].get("type") in ("HYPERLINK", "CROSSREF")
    return under(Tag(opening, closing, is_link), 0, inside)


def _add(paragraph: Element, piece: Piece) -> None:
    if piece.raw is None and not piece.text:
        return
    hp, look = str(paragraph.tag).removesuffix("p"), str(piece.style.look)
    run = next(paragraph.iterchildren(f"{hp}run", reversed=True), None)
    if run is None or run.get("charPrIDRef") != look:
        run = etree.SubElement(paragraph, f"{hp}run", charPrIDRef=look)
    if piece.raw is not None:
        piece.raw.tail = None
        if not _IN_TEXT.fullmatch(local(piece.raw)):
            run.append(piece.raw)
            return
    text = next(run.iterchildren(reversed=True), None)
    if text is None or local(text) != "t":
        text = etree.SubElement(run, f"{hp}t")
    if piece.raw is not None:
        text.append(piece.raw)
    elif len(text):
        text[-1].tail = (text[-1].tail or "") + piece.text.translate(NOT_XML)
    else:
        text.text = (text.text or "") + piece.text.translate(NOT_XML)
