"""The tables that hold every use. They go to disk as they come, before the entries have ids."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import TYPE_CHECKING

from lfgcore.errors import LexiconError

if TYPE_CHECKING:
    from lfgcore.lexicon.use_blocks import UseBlock

_SCHEMA = """
PRAGMA journal_mode = OFF;
PRAGMA temp.journal_mode = OFF;
CREATE TABLE blocks (first INTEGER PRIMARY KEY, file TEXT NOT NULL, folder TEXT NOT NULL);
CREATE TABLE corpus (id INTEGER PRIMARY KEY, name TEXT NOT NULL, tokens TEXT NOT NULL);
CREATE TABLE uses (
    entry INTEGER NOT NULL REFERENCES entries, block INTEGER NOT NULL REFERENCES blocks,
    lines TEXT NOT NULL
);
CREATE TEMP TABLE waiting (key TEXT, block INTEGER, lines TEXT);
CREATE TEMP TABLE ids (key TEXT PRIMARY KEY, entry INTEGER) WITHOUT ROWID;
"""


class UseWriter:
    """``db`` becomes the lexicon. It is a temporary file, which goes when it is closed."""

    def __init__(self) -> None:
        self.db = sqlite3.connect("", check_same_thread=False)
        self._next = 1
        with self.writing():
            self.db.executescript(_SCHEMA)

    @contextmanager
    def writing(self) -> Iterator[None]:
        try:
            with self.db:
                yield
        except sqlite3.Error as error:
            raise LexiconError(
                f"cannot keep the uses in a temporary file: {error}. TMPDIR says where it goes"
            ) from None

    def add(self, block: UseBlock) -> None:
        lines = ((key, "\n".join(own)) for key, own in block.lines.items())
        self.add_rows(block.file, block.folder, block.sentences, lines)

    def add_rows(
        self,
        file: str,
        folder: str,
        sentences: list[tuple[str, str]],
        lines: Iterable[tuple[str, str]],
    ) -> None:
        """One block, after those so far. ``lines`` has each key with the lines of its uses."""
        first, db = self._next, self.db
        self._next += len(sentences)
        with self.writing():
            db.execute("INSERT INTO blocks VALUES (?,?,?)", (first, file, folder))
            numbered = ((number, *row) for number, row in enumerate(sentences, first))
            db.executemany("INSERT INTO corpus VALUES (?,?,?)", numbered)
            db.executemany(f"INSERT INTO waiting VALUES (?,{first:d},?)", lines)

    def finish(self, entries: Mapping[str, int]) -> None:
        """``entries`` has the id for each key. The uses of any other key were left out."""
        with self.writing():
            self.db.executemany("INSERT INTO ids VALUES (?,?)", entries.items())
            self.db.execute(
                "INSERT INTO uses SELECT entry, block, lines "
                "FROM waiting CROSS JOIN ids USING (key)"
            )
            self.db.execute("CREATE INDEX uses_by_entry ON uses (entry, block)")
