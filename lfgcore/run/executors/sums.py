"""Adding up what workers keep: on a cluster where it lies, and otherwise in this process."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any, Generic, Protocol, TypeVar

from lfgcore.run.executors.kept import is_remote
from lfgcore.run.executors.pool import B, Done, Pool

_FAN_IN = 8
"""So many parts are added by one task."""


class Adder(Protocol):
    """What adds up one kind of part."""

    def add(self, part: Any) -> None: ...

    def as_part(self) -> object:
        """The sum so far, for another adder to add."""


S = TypeVar("S", bound=Adder)


class CounterAdder:
    """The ``Adder`` of counters."""

    def __init__(self) -> None:
        self.counts: Counter[Any] = Counter()

    def add(self, part: Counter[Any]) -> None:
        self.counts.update(part)

    def as_part(self) -> Counter[Any]:
        return self.counts


class Sum(Generic[S]):
    """The order of the parts must not matter."""

    def __init__(self, pool: Pool, new_adder: Callable[[], S]) -> None:
        self._pool, self._new_adder = pool, new_adder
        self._here: S | None = None
        self._levels: list[list[Any]] = []
        """The parts on the workers. One at each level is the sum of several from the one before."""

    def add(self, kept: Any, level: int = 0) -> None:
        """Take in a part that some work has kept."""
        if not is_remote(kept):
            self._adder().add(self._pool.fetch(kept))
            return
        self._levels += [[]] * (level == len(self._levels))
        self._levels[level].append(kept)
        if len(self._levels[level]) == _FAN_IN:
            parts, self._levels[level] = self._levels[level], []
            self.add(self._joined(parts), level + 1)

    @property
    def is_on_workers(self) -> bool:
        """Whether all its parts lie on a cluster."""
        return self._here is None and bool(self._levels)

    def here(self) -> S:
        """The whole sum, in this process."""
        if parts := self._take_parts():
            self._adder().add(self._pool.fetch(self._joined(parts)))
        return self._adder()

    def concluded(self, conclude: Callable[[S], Iterable[B]]) -> Iterator[B]:
        """What follows from the whole sum, worked out where that lies."""
        if not self.is_on_workers:
            return iter(conclude(self.here()))
        work = partial(_conclude, self._new_adder, conclude)
        return map(self._pool.fetch, self._pool.submit(work, self._take_parts())()[1])

    def _adder(self) -> S:
        if self._here is None:
            self._here = self._new_adder()
        return self._here

    def _take_parts(self) -> list[Any]:
        levels, self._levels = self._levels, []
        return [part for level in levels for part in level]

    def _joined(self, parts: list[Any]) -> Any:
        return self._pool.combine(partial(_conclude, self._new_adder, _as_parts), parts)


def _as_parts(adder: Adder) -> list[object]:
    return [adder.as_part()]


def _conclude(
    new_adder: Callable[[], S], conclude: Callable[[S], Iterable[Any]], parts: list[Any]
) -> Done[None]:
    adder = new_adder()
    while parts:
        adder.add(parts.pop())
    return None, list(conclude(adder))
