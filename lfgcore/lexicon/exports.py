"""The built-in export formats."""

from __future__ import annotations

import csv
import json
import re
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import chain
from typing import Protocol, TextIO

from lfgcore.lexicon.entries import LexicalEntry
from lfgcore.lexicon.store import Lexicon
from lfgcore.lexicon.xle import write_xle


class Exporter(Protocol):
    """A format for ``lfg export``: any function with these arguments.

    It writes the ``entries`` that the user chose to ``out``. The ``lexicon`` has their examples.
    """

    def __call__(
        self, lexicon: Lexicon, entries: Iterable[LexicalEntry], out: TextIO, /
    ) -> None: ...


Group = tuple[dict[str, str | None], Lexicon, Iterable[LexicalEntry]]
"""A field with one value, the part of a lexicon that has it, and that part's entries."""

COLUMNS: tuple[str, ...] = (
    "lemma",
    "pos",
    "voice",
    "frame",
    "count",
    "probability",
    "probability_given_voice",
)
COLUMNS += ("low", "high", "inferred")
_NEGATIVE = re.compile(r"-\d+(?:\.\d+)?(?:e[-+]?\d+)?")


def _cells(entry: LexicalEntry) -> list[str]:
    return [*(str(getattr(entry, column)) for column in COLUMNS[:-1]), str(entry.inferred).lower()]


def write_rows(rows: Iterable[Iterable[object]], out: TextIO, form: str) -> None:
    """As ``tsv``, or as ``csv`` in which no cell can be taken for a formula."""
    if form == "tsv":
        out.writelines("\t".join(map(_quoted, row)) + "\n" for row in rows)
    else:
        cells = ([_as_text(str(cell)) for cell in row] for row in rows)
        csv.writer(out, lineterminator="\n").writerows(cells)


def _quoted(cell: object) -> str:
    """R and pandas take a bare quotation mark to open a cell that runs to the next one."""
    text = str(cell)
    return '"{}"'.format(text.replace('"', '""')) if '"' in text else text


def _as_text(cell: str) -> str:
    """Keep a spreadsheet from running a word such as "=SUM" as a formula."""
    is_risky = cell.startswith(("=", "+", "-", "@")) and not _NEGATIVE.fullmatch(cell)
    return f"'{cell}" if is_risky else cell


def _write_table(
    form: str, lexicon: Lexicon, parts: Iterable[Group], fields: Sequence[str], out: TextIO
) -> None:
    """A header of the ``COLUMNS`` and ``fields``, and a row for each entry."""
    rows = (
        [*_cells(entry), *(value or "" for value in column.values())]
        for column, _, entries in parts
        for entry in entries
    )
    write_rows(chain([[*COLUMNS, *fields]], rows), out, form)


def _write_json(lexicon: Lexicon, parts: Iterable[Group], _: Sequence[str], out: TextIO) -> None:
    """One object, with the provenance and the entries."""
    out.write(f'{{"provenance": {lexicon.provenance.model_dump_json()},\n"entries": [')
    found = ((column, part, entry) for column, part, entries in parts for entry in entries)
    for number, (column, part, entry) in enumerate(found):
        row = {name: getattr(entry, name) for name in COLUMNS} | {"heads": part.heads(entry)}
        out.write((",\n" if number else "\n") + json.dumps(row | column, ensure_ascii=False))
    out.write("\n]}\n")


GROUPED: dict[str, Callable[[Lexicon, Iterable[Group], Sequence[str], TextIO], None]] = {
    "tsv": partial(_write_table, "tsv"),
    "csv": partial(_write_table, "csv"),
    "json": _write_json,
}
"""The formats that can have a column for a field."""


def _whole(form: str, lexicon: Lexicon, entries: Iterable[LexicalEntry], out: TextIO) -> None:
    GROUPED[form](lexicon, [({}, lexicon, entries)], (), out)


FORMATS: dict[str, Exporter] = {
    **{form: partial(_whole, form) for form in GROUPED},
    "xle": write_xle,
}
