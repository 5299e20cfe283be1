"""Learning P(path), and control, from the reentrancies of a treebank."""

from __future__ import annotations

import random
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from math import exp, sqrt
from typing import NamedTuple

from lfgcore.annotation import Analysis
from lfgcore.fstructure import FStructure
from lfgcore.parsing import control
from lfgcore.parsing.fillers import binding, fillers, reentrancies
from lfgcore.parsing.frame_probabilities import Frames
from lfgcore.parsing.resolution import choices, unresolved, written

_EPOCHS = 8
_RATE = 0.3
_DECAY = 1e-3
_SMALLEST = 0.02
"""A weight nearer to 0 than this is not stored."""
_FEW = 20
"""Added to a treebank's silent subjects, so that a handful cannot set the highest rate."""
_SELDOM = 0.2
"""A treebank seldom indexes controllers if its rate is under this share of the highest."""


class Lesson(NamedTuple):
    """One filler or pronoun: each choice's features and frame score, and which choice is right."""

    options: list[tuple[list[str], float]]
    right: int


def seen_paths(gold: Analysis) -> Iterator[tuple[str, str]]:
    """The kind and path of each dependency that a tree has resolved."""
    for filler in fillers(gold):
        if bound := binding(filler):
            yield filler.kind, written((*bound[0].path, bound[1]))


def lessons(gold: Analysis, bare: Analysis, frames: Frames, paths: set[str]) -> Iterator[Lesson]:
    """``bare`` is the same tree without its traces."""
    wanted = reentrancies(gold)
    resolved = {name for name, *_ in wanted}
    for filler in unresolved(bare):
        options = list(choices(filler, bare.tree.grammar, frames, paths))
        fits = [(filler.name, c.site.f.token, c.function) in wanted for c in options]
        if any(fits) or filler.name not in resolved:
            right = fits.index(True) if any(fits) else 0
            own = options[right].after  # the counts hold this very use, which would flatter them
            others = Frames(*frames.tables, Counter(dict.fromkeys(own.keys() if own else (), -1)))
            try:
                scores = [choice.frame_score(others) for choice in options]
            except (ValueError, ZeroDivisionError):  # they hold it in another frame
                scores = [choice.frame_score(frames) for choice in options]
            yield Lesson([(c.features, s) for c, s in zip(options, scores, strict=True)], right)


def control_lessons(gold: Analysis, bare: Analysis) -> list[Lesson]:
    """The choices of a controller in a stripped tree, each with the gold's answer."""
    found: list[Lesson] = []
    words = {f.token: f for f in gold.words()}

    def choose(f: FStructure, options: list[control.Option]) -> control.Option:
        wanted = words[f.token].get("subj") if f.token in words else None
        if wanted is None or len(options) == 1:
            return options[0]
        fits = [_tokens(option.value) == _tokens(wanted) for option in options]
        right = fits.index(True) if any(fits) else 0
        found.append(Lesson([(option.features, 0.0) for option in options], right))
        return options[right]

    control.recover(bare, choose)
    return found


def telling(treebanks: Collection[list[Lesson]]) -> list[Lesson]:
    """A treebank that seldom indexes a controller can say which one, but not that there is none."""
    rates = [sum(x.right > 0 for x in own) / (len(own) + _FEW) for own in treebanks]
    found = []
    for own, rate in zip(treebanks, rates, strict=True):
        if rate >= max(rates) * _SELDOM:
            found += own
        else:
            found += [Lesson(x.options[1:], x.right - 1) for x in own if x.right]
    return found


def _tokens(f: FStructure) -> list[int]:
    return [referent.token for referent in f.referents()]


def fit(given: Sequence[Lesson]) -> dict[str, float]:
    """Conditional maximum likelihood, by AdaGrad."""
    weights: dict[str, float] = defaultdict(float)
    squares: dict[str, float] = defaultdict(lambda: 0.1)
    order = random.Random(0)
    for _ in range(_EPOCHS):
        for options, right in order.sample(given, len(given)):
            scores = [sum([weights[name] for name in names]) + frame for names, frame in options]
            odds = [exp(score - max(scores)) for score in scores]
            slopes: dict[str, float] = defaultdict(float)
            for at, (names, _) in enumerate(options):
                for name in names:
                    slopes[name] += (at == right) - odds[at] / sum(odds)
            for name, slope in slopes.items():
                squares[name] += slope**2
                weights[name] += _RATE * (slope - _DECAY * weights[name]) / sqrt(squares[name])
    return {name: round(w, 3) for name, w in sorted(weights.items()) if abs(w) >= _SMALLEST}
