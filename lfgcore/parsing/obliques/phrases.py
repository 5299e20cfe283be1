"""The prepositional phrases of a word, and what the classifier sees of each."""

from __future__ import annotations

from operator import attrgetter
from sys import intern
from typing import Any

from lfgcore.annotation.analysis import Analysis
from lfgcore.dependencies.profile import Profile, marker_of
from lfgcore.fstructure.values import FStructure
from lfgcore.memo import Memo
from lfgcore.parsing.obliques import neutral

_TOKEN = attrgetter("token")
_LONGEST_DISTANCE = 8
"""Phrases that are further from their word, in tokens, all count as this far."""


def _kind_of_number(lemma: str) -> str:
    if not lemma[:1].isdigit():
        return ""
    return "year" if len(lemma) == 4 and lemma.isdigit() else "number"


# A memo saves the work, and gives the very same string again, which is then found sooner as a key.
_LOWER: Memo[str, str] = Memo(str.lower, 50_000)
_NUMBERS: Memo[str, str] = Memo(_kind_of_number, 50_000)
_SETS_OFF: Memo[str, bool] = Memo(lambda token: not token[-1:].isalnum(), 50_000)
_NOUN_KINDS: Memo[tuple[str, ...], str] = Memo(lambda parts: f"{parts[0]}/{'+'.join(parts[1:])}")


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
    for function in ("obl", "obl2"):
        if function in owner:
            _add(found, owner.get(function), True)
    for modifier in owner.get("adjunct") or ():
        _add(found, modifier, False)
    if len(found) > 1:
        found.sort(key=_TOKEN)
    if found:
        _describe(analysis, governor, found)
    return found


def distance_name(tokens: int) -> str:
    """The class of a distance between a word and its phrase."""
    return _DISTANCES[min(tokens, _LONGEST_DISTANCE)]


def _first(f: FStructure) -> FStructure:
    return f.conjuncts()[0] if "coord" in f else f


def _add(found: list[Phrase], f: Any, is_oblique: bool) -> None:
    first = _first(f)
    is_marked = "pform" in first or "oblique_case" in first
    if is_marked and "comp" not in first and "settled" not in first:  # a conjunction has a comp
        found.append(Phrase(f, first.token, is_oblique))


def _describe(analysis: Analysis, governor: FStructure, found: list[Phrase]) -> None:
    grammar, tokens = analysis.tree.grammar, analysis.tree.sentence.tokens
    pred: Any = governor.get("pred")
    pos: str = pred.pos
    lemma, form = _LOWER[governor._lemma()], _LOWER[tokens[governor.token - 1]]
    at: int = governor.token
    others = "passive" if "passive" in governor else "obj" if "obj" in governor else ""
    if "xcomp" in governor or "comp" in governor:
        others = intern(f"{others}+clause")
    particle: str = governor["part"].lemma if "part" in governor else ""
    before = ""
    profile = Profile.of(analysis) if analysis.learned else None
    for phrase in found:
        first = _first(phrase.f)
        marker = _LOWER[grammar.marker(first)]
        phrase.word = (pos, lemma, marker, others, particle, form)
        noun, kind, case = _noun(analysis, first, marker, at)
        phrase.noun = (pos, marker, noun, kind, case)
        distance = min(phrase.token - at, _LONGEST_DISTANCE) if phrase.token > at else 0
        set_off = phrase.token > 1 and _SETS_OFF[tokens[phrase.token - 2]]
        phrase.place = (pos, marker, others, _DISTANCES[distance], before, "," if set_off else "")
        if profile is not None and pos != "N":
            place = phrase.place
            if not distance and _is_in_place(profile, first):
                place = (pos, marker, others, _distance_ahead(governor, phrase.token), "", "")
            seen = neutral.of_sentence(governor, first, place, phrase.noun[3], len(found))
            traits = profile.traits(lemma, marker_of(first), phrase.noun[2])
            phrase.neutral = neutral.with_counts(seen, traits)
        if distance:
            before = marker


def _is_in_place(profile: Profile, phrase: FStructure) -> bool:
    """Whether a phrase before its verb is where arguments stand. A postposition suggests so."""
    if not profile.is_small:
        return profile.is_verb_final
    return "pform" in phrase and "obj" in phrase and 0 < _first(phrase["obj"]).token < phrase.token


def _distance_ahead(verb: FStructure, token: int) -> str:
    """The mirror image of the distance of a phrase that follows its verb."""
    return _DISTANCES[max(min(verb.token - token, _LONGEST_DISTANCE), 1)]


def _noun(analysis: Analysis, phrase: FStructure, marker: str, at: int) -> tuple[str, str, str]:
    """The lemma, kind and case of the noun in a phrase whose governor is the token ``at``."""
    inner: FStructure | None = phrase.get("obj") if "pform" in phrase else phrase
    if inner is None and "obl" in phrase:  # two prepositions in a row
        inner = phrase["obl"].get("obj")
    if inner is None:
        return "", "stranded", ""
    tokens = analysis.tree.sentence.tokens
    head = inner.referents()[0]
    kind = "stranded"
    if inner is phrase or head.token > phrase.token or inner.token > at:
        kind = _kind(head, analysis.tree.grammar.clause_type(inner))
    written = _LOWER[tokens[phrase.token - 1]]  # an adposition may be fused with an article
    case = "" if inner is phrase else _case(head, tokens) if written == marker else written
    return _LOWER[head._lemma()], kind, case


def _case(head: FStructure, tokens: list[str]) -> str:
    """The form of a noun's article, which shows its case if anything does; or else that case."""
    specifier: FStructure | None = head.get("spec")
    article: FStructure | None = None if specifier is None else specifier.get("det")
    if article and article.token:
        return _LOWER[tokens[article.token - 1]]
    return str(head.get("case") or "")


_DISTANCES = ("before", "1", "2", "3", "4-5", "4-5", "6-7", "6-7", "far")


def _kind(head: FStructure, clause: str) -> str:
    """The form of a preposition's object: a clause, a pronoun, a name, a bare noun and so on."""
    if clause:
        return clause
    if head.get("pred") == "pro":
        return "pronoun"
    if "proper" in head:
        return "name"
    if number := _NUMBERS[head._lemma()]:
        return number
    category = getattr(head.get("pred"), "category", "")
    specifiers = head.get("spec") or ("poss" if "poss" in head else "bare",)
    return _NOUN_KINDS[category, *specifiers]
