"""Import and export."""

import csv
import io
import json
import unicodedata
import zipfile

import openpyxl
import pexpect
import pytest
from support import KEMTS, KING, STRANGER, kemts, records, refusal

from kemts import KemtsError
from kemts.exchange.formats import read_records
from kemts.exchange.glosses import rendering
from kemts.exchange.records import Skip

TERMS = [("사림", "Sarim scholars", "noun", "士林"), ("훈구파", "old guard, meritorious", "", "")]
CSV = 'source,target,pos,hanja\n사림,Sarim scholars,noun,士林\n훈구파,"old guard, meritorious",,\n'
BARE = CSV.partition("\n")[2]
TSV = "사림\tSarim scholars\tnoun\t士林\n훈구파\told guard, meritorious\n"


@pytest.fixture
def read(tmp_path):
    """The words in a file, and the line of each row that is skipped."""

    def reader(content: str | bytes, name: str = "terms") -> list:
        (file := tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        found = list(read_records(file, "ko-en"))
        return [line if isinstance(item, Skip) else item[1:] for line, item, *_ in found]

    return reader


def workbook(*sheets: list) -> bytes:
    book = openpyxl.Workbook()
    for number, rows in enumerate(sheets):
        sheet = book.create_sheet() if number else book.active
        for row in rows:
            sheet.append(row)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


SAVED = {
    "plain": CSV,
    "no header": BARE,
    "tabs": TSV,
    "a title": f"조선 용어집,,,\n,,,\n{CSV}",
    "a title and no header": f"조선 시대 용어\n\n{BARE}",
    "empty rows": CSV.replace("\n", "\n,,,\n\n"),
    "semicolons": TSV.replace("\t", ";"),
    "sep=": "sep=|\n" + TSV.replace("\t", "|"),
    "capitals": CSV.replace("source,target,pos", " SOURCE ,Target,Part of Speech").replace("noun", "Noun"),
    "Korean header": CSV.replace("source,target,pos,hanja", "한국어,영어,품사,한자").replace("noun", "명사"),
    "other order": "No.\tEnglish\tKorean\tPOS\n1\tSarim scholars\t사림(士林)\tn.\n2\told guard, meritorious\t훈구파\n",
    "English first": "Sarim scholars\t사림\t士林\tnoun\nold guard, meritorious\t훈구파\n",
    "spaces": CSV.replace(",", " , ").replace("guard , ", "guard,"),
    "full width": CSV.replace("noun", "ｎｏｕｎ"),
    "BOM and CRLF": CSV.replace("\n", "\r\n").encode("utf-8-sig"),
    "CR": CSV.replace("\n", "\r"),
    "UTF-16": TSV.encode("utf-16"),
    "CP949": CSV.encode("cp949"),
    "NFD": unicodedata.normalize("NFD", CSV),
    "xlsx": workbook(
        [["Read me"]], [["Terms"], [], [None, "Source", "Target", "pos", "hanja"], *[[1, *t] for t in TERMS]]
    ),
    "xlsx with no header": workbook(TERMS),
}


@pytest.mark.parametrize("way", SAVED)
def test_a_table_as_people_save_it(way, read):
    assert read(SAVED[way]) == TERMS


def test_the_report_names_each_skipped_line(tmp_path):
    rows = 'source,target,pos\n사림,"two\nlines"\n훈구,\n붕당,faction,thing\n사림,again\n당파,one, two, three\n탕평,\n'
    (file := tmp_path / "terms.csv").write_text(rows, "utf-8")
    *skipped, summary = kemts("dict", "import", file).splitlines()
    assert [line.partition(":")[0] for line in skipped] == [f"Skipped line{n}" for n in ("s 4, 8", " 5", " 6", " 7")]
    assert summary == "Added 1 word; 5 skipped."


def test_a_filled_in_unknowns_file(tmp_path):
    kemts("unknowns", "-t", STRANGER, "-o", file := tmp_path / "words.csv")
    file.write_bytes(file.read_bytes().replace("뷁뚫,,".encode(), "뷁뚫,mason,".encode()))
    assert kemts("dict", "import", file) == "Added 1 word.\n"
    assert kemts("translate", "-t", STRANGER).endswith(" mason built a fortress.\n")


TBX_2 = """<?xml version="1.0" encoding="EUC-KR"?><!DOCTYPE martif SYSTEM "absent.dtd">
<martif><text><body><termEntry>
<langSet xml:lang="ko-KR"><tig><term>사림</term><termNote type="partOfSpeech">noun</termNote></tig>
<tig><term>士林</term></tig></langSet><langSet xml:lang="EN">
<tig><term>Sarim</term><termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote></tig>
<ntig><termGrp><term>Sarim <hi>scholars</hi></term></termGrp></ntig></langSet></termEntry>
<termEntry><langSet xml:lang="en"><tig><term>alone</term></tig></langSet></termEntry></body></text></martif>"""
TBX_3 = """<tbx xmlns="urn:iso:std:iso:30042:ed-2"><text><body><conceptEntry>
<langSec xml:lang="en"><termSec><term>party</term></termSec><termSec><term>faction</term>
<termNote type="administrativeStatus">preferredTerm-admn-sts</termNote></termSec></langSec>
<langSec xml:lang="ko"><termSec><term>붕당</term></termSec></langSec></conceptEntry></body></text></tbx>"""


def lmf_entry(word: str, pos: str, *glosses: str) -> str:
    equivalents = [("일본어", "いしく"), *(("영어", gloss) for gloss in glosses)]
    senses = "".join(
        f'<Sense><Equivalent><feat att="language" val="{language}"/>'
        f'<feat att="lemma" val="{gloss}"/></Equivalent></Sense>'
        for language, gloss in equivalents
    )
    lemma = f'<Lemma><feat att="writtenForm" val="{word}"/></Lemma><feat att="origin" val="石工"/>'
    return f'<LexicalEntry><feat att="partOfSpeech" val="{pos}"/>{lemma}{senses}</LexicalEntry>\n'


def zipped(**members: str) -> bytes:
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        for name, text in members.items():
            archive.writestr(f"{name}.json", text)
    return stream.getvalue()


MASON = ("뷁뚫", "mason", "noun", "石工")
LMF = (
    '<!DOCTYPE LexicalResource SYSTEM "absent.dtd">\n<LexicalResource><Lexicon>\n'
    + lmf_entry("뷁뚫", "명사", "&amp;quot;mason&amp;quot;; stonecutter", "(no equivalent expression)")
    + lmf_entry("뷁-", "접사", "bwek-")
    + "</Lexicon></LexicalResource>"
)
CONTENT = [
    {"tag": "span", "lang": "ko", "content": "뷁뚫"},
    {"tag": "div", "lang": "en", "content": [{"tag": "span", "lang": "en", "content": "mason; cutter"}]},
    {"tag": "span", "lang": "en", "style": {}, "content": "Sentence"},
]
BANK = json.dumps(
    [["石工", "뷁뚫", "Noun ⭐", "", 0, [{"type": "structured-content", "content": CONTENT}], 1, ""], [1]]
)
KEDICT = """- word: 뷁뚫\n  hanja: 石工\n  pos: n\n  defs:\n    - def: "(dated) A mason, a stonecutter."
- word: 뷁뚜워\n  pos: v\n  defs:\n    - def: "informal form of 뷁뚭다"\n- word: [broken\n"""
WIKTIONARY = {"word": "뷁뚫", "pos": "noun", "lang_code": "ko", "forms": [{"form": "石工", "tags": ["hanja"]}]}
KAIKKI = json.dumps(WIKTIONARY | {"senses": [{"glosses": ["mason (one who cuts, or lays, stone)"]}]}) + "\n{}\n"
KENGDIC = "id\tsurface\thanja\tgloss\tlevel\tcreated\tsource\n"
KENGDIC += "1\t뷁뚫\t石工\ta  mason, cutter\t\t2009\tme\n2\t뷁\t\t\t\t2009\tme\n"
PUBLISHED = {
    "TBX 2": (TBX_2.encode("cp949"), [("사림", "Sarim scholars", "", "士林"), 7]),
    "TBX 3": (TBX_3.encode("utf-16"), [("붕당", "faction", "", "")]),
    "LMF": (LMF, [MASON, 4]),
    "Yomitan": (zipped(index="{}", term_bank_1=BANK), [MASON, 2]),
    "CC-KEDICT": (KEDICT, [MASON, 6, 10]),
    "kaikki": (KAIKKI, [MASON, 2]),
    "kengdic": (KENGDIC, [("뷁뚫", "mason", "", "石工"), 3]),
}


@pytest.mark.parametrize("kind", PUBLISHED)
def test_a_published_format(kind, read):
    content, expected = PUBLISHED[kind]
    assert read(content) == expected


@pytest.mark.parametrize(
    ("gloss", "pos", "expected"),
    [
        ("To purchase.", "verb", "to purchase"),
        (": price, value", "noun", "price"),
        ("Buddhism.", "noun", "Buddhism"),
        ("The act of laying one stone on another; masonry", "noun", "masonry"),
        ("Past tense of 가다", "verb", None),
        ("bwekttulda", "verb", None),
    ],
)
def test_a_gloss_becomes_a_rendering(gloss, pos, expected):
    assert rendering(gloss, pos) == expected


def test_a_general_dictionary_only_fills_gaps():
    kemts("dict", "import", "-", stdin=KENGDIC + "3\t성\t\tgender\t\t2009\tme\n")
    [record] = records("-t", STRANGER)
    assert "mason built a fortress" in record["translation"] and record["alignment"][0]["layer"] == "imported"
    assert kemts("dict", "show", "성").splitlines()[-1].startswith("imported")
    assert "no entry" in refusal("dict", "remove", "--word", "성")


def test_a_clause_file_is_data(tmp_path):
    program = f":- open('{tmp_path}/ran', write, _).\r"
    program += "/* a. b. */ p('a. b', \"%\"). p(2).\rq(X) :- p(X).\r\rp(Y).\rp(\r3).% end"
    (file := tmp_path / "facts.pl").write_bytes(program.encode())
    report = kemts("dict", "add", file)
    assert "lines 1, 3: rules" in report and "line 5: a clause cannot" in report and "Added 3 clauses" in report
    assert not (tmp_path / "ran").exists()
    listing = kemts("dict", "listall", "p")
    kemts("dict", "remove", "p", "--yes")
    kemts("dict", "import", "-", stdin=listing)
    assert kemts("dict", "listall", "p") == listing


BROKEN = {
    "quotation mark at line 4": CSV + '붕당,"faction\n탕평,balance\n',
    "Line 4 of": CSV.encode() + b"\xff,x\n",
    "Line 3 of": "p(1).\n\np(2 3).\n",
    "line 2 of .* never ends": "p(1).\np('2).\n",
    "nested 100 deep": "p(1).\n" + "p(" * 5000 + ")" * 5000 + ".",
    "100,000 characters": "p(1).\np(" + "1,\n" * 500_000,
    "not well-formed": TBX_3[:-9],
    "entities": '<!DOCTYPE tbx [<!ENTITY x SYSTEM "absent.txt">]>' + TBX_3.replace("faction", "&x;"),
    "neither TBX": "<html></html>",
    "Line 3 .* JSON": KAIKKI + '{"word',
    "whole Yomitan": BANK[:-3],
    "damaged": workbook(TERMS)[:-50],
    "save it as .xlsx": b"\xd0\xcf\x11\xe0",
    "no column": "사림,noun\n붕당,noun\n",
    "empty": "",
}


@pytest.mark.parametrize("message", BROKEN)
def test_a_broken_file_is_refused(message, read):
    with pytest.raises(KemtsError, match=message):
        read(BROKEN[message])


def test_an_import_is_all_or_nothing(home):
    assert "Line 5001" in refusal("dict", "import", "-", stdin="".join(f"p({n}).\n" for n in range(5000)) + "p(].\n")
    assert not home.exists()


def test_a_long_import_shows_progress_on_a_terminal(tmp_path):
    (file := tmp_path / "facts.pl").write_text("p(1).\n" + "% padding\n" * 20_000)
    screen = pexpect.spawn(KEMTS[0], [*KEMTS[1:], "dict", "import", str(file)], encoding="utf-8").read()
    assert "Reading" in screen and "Added 1 clause." in screen


def test_an_export_imports_back_to_the_same_state(tmp_path):
    words = 'source\ttarget\n성\t=1+1\n사림\t\'\'@home\n#붕당\t"a ""party"", or; so"\n'
    for content in (words, KENGDIC, "p(2).\np('a\\nb', \"x,y\").\np(1).\n-(a, b).\n"):
        kemts("dict", "import", "-", stdin=content)
    kemts("dict", "hide", "왕", "--pos", "noun")
    before = kemts("dict", "export")
    cells = [cell for row in csv.reader(io.StringIO(before)) for cell in row]
    assert {"'=1+1", "''@home", "hidden", "imported"} <= set(cells)
    assert not any(cell.startswith(tuple("=+-@")) for cell in cells)
    kemts("dict", "export", "-o", tsv := tmp_path / "mine.tsv")
    saved = kemts("dict", "reset").partition("import ")[2].strip()
    assert kemts("dict", "export").count("\n") == 1 and "a fortress" in kemts("translate", "-t", KING)
    kemts("dict", "import", saved)
    assert kemts("dict", "export") == before
    assert kemts("dict", "import", tsv).startswith("Added nothing")
