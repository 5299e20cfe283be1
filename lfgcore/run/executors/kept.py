"""Results that the main process passes from one piece of work to the next, without reading them."""

from __future__ import annotations

import io
import pickle
from collections.abc import Sequence
from functools import cached_property
from typing import Any


class Kept:
    """Stands for a value. Put it anywhere in an item of work, and the worker finds the value there.

    The value is pickled in ``data``, or else it lies on a cluster, as part ``index`` of ``future``.
    """

    def __init__(self, data: bytes = b"", future: Any = None, index: int = 0) -> None:
        self.data, self.future, self.index = data, future, index

    @cached_property
    def value(self) -> Any:
        """Only for one that has ``data``."""
        return pickle.loads(self.data)


def value_of(kept: Any) -> Any:
    """Without workers nothing is pickled, and a value stands for itself."""
    return kept.value if isinstance(kept, Kept) else kept


def is_remote(kept: Any) -> bool:
    """Whether the value lies on a cluster."""
    return isinstance(kept, Kept) and kept.future is not None


def pack(item: object) -> tuple[bytes, list[Kept]]:
    """The item pickled, with gaps for what it needs."""
    needs: list[Kept] = []

    def gap(kept: Kept) -> tuple[Any, tuple[int]]:
        needs.append(kept)
        return _gap, (len(needs) - 1,)

    pickler = pickle.Pickler(file := io.BytesIO(), pickle.HIGHEST_PROTOCOL)
    pickler.dispatch_table = {Kept: gap}
    pickler.dump(item)
    return file.getvalue(), needs


def unpack(data: bytes, values: Sequence[object]) -> Any:
    """What ``pack`` was given, with these values in the gaps."""
    return _Filler(data, values).load()


def _gap(number: int) -> object:
    raise pickle.UnpicklingError("this was packed, so it must be unpacked")


class _Filler(pickle.Unpickler):
    def __init__(self, data: bytes, values: Sequence[object]) -> None:
        super().__init__(io.BytesIO(data))
        self._values = values

    def find_class(self, module: str, name: str) -> Any:
        is_gap = (module, name) == (__name__, _gap.__name__)
        return self._values.__getitem__ if is_gap else super().find_class(module, name)


def perform(task: bytes, needs: Sequence[bytes]) -> tuple[bytes, list[bytes]]:
    """On a worker: do a packed pair of work and item, and pickle its answer and what it keeps."""
    work, item = unpack(task, [pickle.loads(data) for data in needs])
    answer, kept = work(item)
    return pickle.dumps(answer), [pickle.dumps(value) for value in kept]
