"""The edits that the network chooses among: from a token to its words, and a word to its lemma."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from lfgcore.parsing.neural.dependencies.atoms import hashed, unaccented

_SEPARATOR = "\t"
WHOLE = ""
"""The split of a token that is one word."""


class Part(NamedTuple):
    """A word of a token, and the row of the table of spellings that tells it from the others."""

    form: str
    role: int


def _shared(one: str, other: str) -> int:
    """The number of letters with which both start."""
    differing = (at for at, (a, b) in enumerate(zip(one, other, strict=False)) if a != b)
    return next(differing, min(len(one), len(other)))


def split_for(token: str, words: Sequence[str]) -> str:
    """The ending to cut off, whether the rest loses its accents, what it gains, and other words."""
    if len(words) == 1:
        return WHOLE
    token, host = token.lower(), words[0].lower()
    loses = not token.startswith(host) and unaccented(token).startswith(host)
    kept = _shared(unaccented(token) if loses else token, host)
    kept = kept if kept > 1 and kept >= len(host) - 2 else 0
    others = [word.lower() for word in words[1:]]
    return _SEPARATOR.join([token[kept:], "-" * loses, host[kept:], *others])


def parts(token: str, split: str) -> list[Part] | None:
    """None if the split does not fit the token."""
    if split == WHOLE:
        return [Part(token, 0)]
    ending, loses, gained, *others = split.split(_SEPARATOR)
    if not token.lower().endswith(ending):
        return None
    stem = token[: len(token) - len(ending)]
    host = (unaccented(stem) if loses else stem) + gained
    if not host or (stem and len(gained) > 2):
        return None
    host = host.capitalize() if token[0].isupper() and not stem else host
    return [Part(host, hashed("host")), *(Part(word, hashed(f"+{word}")) for word in others)]


def edit_for(form: str, lemma: str) -> str:
    """Whether the word loses its capitals, the ending that it loses, and the one that it gains."""
    lowers = lemma[:1] != form[:1] or lemma == lemma.lower()
    form = form.lower() if lowers else form
    kept = _shared(form, lemma)
    return _SEPARATOR.join(["-" * lowers, form[kept:], lemma[kept:]])


def edited(form: str, edit: str) -> str:
    """The lemma, or "" if the edit does not fit the word."""
    lowers, lost, gained = edit.split(_SEPARATOR)
    form = form.lower() if lowers else form
    return form[: len(form) - len(lost)] + gained if form.endswith(lost) else ""
