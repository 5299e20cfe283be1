"""Excel workbooks, read and written with openpyxl."""

from __future__ import annotations

import io
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import IO, Any

from lfgcore.errors import InputError, LexiconError

_MOST_ROWS = 1_048_576
"""Of one sheet. It is Excel's limit, as is that on the characters in a cell."""
_LONGEST_CELL = 32_767
_MOST_READ = 100_000
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
AUTHOR = "lfgcore"


def is_workbook(path: str | Path) -> bool:
    """Whether a file's name is that of an Excel workbook."""
    return str(path).lower().endswith((".xlsx", ".xlsm"))


def read_rows(path: str | Path) -> list[list[str]]:
    """The cells of the first sheet that is shown and has any, as text. Empty rows are left out."""
    return [row for _, row in numbered_rows(path)]


def numbered_rows(path: str | Path) -> list[tuple[int, list[str]]]:
    """The same, each after its number."""
    from openpyxl import load_workbook

    try:
        book = load_workbook(path, read_only=True, data_only=True)
    except OSError as error:
        raise InputError(f"{path}: {(error.strerror or 'cannot be read').lower()}") from None
    except Exception:  # openpyxl passes on whatever its readers of zip and XML raise
        raise InputError(f"{path} is not an Excel workbook; save it as .xlsx or as CSV") from None
    try:
        for sheet in (own for own in book.worksheets if own.sheet_state == "visible"):
            sheet.reset_dimensions()  # some programs state a wrong size
            cells = sheet.iter_rows(max_row=_MOST_READ + 1, values_only=True)
            rows = [["" if c is None else " ".join(str(c).split()) for c in row] for row in cells]
            if len(rows) > _MOST_READ and any(rows[-1]):
                raise InputError(f"{path} has over {_MOST_READ:,} rows, which is the limit")
            if found := [(at, row) for at, row in enumerate(rows, 1) if any(row)]:
                return found
        return []
    finally:
        book.close()


def write_rows(header: Sequence[str], rows: Iterable[Iterable[object]], out: IO[bytes]) -> None:
    """Text stays text, even where it starts like a formula."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell

    book = Workbook(write_only=True)
    book.properties.creator = AUTHOR
    sheet = book.create_sheet("table")
    sheet.freeze_panes = "A2"

    def cell(value: object) -> Any:
        if not isinstance(value, str):
            return value
        made = WriteOnlyCell(sheet, _NOT_XML.sub("\ufffd", value)[:_LONGEST_CELL])
        made.data_type = "s"
        return made

    try:
        sheet.append(list(header))
        for number, row in enumerate(rows, 2):
            if number > _MOST_ROWS:
                raise LexiconError(f"a sheet holds at most {_MOST_ROWS:,} rows; use --format csv")
            sheet.append([cell(value) for value in row])
        sheet.close()
        packed = io.BytesIO()  # if the archive were left half written, it would complain later
        book.save(packed)
    except Exception as error:
        with suppress(Exception):
            sheet.close()
        if type(error).__name__ == "SerialisationError":  # what lxml makes of a full disk
            raise OSError(f"its temporary file could not be written ({error})") from None
        raise
    out.write(packed.getbuffer())


def is_ours(path: Path) -> bool:
    """Whether we wrote it, and nobody has saved it since."""
    from zipfile import BadZipFile, ZipFile

    try:
        with ZipFile(path) as archive, archive.open("docProps/core.xml") as about:
            text = about.read(10_000).decode(errors="replace")
    except (OSError, KeyError, BadZipFile):
        return False
    return f">{AUTHOR}<" in text and "lastModifiedBy" not in text
