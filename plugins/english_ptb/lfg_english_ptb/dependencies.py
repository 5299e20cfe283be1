"""English dependency trees, revised until they give the entries that Penn trees give."""

from __future__ import annotations

from types import MappingProxyType

from lfg_english_ptb import entries, morphology, vocabulary
from lfg_english_ptb.conll_2009 import Conll2009
from lfg_english_ptb.words import lemma_of
from lfgcore.dependencies import (
    Copulas,
    DependencyRules,
    EachVerb,
    EachWord,
    Intransitives,
    Passives,
    Word,
)

_FORMS = {"VB": "Inf", "VBG": "Ger", "VBN": "Part"} | dict.fromkeys(
    ("VBD", "VBP", "VBZ", "MD"), "Fin"
)
_SUBJECTS = ("nsubj", "csubj")
_CONJUNCTIONS = ("if", "while", "when", "once", "though", "although", "unless", "whilst", "to")
"""Before a gerund, these are no prepositions."""


def _morphology(word: Word) -> None:
    if not word.lemma and word.upos != "PROPN":
        word.lemma = lemma_of(word.form, word.xpos or _guessed_tag(word))
    elif word.xpos == "MD":
        word.lemma = morphology.modal(word.form)
    if word.xpos in _FORMS and word.feature("VerbForm") != "Fin":
        word.set_feature("VerbForm", _FORMS[word.xpos])
    if word.xpos in ("WP", "WDT", "WP$", "WRB") and not word.feature("PronType"):
        word.set_feature("PronType", "Rel" if _is_in_relative(word) else "Int")
    if word.base == "aux" and word.form.lower() == "to":
        word.relabel("mark")


def _guessed_tag(word: Word) -> str:
    if word.upos in ("VERB", "AUX"):
        return "VB" if word.feature("VerbForm") == "Inf" else "VBD"
    return "NNS" if word.upos == "NOUN" and word.feature("Number") != "Sing" else ""


def _is_in_relative(word: Word) -> bool:
    above = word.governor
    while above is not None and above.subtype != "relcl" and above.base != "ccomp":
        above = above.governor
    return above is not None and above.subtype == "relcl"


def _is_passive(verb: Word, helpers: list[Word]) -> bool:
    if verb.feature("VerbForm") != "Part" or verb.form.lower().endswith("ing"):
        return False
    if helpers := [helper for helper in helpers if helper.base == "aux"]:
        return helpers[-1].lemma in ("be", "get") and helpers[-1].form.lower()[1:] != "s"
    return not verb.first("obj") and not (verb.first("ccomp") and verb.first(*_SUBJECTS))


def _gerund(verb: Word) -> None:
    """In "insist on paying", the gerund is the object of a preposition."""
    mark = verb.first("mark")
    if mark is None or verb.base not in ("advcl", "acl") or verb.subtype:
        return
    first = verb.first("aux") or verb
    is_preposition = mark.form.lower() not in _CONJUNCTIONS or (
        mark.xpos == "IN" and mark.lemma == "to"
    )
    if first.form.lower().endswith("ing") and is_preposition:
        mark.relabel("case")
        mark.upos = "ADP"
        verb.relabel("obl" if verb.base == "advcl" else "nmod")


def _raising(verb: Word) -> None:
    """ClearNLP has a clause in "expect him to go" and "find it odd", where *him* is the object."""
    if verb.first("obj", "iobj"):
        return
    for clause in verb.all("ccomp")[:1]:
        subject, first = clause.first("nsubj"), clause.first("aux", "cop") or clause
        is_finite = first.upos in ("VERB", "AUX") and first.feature("VerbForm") in ("Fin", "")
        opened = any(mark.form.lower() != "to" for mark in clause.all("mark"))
        if subject and not (is_finite or opened) and verb.number < subject.number < first.number:
            subject.attach(verb, "obj")
            clause.relabel("xcomp")


def _existential(verb: Word) -> None:
    """In "there is a way", *there* is the subject."""
    there = verb.first("expl")
    noun = verb.first("nsubj")
    if there and noun and there.form.lower() == "there" and not verb.first("xcomp"):
        noun.relabel("xcomp")


class EnglishDependencies(DependencyRules):
    tags = vocabulary.UNIVERSAL_TAGS
    schemes = (Conll2009(),)
    common_words = frozenset("the of and to is that it for was with you this".split())
    subject_control = vocabulary.SUBJECT_CONTROL
    recipient_is_object = True
    clause_types = MappingProxyType({"ger": "ing", "part": "en"})
    passes = entries.PASSES
    revisions = (
        EachWord(_morphology),
        Intransitives(vocabulary.MOSTLY_INTRANSITIVE),
        Passives(intransitives=vocabulary.INTRANSITIVES, when=_is_passive),
        EachVerb(_gerund, _raising, _existential),
        Copulas("be", "here there"),
    )

    def is_verb(self, auxiliary: Word) -> bool:
        return auxiliary.form.lower() != "to"
