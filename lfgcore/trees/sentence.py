"""A sentence is its tree in postfix order: each phrase follows its daughters.

Nodes hold no children, so equal nodes are one shared object and no step recurses.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from lfgcore.trees.labels import Label


class Node:
    """A phrase with ``arity`` daughters, or a leaf, which is ``overt`` unless it is empty.

    ``lemma`` and ``morph`` are what the treebank says of a word besides its tag, or "".

    >>> Node(Label.parse("N"), word="owls", overt=True, lemma="owl")
    (N owls)
    """

    __slots__ = ("arity", "cached", "cached_by", "label", "lemma", "morph", "overt", "word")

    def __init__(
        self,
        label: Label,
        arity: int = 0,
        word: str = "",
        overt: bool = False,
        lemma: str = "",
        morph: str = "",
    ) -> None:
        self.label = label
        self.arity = arity
        self.word = word
        self.overt = overt
        self.lemma = lemma
        self.morph = morph
        # The last annotator's entry for this node. Here it costs far fewer cache misses than in
        # a table as large as the vocabulary.
        self.cached: Any = None
        self.cached_by: object = None

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.label, self.arity, self.word, self.overt, self.lemma, self.morph)

    def __repr__(self) -> str:
        return f"({self.label.text} {self.word or self.arity})"


class Sentence:
    """A tree and its ``id``. The ``nodes`` are in postfix order: each phrase follows its daughters.

    ``tokens`` are its overt words; positions in them count from 1. Where branches cross, the words
    of the tree are not in the order of the sentence. Then ``positions`` has the position of each. A
    word that is understood twice may stand there twice.

    >>> word = Node(Label.parse("V"), word="Go", overt=True)
    >>> Sentence([word, Node(Label.parse("S"), arity=1)]).tokens
    ['Go']
    """

    __slots__ = ("id", "nodes", "positions", "tokens")

    def __init__(self, nodes: list[Node], id: str = "", positions: list[int] | None = None) -> None:
        self.nodes = nodes
        self.id = id
        self.positions = positions
        self.tokens = [node.word for node in self.nodes if node.overt]
        if positions is not None:
            self.tokens = _in_order(self.tokens, positions)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.nodes, self.id, self.positions)

    def placed(self) -> list[int]:
        """For each node, the position of its word; 0 for a phrase or an empty element."""
        positions = iter(self.positions or range(1, len(self.tokens) + 1))
        return [next(positions) if node.overt else 0 for node in self.nodes]


def _in_order(words: list[str], positions: list[int]) -> list[str]:
    if len(words) != len(positions):
        raise ValueError(f"{len(positions)} positions for {len(words)} words")
    found, last = words.copy(), 0
    for at, position in enumerate(positions):
        found[position - 1] = words[at]
        last = max(last, position)
    return found[:last]


def subtree_start(nodes: list[Node], at: int) -> int:
    """Position of the first node under the one at ``at``."""
    missing = nodes[at].arity
    while missing:
        at -= 1
        missing += nodes[at].arity - 1
    return at


def local_trees(nodes: list[Node]) -> Iterator[tuple[int, list[int]]]:
    """The position of each phrase with those of its daughters, bottom up."""
    stack: list[int] = []
    for at, node in enumerate(nodes):
        if node.arity:
            yield at, stack[-node.arity :]
            del stack[-node.arity :]
        stack.append(at)


def top_down(nodes: list[Node]) -> Iterator[tuple[int, int]]:
    """The position and depth of each node, in reading order."""
    daughters = dict(local_trees(nodes))
    todo = [(len(nodes) - 1, 0)]
    while todo:
        at, depth = todo.pop()
        yield at, depth
        todo.extend((daughter, depth + 1) for daughter in reversed(daughters.get(at, ())))
