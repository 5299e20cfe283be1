"""The work on a solved f-structure, for what no one local tree shows."""

from __future__ import annotations

from lfg_english_ptb import vocabulary
from lfg_english_ptb.gaps import fill_aside, fill_gap, share_with_prepositions
from lfgcore.annotation import Analysis, ParticiplePassive, RetainedObjects, SilentSubjects
from lfgcore.fstructure import FStructure, Pred


def complete(analysis: Analysis) -> None:
    for verb in analysis.verbs:
        if verb["vform"] == "fin" and "subj" in verb:
            _mend_finite(verb)


def _mend_finite(verb: FStructure) -> None:
    subject = verb["subj"]
    if "obj" in verb and subject.get("pron_type") == "expletive":  # "there exist two kinds"
        if "xcomp" not in verb and "comp" not in verb:
            verb["xcomp"] = verb.pop("obj")
        return
    reduced = "antecedent" in subject and subject.keys().isdisjoint(("pron_type", "clause"))
    if reduced and verb.get("tense") == "past" and not subject.token and "topicrel" not in verb:
        verb["vform"] = "en"  # "the values obtained": a reduced relative has no past tense
        del verb["tense"]


def _mend_verbs(analysis: Analysis) -> None:
    for verb in analysis.verbs:
        if "oblag" in verb and "passive" not in verb:  # "has risen by 5%"
            verb["adjunct"] = [*verb.get("adjunct", ()), verb.pop("oblag")]
        if "affix" in verb:
            _join_prefix(verb)


def _join_prefix(verb: FStructure) -> None:
    """The revised guidelines split "up-regulate" at its hyphen."""
    pred = verb["pred"]
    prefixes = [f.lemma for f in verb["affix"] if f.token < verb.token]
    whole = "-".join([*filter(None, prefixes), pred.lemma])
    verb["pred"] = Pred(whole, whole, pred.pos, pred.category)


def _fill_gaps(analysis: Analysis) -> None:
    for clause in (*analysis.verbs, *analysis.coordinations()):
        if "coord" in clause and "obj" in clause:
            share_with_prepositions(clause)
        if "gap" in clause:
            fill_gap(analysis, clause)


def _fill_asides(analysis: Analysis) -> None:
    for verb in analysis.verbs:
        if "comp" not in verb and verb["pred"].lemma in vocabulary.ASIDE_VERBS:
            fill_aside(analysis, verb)


PASSES = (
    ParticiplePassive(
        "en",
        intransitives=vocabulary.INTRANSITIVES,
        unless="perf",
        unless_with_subject="obj comp",
        note="passive without a trace or auxiliary",
    ),
    RetainedObjects(),
    _mend_verbs,
    _fill_gaps,
    SilentSubjects(),
    _fill_asides,
)
