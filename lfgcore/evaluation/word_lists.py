"""Lists of words, as people keep them."""

from __future__ import annotations

import re
from collections.abc import Container

from lfgcore.evaluation.gold_files import texts

_HEADINGS = ("lemma", "lemmas", "verb", "verbs", "word", "words")


def listed_words(path: str, encoding: str | None, known: Container[str]) -> list[str]:
    """The column under a heading such as "verb"; or else every word, but for a title."""
    words = []
    for _, text, _ in texts(path, encoding):
        lines = [line for line in text.split("\n") if not re.match(r"\s*(#|sep=|```|$)", line)]
        rows = [[cell.strip(" \"'") for cell in re.split(r"[\t,;]", line)] for line in lines]
        headings = (
            (at, column)
            for at, row in enumerate(rows[:5])
            for column, cell in enumerate(row)
            if cell.lower() in _HEADINGS and (len(row) > 1 or cell.lower() not in known)
        )
        if heading := next(headings, None):
            at, column = heading
            words += [row[column] for row in rows[at + 1 :] if column < len(row) and row[column]]
            continue
        cells = [" ".join(row).split() for row in rows]
        if len(cells) > 1 and len(cells[0]) > 1 and all(len(row) <= 1 for row in cells[1:]):
            del cells[0]
        words += [word for row in cells for word in row if not word.rstrip(".)").isdecimal()]
    return words
