"""The built-in export formats."""

from __future__ import annotations

import csv
import json
from collections.abc import Iterable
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


def write_tsv(lexicon: Lexicon, entries: Iterable[LexicalEntry], out: TextIO) -> None:
    """A header of the ``COLUMNS``, and a row for each entry."""
    write_rows(chain([COLUMNS], map(_cells, entries)), out, "tsv")


def write_csv(lexicon: Lexicon, entries: Iterable[LexicalEntry], out: TextIO) -> None:
    """The same as ``write_tsv``, for a spreadsheet."""
    write_rows(chain([COLUMNS], map(_cells, entries)), out, "csv")


def _as_text(cell: str) -> str:
    """Keep a spreadsheet from running a word such as "=SUM" as a formula."""
    return f"'{cell}" if cell.startswith(("=", "+", "-", "@")) else cell


def write_json(lexicon: Lexicon, entries: Iterable[LexicalEntry], out: TextIO) -> None:
    """One object, with the provenance and the entries."""
    out.write(f'{{"provenance": {lexicon.provenance.model_dump_json()},\n"entries": [')
    for number, entry in enumerate(entries):
        row = {column: getattr(entry, column) for column in COLUMNS}
        row["heads"] = lexicon.heads(entry)
        out.write((",\n" if number else "\n") + json.dumps(row, ensure_ascii=False))
    out.write("\n]}\n")


FORMATS: dict[str, Exporter] = {
    "tsv": write_tsv,
    "csv": write_csv,
    "json": write_json,
    "xle": write_xle,
}
