"""From the scores of a sentence's spans to the best tree, and how sure that is."""

from __future__ import annotations

from bisect import bisect_right
from typing import Any, NamedTuple

import numpy as np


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


Span = tuple[int, int]
"""Its first word, and the one after its last."""

_MOST_PER_WORD = 4
"""Only a network that is hardly trained favours more spans than this."""


def best_spans(starts: Any, ends: Any, gains: Any) -> list[int]:
    """The places of those that have the highest sum of gains and do not cross, inner ones first."""
    places = np.flatnonzero(gains > 0)
    if len(places) > (most := _MOST_PER_WORD * ends.max(initial=0)):
        places = places[np.argsort(-gains[places], kind="stable")[:most]]
    places = places[np.lexsort((-starts[places], ends[places]))]
    first, last = starts[places], ends[places]
    crosses = (first[:, None] < first) & (first < last[:, None]) & (last[:, None] < last)
    if not crosses.any():
        return list(places.tolist())
    rivals = places[crosses.any(0) | crosses.any(1)].tolist()
    spans = zip(starts[rivals].tolist(), ends[rivals].tolist(), strict=True)
    losers = set(rivals).difference(rivals[at] for at in _winners([*spans], gains[rivals].tolist()))
    return [at for at in places.tolist() if at not in losers]


def _winners(spans: list[Span], gains: list[float]) -> tuple[int, ...]:
    """Each span is worth its gain, and that of the best row of spans inside it."""
    worth: list[tuple[float, tuple[int, ...]]] = []

    def best_row(start: int) -> tuple[float, tuple[int, ...]]:
        ends, rows = [start], [(0.0, tuple[int, ...]())]
        for (first, end), (gain, members) in zip(spans, worth, strict=False):
            if first >= start:
                total, before = rows[bisect_right(ends, first) - 1]
                if total + gain > rows[-1][0]:
                    ends.append(end)
                    rows.append((total + gain, before + members))
        return rows[-1]

    for at, (start, _) in enumerate(spans):
        gain, members = best_row(start)
        worth.append((gain + gains[at], (*members, at)))
    return best_row(0)[1]


def doubts(scores: Scores, spans: list[Span], chosen: list[int]) -> Any:
    """For each word, the errors that are to be expected in the decisions that make its frame.

    ``spans`` are the kept ones, and ``chosen`` is from ``best_spans``. The columns are for the
    word's tag, its mother's and sisters' brackets, their labels, rival brackets, and all these for
    the phrase above.
    """
    chances = (1 / (1 + np.exp(-scores.gains[scores.kept]))).tolist()
    labels = (scores.categories.max(1) * scores.functions.max(1)).tolist()
    n, top = len(scores.tags), len(spans)
    rivals: list[list[int]] = [[] for _ in range(n)]
    for at in sorted(set(range(top)).difference(chosen)):
        rivals[spans[at][0]].append(at)
    own, above, mothers = {top: [0.0, 0.0, 0.0]}, {top: top}, [top] * n
    for at in reversed(chosen):
        start, end = spans[at]
        above[at] = mother = mothers[start]
        mothers[start:end] = [at] * (end - start)
        own[at] = [1 - chances[at], 1 - labels[at], sum([chances[r] for r in rivals[start]])]
        own[mother][0] += own[at][0]
        own[mother][1] += own[at][1]
        if mother != top and spans[mother][0] < start:  # it might reach further
            own[mother][2] += sum([chances[r] for r in rivals[start] if spans[r][1] > end])
    rows = zip((1 - scores.tags.max(1)).tolist(), mothers, strict=True)
    return np.array([(tag, *own[at], sum(own[above[at]])) for tag, at in rows])
