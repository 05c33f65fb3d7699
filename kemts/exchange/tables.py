"""Glossaries as CSV, TSV or xlsx, the way people save them."""

import csv
import re
import warnings
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice
from typing import IO, TypeAlias

from kemts.errors import KemtsError
from kemts.exchange.general import sense_records
from kemts.exchange.records import Record, Skip, word_record
from kemts.lexicon.given import HANJA, Unusable, checked_lemma, folded, has_hangul, part_of_speech, tidy
from kemts.store.reader import MAX_LENGTH, read_clause

SAMPLE = 60  # rows that decide the delimiter and the columns
MAX_WORKBOOK_BYTES = 1 << 29
DELIMITERS = "\t;,|"
_NAMES = {  # the first that a header has is taken
    "source": """surface source sourceterm korean koreanterm ko kor kokr 한국어 국문 한글 원문 원어 표제어 용어 단어
        hangul term word headword lemma""",
    "target": """target targetterm english englishterm en eng enus engb 영어 영문 번역 번역어 번역문 대역어 영역
        translation gloss meaning 뜻""",
    "pos": "pos partofspeech wordclass 품사",
    "hanja": "hanja 한자 漢字",
    **{name: name for name in ("kemtskind", "kemtspair", "guess", "surface")},
}
FORMULA = re.compile(r"'*\s*[=+\-@＝＋－＠]")

Row: TypeAlias = tuple[int, list[str]]
Columns: TypeAlias = dict[str, int]


def text_records(lines: Iterator[str], name: str, pair: str) -> Iterator[Record]:
    sample = list(islice(lines, SAMPLE))
    if sample and (declared := re.fullmatch(r'"?sep=(.)"?\s*', sample[0], re.IGNORECASE)):
        delimiter, sample[0] = declared[1], "\n"
    else:
        delimiter = max(DELIMITERS, key=lambda delimiter: _fitness(sample, delimiter))
    return _records(_rows(chain(sample, lines), delimiter, name), name, pair, may_be_split=delimiter in ",;")


def starts_with_header(text: str) -> bool:
    return bool(_header(re.split(f"[{DELIMITERS}]", text.partition("\n")[0]))) and "(" not in text.partition("\n")[0]


def workbook_records(stream: IO[bytes], size: int, name: str, pair: str) -> Iterator[Record]:
    """Every visible sheet that has terms. A formula counts as the value that was saved with it."""
    import openpyxl

    if size > MAX_WORKBOOK_BYTES:
        raise KemtsError(f"{name} unpacks to over {MAX_WORKBOOK_BYTES >> 20} MB; save it as CSV.")
    try:
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(stream, read_only=True, data_only=True, keep_links=False)
            sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
            found = False
            for sheet in sheets:
                sheet.reset_dimensions()  # some programs record them wrongly
                cells = (
                    ["" if cell is None else str(cell) for cell in row] for row in sheet.iter_rows(values_only=True)
                )
                try:
                    for record in _records(enumerate(cells, 1), name, pair):
                        found = True
                        yield record._replace(part=f"sheet {sheet.title}" if len(sheets) > 1 else "", unit="row")
                except _NoTerms:
                    if sheet is sheets[-1] and not found:
                        raise
    except KemtsError:
        raise
    except Exception as error:  # openpyxl passes on whatever a damaged file causes
        raise KemtsError(f"{name} is not a sound xlsx workbook; save it again, or as CSV.") from error


class _NoTerms(KemtsError):
    pass


def _rows(lines: Iterable[str], delimiter: str, name: str) -> Iterator[Row]:
    taken: list[str] = []

    def noted() -> Iterator[str]:
        for line in lines:
            taken.append(line)
            yield line.replace("\0", "")
        taken.append("")

    csv.field_size_limit(max(csv.field_size_limit(), 2 * MAX_LENGTH))
    reader, number = csv.reader(noted(), delimiter=delimiter, skipinitialspace=True, strict=True), 1
    while True:
        try:
            cells = next(reader, None)
        except csv.Error:
            if len(taken) > 1 or len(taken[0]) > MAX_LENGTH:
                raise KemtsError(f"A quotation mark at line {number} of {name} is never closed; close it.") from None
            cells = _loosely(taken[0], delimiter)
        if cells is None:
            return
        yield number, cells
        number += len(taken)
        taken.clear()


def _loosely(line: str, delimiter: str) -> list[str]:
    """A line typed by hand, with a space after a closing quote or with quotes inside a cell."""
    mark = re.escape(delimiter)
    cell = re.compile(rf'(?:^|{mark}) *(?:"((?:[^"]|"")*)" *(?={mark}|$)|([^{mark}]*))')
    return [quoted.replace('""', '"') or plain for quoted, plain in cell.findall(line.rstrip("\n"))]


def _fitness(sample: list[str], delimiter: str) -> tuple[bool, int]:
    rows = [_loosely(line[:2000], delimiter) for line in sample]
    return any(map(_header, rows)), sum(any(map(_is_korean, row)) and any(map(_is_english, row)) for row in rows)


def _is_korean(cell: str) -> bool:
    return has_hangul(cell := tidy(cell)) and not re.search("[a-z]{2}|[\t;,|]", cell) and not part_of_speech(cell)


def _is_english(cell: str) -> bool:
    return bool(re.search("[A-Za-z]", cell)) and not has_hangul(tidy(cell))


def _header(cells: list[str]) -> Columns | None:
    names = [re.sub(r"[\W_]", "", re.sub(r"\(.*", "", folded(cell[:80]))) for cell in cells[:100]]
    columns: Columns = {}
    for column, aliases in _NAMES.items():
        if found := [names.index(alias) for alias in aliases.split() if alias in names]:
            columns[column] = found[0]
    return columns if "source" in columns and "target" in columns else None


def _by_content(rows: list[list[str]]) -> Columns | None:
    columns: Columns = {}

    def choose(column: str, test: Callable[[str], object]) -> None:
        for at in range(min(100, max(map(len, rows), default=0))):
            cells = [cell for row in rows if at < len(row) and (cell := tidy(row[at]))]
            if at not in columns.values() and 2 * sum(bool(test(cell)) for cell in cells) >= max(1, len(cells)):
                columns[column] = at
                return

    choose("source", has_hangul)
    choose("target", lambda cell: _is_english(cell) and not part_of_speech(cell))
    choose("pos", part_of_speech)
    choose("hanja", re.compile(HANJA).match)
    return columns if "source" in columns and "target" in columns else None


def _records(all_rows: Iterable[Row], name: str, pair: str, may_be_split: bool = False) -> Iterator[Record]:
    """`may_be_split` is whether the delimiter is likely to stand unquoted inside a translation."""
    rows = (row for row in all_rows if any(cell.strip() for cell in row[1]))
    sample = list(islice(rows, SAMPLE))
    if not sample:
        return
    start = next((at for at, (_, cells) in enumerate(sample) if _header(cells)), None)
    is_late = start is not None and sum(_is_entry(cells) for _, cells in sample[:start]) > 1
    if start is not None and not is_late:
        header, columns, sample = sample[start][1], _header(sample[start][1]), sample[start + 1 :]
        width = len(header)
    else:
        entries = [cells for _, cells in sample if _is_entry(cells)]
        header, columns = [], _by_content(entries)
        widths = Counter(map(len, entries))
        width = max(sorted(widths), key=widths.__getitem__, default=0)
        while sample and _is_title(sample[0][1]):
            del sample[0]
    if not columns:
        raise _NoTerms(f"{name} has no column of Korean words beside one of translations; head them source and target.")
    width = max(width, max(columns.values()) + 1)
    for line, cells in chain(sample, rows):
        if cells == header or (cells[0].startswith("#") and "kemtskind" not in columns):
            continue
        if may_be_split and any(cell.strip() for cell in cells[width:]):
            yield Record(line, Skip("the row has more cells than the others; put quotes around a cell with a comma"))
        else:
            yield from _row_records(line, {column: _value(cells, at) for column, at in columns.items()}, pair)


def _is_entry(cells: list[str]) -> bool:
    return any(has_hangul(tidy(cell)) for cell in cells) and any(map(_is_english, cells))


def _is_title(cells: list[str]) -> bool:
    """A lone Korean word with its delimiter may be a term that lacks its translation, and is reported."""
    return not _is_entry(cells) and not (
        len(cells) > 1 and re.fullmatch("[가-힣]+", tidy("".join(cells))) and cells[0] == "".join(cells)
    )


def _value(cells: list[str], at: int) -> str:
    cell = cells[at] if at < len(cells) else ""
    if cell.startswith("'") and FORMULA.match(cell):
        return cell[1:]
    return "" if re.fullmatch(r"#(N/A|NAME\?|REF!|VALUE!|DIV/0!)", cell) else re.sub('^="(.*)"$', r"\1", cell)


def _row_records(line: int, row: dict[str, str], pair: str) -> Iterator[Record]:
    source, target, pos, hanja = (row.get(column, "") for column in ("source", "target", "pos", "hanja"))
    kind, pair = tidy(row.get("kemtskind", "")).lower(), tidy(row.get("kemtspair", "")) or pair
    if "guess" in row and pos == "name" and target.strip().rpartition(" ")[2].islower():
        pos = "noun"  # `kemts unknowns` takes most words for names
    try:
        if "surface" in row and "kemtskind" not in row:  # kengdic
            yield from sense_records(line, pair, source, None, hanja, [target])
        elif kind in ("", "word", "imported"):
            yield word_record(
                line, pair, source, target, pos, hanja, layer="imported" if kind == "imported" else "user"
            )
        elif kind == "hidden":
            yield Record(line, checked_lemma(pair, source, pos))
        elif kind == "clause":
            yield Record(line, read_clause(source))
        else:
            yield Record(line, Skip("its kind is none of word, imported, hidden and clause"))
    except KemtsError as fault:
        yield Record(line, Skip(fault.reason if isinstance(fault, Unusable) else str(fault).rstrip(".")))
