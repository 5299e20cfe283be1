"""The schemes that any language may come in: Stanford's, and Surface-Syntactic UD."""

from __future__ import annotations

from lfgcore.dependencies.rules import Scheme
from lfgcore.dependencies.words import Word, bottom_up

_VERBS = ("VERB", "AUX")
_NOUNS = ("NOUN", "PROPN", "PRON", "NUM", "SYM")


class Stanford(Scheme):
    """Basic Stanford dependencies and ClearNLP's, in which a preposition heads its phrase.

    Their other relations only have other names, which ``relations.py`` lists.
    """

    def has(self, deprel: str) -> bool:
        return deprel in ("prep", "pobj", "pcomp", "agent", "dative")

    def convert(self, words: list[Word]) -> None:
        for word in bottom_up(words):
            inner = next((d for d in word.dependents if d.deprel in ("pobj", "pcomp")), None)
            if inner is None and word.deprel in ("prep", "pcomp") and word.upos == "ADP":
                inner = next((d for d in word.dependents if d.deprel == "prep"), None)  # "out of"
            if word.deprel == "dative" and (inner is not None or word.upos == "ADP"):
                word.relabel("obl:sel")
            if inner is not None:
                inner.take_over("case")
        for word in words:
            if word.deprel == "prep":
                word.relabel("nmod" if _is_under_noun(word) else "obl")
        join_conjuncts(words)


class SurfaceSyntactic(Scheme):
    """SUD, in which adpositions, conjunctions and auxiliaries are heads."""

    def has(self, deprel: str) -> bool:
        return "@" in deprel or deprel.partition(":")[0] in ("comp", "udep", "mod", "unk")

    def convert(self, words: list[Word]) -> None:
        for word in bottom_up(words):
            inner = next((d for d in word.dependents if _name(d).startswith(_CONTENT)), None)
            if inner is not None and (role := _as_function_word(word, inner)):
                for part in word.dependents:
                    if _name(part) == "unk":
                        part.relabel("fixed")
                inner.take_over(role)
        for word in words:
            if word.governor is not None and word.base not in ("aux", "case", "mark", "cop"):
                word.relabel(_from_surface(word))
        join_conjuncts(words)


_CONTENT = ("comp:obj", "comp:aux", "comp:pred")


def _name(word: Word) -> str:
    """The relation without its deep feature. A bare ``comp`` is an object."""
    name = word.deprel.partition("@")[0]
    return "comp:obj" if name == "comp" else name


def _as_function_word(word: Word, inner: Word) -> str:
    if _name(inner) == "comp:aux":
        deep = inner.deprel.partition("@")[2]
        return f"aux:{deep}" if deep in ("pass", "caus") else "aux"
    if _name(inner) == "comp:pred":
        return "cop" if word.upos == "AUX" else ""
    if word.upos not in ("ADP", "SCONJ", "PART"):
        return ""
    return "mark" if _is_clause(inner) else "case"


def _is_clause(word: Word) -> bool:
    return word.upos in _VERBS or word.first("cop") is not None


def _is_under_noun(word: Word) -> bool:
    governor = word.governor
    return governor is not None and governor.upos in _NOUNS and governor.first("cop") is None


def _from_surface(word: Word) -> str:
    name, deep, clause = _name(word), word.deprel.partition("@")[2], _is_clause(word)
    if deep == "expl":
        return "expl"
    if deep == "agent":
        return "obl:agent"
    if name == "subj":
        return ("csubj" if clause else "nsubj") + ":pass" * (deep == "pass")
    if name == "comp:pred" or (name.startswith("comp") and deep == "x"):
        return "xcomp"
    if name.startswith("comp:") and clause:
        nonfinite = word.feature("VerbForm") in ("Inf", "Ger") and not word.first("aux")
        has_subject = any(_name(d) in ("subj", "nsubj", "csubj") for d in word.dependents)
        return "xcomp" if nonfinite and not has_subject else "ccomp"
    if name == "comp:obj":
        return "obj"
    if name == "comp:obl":
        return "obl:sel" if word.first("case") else "iobj" if word.upos in _NOUNS else "advmod"
    if name in ("mod", "udep"):
        return _modifier(word, name, deep)
    if name == "compound" and deep in ("prt", "lvc"):
        return f"compound:{deep}"
    return {"unk": "dep", "conj:appos": "appos", "conj:dicto": "reparandum"}.get(name, name)


def _modifier(word: Word, name: str, deep: str) -> str:
    under_noun = _is_under_noun(word)
    if _is_clause(word):
        return "acl:relcl" if deep == "relcl" else "acl" if under_noun else "advcl"
    if word.upos not in _NOUNS and word.upos != "ADP":
        return "amod" if under_noun and word.upos == "ADJ" else "advmod"
    if under_noun:
        return "nummod" if word.upos == "NUM" else "nmod:poss" if deep == "poss" else "nmod"
    return "obl" if name == "udep" else "obl:mod"


def join_conjuncts(words: list[Word]) -> None:
    """Where each conjunct hangs from the one before it, hang them all from the first."""
    for word in words:
        above = word.governor
        if word.base == "conj" and above is not None and above.base == "conj" and above.governor:
            word.attach(above.governor)


SCHEMES = (SurfaceSyntactic(), Stanford())
