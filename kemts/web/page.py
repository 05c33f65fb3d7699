"""The reading page: one file, with its style and script inside it."""

import base64
import hashlib
import re
import shlex
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined, Template
from markupsafe import Markup

from kemts.engine.service import Service
from kemts.formats import Entry
from kemts.web.edition import Edition

ASSETS = Path(__file__).parent / "assets"
PARTS_OF_SPEECH = {
    "adj": "adjective",
    "adv": "adverb",
    "attr": "attributive",
    "bound": "bound noun",
    "conj": "conjunction",
    "det": "determiner",
    "intj": "interjection",
    "num": "number",
    "pron": "pronoun",
}
LAYERS = {
    "glossary": "your glossary",
    "user": "your entry",
    "shipped": "KEMTS dictionary",
    "imported": "imported dictionary",
    "rule": "made by rule",
    "guess": "not in the dictionary",
}
_INLINE = ("page.css", "page.js")
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff]")


class Form(NamedTuple):
    """The box for text, which only the server's page has."""

    text: str = ""
    error: str = ""


def page(service: Service, entries: Iterable[Entry], form: Form | None = None) -> Iterator[str]:
    """In pieces, as the entries are translated."""
    return _template().generate(edition=Edition(service, entries), form=form)


@cache
def policy() -> str:
    """Lets the page's own style and script run, and nothing else: a second guard, after escaping."""
    style, script = (base64.b64encode(hashlib.sha256(_asset(name).encode()).digest()).decode() for name in _INLINE)
    return (
        f"default-src 'none'; style-src 'sha256-{style}'; script-src 'sha256-{script}'; img-src data:; "
        "form-action 'self'; base-uri 'none'"
    )


@cache
def _template() -> Template:
    environment = Environment(
        loader=FileSystemLoader(ASSETS),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        finalize=lambda value: _CONTROL.sub(" ", value) if type(value) is str else value,
    )
    environment.filters.update(
        pos=lambda pos: PARTS_OF_SPEECH.get(pos, pos),
        layer=lambda layer: LAYERS.get(layer, layer),
        counted=lambda number, noun: f"{number:,} {noun}{'s' * (number != 1)}",
        quoted=lambda word: word if word.isalnum() else shlex.quote(word),
    )
    style, script = (Markup(_asset(name)) for name in _INLINE)
    return environment.get_template("page.html", globals={"style": style, "script": script, "policy": policy()})


def _asset(name: str) -> str:
    return (ASSETS / name).read_text("utf-8")
