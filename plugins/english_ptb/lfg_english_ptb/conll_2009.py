"""The English relations of CoNLL-2008 and 2009, to UD.

Auxiliaries, prepositions, *to*, complementisers and conjunctions are heads in this scheme.
"""

from __future__ import annotations

from lfgcore.dependencies import Scheme, Word, bottom_up

_RELATIONS = {
    "sbj": "nsubj", "oprd": "xcomp", "prd": "xcomp", "vc": "xcomp", "lgs": "obl:agent",
    "dtv": "obl:sel", "put": "obl:sel", "prt": "compound:prt", "p": "punct", "name": "flat",
    "title": "flat", "posthon": "flat", "suffix": "case", "prn": "parataxis", "voc": "vocative",
    "extr": "dislocated", "hmod": "compound", "hyph": "punct", "amod": "advmod", "conj": "conj",
}  # fmt: skip
_ADVERBIAL = frozenset("adv tmp loc dir mnr prp ext bnf".split())
_TELLING = frozenset("SBJ OBJ VC PMOD NMOD OPRD PRD".split())
_BELOW_FUNCTION_WORD = {"pmod": "case", "sub": "mark", "im": "mark", "conj": "cc"}
_IN_NOUN_PHRASE = {"DET": "det", "ADJ": "amod", "NUM": "nummod", "PRON": "nmod:poss"}
_NOMINAL = ("NOUN", "PROPN", "PRON", "NUM")


class Conll2009(Scheme):
    def has(self, deprel: str) -> bool:
        return deprel in _TELLING

    def convert(self, words: list[Word]) -> None:
        for word in words:
            parts = word.deprel.lower().split("-")  # LOC-PRD, GAP-SBJ
            word.relabel(f"own:{'prd' if 'prd' in parts else parts[-1]}")
        for word in bottom_up(words):
            for inner in word.all("own"):
                is_helper = word.xpos == "MD" or word.lemma in ("be", "have", "do", "get")
                if inner.subtype == "vc" and is_helper:
                    inner.take_over("aux")
                    break
                if inner.subtype in _BELOW_FUNCTION_WORD:
                    inner.take_over(_BELOW_FUNCTION_WORD[inner.subtype])
                    break
        for word in words:
            if word.base == "own":
                word.relabel(_relation(word))
            above = word.governor
            if word.base == "conj" and above and above.base == "conj" and above.governor:
                word.attach(above.governor)


def _relation(word: Word) -> str:
    label, is_verb = word.subtype, word.upos == "VERB"
    under_noun = word.governor is not None and word.governor.upos in _NOMINAL
    if label == "obj":
        return "ccomp" if is_verb else "iobj" if _has_later_object(word) else "obj"
    if label == "sbj" and is_verb:
        return "csubj"
    if label == "coord":
        return "cc" if word.upos == "CCONJ" else "conj"
    if label in ("nmod", "appo") or (label in _ADVERBIAL and under_noun):
        if is_verb:
            has_subject = any(d.base == "nsubj" or d.subtype == "sbj" for d in word.dependents)
            return "acl:relcl" if has_subject else "acl" if word.dependents else "amod"
        if word.first("case"):
            return "nmod"
        return "appos" if label == "appo" else _IN_NOUN_PHRASE.get(word.upos, "compound")
    if label in _ADVERBIAL:
        if word.first("case"):
            return "obl"
        return "advcl" if is_verb else "obl:mod" if word.upos in _NOMINAL else "advmod"
    return _RELATIONS.get(label, label)


def _has_later_object(word: Word) -> bool:
    sisters = word.governor.all("own") if word.governor else []
    return any(s.subtype == "obj" and s.number > word.number and s.upos != "VERB" for s in sisters)
