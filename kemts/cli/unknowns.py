"""kemts unknowns"""

import argparse

from kemts.cli import options, streams


def register(commands: options.Commands) -> None:
    summary = "list the words that the dictionary lacks, as CSV"
    parser = options.command(commands, "unknowns", run, summary, "kemts unknowns examples/joseon.txt -o words.csv")
    options.add_input(parser)
    options.add_output(parser)
    options.add_romanization(parser)


def run(arguments: argparse.Namespace) -> None:
    from kemts.engine.service import Service
    from kemts.paragraphs import translate_paragraph
    from kemts.unknowns import write_unknowns

    lines = streams.input_lines(arguments)
    with streams.output(arguments) as output:
        service = Service(arguments.romanization, glossary=options.glossary(arguments))
        if arguments.output not in (None, "-"):
            output.write("\ufeff")  # without the mark, Excel reads the file in a legacy code page
        write_unknowns((translate_paragraph(service, line.text, line.number, line.name) for line in lines), output)
