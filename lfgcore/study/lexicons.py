"""Whole lexicons: exported, merged and compared."""

from __future__ import annotations

import os
from collections.abc import Iterable
from contextlib import ExitStack
from typing import Any

from lfgcore.errors import UsageError
from lfgcore.lexicon import Lexicon, View
from lfgcore.study.opening import Row, Source, opened

_PLAIN = View()


def export(lexicon: Source, **options: Any) -> list[Row]:
    """A row for each entry, with the columns of ``lfg export``.

    ``lexicon`` is a ``Lexicon`` or its path. The options are those of ``Lexicon.entries``.

    >>> import lfgcore
    >>> lexicon = lfgcore.extract(lfgcore.parse("Owls hunt.", "english"), "english")
    >>> [(row["lemma"], row["frame"], row["count"]) for row in export(lexicon, pos="V")]
    [('hunt', '[subj]', 1)]
    """
    from lfgcore.lexicon.exports import COLUMNS

    with opened(lexicon) as own:
        return [{name: getattr(e, name) for name in COLUMNS} for e in own.entries(**options)]


def merge(lexicons: Iterable[Source], *, force: bool = False) -> Lexicon:
    """The sum of several lexicons or paths. With ``force``, their settings may differ."""
    from lfgcore.lexicon.merging import merged

    if isinstance(lexicons, Lexicon | str | os.PathLike) or not (given := list(lexicons)):
        raise UsageError("lexicons must be a list of one lexicon or more")
    with ExitStack() as stack:
        return merged([stack.enter_context(opened(source)) for source in given], force)


def compare(
    first: Source, second: Source, *, pos: str = "V", view: View = _PLAIN, min_uses: int = 1
) -> list[Row]:
    """A row for each frame of each word that both lexicons have, the most different word first.

    Words with fewer than ``min_uses`` in either are left out.
    """
    from lfgcore.study.comparison import differences

    with opened(first) as one, opened(second) as two:
        found = differences(
            one.entries(pos=pos, view=view), two.entries(pos=pos, view=view), min_uses
        )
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
        }
        for word in found
        for frame, shares in word["frames"].items()
    ]
