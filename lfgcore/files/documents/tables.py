"""CSV and TSV, with or without a header."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from lfgcore.errors import InputError
from lfgcore.files.documents import fields
from lfgcore.files.documents.document import Document
from lfgcore.files.limits import STRETCH
from lfgcore.files.lines import Numbered

_NAME = r'"?[^\W\d][\w .:-]{0,30}"?|"{0,2}'
_HEADER = re.compile(rf"(?:(?:{_NAME})[,;\t](?! ))+(?:{_NAME})")
_NUMBERED = re.compile(r"(?m)^\d+\t[^\t\n]+$")
"""As in the Leipzig corpora."""
_QUOTED = re.compile(r'(?m)(?:^|\t)"(?:[^"]|"")*"(?:\t|$)')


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
    rows = _rows(lines, delimiter, delimiter != "\t" or _is_quoted(start), document)
    first = list(islice(rows, fields.RECORDS))
    if not first:
        return
    wanted = [document.field.lower()] if document.field else fields.USUAL
    named = (
        at for at, (_, row) in enumerate(first) if any(c.strip().lower() in wanted for c in row)
    )
    del first[: next(named, 0)]  # a title, or notes above the header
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
    for line, cells in chain(body, rows):
        if column == len(names) - 1:  # whoever typed the table may not have quoted its commas
            cells[column:] = [delimiter.join(cells[column:])] if cells[column:] else []
        if len(cells) <= column or any(cells[len(names) :]):
            document.complain(line, f"expected {len(names)} columns, but found {len(cells)}")
        elif cells != first[0][1] or not has_header:
            yield from enumerate([*cells[column].splitlines(), ""], line)


def _delimiter(start: str) -> str:
    if declared := re.match(r"sep=(.)\n", start):
        return declared[1]
    lines = re.sub(r'"[^"]*"', "", start).strip("\n").split("\n")[:10]
    marks = {"\t": "\t", ",": ",(?! )", ";": ";(?! )"}  # in prose, a space follows
    return max(marks, key=lambda mark: sum(bool(re.search(marks[mark], line)) for line in lines))


def _is_quoted(start: str) -> bool:
    """In much TSV, a quotation mark is just one of the text."""
    return len(_QUOTED.findall(start)) >= max(len(re.findall(r'(?m)(?:^|\t)"', start)), 1)


def _rows(
    lines: Iterable[str], delimiter: str, quoted: bool, document: Document
) -> Iterator[tuple[int, list[str]]]:
    csv.field_size_limit(max(csv.field_size_limit(), STRETCH))
    ended = (f"{line}\n" for line in lines)
    reader = csv.reader(ended, delimiter=delimiter, quotechar='"' if quoted else None, strict=True)
    line = 1
    try:
        for cells in reader:
            if any(cells) and not cells[0].startswith(("sep=", "```")):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        cause = f"this row's quotation marks do not pair up ({error})"
        raise InputError(f"{document.name}:{line}: {cause}") from None
