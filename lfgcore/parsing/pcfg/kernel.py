"""The inner loops of Viterbi CKY, compiled by numba on first use and cached.

Symbols below ``whole`` are phrases and tags. The rest are the first daughters of a phrase so far,
and occur only on the left. So a cell keeps a dense row of the former, for use on the right, and
a sparse list of all, for use on the left.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from lfgcore.parsing.compiling import compiled

NONE = -np.inf


@compiled(inline="always")
def cell(start: int, end: int) -> int:
    """Where a span lies in the flat, triangular chart."""
    return end * (end - 1) // 2 + start


@compiled(nogil=True)
def fill(words: Any, binary: Any, unary: Any, priors: Any, beam: float) -> Any:
    """``words`` has each word's score for each whole symbol. Scores are log probabilities.

    It gives the rows before and after unary rules, and the lists with each cell's bounds.
    """
    by_left, rights, parents, scores = binary
    by_child, above, costs = unary
    n, whole = words.shape
    cells = n * (n + 1) // 2
    before = np.full((cells, whole), NONE, np.float32)
    after = np.full((cells, whole), NONE, np.float32)
    bounds = np.zeros((cells, 2), np.int64)
    symbols = np.empty(cells * 64 + len(priors), np.int32)
    values = np.empty(len(symbols), np.float32)
    best = np.empty(len(priors), np.float32)
    used = 0
    for length in range(1, n + 1):
        for start in range(n - length + 1):
            end = start + length
            best[:] = NONE
            if length == 1:
                best[:whole] = words[start]
            for middle in range(start + 1, end):
                right = after[cell(middle, end)]
                left = cell(start, middle)
                for item in range(np.uint64(bounds[left, 0]), np.uint64(bounds[left, 1])):
                    first, value = np.uint64(symbols[item]), values[item]
                    for rule in range(by_left[first], by_left[first + np.uint64(1)]):
                        parent = parents[rule]
                        best[parent] = max(best[parent], value + right[rights[rule]] + scores[rule])
            own = cell(start, end)
            before[own] = best[:whole]
            for child in range(whole):
                value = before[own, child]
                if value > NONE:
                    for rule in range(by_child[child], by_child[child + 1]):
                        best[above[rule]] = max(best[above[rule]], value + costs[rule])
            least = NONE
            if beam < np.inf and length < n:
                for symbol in range(len(best)):
                    least = max(least, best[symbol] + priors[symbol] - beam)
            if used + len(best) > len(symbols):
                symbols = np.concatenate((symbols, symbols))
                values = np.concatenate((values, values))
            bounds[own, 0] = used
            for symbol in range(len(best)):
                if best[symbol] + priors[symbol] > least:
                    if symbol < whole:
                        after[own, symbol] = best[symbol]
                    if by_left[symbol] < by_left[symbol + 1]:
                        symbols[used], values[used] = symbol, best[symbol]
                        used += 1
            bounds[own, 1] = used
    return before, after, bounds, symbols, values


@compiled(nogil=True)
def splits(chart: Any, by_parent: Any, parent: int, start: int, end: int, most: int) -> Any:
    """The best ways to make a symbol of two: score, the rule's own, middle, left and right."""
    _, after, bounds, symbols, values = chart
    firsts, lefts, rights, scores = by_parent
    found = []
    for middle in range(start + 1, end):
        low, high = bounds[cell(start, middle)]
        listed = symbols[low:high]
        for rule in range(firsts[parent], firsts[parent + 1]):
            right = after[cell(middle, end), rights[rule]]
            if right > NONE:
                at = np.searchsorted(listed, lefts[rule])
                if at < len(listed) and listed[at] == lefts[rule]:
                    own = np.float64(scores[rule])
                    total = own + values[low + at] + right
                    found.append(
                        (total, own, middle, np.int64(lefts[rule]), np.int64(rights[rule]))
                    )
    if most == 1 and found:
        return [max(found)]
    found.sort()
    return found[::-1][:most]
