"""The prepositional phrases of a word, and what the classifier sees of each."""

from __future__ import annotations

from typing import Any

from lfgcore.annotation.analysis import Analysis
from lfgcore.dependencies.profile import Profile, marker_of
from lfgcore.fstructure.values import FStructure
from lfgcore.parsing.obliques import neutral

CLAUSE = "xcomp"
"""Stands for the class of the word, where the phrase is a verb's infinitive."""
_LONGEST_DISTANCE = 8
"""Phrases that are further from their word, in tokens, all count as this far."""


class Phrase:
    """One prepositional phrase of the word ``governor``, described in three parts.

    Each part is a tuple that recurs often, so that its score can be kept. ``word`` describes the
    governor, ``noun`` the preposition's object, and ``place`` where the phrase stands. ``neutral``
    has features that name no word, and is filled only for dependencies with a corpus ``Profile``.
    """

    __slots__ = ("f", "is_oblique", "neutral", "noun", "place", "token", "word")

    def __init__(self, f: FStructure, token: int, is_oblique: bool) -> None:
        self.f = f
        self.token = token
        self.is_oblique = is_oblique
        """The grammar's rules, and so the tags of the tree, have made it an argument."""
        self.word: tuple[str, ...] = ()
        self.noun: tuple[str, ...] = ()
        self.place: tuple[str, ...] = ()
        self.neutral: list[str] = []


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
        if word and first.token > verb.token and "settled" not in f:
            phrase, marker = Phrase(f, first.token, "xcomp" in held), f"{word}+verb"
            tokens, lemma = analysis.tree.sentence.tokens, verb.lemma.lower()
            others = "passive" if "passive" in held else "obj" if "obj" in held else ""
            particle: str = held["part"].lemma if "part" in held else ""
            gap = tokens[verb.token : first.token - 1]
            distance = _DISTANCES[min(len(gap), _LONGEST_DISTANCE)]
            phrase.word = (CLAUSE, lemma, marker, others, particle, tokens[verb.token - 1].lower())
            # One form of a verb may differ from the others: "going to", but "went to".
            phrase.noun = (CLAUSE, marker, "", tokens[verb.token - 1].lower(), "")
            phrase.place = (CLAUSE, marker, others, distance, "", "," if "," in gap else "")
            return phrase
    return None


def _add(found: list[Phrase], f: Any, is_oblique: bool) -> None:
    first = f.conjuncts()[0] if "coord" in f else f
    is_marked = "pform" in first or "oblique_case" in first
    if is_marked and "comp" not in first and "settled" not in first:  # a conjunction has a comp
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
    profile = Profile.of(analysis) if analysis.learned else None
    for phrase in found:
        first: Any = phrase.f.conjuncts()[0]
        marker = grammar.marker(first).lower()
        phrase.word = (pos, lemma, marker, others, particle, tokens[at - 1].lower())
        phrase.noun = (pos, marker, *_noun(analysis, first, marker, at))
        distance = min(phrase.token - at, _LONGEST_DISTANCE) if phrase.token > at else 0
        set_off = phrase.token > 1 and not tokens[phrase.token - 2][-1:].isalnum()
        phrase.place = (pos, marker, others, _DISTANCES[distance], before, "," if set_off else "")
        if profile is not None and pos != "N":
            seen = neutral.of_sentence(governor, first, phrase.place, phrase.noun[3], len(found))
            traits = profile.traits(lemma, marker_of(first), phrase.noun[2])
            phrase.neutral = neutral.with_counts(seen, traits)
        if distance:
            before = marker


def _noun(analysis: Analysis, phrase: Any, marker: str, at: int) -> tuple[str, str, str]:
    """The lemma, kind and case of the noun in a phrase whose governor is the token ``at``."""
    inner = phrase.get("obj") if "pform" in phrase else phrase
    if inner is None and "obl" in phrase:  # two prepositions in a row
        inner = phrase["obl"].get("obj")
    if inner is None:
        return "", "stranded", ""
    tokens, head = analysis.tree.sentence.tokens, inner.referents()[0]
    kind = "stranded"
    if inner is phrase or head.token > phrase.token or inner.token > at:
        kind = _kind(head, analysis.tree.grammar.clause_type(inner))
    written = tokens[phrase.token - 1].lower()  # an adposition may be fused with an article
    case = "" if inner is phrase else _case(head, tokens) if written == marker else written
    return head.lemma.lower(), kind, case


def _case(head: Any, tokens: list[str]) -> str:
    """The form of a noun's article, which shows its case if anything does; or else that case."""
    article = head["spec"].get("det") if "spec" in head else None
    return (
        tokens[article.token - 1].lower()
        if article and article.token
        else str(head.get("case", ""))
    )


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
