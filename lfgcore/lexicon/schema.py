"""The tables of a lexicon file, and how counts are written into them."""

from __future__ import annotations

import json
import sqlite3
from typing import TYPE_CHECKING, Any

from lfgcore.lexicon.frames import Frame
from lfgcore.lexicon.keys import decode
from lfgcore.memo import Memo

if TYPE_CHECKING:
    from lfgcore.lexicon.counts import Counts

APPLICATION_ID = int.from_bytes(b"LFGx")
FORMAT_VERSION = 2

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


def fill(db: sqlite3.Connection, counts: Counts, provenance: str) -> dict[str, int]:
    """Rows are written in sorted order, so equal counts give equal tables.

    It returns the id of each entry, by its key.
    """
    frames: dict[Frame, int] = {}
    sentences: dict[tuple[str, str], int] = {}
    dump = json.JSONEncoder(
        separators=(",", ":"), ensure_ascii=False, sort_keys=True, check_circular=False
    ).encode
    as_json: Memo[Any, str] = Memo(dump)
    entries, examples = [], []
    numbers = {key: number for number, key in enumerate(sorted(counts.tallies), 1)}
    for key, number in numbers.items():
        tally = counts.tallies[key]
        lemma, pos, voice, slots = decode(key)
        frame = frames.setdefault(slots, len(frames) + 1)
        heads = {slot: counted for slot, counted in tally.heads.items() if counted}
        entries.append(
            (number, lemma, pos, voice, frame, tally.count, dump(heads) if heads else "{}")
        )
        for place, (_, name, text, token, args) in enumerate(tally.examples, 1):
            sentence = sentences.setdefault((name, text), len(sentences) + 1)
            examples.append((number, place, sentence, token, as_json[args]))
    db.executescript(_SCHEMA)
    with db:
        db.execute("INSERT INTO meta VALUES ('provenance', ?)", (provenance,))
        db.executemany(
            "INSERT INTO frames VALUES (?,?)",
            ((n, dump(f)) for f, n in frames.items()),
        )
        db.executemany("INSERT INTO entries VALUES (?,?,?,?,?,?,?)", entries)
        db.executemany(
            "INSERT INTO sentences VALUES (?,?,?)", ((n, *key) for key, n in sentences.items())
        )
        db.executemany("INSERT INTO examples VALUES (?,?,?,?,?)", examples)
        forms = {(form.lower(), lemma) for form, lemma in counts.forms if form.lower() != lemma}
        db.executemany("INSERT INTO forms VALUES (?,?)", sorted(forms))
        db.executemany("INSERT INTO participles VALUES (?,?)", sorted(counts.participles))
    return numbers
