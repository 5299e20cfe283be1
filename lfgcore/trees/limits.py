"""Limits on one tree, far above what real corpora hold. docs/commands.md lists them."""

from __future__ import annotations

from collections.abc import Callable

from lfgcore.errors import TreeError
from lfgcore.trees.sentence import Sentence

NESTING = 5_000
LEAVES = 10_000
TOKEN = 10_000
"""Characters in a word or label."""
TREE = 4_000_000
"""Characters in the text of one tree."""


def within_limits(parse: Callable[[str], Sentence], text: str) -> Sentence:
    """Parse a record, unless it or one of its tokens is too long."""
    if len(text) <= TOKEN:  # too short to pass any limit
        return parse(text)
    if len(text) > TREE:
        raise TreeError(f"a tree of {len(text):,} characters, and the limit is {TREE:,}")
    sentence = parse(text)
    depths: list[int] = []
    for node in sentence.nodes:
        first = len(depths) - node.arity
        depths[first:] = [1 + max(depths[first:], default=-1)]
    longest = max(len(part) for n in sentence.nodes for part in (n.word, n.lemma, n.label.text))
    for found, limit, what in (
        (sum(not node.arity for node in sentence.nodes), LEAVES, "a sentence of {:,} words"),
        (max(depths), NESTING, "phrases nested {:,} deep"),
        (longest, TOKEN, "a word or label of {:,} characters"),
    ):
        if found > limit:
            raise TreeError(f"{what.format(found)}, and the limit is {limit:,}")
    return sentence
