"""Spreading batches of sections over processes."""

from __future__ import annotations

import os
import signal
import threading
import time
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from itertools import chain
from typing import Any, TypeVar

from lfgcore.errors import LfgError
from lfgcore.pipeline.corpus import Section

A = TypeVar("A")
B = TypeVar("B")

Jobs = int | str | None
"""Processes, or a Dask scheduler's address; None for all cores, if the input is large enough."""

BATCH = 1_000_000
"""Characters of trees that go to a worker at once."""
_WORTH_WORKERS = 4
"""Batches."""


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

    At the end, ``finish`` runs in each worker process of this machine that had a batch. A cluster
    may ``join`` neighbouring results into one.
    """
    jobs, sections = choose_jobs(jobs, sections, size)
    items = map(prepare, _batches(sections, size))
    if isinstance(jobs, str):
        from lfgcore.pipeline.cluster import on_cluster

        yield from on_cluster(work, items, jobs, join)
    else:
        yield from map(work, items) if jobs == 1 else _in_processes(work, items, jobs, finish)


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


def _in_processes(
    work: Callable[[A], B], items: Iterable[A], jobs: int, finish: Callable[[], B] | None
) -> Generator[B, None, None]:
    """Like ``map``, in order, with only a few items under way at a time."""
    from concurrent.futures import Future, ProcessPoolExecutor
    from concurrent.futures.process import BrokenProcessPool

    pool = ProcessPoolExecutor(jobs, initializer=_start_worker)
    pending: deque[Future[tuple[int, B]]] = deque()
    used: set[int] = set()

    def oldest() -> B:
        worker, result = pending.popleft().result()
        used.add(worker)
        return result

    try:
        for item in items:
            pending.append(pool.submit(_signed, work, item))
            if len(pending) > 2 * jobs:
                yield oldest()
        while pending:
            yield oldest()
        while finish and used:  # a pool cannot address one worker, so ask until each has answered
            for future in [pool.submit(_if_among, frozenset(used), finish) for _ in used]:
                for worker, result in future.result():
                    used.discard(worker)
                    yield result
    except BrokenProcessPool:
        raise LfgError("a worker process died, perhaps for lack of memory; try --jobs 1") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _signed(work: Callable[[A], B], item: A) -> tuple[int, B]:
    return os.getpid(), work(item)


def _if_among(workers: frozenset[int], finish: Callable[[], B]) -> list[tuple[int, B]]:
    time.sleep(0.005)  # leaves the next call to another worker
    return [(os.getpid(), finish())] if os.getpid() in workers else []


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C
    signal.signal(signal.SIGTERM, signal.SIG_DFL)  # with the parent's handler, it would live on
    threading.Thread(target=_exit_with_parent, daemon=True).start()


def _exit_with_parent() -> None:
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)
