"""Whole lexicons: exported, merged and compared."""

from __future__ import annotations

import os
from collections.abc import Iterable
from contextlib import ExitStack
from typing import Any

from lfgcore.errors import UsageError
from lfgcore.lexicon import Lexicon, View
from lfgcore.lexicon.conditions import Where
from lfgcore.study.opening import Row, Source, groups, opened

_PLAIN = View()


def export(lexicon: Source, **options: Any) -> list[Row]:
    """A row for each entry, with the columns of ``lfg export``.

    ``lexicon`` is a ``Lexicon`` or its path. The options are those of ``Lexicon.entries``, and
    two more. ``where`` is conditions such as ``"genre=news"``. ``by`` is a field: each of its
    values then has entries of its own, and a column says which.

    >>> import lfgcore
    >>> lexicon = lfgcore.extract(lfgcore.parse("Owls hunt.", "english"), "english")
    >>> [(row["lemma"], row["frame"], row["count"]) for row in export(lexicon, pos="V")]
    [('hunt', '[subj]', 1)]
    """
    from lfgcore.lexicon.exports import COLUMNS

    where, by = options.pop("where", None), options.pop("by", None)
    with opened(lexicon, where) as own:
        return [
            {name: getattr(entry, name) for name in COLUMNS} | column
            for column, part in groups(own, by)
            for entry in part.entries(**options)
        ]


def merge(lexicons: Iterable[Source], *, force: bool = False, where: Where = None) -> Lexicon:
    """The sum of several lexicons or paths. With ``force``, their settings may differ.

    With ``where``, only the uses that meet those conditions are added.
    """
    from lfgcore.lexicon.merging import merged

    if isinstance(lexicons, Lexicon | str | os.PathLike) or not (given := list(lexicons)):
        raise UsageError("lexicons must be a list of one lexicon or more")
    with ExitStack() as stack:
        return merged([stack.enter_context(opened(source, where)) for source in given], force)


def compare(
    first: Source,
    second: Source,
    *,
    pos: str = "V",
    view: View = _PLAIN,
    min_uses: int = 1,
    where: Where = None,
    by: str | None = None,
    unit: str | None = None,
) -> list[Row]:
    """A row for each frame of each word that both lexicons have, the most different word first.

    Words with fewer than ``min_uses`` in either are left out. ``where`` and ``by`` hold for both
    lexicons. ``unit`` is the field that is resampled, as for ``norms``.
    """
    found = different_words(first, second, pos, view, min_uses, where, by, unit)
    return [
        {
            "lemma": word["lemma"],
            "voice": "passive" if frame.endswith(",p") else "active",
            "frame": frame.removesuffix(",p"),
            "probability_first": shares[0],
            "probability_second": shares[1],
            "uses_first": word["uses"][0],
            "uses_second": word["uses"][1],
            "jensen_shannon": word["jensen_shannon"],
            "p": word["p"],
            "p_adjusted": word["p_adjusted"],
        }
        | ({by: word[by]} if by else {})
        for word in found
        for frame, shares in word["frames"].items()
    ]


def different_words(
    first: Source, second: Source, pos: str, view: View, min_uses: int, where: Where,
    by: str | None, unit: str | None,
) -> list[Row]:  # fmt: skip
    """What ``compare`` finds, with a row for each word."""
    from lfgcore.study.comparison import differences

    with opened(first, where) as one, opened(second, where) as two:
        return differences((one, two), pos, view, min_uses, by, unit)
