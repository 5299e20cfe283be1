"""A parser's words as rows, made CoNLL-U: Stanza's JSON, and data frames of UDPipe or spacyr."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from lfgcore.files.json_values import values
from lfgcore.files.lines import Numbered

STANZA = re.compile(r'\A[\s\[]*(?:\{[^{}]*\},\s*)?\{(?=[^{}]*"head":)[^{}]*"deprel":')
DATA_FRAME = re.compile(r"(?i)\A(?:.*\n){0,5}?(?=.*\bhead_token_id\b).*\bdep_rel\b")
_COLUMNS = (
    "id token_id", "text token", "lemma", "upos pos", "xpos tag", "feats", "head head_token_id",
    "deprel dep_rel", "deps", "misc",
)  # fmt: skip
"""For each column of CoNLL-U, the names that it goes by."""

Rows = Iterator[tuple[int, Mapping[str, Any]]]


def from_stanza(lines: Iterable[str]) -> Numbered:
    """What is no valid JSON becomes a word with no head, which the reader reports."""
    broken: list[tuple[int, Mapping[str, Any]]] = []

    def words() -> Rows:
        for line, word in values(lines, r"\{", lambda line, _: broken.append((line, {"id": 0}))):
            yield from broken
            broken.clear()
            yield line, word
        yield from broken

    return _sentences(words())


def from_data_frame(lines: Iterable[str], start: str) -> Numbered:
    header = next(line for line in start.split("\n") if "head_token_id" in line.lower())
    delimiter = max(",;\t", key=header.count) if re.search("[,;\t]", header) else " "
    is_quoted = delimiter != "\t" or '"' in header
    ended = (f"{line}\n" for line in lines)
    quote = '"' if is_quoted else None
    reader = csv.reader(ended, delimiter=delimiter, quotechar=quote, skipinitialspace=True)

    def words() -> Rows:
        try:
            top = next((row for row in reader if "head_token_id" in _names(row)), [])
            names = _names(top)
            for row in (row for row in reader if any(row) and row != top):
                cells = row[len(row) == len(names) + 1 :]  # R's row names may have no heading
                own = dict(zip(names, cells, strict=False))
                yield reader.line_num, {k: v for k, v in own.items() if v != "NA" or k == "token"}
        except csv.Error:
            yield reader.line_num, {"id": 0}

    return _sentences(words())


def _names(header: list[str]) -> list[str]:
    return [cell.strip().lower() for cell in header]


def _sentences(words: Rows) -> Numbered:
    rows: list[str] = []
    first = 0
    for line, word in words:
        cells = [_cell(word, names) for names in _COLUMNS]
        for at in (0, 6):  # pandas makes floats of a column that has a gap
            cells[at] = cells[at].removesuffix(".0")
        if not cells[0].isdecimal():  # the token of several words
            continue
        if cells[0] == "1" and rows:
            yield first, "\n".join([*rows, ""])
            rows = []
        first = first if rows else line
        cells[6] = "0" if cells[6] == cells[0] else cells[6]  # spaCy's root is its own head
        rows.append("\t".join(cells))
    if rows:
        yield first, "\n".join([*rows, ""])


def _cell(word: Mapping[str, Any], names: str) -> str:
    value = next((word[name] for name in names.split() if word.get(name) is not None), "")
    value = value[0] if isinstance(value, list) and len(value) == 1 else value
    return " ".join(str(value).split()) or "_"
