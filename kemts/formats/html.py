"""The reading page."""

from collections.abc import Iterable
from typing import TextIO

from kemts.formats import Entry, Job
from kemts.web.page import page


def write(entries: Iterable[Entry], output: TextIO, job: Job) -> None:
    output.writelines(page(job.service(), entries))
