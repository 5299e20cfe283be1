"""Counts in sorted order. They can be added up and written out with little of them in memory."""

from __future__ import annotations

import heapq
import pickle
from collections.abc import Iterable, Iterator
from itertools import chain, groupby, islice
from operator import itemgetter
from tempfile import SpooledTemporaryFile
from typing import Any, NamedTuple

from lfgcore.errors import LexiconError
from lfgcore.lexicon.counts import Counts, Tally
from lfgcore.lexicon.heads import Row

MEMORY = 200_000_000
"""Bytes of counts after which a process sorts them, sets them aside, and starts afresh."""
_ROWS_IN_A_CHUNK = 500
_MOST_OPEN = 64
"""So many sets of counts are merged at once. Each has one chunk in memory."""
_IN_MEMORY = 32_000_000


class SortedCounts(NamedTuple):
    """Each of the tables can be read once."""

    entries: Iterable[Row]
    forms: Iterable[tuple[str, str]]
    participles: Iterable[tuple[str, str]]


class Packed(NamedTuple):
    """For each of those tables, its rows in pickled chunks."""

    tables: list[list[bytes]]


def in_order(counts: Counts) -> SortedCounts:
    """The counts sorted by their keys, so that they can be merged as streams."""
    tallies = counts.tallies
    rows = (_row(key, tallies[key]) for key in sorted(tallies))
    forms = {(form.lower(), lemma) for form, lemma in counts.forms if form.lower() != lemma}
    return SortedCounts(rows, sorted(forms), sorted(counts.participles))


def _row(key: str, tally: Tally) -> Row:
    return key, tally.count, tally.heads, tally.examples, tally.shown


def packed(counts: SortedCounts) -> Packed:
    """The same in chunks that can be sent to another process."""
    return Packed([list(_chunks(table)) for table in counts])


def _chunks(table: Iterable[object]) -> Iterator[bytes]:
    rows = iter(table)
    while chunk := list(islice(rows, _ROWS_IN_A_CHUNK)):
        yield pickle.dumps(chunk)


class CountAdder:
    """Packed counts wait in a temporary file until the ``total`` is read."""

    def __init__(self) -> None:
        self._file = SpooledTemporaryFile(_IN_MEMORY)  # noqa: SIM115
        self._levels: list[list[SortedCounts]] = [[]]
        """One at each level is the sum of many from the one before."""

    def add(self, part: SortedCounts | Packed) -> None:
        """Take in the counts of one part of a corpus."""
        self._add(self._stored(part.tables) if isinstance(part, Packed) else part, 0)

    def total(self) -> SortedCounts:
        """All the parts, merged as they are read."""
        return _merged([part for level in self._levels for part in level])

    def as_part(self) -> Packed:
        """The total, for another adder to add."""
        return packed(self.total())

    def __del__(self) -> None:
        self._file.close()

    def _add(self, part: SortedCounts, level: int) -> None:
        self._levels += [[]] * (level == len(self._levels))
        self._levels[level].append(part)
        if len(self._levels[level]) == _MOST_OPEN:
            parts, self._levels[level] = self._levels[level], []
            self._add(self._stored([_chunks(table) for table in _merged(parts)]), level + 1)

    def _stored(self, tables: Iterable[Iterable[bytes]]) -> SortedCounts:
        try:
            places = [[self._write(chunk) for chunk in table] for table in tables]
        except OSError as error:
            raise LexiconError(
                f"cannot keep counts in a temporary file: {error}. TMPDIR says where it goes"
            ) from None
        return SortedCounts(*(chain.from_iterable(map(self._read, own)) for own in places))

    def _write(self, chunk: bytes) -> tuple[int, int]:
        return self._file.seek(0, 2), self._file.write(chunk)

    def _read(self, place: tuple[int, int]) -> Any:
        self._file.seek(place[0])
        return pickle.loads(self._file.read(place[1]))


def _merged(parts: list[SortedCounts]) -> SortedCounts:
    if len(parts) == 1:
        return parts[0]
    return SortedCounts(
        _summed(heapq.merge(*(part.entries for part in parts), key=itemgetter(0))),
        (pair for pair, _ in groupby(heapq.merge(*(part.forms for part in parts)))),
        (pair for pair, _ in groupby(heapq.merge(*(part.participles for part in parts)))),
    )


def _summed(rows: Iterable[Row]) -> Iterator[Row]:
    for key, alike in groupby(rows, itemgetter(0)):
        first, *others = alike
        if others:
            tally = Tally()
            for row in (first, *others):
                tally.take(*row[1:])
            first = _row(key, tally)
        yield first
