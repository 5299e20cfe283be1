"""Sections as items of work for a pool."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import groupby

from lfgcore.corpus.sections import Section
from lfgcore.pipeline.pool import B, Done, Pool

Batch = list[Section]


def batches(sections: Iterable[Section], least: int) -> Iterator[Batch]:
    """Those that a worker keeps together, or else enough to have so many characters."""
    for _, together in groupby(sections, lambda s: id(s.away.store) if s.away else None):
        batch, size = [], 0
        for section in together:
            batch.append(section)
            size += section.size
            if size >= least and not section.away:
                yield batch
                batch, size = [], 0
        if batch:
            yield batch


def mapped(
    pool: Pool, work: Callable[[Batch], Done[B]], items: Iterable[Batch]
) -> Iterator[Done[B]]:
    """``work`` on each batch, in order. It gets sections that have their records."""
    return pool.map(partial(_with_records, work), items, lambda batch: not batch[0].away)


def _with_records(work: Callable[[Batch], Done[B]], batch: Batch) -> Done[B]:
    return work([section.fetched() for section in batch])
