"""What a reference lexicon knows of its genres, in the three tables that docs/lexicon.md lists."""

from __future__ import annotations

import sqlite3
from typing import NamedTuple

from lfgcore.errors import LexiconError
from lfgcore.lexicon.uses import Query

SCHEMA = """
CREATE TABLE genres (
    id INTEGER PRIMARY KEY, name TEXT NOT NULL, sentences INTEGER NOT NULL, words INTEGER NOT NULL
);
CREATE TABLE genre_counts (
    entry INTEGER REFERENCES entries, genre INTEGER REFERENCES genres, count INTEGER NOT NULL,
    PRIMARY KEY (entry, genre)
) WITHOUT ROWID;
CREATE TABLE spread (
    lemma TEXT, genre INTEGER REFERENCES genres, uses INTEGER NOT NULL, documents INTEGER NOT NULL,
    largest INTEGER NOT NULL, PRIMARY KEY (lemma, genre)
) WITHOUT ROWID;
"""
_ONE_GENRE = """
DELETE FROM genres WHERE id != {0};
DELETE FROM genre_counts WHERE genre != {0};
DELETE FROM spread WHERE genre != {0};
DELETE FROM entries WHERE id NOT IN (SELECT entry FROM genre_counts);
UPDATE entries SET heads = '{{}}', count = (SELECT count FROM genre_counts WHERE entry = id);
DELETE FROM sentences WHERE name NOT LIKE (SELECT name FROM genres) || '/%';
DELETE FROM examples WHERE sentence NOT IN (SELECT id FROM sentences);
UPDATE meta SET value = json_set(
    value, '$.inputs', (SELECT json_array(name) FROM genres),
    '$.coverage', (SELECT json_object('sentences', sentences, 'words', words) FROM genres)
) WHERE key = 'provenance';
"""


class Spread(NamedTuple):
    """A verb's ``uses`` in one genre, and how many of them its ``largest`` document has."""

    genre: str
    uses: int
    documents: int
    largest: int


def names(query: Query) -> list[str]:
    """None, for a lexicon that has no genres."""
    if not any(query("SELECT 1 FROM sqlite_master WHERE name = 'genres'")):
        return []
    return [name for (name,) in query("SELECT name FROM genres ORDER BY id")]


def one_genre(whole: sqlite3.Connection, genre: str, name: str) -> sqlite3.Connection:
    """A copy in memory, with the counts and examples of that genre alone."""
    if genre not in (known := names(whole.execute)):
        raise LexiconError(f"{name} has no genre {genre!r}; it has {', '.join(known) or 'none'}")
    whole.backup(copy := sqlite3.connect(":memory:", check_same_thread=False))
    ((number,),) = copy.execute("SELECT id FROM genres WHERE name = ?", (genre,))
    copy.executescript(_ONE_GENRE.format(number))
    return copy


def spread(query: Query, lemma: str) -> list[Spread]:
    """The genre with most uses first. Nothing, for a lexicon that has no genres."""
    sql = """SELECT name, uses, documents, largest FROM spread JOIN genres ON id = genre
        WHERE lemma = ? ORDER BY uses DESC, id"""
    return list(map(Spread._make, query(sql, (lemma,)))) if names(query) else []


def counts(query: Query, entries: list[int]) -> list[tuple[int, str, int]]:
    """Each of these entries with a genre, and its count there."""
    ids = ",".join(f"{entry:d}" for entry in entries)
    sql = "SELECT entry, name, count FROM genre_counts JOIN genres ON id = genre"
    return list(query(f"{sql} WHERE entry IN ({ids})"))
