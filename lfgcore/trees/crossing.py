"""Crossing branches as traces, and back. Neither way loses a dependency.

Of a phrase with a gap in its words, the unbroken part around its head stays. Each other daughter
moves up until it fits, and leaves a trace: ``(A-1 (B x)) … (A (-NONE- *X*-1))``.
"""

from __future__ import annotations

from itertools import count

from lfgcore.errors import TreeError
from lfgcore.trees.graphs import EMPTY
from lfgcore.trees.sentence import Node, Sentence

MOVED = "*X*-"
"""The trace of a crossing branch. It starts with the same index as its antecedent's label."""
HEAD = "HD"
"""The function tag of a daughter that never moves."""


class Branch:
    """A node that can be moved. ``first`` and ``last`` are the positions of its words, or 0."""

    __slots__ = ("children", "first", "last", "node")

    def __init__(self, node: Node, children: list[Branch], position: int = 0) -> None:
        self.node = node
        self.children = children
        self.first = self.last = position


def _branches(sentence: Sentence) -> list[Branch]:
    """In postfix order, so the root is last."""
    made: list[Branch] = []
    stack: list[Branch] = []
    for node, position in zip(sentence.nodes, sentence.placed(), strict=True):
        start = len(stack) - node.arity
        made.append(Branch(node, stack[start:], position))
        stack[start:] = [made[-1]]
    return made


def _postfix(root: Branch) -> list[Branch]:
    found, todo = [], [root]
    while todo:
        found.append(todo.pop())
        todo += found[-1].children
    return found[::-1]


def _nodes(branches: list[Branch]) -> list[Node]:
    return [
        b.node if b.node.arity == len(b.children) else Node(b.node.label, len(b.children))
        for b in branches
    ]


def _settle(branch: Branch) -> None:
    """Order the daughters by their first words. Those with no words come last."""
    branch.children.sort(key=lambda child: (not child.first, child.first))
    branch.first = branch.children[0].first
    branch.last = max(child.last for child in branch.children)


def indexed(node: Node, index: str) -> Node:
    """A node with another index on its label, or with none."""
    label = node.label
    text = label.text.removesuffix(f"-{label.coindex}") + (f"-{index}" if index else "")
    label = label._replace(text=text, coindex=index)
    return Node(label, node.arity, node.word, node.overt, node.lemma, node.morph)


def with_traces(sentence: Sentence) -> list[Node]:
    """The nodes of a tree whose words are in the order of the sentence."""
    if sentence.positions is None:
        return sentence.nodes
    taken = (int(node.label.coindex) for node in sentence.nodes if node.label.coindex)
    numbers = count(max(taken, default=0) + 1)
    rising: dict[Branch, list[Branch]] = {}
    branches = _branches(sentence)
    _lower_punctuation(branches)
    for branch in branches:
        own = set(branch.children)
        if not own:
            continue
        branch.children += [guest for child in own for guest in rising.pop(child, ())]
        _settle(branch)
        runs: list[list[Branch]] = []
        for child in branch.children:
            if runs and runs[-1][-1].last + 1 == child.first:
                runs[-1].append(child)
            elif child.first:
                runs.append([child])
        if len(runs) > 1:
            kept = max(runs, key=lambda run: _weight([child for child in run if child in own]))
            leaving = rising[branch] = [child for run in runs if run is not kept for child in run]
            branch.children = kept + [child for child in branch.children if not child.first]
            branch.children += [_trace(child, numbers) for child in leaving if child in own]
            _settle(branch)
    return _nodes(_postfix(branches[-1]))


def _lower_punctuation(branches: list[Branch]) -> None:
    """A mark that hangs from the root goes into the smallest phrase around it, where it fits."""
    for branch in branches:
        if branch.children:
            _settle(branch)
    root = branches[-1]
    marks = {b for b in root.children if b.node.overt and not any(map(str.isalnum, b.node.word))}
    ordered, root.children = root.children, [b for b in root.children if b not in marks]
    for mark in (b for b in ordered if b in marks):
        host = root
        while inner := [b for b in host.children if b.first < mark.first < b.last]:
            host = inner[0]
        host.children.append(mark)


def _weight(run: list[Branch]) -> tuple[bool, int]:
    return any(HEAD in child.node.label.tags for child in run), len(run)


def _trace(moved: Branch, numbers: count[int]) -> Branch:
    label = indexed(moved.node, "").label
    index = moved.node.label.coindex or str(next(numbers))
    moved.node = indexed(moved.node, index)
    return Branch(Node(label, 1), [Branch(Node(EMPTY, 0, MOVED + index), [])])


def without_traces(sentence: Sentence) -> Sentence:
    """Put each moved node back in the place of its trace."""
    if not any(not node.overt and node.word.startswith(MOVED) for node in sentence.nodes):
        return sentence
    branches = _branches(sentence)
    mothers = {child: branch for branch in branches for child in branch.children}
    bearers = {b.node.label.coindex: b for b in branches if b.node.label.coindex}
    empties = [b for b in branches if not b.node.overt and not b.children]
    shared = {b.node.word.rpartition("-")[2] for b in empties if not b.node.word.startswith(MOVED)}
    for trace in empties:
        index = trace.node.word.removeprefix(MOVED)
        place, moved = mothers.get(trace), bearers.get(index)
        if moved is None or place not in mothers or moved not in mothers:
            continue  # an index that is never bound
        if len(place.children) > 1 or place.node.label.coindex:
            raise TreeError(
                f"the trace {trace.node.word} must be alone under a label with no index"
            )
        del bearers[index]
        mothers[moved].children.remove(moved)
        sisters = mothers[place].children
        sisters[sisters.index(place)] = moved
        if index not in shared:
            moved.node = indexed(moved.node, "")
    ordered = _postfix(branches[-1])
    if sum(b.node.overt for b in ordered) != len(sentence.tokens):
        raise TreeError("a trace lies inside its own antecedent")
    for branch in ordered:
        branch.children = [c for c in branch.children if c.children or not c.node.arity]
        if branch.children:
            _settle(branch)
    ordered = _postfix(branches[-1])
    positions = [branch.first for branch in ordered if branch.node.overt]
    return Sentence(_nodes(ordered), sentence.id, positions)
