"""Small documents made with each format's own library, and translating them without starting a process."""

import io
import zipfile
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path

from support import ARMY, KING, Result

from kemts.cli import parser
from kemts.errors import KemtsError

HOSTILE = "<script>alert(\"a&b\")</script> '&amp;'"


def translate(*arguments) -> Result:
    out, err = io.StringIO(), io.StringIO()
    parsed = parser().parse_args(["translate", *map(str, arguments)])
    with redirect_stdout(out), redirect_stderr(err):
        try:
            status = parsed.run(parsed)
        except KemtsError as error:
            status = 1
            err.write(f"kemts: {error}\n")
    return Result(status, out.getvalue(), err.getvalue())


def english(*arguments) -> str:
    status, out, err = translate(*arguments)
    assert (status, err) == (0, "")
    return out


def refused(*arguments) -> str:
    status, _, err = translate(*arguments)
    assert status == 1 and err.endswith(".\n") and err.count("\n") == 1
    return err


def saved(path: Path, content: str | bytes) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def round_trip(source: Path, *options) -> Path:
    target = source.with_stem("english")
    english(source, "-o", target, *options)
    return target


def members(path: Path) -> dict[str, bytes]:
    with zipfile.ZipFile(path) as package:
        return {name: package.read(name) for name in package.namelist()}


def zipped(path: Path, parts: dict[str, str | bytes]) -> Path:
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as package:
        for name, content in parts.items():
            package.writestr(name, content, zipfile.ZIP_STORED if name == "mimetype" else None)
    return path


def hangul_document():
    from hwpx import HwpxDocument

    document = HwpxDocument.new()
    paragraph = document.add_paragraph("왕이 ")
    paragraph.add_run("성을", bold=True)
    paragraph.add_footnote(ARMY)
    paragraph.add_run(" 쌓았다.\t강")
    paragraph = document.add_paragraph("군대가 ")
    paragraph.add_hyperlink("https://example.org/?a=1&b=2", "강을")
    paragraph.add_run(" 건넜다.", char_pr_id_ref=0)
    table = document.add_table(1, 2)
    table.set_cell_text(0, 0, KING)
    table.set_cell_text(0, 1, HOSTILE)
    return document


def pdf(path: Path, pages: list[list[tuple[float, float, float, str]]], **options) -> Path:
    """A page is rows of left, bottom, size and text. One with no rows is a picture."""
    from PIL import Image
    from reportlab.lib.utils import ImageReader
    from reportlab.pdfbase import cidfonts, pdfmetrics
    from reportlab.pdfgen.canvas import Canvas

    pdfmetrics.registerFont(cidfonts.UnicodeCIDFont("HYSMyeongJo-Medium"))
    canvas = Canvas(str(path), pagesize=(600, 800), **options)
    for rows in pages:
        if not rows:
            canvas.drawImage(ImageReader(Image.new("L", (6, 8))), 0, 0, 600, 800)
        for left, bottom, size, text in rows:
            canvas.setFont("HYSMyeongJo-Medium", size)
            canvas.drawString(left, bottom, text)
        canvas.showPage()
    canvas.save()
    return path
