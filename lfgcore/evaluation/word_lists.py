"""Lists of words, as people keep them."""

from __future__ import annotations

import re
from collections.abc import Container

from lfgcore.evaluation.gold_files import texts
from lfgcore.files import workbooks

_HEADING = re.compile(r"(?i)(?:[\w.]+[\s_]){0,2}(?:lemma|verb|word)s?")
"""Such as "Target verb"."""
_LONGEST_PHRASE = 4


def split_cell(cell: str, known: Container[str]) -> list[str]:
    """ "give up" is one item. "give take" is two, if all its words are ``known`` or none can be."""
    words = [word for word in cell.split() if not word.rstrip(".)").isdecimal()]
    is_list = len(words) > _LONGEST_PHRASE or not known or all(w.lower() in known for w in words)
    return words if is_list or len(words) < 2 else [" ".join(words)]


def listed_words(path: str, encoding: str | None, known: Container[str]) -> list[str]:
    """The column under a heading such as "verb"; or else every word, but for a title."""
    if workbooks.is_workbook(path):
        return _in_rows(workbooks.read_rows(path), known)
    words = []
    for _, text, _ in texts(path, encoding):
        lines = [
            line
            for line in text.split("\n")
            if not re.match(r"\s*(#(?![A-Z/\d]+[!?]?[\t,;])|sep=|```|$)", line)
        ]
        rows = [[cell.strip(" \"'") for cell in re.split(r"[\t,;]", line)] for line in lines]
        words += _in_rows(rows, known)
    return words


def _in_rows(rows: list[list[str]], known: Container[str]) -> list[str]:
    headings = [
        (not cell.lower().rstrip("s").endswith(("lemma", "verb")), at, column)
        for at, row in enumerate(rows[:5])
        for column, cell in enumerate(row)
        if _HEADING.fullmatch(cell) and (len(row) > 1 or cell.lower() not in known)
    ]
    if headings:
        _, at, column = min(headings)
        return [row[column] for row in rows[at + 1 :] if column < len(row) and row[column]]
    first = " ".join(rows[0]).split() if rows else []
    has_title = len(first) > 1 and not any(word.lower() in known for word in first[:2])
    if has_title and len(rows) > 1 and all(len(" ".join(row).split()) <= 1 for row in rows[1:]):
        rows = rows[1:]
    return [word for row in rows for cell in row for word in split_cell(cell, known)]
