"""What the functions on lexicons share: opening one, and finding a word in it."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from lfgcore.errors import LexiconError, UsageError
from lfgcore.lexicon import Lexicon
from lfgcore.lexicon.headwords import Conventions, Finder, Headword

Source = Lexicon | str | os.PathLike[str]
Row = dict[str, Any]


@contextmanager
def opened(source: Source) -> Iterator[Lexicon]:
    """A path is opened and closed. A ``Lexicon`` is left open."""
    if isinstance(source, Lexicon):
        yield source
    elif isinstance(source, str | os.PathLike):
        with Lexicon.open(source) as lexicon:
            yield lexicon
    else:
        raise UsageError(f"lexicon must be a Lexicon or a path, not {source!r:.60}")


def from_plugin(lexicon: Lexicon, hook: str) -> Any:
    """What the lexicon's language says, or None if it is not installed."""
    from lfgcore.registry import installed

    language = installed().get(lexicon.provenance.language)
    return language.call(hook) if language else None


def finder(lexicon: Lexicon, pos: str | None) -> Finder:
    """What finds a word as people type it, by the conventions of the lexicon's language."""

    def conventions() -> Conventions:
        spellings = from_plugin(lexicon, "lfg_spellings") or {}
        return Conventions(from_plugin(lexicon, "lfg_headwords") or {}, spellings.values())

    return Finder(lexicon, pos, conventions)


def headwords(lexicon: Lexicon, typed: str, pos: str | None) -> list[Headword]:
    """One or more, or else an error that suggests near words."""
    if not isinstance(typed, str):
        raise UsageError(f"lemma must be a string, not {typed!r:.60}")
    words = finder(lexicon, pos)
    found = words.find(typed)
    used = [
        h for h in found if any(h.fits(seen.frame) for seen in lexicon._observations(pos, h.lemma))
    ]
    if used:
        return used
    near = [headword.lemma for headword in found] or words.near(typed)
    advice = f"; did you mean {', '.join(near)}?" if near else ""
    raise LexiconError(f"{typed!r} is not in {lexicon._name}{f' as {pos}' if pos else ''}{advice}")
