"""A table that a person keeps in a spreadsheet: a workbook, or CSV as any program saves it."""

from __future__ import annotations

import csv
import io
import logging
import re
import unicodedata
from collections.abc import Iterator, Sequence
from pathlib import Path

from lfgcore.errors import InputError
from lfgcore.files import workbooks
from lfgcore.files.archives import READ_ERRORS
from lfgcore.files.decoding import read_lines
from lfgcore.files.sources import describe, open_sources, path_of

log = logging.getLogger("lfgcore")

Row = tuple[int, dict[str, str]]
"""A line's number, and its cells by the names of their columns."""

_TITLE_ROWS = 20
"""The header is looked for in so many rows."""
_DELIMITERS = "\t;,|"
_MIDNIGHT = re.compile(r"(?<=^\d{4}-\d\d-\d\d) 00:00:00$")
_GUARDED = re.compile(r"^'(?=[=+\-@])")
"""The apostrophe that keeps a cell from running as a formula."""


class NoSuchColumns(InputError):
    """The file is no table with the columns that are needed."""


def read_sheet(path: str, needed: Sequence[str], encoding: str | None = None) -> list[Row]:
    """The rows under the header that has the ``needed`` columns, in whatever case."""
    if workbooks.is_workbook(path):
        rows = list(workbooks.numbered_rows(path))
    else:
        rows = list(_rows(path, _text(path, encoding), needed))
    rows = [(line, [*map(_cleaned, cells)]) for line, cells in rows]
    found = [at for at, (_, cells) in enumerate(rows[:_TITLE_ROWS]) if _has(cells, needed)]
    if not found:
        has = ", ".join(cell[:30] for cell in rows[0][1][:12]) if rows else "nothing"
        raise NoSuchColumns(f"{path}:1: it needs a column {' and '.join(needed)}; it has {has}")
    top, header = rows[found[0]]
    names = [cell.lower() if cell.lower() in needed else cell for cell in header]
    if twice := next((name for name in names if name and names.count(name) > 1), ""):
        raise InputError(f"{path}:{top}: two columns are called {twice}")
    body = [(line, cells) for line, cells in rows[found[0] + 1 :] if any(cells) and cells != header]
    for line, cells in body:
        if any(cells[len(names) :]):
            cause = "it has more cells than the header; quote those with commas"
            raise InputError(f"{path}:{line}: {cause}")
    padding = [""] * len(names)
    return [
        (line, {name: cell for name, cell in zip(names, cells + padding, strict=False) if name})
        for line, cells in body
    ]


def _has(cells: Sequence[str], needed: Sequence[str]) -> bool:
    return {cell.strip(' "').lower() for cell in cells}.issuperset(needed)


def _cleaned(cell: str) -> str:
    text = unicodedata.normalize("NFC", " ".join(cell.replace("\u200b", "").split()))
    return _GUARDED.sub("", _MIDNIGHT.sub("", text))


def _text(path: str, encoding: str | None) -> str:
    try:
        if Path(path).is_dir():
            raise NoSuchColumns(f"{path} is a folder, and no table")
        for source in open_sources(path_of(path)):
            head = source.stream.read(32_768)
            lines = read_lines(head, source.stream, path, encoding, "cp1252", log.warning, True)
            return "\n".join(lines)
    except READ_ERRORS as error:
        raise InputError(f"{path}: {describe(error)}") from None
    return ""


def _rows(path: str, text: str, needed: Sequence[str]) -> Iterator[tuple[int, list[str]]]:
    """The delimiter is the one that gives the header."""
    starts = text.split("\n", _TITLE_ROWS)[:_TITLE_ROWS]
    fitting = [
        (line.count(mark), mark)
        for line in starts
        for mark in _DELIMITERS
        if _has(line.split(mark), needed)
    ]
    if not fitting:
        yield 1, re.split(f"[{_DELIMITERS}]", starts[0])
        return
    reader = csv.reader(io.StringIO(text), delimiter=max(fitting)[1], skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            if cells and not cells[0].startswith(("```", "# ")):
                if any(cell.count("\n") > _TITLE_ROWS for cell in cells):
                    raise csv.Error("a cell has no end")
                yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        cause = f"this row's quotation marks do not pair up ({error})"
        raise InputError(f"{path}:{line}: {cause}") from None
