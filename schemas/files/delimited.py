"""Text files: their encoding, their separator and their rows."""

import codecs
import csv
import io
import re
from collections.abc import Iterator
from itertools import islice, pairwise

from schemas.files.sheet import Cell, FileError, Row, Sheet, check_size

# UTF-32 comes first, since its little-endian mark starts with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
# In order of preference: commas also turn up inside the cells of files that use the others.
_SEPARATORS = "\t;|,"
_SAMPLE_ROWS = 200
_SEP_LINE = re.compile(r'"?sep=([^\w"\r\n])"?[,;\t ]*(?=[\r\n])', re.IGNORECASE)
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19]")
_INVISIBLE = re.compile(r"[\ufeff\u200b\u200e\u200f\x1a]|\x1b\[[\d;]{0,20}m")
_STRAY = re.compile(r"[\udc80-\udcff]+")
_STRAYS_AS_CP1252 = {
    0xDC00 + byte: bytes([byte]).decode("cp1252", errors="replace") for byte in range(128, 256)
}
_DECIMAL_COMMA = re.compile(r"([-+−]?\d+),\d+")


def _unmarked_encoding(content: bytes) -> str:
    start = content[:400]
    for offset, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if start[offset::2].count(0) > len(start) / 4:
            return encoding
    return "utf-8"


def decode(content: bytes, notes: list[str]) -> str:
    marked = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    encoding = marked or _unmarked_encoding(content)
    try:
        return content.decode(encoding)
    except UnicodeDecodeError as error:
        if marked or encoding != "utf-8":
            raise FileError(
                f"Byte {error.start} is not {encoding.upper()}, as the start of the file is. "
                "Save it again as UTF-8."
            ) from None
    escaped = content.decode(errors="surrogateescape")
    mended, strays = _STRAY.subn("", escaped)
    if len(mended) - len(mended.encode("ascii", errors="ignore")) > strays:
        notes.append("The file is UTF-8 but for a few bytes, which were read as Windows-1252.")
        return escaped.translate(_STRAYS_AS_CP1252)
    notes.append("The file is not UTF-8 and was read as Windows-1252. Check accents and signs.")
    return content.decode("cp1252", errors="replace")


def _split(text: str, separator: str, *, strict: bool = False) -> Iterator[Row]:
    lines = io.StringIO(text, newline=None)
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)
    number = 1
    try:
        for raw in reader:
            cells: list[Cell] = [cell.strip() for cell in raw]
            if any(cells):
                yield Row(number, cells)
            number = reader.line_num + 1
    except csv.Error as error:
        raise FileError(f"Row {number} cannot be read: {error}. Check its quotes.") from None


def _is_one_column(rows: list[Row]) -> bool:
    """Whether the only commas are decimal ones, as opposed to those after a row's number."""
    split = [",".join(map(str, row.cells)) for row in rows if len(row.cells) > 1]
    matches = [match for line in split if (match := _DECIMAL_COMMA.fullmatch(line))]
    counts_up = all(
        above[1].isdigit() and below[1].isdigit() and float(below[1]) == float(above[1]) + 1
        for above, below in pairwise(matches)
    )
    return len(matches) == len(split) and (len(rows[0].cells) == 1 or not counts_up)


def _separator(text: str) -> str:
    """The one that splits the most rows."""
    samples = {
        mark: list(islice(_split(text[:100_000], mark), _SAMPLE_ROWS)) for mark in _SEPARATORS
    }
    best = max(_SEPARATORS, key=lambda mark: sum(len(row.cells) > 1 for row in samples[mark]))
    return ";" if best == "," and _is_one_column(samples[best]) else best


def read_delimited(text: str) -> Sheet:
    text = _INVISIBLE.sub("", text)
    if control := _CONTROL.search(text):
        row = text.count("\n", 0, control.start()) + 1
        raise FileError(
            f"The file is neither text nor an XLSX workbook: row {row} holds the control "
            f"character {ord(control[0])}. Save it as CSV or XLSX."
        )
    if declared := _SEP_LINE.match(text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = _separator(text)
    # Counted before any row is built. Blank rows are allowed for, since some files alternate.
    check_size(max(text.count("\n"), text.count("\r")) // 3, text.count(separator))
    # Spaces after a closing quote are harmless. A quote left open would swallow rows.
    text = re.sub(rf'" +(?=[{re.escape(separator)}\r\n]|\Z)', '"', text)
    rows = list(_split(text, separator, strict=True))
    check_size(len(rows), 0)
    return Sheet("", rows, separator)
