"""Edits to a UD tree that hold in any language, so that the grammar can take it at its word."""

from __future__ import annotations

from collections.abc import Callable

from lfgcore.dependencies.words import Word

_SUBJECTS = ("nsubj", "csubj")
_OF_THE_CLAUSE = frozenset((*_SUBJECTS, "mark", "cc", "dislocated", "discourse", "parataxis"))
"""What belongs to a clause's first auxiliary, and not to its main verb."""
_TAGS = {"amod": "ADJ", "advmod": "ADV", "case": "ADP", "det": "DET", "punct": "PUNCT"}


def tidy(words: list[Word]) -> None:
    """Mend old or odd annotation, before the language's own revisions."""
    for word in words:
        above = word.governor
        if word.upos == "SPACE":  # spaCy makes a token of a line break
            word.relabel("punct")
        elif not word.upos and word.base in _TAGS:
            word.upos = _TAGS[word.base]
        if above is None:
            continue
        if word.base == "nmod" and above._category() == "VERB":  # UD version 1
            word.relabel(f"obl:{word.subtype}".rstrip(":"))
        if word.base == "case":
            _join_adpositions(word, above, words)
        elif word.subtype == "outer" and not above.first("cop") and len(above.all(*_SUBJECTS)) > 1:
            word.relabel("dislocated")
        elif word.subtype == "lvc" and word.base == "compound":  # a light verb's noun
            word.relabel("compound:prt")
        elif word.subtype == "agent" and "caus" in [d.subtype for d in above.dependents]:
            word.relabel("obl:mod")  # the one who is made to act, in a clause that is active
    for word in words:
        if word.upos == "VERB" and _is_impersonal_passive(word):
            word.set_feature("Person", "0")
        elif word.upos == "AUX" and word.base not in ("aux", "cop") and _is_stranded(word):
            word.set_feature("VerbType", "Aux")


def _is_stranded(auxiliary: Word) -> bool:
    """As in "yes, she does". With a complement of its own, it is a main verb."""
    return auxiliary.first("obj", "iobj", "obl", "xcomp", "ccomp", "expl", "advmod") is None


def _join_adpositions(word: Word, noun: Word, words: list[Word]) -> None:
    """Two in a row before a noun are one marker: out_of."""
    if 1 < word.number < noun.number and word.upos == "ADP":
        before = words[word.number - 2]
        if before.governor is noun and before.base == "case" and before.upos == "ADP":
            word.attach(before, "fixed")


def _is_impersonal_passive(verb: Word) -> bool:
    """It has no subject, and either keeps its object or has a participle that agrees with nothing.

    A participle that does agree has a subject, which was dropped.
    """
    if verb.base not in ("root", "ccomp", "advcl", "parataxis") or verb.first(*_SUBJECTS):
        return False
    helpers = verb.all("aux")
    if verb.feature("Voice") != "Pass" and not any(word.subtype == "pass" for word in helpers):
        return False
    finite = [word for word in (verb, *helpers) if word.feature("VerbForm") == "Fin"]
    if (
        not finite
        or finite[0].feature("Person") in ("1", "2")
        or finite[0].feature("Mood") == "Imp"
    ):
        return False
    if finite[0] is verb:
        return verb.feature("Person") == "" and verb.feature("Number") == ""
    return verb.feature("Number") == "" and verb.feature("Gender") == ""


def raise_auxiliaries(words: list[Word], is_verb: Callable[[Word], bool]) -> None:
    """Make each such auxiliary a head, whose ``xcomp`` is the rest of the clause."""
    for main in words:
        helpers = [word for word in main.dependents if word.base == "aux" and is_verb(word)]
        if not helpers:
            continue
        if any(word.subtype == "pass" for word in helpers):
            main.set_feature("Voice", "Pass")
        # The finite one is the highest, and then the one that is furthest from the main verb.
        helpers.sort(key=lambda w: (w.feature("VerbForm") == "Fin", abs(w.number - main.number)))
        top = main
        for helper in helpers:
            _raise(helper, top, main)
            top = helper


def _raise(helper: Word, below: Word, main: Word) -> None:
    helper.attach(below.governor, below.deprel)
    helper.upos = "AUX"
    helper.set_feature("Voice", "")  # some treebanks mark the passive on its auxiliary too
    if main.feature("Person") == "0":
        helper.set_feature("Person", "0")
    for word in list(below.dependents):
        if word.base in _OF_THE_CLAUSE or word.deprel == "expl" or _is_own_clause(word):
            word.attach(helper, word.base if word.subtype == "pass" else "")
        elif word.base == "case" and word.number < helper.number and not below.first("cop"):
            word.attach(helper)
    helper._shared = [(name[:5], word) for name, word in below._shared if name[:5] in _SUBJECTS]
    below._shared = [pair for pair in below._shared if pair[0][:5] not in _SUBJECTS]
    below.attach(helper, "xcomp")


def _is_own_clause(word: Word) -> bool:
    """A conjunct that does not share the auxiliary."""
    finite = word.feature("VerbForm") == "Fin" or word.upos == "AUX"
    return word.base == "conj" and (finite or word.first("aux", "cop", *_SUBJECTS) is not None)
