"""CSV and TSV, with or without a header."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, islice, pairwise
from math import isnan, nan

from lfgcore.errors import InputError
from lfgcore.files.documents import fields, posts, speech
from lfgcore.files.documents.document import Document, described
from lfgcore.files.limits import STRETCH
from lfgcore.files.lines import Numbered

_NAME = r'"?[^\W\d][\w .:-]{0,30}"?|"{0,2}'
_HEADER = re.compile(rf"(?:(?:{_NAME})[,;\t](?! ))+(?:{_NAME})")
_SPACED_HEADER = re.compile(r"\w+(?:([,;]) +\w+)+ *")
_NUMBERED = re.compile(r"(?m)^\d+\t[^\t\n]+$")
"""As in the Leipzig corpora."""
_QUOTED = re.compile(r'(?m)(?:^|\t)"(?:[^"]|"")*"(?=\t|$)')
_TITLE_ROWS = 10
_TIMED_COLUMNS = 4
"""A table with more is one of records, whose other columns must not be lost."""

_Record = tuple[int, str, dict[str, str]]
"""A row's line, its text, and its cells by name."""


def recognises(start: str, document: Document) -> bool:
    """Whether a file seems to be a table."""
    first, lines = start.partition("\n")[0][:2000], start.strip().count("\n") + 1
    names = [name.strip('"').lower() for name in re.split("[,;\t]", first)]
    wanted = [document.field.lower()] if document.field else fields.USUAL
    return (
        document.ending in (".csv", ".tsv", ".tab")
        or (len(names) > 1 and any(n in wanted for n in names) and bool(_HEADER.fullmatch(first)))
        or (len(names) > 1 and (document.field or "").isdecimal())
        or len(_NUMBERED.findall(start)) > 0.9 * lines
    )


def read(lines: Iterable[str], start: str, document: Document) -> Numbered:
    delimiter = _delimiter(start)
    is_spaced = bool(_SPACED_HEADER.fullmatch(start.partition("\n")[0]))
    rows = _rows(lines, delimiter, delimiter != "\t" or _is_quoted(start), is_spaced, document)
    first = list(islice(rows, fields.RECORDS))
    if not first:
        return
    wanted = [document.field.lower()] if document.field else fields.USUAL
    del first[: _title_rows([row for _, row in first], wanted)]
    top = [cell.strip() for cell in first[0][1]]
    has_header = not any(fields.is_prose([cell]) or cell.endswith(tuple(".?!")) for cell in top)
    has_header = has_header or document.field in top
    names = top if has_header else [str(number) for number in range(1, len(top) + 1)]
    body = first[has_header:]
    samples = {name: [r[at] for _, r in body if at < len(r)] for at, name in enumerate(names)}
    number = document.field if (document.field or "").isdecimal() else None
    if number and number not in names and 0 < int(number) <= len(names):
        column = int(number) - 1
    else:
        column = names.index(fields.choose(samples, document)) if len(names) > 1 else 0
    document.taken_for(f"{'TSV' if delimiter == chr(9) else 'CSV'}, field {names[column]}")

    def records() -> Iterator[_Record]:
        for line, cells in chain(body, rows):
            if column == len(names) - 1 and cells[column:]:  # its commas may not have been quoted
                cells[column:] = [(delimiter + " " * is_spaced).join(cells[column:])]
            if len(cells) <= column or any(cells[len(names) :]):
                document.complain(line, f"expected {len(names)} columns, but found {len(cells)}")
            elif cells != first[0][1] or not has_header:
                yield line, cells[column], dict(zip(names, cells, strict=False))

    if unit := _unit_of_time(samples):
        yield from speech.sentences(_cue(record, unit) for record in records())
        return
    for line, text, others in records():
        yield described(line, others | {names[column]: ""})
        yield from enumerate(posts.lines_of(text), line)


def _unit_of_time(samples: Mapping[str, Sequence[str]]) -> float:
    """In seconds, if the rows are stretches of speech in order, as Whisper writes them; or 0."""
    columns = {name.lower(): values for name, values in samples.items() if name}
    if not columns.keys() >= {"start", "end", "text"} or len(columns) > _TIMED_COLUMNS:
        return 0
    starts = [time for time in map(_time, columns["start"]) if not isnan(time)]
    if len(starts) < 2 or any(first >= second for first, second in pairwise(starts)):
        return 0
    return 0.001 if starts[-1] - starts[0] > 200 * len(starts) else 1


def _time(cell: str) -> float:
    """No pause is seen beside a time that is not a number."""
    try:
        return float(re.sub(r"[,\s](?=\d{3}\b)", "", cell).replace(",", "."))
    except ValueError:
        return nan


def _cue(record: _Record, unit: float) -> speech.Cue:
    line, text, others = record
    cells = {name.lower(): cell for name, cell in others.items()}
    start, end = (unit * _time(cells.get(name, "")) for name in ("start", "end"))
    return speech.Cue(line, start, end, cells.get("speaker", ""), text)


def _title_rows(rows: list[list[str]], wanted: Sequence[str]) -> int:
    """Those above the header: a title or notes, which fill fewer cells than it does."""
    filled = [sum(bool(cell.strip()) for cell in row) for row in rows]
    for at, row in enumerate(rows):
        is_named = any(cell.strip().lower() in wanted for cell in row)
        if is_named and (
            max(filled[: at + 1]) == 1 or all(own < filled[at] for own in filled[:at])
        ):
            return at
    at = filled.index(max(filled))
    is_header = filled[at] > 1 and all(re.fullmatch(_NAME, cell.strip()) for cell in rows[at])
    return at if is_header and at < _TITLE_ROWS and not _has_text(rows[:at]) else 0


def _has_text(rows: list[list[str]]) -> bool:
    return any(cell.rstrip().endswith(tuple(".?!")) for row in rows for cell in row)


def _delimiter(start: str) -> str:
    if declared := re.match(r"sep=(.)\n", start):
        return declared[1]
    lines = re.sub(r'"[^"]*"', "", start).strip("\n").split("\n")[:10]
    marks = {"\t": "\t", ",": ",(?! )", ";": ";(?! )"}  # in prose, a space follows
    counts = {
        mark: sum(bool(re.search(own, line)) for line in lines) for mark, own in marks.items()
    }
    if not any(counts.values()) and (spaced := _SPACED_HEADER.fullmatch(lines[0])):
        return spaced[1]
    return max(counts, key=counts.__getitem__)


def _is_quoted(start: str) -> bool:
    """In much TSV, a quotation mark is just one of the text."""
    return len(_QUOTED.findall(start)) >= max(len(re.findall(r'(?m)(?:^|\t)"', start)), 1)


def _rows(
    lines: Iterable[str], delimiter: str, quoted: bool, is_spaced: bool, document: Document
) -> Iterator[tuple[int, list[str]]]:
    csv.field_size_limit(max(csv.field_size_limit(), STRETCH))
    ended = (f"{line}\n" for line in lines)
    reader = csv.reader(
        ended, delimiter=delimiter, quotechar='"' if quoted else None, strict=True,
        skipinitialspace=is_spaced,
    )  # fmt: skip
    line = 1
    try:
        for cells in reader:
            if any(cells) and not cells[0].startswith(("sep=", "```")):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        cause = f"this row's quotation marks do not pair up ({error})"
        raise InputError(f"{document.name}:{line}: {cause}") from None
