"""Phrases that a parser tends to leave out, and that the annotation rules need.

The daughters of a phrase are spelled with one letter each, so that a repair is a regular
expression. What its group matches is put under new nodes.

    N  noun phrase          V  verb phrase          S  clause           p  preposition
    J  subject              G  participial VP       A  "she said"       c  conjunction
    v  verb                 R  "said", alone in its VP                  ,  q  .  x  all else
"""

from __future__ import annotations

import re
from typing import NamedTuple

from lfg_english_ptb import morphology, vocabulary
from lfgcore.trees import Label, Node, Sentence

_CLAUSES = ("S", "SINV", "SQ", "SBARQ")
_WIDEST = 200
_REPORT = "(?:[NJ]R|R[NJ])"
_WORDS = {",": ",", ":": ",", "``": "q", "''": "q", ".": ".", "IN": "p", "CC": "c"}
_ADVERBIAL = frozenset(("TMP", "LOC", "MNR", "ADV", "EXT", "DIR", "PRP", "VOC"))

# mothers, daughters, the new nodes from the top down
REPAIRS = [
    # "Prices rose, she said."
    (_CLAUSES, rf"^[cq]*([^cq].*V|[^cq]*S.*S)q?,q?{_REPORT}[.q]*$", "S"),
    # "Prices, she said, rose."
    (_CLAUSES, rf",q?({_REPORT}),.*[VS]", "PRN S"),
    (("VP",), rf"[VGv].*,q?({_REPORT})", "PRN S"),
    ((*_CLAUSES, "VP"), r"[VGSv].*,q?(A)(?![^,.q])", "PRN"),
    # "followed by one day"
    (("VP",), r"v[^p]*(pN)", "PP"),
    # "pay cash and one share"
    (("VP",), r"^x?v+x?(N(?:,N)*,?cN)", "NP"),
    # "urged them to extend it"
    (("VP",), r"v[^J]*(J[VG])", "S"),
    # "rose sharply, helped by exports"
    (("VP",), r"^x?v[^VGc]*[NSx],(G)(?!,?c)", "S-ADV"),
]
_COMPILED = [
    (mothers, re.compile(pattern), [Label.parse(text) for text in reversed(labels.split())])
    for mothers, pattern, labels in REPAIRS
]


class _Tree(NamedTuple):
    nodes: list[Node]
    letter: str


def repaired(sentence: Sentence) -> Sentence:
    stack: list[_Tree] = []
    for node in sentence.nodes:
        if not node.arity:
            stack.append(_Tree([node], _word_letter(node)))
            continue
        daughters = stack[-node.arity :]
        for mothers, pattern, labels in _COMPILED if 2 < node.arity <= _WIDEST else ():
            if node.label.category in mothers and (found := pattern.search(_spelled(daughters))):
                part = daughters[slice(*found.span(1))]
                for label in labels:
                    part = [_phrase(Node(label, len(part)), part)]
                daughters[slice(*found.span(1))] = part
        own = node if len(daughters) == node.arity else Node(node.label, len(daughters))
        stack[-node.arity :] = [_phrase(own, daughters)]
    return Sentence(stack[0].nodes, sentence.id, sentence.positions)


def _spelled(daughters: list[_Tree]) -> str:
    return "".join([daughter.letter for daughter in daughters])


def _word_letter(leaf: Node) -> str:
    tag = leaf.label.category
    return "v" if tag.startswith("VB") else _WORDS.get(tag, "x")


def _phrase(node: Node, daughters: list[_Tree]) -> _Tree:
    nodes = [below for daughter in daughters for below in daughter.nodes]
    label, letter = node.label, "x"
    if label.category == "NP" and label.tags.isdisjoint(_ADVERBIAL):
        letter = "J" if "SBJ" in label.tags else "N"
    elif label.category in _CLAUSES:
        letter = "A" if re.fullmatch(f"{_REPORT}[.q]*", _spelled(daughters)) else "S"
    elif label.category == "VP":
        letter = _verb_phrase_letter(daughters)
    return _Tree([*nodes, node], letter)


def _verb_phrase_letter(daughters: list[_Tree]) -> str:
    verb, *rest = (daughter.nodes[-1] for daughter in daughters)
    tag = verb.label.category
    if tag in ("VBN", "VBG"):
        return "G"
    if tag not in ("VBD", "VBZ", "VBP") or any(n.label.tags.isdisjoint(_ADVERBIAL) for n in rest):
        return "V"
    return "R" if morphology.verb(verb.word, tag) in vocabulary.ASIDE_VERBS else "V"
