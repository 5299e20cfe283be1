"""What the workers of a Dask cluster run. All travels as bytes, which Dask does not look into."""

from __future__ import annotations

import pickle
import threading
from contextlib import nullcontext

from lfgcore.errors import LfgError, ModelError, UsageError
from lfgcore.files.archives import zstd
from lfgcore.registry import installed
from lfgcore.run.executors.kept import perform
from lfgcore.run.executors.shipping import delivered
from lfgcore.version import __version__

Result = tuple[bytes, list[bytes]]
"""The answer, and the kept values, which are compressed."""

_ONE_AT_A_TIME = threading.Lock()
"""Annotators keep caches, which threads cannot share."""
_REDONE = "a worker that took over from another did not find the same input files"


class Order:
    """What holds for a whole run: the client's versions, and a name for its parcel of models."""

    def __init__(self, versions: list[str], parcel: str) -> None:
        self.versions, self.parcel = versions, parcel


class Places:
    """For each value that work needs: the value, or its index in the next of the results given."""

    def __init__(self, places: list[int | bytes]) -> None:
        self.places = places


def versions() -> list[str]:
    """Those of lfgcore and its plugins, which must be the same on every machine."""
    return [f"lfgcore {__version__}", *(lang.distribution for lang in installed().values())]


def squeeze(data: bytes) -> bytes:
    """Compress what crosses the network, quickly."""
    return zstd.compress(data, 1)


def expand(data: bytes) -> bytes:
    """Undo ``squeeze``."""
    return zstd.decompress(data)


def run(order: Order, task: bytes, needs: Places, models: Result, *results: Result) -> Result:
    """Do one item of work, with the values that it needs from earlier ``results``."""
    given = iter(results)
    values = [
        at if isinstance(at, bytes) else expand(part(next(given), at)[1][0]) for at in needs.places
    ]
    copies = delivered(order.parcel, lambda: pickle.loads(expand(models[1][0])))
    with _ONE_AT_A_TIME:
        own = {distribution.split()[0]: distribution for distribution in versions()}
        for wanted in order.versions:
            if own.get(wanted.split()[0], wanted) != wanted:
                raise LfgError(f"a worker has {own[wanted.split()[0]]}, and this machine {wanted}")
        try:
            with copies if order.parcel else nullcontext():
                found, kept = perform(task, values)
        except (ModelError, UsageError, OSError) as error:
            raise LfgError(f"on a worker: {error}") from None
    return found, [squeeze(data) for data in kept]


def hold(data: bytes) -> Result:
    """A result that only keeps this value."""
    return b"", [data]


def answer(result: Result) -> tuple[bytes, int]:
    """What the main process gets of a result: its answer, and how many values it keeps."""
    return result[0], len(result[1])


def part(result: Result, index: int) -> Result:
    """A result that keeps just one value of another."""
    if index >= len(result[1]):
        raise LfgError(_REDONE)
    return hold(result[1][index])
