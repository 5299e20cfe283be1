"""What the functions on lexicons share: opening one, and finding a word in it."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from lfgcore.errors import LexiconError, UsageError
from lfgcore.lexicon import Lexicon
from lfgcore.lexicon.conditions import Where, read_conditions
from lfgcore.lexicon.headwords import Conventions, Finder, Headword

Source = Lexicon | str | os.PathLike[str]
Row = dict[str, Any]


@contextmanager
def opened(source: Source, where: Where = None) -> Iterator[Lexicon]:
    """A path is opened and closed. A ``Lexicon`` is left open. ``where`` chooses a part of it."""
    if isinstance(source, Lexicon):
        yield _part(source, where)
    elif isinstance(source, str | os.PathLike):
        with Lexicon.open(source) as lexicon:
            yield _part(lexicon, where)
    else:
        raise UsageError(f"lexicon must be a Lexicon or a path, not {source!r:.60}")


def _part(lexicon: Lexicon, where: Where) -> Lexicon:
    if not (conditions := read_conditions(where)):
        return lexicon
    from lfgcore.lexicon.parts import Part

    return Part(lexicon, lexicon._metadata.checked(conditions))


def field_of(lexicon: Lexicon, by: str | None) -> str | None:
    """The stored name of the field that ``--by`` names."""
    return None if by is None else lexicon._metadata.field(by)


def groups(
    lexicon: Lexicon, by: str | None, lemmas: Iterable[str] | None = None, pos: str | None = None
) -> Iterator[tuple[Row, Lexicon]]:
    """A part for each value of a field, after the column that it adds to a row; or the whole.

    The parts know only these ``lemmas``, of this class.
    """
    if by is None:
        yield {}, lexicon
        return
    from lfgcore.lexicon.parts import split

    parts = split(lexicon, lexicon._metadata.field(by), lemmas, pos)
    yield from (({by: value or None}, part) for value, part in parts.items())


def from_plugin(lexicon: Lexicon, hook: str) -> Any:
    """What the lexicon's language says, or None if it is not installed."""
    from lfgcore.registry import installed

    language = installed().get(lexicon._about["language"])
    return language.call(hook) if language else None


def whole_of(lexicon: Lexicon) -> Lexicon:
    """The lexicon of which it is a part, or else itself."""
    return getattr(lexicon, "whole", lexicon)


def finder(lexicon: Lexicon, pos: str | None) -> Finder:
    """What finds a word as people type it, by the conventions of the lexicon's language."""

    def conventions() -> Conventions:
        spellings = from_plugin(lexicon, "lfg_spellings") or {}
        return Conventions(from_plugin(lexicon, "lfg_headwords") or {}, spellings.values())

    return Finder(whole_of(lexicon), pos, conventions)


def headwords(lexicon: Lexicon, typed: str, pos: str | None) -> list[Headword]:
    """One or more, or else an error that suggests near words."""
    if not isinstance(typed, str):
        raise UsageError(f"lemma must be a string, not {typed!r:.60}")
    words = finder(lexicon, pos)
    found = words.find(typed)
    used = [h for h in found if any(h.fits(row.frame) for row in lexicon._rows(h.lemma, pos))]
    if used:
        return used
    if lexicon._where and found:
        wanted = " and ".join(map(str, lexicon._where))
        raise LexiconError(f"{lexicon._name} has no use of {typed!r} with {wanted}")
    near = [headword.lemma for headword in found] or words.near(typed)
    advice = f"; did you mean {', '.join(near)}?" if near else ""
    raise LexiconError(f"{typed!r} is not in {lexicon._name}{f' as {pos}' if pos else ''}{advice}")
