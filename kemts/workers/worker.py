"""A worker process. It reads its Settings, and then answers each batch of sources with their paragraphs.

A message is a pickle with its length in front. The worker ends as soon as its input does, so it outlives no parent.
"""

import logging
import os
import pickle
import threading
from queue import SimpleQueue
from typing import IO

from kemts.errors import KemtsError
from kemts.paragraphs import Paragraph, translate_paragraphs

_HEADER = 8


def send(stream: IO[bytes], message: bytes) -> None:
    stream.write(len(message).to_bytes(_HEADER))
    stream.write(message)
    stream.flush()


def receive(stream: IO[bytes]) -> bytes:
    length = int.from_bytes(stream.read(_HEADER))
    if not length or len(message := stream.read(length)) < length:
        raise EOFError
    return message


def paragraphs(reply: bytes) -> list[Paragraph]:
    answer: list[Paragraph] | KemtsError = pickle.loads(reply)
    if isinstance(answer, KemtsError):
        raise answer
    return answer


def _listen(requests: SimpleQueue[bytes]) -> None:
    try:
        with open(0, "rb", closefd=False) as stream:
            while True:
                requests.put(receive(stream))
    finally:
        os._exit(0)


def _main() -> None:
    logging.disable()  # the parent gives the warnings, in the order of the text
    requests: SimpleQueue[bytes] = SimpleQueue()
    threading.Thread(target=_listen, args=(requests,), daemon=True).start()
    with open(os.dup(1), "wb") as replies:
        os.dup2(2, 1)  # nothing that Prolog prints may pass for a reply
        settings, service = pickle.loads(requests.get()), None
        while True:
            sources = pickle.loads(requests.get())
            try:
                service = service or settings.service()
                reply = pickle.dumps(list(translate_paragraphs(service, sources)))
            except KemtsError as error:
                reply = pickle.dumps(KemtsError(str(error)))
            try:
                send(replies, reply)
            except BrokenPipeError:
                os._exit(0)


if __name__ == "__main__":
    _main()
