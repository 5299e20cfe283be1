"""A treebank's rules and words, counted. This is all that a stored grammar holds."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Any

from lfgcore.parsing.stripping import ROOT, Tree, split_label
from lfgcore.trees.sentence import local_trees

Symbol = tuple[str, ...]
"""A label, what it is split by, and the categories of the phrases above it."""

_FREQUENT = 300
_CLOSED = 0.02
"""In a closed class, the words that were seen only once are under this share of the uses."""
_FLAT = " flat"


def _function_words(trees: Sequence[Tree]) -> set[tuple[str, str]]:
    """The frequent words of closed classes, each with its tag."""
    uses = Counter((n.label.category, n.word.lower()) for tree in trees for n in tree if n.overt)
    once = Counter(tag for (tag, _), seen in uses.items() if seen == 1)
    sizes = Counter(tag for tag, _ in uses.elements())
    closed = {tag for tag, size in sizes.items() if once[tag] < _CLOSED * size}
    return {pair for pair, seen in uses.items() if seen >= _FREQUENT and pair[0] in closed}


def _splits(tree: Tree, function_words: set[tuple[str, str]]) -> list[str]:
    """A function word is split by itself; a phrase by being flat, or by starting with one."""
    words = ((node.label.category, node.word.lower()) for node in tree)
    splits = [pair[1] if pair in function_words else "" for pair in words]
    for at, daughters in local_trees(tree):
        if not any(tree[daughter].arity for daughter in daughters):
            splits[at] = _FLAT
        elif not tree[daughters[0]].arity:
            splits[at] = splits[daughters[0]]
    return splits


def count(trees: Sequence[Tree], parents: int) -> dict[str, Any]:
    """The grammar of these trees as it is stored, with so many ``parents`` on each label."""
    rules: Counter[tuple[int, ...]] = Counter()
    words: Counter[tuple[int, str]] = Counter()
    numbers: dict[Symbol, int] = {(ROOT, ""): 0}
    function_words = _function_words(trees)
    for tree in trees:
        splits = _splits(tree, function_words)
        symbols: dict[int, Symbol] = {len(tree) - 1: (ROOT, "")}
        for at, daughters in reversed(list(local_trees(tree))):
            label, _, *above = symbols[at]
            context = (split_label(label)[0], *above)[:parents]
            for daughter in daughters:
                node = tree[daughter]
                own = context if node.arity else context[:1]
                symbols[daughter] = (node.label.text, splits[daughter], *own)
                number = numbers.setdefault(symbols[daughter], len(numbers))
                if not node.arity:
                    words[number, node.word] += 1
            rules[tuple(numbers[symbols[node]] for node in (at, *daughters))] += 1
    return {
        "symbols": list(numbers),
        "rules": [[uses, *rule] for rule, uses in rules.items()],
        "words": [[uses, *pair] for pair, uses in words.items()],
    }
