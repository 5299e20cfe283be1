"""A cache whose hits cost one dictionary look-up. The compiled core has ``memo.pyx`` instead."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

K = TypeVar("K")
V = TypeVar("V")


class Memo(dict[K, V]):
    """``memo[key]`` computes a missing value. It empties itself when full, to bound memory."""

    __slots__ = ("compute", "limit")

    def __init__(self, compute: Callable[[K], V], limit: int = 200_000) -> None:
        super().__init__()
        self.compute = compute
        self.limit = limit

    def __missing__(self, key: K) -> V:
        if len(self) >= self.limit:
            self.clear()
        value = self[key] = self.compute(key)
        return value

    def after_each(self, mark: str, text: str) -> list[V]:
        """The value for what follows each ``mark`` in the text, up to the next."""
        return [self[key] for key in text.split(mark)[1:]]  # type: ignore[index]
