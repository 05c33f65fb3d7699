"""HTML. Only Korean text is rewritten: the rest of the source comes back as it was."""

import codecs
import re
from collections.abc import Iterable, Iterator
from html import escape, unescape
from html.parser import HTMLParser
from typing import NamedTuple, TextIO

from kemts.documents import markup, unreadable
from kemts.documents.blocks import Block, Document, Role, Translated, parts
from kemts.documents.markup import Token
from kemts.documents.pieces import Kind, Piece, Tag, nested, plain
from kemts.text import limits
from kemts.text.decoding import decode
from kemts.text.markers import KOREAN

INLINE = set(
    "a abbr acronym b bdi bdo big cite code data del dfn em font i img input ins kbd label mark math nobr q rb rp rt "
    "ruby s samp small span strike strong sub sup svg time tt u var wbr br".split()
)
VOID = set("area base br col embed hr img input link meta param source track wbr".split())
UNTOUCHED = set("code kbd samp var tt pre xmp math svg script style textarea rt rp".split())
HEADINGS = set("title h1 h2 h3 h4 h5 h6".split())
# An element whose end tag may be left out, and the start tags that then end it.
_ENDED_BY = {
    "p": {*HEADINGS, *"p div ul ol dl table pre blockquote section article aside header footer hr".split()}
    | {*"li dd dt td th tr figure form nav main address details fieldset".split()},
    "li": {"li"},
    **dict.fromkeys(["dt", "dd"], {"dt", "dd"}),
    **dict.fromkeys(["td", "th"], {"td", "th", "tr", "tbody", "tfoot"}),
    "tr": {"tr", "tbody", "tfoot"},
    **dict.fromkeys(["thead", "tbody"], {"tbody", "tfoot"}),
    "option": {"option", "optgroup"},
    "head": {"body"},
}
_ATTRIBUTE = re.compile(r"""(?<=[\s"'])([^\s"'<>/=]+)\s*=\s*("[^"]*"|'[^']*'|[^\s>]+)""")
_CHARSET = re.compile(r"""(<meta\s[^<>]*?charset\s*=\s*["']?|<\?xml\s[^<>]*?encoding=["'])([\w-]+)""", re.IGNORECASE)


def read(data: bytes, name: str, encoding: str | None = None) -> Document:
    return from_text(decode(data, name, encoding or _declared(data)), name)


def from_text(text: str, name: str) -> Document:
    limits.TAGS.check(text.count("<") + text.count("="), name)
    page = Page(name)
    tokens, blocks = page.scan(text)

    def write(translated: Iterable[Translated], output: TextIO) -> None:
        for one in translated:
            put(one)
        _declare(tokens)
        output.writelines(token.raw for token in tokens)

    return Document(name, blocks, lambda: text.count("\n") + 1, write)


def put(translated: Translated) -> None:
    """Rewrite the tokens that a block came from."""
    place = translated.block.place
    if isinstance(place, _Attribute):
        english = f'{place.name}="{escape(plain(translated.english()))}"'
        place.token.raw = _ATTRIBUTE.sub(lambda one: english if one[1] == place.name else one[0], place.token.raw)
    elif translated.block.is_korean():
        seen: set[Tag] = set()
        tree = nested(translated.english())
        english = markup.written(tree, lambda text: escape(text, False), lambda tag, text: enclosed(tag, text, seen))
        for token in place:
            token.raw = ""
        place[0].raw = english


def enclosed(tag: Tag, text: str, seen: set[Tag]) -> str:
    """The English may split an element in two, and only the first has its id."""
    opening = tag.opening.raw
    if tag in seen and opening.startswith("<"):
        opening = _ATTRIBUTE.sub(lambda one: "" if one[1].lower() in ("id", "name") else one[0], opening)
    seen.add(tag)
    return f"{opening}{text}{tag.closing.raw}"


def tag_token(raw: str) -> Token:
    """A tag or comment, as it counts inside a sentence."""
    found = re.match(r"<(/?)([A-Za-z][^\s/>]*)", raw)
    if not found:
        return Token(raw, Kind.MARK)
    name = found[2].lower()
    if name == "br":
        return Token(raw, Kind.BREAK, "\n", name)
    if found[1]:
        return Token(raw, "close", name=name)
    if name in VOID or re.search(r"""(?:^<[^\s/]+|["'\s])/>\Z""", raw):
        return Token(raw, Kind.MARK, name=name)
    is_kept = name in UNTOUCHED or _wish(raw) is False
    return Token(raw, "open", name=name, whole=Kind.MARK if name in ("rt", "rp") else Kind.KEPT if is_kept else None)


class _Attribute(NamedTuple):
    token: Token
    name: str


class _Element(NamedTuple):
    name: str
    is_translated: bool


class Page:
    """Which elements are open. It lasts from one scan to the next, as Markdown's scraps of HTML need."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._open: list[_Element] = []

    @property
    def is_translated(self) -> bool:
        return not self._open or self._open[-1].is_translated

    def scan(self, text: str, line: int = 1) -> tuple[list[Token], list[Block]]:
        tokens: list[Token] = []
        blocks: list[Block] = []
        run: list[Token] = []
        first = line
        for is_text, raw in _split(text, self._name):
            token = self._text(raw) if is_text else tag_token(raw)
            tokens.append(token)
            is_foreign = any(element.name in ("math", "svg") for element in self._open)
            if is_text or is_foreign or not token.name or token.name in INLINE or "-" in token.name:
                if not any(one.text.strip() for one in run[-50:]) and len(run) < 50:
                    first = line + raw[: len(raw) - len(raw.lstrip())].count("\n")
                run.append(token)
            else:
                blocks += self._block(run, first)
                run = []
            if not is_text:
                self._follow(token)
                blocks += self._attributes(token, line)
            line += raw.count("\n")
        return tokens, [*blocks, *self._block(run, first)]

    def _text(self, raw: str) -> Token:
        if self.is_translated:
            return Token(raw, Kind.TEXT, re.sub(r"[ \t\n]+", " ", unescape(raw)))
        return Token(raw, Kind.BREAK, unescape(raw))

    def _block(self, run: list[Token], line: int) -> Iterator[Block]:
        names = {element.name for element in self._open}
        worded = [at for at, token in enumerate(run) if token.raw.strip()]
        if any(token.text.strip() for token in run) and not names & {"script", "style"}:
            run = run[worded[0] : worded[-1] + 1]
            role: Role = "heading" if names & HEADINGS else "text"
            yield Block(line, parts(markup.pieces(run, self._name)), role, run)

    def _attributes(self, token: Token, line: int) -> Iterator[Block]:
        wish = _wish(token.raw)
        if not token.name or not (self.is_translated if wish is None else wish):
            return
        is_summary = token.name == "meta" and re.search(r"""["':=](description|keywords|title)\b""", token.raw)
        for name, value in _ATTRIBUTE.findall(token.raw):
            is_prose = name.lower() in ("alt", "title", "placeholder", "aria-label", "content" if is_summary else "")
            if is_prose and KOREAN.search(text := unescape(value[1:-1] if value[0] in "\"'" else value)):
                yield Block(line, parts([Piece(text)]), "hidden", _Attribute(token, name))
            elif name.lower() in ("lang", "xml:lang") and re.fullmatch(r"(?i)\W?ko(-\w+)?\W?", value):
                token.raw = re.sub(rf"(?<=\s){name}\s*=\s*{re.escape(value)}", f'{name}="en"', token.raw)

    def _follow(self, token: Token) -> None:
        names = [element.name for element in self._open]
        if token.kind == "close":
            if token.name in names:
                del self._open[len(names) - 1 - names[::-1].index(token.name) :]
            return
        for depth in reversed(range(len(names))):
            if token.name in _ENDED_BY.get(names[depth], ()):
                del self._open[depth:]
            elif names[depth] not in INLINE:
                break
        wish = False if token.name in UNTOUCHED else _wish(token.raw)
        # Old pages leave thousands of <font> open, so an inline element is followed only if it matters.
        if token.kind == "open" and (token.name not in INLINE or wish is not None or token.name in names):
            self._open.append(_Element(token.name, self.is_translated if wish is None else wish))
            limits.NESTING.check(len(self._open), self._name)


def _wish(tag: str) -> bool | None:
    """Whether a start tag asks to be translated, if it says."""
    if "translate" in tag.lower():
        for name, value in _ATTRIBUTE.findall(tag):
            words = value.strip("\"'").lower().split()
            if name.lower() == "translate" or (name.lower() == "class" and "notranslate" in words):
                return not {"no", "notranslate"} & set(words)
    return None


class _Splitter(HTMLParser):
    """Notes where each token starts, so that the tokens add up to the source."""

    def __init__(self) -> None:
        super().__init__()
        self.starts: list[tuple[bool, int, int]] = []

    def handle_data(self, data: str) -> None:
        if not self.starts or not self.starts[-1][0]:
            self.starts.append((True, *self.getpos()))

    def _markup(self, *_: object, **__: object) -> None:
        self.starts.append((False, *self.getpos()))

    handle_starttag = handle_startendtag = handle_endtag = _markup
    handle_comment = handle_decl = handle_pi = unknown_decl = _markup


def _split(text: str, name: str) -> Iterator[tuple[bool, str]]:
    splitter = _Splitter()
    try:
        splitter.feed(text[: text.rfind(">") + 1])  # the parser is slow over tags that never end
    except AssertionError as error:  # its way of refusing a declaration
        raise unreadable(name, "HTML") from error
    splitter.handle_data("")
    lines = [0, *(end.end() for end in re.finditer("\n", text))]
    starts = [0, *(lines[line - 1] + column for _, line, column in splitter.starts[1:])]
    for (is_text, _, _), start, end in zip(splitter.starts, starts, [*starts[1:], len(text)], strict=True):
        raw = text[start:end]
        pieces = raw.partition(raw.strip()) if is_text and raw.strip() else [raw]  # the layout around text is kept
        yield from ((is_text, piece) for piece in pieces if piece)


def _declared(data: bytes) -> str | None:
    """The page's own word on its encoding, unless it has since been saved as UTF-8."""
    found = _CHARSET.search(data[:4096].decode("latin-1"))
    try:
        data.decode()
    except UnicodeError:
        try:
            label = found[2].lower() if found else "utf-8"
            codec = "cp949" if label in ("x-windows-949", "windows-949") else codecs.lookup(label).name
            "".encode(codec)
        except (LookupError, UnicodeError):
            return None
        return "cp949" if codec == "euc_kr" else None if codec.startswith("utf") else codec
    return None


def _declare(tokens: list[Token]) -> None:
    """Say that the page is now UTF-8."""
    declarations = [token for token in tokens if token.kind is Kind.MARK and _CHARSET.match(token.raw)]
    for token in declarations:
        token.raw = _CHARSET.sub(
            lambda found: found[0] if found[2].lower() == "utf-8" else f"{found[1]}utf-8", token.raw
        )
    heads = [token for name in ("head", "html") for token in tokens if (token.kind, token.name) == ("open", name)]
    if heads and not declarations:
        heads[0].raw += '<meta charset="utf-8"/>'
