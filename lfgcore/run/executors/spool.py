"""Items that wait for a second pass. The input may be a pipe, which cannot be read again."""

from __future__ import annotations

import pickle
from collections import deque
from collections.abc import Iterator
from tempfile import SpooledTemporaryFile
from typing import Generic

from lfgcore.run.executors.kept import Kept, is_remote, pack, unpack
from lfgcore.run.executors.pool import A

_IN_MEMORY = 8_000_000
"""Bytes of items after which they go to a temporary file."""


class Spool(Generic[A]):
    """What an item keeps on a cluster stays there."""

    def __init__(self) -> None:
        self._file = SpooledTemporaryFile(_IN_MEMORY)  # noqa: SIM115
        self._count = 0
        self._remote: deque[Kept] = deque()

    def add(self, item: A) -> A:
        """Store an item, and give it back."""
        data, needs = pack(item)
        self._remote.extend(filter(is_remote, needs))
        pickle.dump((data, [None if is_remote(kept) else kept.data for kept in needs]), self._file)
        self._count += 1
        return item

    def __iter__(self) -> Iterator[A]:
        """The items in order, once."""
        self._file.seek(0)
        for _ in range(self._count):
            data, held = pickle.load(self._file)
            needs = [self._remote.popleft() if own is None else Kept(own) for own in held]
            yield unpack(data, needs)

    def close(self) -> None:
        """Delete the temporary file."""
        self._file.close()
