"""A logistic regression of an alternation's variant on its participants.

Each verb has an intercept of its own. Normal priors keep an estimate finite where a predictor or a
verb goes with one variant alone. The standard errors allow for clustering: they are the
infinitesimal jackknife's over the units, and never less than those for independent uses.
"""

from __future__ import annotations

from array import array
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from math import log
from typing import Any

import numpy as np
from scipy import sparse
from scipy.special import expit, stdtr, stdtrit

from lfgcore.errors import LexiconError, UsageError
from lfgcore.study.opening import Row

COLUMNS = "predictor estimate low high standard_error p odds_ratio favours uses".split()
_VERB_SPREAD, _EFFECT_SPREAD = 2.0, 5.0
"""The standard deviations of the priors, in log odds."""
_MOST_VALUES = 50
_MOST_STEPS = 100
_INTERCEPT = "intercept"


def _predictors(row: Row, roles: Sequence[str], by: str | None) -> Iterator[tuple[str, float]]:
    for role in roles:
        yield f"{role}_pronoun", bool(row[f"{role}_pronoun"])
        yield f"{role}_definite", bool(row[f"{role}_definite"])
        yield f"log({role}_length)", log(max(row[f"{role}_length"], 1))
    if by:
        yield f"{by}={row[by] or ''}", 1


def fitted(
    uses: Iterable[tuple[Row, Hashable]], variants: Sequence[str], roles: Sequence[str],
    by: str | None,
) -> list[Row]:  # fmt: skip
    """From each use's row and unit. A positive estimate favours the first of the ``variants``.

    A role counts only if most uses of both variants have it, and then only such uses do. ``by`` is
    a predictor too, whose commonest value is the baseline.
    """
    wanted = [f"{r}_{name}" for r in roles for name in ("pronoun", "definite", "length")]
    kept = [*wanted, "lemma", "variant", *[by or ""] * bool(by)]
    rows = [({name: row[name] for name in kept}, unit) for row, unit in uses]
    sizes = Counter(row["variant"] for row, _ in rows)
    overt = Counter((r, row["variant"]) for row, _ in rows for r in roles if row[f"{r}_length"])
    roles = [role for role in roles if all(2 * overt[role, v] > sizes[v] for v in variants)]
    rows = [(row, unit) for row, unit in rows if all(row[f"{role}_length"] for role in roles)]
    if len({row["variant"] for row, _ in rows}) < 2:
        raise LexiconError(f"a model needs uses of both {variants[0]} and {variants[1]}")
    values = Counter(row[by] or "" for row, _ in rows) if by else Counter[str]()
    if len(values) > _MOST_VALUES:
        raise UsageError(f"{by} has {len(values):,} values, and a model takes {_MOST_VALUES}")
    names, design = _design([row for row, _ in rows], roles, by, values)
    outcomes = np.array([row["variant"] == variants[0] for row, _ in rows], float)
    spreads = np.where(np.arange(design.shape[1]) < len(names), _EFFECT_SPREAD, _VERB_SPREAD)
    weights, inverse = _newton(design, outcomes, spreads**-2.0)
    errors, freedom = _errors(
        design, outcomes, weights, inverse[: len(names)], [u for _, u in rows]
    )
    return [
        {
            "predictor": name,
            "estimate": round(weight, 6),
            "low": round(weight - float(stdtrit(freedom, 0.975)) * error, 6),
            "high": round(weight + float(stdtrit(freedom, 0.975)) * error, 6),
            "standard_error": round(error, 6),
            "p": float(2 * stdtr(freedom, -abs(weight) / error)),
            "odds_ratio": round(float(np.exp(weight)), 6),
            "favours": variants[weight < 0],
            "uses": len(rows),
        }
        for name, weight, error in zip(names, weights.tolist(), errors.tolist(), strict=False)
    ]


def _design(
    rows: Sequence[Row], roles: Sequence[str], by: str | None, values: Counter[str]
) -> tuple[list[str], Any]:
    """The predictors that vary, and a matrix with their columns and then one for each verb."""
    columns, verbs = {_INTERCEPT: 0}, dict[str, int]()
    places, cells = (array("i"), array("i")), array("d")
    for at, row in enumerate(rows):
        for name, value in [(_INTERCEPT, 1.0), *_predictors(row, roles, by)]:
            places[0].append(at)
            places[1].append(columns.setdefault(name, len(columns)))
            cells.append(value)
    effects = sparse.csc_array((cells, places)).toarray()
    baseline = [f"{by}={value}" for value, _ in values.most_common(1)]
    names = [
        name
        for name, at in columns.items()
        if name == _INTERCEPT or (np.ptp(effects[:, at]) and name not in baseline)
    ]
    numbers = [verbs.setdefault(row["lemma"], len(verbs)) for row in rows]
    intercepts = sparse.csr_array((np.ones(len(rows)), (np.arange(len(rows)), numbers)))
    varying = sparse.csr_array(effects[:, [columns[name] for name in names]])
    return names, sparse.hstack([varying, *[intercepts] * (len(verbs) > 1)], "csr")


def _newton(design: Any, outcomes: Any, precisions: Any) -> tuple[Any, Any]:
    """The likeliest weights, and the inverse of the curvature there."""

    def loss(weights: Any) -> float:
        scores = design @ weights
        return float(
            (np.logaddexp(0, scores) - outcomes * scores).sum() + precisions @ weights**2 / 2
        )

    weights = np.zeros(design.shape[1])
    for _ in range(_MOST_STEPS):
        chances = expit(design @ weights)
        curvature = (design.T @ design.multiply((chances * (1 - chances))[:, None])).toarray()
        curvature += np.diag(precisions)
        step = np.linalg.solve(curvature, design.T @ (outcomes - chances) - precisions * weights)
        while loss(weights + step) > loss(weights) and abs(step).max() > 1e-8:
            step /= 2
        weights += step
        if abs(step).max() < 1e-7:
            break
    return weights, np.linalg.inv(curvature)


def _errors(
    design: Any, outcomes: Any, weights: Any, inverse: Any, units: Sequence[Hashable]
) -> tuple[Any, int]:
    """For the effects, whose rows of the ``inverse`` are given; and the degrees of freedom."""
    plain = np.sqrt(np.diag(inverse))
    numbers: dict[Hashable, int] = {}
    members = [numbers.setdefault(unit, len(numbers)) for unit in units]
    if len(numbers) < 2:
        return plain, max(len(units) - 1, 1)
    residuals = outcomes - expit(design @ weights)
    sums = sparse.csr_array((residuals, (members, np.arange(len(units))))) @ design
    variances = ((sums @ inverse.T) ** 2).sum(0) * len(numbers) / (len(numbers) - 1)
    return np.maximum(np.sqrt(variances), plain), len(numbers) - 1
