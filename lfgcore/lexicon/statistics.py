"""The few formulas that filters, entries and scores share."""

from __future__ import annotations

from collections.abc import Mapping
from math import log, log2, sqrt

CRITICAL_RATIO = 3.84
"""The log-likelihood ratio at p = 0.05."""
Z_95 = 1.959964


def interval(share: float, total: float) -> tuple[float, float]:
    """Wilson's 95% interval for a share of ``total`` uses."""
    if not total:
        return 0.0, 1.0
    middle = share + Z_95**2 / (2 * total)
    spread = Z_95 * sqrt(share * (1 - share) / total + Z_95**2 / (4 * total**2))
    low, high = ((middle + side) / (1 + Z_95**2 / total) for side in (-spread, spread))
    return max(0.0, min(low, share)), min(1.0, max(high, share))


def association(both: float, first: float, second: float, total: float) -> float:
    """Dunning's log-likelihood ratio; 0 if the two meet no more often than by chance."""
    both = min(both, first)
    second = min(second, total - first + both)
    return log_likelihood(both, first, second, total) * (both * total > first * second)


def log_likelihood(both: float, first: float, second: float, total: float) -> float:
    """The same in either direction: G² for the table with one cell and these margins."""
    cells = (
        (both, first, second),
        (first - both, first, total - second),
        (second - both, total - first, second),
        (total - first - second + both, total - first, total - second),
    )
    return max(2 * sum(n * log(n * total / (a * b)) for n, a, b in cells if n > 0), 0.0)


def jensen_shannon(first: Mapping[str, float], second: Mapping[str, float]) -> float | None:
    """The divergence in bits: 0 for equal distributions, 1 for disjoint ones."""
    totals = sum(first.values()), sum(second.values())
    if not all(totals):
        return None
    divergence = 0.0
    for frame in sorted({*first, *second}):
        shares = first.get(frame, 0) / totals[0], second.get(frame, 0) / totals[1]
        divergence += sum(share * log2(2 * share / sum(shares)) for share in shares if share) / 2
    return max(divergence, 0.0)
