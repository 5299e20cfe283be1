"""Correcting shares for the parser's errors, from a sample that has been checked.

This is prediction-powered inference (Angelopoulos et al., 2023): a share in all the parser's output
is moved by the mean error in the sample. The mean is taken within each class that the parser gave
(Fisch et al., 2024), so no share falls below 0, and the sample may favour some frames.
"""

from __future__ import annotations

import os
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping
from math import sqrt
from statistics import fmean

from lfgcore.errors import InputError, RuleError, UsageError
from lfgcore.files.sheets import read_sheet
from lfgcore.lexicon import Lexicon
from lfgcore.lexicon.checked import NEEDED, CheckedUse, Entry, checked_use
from lfgcore.lexicon.frames import Frame
from lfgcore.lexicon.spacing import written
from lfgcore.lexicon.store import StoredRow
from lfgcore.lexicon.uses import StoredUse

Kinds = tuple[str, ...]
Errors = Mapping[Kinds, list[Kinds]]
"""For the kinds that the parser gave, the right ones of each use that was checked."""


def read_checked(path: str | os.PathLike[str], encoding: str | None = None) -> list[CheckedUse]:
    """The rows of a sheet, however a spreadsheet has saved it."""
    found = []
    for line, cells in read_sheet(os.fspath(path), NEEDED, encoding):
        try:
            found.append(checked_use(line, cells))
        except RuleError as error:
            raise InputError(f"{path}:{line}: {error}") from None
    if not found:
        raise InputError(f"{path} has no rows")
    return found


def _letters(text: str) -> str:
    """What no spreadsheet changes."""
    return "".join(filter(str.isalnum, text.encode("ascii", "ignore").decode() or text)).lower()


class Sheet:
    """The checked uses of a lexicon, which must keep its uses."""

    def __init__(self, path: str | os.PathLike[str], lexicon: Lexicon) -> None:
        if not lexicon.keeps_uses:
            raise UsageError(f"{lexicon._name} has no uses to check; extract with --keep-uses")
        self._path, self._lexicon = path, lexicon
        self._rows: dict[str, list[CheckedUse]] = defaultdict(list)
        for row in read_checked(path):
            self._rows[row.ours.lemma].append(row)

    def matches(
        self, lemma: str, rows: Mapping[int, StoredRow]
    ) -> Iterator[tuple[StoredUse, Entry | None]]:
        """Each checked use of these entries of a verb, with its right entry."""
        waiting = defaultdict(list)
        for row in self._rows.get(lemma, ()):
            waiting[_letters(row.sentence), row.token].append(row)
        tokens, found = {token for _, token in waiting}, dict[int, StoredUse]()
        every = {row.id: row for row in self._lexicon._rows(lemma, None)} if waiting else {}

        def fit(row: CheckedUse, use: StoredUse) -> tuple[bool, bool]:
            """A sentence may stand twice, an id be mangled, and one word have two uses."""
            slots = (slot[:2] for slot in row.ours.frame), (s[:2] for s in every[use.entry].frame)
            return row.name == use.name, list(slots[0]) == list(slots[1])

        for use in self._lexicon._uses(every):
            key = (_letters(written(use.tokens)), use.token) if use.token in tokens else ("", 0)
            for row in waiting.get(key, ()):
                if row.line not in found or fit(row, use) > fit(row, found[row.line]):
                    found[row.line] = use
        for row in self._rows.get(lemma, ()):
            if row.line not in found:
                raise InputError(
                    f"{self._path}:{row.line}: {self._lexicon._name} has no such use of {lemma}; "
                    "was the sample drawn from another lexicon?"
                )
            if (use := found[row.line]).entry in rows:
                yield use, row.right and _detailed(row.right, rows[use.entry].frame)


def _detailed(right: Entry, ours: Frame) -> Entry:
    """What the correction leaves unsaid of a slot, such as its kind of clause, stays as it was."""
    before = {slot.function: slot for slot in ours}
    slots = (
        slot._replace(word=slot.word or old.word, clause=slot.clause or old.clause)
        for slot in right.frame
        for old in [before.get(slot.function, slot)]
    )
    return right._replace(frame=tuple(slots))


def rectified(
    counts: Counter[Kinds], errors: Errors, hits: Collection[str], among: Collection[str]
) -> tuple[float, float] | None:
    """The true share of ``hits`` out of the kinds ``among``, and its standard error.

    Each class counts as if one more error had been found in it, since a small sample often has
    none. A class with no checked use is left as it is, and may be wholly wrong.
    """

    def mean(kinds: Kinds, value: Callable[[Kinds], float]) -> float:
        return fmean(map(value, errors.get(kinds) or [kinds]))

    def is_hit(kinds: Kinds) -> bool:
        return any(kind in hits for kind in kinds)

    def is_among(kinds: Kinds) -> bool:
        return any(kind in among for kind in kinds)

    count, total = (
        sum(n * mean(k, test) for k, n in counts.items()) for test in (is_hit, is_among)
    )
    if not total:
        return None
    share, variance = count / total, 0.0
    for kinds, uses in counts.items():
        residuals = [is_hit(own) - share * is_among(own) for own in errors.get(kinds, ())]
        size, middle = len(residuals), fmean(residuals or [0])
        squares = 1 + sum((own - middle) ** 2 for own in residuals)
        unchecked = max(1 - size / uses, 0)
        variance += uses**2 * unchecked * min(squares / max(size * (size + 1), 1), 0.25)
    return share, sqrt(variance) / total
