"""How much input is too much. docs/files.md states the same figures."""

from typing import NamedTuple

from kemts.errors import KemtsError

MB = 1 << 20
SENTENCE = 20_000  # characters; a longer one is left as it is, with a warning
MEMORY = 2048 * MB  # of the process that reads a PDF or HWP file
SECONDS = 600  # of processor time, for the same


class Limit(NamedTuple):
    most: int
    what: str
    remedy: str = "split it into smaller files"
    unit: int = 1

    def check(self, amount: int, name: str) -> None:
        if amount > self.most * self.unit:
            raise self.refusal(name)

    def refusal(self, name: str) -> KemtsError:
        return KemtsError(f"{name} is over the limit of {self.most:,} {self.what}; {self.remedy}.")


PARAGRAPH = Limit(1_000_000, "characters in a line or paragraph", "break the text into paragraphs")
DOCUMENT = Limit(200, "MB for a document", unit=MB)
MARKUP = Limit(20, "MB for HTML or Markdown", unit=MB)
MARKDOWN_LINES = Limit(200_000, "lines of Markdown")
UNZIPPED = Limit(1000, "MB when unzipped", unit=MB)
UNZIPPED_XML = Limit(100, "MB of XML when unzipped", unit=MB)
MEMBERS = Limit(10_000, "zipped parts")
TAGS = Limit(3_000_000, "tags and attributes")
NESTING = Limit(100, "levels of nesting", "simplify it, or save it as plain text")
