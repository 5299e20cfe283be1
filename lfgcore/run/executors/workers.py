"""Choosing the workers for a run."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable

from lfgcore.run.executors.pool import Pool
from lfgcore.run.executors.shipping import Folders

Jobs = int | str | None
"""Processes, or a Dask scheduler's address; None for all cores, if the input is large enough."""

TREE_BATCH = 1_000_000
"""Characters of trees that go to a worker at once. They take it about half a second."""
TEXT_BATCH = 30_000
"""Characters of text. Parsing them takes a second or two."""
_MOST_ON_WINDOWS = 61
"""It cannot wait for more processes at once."""
_WORTH_WORKERS = 4
"""Input of fewer batches than this is done sooner in one process."""


def open_pool(
    jobs: Jobs,
    batch: int,
    size: Callable[[int], float] = lambda _: float("inf"),
    models: Callable[[], Folders] = dict,
) -> Pool:
    """``size`` guesses the bytes of input, and need not look past the number that it is given.

    ``models`` has the files that workers on other machines need.
    """
    if isinstance(jobs, str):
        from lfgcore.run.executors.cluster import Cluster

        return Cluster(jobs, batch, size(0), models())
    if jobs is None:
        enough = _WORTH_WORKERS * batch
        jobs = _cores() if size(enough) >= enough else 1
    if jobs == 1:
        return Pool(batch)
    from lfgcore.run.executors.processes import Processes

    return Processes(min(jobs, _MOST_ON_WINDOWS) if sys.platform == "win32" else jobs, batch)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
