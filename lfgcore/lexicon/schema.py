"""The tables of a lexicon file, and how counts are written into them."""

from __future__ import annotations

import json
import sqlite3
from collections.abc import Iterable
from itertools import islice
from json.encoder import encode_basestring as quoted
from typing import TYPE_CHECKING, Any

from lfgcore.lexicon.heads import Row, with_few_examples
from lfgcore.lexicon.keys import FRAMES, fields
from lfgcore.memo import Memo

if TYPE_CHECKING:
    from lfgcore.lexicon.sorted_counts import SortedCounts

APPLICATION_ID = int.from_bytes(b"LFGx")
FORMAT_VERSION = 3
_ROWS_AT_ONCE = 2000
_ROWS_IN_A_STATEMENT = 50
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
CREATE TABLE head_examples (
    entry INTEGER REFERENCES entries, slot TEXT, head TEXT,
    sentence INTEGER NOT NULL REFERENCES sentences, token INTEGER NOT NULL, place INTEGER NOT NULL,
    PRIMARY KEY (entry, slot, head)
) WITHOUT ROWID;
CREATE TABLE forms (form TEXT, lemma TEXT, PRIMARY KEY (form, lemma)) WITHOUT ROWID;
CREATE TABLE participles (form TEXT, lemma TEXT, PRIMARY KEY (lemma, form)) WITHOUT ROWID;
"""


def fill(db: sqlite3.Connection, counts: SortedCounts, provenance: str, keys: bool = False) -> None:
    """Equal counts give equal tables. With ``keys``, the table ``ids`` gets each entry's id."""
    frames: dict[str, int] = {}
    sentences: dict[tuple[str, str], int] = {}
    dump = json.JSONEncoder(separators=(",", ":"), ensure_ascii=False).encode
    arguments: Memo[Any, str] = Memo(_arguments_as_json)
    db.executescript(_SCHEMA)
    db.execute("INSERT INTO meta VALUES ('provenance', ?)", (provenance,))
    rows, number, stored = with_few_examples(counts.entries), 0, 0
    while True:
        chunk: list[Row] = list(islice(rows, _ROWS_AT_ONCE))
        if not chunk:
            break
        if keys:
            ids = [(row[0], at) for at, row in enumerate(chunk, number + 1)]
            db.executemany("INSERT INTO ids VALUES (?,?)", ids)
        if len(sentences) > _REMEMBERED:
            sentences.clear()
        entries, examples, of_heads, new = [], [], [], []
        for key, count, heads, quotes, shown in chunk:
            number += 1
            lemma, pos, voice, slots = fields(key)
            frame = frames.setdefault(slots, len(frames) + 1)
            entries.append((number, lemma, pos, voice, frame, count, _as_json(heads)))
            for place, (_, name, text, token, args) in enumerate(quotes, 1):
                sentence = sentences.setdefault((name, text), stored + 1)
                if sentence > stored:
                    stored = sentence
                    new.append((sentence, name, text))
                examples.append((number, place, sentence, token, arguments[args]))
            for (slot, head), (_, name, text, token, args) in shown.items():
                sentence = sentences.setdefault((name, text), stored + 1)
                if sentence > stored:
                    stored = sentence
                    new.append((sentence, name, text))
                of_heads.append((number, slot, head, sentence, token, args[0][1][0]))
        _insert(db, "entries", entries)
        _insert(db, "sentences", new)
        _insert(db, "examples", examples)
        _insert(db, "head_examples", of_heads)
    _insert(db, "frames", [(number, dump(FRAMES[key])) for key, number in frames.items()])
    _insert(db, "forms", counts.forms)
    _insert(db, "participles", counts.participles)


def _insert(db: sqlite3.Connection, table: str, rows: Iterable[tuple[Any, ...]]) -> None:
    """Many rows to a statement, which saves a call into SQLite for each."""
    waiting = iter(rows)
    while some := list(islice(waiting, _ROWS_IN_A_STATEMENT)):
        row = f"({','.join('?' * len(some[0]))})"
        statement = f"INSERT INTO {table} VALUES {','.join([row] * len(some))}"
        db.execute(statement, [value for values in some for value in values])


# For values as small as these two, json.dumps spends most of its time on getting ready.
def _as_json(heads: dict[str, dict[str, int]]) -> str:
    slots = []
    for slot in sorted(heads):
        if counted := heads[slot]:
            pairs = [f"{quoted(lemma)}:{counted[lemma]}" for lemma in sorted(counted)]
            slots.append(f"{quoted(slot)}:{{{','.join(pairs)}}}")
    return f"{{{','.join(slots)}}}"


def _arguments_as_json(arguments: tuple[tuple[str, tuple[int, ...]], ...]) -> str:
    pairs = [f"[{quoted(name)},[{','.join(map(str, tokens))}]]" for name, tokens in arguments]
    return f"[{','.join(pairs)}]"
