"""Sparing the garbage collector its walks through caches and counts."""

from __future__ import annotations

import gc
import os
from collections.abc import Iterator
from contextlib import contextmanager
from threading import Lock

_lock = Lock()
_usual: list[tuple[int, int, int]] = []
"""The caller's thresholds, once for each block that is open in any thread."""
if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=_lock.acquire, after_in_parent=_lock.release, after_in_child=_lock.release
    )


@contextmanager
def rare_collections() -> Iterator[None]:
    """Cyclic f-structures die young. The last block that ends puts the thresholds back."""
    with _lock:
        _usual.append(_usual[0] if _usual else gc.get_threshold())
        gc.set_threshold(10_000, 1000, 10)
    try:
        yield
    finally:
        with _lock:
            usual = _usual.pop()
            if not _usual:
                gc.set_threshold(*usual)
