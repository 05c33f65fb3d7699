"""DOCX, HWPX, HWP 5 and PDF, each read back with another library than the one that KEMTS writes it with."""

import json
import zipfile

import docx
import pytest
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import parse_xml
from hwpx import HwpxDocument
from lxml import etree
from samples import HOSTILE, english, hangul_document, members, pdf, refused, round_trip, saved, zipped
from support import ARMY, KING, STRANGER, kemts

from kemts.text import limits

W = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
K = "the king built a fortress."


def run(text: str, properties: str = "") -> str:
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def field(instruction: str, result: str) -> str:
    begin, separate, end = (f'<w:r><w:fldChar w:fldCharType="{one}"/></w:r>' for one in ("begin", "separate", "end"))
    return f"{begin}<w:r><w:instrText>{instruction}</w:instrText></w:r>{separate}{run(result)}{end}"


def word_file(path, body: str, **parts: str):
    stories = {f"word/{name}.xml": xml for name, xml in parts.items()}
    return zipped(path, {"word/document.xml": f"<w:document {W}><w:body>{body}</w:body></w:document>", **stories})


def outline(xml: bytes) -> str:
    """The text, with the names of what stands in it."""
    names = "footnoteReference footnoteRef bookmarkStart bookmarkEnd fldChar tab drawing del".split()
    found = etree.fromstring(xml).iter("{*}t", *(f"{{*}}{name}" for name in names))
    return "".join(one.text.lower() if one.text else f"<{etree.QName(one).localname}>" for one in found)


def sources(path) -> list[str]:
    return [json.loads(line)["source"] for line in english(path, "--format", "jsonl").splitlines()]


def test_docx_keeps_its_structure(tmp_path):
    document = docx.Document()
    document.styles.add_style("Verbatim Char", WD_STYLE_TYPE.CHARACTER)
    document.add_heading(KING, 2)
    paragraph = document.add_paragraph(style="List Bullet")
    paragraph.add_run("왕").bold = True
    paragraph.add_run("이 ")
    paragraph._p.append(parse_xml(f'<w:hyperlink {W} w:anchor="top">{run("성을", "<w:i/>")}</w:hyperlink>'))
    paragraph.add_run(" 쌓았다.")
    paragraph = document.add_paragraph("왕이 ")
    paragraph.add_run("성()", "Verbatim Char")
    paragraph.add_run("을 쌓았다.")
    document.add_paragraph(f"그는 {HOSTILE}라고 썼다.")
    left, right = document.add_table(1, 2).rows[0].cells
    left.text, right.text = KING, HOSTILE
    document.sections[0].header.paragraphs[0].text = KING
    document.save(source := tmp_path / "korean.docx")

    result = docx.Document(target := round_trip(source))
    heading, item, code, hostile = result.paragraphs
    assert (heading.style.name, item.style.name) == ("Heading 2", "List Bullet")
    assert heading.text.lower() == item.text.lower() == result.sections[0].header.paragraphs[0].text.lower() == K
    assert [one.text.lower() for one in item.runs if one.bold] == ["king"]
    assert [(link.text, link.fragment, link.runs[0].italic) for link in item.hyperlinks] == [("fortress", "top", True)]
    assert [one.text for one in code.runs if one.style.name == "Verbatim Char"] == ["성()"]
    assert "script" in hostile.text and "&" in hostile.text
    assert [cell.text for cell in result.tables[0].rows[0].cells] == [heading.text, HOSTILE]
    before, after = members(source), members(target)
    assert list(before) == list(after)
    assert {name for name in before if before[name] != after[name]} == {"word/document.xml", "word/header1.xml"}


NOTE = '<w:r><w:footnoteReference w:id="2"/></w:r>'


@pytest.mark.parametrize(
    ("korean", "expected"),
    [
        (run("왕") + NOTE + run("이 성을 쌓았다.") + NOTE, K.replace("king", "king{0}") + "{0}"),
        (run("왕", '<w:lang w:val="ko-KR"/>') + "<w:proofErr/>" + run("이 성을 쌓") + run("았다."), K),
        (
            run("왕이 ") + "<w:bookmarkStart/>" + run("성을 쌓") + "<w:bookmarkEnd/>" + run("았다."),
            f"<bookmarkStart>{K}<bookmarkEnd>",
        ),
        (
            run("왕이 ") + field('HYPERLINK "a"', "성") + run("을 쌓았다."),
            "the king built a <fldChar><fldChar>fortress<fldChar>.",
        ),
        (run("왕이 ") + field("REF a", "성") + run("을 쌓았다."), "the king built <fldChar><fldChar>성<fldChar>."),
        (run(KING) + "<w:r><w:tab/></w:r>" + field("PAGEREF a", "3"), f"{K}<tab><fldChar><fldChar>3<fldChar>"),
        (f"{run('왕이 ')}<w:ins>{run('성을')}</w:ins>{run(' 쌓았다.')}<w:del/>", f"{K}<del>"),
        (f"{run(KING)}<w:r><w:drawing><w:p>{run(KING)}</w:p></w:drawing></w:r>", f"{K}<drawing>{K}"),
        (f"<w:sdt><w:sdtPr/><w:sdtContent>{run(KING)}</w:sdtContent></w:sdt>", K),
    ],
    ids=["notes", "split runs", "bookmark", "link", "reference", "contents", "changes", "text box", "control"],
)
def test_what_stands_in_a_word_paragraph(korean, expected, tmp_path):
    result = members(round_trip(word_file(tmp_path / "korean.docx", f"<w:p>{korean}</w:p>")))
    assert outline(result["word/document.xml"]) == expected.format("<footnoteReference>")


def test_word_footnotes_are_translated(tmp_path):
    note = f'<w:footnote w:id="2"><w:p><w:r><w:footnoteRef/></w:r>{run(f" {KING}")}</w:p></w:footnote>'
    body, notes = f"<w:p>{run(KING)}{NOTE}</w:p>", f"<w:footnotes {W}>{note}</w:footnotes>"
    source = word_file(tmp_path / "korean.docx", body, footnotes=notes)
    assert outline(members(round_trip(source))["word/footnotes.xml"]) == f"<footnoteRef> {K}"
    assert english(source).lower() == f"{K}[1]\n[1] {K}\n"


def test_a_document_is_known_by_its_content(tmp_path):
    source = word_file(tmp_path / "misnamed.txt", f"<w:p>{run(STRANGER)}</w:p>")
    assert sources(source) == [STRANGER]
    assert "\n뷁뚫," in kemts("unknowns", stdin=source.read_bytes())


def test_hwpx_keeps_its_structure(tmp_path):
    hangul_document().save_to_path(source := tmp_path / "korean.hwpx")
    result = HwpxDocument.open(target := round_trip(source))
    assert result.validate().ok
    _, noted, linked, holder = result.paragraphs
    assert noted.text.lower().startswith(f"{K}\t") and noted.text.isascii()
    assert [one.text for one in noted.runs if one.bold and one.text] == ["fortress"]
    [note] = noted.footnotes
    assert "army" in note.text.lower()
    assert [link["url"] for link in linked.hyperlinks] == ["https://example.org/?a=1&b=2"]
    found = linked.element.iter("{*}t", "{*}fieldBegin", "{*}fieldEnd")
    assert "|river|" in "".join(one.text or "|" for one in found)
    assert [holder.tables[0].cell(0, at).text.lower() for at in (0, 1)] == [K, HOSTILE]
    first = zipfile.ZipFile(target).infolist()[0]
    assert (first.filename, first.compress_type) == ("mimetype", zipfile.ZIP_STORED)
    assert members(target)["Preview/PrvText.txt"].isascii()


def test_hwp_comes_back_as_text(tmp_path):
    hangul_document().save_to_path(tmp_path / "a.hwp")
    hangul_document().save_to_path(tmp_path / "a.hwpx")
    text = english(tmp_path / "a.hwp")
    assert text == english(tmp_path / "a.hwpx")
    assert f"{K}[1]\t" in text.lower() and "\n[1]" in text and HOSTILE in text


def test_locked_files(tmp_path):
    hangul_document().save_to_path(hwp := tmp_path / "a.hwp")
    data = bytearray(hwp.read_bytes())
    data[data.index(b"HWP Document File") + 36] |= 2
    hwpx = {"mimetype": "application/hwp+zip", "META-INF/manifest.xml": "<manifest><encryption-data/></manifest>"}
    for path in (
        saved(hwp, bytes(data)),
        zipped(tmp_path / "a.hwpx", hwpx),
        saved(tmp_path / "a.docx", bytes(data[:512]) + "EncryptedPackage".encode("utf-16-le")),
        pdf(tmp_path / "a.pdf", [[(50, 700, 10, KING)]], encrypt="secret"),
    ):
        assert f"{path.name} is locked" in refused(path)


def test_pdf_comes_back_as_paragraphs(tmp_path):
    def furniture(number: int) -> list:
        return [(50, 770, 8, "한국의 역사"), (290, 30, 10, f"- {number} -")]

    first = [
        (50, 690, 16, "고려의 멸망과 조선의 건국"),
        (60, 660, 10, "새로 즉위한 왕은 백성과 함께 큰 성을 쌓았"),
        (50, 645, 10, "다. 군대가 강을 건넜다."),
        (60, 630, 10, "학자들은 왕의 명령에 따라 여러 가지 책을"),
        (50, 100, 8, f"1) {ARMY}"),
    ]
    source = pdf(tmp_path / "a.pdf", [first + furniture(1), [(50, 690, 10, "편찬하였다."), *furniture(2)]])
    assert sources(source) == [
        "한국의 역사",
        "고려의 멸망과 조선의 건국",
        "새로 즉위한 왕은 백성과 함께 큰 성을 쌓았다.",
        ARMY,
        "학자들은 왕의 명령에 따라 여러 가지 책을 편찬하였다.",
        ARMY,
    ]
    assert "end the name for -o in .txt" in refused(source, "-o", tmp_path / "b.pdf")


def test_a_pdf_is_read_by_position_and_by_column(tmp_path):
    left = ["새로 즉위한 왕은 백성과 함께 큰", "성을 쌓았고 학자들은 왕의 명령에", "따라 농업과 의학에 관한 여러 가지"]
    right = ["책을 편찬하였으며 군대는 큰 강을", "건너 북쪽으로 나아가 국경에서 적을", "물리치고 수도로 다시 돌아왔다."]
    rows = [(x, 650 - 15 * n, 10, text) for x, side in ((310, right), (50, left)) for n, text in enumerate(side)]
    title = [(300, 690, 14, "건국"), (251, 690, 14, "조선의")]
    assert sources(pdf(tmp_path / "a.pdf", [rows[::-1] + title])) == ["조선의 건국", " ".join(left + right)]


def test_scanned_pages(tmp_path, caplog):
    assert "a.pdf has no text, and may be scanned" in refused(pdf(tmp_path / "a.pdf", [[]]))
    assert english(pdf(tmp_path / "b.pdf", [[(50, 700, 10, KING)], []])).lower() == f"{K}\n"
    assert "left out: 2." in caplog.text


@pytest.mark.parametrize(
    ("name", "data", "complaint"),
    [
        ("a.docx", b"", "damaged"),
        ("a.docx", b"PK\3\4 cut short", "damaged"),
        ("a.hwpx", KING.encode(), "damaged"),
        ("a.pdf", b"%PDF-1.7 cut short", "damaged"),
        ("a.hwp", b"\xd0\xcf\x11\xe0 HWP Document File", "damaged"),
        ("a.hwp", b"HWP Document File V3.00", "HWP 3"),
        ("a.doc", b"\xd0\xcf\x11\xe0", "save it as one of those"),
    ],
)
def test_what_cannot_be_read_is_refused_by_name(name, data, complaint, tmp_path):
    message = refused(saved(tmp_path / name, data))
    assert name in message and complaint in message


def test_xml_that_is_too_deep_too_large_or_has_entities(tmp_path):
    path = tmp_path / "a.docx"
    for depth in (150, 5000):
        assert "levels of nesting" in refused(word_file(path, "<a>" * depth + "</a>" * depth))
    assert "tags and attributes" in refused(word_file(path, "<a/>" * limits.TAGS.most))
    assert "100 MB of XML" in refused(word_file(path, " " * (101 * limits.MB)))
    assert "damaged" in refused(zipped(path, {"word/document.xml": '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'}))


def test_a_pdf_is_read_under_a_memory_cap(tmp_path, monkeypatch):
    import zlib

    stream = zlib.compress(b" " * (150 * limits.MB), 1)
    objects = [
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"<</Type/Pages/Kids[3 0 R]/Count 1>>",
        b"<</Type/Page/Parent 2 0 R/MediaBox[0 0 9 9]/Contents 4 0 R>>",
        b"<</Filter/FlateDecode/Length %d>>\nstream\n%s\nendstream" % (len(stream), stream),
    ]
    body = b"".join(b"%d 0 obj\n%s\nendobj\n" % one for one in enumerate(objects, 1))
    monkeypatch.setattr(limits, "MEMORY", 150 * limits.MB)
    assert "150 MB of memory" in refused(
        saved(tmp_path / "a.pdf", b"%PDF-1.4\n" + body + b"trailer\n<</Root 1 0 R>>\n")
    )
