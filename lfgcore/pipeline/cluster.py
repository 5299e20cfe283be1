"""Spreading batches over a Dask cluster."""

from __future__ import annotations

import asyncio
import logging
import pickle
import re
import threading
import time
import warnings
from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import CancelledError
from contextlib import contextmanager, suppress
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
_MISMATCH = re.compile(r"(?m)^\| ([a-z][\w-]*) ")
"""A row of the table in Dask's warning about versions."""
_LONGEST_RUN = 64
"""The most batches whose results a worker joins into one."""
_PATIENCE = 5.0
"""Seconds between looks at the cluster's workers."""
WAIT_FOR_WORKERS = 60.0
"""Seconds for which a run waits while the scheduler has no workers."""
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
    for name in ("distributed", "distributed.client", "tornado.application", "asyncio"):
        logging.getLogger(name).setLevel(logging.CRITICAL)
    try:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            client = Client(address, timeout=_CONNECTING, set_as_default=False)
    except (OSError, ValueError, TypeError, RuntimeError) as error:
        raise LfgError(f"cannot reach a Dask scheduler at {address}: {error}") from None
    differing = ", ".join(_MISMATCH.findall("".join(str(warning.message) for warning in caught)))
    other = f"it has other versions of {differing} than this machine"
    if differing:
        log.warning("the cluster at %s may fail: %s", address, other)
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Sending large graph")
            yield client
    except LfgError:
        raise
    except KilledWorker:
        raise LfgError("one batch killed several workers, perhaps for lack of memory") from None
    except (Exception, asyncio.CancelledError) as error:
        is_lost = client.status != "running" or isinstance(error, OSError | CancelledError)
        cause = "its scheduler has gone" if is_lost else " ".join(repr(error).split())[:300]
        raise LfgError(
            f"the cluster at {address} failed: {other if differing else cause}"
        ) from None
    finally:
        with suppress(Exception):
            client.close(timeout=_PATIENCE)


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
            staffed = time.monotonic()
            while True:
                try:
                    found: B = pickle.loads(pending[0][0].result(_PATIENCE))
                except TimeoutError:
                    before, workers = workers, len(client.nthreads())
                    staffed = time.monotonic() if workers else staffed
                    if time.monotonic() - staffed > WAIT_FOR_WORKERS:
                        cause = f"has had no workers for {WAIT_FOR_WORKERS:.0f} seconds"
                        raise LfgError(f"the scheduler at {address} {cause}") from None
                    if before and not workers:
                        log.warning(
                            "the scheduler has no workers; waiting up to %.0f seconds for one",
                            WAIT_FOR_WORKERS,
                        )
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
