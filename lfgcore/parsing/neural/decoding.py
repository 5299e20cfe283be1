"""From the scores of a sentence's spans to the best tree, and how sure that is."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from lfgcore.parsing.compiling import compiled


class Scores(NamedTuple):
    """What the network says of one sentence. Spans are numbered by start, then by end."""

    tags: Any
    """By word, the probability of each tag."""
    gains: Any
    """By span, the log odds of its best category against there being no phrase."""
    kept: Any
    """The spans that are at all likely, in order. The next two have a row for each."""
    categories: Any
    """If the span is a phrase, the probability of each chain of categories but the empty one."""
    functions: Any
    """The same for each chain of function tags, with the empty one."""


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


@compiled(nogil=True)
def doubts(phrases: Any, labels: Any, gains: Any, tags: Any) -> Any:
    """For each word, the errors that are to be expected in the decisions that make its frame.

    ``phrases`` are the tree's rows of ``best_spans``. ``labels`` and ``tags`` are the probabilities
    of what was chosen for each phrase and each word. The columns are the word's tag, its mother's
    and sisters' brackets, their labels, rival brackets, and the phrase above with its daughters.
    """
    n, size = len(tags), len(phrases)
    chances = 1 / (1 + np.exp(-gains))
    rivals = np.zeros((n + 1, n + 1), np.float32)
    number = 0
    for start in range(n):
        rivals[start, start + 1 :] = chances[number : number + n - start]
        number += n - start
    own = np.zeros((size + 1, 3), np.float32)
    mothers, above = np.full(n, size), np.full(size + 1, size)
    for at in range(size - 1, -1, -1):
        start, end = phrases[at, 1], phrases[at, 2]
        above[at], mothers[start:end], rivals[start, end] = mothers[start], at, 0
        for place in (at, above[at]):
            own[place, 0] += 1 - chances[phrases[at, 0]]
            own[place, 1] += 1 - labels[at]
    from_start = rivals.sum(1)
    for at in range(size):
        start, end = phrases[at, 1], phrases[at, 2]
        own[at, 2] += from_start[start]
        if above[at] < size and phrases[above[at], 1] < start:  # it might reach further
            own[above[at], 2] += rivals[start, end:].sum()
    found = np.zeros((n, 5), np.float32)
    for word in range(n):
        found[word, 0], found[word, 1:4] = 1 - tags[word], own[mothers[word]]
        found[word, 4] = own[above[mothers[word]]].sum()
    return found
