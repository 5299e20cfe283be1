"""Which field of a table or of JSON records has the text."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from lfgcore.errors import InputError
from lfgcore.files.documents.document import Document

USUAL = (
    "full_text", "text", "content", "body", "selftext", "sentence", "utterance", "review", "tweet",
)  # fmt: skip
RECORDS = 50
"""So many records are looked at to choose."""
_PROSE = 3
"""A field of running text has so many words on average, or Chinese characters."""


def is_prose(values: Sequence[str]) -> bool:
    filled = [value[:500] for value in values if value.strip()]
    words = sum(len(value.split()) + sum(c >= "\u3000" for c in value) for value in filled)
    return bool(filled) and words >= _PROSE * len(filled)


def _named(samples: Mapping[str, object], wanted: str) -> list[str]:
    return [name for name in samples if f".{name.lower()}".endswith(f".{wanted.lower()}")]


def choose(samples: Mapping[str, Sequence[str]], document: Document) -> str:
    """From some values of each field. A nested one is named by its path, as in ``post.text``.

    A usual name decides only among the fields that hold sentences, if any does.
    """
    likely = [name for name, values in samples.items() if is_prose(values)]
    if document.field:
        fitting = sorted(_named(samples, document.field), key=len)
    else:
        usual = [name for wanted in USUAL for name in _named(samples, wanted)]
        usual.sort(key=lambda name: name.count("."))
        fitting = [name for name in usual if name in likely or _has_sentences(samples[name])]
        fitting = fitting or (likely if len(likely) == 1 else [] if likely else usual)
    if fitting:
        return fitting[0]
    problem = f"it has no field {document.field!r}" if document.field else "which field is text?"
    names = ", ".join(name[:40] for name in [*dict.fromkeys([*likely, *samples])][:12]) or "none"
    raise InputError(f"{document.name}:1: {problem} Name one with --field; it has: {names}")


def _has_sentences(values: Sequence[str]) -> bool:
    """Short ones, such as a child's, and not names or numbers."""
    return any(is_prose([value]) or value.endswith((".", "?", "!")) for value in values)
