"""What some tools write into brackets: binarised phrases, features, and the places of words."""

from __future__ import annotations

import re

from lfgcore.errors import TreeError
from lfgcore.trees.labels import Label
from lfgcore.trees.sentence import Node, Sentence

# SPMRL's ##features##, and a mother's label as in X^Y or X^<Y>
_ADDED = re.compile(r"(?<=.)##.*|(?<=[\w$>])\^(?:<.*|[A-Z].*)")
_LEMMA = re.compile(r"[#|]lem=([^|#]+)")
_CHAIN = re.compile(r"[A-Z][A-Z-]*(?:(?:\+|::)[A-Z][A-Z-]*)+")
_PLACED = re.compile(r"(\d{1,5})=(.+)")


def plain_label(text: str) -> str:
    """A label without what a parser or a shared task has added after # or ^."""
    return _ADDED.sub("", text) if "#" in text or "^" in text else text


def lemma_in(label: str) -> str:
    """The lemma among the features of such a label, or ""."""
    found = _LEMMA.search(label)
    return found[1] if found and found[1] != "--" else ""


def _is_made_up(label: str) -> bool:
    """Berkeley's and Stanford's ``@X``, and NLTK's ``X|<Y-Z>``."""
    return (label.startswith("@") and len(label) > 1) or "|<" in label


def is_binarised(label: str) -> bool:
    """Whether a label is one that a parser made up to binarise a phrase."""
    return _is_made_up(label) or bool(_CHAIN.fullmatch(label))


def unbinarised(nodes: list[Node]) -> list[Node]:
    """Made-up phrases give way to their daughters, and ``X+Y`` is X over Y again."""
    found: list[Node] = []
    widths: list[int] = []
    for node in nodes:
        start, label = len(widths) - node.arity, node.label.text
        width = sum(widths[start:])
        is_kept = not node.arity or not _is_made_up(label) or node is nodes[-1]
        widths[start:] = [1 if is_kept else width]
        if node.arity and _CHAIN.fullmatch(label):
            lowest, *above = reversed(re.split(r"\+|::", label))
            found += [Node(Label.parse(lowest), width), *(Node(Label.parse(t), 1) for t in above)]
        elif is_kept:
            found.append(node if width == node.arity else Node(node.label, width))
    return found


def with_places(nodes: list[Node]) -> Sentence:
    """Discbracket writes each word after its place, as in ``0=word``, and branches may cross."""
    matches = [None if node.arity else _PLACED.fullmatch(node.word) for node in nodes]
    if not all(match or node.arity for node, match in zip(nodes, matches, strict=True)):
        return Sentence(nodes)
    pairs = list(zip(nodes, matches, strict=True))
    places = [int(match[1]) for node, match in pairs if match and node.overt]
    ranks = {place: rank for rank, place in enumerate(sorted(places), 1)}
    if len(ranks) < len(places):
        raise TreeError("two words have the same place")
    plain = [Node(n.label, 0, m[2], n.overt, n.lemma, n.morph) if m else n for n, m in pairs]
    return Sentence(plain, "", None if places == sorted(places) else [ranks[p] for p in places])
