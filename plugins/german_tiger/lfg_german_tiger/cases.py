"""The functions of nouns whose case does not show, or does not say enough."""

from __future__ import annotations

from lfg_german_tiger import attachments, vocabulary
from lfg_german_tiger.attachments import SUBJECTS
from lfgcore.dependencies import Word


def one_of_each(verb: Word) -> None:
    """A parser that is unsure of a case may give a verb two subjects or two objects."""
    subjects = verb.all(*SUBJECTS)
    if len(subjects) > 1 and (clause := verb.first("csubj")):
        clause.relabel("ccomp")
    elif len(subjects) > 1 and not verb.first("obj", "xcomp"):
        other = min(reversed(subjects), key=_looks_like_subject)
        other.relabel(_second_subject(verb, other))
    if verb.lemma not in vocabulary.DOUBLE_ACCUSATIVES and len(objects := verb.all("obj")) > 1:
        objects[0].relabel("obl:mod" if subjects else "nsubj")


def _looks_like_subject(word: Word) -> int:
    form = word.form.lower()
    return (form in vocabulary.NOMINATIVES) - (form in vocabulary.FLOATING)


def _second_subject(verb: Word, word: Word) -> str:
    is_passive = word.subtype == "pass"
    if verb.lemma in vocabulary.WITH_NOMINATIVE or (is_passive and verb.lemma in vocabulary.NAMING):
        return "xcomp"
    is_full = verb.first("ccomp") or is_passive or attachments.is_intransitive(verb)
    is_floating = word.form.lower() in vocabulary.FLOATING and word.form.lower() != "alles"
    return "dislocated" if is_full or is_floating else "obj"


def bare_nouns(verb: Word) -> None:
    """An accusative may say how long, and a name shows no case at all."""
    for noun in verb.all("obj"):
        if _is_duration(noun, verb) and verb.lemma not in vocabulary.SPENDING:
            noun.relabel("obl:mod")
        elif verb.lemma in ("heißen", "werden") and not verb.first("xcomp", "ccomp"):
            noun.relabel("xcomp")
        elif verb.lemma in vocabulary.TELLING and verb.first("ccomp", "xcomp"):
            shows_no_case = noun.upos == "PROPN" or noun.form.lower() in ("uns", "euch")
            if shows_no_case and not verb.first("iobj"):
                noun.relabel("iobj")


def _is_duration(noun: Word, verb: Word) -> bool:
    how_much = (w.base == "nummod" or w.lemma in vocabulary.HOW_LONG for w in noun.dependents)
    is_time = noun.lemma.lower() in vocabulary.DURATIONS
    return is_time and (any(how_much) or attachments.is_intransitive(verb))
