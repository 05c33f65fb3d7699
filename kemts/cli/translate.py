"""kemts translate"""

import argparse
import json
from dataclasses import fields

from kemts.cli import options, streams
from kemts.results import Link, Sentence

# JSON leaves these as they are, but many readers of lines split at them.
_LINE_BREAKS = {code: f"\\u{code:04x}" for code in (0x85, 0x2028, 0x2029)}


def register(commands: options.Commands) -> None:
    parser = options.command(commands, "translate", run, "translate text", "kemts translate -t '왕이 성을 쌓았다.'")
    options.add_input(parser)
    options.add_output(parser)
    options.add_romanization(parser)
    parser.add_argument("--lines", action="store_true", help="give exactly one line or record for each input line")
    parser.add_argument("--format", choices=["text", "jsonl"], default="text", help="jsonl adds the alignment")
    parser.add_argument("--mark-unknown", action="store_true", help="put * before each unknown word")
    parser.add_argument("--jobs", type=options.positive, metavar="N", help="use N processes at most")


def run(arguments: argparse.Namespace) -> None:
    from kemts.engine.service import Service
    from kemts.paragraphs import translate_paragraph

    lines = streams.input_lines(arguments)
    with streams.output(arguments) as output:
        service = Service(arguments.romanization, arguments.mark_unknown)
        for line in lines:
            paragraph = translate_paragraph(service, line.text, line.number, line.name)
            if arguments.format == "text":
                print(paragraph.text(), file=output, flush=True)
            else:
                for sentence in [paragraph.whole()] if arguments.lines else paragraph.sentences():
                    print(_json(line.file, sentence), file=output, flush=True)


def _json(file: str, sentence: Sentence) -> str:
    return json.dumps({"file": file, **_fields(sentence)}, ensure_ascii=False, default=_fields).translate(_LINE_BREAKS)


def _fields(record: Sentence | Link) -> dict[str, object]:
    return {field.name: getattr(record, field.name) for field in fields(record)}
