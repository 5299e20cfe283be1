"""The integrated architecture: equations are part of the labels, and the parser predicts them."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Mapping

from lfgcore.annotation.engine.annotator import AnnotatedTree
from lfgcore.annotation.engine.local_trees import CONJUNCT, HEAD
from lfgcore.annotation.engine.plans import NEW, Plan
from lfgcore.annotation.matrices import Annotation, choices
from lfgcore.errors import RuleError, TreeError
from lfgcore.memo import Memo
from lfgcore.parsing.stripping import EQUATIONS, LABELS, Tree
from lfgcore.trees.sentence import Node, Sentence, local_trees

Place = tuple[int, int, str, int]
"""A node's first and last word, its category, and how many such nodes lie below it.

It finds the node again after a grammar has rearranged the tree.
"""

_LABEL = re.compile(r"\(([^\s()]*)")
_ANNOTATIONS: Memo[str, Annotation] = Memo(lambda text: choices(text)[0])


def _places(sentence: Sentence) -> Iterator[Place]:
    stack: list[tuple[int, int]] = []
    seen: Counter[tuple[int, int, str]] = Counter()
    for node, word in zip(sentence.nodes, sentence.placed(), strict=True):
        first = len(stack) - node.arity
        words = [at for span in stack[first:] for at in span if at] or [word]
        stack[first:] = [(min(words), max(words))]
        key = (*stack[-1], LABELS[node.label.text].category)
        yield (*key, seen[key])
        seen[key] += 1


def with_equations(tree: Tree, plain: Sentence, annotated: AnnotatedTree) -> Tree:
    """``plain`` has the nodes of ``tree``, labelled as in the treebank, and was ``annotated``."""
    places = list(_places(annotated.sentence))
    texts = {}
    for at, daughters in local_trees(annotated.sentence.nodes):
        for daughter, annotation in zip(daughters, annotated.plan(at).annotations, strict=True):
            if annotation and annotation.text[:1] in ("↑", "↓"):
                texts[places[daughter]] = f"[{annotation.text.replace(' ', '')}]"
    return [
        Node(LABELS[node.label.text + texts.get(place, "")], node.arity, node.word, node.overt)
        for node, place in zip(tree, _places(plain), strict=True)
    ]


def taken_off(text: str) -> tuple[str, list[str]]:
    """A bracketed tree without equations, and those of each node in postfix order."""
    borne, open_ = [], []
    for piece in re.findall(r"\([^\s()]*|\)", text):
        if piece != ")":
            open_.append(found[0][1:-1] if (found := EQUATIONS.search(piece)) else "")
        elif open_:
            borne.append(open_.pop())
    return _LABEL.sub(lambda label: EQUATIONS.sub("", label[0]), text), borne


def borne_by(nodes: list[Node], equations: list[str]) -> dict[Place, Annotation]:
    """The equations that a parser put on the nodes, by the places of those."""
    places = _places(Sentence(nodes))
    try:
        return {p: _ANNOTATIONS[text] for p, text in zip(places, equations, strict=False) if text}
    except RuleError as error:
        raise TreeError(f"on a label: {error}") from None


def impose(annotated: AnnotatedTree, borne: Mapping[Place, Annotation]) -> None:
    """Replace the rules' equations with the parser's. Words keep their lexical entries."""
    places = list(_places(annotated.sentence))
    for at, daughters in local_trees(annotated.sentence.nodes):
        old = annotated.plan(at)
        new = [
            own and borne.get(places[daughter], own)
            for daughter, own in zip(daughters, old.annotations, strict=True)
        ]
        texts = [annotation.text if annotation else "" for annotation in new]
        if texts == [annotation.text if annotation else "" for annotation in old.annotations]:
            continue
        conjuncts = [number for number, text in enumerate(texts) if text == CONJUNCT.text]
        heads = [number for number, text in enumerate(texts) if text == HEAD.text]
        head = NEW if conjuncts or not heads else old.head if old.head in heads else heads[0]
        hosts = {
            n: host for n, host in old.hosts.items() if host in conjuncts and n not in conjuncts
        }
        annotated.items[at] = Plan(head, new, hosts)
