"""What the basic dependencies leave open: obliques, control, shared arguments and gaps."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from itertools import pairwise

from lfgcore.annotation import (
    Analysis,
    Control,
    ParticiplePassive,
    RetainedObjects,
    ShareSubjects,
    SilentSubjects,
)
from lfgcore.dependencies import evidence
from lfgcore.dependencies.modes import ALL, ASSOCIATION, MARKED
from lfgcore.dependencies.profile import Profile, marker_of
from lfgcore.dependencies.quotations import attach_by_verbs
from lfgcore.dependencies.rules import DependencyRules
from lfgcore.fstructure import FStructure

_OBLIQUES = ("selected", "marked", "oblique", "modifier")
_NEEDS_WORK = frozenset(("verbal", "xcomp", "relmod", "subj", "repair", *_OBLIQUES))
_COMPLEMENTS = ("obj", "obj2", "comp")
_LONGEST_GROUP = 4
"""Of verbs, as in "may have been being read"."""
_BARE_PARTICIPLE = ParticiplePassive(unless="auxiliary obj intransitive")


def complete(analysis: Analysis, mode: str) -> None:
    """Find the verbs of a solved sentence, and sort their obliques as the mode says."""
    words = [f for f in analysis.words() if not _NEEDS_WORK.isdisjoint(f)]
    words.sort(key=lambda f: f.token)
    analysis.verbs = [f for f in words if "verbal" in f]
    analysis.predicates = [f for f in words if "verbal" in f or "subj" in f]
    for f in words:
        for repaired in f.get("repair", ()):  # a false start is no use of its word
            analysis.leave_out(repaired)
        if not f.keys().isdisjoint(_OBLIQUES):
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
    """``settled`` keeps the classifier off a phrase, and ``oblique_case`` shows it one."""
    arguments, adjuncts = [], []
    for kind in _OBLIQUES:
        for phrase in f.pop(kind, ()):
            first = phrase.conjuncts()[0]
            if "pform" not in first and "case" in first:
                first["oblique_case"] = "+"
            # Some treebanks mark only their bare datives, and that mark is to be trusted.
            trusted = kind == "marked" and "pform" not in first
            if mode != MARKED and (trusted or kind in ("selected", "modifier")):
                first["settled"] = "+"
            if kind == "selected" or trusted or _is_argument(analysis, f, first, kind, mode):
                arguments.append(phrase)
            else:
                adjuncts.append(phrase)
    free = [name for name in ("obl", "obl2") if name not in f]
    kept = sorted(arguments[: len(free)], key=lambda phrase: phrase.conjuncts()[0].token)
    f.update(zip(free, kept, strict=False))
    if adjuncts := adjuncts + arguments[len(free) :]:
        f["adjunct"] = [*f.get("adjunct", ()), *adjuncts]


def _is_argument(
    analysis: Analysis, f: FStructure, phrase: FStructure, kind: str, mode: str
) -> bool:
    if kind == "marked":
        return mode in (MARKED, ASSOCIATION, ALL)
    if kind == "modifier" or not (word := marker_of(phrase)):
        return False
    if mode == ASSOCIATION:
        profile = Profile.of(analysis)
        return profile is None or profile.ties(f.lemma.lower(), word)
    return mode == ALL


def _raise_focus(analysis: Analysis) -> None:
    """In "what do you want to eat?" the question is the first verb's, and the object the last's."""
    for verb in analysis.verbs:
        below = verb.get("xcomp")
        for _ in range(_LONGEST_GROUP):
            if below is None or "focus" in below:
                break
            below = below.get("xcomp")
        if below is not None and "focus" in below and "focus" not in verb:
            is_outside = verb.token < below.token or "helper" in verb
            if is_outside and below["focus"].conjuncts()[0].token < verb.token:
                verb["focus"] = below.pop("focus")


def _share_voice(analysis: Analysis) -> None:
    """ "was washed and dried" has two passives."""
    for whole in analysis.coordinations():
        for before, verb in pairwise(f for f in whole.conjuncts() if "verbal" in f):
            if "passive" in before:
                _BARE_PARTICIPLE.mark(analysis, verb)


def _share_complements(analysis: Analysis) -> None:
    """An object after the last verb is of all."""
    for whole in analysis.coordinations():
        verbs = [f for f in whole.conjuncts() if "verbal" in f]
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
        lacks_subject = analysis.subject(verb) is None and not _drops_subject(analysis, verb, noun)
        if lacks_subject and "impersonal" not in verb and not infinitive:
            analysis.control(verb, pronoun)
            if verb.get("tense") != "pres":
                _BARE_PARTICIPLE.mark(analysis, verb)
            continue
        last = _chain(verb)[-1]
        stranded = (f for f in _phrases(last) if "pform" in f and "obj" not in f)
        owner = next(stranded, None)
        if owner is None and last.keys().isdisjoint(
            ("obj", "passive", "copula", "xcomp", "clitic", "refl", "intransitive")
        ):
            profile = Profile.of(analysis)
            is_transitive = profile is None or profile.is_transitive(last.lemma.lower())
            owner = last if "verbal" in last and is_transitive else None
        if owner is not None:
            owner["obj"] = pronoun
            verb["topicrel"] = pronoun


def _drops_subject(analysis: Analysis, verb: FStructure, noun: FStructure) -> bool:
    """Whether the noun is rather the object: the verb disagrees with it, or usually has one."""
    profile, last = Profile.of(analysis), _chain(verb)[-1]
    has_complement = not last.keys().isdisjoint(("obj", "comp", "xcomp", "passive", "refl"))
    if has_complement or verb.get("vform") != "fin":
        return False
    disagrees = len({f["num"] for f in (verb, noun) if "num" in f}) > 1
    return disagrees or bool(profile and profile.wants_object(last.lemma.lower()))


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


def _order_objects(recipient_is_object: bool, analysis: Analysis) -> None:
    """Where an ``iobj`` looks like any object, the only one of an active verb is its first.

    So it is in "tell her". If the ``recipient_is_object``, it is the first in "give her it" too.
    """
    for verb in analysis.verbs:
        if "obj2" not in verb or "passive" in verb:
            continue
        first, profile = verb["obj2"].conjuncts()[0], Profile.of(analysis)
        if "marker" in first or first.get("case") not in (None, "acc", "nom"):
            continue
        if "obj" in verb:
            if recipient_is_object:
                verb["obj"], verb["obj2"] = verb["obj2"], verb["obj"]
        elif recipient_is_object or (
            first.token > verb.token and (profile is None or profile.has_plain_indirect_objects)
        ):
            verb["obj"] = verb.pop("obj2")


def _list_auxiliaries(analysis: Analysis) -> None:
    """Those that were not made heads still get their entries."""
    for f in analysis.predicates:
        for whole in f.get("auxiliary", ()):
            if (auxiliary := whole.conjuncts()[0]).token:
                analysis.add_auxiliary(auxiliary.token, auxiliary.lemma, f)


def passes(rules: DependencyRules) -> list[Callable[[Analysis], None]]:
    """Those that all dependency trees get, with the language's own among them."""
    return [
        evidence.find_prepositional_objects,
        evidence.find_predicates,
        _raise_focus,
        ShareSubjects(only_from_verbs=True),
        _share_voice,
        _share_complements,
        *([] if rules.finds_gaps else [_relatives]),
        evidence.settle_passives,
        _share_voice,
        RetainedObjects(unless="clitic refl impersonal"),
        partial(attach_by_verbs, rules),
        partial(_order_objects, rules.recipient_is_object),
        evidence.find_impersonals,
        Control(by_subject=rules.subject_control, objects="obj obj2 obj_theta"),
        *rules.passes,
        SilentSubjects(),
        _list_auxiliaries,
    ]
