"""Spreading batches over a Dask cluster."""

from __future__ import annotations

import logging
import pickle
import threading
import time
import warnings
from collections import deque
from collections.abc import Callable, Generator, Iterable
from contextlib import contextmanager
from functools import reduce
from itertools import islice
from typing import Any, TypeVar

from distributed import Client, KilledWorker

from lfgcore.errors import LfgError, ModelError, UsageError
from lfgcore.registry import installed
from lfgcore.version import __version__

log = logging.getLogger("lfgcore")

A = TypeVar("A")
B = TypeVar("B")

_CONNECTING = 10
"""Seconds to wait for the scheduler to answer."""
_LONGEST_RUN = 64
"""The most batches whose results a worker joins into one."""
_PATIENCE = 5.0
"""Seconds between looks at the cluster's workers."""
_ONE_AT_A_TIME = threading.Lock()
"""Annotators keep caches, which threads cannot share."""


def _run(versions: list[str], task: bytes) -> bytes:
    """Tasks and results travel as bytes, so that Dask does not look inside them."""
    work, item = pickle.loads(task)
    with _ONE_AT_A_TIME:
        own = {distribution.split()[0]: distribution for distribution in _versions()}
        for wanted in versions:
            if own.get(wanted.split()[0], wanted) != wanted:
                raise LfgError(f"a worker has {own[wanted.split()[0]]}, and this machine {wanted}")
        try:
            return pickle.dumps(work(item))
        except (ModelError, UsageError) as error:
            raise LfgError(f"on a worker: {error}") from None


def _joined(join: Callable[[B, B], B], *results: bytes) -> bytes:
    return pickle.dumps(reduce(join, map(pickle.loads, results)))


def _versions() -> list[str]:
    return [f"lfgcore {__version__}", *(lang.distribution for lang in installed().values())]


@contextmanager
def _client(address: str) -> Generator[Any, None, None]:
    logging.getLogger("distributed").setLevel(logging.CRITICAL)
    try:
        client = Client(address, timeout=_CONNECTING, set_as_default=False)
    except (OSError, ValueError, TypeError, RuntimeError) as error:
        raise LfgError(f"cannot reach a Dask scheduler at {address}: {error}") from None
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Sending large graph")
            yield client
    except LfgError:
        raise
    except KilledWorker:
        raise LfgError("one batch killed several workers, perhaps for lack of memory") from None
    except Exception as error:
        raise LfgError(f"the cluster at {address} failed: {error!r}") from None
    finally:
        client.close()


def on_cluster(
    work: Callable[[A], B], items: Iterable[A], address: str, join: Callable[[B, B], B] | None
) -> Generator[B, None, None]:
    """Like ``map``, in order. If a worker dies, the scheduler gives its batches to the others.

    Workers ``join`` ever longer runs of results, so that this process has fewer to take in.
    """
    with _client(address) as client:
        pending: deque[tuple[Any, int]] = deque()
        versions, workers, looked = _versions(), 0, -_PATIENCE

        def result() -> B:
            nonlocal workers
            while True:
                try:
                    found: B = pickle.loads(pending[0][0].result(_PATIENCE))
                except TimeoutError:
                    before, workers = workers, len(client.nthreads())
                    if before and not workers:
                        log.warning("the scheduler has no workers; waiting for one")
                    continue
                pending.popleft()[0].release()
                return found

        tasks = (pickle.dumps((work, item)) for item in items)
        futures = (client.submit(_run, versions, task, pure=False) for task in tasks)
        size = 1
        while run := list(islice(futures, size)):
            if time.monotonic() - looked > _PATIENCE:
                workers, looked = len(client.nthreads()) or 1, time.monotonic()
            whole = client.submit(_joined, join, *run, pure=False) if len(run) > 1 else run[0]
            pending.append((whole, len(run)))
            while sum(count for _, count in pending) > 3 * max(workers, 1) + size - 1:
                yield result()
            size = min(2 * size, _LONGEST_RUN) if join else 1
        while pending:
            yield result()
