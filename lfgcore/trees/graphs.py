"""Syntax graphs, with labelled edges that may cross, as sentences.

An edge's label becomes the function tag of its daughter. A secondary edge becomes a trace under
its second mother: ``(A-F (-NONE- *S*-1))``.
"""

from __future__ import annotations

import re
from typing import Any

from lfgcore.errors import TreeError
from lfgcore.memo import Memo
from lfgcore.trees.labels import Label
from lfgcore.trees.sentence import Node, Sentence

EMPTY = Label("-NONE-", "-NONE-")
SECONDARY = "*S*-"
_ROOT = Label("", "ROOT")
_UNKNOWN = ("--", "-", "")
_BREAK = re.compile(r"[\t\n]")
_SEPARATOR = re.compile(r"[-=\s]+")


def _node(key: tuple[Any, ...]) -> Node:
    category, edge, index, arity, word, lemma, morph = key
    parts = [_SEPARATOR.sub("_", category) or "_"]
    parts += [] if edge in _UNKNOWN else [_SEPARATOR.sub("_", edge)]
    text = "-".join([*parts, index] if index else parts)
    label = _LABELS[text]
    lemma, morph = ("" if field in _UNKNOWN else field for field in (lemma, morph))
    word, lemma = _BREAK.sub(" ", word), _BREAK.sub(" ", lemma)
    return Node(label, arity, word, not arity, lemma, morph)


_LABELS: dict[str, Label] = Memo(Label.parse)
_NODES: dict[tuple[Any, ...], Node] = Memo(_node)
_ROOTS: dict[int, Node] = Memo(lambda arity: Node(_ROOT, arity))


class Vertex:
    """A word or phrase of a ``Graph``."""

    __slots__ = (
        "category",
        "children",
        "edge",
        "index",
        "lemma",
        "morph",
        "mother",
        "name",
        "placed",
        "position",
        "word",
    )

    def __init__(self, name: str, category: str) -> None:
        self.name = name
        self.category = category
        self.word = self.lemma = self.morph = self.edge = self.index = ""
        self.position = 0
        self.placed = False
        self.mother: Vertex | None = None
        self.children: list[Vertex] = []


class Graph:
    """Builds a sentence from words, phrases and labelled edges, which may cross.

    Add the words in their order, and each edge after its two nodes. Names are any strings.

    >>> graph = Graph()
    >>> graph.add_word("w1", "Geh", "V")
    >>> graph.add_phrase("p1", "S")
    >>> graph.add_edge("p1", "HD", "w1")
    >>> graph.sentence().nodes
    [(V-HD Geh), (S 1), ( 1)]
    """

    def __init__(self) -> None:
        self._vertices: dict[str, Vertex] = {}
        self._words: list[Vertex] = []
        self._traces: list[Vertex] = []
        self._indices = 0

    def add_phrase(self, name: str, category: str) -> None:
        """Add a phrase, which edges will give its daughters."""
        self._add(name, category)

    def _add(self, name: str, category: str) -> Vertex:
        if name in self._vertices:
            raise TreeError(f"two nodes have the id {name[:40]!r}")
        vertex = self._vertices[name] = Vertex(name, category)
        return vertex

    def add_word(self, name: str, word: str, tag: str, lemma: str = "", morph: str = "") -> None:
        """Add the next word of the sentence."""
        vertex = self._add(name, tag)
        self._words.append(vertex)
        vertex.word, vertex.lemma, vertex.morph = word, lemma, morph
        vertex.position = len(self._words)

    def is_word(self, name: str) -> bool:
        """Whether the node of this name is a word, and no phrase."""
        return self._vertex(name).position > 0

    def _vertex(self, name: str) -> Vertex:
        found = self._vertices.get(name)
        if found is None:
            raise TreeError(f"an edge points to {name[:40]!r}, and no node has that id")
        return found

    def add_edge(self, mother: str, label: str, daughter: str) -> None:
        """Join two nodes by their names. ``label`` becomes the daughter's function tag."""
        above, below = self._vertex(mother), self._vertex(daughter)
        if below.mother is not None and below.mother is not above:
            names = f"{below.mother.name[:40]!r} and {mother[:40]!r}"
            raise TreeError(f"{daughter[:40]!r} has two mothers, {names}, or lies on a cycle")
        if above.position:
            raise TreeError(f"the word {mother[:40]!r} has a daughter")
        below.mother, below.edge = above, label

    def add_secondary(self, mother: str, label: str, daughter: str) -> None:
        """Give a node a second mother, under which a trace will stand for it."""
        above, below = self._vertex(mother), self._vertex(daughter)
        if above.position:  # between two words it is no function
            return
        if not below.index:
            self._indices += 1
            below.index = str(self._indices)
        trace = Vertex("", below.category)
        trace.mother, trace.edge, trace.word = above, label, SECONDARY + below.index
        self._traces.append(trace)

    def sentence(self, name: str = "") -> Sentence:
        """Nodes with no mother hang from the root. Phrases with no daughters are left out."""
        if not self._words:
            raise TreeError("the sentence has no words")
        root = Vertex("", "")
        for vertex in self._words + self._traces:  # so daughters are ordered by their first words
            while not vertex.placed and vertex is not root:
                vertex.placed = True
                mother = vertex.mother or root
                mother.children.append(vertex)
                vertex = mother
        nodes = [_ROOTS[len(root.children)]]
        positions: list[int] = []
        todo = root.children
        while todo:
            v = todo.pop()
            v.mother = None  # with no cycles left, the graph is freed at once
            arity = len(v.children)
            if arity or v.position:
                key = v.category, v.edge, v.index, arity, v.word, v.lemma, v.morph
                nodes.append(_NODES.get(key) or _NODES[key])
                todo += v.children
            else:
                nodes += [_NODES[v.category, v.edge, "", 1, "", "", ""], _TRACES[v.word]]
            if v.position:
                positions.append(v.position)
        if len(positions) < len(self._words):
            raise TreeError(f"the edges form a cycle through {self._on_cycle(positions)!r}")
        nodes.reverse()
        positions.reverse()
        return Sentence(nodes, name, positions)

    def _on_cycle(self, reached: list[int]) -> str:
        found, seen = set(reached), set[str]()
        vertex = next(word for word in self._words if word.position not in found)
        while vertex.name not in seen and vertex.mother is not None:
            seen.add(vertex.name)
            vertex = vertex.mother
        return vertex.name[:40]


_TRACES: dict[str, Node] = Memo(lambda word: Node(EMPTY, 0, word))
