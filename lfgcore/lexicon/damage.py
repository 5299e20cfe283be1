"""Finding the row of a lexicon that is damaged, once reading it has failed."""

from __future__ import annotations

import sqlite3

_SPACES = "length(tokens) - length(replace(tokens, char(9), ''))"


def _not_json(column: str, kind: str, strange: str) -> str:
    """SQL that holds unless the column is such JSON, with no ``strange`` node in it."""
    inside = f"EXISTS (SELECT 1 FROM json_tree({column}) WHERE {strange})"
    return f"iif(json_valid({column}), json_type({column}) != '{kind}' OR {inside}, 1)"


_FAULTS = {
    "frames": _not_json(
        "slots", "array",
        "path = '$' AND parent NOTNULL AND (type != 'array' OR json_array_length(value) != 5)"
        " OR path != '$' AND type != 'text'",
    ),
    "entries": "typeof(lemma) || typeof(pos) || typeof(count) != 'texttextinteger' OR count < 1"
    " OR voice NOT IN ('active', 'passive') OR frame NOT IN (SELECT id FROM frames) OR "
    + _not_json("heads", "object", "type != iif(path = '$', 'object', 'integer')"),
    "sentences": "typeof(name) || typeof(tokens) != 'texttext'",
    "examples": f"typeof(token) != 'integer' OR token > 1 + (SELECT {_SPACES} FROM sentences "
    "WHERE id = sentence) OR "
    + _not_json("args", "array", "path = '$' AND type != 'array'"),
}  # fmt: skip


def damaged_table(db: sqlite3.Connection) -> str:
    """The first table with a row that no lexicon can have; or ""."""
    for table, fault in _FAULTS.items():
        try:
            if db.execute(f"SELECT 1 FROM {table} WHERE {fault} LIMIT 1").fetchone():
                return table
        except sqlite3.ProgrammingError:  # it has been closed
            return ""
        except sqlite3.Error:
            return table
    return ""
