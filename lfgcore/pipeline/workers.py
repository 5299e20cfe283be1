"""Spreading batches of sections over processes."""

from __future__ import annotations

import os
from collections.abc import Callable, Generator, Iterable, Iterator
from itertools import chain
from typing import Any, TypeVar

from lfgcore.corpus.sections import Section

B = TypeVar("B")

Jobs = int | str | None
"""Processes, or a Dask scheduler's address; None for all cores, if the input is large enough."""

BATCH = 1_000_000
"""Characters of trees that go to a worker at once."""
_WORTH_WORKERS = 4
"""Input of fewer batches than this is done sooner in one process."""


def _size(section: Section) -> int:
    return sum(len(record.text) for record in section.records)


def choose_jobs(
    jobs: Jobs, sections: Iterable[Section], batch: int
) -> tuple[int | str, Iterable[Section]]:
    """If the user has not said, read far enough ahead to see whether the input is large."""
    if jobs is not None:
        return jobs, sections
    ahead, size, sections = [], 0, iter(sections)
    for section in sections:
        ahead.append(section)
        size += _size(section)
        if size >= _WORTH_WORKERS * batch:
            return _cores(), chain(ahead, sections)
    return 1, ahead


def mapped(
    work: Callable[[Any], B],
    sections: Iterable[Section],
    jobs: Jobs,
    size: int,
    prepare: Callable[[list[Section]], object] = list,
    finish: Callable[[], B] | None = None,
    join: Callable[[B, B], B] | None = None,
) -> Generator[B, None, None]:
    """``work`` on each batch of ``size`` characters, in order. ``prepare`` runs in this process.

    Each worker process of this machine has its own copy of ``work`` and ``finish``, and runs
    ``finish`` at the end. A cluster may ``join`` neighbouring results into one.
    """
    jobs, sections = choose_jobs(jobs, sections, size)
    items = map(prepare, _batches(sections, size))
    if isinstance(jobs, str):
        from lfgcore.pipeline.cluster import on_cluster

        yield from on_cluster(work, items, jobs, join)
    elif jobs == 1:
        yield from map(work, items)
    else:
        from lfgcore.pipeline.processes import in_processes

        yield from in_processes(work, items, jobs, finish)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _batches(sections: Iterable[Section], least: int) -> Iterator[list[Section]]:
    batch, size = [], 0
    for section in sections:
        batch.append(section)
        size += _size(section)
        if size >= least:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch
