"""Parses kept on disk, so that a run can be interrupted or repeated at little cost."""

from __future__ import annotations

import logging
import os
import sqlite3
import zlib
from collections.abc import Callable, Iterable, Mapping
from hashlib import blake2b
from pathlib import Path

log = logging.getLogger("lfgcore")

_APPLICATION_ID = int.from_bytes(b"LFGc")
_PATIENCE = 60.0
"""Seconds to wait while another process writes to the cache."""
LIMIT = 1_000_000_000
"""Bytes. Past this, the oldest quarter of the parses makes room for new ones."""
_SIZE = """SELECT (page_count - freelist_count) * page_size
    FROM pragma_page_count, pragma_freelist_count, pragma_page_size"""
_TRIM = "DELETE FROM parses WHERE rowid <= (SELECT (3 * min(rowid) + max(rowid)) / 4 FROM parses)"


def _with_checksum(key: bytes, tree: str) -> str:
    return f"{zlib.crc32(key + tree.encode()):08x}\t{tree}"


def default_path() -> Path:
    """The cache in the user's own folder for such files."""
    home = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    return (Path(home) if home else Path.home() / ".cache") / "lfgcore" / "parses.db"


class Cache:
    """``key`` stands for the model and options. A cache that fails is given up, with a warning."""

    def __init__(
        self,
        path: Path | None,
        key: bytes,
        limit: int = LIMIT,
        warn: Callable[[str], None] = log.warning,
    ) -> None:
        self._path, self._key, self._limit, self._warn = path, key, limit, warn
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
        self._warn(f"{self._path}: cannot keep parses there ({error}); going on without")
        self.close()

    def _digest(self, sentence: str) -> bytes:
        return blake2b(sentence.encode(), digest_size=16, key=self._key, person=b"summed").digest()

    def get(self, sentences: Iterable[str]) -> dict[str, str]:
        """The trees of those sentences that were parsed before."""
        found = {}
        try:
            for sentence in sentences if self._db else ():
                assert self._db
                query = "SELECT CAST(tree AS BLOB) FROM parses WHERE key = ?"
                if row := self._db.execute(query, (key := self._digest(sentence),)).fetchone():
                    stored = (row[0] or b"").decode(errors="replace")
                    tree = stored.partition("\t")[2]
                    if stored == _with_checksum(key, tree):  # or else it is parsed again
                        found[sentence] = tree
        except sqlite3.Error as error:
            self._give_up(error)
        return found

    def put(self, trees: Mapping[str, str]) -> None:
        """Keep these trees, by their sentences."""
        try:
            if self._db and trees:
                with self._db:
                    keyed = ((self._digest(sentence), tree) for sentence, tree in trees.items())
                    rows = ((key, _with_checksum(key, tree)) for key, tree in keyed)
                    self._db.executemany("INSERT OR REPLACE INTO parses VALUES (?,?)", rows)
                    if self._db.execute(_SIZE).fetchone()[0] > self._limit:
                        self._db.execute(_TRIM)
        except sqlite3.Error as error:
            self._give_up(error)

    def close(self) -> None:
        """Close the file. It can be called twice."""
        if self._db:
            self._db.close()
        self._db = None
