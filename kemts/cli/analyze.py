"""kemts analyze"""

import argparse

from kemts.cli import options, streams

STAGES = ("morph", "units", "parse", "deep", "transfer")


def register(commands: options.Commands) -> None:
    example = "kemts analyze --stage parse -t '왕이 성을 쌓았다.'"
    parser = options.command(commands, "analyze", run, "show the stages of a translation", example)
    options.add_input(parser)
    parser.add_argument("--lines", action="store_true", help="in CoNLL-U, give one tree for each line that has text")
    parser.add_argument("--stage", choices=STAGES, help="every stage and the English, if not given")
    parser.add_argument("--format", choices=["tree", "term", "conllu", "svg"], default="tree")
    parser.add_argument("--trace", action="store_true", help="print the parser's steps too")


def run(arguments: argparse.Namespace) -> None:
    from kemts import analysis
    from kemts.engine.service import Service

    if arguments.format == "conllu" and arguments.stage not in (None, "parse"):
        arguments.usage_error("--format conllu shows the parse; leave out --stage")
    if arguments.format == "svg" and arguments.stage in STAGES[:2]:
        arguments.usage_error("--format svg draws a tree; choose --stage parse, deep or transfer")
    if arguments.trace and arguments.format != "tree":
        arguments.usage_error("--trace is for people to read; leave out --format")
    stages = [*STAGES[:2], "steps", *STAGES[2:]] if arguments.trace else STAGES
    lines = streams.input_lines(arguments)
    service = Service(glossary=options.glossary(arguments))
    if arguments.format == "svg":
        from kemts.paragraphs import Source
        from kemts.web.picture import picture

        sources = (Source(line.text, line.number, line.name) for line in lines)
        print(picture(service, sources, arguments.stage or "parse"), end="")
        return
    for line in lines:
        place = f"Line {line.number} of {line.name}"
        if arguments.format == "conllu":
            blocks = analysis.conllu(service, line.text, place, arguments.lines)
        elif arguments.stage:
            blocks = analysis.one_stage(service, line.text, place, arguments.stage, arguments.format, arguments.trace)
        else:
            blocks = analysis.every_stage(service, line.text, place, stages, arguments.format)
        for block in blocks:
            print(block, end="", flush=True)
