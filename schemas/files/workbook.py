"""XLSX workbooks. openpyxl parses their XML with defusedxml, which refuses entity bombs."""

import io
import warnings
import zipfile
from datetime import date, time
from typing import Any

from schemas.files.sheet import Cell, FileError, Grid, Sheet, check_size

MAX_UNPACKED_BYTES = 20_000_000
MAX_PARTS = 500
_NOT_XLSX = "The file is not an XLSX workbook, or is damaged. Save it again as XLSX or CSV."


def _check_archive(content: bytes) -> None:
    """From the archive's index alone. zipfile never unpacks more of a part than the index says."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = archive.infolist()
    if len(parts) > MAX_PARTS or sum(part.file_size for part in parts) > MAX_UNPACKED_BYTES:
        raise FileError(
            f"The workbook unpacks to more than {MAX_UNPACKED_BYTES // 10**6} MB or {MAX_PARTS} "
            "parts. Save the sheet that is needed by itself, or as CSV."
        )
    if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in parts):
        raise FileError(_NOT_XLSX)
    if all(part.filename != "[Content_Types].xml" for part in parts):
        raise FileError(
            "The file is a zip archive but not an XLSX workbook. Send the file inside it, or "
            "save it as XLSX or CSV."
        )


def _cell(value: Any) -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    if isinstance(value, date | time):
        return value
    return "" if value is None else str(value).strip()


def _sheets(book: Any) -> list[Sheet]:
    sheets, kept, seen = [], 0, 0
    for worksheet in book.worksheets:
        worksheet.reset_dimensions()  # some programs write a wrong size, which would hide rows
        rows = Grid([], [])
        for number, values in enumerate(worksheet.values, start=1):
            cells = [_cell(value) for value in values]
            if any(cell != "" for cell in cells):
                rows.numbers.append(number)
                rows.records.append(cells)
                kept += 1
            seen += len(cells) or 1
            check_size(kept, seen)
        sheets.append(Sheet(worksheet.title, rows, hidden=worksheet.sheet_state != "visible"))
    return sheets


def read_workbook(content: bytes) -> list[Sheet]:
    """A formula gives the value that it had when the workbook was saved."""
    try:
        _check_archive(content)
        import openpyxl  # a third of a second that most requests never need

        with warnings.catch_warnings(action="ignore"):  # about styles, which are not read
            return _sheets(
                openpyxl.load_workbook(
                    io.BytesIO(content), read_only=True, data_only=True, keep_links=False
                )
            )
    except (FileError, ImportError):
        raise
    except Exception as error:  # openpyxl raises whatever a damaged part happens to cause
        raise FileError(_NOT_XLSX) from error
