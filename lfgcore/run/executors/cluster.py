"""Workers on a Dask cluster. What they keep stays with them, and is made again if one dies."""

from __future__ import annotations

import asyncio
import logging
import pickle
import re
import time
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager, suppress
from functools import partial
from typing import Any, cast
from uuid import uuid4

from distributed import Client, KilledWorker

from lfgcore.errors import LfgError
from lfgcore.run.executors import cluster_tasks as tasks
from lfgcore.run.executors.kept import Kept, is_remote, pack
from lfgcore.run.executors.pool import A, B, Done, Pool
from lfgcore.run.executors.shipping import Folders, parcel

log = logging.getLogger("lfgcore")

_CONNECTING = 10
"""Seconds to wait for the scheduler to answer."""
_MISMATCH = re.compile(r"(?m)^\| ([a-z][\w-]*) ")
"""A row of the table in Dask's warning about versions."""
_PATIENCE = 5.0
"""Seconds between looks at the cluster's workers."""
WAIT_FOR_WORKERS = 60.0
"""Seconds for which a run waits while the scheduler has no workers."""
_LARGER = 16
"""Each item costs the client time, so a batch is up to this many times that of a local worker."""
_BATCHES_PER_WORKER = 8
"""But each worker should get this many, so that all finish at about the same time."""
_ITEMS_PER_WORKER = 3
_FEW_PARTS = 2
"""Where work keeps more values than this, each travels to other workers by itself."""
_FIRST = 10
"""The priority of tasks that take no time."""


class Cluster(Pool):
    """``size`` is the bytes of input, as far as they are known. ``models`` go to every worker."""

    is_local = False
    has_workers = True

    def __init__(self, address: str, batch: int, size: float, models: Folders) -> None:
        self._address = address
        self._client, self._differing = _connect(address)
        self._workers, self._looked = 0, -_PATIENCE
        try:
            even = size / (_BATCHES_PER_WORKER * max(self._count_workers(), 1))
            super().__init__(int(min(max(even, batch), _LARGER * batch)))
            self._order = tasks.Order(tasks.versions(), uuid4().hex if models else "")
            self._models = cast(Kept, self.share(parcel(models))).future if models else None
        except BaseException:
            self.close()
            raise

    def ahead(self) -> int:
        return _ITEMS_PER_WORKER * max(self._count_workers(), 1)

    def submit(
        self, work: Callable[[A], Done[B]], item: A, has_input: bool = False
    ) -> Callable[[], Done[B]]:
        future, has_values = self._start(work, item)
        if has_input or has_values:
            return partial(self._all_of, future)
        return partial(self._answer_of, future, self._task(tasks.answer, future, priority=_FIRST))

    def combine(self, work: Callable[[list[Any]], Done[None]], parts: list[Any]) -> Any:
        return Kept(future=self._start(work, parts)[0])

    def share(self, value: A) -> A:
        return cast(A, Kept(future=self._task(tasks.hold, tasks.squeeze(pickle.dumps(value)))))

    def fetch(self, kept: Any) -> Any:
        if not is_remote(kept):
            return super().fetch(kept)
        _, (data,) = self._wait(self._task(tasks.part, kept.future, kept.index, priority=_FIRST))
        return pickle.loads(tasks.expand(data))

    def close(self) -> None:
        with suppress(Exception):
            self._client.close(timeout=_PATIENCE)

    def _start(self, work: Any, item: object) -> tuple[Any, bool]:
        """The future, and whether values that this process holds went with the work."""
        task, needs = pack((work, item))
        places = tasks.Places([kept.index if kept.future else kept.data for kept in needs])
        futures = [kept.future for kept in needs if kept.future]
        future = self._task(tasks.run, self._order, task, places, self._models, *futures)
        return future, len(futures) < len(needs)

    def _all_of(self, future: Any) -> Done[Any]:
        answer, kept = self._wait(future)
        return pickle.loads(answer), [Kept(tasks.expand(data)) for data in kept]

    def _answer_of(self, future: Any, short: Any) -> Done[Any]:
        answer, count = self._wait(short)
        if count <= _FEW_PARTS:
            return pickle.loads(answer), [Kept(future=future, index=at) for at in range(count)]
        parts = (self._task(tasks.part, future, at, priority=_FIRST) for at in range(count))
        return pickle.loads(answer), [Kept(future=part) for part in parts]

    def _task(self, function: Any, *arguments: object, priority: int = 0) -> Any:
        with self._reporting(), warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Sending large graph")
            return self._client.submit(function, *arguments, pure=False, priority=priority)

    def _count_workers(self) -> int:
        if time.monotonic() - self._looked >= _PATIENCE:
            with self._reporting():
                self._workers, self._looked = len(self._client.nthreads()), time.monotonic()
        return self._workers

    def _wait(self, future: Any) -> Any:
        staffed, has_warned = time.monotonic(), False
        while True:
            with self._reporting(), suppress(TimeoutError):
                return future.result(_PATIENCE)
            if self._count_workers():
                staffed, has_warned = time.monotonic(), False
            elif time.monotonic() - staffed > WAIT_FOR_WORKERS:
                cause = f"has had no workers for {WAIT_FOR_WORKERS:.0f} seconds"
                raise LfgError(f"the scheduler at {self._address} {cause}")
            elif not has_warned:
                has_warned = True
                log.warning(
                    "the scheduler has no workers; waiting up to %.0f seconds for one",
                    WAIT_FOR_WORKERS,
                )

    @contextmanager
    def _reporting(self) -> Iterator[None]:
        """Dask's errors become one line."""
        try:
            yield
        except LfgError:
            raise
        except KilledWorker:
            raise LfgError("one batch killed several workers, perhaps for lack of memory") from None
        except (Exception, asyncio.CancelledError) as error:
            is_lost = self._client.status != "running" or isinstance(
                error, OSError | CancelledError
            )
            cause = "its scheduler has gone" if is_lost else " ".join(repr(error).split())[:300]
            raise LfgError(
                f"the cluster at {self._address} failed: {self._differing or cause}"
            ) from None


def _connect(address: str) -> tuple[Any, str]:
    """The client, and in words any difference between its versions and the cluster's."""
    for name in ("distributed", "distributed.client", "tornado.application", "asyncio"):
        logging.getLogger(name).setLevel(logging.CRITICAL)
    try:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            client = Client(address, timeout=_CONNECTING, set_as_default=False)
    except (OSError, ValueError, TypeError, RuntimeError) as error:
        raise LfgError(f"cannot reach a Dask scheduler at {address}: {error}") from None
    names = ", ".join(_MISMATCH.findall("".join(str(warning.message) for warning in caught)))
    differing = names and f"it has other versions of {names} than this machine"
    if differing:
        log.warning("the cluster at %s may fail: %s", address, differing)
    return client, differing
