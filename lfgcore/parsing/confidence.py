"""The probability that a word's whole entry is right, from its parser's doubts and its analysis.

It is a logistic regression, which is fitted on gold sentences that the parser has not seen.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from math import exp
from typing import Any, NamedTuple

from lfgcore.annotation import Analysis
from lfgcore.fstructure.values import GOVERNABLE, FStructure
from lfgcore.parsing.frame_probabilities import Frames, Use
from lfgcore.parsing.obliques.classifier import ObliqueClassifier
from lfgcore.parsing.obliques.phrases import phrases_of

COLUMNS = 5
"""The kinds of doubt that a parser has about each word."""
_LEVELS = "0123456789abcdefghijklmnopqrstuv"
_LEAST, _STEP = 2**-11, 0.4
"""The first level is for less doubt than this, and each next one for 2 ** ``_STEP`` times more."""
_MARGINS = (0.5, 1, 2, 3, 4, 6)
_SURPRISES = (0.3, 0.7, 1.2, 2, 3, 4, 6)


def packed(doubts: Any) -> str:
    """A table of expected errors, by word and kind, as a character for each cell."""
    import numpy as np

    levels = np.log2(np.maximum(doubts.ravel(), _LEAST) / _LEAST) / _STEP
    return "".join([_LEVELS[at] for at in levels.clip(0, len(_LEVELS) - 1).astype(int).tolist()])


class Rater(NamedTuple):
    """``weights`` are by feature. The others show more causes for doubt, if they are in use."""

    weights: Mapping[str, float]
    language: str
    classifier: ObliqueClassifier | None
    frames: Frames | None

    def rate(self, analysis: Analysis, doubts: str, f: FStructure) -> float:
        """For the word of ``f``. ``doubts`` are those of its sentence, ``packed``."""
        score = sum([self.weights.get(name, 0.0) for name in self.features(analysis, doubts, f)])
        return min(round(1 / (1 + exp(-score)), 3), 0.999)

    def features(self, analysis: Analysis, doubts: str, f: FStructure) -> Iterator[str]:
        """A quantity has one for each threshold that it passes. Verbs have their own weights."""
        pos = "AUX" if "auxiliary_verb" in f else f["pred"].pos
        kind = "V" if pos == "V" else "other"
        yield from (kind, f"pos {pos}", f"{kind} in {self.language}")
        levels = [_LEVELS.index(own) for own in doubts[(f.token - 1) * COLUMNS :][:COLUMNS]]
        for column, level in enumerate([*levels, max(levels, default=0)]):
            yield from (f"{kind} doubt {column} {step}" for step in range(2, level + 1, 3))
        functions = [name for name in (*GOVERNABLE, "passive") if name in f]
        yield from (f"{kind} {name}" for name in functions)
        if pos == "V":
            yield from self._of_verb(analysis, f, functions)

    def _of_verb(self, analysis: Analysis, f: FStructure, functions: list[str]) -> Iterator[str]:
        yield from (f"{self.language} {name}" for name in [*functions, f.get("vform", "")])
        yield from ["bare"] * (functions in ([], ["subj"]))
        yield from ["catch-all"] * bool(analysis.catch_all or analysis.fragments)
        if "obj" in f and not f["obj"].conjuncts()[0].token > f.token:
            yield f"{self.language} object before"
        for phrase in phrases_of(analysis, f, f):
            yield f"{self.language} phrase {phrase.is_oblique:d}"
            if self.classifier:
                odds = self.classifier.log_odds(phrase, 0.0)
                margin = odds if phrase.is_oblique else -odds
                yield from (f"margin {phrase.is_oblique:d} {n}" for n in _MARGINS if margin < n)
        if self.frames:
            surprise = -self.frames.score(Use.of(f, analysis.tree.grammar))
            yield from (f"surprise {n}" for n in _SURPRISES if surprise > n)
