"""The work on a solved f-structure, for what no one local tree shows."""

from __future__ import annotations

import re
from collections.abc import Callable

from lfg_english_ptb import entries, vocabulary
from lfg_english_ptb.gaps import fill_aside, fill_gap, is_traced, share_with_prepositions, stranded
from lfg_english_ptb.modes import CLR, PARSED
from lfgcore.annotation import Analysis, ParticiplePassive, RetainedObjects, SilentSubjects
from lfgcore.fstructure import FStructure, Pred, walk

_AMOUNT = re.compile(r"(?!\d{4}s?$)[~\d].*|%|percent")
"""Any number but a year."""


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
        if "oblag" in verb and "passive" not in verb:
            if verb["vform"] == "en" and verb.keys().isdisjoint(("perf", "obj")):
                verb["passive"] = "+"  # "was disappeared by the police", whatever the verb
            else:  # "has risen by 5%"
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


def _extrapose(analysis: Analysis) -> None:
    """In "it worried us that it shook", the clause is what *it* stands for, and no complement."""
    for verb in analysis.verbs:
        if "obj" not in verb or verb.get("subj", {}).get("pron_form") != "it" or "passive" in verb:
            continue
        clause = verb.get("comp") or verb.get("xcomp")
        if clause is None or is_traced(analysis):
            continue
        if "comp" in verb:
            is_subject = verb.lemma not in vocabulary.INFORMING_VERBS
        else:
            is_subject = "to_inf" in clause and verb.lemma in vocabulary.FEELING_VERBS
        if is_subject:
            verb["subj"]["extraposed"] = [verb.pop("comp" if "comp" in verb else "xcomp")]


def _control_gerunds(analysis: Analysis) -> None:
    """In "she won by cheating", it is she who cheats."""
    for verb in analysis.verbs:
        if "passive" in verb or ("adjunct" not in verb and "obl" not in verb) or "subj" not in verb:
            continue
        for phrase in (*verb.get("adjunct", ()), verb.get("obl", {})):
            if phrase.get("pform") in vocabulary.CONTROLLING_PREPOSITIONS and "obj" in phrase:
                gerund = phrase["obj"].conjuncts()[0].get("vform") == "ing"
                if gerund and not is_traced(analysis):
                    analysis.control(phrase["obj"], verb["subj"])


def _control_by_obliques(analysis: Analysis) -> None:
    """In "she called on him to resign", it is he who is to resign."""
    for verb in analysis.verbs:
        if "xcomp" in verb and "obl" in verb and "obj" not in verb and "subj" in verb:
            phrase, clause = verb["obl"], verb["xcomp"]
            if phrase.get("pform") in ("on", "upon") and "obj" in phrase and "to_inf" in clause:
                for f in list(walk([clause])):
                    if f.get("subj") is verb["subj"] and f is not verb:
                        f["subj"] = phrase["obj"]


def _settle_pseudo_passives(analysis: Analysis) -> None:
    """In "the bed was slept in", only an oblique can have given the passive its subject."""
    for verb in analysis.verbs:
        if "passive" in verb and (phrase := stranded(verb)) and phrase.token == verb.token + 1:
            if "obl" not in verb and verb.lemma in vocabulary.MOSTLY_INTRANSITIVE:
                if others := [f for f in verb.pop("adjunct", ()) if f is not phrase]:
                    verb["adjunct"] = others
                verb["obl"] = phrase
            if "obl" in verb and verb["obl"].token == phrase.token:
                phrase["settled"] = "+"


def _settle_extents(analysis: Analysis) -> None:
    """The classifier knows *by* mostly with means and dates, and not as in "rose by 3 metres"."""
    for verb in analysis.verbs:
        for phrase in (verb[name] for name in ("obl", "obl2") if name in verb):
            if phrase.get("pform") == "by" and "obj" in phrase:
                noun = phrase["obj"].conjuncts()[0]
                if "quant" in noun.get("spec", ()) or _AMOUNT.fullmatch(noun.lemma):
                    phrase["settled"] = "+"


def passes(mode: str) -> list[Callable[[Analysis], None]]:
    """A treebank that marks -CLR also marks extraposition and obliques."""
    guesses = [] if mode == CLR else [_extrapose, _settle_pseudo_passives, _control_by_obliques]
    guesses += [_settle_extents] * (mode == PARSED)
    return [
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
        *guesses,
        _control_gerunds,
        SilentSubjects(),
        _fill_asides,
        *entries.PASSES,
    ]
