"""Which verbs are alike in their frames and heads, and what they share."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from heapq import nsmallest
from itertools import islice

import numpy as np
from scipy import sparse

from lfgcore.lexicon import View
from lfgcore.lexicon.frames import Frame
from lfgcore.lexicon.heads import REST
from lfgcore.memo import Memo
from lfgcore.study.company import Company
from lfgcore.study.opening import Row

MOST_VERBS = 3000
"""Only the commonest verbs are candidates, which bounds the memory."""
_MOST_FEATURES = 300
_FEWEST_USES = 3
_SHARED = 4
HEADS_WEIGHT = 0.5
"""In the score. The frames have the rest."""
_OWN_POWER, _RARITY_POWER = 0.25, 0.16
_FRAMES_DOUBT, _HEADS_DOUBT = 3.0, 4.0
"""They are added to a vector's length, so that a verb with few features is near to none."""
_SHOWN: Memo[Frame, str] = Memo(View(detail="clauses").write)
_FINEST: Memo[Frame, str] = Memo(View(detail="mixed", control=True).write)

Feature = tuple[str, str]
"""A function and a head, or a frame as it is shown and at its finest. One with "" is hidden."""
Vector = tuple[np.ndarray, np.ndarray]
"""The numbers of some features, and their values."""


class Similarity:
    """Give it each verb with ``add``, and then ask. ``uses`` has the commonest verb first."""

    def __init__(self, uses: Mapping[str, int]) -> None:
        common = [lemma for lemma, count in uses.items() if count >= _FEWEST_USES]
        self._candidates = frozenset(common[:MOST_VERBS])
        self._lemmas: list[str] = []
        self._frames, self._heads = _Space(_FRAMES_DOUBT), _Space(_HEADS_DOUBT)

    def add(self, company: Company) -> None:
        """Take note of a verb, if it is common enough."""
        if company.lemma in self._candidates:
            self._lemmas.append(company.lemma)
            self._frames.add(_frames_of(company))
            self._heads.add(_heads_of(company))

    def nearest(self, company: Company, top: int, weight: float = HEADS_WEIGHT) -> list[Row]:
        """Each has its ``lemma``, a ``score`` from 0 to 1, and shared ``frames`` and ``heads``."""
        if not self._lemmas:
            return []
        frames = self._frames.vector(_frames_of(company))
        heads = self._heads.vector(_heads_of(company))
        scores = (1 - weight) * self._frames.cosines(frames) + weight * self._heads.cosines(heads)
        ranked = np.argsort(-scores.round(6), kind="stable")[: top + 1]
        best = [at for at in ranked if scores[at] > 0 and self._lemmas[at] != company.lemma]
        return [
            {
                "lemma": self._lemmas[at],
                "score": round(float(scores[at]), 3),
                "frames": list(dict(self._frames.shared(frames, at))),
                "heads": [{"function": f, "head": h} for f, h in self._heads.shared(heads, at)],
            }
            for at in best[:top]
        ]


def _frames_of(company: Company) -> dict[Feature, int]:
    found: dict[Feature, int] = defaultdict(int)
    for seen in company.rows.values():
        found[_SHOWN[seen.frame] + ",p" * (seen.voice == "passive"), _FINEST[seen.frame]] += (
            seen.count
        )
    for frame, count in company.frames.items():
        for slot in frame[1:]:
            found["", _FINEST[(slot,)]] += count
    return found


def _heads_of(company: Company) -> dict[Feature, int]:
    """Pronouns tell people from things. All names count as one."""
    found: dict[Feature, int] = defaultdict(int)
    for cell in company.cells:
        for head, count in cell.heads.items():
            hidden = f"{cell.function} {head if cell.kind == 'pronoun' else ''}"
            if head != REST or cell.kind == "name":
                found[("", hidden) if cell.kind else (cell.function, head)] += count
    return found


class _Space:
    """Verbs as vectors. That a verb has a feature counts for more than how often it has it."""

    def __init__(self, doubt: float) -> None:
        self._doubt = doubt
        self._numbers: dict[Feature, int] = {}
        self._features: list[Feature] = []
        self._rows: list[Vector] = []
        self._matrix: sparse.csr_array | None = None

    def add(self, counts: Mapping[Feature, int]) -> None:
        kept = _commonest(counts)
        for feature, _ in kept:
            if self._numbers.setdefault(feature, len(self._features)) == len(self._features):
                self._features.append(feature)
        self._rows.append(self._arrays(kept))

    def _arrays(self, kept: list[tuple[Feature, int]]) -> Vector:
        known = [(self._numbers[feature], n) for feature, n in kept if feature in self._numbers]
        found = np.array(known, dtype=np.int64).reshape(-1, 2)
        return found[:, 0], found[:, 1]

    def _finished(self) -> sparse.csr_array:
        if self._matrix is None:
            columns = np.concatenate([own for own, _ in self._rows])
            damped = np.concatenate([own / np.sqrt(max(own.sum(), 1)) for _, own in self._rows])
            totals = np.bincount(columns, damped, len(self._features))
            self._rarity = (totals.sum() / totals) ** _RARITY_POWER
            starts = np.cumsum([0, *(len(own) for own, _ in self._rows)])
            values = np.concatenate([self._weights(*row) for row in self._rows])
            shape = len(self._rows), len(self._features)
            self._matrix = sparse.csr_array((values, columns, starts), shape=shape)
            self._by_feature = self._matrix.tocsc()
        return self._matrix

    def _weights(self, columns: np.ndarray, counts: np.ndarray) -> np.ndarray:
        """Of length 1 at most. What was seen seldom counts for less."""
        shares = counts / max(counts.sum(), 1)
        weights = shares**_OWN_POWER * self._rarity[columns] * counts / (counts + 1)
        return np.asarray(weights / (np.linalg.norm(weights) + self._doubt))

    def vector(self, counts: Mapping[Feature, int]) -> Vector:
        self._finished()
        columns, own = self._arrays(_commonest(counts))
        return columns, self._weights(columns, own)

    def cosines(self, vector: Vector) -> np.ndarray:
        return np.asarray(self._by_feature[:, vector[0]] @ vector[1])

    def shared(self, vector: Vector, other: int) -> list[Feature]:
        matrix = self._finished()
        own = slice(*matrix.indptr[other : other + 2])
        both, ours, theirs = np.intersect1d(vector[0], matrix.indices[own], True, True)
        products = vector[1][ours] * matrix.data[own][theirs]
        ranked = (self._features[number] for number in both[np.argsort(-products, kind="stable")])
        return list(islice((feature for feature in ranked if feature[0]), _SHARED))


def _commonest(counts: Mapping[Feature, int]) -> list[tuple[Feature, int]]:
    return nsmallest(_MOST_FEATURES, counts.items(), key=lambda item: (-item[1], item[0]))
