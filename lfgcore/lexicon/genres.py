"""What a reference lexicon knows of its genres, in the four tables that docs/lexicon.md lists."""

from __future__ import annotations

import json
import sqlite3
import zlib
from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from lfgcore.errors import LexiconError
from lfgcore.lexicon.heads import Heads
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
CREATE TABLE genre_heads (lemma TEXT PRIMARY KEY, packed BLOB NOT NULL);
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


def packed_heads(by_genre: Mapping[str, Mapping[int, Heads]]) -> bytes:
    """Those of one verb, by genre and entry, as ``genre_heads`` holds them."""
    dump = json.JSONEncoder(separators=(",", ":"), ensure_ascii=False).encode
    lines = (f"{genre}\t{dump(entries)}" for genre, entries in by_genre.items())
    return zlib.compress("\n".join(lines).encode(), 9)


def _unpacked(packed: bytes, wanted: Collection[str]) -> Iterator[tuple[int, Heads]]:
    for line in zlib.decompress(packed).decode().split("\n"):
        genre, _, text = line.partition("\t")
        if genre in wanted:
            yield from ((int(entry), own) for entry, own in json.loads(text).items())


def has_heads(query: Query) -> bool:
    """Before format 3, a reference lexicon knew them only for its whole corpus."""
    return any(query("SELECT 1 FROM sqlite_master WHERE name = 'genre_heads'"))


def heads(query: Query, entries: Collection[int], wanted: Collection[str]) -> dict[int, Heads]:
    """Those of each entry in the ``wanted`` genres."""
    found: dict[int, Heads] = {entry: {} for entry in entries}
    ids = ",".join(f"{entry:d}" for entry in entries)
    lemmas = f"SELECT lemma FROM entries WHERE id IN ({ids})"
    sql = f"SELECT packed FROM genre_heads WHERE lemma IN ({lemmas})"
    try:
        for (packed,) in query(sql) if has_heads(query) else ():
            for entry, own in _unpacked(packed, wanted):
                for slot, counted in own.items() if entry in found else ():
                    ours = found[entry].setdefault(slot, {})
                    ours |= {head: ours.get(head, 0) + count for head, count in counted.items()}
    except (zlib.error, ValueError, TypeError, AttributeError):
        raise LexiconError("the lexicon is damaged: the heads of a genre are unreadable") from None
    return found
