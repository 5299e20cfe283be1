"""The best set of spans that do not cross."""

from __future__ import annotations

from typing import Any

import numpy as np

from lfgcore.parsing.compiling import compiled


@compiled(nogil=True)
def best_spans(gains: Any, n: int) -> Any:
    """``gains`` has the spans of ``n`` words by start, then by end.

    It gives rows of a span's number, start and end, with each span after those inside it.
    """
    totals = np.zeros((n + 1, n + 1), np.float32)
    middles = np.zeros((n + 1, n + 1), np.int64)
    for length in range(1, n + 1):
        for start in range(n - length + 1):
            end, inside = start + length, -1.0
            for middle in range(start + 1, end):
                if totals[start, middle] + totals[middle, end] > inside:
                    inside = totals[start, middle] + totals[middle, end]
                    middles[start, end] = middle
            number = start * n - start * (start - 1) // 2 + length - 1
            totals[start, end] = max(inside, 0) + max(gains[number], 0)
    found = []
    todo = [(0, n)]
    while todo:
        start, end = todo.pop()
        number = start * n - start * (start - 1) // 2 + end - start - 1
        if gains[number] > 0 or end - start in (1, n):
            found.append((number, start, end))
        if end - start > 1:
            todo.append((start, middles[start, end]))
            todo.append((middles[start, end], end))
    return np.array(found[::-1])
