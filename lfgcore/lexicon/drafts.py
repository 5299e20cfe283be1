"""The database in which a new lexicon is put together, and how it travels from a worker."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from lfgcore.errors import LexiconError

_SETTINGS = """
PRAGMA journal_mode = OFF;
PRAGMA temp.journal_mode = OFF;
PRAGMA cache_size = -64000;
"""
_CHUNK = 32_000_000


def new_draft() -> sqlite3.Connection:
    """In memory up to 64 MB, and beyond that in a temporary file, which goes when it is closed."""
    db = sqlite3.connect("", check_same_thread=False)
    db.executescript(_SETTINGS)
    return db


@contextmanager
def writing(db: sqlite3.Connection) -> Iterator[None]:
    """A transaction, whose failure is reported as a ``LexiconError``."""
    try:
        with db:
            yield
    except (sqlite3.Error, OSError) as error:
        raise LexiconError(
            f"cannot write the lexicon to a temporary file: {error}. TMPDIR says where it goes"
        ) from None


@contextmanager
def _scratch_file() -> Iterator[Path]:
    from tempfile import TemporaryDirectory

    with TemporaryDirectory(prefix="lfg-") as folder:
        yield Path(folder, "draft.db")


def to_chunks(db: sqlite3.Connection) -> list[bytes]:
    """The bytes of its file."""
    with writing(db), _scratch_file() as path:
        with closing(sqlite3.connect(path)) as copy:
            copy.executescript("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF")
            db.backup(copy)
        with path.open("rb") as file:
            return list(iter(lambda: file.read(_CHUNK), b""))


def from_chunks(chunks: Iterable[bytes]) -> sqlite3.Connection:
    """The draft whose file was sent in these pieces."""
    db = new_draft()
    with writing(db), _scratch_file() as path:
        with path.open("wb") as file:
            file.writelines(chunks)
        with closing(sqlite3.connect(path)) as given:
            given.backup(db)
    return db
