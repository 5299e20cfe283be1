"""TIGER's edge labels as dependencies, which spaCy's German pipelines give, to UD.

Prepositions, auxiliaries and conjunctions are heads in this scheme, and in UD they are not.
"""

from __future__ import annotations

from lfg_german_tiger import morphology, vocabulary
from lfgcore.dependencies import Scheme, Word, bottom_up

_RELATIONS = {
    "sb": "nsubj", "ep": "expl", "ph": "expl", "oa": "obj", "oa2": "iobj", "da": "iobj",
    "og": "iobj:theta", "op": "obl:sel", "cvc": "obl:sel", "sbp": "obl:agent", "pd": "xcomp",
    "sp": "xcomp", "rs": "ccomp", "svp": "compound:prt", "mnr": "nmod", "pg": "nmod",
    "ag": "nmod:poss", "rc": "acl:relcl", "re": "appos", "app": "appos", "cp": "mark", "pm": "mark",
    "cm": "case", "ac": "fixed", "avc": "fixed", "cd": "cc", "ju": "cc", "cj": "conj",
    "ng": "advmod", "par": "parataxis", "pnc": "flat", "uc": "flat", "adc": "flat",
    "nmc": "compound", "ams": "obl:mod", "dm": "discourse", "vo": "vocative", "cc": "obl:mod",
}  # fmt: skip
_LABELS = frozenset((*_RELATIONS, "nk", "mo", "oc")) - {"cc"}
_IN_NOUN_PHRASE = {"DET": "det", "ADJ": "amod", "NUM": "nummod", "ADV": "advmod"}
_NOMINAL = ("NOUN", "PROPN", "PRON", "NUM", "X")


class TigerScheme(Scheme):
    def has(self, deprel: str) -> bool:
        return deprel.lower() in _LABELS

    def convert(self, words: list[Word]) -> None:
        for word in words:
            word.relabel(f"tiger:{word.deprel.lower()}")  # until it is given its UD relation
            if word.xpos.startswith("V"):  # spaCy's lemmatiser makes up verbs
                word.lemma = morphology.verb_lemma(word.form, word.xpos)
        for word in bottom_up(words):
            _content_word_as_head(word)
        for word in words:
            if word.base == "tiger":
                word.relabel(_relation(word))
        for word in words:
            above = word.governor
            if word.base == "conj" and above and above.base == "conj" and above.governor:
                word.attach(above.governor)


def _labelled(word: Word, label: str) -> list[Word]:
    return [dependent for dependent in word.all("tiger") if dependent.subtype == label]


def _content_word_as_head(word: Word) -> None:
    if word.upos == "ADP" and (kernel := _labelled(word, "nk")):
        for part in _labelled(word, "ac"):
            part.relabel("fixed")
        nouns = [part for part in kernel if part.upos in _NOMINAL]
        (nouns[0] if nouns else kernel[-1]).take_over("case")
    elif word.subtype == "cd" and (conjuncts := _labelled(word, "cj")):
        word.relabel("tiger:cj")
        conjuncts[0].take_over("cc")
    elif word.xpos.startswith("V") and word.lemma in vocabulary.AUXILIARIES:
        for verb in _labelled(word, "oc")[:1]:
            has_zu = verb.xpos == "VVIZU" or _labelled(verb, "pm")
            if (
                _is_nonfinite(verb)
                and not _labelled(verb, "cp")
                and (word.lemma == "sein" or not has_zu)
            ):
                verb.take_over("aux")


def _is_nonfinite(verb: Word) -> bool:
    group = (verb, *verb.all("aux"))
    return verb.xpos.startswith("V") and not any(w.xpos.endswith(("FIN", "IMP")) for w in group)


def _relation(word: Word) -> str:
    label, above = word.subtype, word.governor
    is_verb = word.xpos.startswith("V")
    under_noun = above is not None and above.upos in _NOMINAL
    if label == "nk":
        return _IN_NOUN_PHRASE.get(word.upos, "appos")
    if label == "oc" or (label == "oa" and is_verb):
        return "xcomp" if _is_nonfinite(word) else "ccomp"
    if label == "mo":
        if is_verb:
            return "advcl"
        is_phrase = word.upos in (*_NOMINAL, "ADP") or word.first("case") or _labelled(word, "cm")
        return "advmod" if not is_phrase else "nmod" if under_noun else "obl"
    if label == "sb" and is_verb:
        return "csubj"
    if label == "da":
        word.set_feature("Case", "Dat")
    return _RELATIONS.get(label, label)
