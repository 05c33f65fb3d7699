"""Markdown: CommonMark with tables, footnotes, front matter and formulas. Only Korean text is rewritten."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import accumulate
from typing import Any, NamedTuple, TextIO
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token as Parsed
from mdit_py_plugins.dollarmath import dollarmath_plugin
from mdit_py_plugins.footnote import footnote_plugin
from mdit_py_plugins.front_matter import front_matter_plugin

from kemts.documents import html, markup
from kemts.documents.blocks import Block, Document, Translated, parts
from kemts.documents.markup import Token
from kemts.documents.pieces import Kind, Tag, nested
from kemts.text import limits
from kemts.text.decoding import decode
from kemts.text.markers import KOREAN

_SPECIAL = re.compile(
    r"[\\`*]|(?<!\w)_|_(?!\w)|<(?=[A-Za-z/!?])|&(?=#?\w+;)|~(?=~)|\$(?=[^\s\d])|\[(?!\d+\])|(?<!\d)\]"
)
_OPENS_BLOCK = re.compile(r"^(\d{1,9}(?=[.)](?:\s|$))|(?=[-+](?:\s|$)|#{1,6}\s|>|[-=]+$))")
# What sites add to Markdown, and is not prose: task boxes, alerts, heading ids, wiki links and citations.
_EXTENSION = re.compile(r"(^\[[ xX]\] |^\[![A-Za-z]+\]| ?\{[#.][^{}]*\}$)|(\[\[[^\[\]]+\]\])|( ?\[@[^\[\]]+\])")


class _Place(NamedTuple):
    start: int
    end: int
    indent: str  # what a further line of the block starts with
    container: str
    anchor: str


def read(data: bytes, name: str, encoding: str | None = None) -> Document:
    source = _Source(decode(data, name, encoding).replace("\0", "\ufffd"), name)
    return Document(name, source.blocks(), lambda: len(source.lines), source.write)


class _Source:
    def __init__(self, text: str, name: str) -> None:
        limits.MARKDOWN_LINES.check(text.count("\n"), name)
        limits.TAGS.check(text.count("|") * 3 + text.count("<"), name)
        self._text, self._name, self.lines = text, name, text.split("\n")
        self._starts = [0, *accumulate(len(line) + 1 for line in self.lines)]
        self._parser, self._page = _parser(), html.Page(name)
        self._definitions: dict[str, Any] = {}
        self._parsed = self._parser.parse(text, self._definitions)
        limits.NESTING.check(max((token.level for token in self._parsed), default=0), name)
        self._targets = {unquote(target) for target in re.findall(r"(?:\]\(|\]: *)#([^\s)]+)", text)}
        self._scraps: list[tuple[int, int, list[Token]]] = []

    def blocks(self) -> Iterator[Block]:
        done = 0
        for number, parsed in enumerate(self._parsed):
            if parsed.type == "html_block" and parsed.map:
                yield from self._html(parsed, *parsed.map)
            elif parsed.type == "inline" and parsed.map and parsed.content:
                limits.PARAGRAPH.check(len(parsed.content), self._name)
                place = self._place(parsed.content, parsed.map[0], self._parsed[number - 1].tag, done)
                done = place.end
                if self._page.is_translated:
                    children = self._parser.inline.parse(parsed.content, self._parser, self._definitions, [])
                    pieces = markup.pieces(list(self._tokens(children, place)), self._name)
                    role: Any = "heading" if place.container in html.HEADINGS else "text"
                    yield Block(parsed.map[0] + 1, parts(pieces), role, place)

    def write(self, translated: Iterable[Translated], output: TextIO) -> None:
        edits = []
        for one in translated:
            if not isinstance(place := one.block.place, _Place):
                html.put(one)
            elif one.block.is_korean():
                edits.append((place.start, place.end, _written(one, place)))
        edits += [(start, end, "".join(token.raw for token in tokens)) for start, end, tokens in self._scraps]
        done = 0
        for start, end, english in sorted(edits):
            output.write(self._text[done:start] + english)
            done = end
        output.write(self._text[done:])

    def _html(self, parsed: Parsed, first: int, after: int) -> list[Block]:
        content = parsed.content.strip()
        place = self._place(content, first, "", 0)
        tokens, blocks = self._page.scan(content, first + 1)
        if KOREAN.search(content):
            for token in tokens:
                token.raw = token.raw.replace("\n", f"\n{place.indent}")
            self._scraps.append((place.start, place.end, tokens))
        return blocks

    def _place(self, content: str, first: int, container: str, done: int) -> _Place:
        """The parser gives a block's lines and its content, but not the columns."""
        rows = content.split("\n")
        line, last = self.lines[first], first + len(rows) - 1
        if container in ("td", "th"):
            cell = content.replace("|", "\\|")
            start = self._text.index(cell, max(done, self._starts[first]))
            return _Place(start, start + len(cell), "", container, "")
        column = line.rindex(rows[0].strip())
        end = self._starts[last] + self.lines[last].rindex(rows[-1].strip()) + len(rows[-1].strip())
        indent = "    " if line.lstrip().startswith("[^") and column else re.sub(r"[^>\t]", " ", line[:column])
        slug = re.sub(r"[^\w -]", "", content.lower()).replace(" ", "-")
        anchor = f'<a id="{slug}"></a>' if container in html.HEADINGS and slug in self._targets else ""
        return _Place(self._starts[first] + column, end, indent, container, anchor)

    def _tokens(self, children: list[Parsed], place: _Place) -> Iterator[Token]:
        closings = []
        for child in children:
            raw = child.meta.get("raw", child.content).replace("\n", " ")
            if child.type == "text":
                yield from _text(child.content)
            elif child.type in ("text_special", "softbreak"):
                yield Token(raw or " ", Kind.TEXT, child.content or " ")
            elif child.type == "hardbreak":
                yield Token(("\\" if raw.startswith("\\") else "  ") + f"\n{place.indent}", Kind.BREAK, "\n")
            elif child.type == "html_inline":
                yield html.tag_token(raw)
            elif child.type == "link_open":
                is_bare = child.markup == "autolink"
                closings.append(">" if is_bare else child.meta["closing"])
                yield Token(raw[0], "open", name="a", whole=Kind.KEPT if is_bare else None)
            elif child.type == "link_close":
                yield Token(closings.pop(), "close", name="a")
            elif child.nesting:
                yield Token(child.markup, "open" if child.nesting > 0 else "close", name=child.markup)
            elif child.type == "image" and child.content and len(children) == 1:  # a figure, and its caption
                yield Token("![", "open", name="img")
                yield from self._tokens(child.children or [], place)
                yield Token(child.meta["closing"], "close", name="img")
            elif child.type in ("image", "footnote_ref"):
                yield Token(raw, Kind.MARK, "" if child.type == "image" else raw.replace("^", "", 1))
            else:
                yield Token(raw, Kind.KEPT, child.content)


def _text(text: str) -> Iterator[Token]:
    kinds = (Kind.TEXT, Kind.BREAK, Kind.KEPT, Kind.MARK)
    for number, part in enumerate(_EXTENSION.split(text)):
        if part:
            kind = kinds[number % len(kinds)]
            yield Token(part if kind is not Kind.TEXT else _escaped(part), kind, part)


def _escaped(text: str) -> str:
    """Addresses are left alone, since a backslash would become part of them."""
    stretches = re.split(r"(https?://[^\s<>*`\[\]]+)", text)
    stretches[::2] = (_SPECIAL.sub(r"\\\g<0>", stretch) for stretch in stretches[::2])
    return "".join(stretches)


def _written(translated: Translated, place: _Place) -> str:
    seen: set[Tag] = set()

    def enclosed(tag: Tag, text: str) -> str:
        if not (core := text.strip()):
            return text
        before, _, after = text.partition(core)  # emphasis cannot start or end with a space
        return before + html.enclosed(tag, core, seen) + after

    english = markup.written(nested(translated.english()), _escaped, enclosed)
    if place.container in ("td", "th"):
        return english.replace("|", "\\|")
    if place.container == "p":
        newline = f"\n{place.indent}"
        return newline.join(_OPENS_BLOCK.sub(r"\1\\", line) for line in english.split(newline))
    return place.anchor + english


def _parser() -> MarkdownIt:
    # Beyond maxNesting the parser drops text, so it is set above the limit that refuses the file.
    parser = MarkdownIt("commonmark", {"maxNesting": limits.NESTING.most + 10}).enable(["table", "strikethrough"])
    parser.use(front_matter_plugin).use(dollarmath_plugin, allow_space=False, allow_digits=False)
    parser.use(footnote_plugin, inline=False, move_to_end=False, always_match_refs=True)
    parser.disable(["inline", "text_join"])  # blocks are parsed further one at a time
    ruler = parser.inline.ruler
    for name, rule in list(zip(ruler.get_active_rules(), ruler.getRules(""), strict=True)):
        if name != "text":
            ruler.at(name, _emphasis(rule) if name == "emphasis" else _remembering(rule))
    return parser


_Rule = Callable[[StateInline, bool], bool]


def _remembering(rule: _Rule) -> _Rule:
    """A rule whose token keeps its source, so that it can be written back as it was typed."""

    def remember(state: StateInline, silent: bool) -> bool:
        start, count = state.pos, len(state.tokens)
        if not rule(state, silent):
            return False
        if token := next((token for token in state.tokens[count:] if token.type != "text"), None):
            token.meta["raw"] = state.src[start : state.pos]
            if token.type in ("link_open", "image") and token.markup != "autolink":
                bracket = start + (token.type == "image")
                end = state.md.helpers.parseLinkLabel(state, bracket)
                closing = state.src[end : state.pos].replace("\n", " ")
                # [조선] names its own target, which the English would not.
                token.meta["closing"] = f"]{state.src[bracket : end + 1]}" if closing in ("]", "][]") else closing
        return True

    return remember


def _emphasis(rule: _Rule) -> _Rule:
    """CommonMark does not close **조선(朝鮮)**은, for want of a space before the particle. Its writer meant it to."""

    def lenient(state: StateInline, silent: bool) -> bool:
        start, count = state.pos, len(state.delimiters)
        if not rule(state, silent):
            return False
        before, after = state.src[start - 1 : start].strip(), state.src[state.pos : state.pos + 1].strip()
        if state.src[start] == "*" and before and after and KOREAN.search(before + after):
            for delimiter in state.delimiters[count:]:
                delimiter.open = delimiter.close = True
        return True

    return lenient
