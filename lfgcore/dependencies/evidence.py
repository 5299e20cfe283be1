"""Passes that go by the corpus's ``Profile``, for a language that has no rules of its own.

Each does nothing if there is no profile, or if the treebank marks the thing itself.
"""

from __future__ import annotations

from lfgcore.annotation import Analysis
from lfgcore.dependencies.profile import Profile, marker_of
from lfgcore.fstructure import FStructure


def settle_passives(analysis: Analysis) -> None:
    """Find the passives and agents that are not marked, and undo those of intransitive verbs."""
    if (profile := Profile.of(analysis)) is None:
        return
    for verb in analysis.verbs:
        lemma, helpers = verb.lemma.lower(), [f.lemma.lower() for f in verb.get("auxiliary", ())]
        if verb.get("vform") == "part" and "oblag" not in verb and "copula" not in verb:
            if not helpers and profile.is_intransitive(lemma):
                verb.pop("passive", None)
            elif verb.keys().isdisjoint(("obj", "refl", "clitic")) and profile.shows_passive(
                lemma, helpers
            ):
                verb["passive"] = "+"
        if "passive" in verb and "oblag" not in verb and profile.agent:
            for phrase in verb.get("adjunct", ()):
                if "settled" not in phrase and marker_of(phrase.conjuncts()[0]) == profile.agent:
                    analysis.promote(verb, phrase, "oblag")
                    break


def find_impersonals(analysis: Analysis) -> None:
    """A verb gets no silent subject if the corpus never gives it one, or lets it agree with one."""
    if (profile := Profile.of(analysis)) is not None:
        for verb in analysis.verbs:
            if "subj" not in verb and profile.is_impersonal(verb.lemma.lower()):
                verb["impersonal"] = "+"


def find_prepositional_objects(analysis: Analysis) -> None:
    """Some treebanks have ``obj`` or ``iobj`` for any complement, whatever its preposition."""
    if (profile := Profile.of(analysis)) is None:
        return
    for verb in analysis.verbs:
        for name, relation in (("obj", "obj"), ("obj2", "iobj")):
            noun = (
                verb[name].conjuncts()[0]
                if name in verb and "obl2" not in verb
                else FStructure.new()
            )
            marker = next(iter(noun.get("marker", ())), None)
            if marker is None or "verbal" in noun:
                continue
            if profile.is_prepositional(relation, marker.lemma.lower()):
                if others := noun.pop("marker")[1:]:
                    noun["marker"] = others
                marker.update(pform=marker.lemma, obj=verb.pop(name), settled="+")
                verb["obl2" if "obl" in verb else "obl"] = marker


def find_predicates(analysis: Analysis) -> None:
    """A copula that heads its clause has its object, or the phrase after it, as its predicate."""
    if (profile := Profile.of(analysis)) is None:
        return
    for verb in analysis.verbs:
        if "copula" in verb or not profile.is_copula(verb.lemma.lower()):
            continue
        phrases = [f for f in verb.get("adjunct", ()) if "pform" in f and "settled" not in f]
        after = [f for f in phrases if f.token > verb.token]
        if verb.keys().isdisjoint(("xcomp", "comp", "clitic", "expletive", "obl")):
            if "obj" in verb:
                verb["xcomp"] = verb.pop("obj")
            elif after:
                analysis.promote(verb, after[0], "xcomp")
        for phrase in phrases:
            phrase["settled"] = "+"
