"""kemts serve"""

import argparse

from kemts.cli import options


def register(commands: options.Commands) -> None:
    summary = "serve a page for pasted text, and LibreTranslate's HTTP interface"
    parser = options.command(commands, "serve", run, summary, "kemts serve --port 5000")
    parser.add_argument("--host", default="127.0.0.1", help="the address to listen on; by default only this computer's")
    parser.add_argument("--port", type=_port, default=5000, help="5000 by default; 0 takes any that is free")
    options.add_glossary(parser)
    options.add_romanization(parser)
    options.add_languages(parser)


def run(arguments: argparse.Namespace) -> None:
    from kemts.engine.service import Service
    from kemts.web.server import serve

    serve(Service(arguments.romanization, glossary=options.glossary(arguments)), arguments.host, arguments.port)


def _port(argument: str) -> int:
    if not argument.isdecimal() or int(argument) > 65535:
        raise argparse.ArgumentTypeError("give a whole number from 0 to 65535")
    return int(argument)
