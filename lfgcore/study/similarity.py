"""Which verbs are alike in their frames and heads, and what they share."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from heapq import nsmallest

import numpy as np
from scipy import sparse

from lfgcore.lexicon import View
from lfgcore.memo import Memo
from lfgcore.study.company import Company
from lfgcore.study.opening import Row

MOST_VERBS = 3000
"""Only the commonest verbs are candidates, which bounds the memory."""
_MOST_FEATURES = 300
_FEWEST_USES = 3
_SHARED = 4
_VIEW = View(detail="clauses")
HEADS_WEIGHT = 0.5
"""In the score. The frames have the rest."""

Feature = tuple[str, str]
"""A function and a head, or a frame and nothing."""


class Similarity:
    """Give it each verb with ``add``, and then ask. ``uses`` has each verb's, the commonest first."""

    def __init__(self, uses: Mapping[str, int]) -> None:
        common = [lemma for lemma, count in uses.items() if count >= _FEWEST_USES]
        self._candidates = frozenset(common[:MOST_VERBS])
        self._lemmas: list[str] = []
        self._frames, self._heads = _Space(), _Space()
        self._written = Memo(_VIEW.write)

    def add(self, company: Company) -> None:
        """Take note of a verb, if it is common enough."""
        if company.lemma in self._candidates:
            self._lemmas.append(company.lemma)
            self._frames.add(self._frames_of(company))
            self._heads.add(_heads_of(company))

    def _frames_of(self, company: Company) -> Counter[Feature]:
        found = Counter[Feature]()
        for frame, count in company.frames.items():
            found[self._written[frame], ""] += count
        return found

    def nearest(self, company: Company, top: int, weight: float = HEADS_WEIGHT) -> list[Row]:
        """Each has a ``lemma``, a ``score`` from 0 to 1, and the ``frames`` and ``heads`` shared."""
        if not self._lemmas:
            return []
        frames = self._frames.vector(self._frames_of(company))
        heads = self._heads.vector(_heads_of(company))
        scores = (1 - weight) * self._frames.cosines(frames) + weight * self._heads.cosines(heads)
        best = np.argsort(-scores.round(6), kind="stable")[: top + 1]
        return [
            {
                "lemma": self._lemmas[at],
                "score": round(float(scores[at]), 3),
                "frames": [frame for frame, _ in self._frames.shared(frames, at)],
                "heads": [{"function": f, "head": h} for f, h in self._heads.shared(heads, at)],
            }
            for at in best
            if scores[at] > 0 and self._lemmas[at] != company.lemma
        ][:top]


def _heads_of(company: Company) -> Counter[Feature]:
    return Counter(
        {(f, head): n for f, own in company.functions.items() for head, n in own.items()}
    )


class _Space:
    """Verbs as vectors of positive pointwise mutual information (Levy et al., 2015)."""

    def __init__(self) -> None:
        self._numbers: dict[Feature, int] = {}
        self._features: list[Feature] = []
        self._rows: list[tuple[np.ndarray, np.ndarray]] = []
        self._matrix: sparse.csr_array | None = None

    def add(self, counts: Counter[Feature]) -> None:
        kept = _commonest(counts)
        for feature, _ in kept:
            if self._numbers.setdefault(feature, len(self._features)) == len(self._features):
                self._features.append(feature)
        self._rows.append(self._arrays(kept))

    def _arrays(self, kept: list[tuple[Feature, int]]) -> tuple[np.ndarray, np.ndarray]:
        known = [(self._numbers[feature], n) for feature, n in kept if feature in self._numbers]
        found = np.array(known, dtype=np.int64).reshape(-1, 2)
        return found[:, 0], found[:, 1]

    def _finished(self) -> sparse.csr_array:
        if self._matrix is None:
            columns, counts = (np.concatenate(own) for own in zip(*self._rows, strict=True))
            totals = np.bincount(columns, counts, len(self._features)) ** SMOOTH
            self._expected = totals / max(totals.sum(), 1)
            starts = np.cumsum([0, *(len(own) for own, _ in self._rows)])
            values = np.concatenate([self._weights(*row) for row in self._rows])
            shape = len(self._rows), len(self._features)
            self._matrix = sparse.csr_array((values, columns, starts), shape=shape)
            self._by_feature = self._matrix.tocsc()
        return self._matrix

    def _weights(self, columns: np.ndarray, counts: np.ndarray) -> np.ndarray:
        """Of length 1 at most. What was seen seldom counts for less."""
        information = np.log(counts / max(counts.sum(), 1) / self._expected[columns])
        weights = np.maximum(information, 0) * counts / (counts + DISCOUNT) * counts**POWER
        return np.asarray(weights / (np.linalg.norm(weights) + SHRINK))

    def vector(self, counts: Counter[Feature]) -> tuple[np.ndarray, np.ndarray]:
        self._finished()
        columns, own = self._arrays(_commonest(counts))
        return columns, self._weights(columns, own)

    def cosines(self, vector: tuple[np.ndarray, np.ndarray]) -> np.ndarray:
        return np.asarray(self._by_feature[:, vector[0]] @ vector[1])

    def shared(self, vector: tuple[np.ndarray, np.ndarray], other: int) -> list[Feature]:
        matrix = self._finished()
        own = slice(*matrix.indptr[other : other + 2])
        both, ours, theirs = np.intersect1d(vector[0], matrix.indices[own], True, True)
        products = vector[1][ours] * matrix.data[own][theirs]
        best = np.argsort(-products, kind="stable")[:_SHARED]
        return [self._features[both[at]] for at in best if products[at] > 0]


SMOOTH, DISCOUNT, POWER, SHRINK = 0.75, 1.0, 0.0, 1.0


def _commonest(counts: Counter[Feature]) -> list[tuple[Feature, int]]:
    return nsmallest(_MOST_FEATURES, counts.items(), key=lambda item: (-item[1], item[0]))
