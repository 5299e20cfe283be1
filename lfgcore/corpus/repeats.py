"""Finding the files that repeat others, so that their sentences count once."""

from __future__ import annotations

import re
import sqlite3
import string
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import groupby

from lfgcore.corpus.sections import Section

COPY = 0.8
"""A file is a copy if this share of its first sentences are in earlier files."""
RUN = 20
"""In any other file, only so many such sentences in a row are repeats, and not chance."""

_TELLING = 40
"""Bytes of small letters that tell one sentence from another."""
_NOT_SMALL = (
    string.ascii_uppercase + string.digits + string.punctuation + string.whitespace
).encode()
_FORM = re.compile(r"(?m)^\d+\t([^\t\n]*)\t")
_WORD = re.compile(r"\s([^\s()]+)\s*\)")
_SCHEMA = "CREATE TABLE seen (key INTEGER PRIMARY KEY, file INTEGER)"


def _key(text: str, is_tree: bool) -> int:
    """The same for one sentence in another layout, and mostly with other annotation."""
    if not is_tree:
        return hash(text)
    words = [] if text.startswith("(") else _FORM.findall(text)
    # Labels and traces are mostly in capitals. Leaving those out is far quicker than reading.
    letters = ("".join(words) or text).encode(errors="replace").translate(None, _NOT_SMALL)
    if len(letters) >= _TELLING:
        return hash(letters)
    if text.startswith("(") and ")" in text:
        words = [word for word in _WORD.findall(text) if not word.startswith("*")]
    return hash(" ".join(words or text.split()))


class Repeats:
    """The sentences seen so far wait in a temporary database, so memory stays bounded."""

    def __init__(self, of_trees: bool) -> None:
        self._of_trees = of_trees
        self._db = sqlite3.connect("", check_same_thread=False)
        self._db.execute(_SCHEMA)
        self._names: list[str] = []
        self.dropped = 0
        """How many sentences of the last file were repeats."""
        self.original = ""
        """The file in which the first of those stands."""

    def close(self) -> None:
        self._db.close()

    def without(self, sections: Iterable[Section], name: str) -> Iterator[Section]:
        """One file's sections, less the repeats. Sentences keep their numbers."""
        self._names.append(name)
        self.dropped, self.original = 0, ""
        is_copy, run = False, 0
        for section in sections:
            earlier = self._earlier(section)
            if section.first == 1:
                is_copy = len(earlier) - earlier.count(None) >= COPY * len(earlier)
            kept: list[int] = []
            for is_new, group in groupby(range(len(earlier)), lambda at: earlier[at] is None):  # noqa: B023
                places = list(group)
                run = 0 if is_new else run + len(places)
                if is_new or not (is_copy or run >= RUN):
                    kept += places
                    continue
                self.dropped += len(places)
                self.original = self.original or self._names[earlier[places[0]] or 0]
                yield from _part(section, kept)
                kept = []
            yield from _part(section, kept)

    def _earlier(self, section: Section) -> list[int | None]:
        """For each sentence, the number of another file that has it."""
        keys = [_key(record.text, self._of_trees) for record in section.records]
        own = len(self._names) - 1
        wanted = ",".join(map(str, keys))
        query = f"SELECT key, file FROM seen WHERE key IN ({wanted}) AND file < {own}"
        found = dict(self._db.execute(query))
        self._db.executemany(f"INSERT OR IGNORE INTO seen VALUES (?,{own})", zip(keys))
        return list(map(found.get, keys))


def _part(section: Section, places: list[int]) -> Iterator[Section]:
    if places:
        records = section.records[places[0] : places[-1] + 1]
        yield replace(section, first=section.first + places[0], records=records)
