"""The inner loop of bracket reading: from the pieces between opening brackets to nodes."""

from __future__ import annotations

from typing import Any

from lfgcore.errors import TreeError
from lfgcore.trees.labels import Label
from lfgcore.trees.sentence import Node


class Phrases:
    """The nodes that one label has, for each number of daughters."""

    __slots__ = ("label", "nodes")

    def __init__(self, label: Label) -> None:
        self.label = label
        self.nodes: list[Node | None] = []

    def node(self, arity: int) -> Node:
        """The one node that has this label and so many daughters."""
        if arity >= len(self.nodes):
            self.nodes += [None] * (arity + 1 - len(self.nodes))
        found = self.nodes[arity]
        if found is None:
            found = self.nodes[arity] = Node(self.label, arity)
        return found


class Leaf:
    """A leaf, and the number of phrases that close after it."""

    __slots__ = ("closes", "node")

    def __init__(self, node: Node, closes: int) -> None:
        self.node = node
        self.closes = closes


def assemble(pieces: list[Phrases | Leaf]) -> list[Node]:
    """There is a piece for each opening bracket, and so for each node."""
    nodes: list[Any] = [None] * len(pieces)
    above = nodes.copy()  # the open phrases, from the root down
    sisters = nodes.copy()  # how many came before each of those
    done = depth = daughters = 0
    for piece in pieces:
        if isinstance(piece, Phrases):
            above[depth], sisters[depth] = piece, daughters
            depth, daughters = depth + 1, 0
            continue
        leaf = piece
        nodes[done] = leaf.node
        done, daughters = done + 1, daughters + 1
        if leaf.closes > depth:
            raise TreeError("unbalanced tree: a bracket closes before it opens")
        for _ in range(leaf.closes):
            depth -= 1
            phrases = above[depth]
            nodes[done] = phrases.node(daughters)
            daughters = sisters[depth]
            done, daughters = done + 1, daughters + 1
    if depth or daughters != 1:
        raise TreeError("the brackets do not form one tree")
    return nodes
