"""The lemmas of the verbs in a dependency tree."""

from __future__ import annotations

import re
from collections.abc import Iterable

from lfg_spanish_cast3lb import conjugation, morphology, vocabulary
from lfgcore.dependencies import Word

MOODS = {"Inf": "n", "Ger": "g", "Part": "p"}


_PAST_OF_IR = re.compile("fu(i|iste|[eé]|imos|isteis|eron|[eé](ra|se)(s|n|mos|is)?)")
"""*Ser* has the same."""


def candidates(verb: Word) -> Iterable[str]:
    """A treebank's lemma is believed if it is a verb. spaCy's, known by its tags, is a hint."""
    given, is_parsers = morphology.plain_verb(verb.lemma.lower()), verb.xpos in ("VERB", "AUX")
    if shown := _homograph(verb):
        return [shown]
    if verb.form.lower() in ("gracias", "ojalá", "don", "doña"):
        return []
    if not is_parsers and conjugation.is_verb(given) and given not in conjugation.RARE:
        return [given]
    found = conjugation.lemmas(verb.form, MOODS.get(verb.feature("VerbForm"), "i"), given)
    is_noun = verb.form.lower() == given and verb.feature("VerbForm") != "Inf"
    if is_parsers or (is_noun and conjugation.is_other_word(given)):
        return found
    return dict.fromkeys([*found, given])


def _homograph(verb: Word) -> str:
    """The lemma of a form that two verbs share, or seem to, if its clause shows which it is."""
    form = verb.form.lower()
    if form in vocabulary.IRREGULAR:
        return vocabulary.IRREGULAR[form]
    if form == "di" and verb.feature("Mood") == "Imp":
        return "decir"
    if form in vocabulary.CREER_OR_CREAR and verb.first("ccomp"):
        return "creer"
    if _PAST_OF_IR.fullmatch(form) and verb.base not in ("aux", "cop"):
        goals = (word.preposition() == "a" and not is_hour(word) for word in verb.dependents)
        return "ir" if any(goals) or any(w.deprel == "expl:pv" for w in verb.dependents) else ""
    return ""


def is_hour(word: Word) -> bool:
    """ "Las diez"."""
    articles = [own.form.lower() for own in word.all("det")]
    is_number = word.upos == "NUM" or word.form.lower() in vocabulary.HOURS
    return is_number and articles in (["las"], ["la"])
