"""The prepositional phrases of a word, and what the classifier sees of each."""

from __future__ import annotations

from typing import Any

from lfgcore.annotation.analysis import Analysis
from lfgcore.fstructure.values import FStructure

CLAUSE = "xcomp"
"""Stands for the class of the word, where the phrase is a verb's infinitive."""
_LONGEST_DISTANCE = 8
"""Phrases that are further from their word, in tokens, all count as this far."""


class Phrase:
    """One prepositional phrase of the word ``governor``, described in three parts.

    Each part is a tuple that recurs often, so that its score can be kept. ``word`` describes the
    governor, ``noun`` the preposition's object, and ``place`` where the phrase stands.
    """

    __slots__ = ("f", "is_oblique", "noun", "place", "token", "word")

    def __init__(self, f: FStructure, token: int, is_oblique: bool) -> None:
        self.f = f
        self.token = token
        self.is_oblique = is_oblique
        """The grammar's rules, and so the tags of the tree, have made it an argument."""
        self.word: tuple[str, ...] = ()
        self.noun: tuple[str, ...] = ()
        self.place: tuple[str, ...] = ()


def phrases_of(analysis: Analysis, governor: FStructure, owner: FStructure) -> list[Phrase]:
    """The PPs of ``owner``, which is the ``governor`` or a coordination that it is in."""
    found: list[Phrase] = []
    held: dict[str, Any] = owner
    for function in ("obl", "obl2"):
        if function in held:
            _add(found, held[function], True)
    for modifier in held.get("adjunct", ()):
        _add(found, modifier, False)
    if len(found) > 1:
        found.sort(key=lambda phrase: phrase.token)
    if found:
        _describe(analysis, governor, found)
    return found


def infinitive_of(analysis: Analysis, verb: FStructure) -> Phrase | None:
    """The clause after a verb that may be its ``xcomp`` or an adjunct of purpose, if it has one."""
    grammar = analysis.tree.grammar
    held: dict[str, Any] = verb
    for f in (
        () if "comp" in held else [held["xcomp"]] if "xcomp" in held else held.get("adjunct", ())
    ):
        first = f.conjuncts()[0]
        word = grammar.purpose_clauses.get(grammar.clause_type(f))
        if word and first.token > verb.token and "purpose" not in f:
            phrase, marker = Phrase(f, first.token, "xcomp" in held), f"{word}+verb"
            tokens, lemma = analysis.tree.sentence.tokens, verb.lemma.lower()
            others = "passive" if "passive" in held else "obj" if "obj" in held else ""
            particle: str = held["part"].lemma if "part" in held else ""
            gap = tokens[verb.token : first.token - 1]
            distance = _DISTANCES[min(len(gap), _LONGEST_DISTANCE)]
            phrase.word = (CLAUSE, lemma, marker, others, particle, tokens[verb.token - 1].lower())
            # One form of a verb may differ from the others: "going to", but "went to".
            phrase.noun = (CLAUSE, marker, "", tokens[verb.token - 1].lower())
            phrase.place = (CLAUSE, marker, others, distance, "", "," if "," in gap else "")
            return phrase
    return None


def _add(found: list[Phrase], f: Any, is_oblique: bool) -> None:
    first = f.conjuncts()[0] if "coord" in f else f
    if "pform" in first and "comp" not in first:  # with a comp, it is a conjunction
        found.append(Phrase(f, first.token, is_oblique))


def _describe(analysis: Analysis, governor: FStructure, found: list[Phrase]) -> None:
    grammar, tokens = analysis.tree.grammar, analysis.tree.sentence.tokens
    held: dict[str, Any] = governor
    pos: str = held["pred"].pos
    lemma: str = held["pred"].lemma.lower()
    at: int = governor.token
    others = "passive" if "passive" in held else "obj" if "obj" in held else ""
    if "xcomp" in held or "comp" in held:
        others += "+clause"
    particle: str = held["part"].lemma if "part" in held else ""
    before = ""
    for phrase in found:
        first: Any = phrase.f.conjuncts()[0]
        marker = grammar.marker(first).lower()
        phrase.word = (pos, lemma, marker, others, particle, tokens[at - 1].lower())
        inner = first.get("obj")
        if inner is None and "obl" in first:  # two prepositions in a row
            inner = first["obl"].get("obj")
        noun, kind = "", "stranded"
        if inner is not None:
            head = inner.referents()[0]
            noun = head.lemma.lower()
            if head.token > phrase.token or inner.token > at:
                kind = _kind(head, grammar.clause_type(inner))
        phrase.noun = (pos, marker, noun, kind)
        distance = min(phrase.token - at, _LONGEST_DISTANCE) if phrase.token > at else 0
        set_off = phrase.token > 1 and not tokens[phrase.token - 2][-1:].isalnum()
        phrase.place = (pos, marker, others, _DISTANCES[distance], before, "," if set_off else "")
        if distance:
            before = marker


_DISTANCES = ("before", "1", "2", "3", "4-5", "4-5", "6-7", "6-7", "far")


def _kind(head: Any, clause: str) -> str:
    """The form of a preposition's object: a clause, a pronoun, a name, a bare noun and so on."""
    if clause:
        return clause
    if head.get("pred") == "pro":
        return "pronoun"
    if "proper" in head:
        return "name"
    if head.lemma[:1].isdigit():
        return "year" if len(head.lemma) == 4 and head.lemma.isdigit() else "number"
    specifier = "+".join(head.get("spec", ())) or ("poss" if "poss" in head else "bare")
    return f"{getattr(head.get('pred'), 'category', '')}/{specifier}"
