"""Which field of a table or of JSON records has the text."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from lfgcore.errors import InputError
from lfgcore.files.documents.document import Document

USUAL = ("text", "full_text", "content", "body", "sentence", "utterance", "review", "tweet")
RECORDS = 50
"""So many records are looked at to choose."""
_PROSE = 3
"""A field of running text has so many words on average, or Chinese characters."""


def is_prose(values: Sequence[str]) -> bool:
    filled = [value[:500] for value in values if value.strip()]
    words = sum(len(value.split()) + sum(c >= "\u3000" for c in value) for value in filled)
    return bool(filled) and words >= _PROSE * len(filled)


def choose(samples: Mapping[str, Sequence[str]], document: Document) -> str:
    """From some values of each field. A nested one is named by its path, as in ``post.text``."""
    for wanted in [document.field] if document.field else USUAL:
        fitting = [name for name in samples if f".{name.lower()}".endswith(f".{wanted.lower()}")]
        if fitting:
            return min(fitting, key=len)
    likely = [name for name, values in samples.items() if is_prose(values)]
    if len(likely) == 1 and not document.field:
        return likely[0]
    problem = f"it has no field {document.field!r}" if document.field else "which field is text?"
    names = ", ".join(name[:40] for name in [*dict.fromkeys([*likely, *samples])][:12]) or "none"
    raise InputError(f"{document.name}:1: {problem} Name one with --field; it has: {names}")
