"""Dependency trees whose words can be moved, added and dropped, to and from CoNLL-U."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from lfgcore.parsing.neural.dependencies.treebanks import tokens_of

JOINED = "\n"
"""The ``token`` of a word that is written as one with the word before it."""
_OPENING = "¿¡([«“„（《「"
_CLOSING = ".,;:!?)]»”%…"


@dataclass(eq=False)
class Node:
    """A word. The first of several that are written as one has their ``token``."""

    form: str
    tag: str
    lemma: str = "_"
    features: str = "_"
    relation: str = "root"
    head: Node | None = None
    own_tag: str = "_"
    token: str = ""
    space: bool = True

    @property
    def base(self) -> str:
        return self.relation.partition(":")[0]

    def under(self, head: Node | None, relation: str) -> Node:
        """Attach it, and return it."""
        self.head, self.relation = head, relation
        return self

    def ancestors(self) -> Iterator[Node]:
        """Itself first."""
        node: Node | None = self
        while node:
            yield node
            node = node.head


Tree = list[Node]


def read(block: str) -> Tree:
    tokens = tokens_of(block)
    rows = [row for token in tokens for row in token.words]
    tree = [Node(r.form, r.tag, r.lemma, r.features, r.relation, None, r.own_tag) for r in rows]
    for node, row in zip(tree, rows, strict=True):
        node.head = tree[row.head - 1] if row.head else None
    nodes = iter(tree)
    for token in tokens:
        for at, node in zip(range(len(token.words)), nodes, strict=False):
            node.space = token.space
            node.token = JOINED if at else token.form * (len(token.words) > 1)
    return tree


def written(tree: Tree) -> str:
    numbers: dict[Node | None, int] = {None: 0} | {node: at for at, node in enumerate(tree, 1)}
    lines = []
    for at, node in enumerate(tree, 1):
        spacing = "_" if node.space else "SpaceAfter=No"
        if node.token not in ("", JOINED):
            last = next((n for n in range(at, len(tree)) if tree[n].token != JOINED), len(tree))
            lines.append("\t".join([f"{at}-{last}", node.token, *"_" * 7, spacing]))
        cells = (node.form, node.lemma, node.tag, node.own_tag, node.features)
        ends = (str(numbers[node.head]), node.relation, "_", "_" if node.token else spacing)
        lines.append("\t".join([str(at), *cells, *ends]))
    return "\n".join(lines)


def below(tree: Tree, head: Node, *bases: str) -> Tree:
    """Its dependents: all, or those with one of these relations."""
    return [node for node in tree if node.head is head and (not bases or node.base in bases)]


def take_over(tree: Tree, node: Node, relation: str) -> None:
    """A word takes its head's place and dependents, and the head becomes its ``relation``."""
    if old := node.head:
        node.under(old.head, old.relation)
        for other in below(tree, old):
            other.head = old if other.relation == "fixed" else node
        old.under(node, relation)


def copied(tree: Tree, top: Node, keeps: Callable[[Node], bool]) -> Tree:
    """A copy of ``top``, with no head, and of the words below it that are kept."""
    copies, waiting = {top: replace(top, head=None)}, [top]
    for head in waiting:
        for node in filter(keeps, below(tree, head)):
            copies[node] = replace(node, head=copies[head])
            waiting.append(node)
    return [copies[node] for node in tree if node in copies]


def root(tree: Tree) -> Node:
    return next(node for node in tree if node.head is None)


def is_tree(tree: Tree) -> bool:
    """Whether it has one root, and every other word lies below that."""
    roots = [node for node in tree if node.head is None]
    return len(roots) == 1 and len(copied(tree, roots[0], bool)) == len(tree)


def punctuate(tree: Tree) -> Tree:
    """Attach each mark to the phrase that it sets off."""
    words = [at for at, node in enumerate(tree) if node.tag != "PUNCT"]
    heads = {node.head for node in tree}
    for at, mark in enumerate(tree):
        if mark.tag != "PUNCT" or mark in heads or mark.head is None or not words:
            continue
        left = next(([*tree[n].ancestors()] for n in reversed(words) if n < at), [])
        right = next(([*tree[n].ancestors()] for n in words if n > at), [])
        top = (left or right)[-1]
        while left and right and left[-1] is right[-1]:
            top, _ = left.pop(), right.pop()
        follows = mark.form in _OPENING or (
            right and right[-1].base in ("conj", "appos", "acl", "advcl", "parataxis")
        )
        mark.under(((right if follows and mark.form not in "”»)" else left) or [top])[-1], "punct")
    return tree


def spaced(tree: Tree) -> Tree:
    """Put spaces where a language in the Latin script has them."""
    is_open = False
    for node, after in itertools.pairwise(tree):
        is_open ^= node.form == '"'
        binds = node.form in _OPENING or node.form[-1] == "'" or (node.form == '"' and is_open)
        is_bound = after.form in _CLOSING or (after.form == '"' and is_open)
        node.space = not (binds or is_bound or (after.form[0] in "-'" and after.tag == "PRON"))
    for node, after in reversed([*itertools.pairwise(tree)]):
        node.space = after.space if after.token == JOINED else node.space
    return tree


def capitalized(tree: Tree) -> Tree:
    for node in [node for node in tree if node.tag != "PUNCT"][:1]:
        node.form = node.form[0].upper() + node.form[1:]
        node.token = node.token[:1].upper() + node.token[1:]
    return tree


def text_of(tree: Tree) -> str:
    shown = (node for node in tree if node.token != JOINED)
    return "".join((node.token or node.form) + " " * node.space for node in shown).strip()
