"""The tables that hold every use. They go to disk as they come, before the entries have ids."""

from __future__ import annotations

from collections.abc import Iterable

from lfgcore.lexicon.drafts import new_draft, writing

_TABLES = """
CREATE TABLE blocks (
    first INTEGER PRIMARY KEY, file TEXT NOT NULL, folder TEXT NOT NULL, fields TEXT NOT NULL
);
CREATE TABLE corpus (id INTEGER PRIMARY KEY, name TEXT NOT NULL, tokens TEXT NOT NULL);
CREATE TABLE uses (
    entry INTEGER NOT NULL REFERENCES entries, block INTEGER NOT NULL REFERENCES blocks,
    lines TEXT NOT NULL
);
CREATE TEMP TABLE waiting (key TEXT, block INTEGER, lines TEXT);
CREATE TEMP TABLE ids (key TEXT PRIMARY KEY, entry INTEGER) WITHOUT ROWID;
"""
_APPEND = (
    "INSERT INTO blocks SELECT first + ?, file, folder, fields FROM part.blocks",
    "INSERT INTO corpus SELECT id + ?, name, tokens FROM part.corpus",
    "INSERT INTO temp.waiting SELECT key, block + ?, lines FROM part.waiting",
)


class UseWriter:
    """``db`` becomes the lexicon."""

    def __init__(self) -> None:
        self.db = new_draft()
        self._sentences = 0
        with writing(self.db):
            self.db.executescript(_TABLES)

    def add(
        self,
        origin: tuple[str, str, str],
        sentences: list[tuple[str, str]],
        lines: Iterable[tuple[str, str]],
    ) -> None:
        """One block, after those so far. ``lines`` has each key with the lines of its uses.

        ``origin`` is its file, its folder, and its fields as JSON.
        """
        first, db = self._sentences + 1, self.db
        self._sentences += len(sentences)
        with writing(db):
            db.execute("INSERT INTO blocks VALUES (?,?,?,?)", (first, *origin))
            numbered = ((number, *row) for number, row in enumerate(sentences, first))
            db.executemany("INSERT INTO corpus VALUES (?,?,?)", numbered)
            db.executemany(f"INSERT INTO temp.waiting VALUES (?,{first:d},?)", lines)

    def as_part(self) -> bytes:
        """On a worker: its tables, ready for another writer to ``append``. This one is closed."""
        with writing(self.db):
            self.db.execute("CREATE TABLE main.waiting AS SELECT * FROM temp.waiting")
        data = self.db.serialize()
        self.db.close()
        return data

    def append(self, part: bytes) -> None:
        """SQLite copies the rows, which is many times quicker than adding them."""
        db = self.db
        with writing(db):
            db.execute("ATTACH ':memory:' AS part")
            db.deserialize(part, name="part")
            for statement in _APPEND:
                db.execute(statement, (self._sentences,))
            self._sentences += db.execute("SELECT count(*) FROM part.corpus").fetchall()[0][0]
        db.execute("DETACH part")

    def finish(self) -> None:
        """After ``fill`` has given the keys their ids. The uses of any other key were left out."""
        with writing(self.db):
            self.db.execute(
                "INSERT INTO uses SELECT entry, block, lines "
                "FROM temp.waiting CROSS JOIN ids USING (key)"
            )
            self.db.execute("CREATE INDEX uses_by_entry ON uses (entry, block)")
