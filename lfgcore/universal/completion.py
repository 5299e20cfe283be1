"""What the basic dependencies leave open: obliques, control, shared arguments and gaps."""

from __future__ import annotations

from itertools import pairwise

from lfgcore.annotation import (
    Analysis,
    Control,
    ParticiplePassive,
    RetainedObjects,
    ShareSubjects,
    SilentSubjects,
)
from lfgcore.fstructure import FStructure
from lfgcore.universal.modes import MARKED

_NEEDS_WORK = frozenset(("verbal", "oblique", "xcomp", "relmod", "subj"))
_COMPLEMENTS = ("obj", "obj2", "comp", "xcomp")
_BARE_PARTICIPLE = ParticiplePassive(unless="auxiliary obj")


def complete(analysis: Analysis, mode: str) -> None:
    words = [f for f in analysis.words() if not _NEEDS_WORK.isdisjoint(f)]
    words.sort(key=lambda f: f.token)
    analysis.verbs = [f for f in words if "verbal" in f]
    analysis.predicates = [f for f in words if "verbal" in f or "subj" in f]
    for f in words:
        if "oblique" in f:
            _sort_obliques(analysis, f, mode)
        if "expletive" in f and analysis.subject(f) is None:  # "it rains"
            analysis.control(f, f["expletive"].pop(0))
            if not f["expletive"]:
                del f["expletive"]


def marker(f: FStructure) -> str:
    """The adposition, with any words fixed to it; else the case."""
    if "pform" in f:
        return "_".join([f["pform"], *(word.lemma for word in f.get("fixed", ()))])
    if "pred" in f and not f["pred"].category:  # a particle
        return f.lemma
    return str(f.get("case") or f.get("spec", {}).get("det", {}).get("case", ""))


def _sort_obliques(analysis: Analysis, f: FStructure, mode: str) -> None:
    free = [name for name in ("obl", "obl2") if name not in f and mode != MARKED]
    for phrase in f.pop("oblique"):
        first = phrase.conjuncts()[0]
        word = (first.get("pform") or first.get("case", "")).lower()
        if free and word and (f.lemma, word) not in analysis.learned:
            f[free.pop(0)] = phrase
        else:
            f["adjunct"] = [*f.get("adjunct", ()), phrase]


def _share_voice_and_complements(analysis: Analysis) -> None:
    """ "was washed and dried" has two passives. An object after the last verb is of all."""
    for whole in analysis.coordinations():
        verbs = [f for f in whole.conjuncts() if "verbal" in f]
        for before, verb in pairwise(verbs):
            if "passive" in before:
                _BARE_PARTICIPLE.mark(analysis, verb)
        for name in _COMPLEMENTS if len(verbs) > 1 else ():
            shared = verbs[0].get(name)
            if shared is not None and shared.conjuncts()[0].token > verbs[-1].token:
                for verb in verbs[1:]:
                    verb.setdefault(name, shared)


def _relatives(analysis: Analysis) -> None:
    nouns = [f for f in analysis.words() if "relmod" in f]
    for noun in sorted(nouns, key=lambda f: f.token):
        for clause in noun["relmod"]:
            _relative(analysis, noun, clause)


def _relative(analysis: Analysis, noun: FStructure, clause: FStructure) -> None:
    """With no relative word, the noun is the missing subject, or else the missing object."""
    verbs = [f for f in clause.conjuncts() if "verbal" in f]
    if not verbs or any(_holds(verb, noun) for verb in verbs[:1]):
        return
    pronoun = analysis.supply(FStructure.new())
    pronoun["antecedent"] = noun
    for verb in verbs:
        infinitive = verb.get("vform") == "inf" and verb.keys().isdisjoint(("obj", "auxiliary"))
        if analysis.subject(verb) is None and "impersonal" not in verb and not infinitive:
            analysis.control(verb, pronoun)
            if verb.get("tense") != "pres":
                _BARE_PARTICIPLE.mark(analysis, verb)
            continue
        last = _chain(verb)[-1]
        stranded = (f for f in _phrases(last) if "pform" in f and "obj" not in f)
        owner = next(stranded, None)
        if owner is None and last.keys().isdisjoint(
            ("obj", "passive", "copula", "xcomp", "clitic")
        ):
            owner = last if "verbal" in last else None
        if owner is not None:
            owner["obj"] = pronoun
            verb["topicrel"] = pronoun


def _chain(verb: FStructure) -> list[FStructure]:
    chain = [verb]
    while (below := chain[-1].get("xcomp") or chain[-1].get("comp")) and "verbal" in below:
        if below in chain:
            break
        chain.append(below)
    return chain


def _phrases(verb: FStructure) -> list[FStructure]:
    return [*(verb[name] for name in ("obl", "obl2") if name in verb), *verb.get("adjunct", ())]


def _holds(verb: FStructure, noun: FStructure) -> bool:
    """Whether a relative word or an enhanced edge already gives the noun its place."""
    for f in _chain(verb):
        if "topicrel" in f or "focus" in f or any(value is noun for value in f.values()):
            return True
    return False


def _promote_lone_objects(analysis: Analysis) -> None:
    """As in English, the only object of an active verb is its first: "tell her"."""
    for verb in analysis.verbs:
        if "obj2" in verb and "obj" not in verb and "passive" not in verb:
            first = verb["obj2"].conjuncts()[0]
            if first.get("case") in (None, "acc", "nom") and "marker" not in first:
                verb["obj"] = verb.pop("obj2")


class _ControlFromOwnSubjects(Control):
    """A predicate that has no subject when its turn comes gets a silent one at once."""

    def link(self, analysis: Analysis, f: FStructure) -> None:
        if "subj" in f or "impersonal" not in f:
            analysis.supply(f)
        super().link(analysis, f)


PASSES = (
    ShareSubjects(only_from_verbs=True),
    _share_voice_and_complements,
    _relatives,
    RetainedObjects(unless="clitic"),
    _promote_lone_objects,
    _ControlFromOwnSubjects(),
    SilentSubjects(),
)
