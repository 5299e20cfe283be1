"""Labelled brackets, scored as by EVALB."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

from lfgcore.evaluation.scores import Match, pooled
from lfgcore.parsing.stripping import Tree, spans
from lfgcore.trees.bracket_rules import BracketRules
from lfgcore.trees.formats.bracket_writing import unescape

CUT_OFF = 40


class Score(NamedTuple):
    """What EVALB counts in one sentence."""

    brackets: Match
    crossing: int
    tags: Match
    length: int


def _brackets(tree: Tree, kept: Sequence[bool], rules: BracketRules) -> Counter[Any]:
    before = [0]
    for keep in kept:
        before.append(before[-1] + keep)
    return Counter(
        (before[start], before[end], rules.equal.get(node.label.category, node.label.category))
        for node, (start, end) in zip(tree[:-1], spans(tree), strict=False)
        if node.arity and before[start] < before[end]
    )


def compare(
    gold: Tree, test: Tree, rules: BracketRules, gold_punctuation: bool = False
) -> Score | str:
    """For stripped trees: their score, or why they cannot be compared.

    Each tree's own tags say which words are left out, unless ``gold_punctuation`` is set.
    """
    leaves = [[node for node in tree if node.overt] for tree in (gold, test)]
    kept = [[leaf.label.category not in rules.deleted for leaf in side] for side in leaves]
    if gold_punctuation and len(kept[0]) == len(kept[1]):
        kept[1] = kept[0]
    wanted, given = (
        [leaf for leaf, keep in zip(*side, strict=True) if keep]
        for side in zip(leaves, kept, strict=True)
    )
    if len(wanted) != len(given):
        return f"the gold tree has {len(wanted)} words besides punctuation, this one {len(given)}"
    for a, b in zip(wanted, given, strict=True):
        if unescape(a.word) != unescape(b.word):
            return f"the gold tree has {a.word[:40]!r} where this one has {b.word[:40]!r}"
    theirs, ours = _brackets(gold, kept[0], rules), _brackets(test, kept[1], rules)
    crossing = sum(
        count
        for (start, end, _), count in ours.items()
        if any(a < start < b < end or start < a < end < b for a, b, _ in theirs)
    )
    tags = sum(a.label.category == b.label.category for a, b in zip(wanted, given, strict=True))
    brackets = Match((ours & theirs).total(), ours.total(), theirs.total())
    return Score(brackets, crossing, Match(tags, len(given), len(given)), len(leaves[0]))


def summary(scores: Sequence[Score]) -> dict[str, Any]:
    """Of all sentences, and under ``short`` of those with at most 40 words."""
    return _summary(scores) | {"short": _summary([s for s in scores if s.length <= CUT_OFF])}


def _summary(scores: Sequence[Score]) -> dict[str, Any]:
    n = max(len(scores), 1)
    return {
        "sentences": len(scores),
        **pooled(score.brackets for score in scores),
        "complete_match": sum(len(set(score.brackets)) == 1 for score in scores) / n,
        "average_crossing": sum(score.crossing for score in scores) / n,
        "no_crossing": sum(not score.crossing for score in scores) / n,
        "two_or_less_crossing": sum(score.crossing <= 2 for score in scores) / n,
        "tagging": pooled(score.tags for score in scores)["precision"],
    }
