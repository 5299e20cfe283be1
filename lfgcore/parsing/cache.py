"""Parses kept on disk, so that a run can be interrupted or repeated at little cost."""

from __future__ import annotations

import logging
import os
import sqlite3
from collections.abc import Iterable, Mapping
from hashlib import blake2b
from pathlib import Path

log = logging.getLogger("lfgcore")

_APPLICATION_ID = int.from_bytes(b"LFGc")
_PATIENCE = 60.0
"""Seconds to wait while another process writes to the cache."""


def default_path() -> Path:
    home = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    return (Path(home) if home else Path.home() / ".cache") / "lfgcore" / "parses.db"


class Cache:
    """``key`` stands for the model and options. A cache that fails is given up, with a warning."""

    def __init__(self, path: Path | None, key: bytes) -> None:
        self._path, self._key = path, key
        self._db: sqlite3.Connection | None = None
        try:
            if path:
                path.parent.mkdir(parents=True, exist_ok=True)
                self._open(path)
        except (OSError, sqlite3.Error) as error:
            self._give_up(error)

    def _open(self, path: Path) -> None:
        self._db = db = sqlite3.connect(path, _PATIENCE)
        with db:
            db.execute("BEGIN IMMEDIATE")
            if db.execute("PRAGMA application_id").fetchone() != (_APPLICATION_ID,):
                if db.execute("SELECT count(*) FROM sqlite_master").fetchone()[0]:
                    raise sqlite3.DatabaseError("it is another kind of database")
                db.execute(f"PRAGMA application_id = {_APPLICATION_ID}")
                db.execute("CREATE TABLE parses (key BLOB PRIMARY KEY, tree TEXT NOT NULL)")

    def _give_up(self, error: Exception) -> None:
        log.warning("%s: cannot keep parses there (%s); going on without", self._path, error)
        self.close()

    def _digest(self, sentence: str) -> bytes:
        return blake2b(sentence.encode(), digest_size=16, key=self._key).digest()

    def get(self, sentences: Iterable[str]) -> dict[str, str]:
        found = {}
        try:
            for sentence in sentences if self._db else ():
                assert self._db
                query = "SELECT tree FROM parses WHERE key = ?"
                if row := self._db.execute(query, (self._digest(sentence),)).fetchone():
                    found[sentence] = row[0]
        except sqlite3.Error as error:
            self._give_up(error)
        return found

    def put(self, trees: Mapping[str, str]) -> None:
        try:
            if self._db and trees:
                with self._db:
                    rows = ((self._digest(sentence), tree) for sentence, tree in trees.items())
                    self._db.executemany("INSERT OR IGNORE INTO parses VALUES (?,?)", rows)
        except sqlite3.Error as error:
            self._give_up(error)

    def close(self) -> None:
        if self._db:
            self._db.close()
        self._db = None
