"""The one way in which work is run. ``processes.py`` and ``cluster.py`` spread it over workers."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from typing import Any, Self, TypeVar

from lfgcore.run.executors.kept import value_of

A = TypeVar("A")
B = TypeVar("B")

Done = tuple[B, list[Any]]
"""What work returns: an answer for the main process, and values to keep for later work."""


class Pool:
    """This class does all work at once, in this process.

    ``batch`` is the number of characters of input that make one item of work.
    """

    is_local = True
    """Its workers last as long as it does, so they can hold on to something between items."""
    has_workers = False

    def __init__(self, batch: int = 0) -> None:
        self.batch = batch

    def submit(
        self, work: Callable[[A], Done[B]], item: A, has_input: bool = False
    ) -> Callable[[], Done[B]]:
        """Start work, and return a function that waits for it. Workers give values as ``Kept``.

        Say if the item ``has_input`` in it. What that keeps comes back to this process, since a
        cluster would otherwise hold on to the input, in case it had to do the work again.
        """
        done = work(item)
        return lambda: done

    def ahead(self) -> int:
        """So many items are started before the first is waited for."""
        return 0

    def map(
        self,
        work: Callable[[A], Done[B]],
        items: Iterable[A],
        has_input: Callable[[A], bool] = lambda _: False,
    ) -> Iterator[Done[B]]:
        """In order, with few items under way at once, so that memory stays bounded."""
        pending: deque[Callable[[], Done[B]]] = deque()
        for item in items:
            pending.append(self.submit(work, item, has_input(item)))
            while len(pending) > self.ahead():
                yield pending.popleft()()
        while pending:
            yield pending.popleft()()

    def on_each(self, work: Callable[[], Done[B]]) -> list[Done[B]]:
        """Once on every worker of a pool that ``is_local``."""
        return [work()]

    def share(self, value: A) -> A:
        """What to put into items in the place of a value that many of them need."""
        return value

    def combine(self, work: Callable[[list[Any]], Done[None]], parts: list[Any]) -> Any:
        """The first value that work on the kept parts will keep. A cluster does not wait for it."""
        return self.submit(work, parts)()[1][0]

    def fetch(self, kept: Any) -> Any:
        """The value that was kept."""
        return value_of(kept)

    def close(self) -> None:
        """Stop all work."""

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *fault: object) -> None:
        self.close()
