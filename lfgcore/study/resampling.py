"""Intervals and tests for uses that cluster in units, such as documents."""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable, Sequence
from functools import cache
from math import sqrt
from typing import Any

from lfgcore.lexicon.statistics import Z_95, interval
from lfgcore.study.units import Clusters

Ends = tuple[float, float]

_FIRST_DRAWS, _MOST_DRAWS = 200, 2000
_ENOUGH = 20
"""Once so many draws are as extreme as the data, p is clear enough (Besag and Clifford, 1991)."""
_DEALT = 200
"""Independent uses are dealt into so many piles, to be tested beside real units."""
_FLOATS_AT_ONCE = 1_000_000


def effective_uses(clusters: Clusters[Any], hits: Collection[Any], among: Collection[Any]) -> float:
    """How many independent uses would give as sure a share of ``hits``, out of the kinds ``among``.

    The variance is the jackknife's, which leaves out each unit in turn. Few units cost more, as in
    Korn and Graubard (1998). It is never less than if all uses of a unit were copies.
    """
    sizes = [(own, sum(own[kind] for kind in among)) for own in clusters.values()]
    pairs = [(sum(own[kind] for kind in hits), size) for own, size in sizes if size]
    count, total = (sum(pair[side] for pair in pairs) for side in (0, 1))
    if None in clusters or len(pairs) < 2:
        return total if None in clusters else len(pairs)
    share, found = count / total, float(total)
    squares = sum(((count - own) / (total - size) - share) ** 2 for own, size in pairs)
    if squares > 1e-12:
        found = min(found, share * (1 - share) / (squares * (len(pairs) - 1) / len(pairs)))
    least = total**2 / sum(size**2 for _, size in pairs)
    return max(found * (Z_95 / _student(len(pairs) - 1)) ** 2, least)


@cache
def _student(freedom: int) -> float:
    """The 97.5% point of t, by Fisher's expansion. Importing scipy would double a query's time."""
    z, n = Z_95, freedom
    terms = (z**3 + z) / 4, (5 * z**5 + 16 * z**3 + 3 * z) / 96
    third = (3 * z**7 + 19 * z**5 + 17 * z**3 - 15 * z) / 384
    return {1: 12.706, 2: 4.303}.get(n) or z + terms[0] / n + terms[1] / n**2 + third / n**3


def share_interval(clusters: Clusters[Any], hits: Collection[Any], among: Collection[Any]) -> Ends:
    """Wilson's, for the effective number of uses. Some unit must have a kind ``among`` those."""
    count, total = (sum(own[k] for own in clusters.values() for k in ks) for ks in (hits, among))
    return interval(count / total, effective_uses(clusters, hits, among))


def widened(share: float, ends: Ends, shift: float, error: float) -> tuple[float, float, float]:
    """A share that is moved by ``shift``, with both uncertainties in its ends (Zou, 2008)."""
    below, above = (sqrt((share - end) ** 2 + (Z_95 * error) ** 2) for end in ends)
    moved = min(max(share + shift, 0.0), 1.0)
    return moved, max(moved - below, 0.0), min(moved + above, 1.0)


def adjusted(ps: Sequence[float]) -> list[float]:
    """Corrected for their number, by the false discovery rate (Benjamini and Hochberg, 1995)."""
    found, least = [1.0] * len(ps), 1.0
    for rank, at in reversed(list(enumerate(sorted(range(len(ps)), key=ps.__getitem__), 1))):
        found[at] = least = min(least, ps[at] * len(ps) / rank)
    return found


def difference_p(first: Clusters[Hashable], second: Clusters[Hashable], seed: int) -> float:
    """The chance of so large a difference between two distributions of kinds, if there is none.

    It is the larger p of two tests. Shuffling the units between the sides is exact if the corpora
    are built alike. Flipping the sign of each unit's residuals holds also if one has far larger
    units than the other.
    """
    import numpy as np

    kinds = sorted(
        {kind for side in (first, second) for own in side.values() for kind in own}, key=str
    )
    if len(kinds) < 2:
        return 1.0
    chance = np.random.default_rng(seed)
    tables = [
        np.array(sorted([own[kind] for kind in kinds] for own in side.values()))
        for side in (first, second)
    ]
    ours, both = tables[0].sum(0), tables[0].sum(0) + tables[1].sum(0)
    ratio = float(_ratios(ours[None], both)[0])
    if None in first and None in second:
        draw = chance.multivariate_hypergeometric
        return _p(ratio, lambda n: _ratios(draw(both, ours.sum(), n), both), len(kinds), ratio)
    for at in (at for at, side in enumerate((first, second)) if None in side):
        tables[at] = _dealt(tables[at][0], chance)
    units = np.concatenate(tables).astype(np.float32)
    is_ours = np.arange(len(units)) < len(tables[0])
    shares = both / both.sum()
    weights = np.where(is_ours, 1 / ours.sum(), -1 / (both - ours).sum())[:, None]
    residuals = (units - units.sum(1, keepdims=True) * shares) * weights / np.sqrt(shares)

    def shuffled(draws: int) -> Any:
        chosen = chance.permuted(np.tile(is_ours, (draws, 1)), axis=1)
        return _ratios(chosen.astype(np.float32) @ units, both)

    def flipped(draws: int) -> Any:
        return ((chance.choice([-1.0, 1.0], (draws, len(units))) @ residuals) ** 2).sum(1)

    tests = (ratio, shuffled), (float((residuals.sum(0) ** 2).sum()), flipped)
    step = max(_FLOATS_AT_ONCE // len(units), 1)
    return max(_p(seen, draw, len(kinds), ratio, step) for seen, draw in tests)


def _dealt(counts: Any, chance: Any) -> Any:
    import numpy as np

    piles = np.zeros((min(counts.sum(), _DEALT), len(counts)), int)
    uses = chance.permutation(np.repeat(np.arange(len(counts)), counts))
    np.add.at(piles, (np.arange(len(uses)) % len(piles), uses), 1)
    return piles


def _ratios(ours: Any, both: Any) -> Any:
    """The log-likelihood ratio of each row of counts against the rest of ``both``."""
    from scipy.special import xlogy

    sides = ours.astype(float), both - ours.astype(float)
    expected = (side.sum(1, keepdims=True) * both / both.sum() for side in sides)
    return 2 * sum(xlogy(a, a / e).sum(1) for a, e in zip(sides, expected, strict=True))


def _p(
    seen: float, draw: Callable[[int], Any], kinds: int, ratio: float, step: int = _MOST_DRAWS
) -> float:
    """Where no draw comes near, a gamma curve is fitted to them, and p is read off its tail.

    That is never taken to be less than the p of the ``ratio`` for independent uses.
    """
    import numpy as np
    from scipy.special import chdtrc, gammaincc

    drawn, extreme = np.empty(0), 0
    while len(drawn) < _MOST_DRAWS and extreme < _ENOUGH:
        wanted = min(max(len(drawn), _FIRST_DRAWS), _MOST_DRAWS - len(drawn), step)
        drawn = np.concatenate([drawn, draw(wanted)])
        extreme = int((drawn >= seen * (1 - 1e-9) - 1e-12).sum())
    found = (extreme + 1) / (len(drawn) + 1)
    if extreme or not drawn.var():
        return found
    scale = drawn.var() / drawn.mean()
    return min(
        found, float(max(gammaincc(drawn.mean() / scale, seen / scale), chdtrc(kinds - 1, ratio)))
    )
