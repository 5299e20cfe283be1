"""The inner loop of bracket reading: from the pieces between opening brackets to nodes."""

from __future__ import annotations

from lfgcore.errors import TreeError
from lfgcore.trees.labels import Label
from lfgcore.trees.sentence import Node


class Phrases:
    """The nodes that one label has, for each number of daughters."""

    __slots__ = ("label", "nodes")

    def __init__(self, label: Label) -> None:
        self.label = label
        self.nodes: dict[int, Node] = {}


class Leaf:
    """A leaf, and the number of phrases that close after it."""

    __slots__ = ("closes", "node")

    def __init__(self, node: Node, closes: int) -> None:
        self.node = node
        self.closes = closes


def assemble(pieces: list[str], meanings: dict[str, Phrases | Leaf]) -> list[Node]:
    nodes: list[Node] = []
    above: list[Phrases] = []
    sisters: list[int] = []
    daughters = 0
    for piece in pieces:
        item = meanings.get(piece)  # for a subclass of dict, quicker than the square brackets
        if item is None:
            item = meanings[piece]
        if isinstance(item, Phrases):
            above.append(item)
            sisters.append(daughters)
            daughters = 0
            continue
        nodes.append(item.node)
        daughters += 1
        closes = item.closes
        while closes:
            if not above:
                raise TreeError("unbalanced tree: a bracket closes before it opens")
            phrases = above.pop()
            node = phrases.nodes.get(daughters)
            if node is None:
                node = phrases.nodes[daughters] = Node(phrases.label, daughters)
            nodes.append(node)
            daughters = sisters.pop() + 1
            closes -= 1
    if above or daughters != 1:
        raise TreeError("the brackets do not form one tree")
    return nodes
