"""A word to a line, perhaps with tags beside it and markup between, as for CWB and TreeTagger."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from itertools import chain, takewhile

from lfgcore.files.documents.document import Document, described, paragraph
from lfgcore.files.lines import Numbered

NAME = "vertical text"
_NO_WORD = re.compile(r"\s*(?:</?[A-Za-z?!][^\t]*>\s*$|-DOCSTART-|# )")
_BREAK = re.compile(r"\s*(?:</?(?:s|p|u|doc|text|head)[\s>]|$)")
_OPENING = re.compile(r"\s*<(?:doc|text)\s([^<>]*)>")
_ATTRIBUTE = re.compile(r'([\w.-]+)="([^"]*)"')
_TAG = re.compile(r"[A-Z][A-Z\d$.:*+-]{0,11}|\W+")
_ENDS = (".", "?", "!", "。")
_LONG = 100
"""Words after which any full stop ends a paragraph, so that one with no breaks is not held."""


def _rows(start: str) -> list[list[str]]:
    lines = start.split("\n")
    return [_cells(line) for line in lines if line.strip() and not _NO_WORD.match(line)]


def _cells(line: str) -> list[str]:
    return line.strip().split("\t") if "\t" in line.strip() else line.split()


def _column(rows: list[list[str]]) -> int:
    """The words come first, or after their numbers."""
    numbered = (all(len(row) > at + 1 and row[at].isdecimal() for row in rows) for at in range(3))
    return sum(takewhile(bool, numbered))


def _tags_among(cells: list[str]) -> int:
    """None, unless they vary: sentences of one length have all their full stops in one column."""
    tags = [cell for cell in cells if _TAG.fullmatch(cell)]
    return len(tags) if len({tag for tag in tags if tag[0].isalpha()}) > 1 else 0


def recognises(start: str, document: Document) -> bool:
    """Whether a file seems to have a word to a line."""
    if len(rows := _rows(start)) < 3:
        return False
    width, times = Counter(map(len, rows)).most_common(1)[0]
    column = _column(rows)
    words = [row[column] for row in rows]
    if times < 0.9 * len(rows) or sum(" " in cell for r in rows for cell in r) > len(rows) / 10:
        return False
    if any(word in _ENDS for word in words) or re.search(r"(?m)^<s[\s>].*$\n[^<]", start):
        return True
    tagged = [_tags_among([row[at] for row in rows if at < len(row)]) for at in (1, 2, 3)]
    return width > 1 and max(tagged) > 0.9 * len(rows) > sum(map(str.isupper, words))


def read(lines: Iterable[str], start: str, document: Document) -> Numbered:
    column, words, first = _column(_rows(start)), list[str](), 0
    for number, line in enumerate(chain(lines, [""]), 1):
        if _BREAK.match(line) or (len(words) > _LONG and words[-1] in _ENDS):
            yield from paragraph(first, " ".join(words))
            words = []
        if opening := _OPENING.match(line):
            yield described(number, dict(_ATTRIBUTE.findall(opening[1])))
        if line.strip() and not _NO_WORD.match(line):
            first = first if words else number
            words += _cells(line)[column : column + 1]
