"""What compiled code can do without a call into Python. ``native.pxd`` has each of these in C."""

from __future__ import annotations

from typing import Any, TypeVar

T = TypeVar("T")


def as_dict(mapping: dict[str, T]) -> dict[str, T]:
    """An instance of a subclass, which compiled code will go through as fast as a plain one."""
    return mapping


def as_tuple(named: tuple[Any, ...]) -> tuple[Any, ...]:
    """A named tuple, which compiled code will unpack as fast as a plain one."""
    return named


update = dict.update
