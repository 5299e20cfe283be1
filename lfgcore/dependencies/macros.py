"""Lexical macros, from a word's universal tag and features."""

from __future__ import annotations

from functools import lru_cache

from conllu.parser import parse_dict_value

from lfgcore.annotation import Entry, Macro
from lfgcore.dependencies.relations import FEATURES, universal_tag
from lfgcore.trees import Node, Symbol

_WORD = "↑pred = %lemma"
# tag: equations, class in the lexicon, category in frames
_CLASSES = {
    "VERB": (f"{_WORD}, ↑verbal = +", "V", ""),
    "NOUN": (_WORD, "N", ""),
    "ADJ": (_WORD, "A", ""),
    "ADV": (_WORD, "ADV", ""),
    "ADP": (f"{_WORD}, ↑pform = %lemma", "P", ""),
    "PROPN": (f"{_WORD}, ↑proper = +", "", "n"),
    "PRON": ("↑pred = pro, ↑pron_form = %lemma", "", "n"),
    **dict.fromkeys(("DET", "NUM", "SYM"), (_WORD, "", "n")),
    "copula": (f"{_WORD}, ↑verbal = +, ↑copula = +", "V", ""),
}
_ATTRIBUTES = {
    feature: (name, {theirs: ours for ours, theirs in values.items()})
    for name, (feature, values) in FEATURES.items()
}
_ATTRIBUTES |= {
    "VerbForm": ("vform", {}),
    "PronType": ("pron_type", {}),
    "Reflex": ("reflexive", {}),
    "Definite": ("det_type", {"Ind": "indef"}),
    "Aspect": ("aspect", {"Perf": "perfective", "Imp": "imperfective"}),
}
_MARKS = {
    ("Voice", "Pass"): "passive",
    ("Polarity", "Neg"): "neg",
    ("Person", "0"): "impersonal",
    ("Subcat", "Intr"): "intransitive",
    ("Quotes", "Yes"): "quotes",
    ("Helper", "Yes"): "helper",
    ("VerbType", "Aux"): "auxiliary_verb",
}
_FUNCTION_WORDS = frozenset("aux mark case cc fixed prt goeswith reparandum".split())
_TRACE = Macro("")


@lru_cache(maxsize=20_000)
def features(morph: str) -> dict[str, str]:
    """In the attributes that the other languages use. Of several values, the last is kept."""
    found = {}
    for feature, values in (parse_dict_value(morph) or {}).items() if morph else ():
        value = (values or "").rpartition(",")[2]
        if (feature, value) in _MARKS:
            found[_MARKS[feature, value]] = "+"
        elif feature in _ATTRIBUTES and value.isalnum():
            name, ours = _ATTRIBUTES[feature]
            found[name] = ours.get(value, value.lower())
    return found


@lru_cache(maxsize=20_000)
def _macro(tag: str, morph: str) -> Macro:
    equations, pos, counts_as = _CLASSES.get(tag, (_WORD, "", ""))
    own = features(morph)
    parts = [f"↑{name} = {own[name]}" for name in own if name != "passive" or tag == "VERB"]
    return Macro(", ".join([equations, *parts]), pos, counts_as)


def lemma_of(leaf: Node) -> str:
    """The given lemma, or else the word, in lower case unless it is a name."""
    return leaf.lemma or (leaf.word if leaf.label.category == "PROPN" else leaf.word.lower())


def entry(leaf: Node, recast: str | None, roles: frozenset[str]) -> Entry:
    """A word's entry. ``recast`` is the class that its place gives it, if that is not its own."""
    if not leaf.overt:
        index = leaf.word.rpartition("-")[2]
        return Entry(Symbol("TRACE"), _TRACE, trace=True, index=index if index.isdecimal() else "")
    tag, lemma = universal_tag(leaf.label.category), lemma_of(leaf)
    if "punct" in roles or (not roles and (tag == "PUNCT" or not any(map(str.isalnum, lemma)))):
        return Entry(Symbol("PUNCT"))
    if tag == "VERB" and (recast in ("ADP", "ADJ") or "amod" in roles):  # "including", "broken"
        recast, lemma = recast or "ADJ", leaf.word.lower()
    tag = recast or ("VERB" if tag == "AUX" else tag)
    if not roles.isdisjoint(_FUNCTION_WORDS):
        tag = "minor"
    own = features(leaf.morph)
    traits = {own.get("pron_type"), own.get("vform"), "refl" if "reflexive" in own else None}
    symbol = Symbol(
        tag, roles.union(name for name in ("rel", "int", "inf", "refl") if name in traits)
    )
    return Entry(symbol, _macro(tag, leaf.morph), lemma, listed=any(map(str.isalpha, lemma)))
