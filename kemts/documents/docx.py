"""Word documents: the body, notes, comments, headers, footers and text boxes."""

import re
from collections.abc import Iterable, Iterator
from copy import deepcopy
from itertools import count
from typing import TextIO

from lxml import etree

from kemts.documents import unsupported
from kemts.documents.blocks import Block, Document, Role, Translated, parts
from kemts.documents.markup import SHORT
from kemts.documents.office import NOT_XML, Element, Package, local, paired, under
from kemts.documents.pieces import Branch, Kind, Piece, Style, Tag, nested, plain, shared

_STORIES = ("document", "footnotes", "endnotes", "comments", "header", "footer")
_WRAPPERS = ("hyperlink", "ins", "moveTo", "smartTag", "customXml", "sdt", "dir", "bdo")
_STALE = ("proofErr", "lastRenderedPageBreak", "softHyphen")
_BREAKS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "fldChar": "", "instrText": ""}
_CODE_STYLE = re.compile(r"\bcode\b|verbatim|html (preformatted|keyboard|sample|typewriter)|코드", re.IGNORECASE)
_CITATION = re.compile(r"\s*(ADDIN|CITATION|NOTEREF)\b")
_SPACE = "{http://www.w3.org/XML/1998/namespace}space"


def read(data: bytes, name: str, encoding: str | None = None) -> Document:
    package = Package(data, name, "DOCX")
    if "Contents/header.xml" in package.names:
        from kemts.documents import hwpx

        return hwpx.read(data, name)
    stories = [part for story in _STORIES for part in package.names if re.fullmatch(rf"word/{story}\d*\.xml", part)]
    if not stories:
        raise unsupported(name)
    word = _Word(package, stories, name)
    return Document(name, word.blocks(), lambda: len(word.paragraphs), word.write)


class _Word:
    def __init__(self, package: Package, stories: list[str], name: str) -> None:
        self._package, self._name = package, name
        roots = [package.tree(part) for part in stories]
        self._w = str(roots[0].tag).removesuffix(local(roots[0]))  # Strict documents have another namespace
        self.paragraphs = [paragraph for root in roots for paragraph in root.iter(f"{self._w}p")]
        styles = package.parsed("word/styles.xml").iter(f"{self._w}style") if "word/styles.xml" in package.names else ()
        self._styles = {style.get(f"{self._w}styleId"): self._value(style, "name") for style in styles}
        self._formats: dict[bytes, Element] = {}
        self._notes: dict[tuple[str, str | None], int] = {}
        self._ids = count(1 << 30)

    def blocks(self) -> Iterator[Block]:
        line = 1
        for paragraph in self.paragraphs:
            style = self._styles.get(self._value(paragraph.find(f"{self._w}pPr"), "pStyle"), "")
            pieces = paired(list(self._content(paragraph, ())), self._field_step, self._field, self._name)
            if _CODE_STYLE.search(style):
                pieces = [Piece(plain(pieces), Kind.BREAK, raw=[])]
            role: Role = "heading" if re.match("(?i)heading|title|subtitle", style) else "text"
            if any(local(outer) == "Fallback" or outer.get(f"{self._w}type") for outer in paragraph.iterancestors()):
                role = "hidden"  # an old reader's copy of a text box, or the rule above the notes
            yield Block(line, parts(pieces), role, paragraph)
            line += role != "hidden"

    def write(self, translated: Iterable[Translated], output: TextIO) -> None:
        for one in translated:
            if one.block.is_korean():
                paragraph = one.block.place
                paragraph[:] = paragraph.findall(f"{self._w}pPr")
                self._fill(paragraph, nested(one.english()), set())
        self._package.save(output.buffer)

    def _value(self, parent: Element | None, child: str) -> str:
        found = None if parent is None else parent.find(self._w + child)
        return "" if found is None else found.get(f"{self._w}val", "")

    def _text(self, element: Element) -> str:
        return "".join(text.text or "" for text in element.iter("{*}t"))

    def _content(self, parent: Element, tags: tuple[Tag, ...]) -> Iterator[Piece]:
        """A piece with no look is a child of the paragraph or a wrapper; one with a look belongs in a run."""
        for child in parent:
            name = local(child)
            inner = child.find(f"{self._w}sdtContent") if name == "sdt" else child
            if name in _STALE or name.endswith("Pr"):
                continue
            if child.tag == f"{self._w}r":
                yield from self._run(child, tags)
            elif name in _WRAPPERS and inner is not None and self._text(inner) and not self._is_citation(child):
                yield from self._content(inner, (*tags, Tag(child, is_link=name == "hyperlink")))
            elif name == "fldSimple" and (instruction := child.get(f"{self._w}instr", "")).count("HYPERLINK"):
                yield from self._content(child, (*tags, Tag(child, is_link=bool(instruction))))
            elif name in ("oMath", "fldSimple") and not self._is_citation(child):
                yield Piece(self._text(child), Kind.KEPT, Style(tags), child)
            else:
                kind = Kind.OPENING if name.endswith("Start") else Kind.CLOSING if name.endswith("End") else Kind.MARK
                yield Piece(self._text(child), kind, Style(tags), child)

    def _is_citation(self, element: Element) -> bool:
        is_cited = element.find(f"{self._w}sdtPr/{self._w}citation") is not None
        return is_cited or bool(_CITATION.match(element.get(f"{self._w}instr", "")))

    def _run(self, run: Element, tags: tuple[Tag, ...]) -> Iterator[Piece]:
        properties = run.find(f"{self._w}rPr")
        style = Style(tags, self._look(properties))
        kind = Kind.TEXT
        if _CODE_STYLE.search(self._styles.get(self._value(properties, "rStyle"), "")):
            kind = Kind.KEPT
        elif self._value(properties, "vertAlign") in ("superscript", "subscript") and len(self._text(run)) <= SHORT:
            kind = Kind.MARK
        for child in run:
            name = local(child)
            if name == "t":
                yield Piece(child.text or "", kind, style, None if kind is Kind.TEXT else child)
            elif name == "noBreakHyphen":
                yield Piece("-", kind, style)
            elif name == "ruby":  # the reading printed above a word has no place in English
                yield Piece("".join(map(self._text, child.iter(f"{self._w}rubyBase"))), kind, style)
            elif name in _BREAKS:
                yield Piece(_BREAKS[name], Kind.BREAK, style, child)
            elif name not in (*_STALE, "rPr"):
                yield Piece(self._note_number(child), Kind.MARK, style, child)

    def _look(self, properties: Element | None) -> bytes:
        """Without the language, by which Word splits runs in mid-word, and which is no longer true."""
        copy = etree.Element(f"{self._w}rPr") if properties is None else deepcopy(properties)
        for fonts in copy.findall(f"{self._w}rFonts"):
            fonts.attrib.pop(f"{self._w}hint", "")
        copy[:] = [one for one in copy if local(one) != "lang" and (local(one) != "rFonts" or one.attrib)]
        look = repr([(one.tag, sorted(one.items())) for one in copy.iter()]).encode()
        self._formats.setdefault(look, copy)
        return look

    def _note_number(self, element: Element) -> str:
        """For plain text, where a note and its mark are numbered alike."""
        found = re.fullmatch("(footnote|endnote)Ref(erence)?", local(element))
        note = found and (element if found[2] else next(element.iterancestors(self._w + found[1]), None))
        if not found or note is None:
            return ""
        return f"[{self._notes.setdefault((found[1], note.get(f'{self._w}id')), len(self._notes) + 1)}]"

    def _field_part(self, piece: Piece) -> str | None:
        return piece.raw.get(f"{self._w}fldCharType") if etree.iselement(piece.raw) else None

    def _field_step(self, piece: Piece) -> int:
        return {"begin": 1, "end": -1}.get(self._field_part(piece) or "", 0)

    def _field(self, pieces: list[Piece]) -> list[Piece]:
        """A hyperlink's text is translated. Word computes that of any other field, which is kept whole."""
        tags = shared([piece.style.tags for piece in pieces])
        bare = [piece.retagged(piece.style.tags[len(tags) :]) for piece in pieces]
        codes = (p.raw.text or "" for p in pieces if etree.iselement(p.raw) and local(p.raw) == "instrText")
        instruction, text = "".join(codes), plain(pieces)
        middle = next((at for at, piece in enumerate(pieces, 1) if self._field_part(piece) == "separate"), 0)
        if middle and text and instruction.lstrip().startswith("HYPERLINK"):
            return under(Tag(bare[:middle], bare[-1:], is_link=True), len(tags), pieces[middle:-1])
        kind = Kind.KEPT if text and not _CITATION.match(instruction) else Kind.MARK
        return [Piece(text, kind, Style(tags, pieces[0].style.look), bare)]

    def _fill(self, parent: Element, tree: Iterable[Piece | Branch], seen: set[Tag]) -> None:
        for node in tree:
            if isinstance(node, Piece):
                self._add(parent, node, seen)
            elif isinstance(node.tag.opening, list):
                opening, closing = ([_copied(piece) for piece in end] for end in (node.tag.opening, node.tag.closing))
                self._fill(parent, [*opening, *node.children, *closing], seen)
            else:
                self._fill(self._wrapper(parent, node.tag, seen), node.children, seen)

    def _wrapper(self, parent: Element, tag: Tag, seen: set[Tag]) -> Element:
        wrapper = etree.SubElement(parent, tag.opening.tag, tag.opening.attrib)
        wrapper.extend(deepcopy(child) for child in tag.opening if local(child).endswith("Pr"))
        if tag in seen:  # the English has split it in two
            if wrapper.get(f"{self._w}id"):
                wrapper.set(f"{self._w}id", str(next(self._ids)))
            etree.strip_elements(wrapper, f"{self._w}id", f"{self._w}dataBinding")
        seen.add(tag)
        return etree.SubElement(wrapper, f"{self._w}sdtContent") if local(wrapper) == "sdt" else wrapper

    def _add(self, parent: Element, piece: Piece, seen: set[Tag]) -> None:
        if isinstance(piece.raw, list):
            self._fill(parent, nested(piece.raw), seen)
        elif piece.raw is not None and piece.style.look is None:
            parent.append(piece.raw)
        elif piece.raw is not None or piece.text:
            run = etree.SubElement(parent, f"{self._w}r")
            if isinstance(piece.style.look, bytes) and len(self._formats[piece.style.look]):
                run.append(deepcopy(self._formats[piece.style.look]))
            if piece.raw is None:
                etree.SubElement(run, f"{self._w}t", {_SPACE: "preserve"}).text = piece.text.translate(NOT_XML)
            else:
                run.append(piece.raw)


def _copied(piece: Piece) -> Piece:
    return piece._replace(raw=deepcopy(piece.raw)) if etree.iselement(piece.raw) else piece
