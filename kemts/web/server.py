"""Running the application under Waitress."""

import errno
import ipaddress
import json
import logging
import os
import signal
import socket
import sys
from typing import Any, cast

from waitress.channel import HTTPChannel
from waitress.server import create_server
from waitress.task import ErrorTask

from kemts.engine.service import Service
from kemts.errors import KemtsError
from kemts.web import app, texts

THREADS = 8  # they take turns in Prolog, a sentence at a time
UNREAD = 16 * app.BYTES  # a smaller body is read before it is refused, so that its sender sees the answer

log = logging.getLogger("kemts")


class _Refusal(ErrorTask):
    """What Waitress refuses by itself is in JSON too."""

    def execute(self) -> None:
        error = cast(Any, self.request).error  # the type stubs mistake the request for its error
        message = app.TOO_LARGE if error.code == 413 else f"{error.reason}; send a well-formed HTTP request."
        body = json.dumps({"error": message}).encode()
        self.status, self.content_length = f"{error.code} {error.reason}", len(body)
        self.response_headers = [("Content-Type", "application/json")]
        self.set_close_on_finish()
        self.write(body)


class _Channel(HTTPChannel):
    error_task_class = _Refusal


def serve(service: Service, host: str, port: int) -> None:
    """Until Ctrl-C or SIGTERM."""
    listener = _listener(host, port)
    address, port = listener.getsockname()[:2]
    is_local = ipaddress.ip_address(address).is_loopback
    hosts = {"localhost", "127.0.0.1", "::1", address, host.lower()} if is_local else ()
    texts.text_in_english(service, "왕이 왔다.")  # a fault in the installation or the store shows now
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # waiting for a thread is no fault
    server: Any = create_server(
        app.application(service, hosts),
        sockets=[listener],
        threads=THREADS,
        max_request_body_size=UNREAD,
        ident="KEMTS",
    )
    server.channel_class = _Channel
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    if not is_local:
        log.warning("Anyone who can reach %s can use this server, and read your terms in its translations.", address)
    shown = f"[{address}]" if ":" in address else address
    print(f"kemts: Serving on http://{shown}:{port}/ until you press Ctrl-C.", file=sys.stderr, flush=True)
    server.run()


def _listener(host: str, port: int) -> socket.socket:
    try:
        # IPv4 first, since a client that is given localhost may try nothing else.
        family, *_, address = min(socket.getaddrinfo(host, port, type=socket.SOCK_STREAM), key=lambda found: found[0])
        return socket.create_server(address, family=family)
    except (socket.gaierror, UnicodeError) as error:
        raise KemtsError(f"There is no host {host!r}; give --host an address of this computer.") from error
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise KemtsError(f"Port {port} is in use; stop what uses it, or choose another with --port.") from error
        reason = os.strerror(error.errno or 0)
        raise KemtsError(f"Cannot listen on {host}:{port} ({reason}); choose another --host or --port.") from error
