"""Which verbs of a dependency tree are passive."""

from __future__ import annotations

from lfg_german_tiger import morphology, vocabulary
from lfg_german_tiger.attachments import SUBJECTS, is_with_zu
from lfgcore.dependencies import Word


def is_passive(verb: Word, helpers: list[Word]) -> bool:
    lemmas = {helper.lemma for helper in helpers}
    form = verb.feature("VerbForm")
    if form == "Inf":  # "ist zu prüfen"
        return "sein" in lemmas and is_with_zu(verb) and not verb.first("obj")
    if form != "Part" or "haben" in lemmas:
        return False
    if "werden" in lemmas and (
        "sein" not in lemmas or any(h.form.endswith("worden") for h in helpers)
    ):
        return verb.lemma not in ("sein", "werden")
    if "sein" in lemmas:
        has_goal = verb.lemma == "ziehen" and not any(h.subtype == "pass" for h in helpers)
        return not (morphology.takes_sein(verb.lemma) or has_goal or verb.first("obj"))
    return not verb.first("obj") and verb.lemma not in vocabulary.UNACCUSATIVES


def undo_false_passive(verb: Word) -> None:
    """ "werde dich vergessen" is a future, and *von* names no agent in "kommt von Herzen"."""
    helpers = {word.lemma for word in verb.all("aux", "cop")}
    is_future = helpers == {"werden"} and verb.form == verb.lemma and verb.first("obj") is not None
    is_active = verb.feature("VerbForm") in ("Fin", "Inf") and helpers.isdisjoint(
        ("sein", "werden")
    )
    if is_future:
        verb.set_feature("VerbForm", "Inf")
    for word in verb.dependents if is_future or is_active else ():
        if word.subtype in ("pass", "agent"):
            word.relabel(word.base)
            verb.set_feature("Voice", "")


def settle_subject(verb: Word) -> None:
    """A finite passive that has no subject gets its clause as one, or is impersonal."""
    is_predicate = verb.feature("VerbForm") != "Part" and verb.feature("Voice") != "Pass"
    for helper in () if is_predicate else verb.all("cop"):  # "ist gestrichen"
        helper.relabel("aux")
    if verb.feature("Voice") == "Pass" and (noun := verb.first("obj")):
        _promote(verb, noun)
    if verb.base == "conj" or verb.first(*SUBJECTS, "expl"):
        return
    helpers = verb.all("aux")
    if any(h.feature("VerbForm") == "Fin" for h in helpers) and is_passive(verb, helpers):
        if clause := verb.first("ccomp", "xcomp"):
            clause.relabel("csubj")
        else:  # "ihm wird geholfen"
            verb.set_feature("Person", "0")


def _promote(verb: Word, noun: Word) -> None:
    """In "es wird ein Schlüssel benötigt", *es* only holds the first place."""
    subjects = verb.all(*SUBJECTS)
    is_free = all(word.form.lower() == "es" for word in subjects) and noun.upos == "NOUN"
    is_finite = verb.first("aux") is not None and verb.base != "conj"
    if is_free and is_finite and verb.lemma not in vocabulary.DOUBLE_ACCUSATIVES:
        for word in subjects:
            word.relabel("expl")
        noun.relabel("nsubj")


def causative(verb: Word) -> None:
    """In "das lässt sich prüfen", *sich* belongs to lassen, and the infinitive is passive."""
    below = verb.first("xcomp")
    if verb.lemma != "lassen" or below is None or below.feature("VerbForm") != "Inf":
        return
    objects = verb.all("obj") + below.all("obj")
    if len(objects) == 1 and objects[0].form.lower() == "sich":
        objects[0].attach(verb)
        below.set_feature("Voice", "Pass")
