"""A translation memory in TMX 1.4. It holds no date, so the same input gives the same file."""

import re
from collections.abc import Iterable
from html import escape
from importlib.metadata import version
from typing import TextIO

from kemts.formats import Entry, Job
from kemts.results import Sentence
from kemts.text.markers import KOREAN

_NOT_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


def write(entries: Iterable[Entry], output: TextIO, job: Job) -> None:
    output.write(
        '<?xml version="1.0" encoding="UTF-8"?>\n<tmx version="1.4">\n'
        f'  <header creationtool="KEMTS" creationtoolversion="{version("kemts")}" o-tmf="KEMTS" datatype="plaintext"\n'
        f'    segtype="{"paragraph" if job.by_line else "sentence"}" adminlang="en" srclang="{job.source}"/>\n'
        "  <body>\n"
    )
    for entry in entries:
        for sentence in [entry.paragraph.whole()] if job.by_line else entry.paragraph.sentences():
            if job.by_line or KOREAN.search(sentence.source):
                output.write(_unit(entry.file, sentence, job))
    output.write("  </body>\n</tmx>\n")


def _unit(file: str, sentence: Sentence, job: Job) -> str:
    properties = [("file", file), ("line", str(sentence.line)), ("complete", str(sentence.complete).lower())]
    properties += [("unknown", word) for word in sentence.unknown]
    texts = [(job.source, sentence.source), (job.target, sentence.translation)]
    rows = [f'<prop type="x-{kind}">{_text(value)}</prop>' for kind, value in properties]
    rows += [f'<tuv xml:lang="{language}"><seg>{_text(text)}</seg></tuv>' for language, text in texts]
    return "    <tu>\n" + "".join(f"      {row}\n" for row in rows) + "    </tu>\n"


def _text(text: str) -> str:
    return escape(_NOT_XML.sub(" ", text), quote=False)
