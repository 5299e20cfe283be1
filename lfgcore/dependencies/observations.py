"""What one dependency tree shows of its verbs, markers and nouns, for a ``Profile`` to count."""

from __future__ import annotations

from lfgcore.dependencies.macros import features, lemma_of
from lfgcore.dependencies.relations import relation
from lfgcore.memo import Memo
from lfgcore.trees.sentence import Node, Sentence

_NEAR = 2
"""A phrase that starts within this many words after its verb is near it."""

Key = tuple[str, ...]
"""What is counted, and the words that it is counted for."""


class _Phrase:
    """A node's relation to its mother, its ``head`` word, and where that stands."""

    __slots__ = ("head", "marker", "noun", "position", "relation")

    def __init__(self, head: Node, position: int, marker: str, noun: str) -> None:
        self.relation = ""
        self.head = head
        self.position = position
        self.marker = marker
        self.noun = noun


def _read(node: Node) -> tuple[str, str, str, str]:
    """Its category and relation, and the marker and lemma of a word."""
    category, name = node.label.category, relation(min(node.label.tags, default=""))[0]
    lemma = lemma_of(node).lower() if node.overt else ""
    marker = lemma if category == "ADP" else features(node.morph).get("case", "")
    return category, name, marker, lemma


_READ: Memo[Node, tuple[str, str, str, str]] = Memo(_read, 50_000)


def observations(sentence: Sentence) -> list[Key]:
    """No subtype is seen, and so neither is ``obl:arg``."""
    places = sentence.placed()
    found: list[Key] = []
    stack: list[_Phrase] = []
    for at, node in enumerate(sentence.nodes):
        category, name, marker, lemma = _READ[node]
        if node.arity:
            phrase = _joined(category, stack[-node.arity :], found)
            del stack[-node.arity :]
        else:
            phrase = _Phrase(node, places[at], marker, lemma)
        phrase.relation = name
        stack.append(phrase)
    return found


def _joined(category: str, daughters: list[_Phrase], found: list[Key]) -> _Phrase:
    """The head among the daughters, which now stands for their mother."""
    head = _first(daughters, "hd") or daughters[0]
    if category == "PP":
        inner = _first(daughters, "obj")
        head.marker, head.noun = lemma_of(head.head).lower(), inner.noun if inner else ""
    elif category in ("VP", "AP", "NP"):
        _observe(head, daughters, category != "NP", found)
    return head


def _first(daughters: list[_Phrase], name: str) -> _Phrase | None:
    for daughter in daughters:
        if daughter.relation == name:
            return daughter
    return None


def _observe(head: _Phrase, daughters: list[_Phrase], is_predicate: bool, found: list[Key]) -> None:
    if is_predicate:
        found.append(("verb", head.noun))
    for daughter in daughters:
        name, position = daughter.relation, daughter.position
        marker, noun = daughter.marker, daughter.noun
        if name in ("nsubj", "obj", "iobj") and position:
            found.append(("core", noun))
        elif name == "nmod" and marker:
            found.append(("adnominal", marker))
        elif name == "obl" and marker and position and is_predicate:
            found += [("pair", head.noun, marker), ("marker", marker), ("noun", noun)]
            found.append(("phrase", marker, noun))
            if position < head.position:
                found += [("fronted marker", marker), ("fronted noun", noun)]
            elif position - head.position <= _NEAR:
                found += [("near marker", marker), ("near pair", head.noun, marker)]
