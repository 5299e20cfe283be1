"""Where each sentence was first seen: a hash table that the system can page out."""

from __future__ import annotations

import mmap
from tempfile import TemporaryFile
from typing import Any

_FIRST_SIZE = 1 << 10
_IN_MEMORY = 1 << 20
"""A table with more places than this lies in a temporary file."""
_BLOCK = 1 << 20


def _zeros(places: int) -> Any:
    """For each place two whole numbers, of eight bytes each."""
    size = 16 * places
    if places <= _IN_MEMORY:
        return memoryview(bytearray(size)).cast("q")
    with TemporaryFile() as file:
        for _ in range(size // _BLOCK + 1):  # a full disk is then an error, not a later crash
            file.write(bytes(_BLOCK))
        file.flush()
        return memoryview(mmap.mmap(file.fileno(), size)).cast("q")


class FirstSeen:
    """A place holds a key and a sentence's number. A key whose place is taken gets the next."""

    def __init__(self) -> None:
        self._places, self._used = _FIRST_SIZE, 0
        self._cells: Any = _zeros(_FIRST_SIZE)

    def add(self, keys: bytes, first: int) -> list[int]:
        """For each key of eight bytes, the number that it had before, or 0.

        The keys are numbered from ``first``, which is 1 or more.
        """
        while 3 * (self._used + len(keys) // 8) > 2 * self._places:
            self._grow()
        numbers: list[int] = memoryview(keys).cast("q").tolist()
        return [self._enter(key >> 2 or 1, own) for own, key in enumerate(numbers, first)]

    def _enter(self, key: int, number: int) -> int:
        cells, last = self._cells, self._places - 1
        at = key & last
        while True:
            found: int = cells[2 * at]
            if found == key:
                first: int = cells[2 * at + 1]
                return first
            if not found:
                cells[2 * at], cells[2 * at + 1] = key, number
                self._used += 1
                return 0
            at = (at + 1) & last

    def _grow(self) -> None:
        old, size = self._cells, 2 * self._places
        self._places, self._used = 2 * self._places, 0
        self._cells = _zeros(self._places)
        for start in range(0, size, _BLOCK):
            cells: list[int] = old[start : start + _BLOCK].tolist()
            for at in range(0, len(cells), 2):
                if cells[at]:
                    self._enter(cells[at], cells[at + 1])
