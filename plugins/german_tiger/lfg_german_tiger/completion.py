"""The work on a solved f-structure, for what no one local tree shows."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from lfg_german_tiger import complements, entries, vocabulary
from lfgcore.annotation import Analysis, Control, ParticiplePassive, ShareSubjects, SilentSubjects
from lfgcore.dependencies import SeparableVerbs
from lfgcore.fstructure import FStructure, Pred


def complete(analysis: Analysis) -> None:
    analysis.verbs = [f for f in analysis.heads if "vform" in f]
    analysis.predicates = [f for f in analysis.heads if "vform" in f or "subj" in f]
    for f in analysis.heads:
        if "prefix" in f:
            _join_prefix(f, analysis.tree.sentence.tokens[f.token - 1].lower())
        if "pronominal" in f:  # "darüber" is "über das"
            analysis.supply(f, "obj")
    for verb in analysis.verbs:
        if verb["vform"] == "part" and verb.lemma == "hören" and _belongs(verb):
            _rename(verb, "gehören")


def passes(marks_objects: bool) -> list[Callable[[Analysis], None]]:
    """``marks_objects`` says whether the treebank has the edge OP, for prepositional objects."""
    return [
        # In "da kam Ida und lachte", no secondary edge need say who laughs.
        ShareSubjects(when=lambda f, _: f.get("vform") == "fin" and f.get("mood") != "imp"),
        ParticiplePassive(intransitives=vocabulary.UNACCUSATIVES),
        partial(_promote_modifiers, marks_objects),
        _GermanControl(by_subject=vocabulary.SUBJECT_CONTROL, objects_of_passives=True),
        _fill_asides,
        SilentSubjects(),
        *entries.PASSES,
    ]


def _rename(f: FStructure, lemma: str) -> None:
    f["pred"] = Pred(lemma, lemma, f["pred"].pos, f["pred"].category)


def _join_prefix(verb: FStructure, form: str) -> None:
    """ "hört … auf" is aufhören. Some treebanks have the whole lemma on the verb already."""
    parts = sorted((part.conjuncts()[-1] for part in verb["prefix"]), key=lambda f: f.token)
    prefix = "".join(part.lemma.lower().rstrip("-") for part in parts)
    _rename(verb, SeparableVerbs.joined(prefix, form, verb.lemma))


def _belongs(verb: FStructure) -> bool:
    """The participle "gehört" is of hören, but of gehören in "hat ihm gehört"."""
    return "obj" not in verb and ("obj2" in verb or verb.get("obl", {}).get("pform") == "zu")


def _promote_modifiers(marks_objects: bool, analysis: Analysis) -> None:
    for verb in analysis.verbs:
        if "adjunct" in verb:
            complements.promote(analysis, verb, marks_objects)


def _fill_asides(analysis: Analysis) -> None:
    for verb in analysis.verbs:
        for aside in verb.get("parenthetical", ()):
            if (reporter := _group(aside)[-1]).lemma in vocabulary.REPORTING_VERBS:
                analysis.quote(reporter)


def _group(verb: FStructure) -> list[FStructure]:
    """A verb, and those below it that share its subject by their equations."""
    group = [verb]
    for f in group:
        for g in f["xcomp"].conjuncts() if "xcomp" in f and "subj" in f else ():
            if g.get("subj") is f["subj"] and g not in group:
                group.append(g)
    return group


class _GermanControl(Control):
    """A reflexive or expletive controls nothing, and a verb may turn out to be impersonal."""

    def link(self, analysis: Analysis, f: FStructure) -> None:
        if "vform" not in f:
            return
        if f.lemma == "lassen" and "xcomp" in f:
            _middle(f)
        _find_subject(analysis, f)
        if "xcomp" in f and not f["xcomp"].pop("closed", None):
            for below in f["xcomp"].conjuncts():
                if "impersonal" not in below and (found := self._of(analysis, f, below)):
                    _control(analysis, below, found)

    def _of(self, analysis: Analysis, verb: FStructure, below: FStructure) -> FStructure | None:
        """The controller of one conjunct of the verb's ``xcomp``."""
        subject = analysis.supply(verb) if "subj" in verb else None
        if below.get("vform") != "inf":  # "ist klug", "findet ihn klug", "fühlt sich wohl"
            return verb["obj"] if verb.get("obj") and not _is_reflexive(verb) else subject
        for name in self.controlling_objects(verb):
            if verb[name].get("pron_type") != "refl":
                return analysis.supply(verb, name)
        if verb.lemma in vocabulary.CAUSATIVES and "zu" not in below:
            return None
        return None if subject is None or "expletive" in subject else subject


def _find_subject(analysis: Analysis, top: FStructure) -> None:
    """Give a verb its subject, if it has one, and hand that to the adjuncts that it controls."""
    group = _group(top)
    last = group[-1]
    if top["vform"] == "fin" and analysis.subject(top) is None:
        if "comp" in last and ("passive" in last or _is_reflexive(last)):
            analysis.control(top, last.pop("comp"))  # "dann zeigte sich, dass …"
        elif "passive" in last:  # "ihm wird geholfen"
            for verb in group:
                verb["impersonal"] = "+"
                verb.pop("subj", None)
    if "impersonal" not in top:
        analysis.supply(top)
    for adjunct in top.get("adjunct", ()):
        if adjunct.pop("controlled", None) and "subj" in top and "passive" not in last:
            for conjunct in adjunct.conjuncts():
                _control(analysis, conjunct, analysis.supply(top))


def _is_reflexive(verb: FStructure) -> bool:
    return "obj" in verb and verb["obj"].get("pron_type") == "refl"


def _middle(verb: FStructure) -> None:
    """In "das lässt sich prüfen", sich belongs to lassen, and what is checked is the subject."""
    below = verb["xcomp"]
    if below.get("vform") != "inf" or "subj" in below:
        return
    if "obj" not in verb and _is_reflexive(below):
        verb["obj"] = below.pop("obj")
    if _is_reflexive(verb) and "obj" not in below:
        below["passive"] = "+"
        below["subj"] = verb.setdefault("subj", FStructure.new())


def _control(analysis: Analysis, f: FStructure, controller: FStructure) -> None:
    held = analysis.subject(f)
    if held is not None and not held.token and held.get("pron_type") == "null":
        for verb in _group(f):  # it was given a pronoun before its controller was known
            verb["subj"] = controller
    else:
        analysis.control(f, controller)
