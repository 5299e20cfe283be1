"""numba's compiler, also where it has nowhere to keep what it has compiled."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from numba import njit


def compiled(**options: Any) -> Callable[[Callable[..., Any]], Any]:
    """As ``njit`` with a cache. In a read-only installation, each process compiles afresh."""

    def decorate(function: Callable[..., Any]) -> Any:
        try:
            return njit(cache=True, **options)(function)
        except RuntimeError:  # neither its folder nor the user's cache can be written
            return njit(**options)(function)

    return decorate
