"""A parser's tree while it is repaired, with each daughter spelled as one letter.

A repair can then be a regular expression over the daughters of a phrase.

    N  noun phrase     V  verb phrase                 S  clause        p  preposition
    J  subject         G  participial VP              A  "she said"    c  conjunction
    n  noun            R  "said", alone in its VP     B  SBAR          r  adverb
    v  verb            I  "including …"               P  PP            t  "to"
    g  participle      a  auxiliary or modal          , q . x  comma, quote, stop, all else
"""

from __future__ import annotations

import re
from typing import NamedTuple

from lfg_english_ptb import morphology, vocabulary
from lfgcore.trees import Label, Node

CLAUSES = ("S", "SINV", "SQ", "SBARQ")
REPORT = "(?:[NJ]R|R[NJ])"
_LETTERS = {
    **{",": ",", ":": ",", "``": "q", "''": "q", ".": ".", "IN": "p", "CC": "c", "TO": "t"},
    **{"MD": "a", "RB": "r", "ADVP": "r", "PP": "P", "SBAR": "B"},
    **dict.fromkeys(("NN", "NNS", "NNP", "NNPS"), "n"),
}
_AUXILIARIES = ("be", "have", "do")
_ADVERBIAL = frozenset(("TMP", "LOC", "MNR", "ADV", "EXT", "DIR", "PRP", "VOC"))


class Tree(NamedTuple):
    """A phrase, or a ``word`` with no daughters."""

    label: Label
    daughters: list[Tree]
    letter: str
    word: Node | None = None

    @property
    def category(self) -> str:
        return self.label.category

    @property
    def form(self) -> str:
        """The word in lower case, or "" for a phrase."""
        return self.word.word.lower() if self.word else ""

    def nodes(self) -> list[Node]:
        """In postfix order."""
        found, todo = [], [self]
        while todo:
            tree = todo.pop()
            found.append(tree.word or Node(tree.label, len(tree.daughters)))
            todo += tree.daughters
        return found[::-1]


def spelled(daughters: list[Tree]) -> str:
    return "".join([daughter.letter for daughter in daughters])


def leaf(node: Node) -> Tree:
    tag = node.label.category
    letter = _LETTERS.get(tag, "x")
    if tag.startswith("VB"):
        auxiliary = morphology.verb(node.word, tag) in _AUXILIARIES
        letter = "a" if auxiliary else "g" if tag in ("VBN", "VBG") else "v"
    return Tree(node.label, [], letter, node)


def retagged(tree: Tree, tag: str) -> Tree:
    assert tree.word
    return leaf(Node(Label.parse(tag), 0, tree.word.word, True))


def phrase(label: Label | str, daughters: list[Tree]) -> Tree:
    label = Label.parse(label) if isinstance(label, str) else label
    letter = _LETTERS.get(label.category, "x")
    if label.category == "NP" and label.tags.isdisjoint(_ADVERBIAL):
        letter = "J" if "SBJ" in label.tags else "N"
    elif label.category in CLAUSES:
        letter = "A" if re.fullmatch(f"{REPORT}[.q]*", spelled(daughters)) else "S"
    elif label.category == "VP":
        letter = _verb_phrase_letter(daughters)
    return Tree(label, daughters, letter)


def _verb_phrase_letter(daughters: list[Tree]) -> str:
    verb, *rest = daughters
    if verb.category in ("VBN", "VBG"):
        return "G"
    bare = not any(other.label.tags.isdisjoint(_ADVERBIAL) for other in rest)
    if not bare or verb.category not in ("VBD", "VBZ", "VBP"):
        return "V"
    return "R" if morphology.verb(verb.form, verb.category) in vocabulary.ASIDE_VERBS else "V"
