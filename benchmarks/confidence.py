"""Whether an entry is right as often as its confidence says."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from lfgcore import evaluate
from lfgcore.evaluation import sample_scores

_BINS = 10


class Rated(NamedTuple):
    """One of the linguists' verbs. If it got no entry, its confidence is 0."""

    confidence: float
    is_right: bool
    gold: str
    """Its frame, without the subject."""


def calibration_error(pairs: Iterable[tuple[float, bool]]) -> float:
    """The expected one, over ten bins of equal width. A pair is a confidence and a verdict."""
    bins = defaultdict(list)
    for confidence, is_right in pairs:
        bins[int(confidence * _BINS)].append(confidence - is_right)
    return sum(abs(sum(own)) for own in bins.values()) / sum(map(len, bins.values()))


def on_frames(sample: Path, model: str) -> list[Rated]:
    """Right is as ``evaluate frames`` has it."""
    found = []
    for pair in sample_scores._pairs(
        *evaluate._analysed(str(sample), "english", None, {"model": model})
    ):
        gold, ours = sample_scores._compared(pair, obliques=True)
        confidence = pair.ours[0].confidence if pair.ours else 0.0
        found.append(Rated(confidence or 0.0, gold == ours, gold))
    return found


def surer_half(rated: list[Rated]) -> float:
    """The share of it that is right."""
    half = sorted(rated, key=lambda own: -own.confidence)[: len(rated) // 2]
    return sum(own.is_right for own in half) / len(half)
