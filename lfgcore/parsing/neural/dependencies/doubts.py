"""How unsure the network is of each word's tag, place and dependents."""

from __future__ import annotations

from typing import Any

import numpy as np


def _shares(scores: Any) -> Any:
    odds = np.exp(scores - scores.max(1, keepdims=True))
    return odds / odds.sum(1, keepdims=True)


def doubts(heads: Any, counts: Any, arcs: Any, relations: Any, tags: Any, edits: Any) -> Any:
    """For each word, the errors that are to be expected in the decisions that make its entry.

    ``heads`` are those chosen, ``counts`` is false for punctuation, and the rest are scores.
    The columns are for its tag, its lemma, its own head and relation, which words depend on it,
    and their relations and tags.
    """
    chosen = np.eye(len(heads))[heads]
    arcs, relation, tag = _shares(arcs), 1 - _shares(relations).max(1), 1 - _shares(tags).max(1)
    own = 1 - (arcs * chosen).sum(1) + relation
    others = counts[:, None] * (1 - np.eye(len(heads)))
    below = (abs(arcs - chosen) * others).sum(0), (relation + tag / 2) @ (chosen * others)
    return np.stack([tag, 1 - _shares(edits).max(1), own, *below], 1)
