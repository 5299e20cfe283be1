"""The tables of a lexicon file, and how counts are written into them."""

from __future__ import annotations

import json
import sqlite3
from itertools import islice
from typing import TYPE_CHECKING, Any

from lfgcore.lexicon.frames import Frame
from lfgcore.lexicon.keys import decode
from lfgcore.memo import Memo

if TYPE_CHECKING:
    from lfgcore.lexicon.sorted_counts import Row, SortedCounts

APPLICATION_ID = int.from_bytes(b"LFGx")
FORMAT_VERSION = 2
_ROWS_AT_ONCE = 2000
_REMEMBERED = 100_000
"""After so many sentences, one that is an example again is stored again."""

_SCHEMA = f"""
PRAGMA application_id = {APPLICATION_ID};
PRAGMA user_version = {FORMAT_VERSION};
CREATE TABLE meta (key TEXT PRIMARY KEY, value TEXT NOT NULL);
CREATE TABLE frames (id INTEGER PRIMARY KEY, slots TEXT NOT NULL);
CREATE TABLE entries (
    id INTEGER PRIMARY KEY, lemma TEXT NOT NULL, pos TEXT NOT NULL, voice TEXT NOT NULL,
    frame INTEGER NOT NULL REFERENCES frames, count INTEGER NOT NULL, heads TEXT NOT NULL
);
CREATE INDEX entries_by_lemma ON entries (lemma, pos);
CREATE TABLE sentences (id INTEGER PRIMARY KEY, name TEXT NOT NULL, tokens TEXT NOT NULL);
CREATE TABLE examples (
    entry INTEGER REFERENCES entries, place INTEGER, sentence INTEGER NOT NULL REFERENCES sentences,
    token INTEGER NOT NULL, args TEXT NOT NULL, PRIMARY KEY (entry, place)
) WITHOUT ROWID;
CREATE TABLE forms (form TEXT, lemma TEXT, PRIMARY KEY (form, lemma)) WITHOUT ROWID;
CREATE TABLE participles (form TEXT, lemma TEXT, PRIMARY KEY (lemma, form)) WITHOUT ROWID;
"""


def fill(db: sqlite3.Connection, counts: SortedCounts, provenance: str, keys: bool = False) -> None:
    """Equal counts give equal tables. With ``keys``, the table ``ids`` gets each entry's id."""
    frames: dict[Frame, int] = {}
    sentences: dict[tuple[str, str], int] = {}
    dump = json.JSONEncoder(
        separators=(",", ":"), ensure_ascii=False, sort_keys=True, check_circular=False
    ).encode
    as_json: Memo[Any, str] = Memo(dump)
    db.executescript(_SCHEMA)
    db.execute("INSERT INTO meta VALUES ('provenance', ?)", (provenance,))
    rows, number, stored = iter(counts.entries), 0, 0
    while True:
        chunk: list[Row] = list(islice(rows, _ROWS_AT_ONCE))
        if not chunk:
            break
        if keys:
            ids = [(row[0], at) for at, row in enumerate(chunk, number + 1)]
            db.executemany("INSERT INTO ids VALUES (?,?)", ids)
        if len(sentences) > _REMEMBERED:
            sentences.clear()
        entries, examples, new = [], [], []
        for key, count, all_heads, quotes in chunk:
            number += 1
            lemma, pos, voice, slots = decode(key)
            frame = frames.setdefault(slots, len(frames) + 1)
            heads = {slot: counted for slot, counted in all_heads.items() if counted}
            entries.append(
                (number, lemma, pos, voice, frame, count, dump(heads) if heads else "{}")
            )
            for place, (_, name, text, token, args) in enumerate(quotes, 1):
                sentence = sentences.setdefault((name, text), stored + 1)
                if sentence > stored:
                    stored = sentence
                    new.append((sentence, name, text))
                examples.append((number, place, sentence, token, as_json[args]))
        db.executemany("INSERT INTO entries VALUES (?,?,?,?,?,?,?)", entries)
        db.executemany("INSERT INTO sentences VALUES (?,?,?)", new)
        db.executemany("INSERT INTO examples VALUES (?,?,?,?,?)", examples)
    db.executemany("INSERT INTO frames VALUES (?,?)", [(n, dump(f)) for f, n in frames.items()])
    db.executemany("INSERT INTO forms VALUES (?,?)", counts.forms)
    db.executemany("INSERT INTO participles VALUES (?,?)", counts.participles)
    db.commit()
