"""What one dependency tree shows of its verbs, markers and nouns, for a ``Profile`` to count."""

from __future__ import annotations

from lfgcore.dependencies.macros import features, lemma_of
from lfgcore.dependencies.relations import relation
from lfgcore.memo import Memo
from lfgcore.trees.sentence import Node, Sentence

_NEAR = 2
"""A phrase that starts within this many words after its verb is near it.

Where verbs come last, those that end as many words ahead of it count instead.
"""

_SPEAKERS = ("1", "2")

Key = tuple[str, ...]
"""What is counted, and the words that it is counted for."""


class _Phrase:
    """A node's relation to its mother, its ``head`` word, and where that stands."""

    __slots__ = ("adposition", "head", "marker", "noun", "position", "relation", "subtype")

    def __init__(self, head: Node, position: int, marker: str, noun: str) -> None:
        self.relation = self.subtype = self.adposition = ""
        self.head = head
        self.position = position
        self.marker = marker
        self.noun = noun


def _read(node: Node) -> tuple[str, str, str, str, str]:
    """Its category, relation and subtype, and the marker and lemma of a word."""
    category, (name, subtype) = node.label.category, relation(min(node.label.tags, default=""))
    lemma = lemma_of(node).lower() if node.overt else ""
    marker = lemma if category == "ADP" else features(node.morph).get("case", "")
    return category, name, subtype, marker, lemma


_READ: Memo[Node, tuple[str, str, str, str, str]] = Memo(_read, 50_000)


def observations(sentence: Sentence) -> list[Key]:
    """An ``obl:arg`` is counted as any other oblique, so that its mark gives nothing away."""
    places = sentence.placed()
    found: list[Key] = []
    stack: list[_Phrase] = []
    for at, node in enumerate(sentence.nodes):
        category, name, subtype, marker, lemma = _READ[node]
        if node.arity:
            phrase = _joined(category, stack[-node.arity :], found)
            del stack[-node.arity :]
        else:
            phrase = _Phrase(node, places[at], marker, lemma)
        phrase.relation, phrase.subtype = name, subtype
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
        if category == "VP":
            _observe_verb(head, daughters, found)
        elif (inner := _first(daughters, "case")) is not None:  # it only marks a core argument
            head.adposition = inner.noun
    elif category == "COP":
        found.append(("copula", head.noun))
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
                if head.position - position <= _NEAR:
                    found += [("ahead marker", marker), ("ahead pair", head.noun, marker)]
            elif position - head.position <= _NEAR:
                found += [("near marker", marker), ("near pair", head.noun, marker)]


def _observe_verb(verb: _Phrase, daughters: list[_Phrase], found: list[Key]) -> None:
    """Its voice, auxiliaries and complements, and whether anything shows that it has a subject."""
    own, lemma = features(verb.head.morph), verb.noun
    names = {daughter.relation for daughter in daughters}
    subtypes = {daughter.subtype for daughter in daughters}
    is_participle, has_object = own.get("vform") == "part", "obj" in names
    is_passive = "passive" in own or "pass" in subtypes
    for daughter in daughters:
        name, marker = daughter.relation, daughter.marker
        if daughter.adposition and name in ("obj", "iobj"):
            found += [("marked", name, daughter.adposition), ("any marked", name)]
        if name == "iobj":
            is_bare = marker in ("", "acc", "nom") and not daughter.adposition
            found.append(
                ("plain iobj" if is_bare and daughter.position > verb.position else "other iobj",)
            )
        elif name == "aux" and is_participle:
            found.append(("passive aux",) if is_passive else ("aux", daughter.noun, lemma))
            found += [("passive aux", daughter.noun)] * (daughter.subtype == "pass")
            found += [("aux with object", daughter.noun)] * (has_object and "expl" not in names)
        elif name == "obl" and marker and daughter.position and is_participle and not has_object:
            found += [("participle marker", marker), ("participle obl",)]
            found += [("agent", marker)] * (daughter.subtype == "agent")
    if has_object or "expl" in names or "agent" in subtypes or (is_passive and "aux" in names):
        found.append(("transitive", lemma))
    elif not is_passive and (not is_participle or "aux" in names):
        found.append(("clause" if "ccomp" in names else "objectless", lemma))
    if (
        "nsubj" in names
        or "csubj" in names
        or own.get("num") == "pl"
        or own.get("pers") in _SPEAKERS
    ):
        found.append(("personal", lemma))
    elif own.get("pers") == "3" and "expl" not in names:
        found.append(("subjectless", lemma))
