"""The work on a solved f-structure, for what no one local tree shows."""

from __future__ import annotations

from lfg_chinese_ctb import gaps, vocabulary
from lfgcore.annotation import AdjunctControl, Analysis, Auxiliaries, Control, SilentSubjects
from lfgcore.fstructure import FStructure, Pred

_OBJECTS = ("obj", "obj2")


def complete(analysis: Analysis) -> None:
    analysis.verbs = [f for f in analysis.heads if "vtype" in f]
    analysis.predicates = [f for f in analysis.heads if "vtype" in f or "subj" in f]
    clauses = _clauses(analysis)
    for clause in clauses:
        if "result" in clause and "pred" in clause:
            _join_result(clause)
        if "displaced" in clause:
            _place_displaced(analysis, clause)
    for clause in clauses:
        if "modified" in clause:
            gaps.fill_relative(analysis, clause)
        if "gap" in clause:
            gaps.fill_topic(analysis, clause)


def _clauses(analysis: Analysis) -> list[FStructure]:
    return list(dict.fromkeys((*analysis.coordinations(), *analysis.verbs)))


def _join_result(verb: FStructure) -> None:
    """打 and 碎 are one predicate, as they are where the treebank writes them as one word."""
    parts = sorted(verb["result"], key=lambda f: f.token)
    lemma = verb.lemma + "".join(part.lemma for part in parts)
    verb["pred"] = Pred(lemma, lemma, verb["pred"].pos, verb["pred"].category)


def _place_displaced(analysis: Analysis, clause: FStructure) -> None:
    """The noun after 把 is the object. One after the verb is the second: 把橘子剥了皮."""
    noun = clause.pop("displaced")
    for verb in clause.conjuncts():
        others = [verb.pop(name) for name in _OBJECTS if name in verb]
        if verb.get("vtype") == "main" and "result" in verb and "xcomp" in verb:
            others += [] if "vtype" in verb["xcomp"] else [_release(verb)]
        others = [f for f in others if f is not noun and (f.token or f)]
        verb.update(zip(_OBJECTS, [noun, *others], strict=False))
        if len(others) > 1:
            analysis.unify(verb, "adjunct", others[1:])


def _release(verb: FStructure) -> FStructure:
    """With no tags, what follows 看作是 was taken for a predicate of the subject."""
    predicate: FStructure = verb.pop("xcomp")
    for f in (predicate, *predicate.conjuncts()):
        f.pop("subj", None)
    return predicate


def _settle_passive(analysis: Analysis, verb: FStructure) -> None:
    """The object's trace is the subject. Any object that remains is a second one."""
    subject = analysis.supply(verb)
    clauses = _clauses(analysis)
    patients = [f["patient"] for f in clauses if "patient" in f and verb in f.conjuncts()]
    for patient in patients:
        if patient is not subject:
            patient.setdefault("antecedent", subject)
    objects = [analysis.value(verb, name) for name in _OBJECTS if name in verb]
    for name in _OBJECTS:
        verb.pop(name, None)
    kept = [f for f in objects if f is not subject and f not in patients and (f.token or f)]
    kept = [f for f in kept if f.get("pron_type") != "null" or "antecedent" in f]
    if kept:
        verb["obj2"] = kept.pop()
    if kept:
        analysis.unify(verb, "adjunct", kept)


class _ControlAfterPassives(Control):
    """A passive needs its subject from the verb above, and must be settled before it controls."""

    def link(self, analysis: Analysis, f: FStructure) -> None:
        if "vtype" in f:
            if "passive" in f:
                _settle_passive(analysis, f)
            super().link(analysis, f)


def _fill_empty_objects(analysis: Analysis) -> None:
    for f in analysis.heads:
        if "obj" in f:
            analysis.supply(f, "obj")


PASSES = (
    _ControlAfterPassives(
        by_subject=vocabulary.SUBJECT_CONTROL, never=vocabulary.NO_CONTROL, in_word_order=True
    ),
    AdjunctControl(),
    SilentSubjects(unless=lambda verb: verb.get("vtype", "existential") == "existential"),
    _fill_empty_objects,
    Auxiliaries(modals=vocabulary.MODALS),
)
