"""Lemmas as a dictionary spells them, from those that treebanks give with marks inside."""

from __future__ import annotations

import re

from lfgcore.dependencies.words import Word

MARKED = re.compile(r"\w[ #_+=|]\w")
"""Finds the lemmas that may need cleaning."""
_MARKS = re.compile(r"(?<=\w)[#_+=|](?=\w)")


def clean(word: Word) -> None:
    """A mark that the word itself has is a part of it, as in a token of several words."""
    lemma, form = word.lemma, word.form.lower()
    if word.upos in ("VERB", "AUX") and " " not in form:
        lemma = lemma.partition(" ")[0]  # the rest are its attached pronouns
    marks = set(_MARKS.findall(lemma))
    if not marks or not marks.isdisjoint(form) or " " in form or word.upos in ("PROPN", "ADP", "X"):
        word.lemma = lemma
        return
    first, *rest = parts = _MARKS.split(lemma)
    if "|" in marks and first[:2] == rest[0][:2]:  # a tagger could not choose
        word.lemma = first
    elif lemma.lower() != lemma.upper():
        word.lemma = "".join(parts)
        for particle in word.dependents:
            if particle.deprel == "compound:prt" and particle.form.lower() in parts[:-1]:
                particle.relabel("fixed")
    else:  # scripts without capitals list a word's stems so, or else its morphemes
        word.lemma = first
        if "+" in marks and word.base == "obl" and not word.feature("Case"):
            word.set_feature("Case", rest[-1])
