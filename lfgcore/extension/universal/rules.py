"""CoNLL-U in any language, and in the relations and tags of any plugin that is installed."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress

from lfgcore.dependencies import (
    DependencyRules,
    EachVerb,
    LightVerbs,
    Passives,
    ReflexivePronouns,
    Scheme,
    Word,
)
from lfgcore.dependencies.relations import RELATIONS
from lfgcore.errors import PluginError
from lfgcore.registry import installed

_OF_A_CLAUSE = ("nsubj", "obj", "iobj", "obl", "xcomp", "ccomp", "aux")


def _all_rules() -> Iterator[DependencyRules]:
    for language in installed().values():
        with suppress(PluginError):  # its own commands report that
            yield language.dependency_rules


def _attribute(verb: Word) -> None:
    """A participle alone before its noun is an adjective, if nothing shows its voice."""
    is_before = verb.deprel == "acl" and verb.governor and verb.number < verb.governor.number
    is_bare = (
        not verb.feature("Voice") and not verb.feature("Tense") and not verb.first(*_OF_A_CLAUSE)
    )
    if is_before and is_bare and verb.feature("VerbForm") == "Part":
        verb.relabel("amod")


def _comparisons(verb: Word) -> None:
    """A phrase that a conjunction marks, as in "falls like a leaf", is no argument.

    Nor is a bare number, which is a date or a measure.
    """
    for phrase in verb.dependents:
        markers = phrase.all("case", "mark")
        is_number = phrase.form[:1].isdigit() and not markers
        if phrase.deprel == "obl" and (is_number or any(w.upos == "SCONJ" for w in markers)):
            phrase.relabel("obl:mod")


def _nominalised(verb: Word) -> None:
    """With an article and nothing of a clause, an infinitive or participle is a noun."""
    if verb.first("det") and verb.feature("VerbForm") != "Fin" and not verb.first(*_OF_A_CLAUSE):
        verb.upos, verb.lemma = "NOUN", verb.form.lower()


def _predicates(verb: Word) -> None:
    """A participle's copula is its auxiliary, and a bare adjective is no clause."""
    for copula in verb.all("cop") if verb.feature("VerbForm") == "Part" else ():
        copula.relabel("aux")
    for word in verb.all("ccomp"):
        if word.upos == "ADJ" and not word.first("cop", "nsubj", "csubj", "mark", "punct"):
            word.relabel("xcomp")


def _is_reduced_passive(verb: Word, helpers: list[Word]) -> bool:
    """As in "when asked, he left"."""
    is_open = not verb.feature("Voice") and verb.feature("Tense") in ("", "Past")
    has_object = any(not noun.first("case") for noun in verb.all("obj"))
    is_bare = not (helpers or has_object or verb.first("ccomp", "expl"))
    is_reduced = verb.base == "advcl" or (verb.base == "xcomp" and not verb.feature("Aspect"))
    return verb.feature("VerbForm") == "Part" and is_open and is_bare and is_reduced


def _is_compound_passive(verb: Word, helpers: list[Word]) -> bool:
    """One auxiliary twice, as in "sono stati presi", if the treebank does not mark it."""
    is_doubled = len({helper.lemma for helper in helpers}) < len(helpers)
    return is_doubled and verb.feature("VerbForm") == "Part" and not verb.first("obj", "ccomp")


def _phrase_as_particle(verb: Word) -> None:
    """A verb there is a bare word, as in "heeft te maken", and a fixed phrase is one marker."""
    for particle in (word for word in verb.all("compound") if word.subtype == "prt"):
        particle.upos = "ADP" if particle.first("fixed") else particle.upos
        for marker in particle.all("mark", "det"):
            marker.upos = "PART"
            marker.attach(verb, "discourse")


class AnyScheme(DependencyRules):
    """The revisions that need no words. The plugins are asked only about schemes other than UD."""

    revisions = (
        LightVerbs(),
        ReflexivePronouns(),
        EachVerb(_nominalised, _attribute, _comparisons, _predicates, _phrase_as_particle),
        Passives(when=_is_reduced_passive),
        Passives(when=_is_compound_passive),
    )

    def _schemes_for(self, deprel: str) -> Iterator[Scheme]:
        for rules in () if deprel.lower() in RELATIONS else _all_rules():
            yield from rules.schemes

    def _tags_for(self, words: list[Word]) -> Mapping[str, str]:
        return next((r._tags for r in _all_rules() if all(w.xpos in r._tags for w in words)), {})
