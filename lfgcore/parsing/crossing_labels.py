"""Crossing branches through a parser: a moved phrase's label says where it came from.

``A-+B+C`` belongs under the C in its sister B, much as in Nivre and Nilsson (2005).
"""

from __future__ import annotations

from lfgcore.parsing.stripping import LABELS, Tree
from lfgcore.trees.crossing import MOVED
from lfgcore.trees.graphs import EMPTY
from lfgcore.trees.sentence import Node, local_trees

_MARK = "-+"


def _renamed(node: Node, text: str) -> Node:
    return Node(LABELS[text], node.arity, node.word, node.overt, node.lemma, node.morph)


def marked(tree: Tree) -> Tree:
    """For a tree with the traces of crossing branches."""
    traces = [at for at, node in enumerate(tree) if not node.overt and node.word.startswith(MOVED)]
    if not traces:
        return tree
    tree = tree.copy()
    mothers = {daughter: at for at, daughters in local_trees(tree) for daughter in daughters}
    bearers = {node.label.coindex: at for at, node in enumerate(tree) if node.label.coindex}
    for trace in traces:
        index = tree[trace].word.removeprefix(MOVED)
        moved, above, path = bearers.get(index, -1), mothers.get(trace + 1), list[str]()
        while above is not None and above != mothers.get(moved):
            path.insert(0, tree[above].label.category)
            above = mothers.get(above)
        if above is not None and path:
            text = tree[moved].label.text.removesuffix(f"-{index}")
            tree[moved] = _renamed(tree[moved], f"{text}{_MARK}{'+'.join(path)}-{index}")
    return tree


def with_traces_again(tree: Tree) -> Tree:
    """Each mark becomes a trace, as far down its path as the tree goes."""
    if not any(_MARK in node.label.text for node in tree):
        return tree
    tree, daughters = tree.copy(), dict(local_trees(tree))
    traces: dict[int, list[Node]] = {}
    moving = {at for at, node in enumerate(tree) if _MARK in node.label.text}
    for mother, sisters in daughters.items():
        for at in moving.intersection(sisters):
            text, _, rest = tree[at].label.text.partition(_MARK)
            path, bracket, equations = rest.partition("[")
            host = mother
            for category in path.split("+"):
                fitting = [
                    (abs(other - at), other)
                    for other in daughters[host]
                    if other not in moving and other in daughters
                    if tree[other].label.category == category
                ]
                host = min(fitting)[1] if fitting else host
            index = "" if host == mother else f"-{at + 1}"
            tree[at] = _renamed(tree[at], text + index + bracket + equations)
            if index:
                empty = Node(EMPTY, 0, f"{MOVED}{at + 1}")
                traces.setdefault(host, []).extend([empty, Node(LABELS[text], 1)])
    return [
        new
        for at, node in enumerate(tree)
        for new in (
            [*traces[at], Node(node.label, node.arity + len(traces[at]) // 2)]
            if at in traces
            else [node]
        )
    ]
