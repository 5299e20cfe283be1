"""Precision and recall, and measures that need frequencies."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from itertools import combinations
from statistics import fmean
from typing import NamedTuple

from lfgcore.lexicon.statistics import jensen_shannon


class Match(NamedTuple):
    """For one item, such as a verb or a sentence."""

    right: int
    ours: int
    gold: int

    @property
    def precision(self) -> float:
        """The share of ours that are right; 0 if we have none."""
        return self.right / self.ours if self.ours else 0.0

    @property
    def recall(self) -> float:
        """The share of the gold's that we have; 0 if it has none."""
        return self.right / self.gold if self.gold else 0.0

    @property
    def f(self) -> float:
        """The harmonic mean of precision and recall."""
        return harmonic(self.precision, self.recall)


def harmonic(precision: float, recall: float) -> float:
    """Their harmonic mean; 0 if both are."""
    return 2 * precision * recall / (precision + recall) if precision + recall else 0.0


def pooled(matches: Iterable[Match]) -> dict[str, float]:
    """The scores of all the counts added together."""
    whole = Match(*map(sum, zip(Match(0, 0, 0), *matches, strict=True)))
    return {"precision": whole.precision, "recall": whole.recall, "f": whole.f, **whole._asdict()}


def averaged(matches: Sequence[Match]) -> dict[str, float]:
    """F is that of the two averages. An item for which we give nothing has precision 0."""
    precision = fmean([match.precision for match in matches] or [0])
    recall = fmean([match.recall for match in matches] or [0])
    return {"precision": precision, "recall": recall, "f": harmonic(precision, recall)}


Weights = Mapping[str, float]


def token_recall(ours: Weights, gold: Weights) -> float | None:
    """The share of the gold's uses whose frame we have."""
    total = sum(gold.values())
    return sum(gold[frame] for frame in gold if frame in ours) / total if total else None


def ranking_accuracy(ours: Weights, gold: Weights) -> float | None:
    """The share of pairs of right frames that we order as the gold does; a tie is half."""
    signs = [
        (ours[a] - ours[b]) * (gold[a] - gold[b])
        for a, b in combinations([frame for frame in ours if frame in gold], 2)
        if gold[a] != gold[b]
    ]
    return fmean(1 if sign > 0 else 0.5 if sign == 0 else 0 for sign in signs) if signs else None


def spearman(ours: Weights, gold: Weights) -> float | None:
    """Over the frames of either; None if one side ranks them all the same."""
    from scipy.stats import spearmanr

    sides = [[side.get(frame, 0) for frame in sorted({*ours, *gold})] for side in (ours, gold)]
    return float(spearmanr(*sides)[0]) if all(len(set(side)) > 1 for side in sides) else None


def shared_mass(ours: Weights, gold: Weights) -> float | None:
    """The probability that the two distributions have in common: 1 if they are equal."""
    totals = sum(ours.values()), sum(gold.values())
    if not all(totals):
        return None
    return sum(min(share / totals[0], gold.get(f, 0) / totals[1]) for f, share in ours.items())


def by_frequency(pairs: Sequence[tuple[Weights, Weights]]) -> dict[str, float | None]:
    """Each measure's mean over the words for which it is defined."""
    found = {}
    for measure in (ranking_accuracy, token_recall, spearman, jensen_shannon, shared_mass):
        values = [value for pair in pairs if (value := measure(*pair)) is not None]
        found[measure.__name__] = fmean(values) if values else None
    return found
