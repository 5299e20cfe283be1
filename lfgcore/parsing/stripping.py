"""Treebank trees as a parser sees them: one root, the words in order, and nothing unpronounced."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any, NamedTuple

from lfgcore.memo import Memo
from lfgcore.trees.crossing import indexed
from lfgcore.trees.labels import Label
from lfgcore.trees.masking import Masking
from lfgcore.trees.sentence import Node

Tree = list[Node]
"""In postfix order."""

ROOT = "ROOT"
EQUATIONS = re.compile(r"\[[↑↓][^\s()]*\]")
"""On a label, in the integrated architecture."""
LABELS: Memo[str, Label] = Memo(
    lambda text: Label.parse(EQUATIONS.sub("", text))._replace(text=text)
)
FALLBACK = LABELS[f"{ROOT}-FALLBACK"]
"""The root of a tree that the parser could not build in the usual way."""


class Parse(NamedTuple):
    """One tree that a parser proposes."""

    tree: Tree
    score: float
    """The log of its probability."""
    doubts: Any = None
    """From a network: an array with a row for each word, as ``decoding.doubts`` gives it."""


def split_label(text: str) -> tuple[str, str]:
    """The category, and the function tags as they are written after it."""
    category = LABELS[text].category
    return category, text[len(category) :]


def _without_indices(node: Node) -> Node:
    label = node.label
    if label.gap:
        label = label._replace(text=label.text.replace(f"={label.gap}", ""), gap="")
        node = Node(label, node.arity, node.word, node.overt, node.lemma, node.morph)
    return indexed(node, "") if label.coindex else node


def stripped(nodes: Tree) -> Tree:
    """Without empty elements, the phrases that hold only those, and indices. [] if wordless."""
    tree: Tree = []
    stack: list[bool] = []
    for node in nodes:
        first = len(stack) - node.arity
        arity = sum(stack[first:])
        stack[first:] = [node.overt or arity > 0]
        if stack[-1]:
            tree.append(_without_indices(node if arity == node.arity else Node(node.label, arity)))
    if not tree:
        return tree
    arity = tree.pop().arity if tree[-1].arity and tree[-1].label.category == ROOT else 1
    return [*tree, Node(LABELS[ROOT], arity)]


def relabelled(tree: Tree, name: Callable[[Node], str]) -> Tree:
    """With new labels below the root, and no lemmas."""
    return [*(Node(LABELS[name(n)], n.arity, n.word, n.overt) for n in tree[:-1]), tree[-1]]


def masked(tree: Tree, masking: Masking | None, function_tags: bool) -> Tree:
    """The tree that a parser is trained on: without morphology, and perhaps function tags."""

    def name(node: Node) -> str:
        text = masking.mask(node) if masking else node.label.text
        return text if function_tags else split_label(text)[0]

    return relabelled(tree, name)


def words_of(tree: Tree) -> list[str]:
    """The overt words of a tree."""
    return [node.word for node in tree if node.overt]


def spans(tree: Tree) -> list[tuple[int, int]]:
    """For each node, the words that it covers, as a slice."""
    found: list[tuple[int, int]] = []
    starts: list[int] = []
    end = 0
    for node in tree:
        first = len(starts) - node.arity
        starts[first:] = [starts[first] if node.arity else end]
        end += node.overt
        found.append((starts[-1], end))
    return found
