"""A lexicon as if it had been made from only some of its corpus."""

from __future__ import annotations

import os
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cached_property
from heapq import nsmallest
from itertools import islice

from lfgcore.lexicon import genres
from lfgcore.lexicon.conditions import EXACTLY, Condition
from lfgcore.lexicon.counts import ranking
from lfgcore.lexicon.entries import Example
from lfgcore.lexicon.heads import Heads
from lfgcore.lexicon.metadata import in_order
from lfgcore.lexicon.store import Lexicon, StoredRow

_ENTRIES_AT_ONCE = 500


class Part(Lexicon):
    """The uses of ``whole`` that meet the conditions. Only what is asked for is counted.

    ``counts`` are those of its entries, if they are known for all that will be asked for.
    """

    def __init__(
        self, whole: Lexicon, where: Sequence[Condition], counts: Counter[int] | None = None
    ) -> None:
        super().__init__(whole._db, whole._name)
        self._lock, self._metadata = whole._lock, whole._metadata
        self.whole: Lexicon = getattr(whole, "whole", whole)
        self._where, self._counts = (*whole._where, *where), counts

    def close(self) -> None:
        """The file is the whole lexicon's."""

    def save(self, path: str | os.PathLike[str]) -> None:
        """As a lexicon of its own."""
        from lfgcore.lexicon.merging import merged

        with merged([self]) as own:
            own.save(path)

    def _rows(
        self, lemma: str | None, pos: str | None, ids: Iterable[int] | None = None
    ) -> Iterator[StoredRow]:
        if self._counts is not None and lemma is None and ids is None:
            ids = self._counts
        rows = super()._rows(lemma, pos, ids)
        while some := list(islice(rows, _ENTRIES_AT_ONCE)):
            counts = self._counts
            if counts is None:
                counts = Counter[int]()
                for entry, _, count in self._portions([row.id for row in some]):
                    counts[entry] += count
            yield from (row._replace(count=counts[row.id]) for row in some if counts[row.id])

    def lemmas(self, pos: str | None = None) -> dict[str, int]:
        """Each lemma with its number of uses, the most frequent first."""
        counts = Counter[str]()
        for row in self._rows(None, pos):
            counts[row.lemma] += row.count
        return dict(sorted(counts.items(), key=lambda item: (-item[1], item[0])))

    def _size(self, pos: str | None = None) -> int:
        return len(self.lemmas(pos))

    def _examples(self, ids: Iterable[int], limit: int) -> list[Example]:
        if self.keeps_uses:
            found = (use.example() for use in self._uses(ids))
            return nsmallest(limit, found, lambda e: ranking("\t".join(e.tokens), len(e.tokens)))
        stored = super()._examples(ids, -1)
        return [own for own in stored if own.id.partition("/")[0] in self._genres][:limit]

    @cached_property
    def _genres(self) -> set[str]:
        return {fields["genre"] for fields in self._metadata.places(self._where)}

    def _heads(self, ids: Collection[int]) -> dict[int, Heads]:
        if not self.keeps_uses:
            return genres.heads(self._query, ids, self._genres)
        found: dict[int, Heads] = {row: {} for row in ids}
        frames = {row.id: row.frame for row in Lexicon._rows(self, None, None, ids)}
        for use in self._uses(ids):
            for slot, lemma, _, kind in use.collocates(frames[use.entry]):
                counted = found[use.entry].setdefault(f"{slot} {kind}".strip(), {})
                counted[lemma] = counted.get(lemma, 0) + 1
        return found


def split(
    lexicon: Lexicon, by: str, lemmas: Iterable[str] | None = None, pos: str | None = None
) -> dict[str, Lexicon]:
    """A part for each value of a field. They know only these ``lemmas``, of this class."""
    counts: dict[str, Counter[int]] = defaultdict(Counter)
    names: Iterable[str | None] = [None] if lemmas is None else lemmas
    rows = (row.id for lemma in names for row in Lexicon._rows(lexicon, lemma, pos))
    while some := list(islice(rows, _ENTRIES_AT_ONCE)):
        for entry, fields, count in lexicon._portions(some, by):
            counts[fields.get(by, "")][entry] += count
    return {
        value: Part(lexicon, [Condition(by, EXACTLY, (value,))], counts[value])
        for value in in_order(counts)
    }
