"""From counts to the frames that are kept, with their probabilities."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Hashable, Mapping
from dataclasses import dataclass
from functools import cached_property
from numbers import Real
from typing import Generic, Literal, TypeVar, get_args

from lfgcore.errors import UsageError
from lfgcore.lexicon.smoothing import Neighbours
from lfgcore.lexicon.statistics import CRITICAL_RATIO, association

F = TypeVar("F", bound=Hashable)
Test = Literal["none", "binomial", "llr"]

SMOOTHING = 4.0
"""The weight of what is expected of a word, in uses."""
BACKING_OFF = 10.0
"""The same, where a prior has counted the word itself, at least so many times."""
LEAST_INFERRED = 0.01
_SIGNIFICANCE = 0.05


@dataclass(frozen=True, kw_only=True)
class Filter:
    """Which frames of a word are kept, and whether their probabilities are smoothed or balanced."""

    threshold: float = 0.0
    min_count: int = 1
    test: Test = "none"
    smooth: bool = False
    balanced: bool = False

    def __post_init__(self) -> None:
        for name in ("threshold", "min_count"):
            if not isinstance(getattr(self, name), Real):
                raise UsageError(f"{name} must be a number, not {getattr(self, name)!r:.60}")
        if self.test not in get_args(Test):
            raise UsageError(f"unknown test {self.test!r}; use {', '.join(get_args(Test))}")


class Estimator(Generic[F]):
    """For the words of one class. ``prior`` and ``bootstrap`` are dictionaries."""

    def __init__(
        self,
        counts: Mapping[str, Mapping[F, float]],
        prior: Mapping[str, Mapping[F, float]] | None = None,
        bootstrap: Mapping[str, Collection[F]] | None = None,
    ) -> None:
        self._counts = counts
        self._prior = prior
        self._bootstrap = bootstrap or {}
        self._overall: dict[F, float] = defaultdict(float)
        for frames in counts.values():
            for frame, count in frames.items():
                self._overall[frame] += count
        self._total = sum(self._overall.values())
        self._neighbours: Neighbours[F] | None = None

    def probabilities(
        self, lemma: str, smooth: bool, weighted: Mapping[F, float] | None = None
    ) -> dict[F, float]:
        """Of the frames that were seen or are inferred. They add up to 1.

        They rest on the word's counts, or on ``weighted`` ones.
        """
        weights = dict(weighted or self._counts.get(lemma, {}))
        seen = set(weights)
        expected: list[Mapping[F, float]] = []
        listed = self._bootstrap.get(lemma, ())
        if listed:  # a frame of the dictionary is as likely as it is with other words
            shares = {frame: self._overall.get(frame, 0) + 1 for frame in listed}
            expected.append({f: share / sum(shares.values()) for f, share in shares.items()})
        counted, strength = (self._prior or {}).get(lemma, {}), SMOOTHING
        if smooth and weights and (uses := sum(counted.values())) >= BACKING_OFF:
            expected.append({frame: count / uses for frame, count in counted.items()})
            strength = BACKING_OFF
        elif smooth and weights:
            self._neighbours = self._neighbours or Neighbours(self._counts)
            expected.append(self._neighbours.expect(lemma, weights))
        for distribution in expected:
            for frame, share in distribution.items():
                weights[frame] = weights.get(frame, 0) + share * strength / len(expected)
        least = LEAST_INFERRED * sum(weights.values())
        weights = {f: n for f, n in weights.items() if f in seen or f in listed or n >= least}
        total = sum(weights.values())
        return {frame: weight / total for frame, weight in weights.items()}

    def passes(self, lemma: str, frame: F, probability: float, filters: Filter) -> bool:
        """A frame that was only inferred has no count for a test to judge."""
        frames = self._counts.get(lemma, {})
        count = frames.get(frame, 0)
        if probability < filters.threshold or max(count, 1) < filters.min_count:
            return False
        if filters.test == "none" or not count:
            return True
        uses = sum(frames.values())
        if filters.test == "llr":
            return association(count, uses, self._overall[frame], self._total) >= CRITICAL_RATIO
        from scipy.special import bdtrc

        # Briscoe and Carroll: the chance that a word without the frame seems to show it.
        error = (1 - self._membership[frame]) * self._overall[frame] / self._total
        return bool(bdtrc(max(round(count), 1) - 1, max(round(uses), 1), error) <= _SIGNIFICANCE)

    @cached_property
    def _membership(self) -> dict[F, float]:
        """The share of words that have each frame: in the prior, or else in the corpus."""
        words = self._counts if self._prior is None else self._prior
        members = Counter(frame for frames in words.values() for frame in frames)
        return defaultdict(float, {frame: count / len(words) for frame, count in members.items()})
