"""Lexical macros: what each STTS tag contributes, and how rules see a word."""

from __future__ import annotations

from functools import cache

from lfg_german_tiger import morphology, vocabulary
from lfgcore.annotation import Entry, Macro
from lfgcore.trees import Node, Symbol

_WORD = "↑pred = %lemma"
_PRONOUN = "↑pred = pro, ↑pron_form = %lemma"
_PREPOSITION = f"{_WORD}, ↑pform = %lemma"

# tags: category, features, equations, class in the lexicon, category in frames
_TABLE = {
    "NN": ("N", "common", _WORD, "N", ""),
    "NE NNE": ("N", "", f"{_WORD}, ↑proper = +", "", "n"),
    "FM XY TRUNC SGML SPELL": ("N", "", _WORD, "", "n"),
    "PPER PDS PIS PPOSS": ("PRON", "", _PRONOUN, "", "n"),
    "PRF": ("PRON", "", f"{_PRONOUN}, ↑pron_type = refl", "", "refl"),
    "PRELS": ("PRON", "relative", f"{_PRONOUN}, ↑pron_type = rel", "", "n"),
    "PWS": ("PRON", "wh", f"{_PRONOUN}, ↑pron_type = wh", "", "n"),
    "ART PDAT": ("DET", "", _WORD, "", "n"),
    "PIAT PIDAT": ("DET", "quantifier", _WORD, "", "n"),
    "PWAT": ("DET", "wh", _WORD, "", "n"),
    "PPOSAT": ("DET", "poss", _PRONOUN, "", "n"),
    "PRELAT": ("DET", "poss relative", f"{_PRONOUN}, ↑pron_type = rel", "", "n"),
    "CARD": ("CARD", "", _WORD, "", "n"),
    "ADJA ADJD": ("A", "", _WORD, "A", ""),
    "ADV PTKNEG PTKA PROAV PROP PAV": ("ADV", "", _WORD, "ADV", ""),
    "PWAV": ("ADV", "wh", f"{_WORD}, ↑pron_type = wh", "", "adv"),
    "APPR APPO APPRART": ("P", "", _PREPOSITION, "P", ""),
    "APZR PTKVZ": ("PART", "", _WORD, "", "part"),
    "KOUS KOUI": ("C", "has_comp_form", "↑comp_form = %lemma", "", ""),
    "KON": ("KON", "has_coord_form", "↑coord_form = %lemma", "", ""),
    "KOKOM": ("KOKOM", "has_compare_form", "↑compare_form = %lemma", "", ""),
    "PTKZU": ("ZU", "", "↑zu = +", "", ""),
    "ITJ PTKANT": ("X", "", _WORD, "", ""),
    "VVFIN VAFIN VMFIN": ("V", "fin", f"{_WORD}, ↑vform = fin", "V", ""),
    "VVIMP VAIMP": ("V", "fin", f"{_WORD}, ↑vform = fin, ↑mood = imp", "V", ""),
    "VVINF VAINF VMINF": ("V", "inf", f"{_WORD}, ↑vform = inf", "V", ""),
    "VVIZU": ("V", "zu", f"{_WORD}, ↑vform = inf, ↑zu = +", "V", ""),
    "VVPP VAPP VMPP": ("V", "part", f"{_WORD}, ↑vform = part", "V", ""),
}
TAGS = {tag: row for tags, row in _TABLE.items() for tag in tags.split()}
_TRACE = Macro("")
_NOT_ABOUT = ("JU", "CD", "SVP")


@cache
def _macro(tag: str, morph: str) -> Macro:
    _, _, equations, pos, counts_as = TAGS[tag]
    features = morphology.features(morph)
    if "pred" not in equations or "pform" in equations:  # a contraction agrees with its noun
        features = {}
    parts = [f"↑{name} = {value}" for name, value in features.items()]
    return Macro(", ".join([*parts, equations]), pos, counts_as)


def entry(leaf: Node) -> Entry:
    tag, edges = leaf.label.category, leaf.label.tags
    if not leaf.overt:
        index = leaf.word.rpartition("-")[2]
        return Entry(Symbol("TRACE"), _TRACE, trace=True, index=index if index.isdecimal() else "")
    if tag.startswith("$") or (tag in ("_", "XY", "SGML") and not edges):
        return Entry(Symbol("PUNCT"))
    lemma = morphology.lemma_of(leaf.word, tag, leaf.lemma)
    features = {*edges, "tagged"} if edges else set()
    pronominal = tag in ("PROAV", "PROP", "PAV", "PWAV") and edges.isdisjoint(_NOT_ABOUT)
    if pronominal and (preposition := morphology.preposition_in(leaf.word, tag)):
        features.update(["wh"] * (tag == "PWAV"), ["pronominal"])  # "darüber" is a PP
        return Entry(Symbol("P", features), _PRONOMINAL_ADVERB, preposition)
    tag = tag if tag in TAGS else "XY"
    category, own = TAGS[tag][:2]
    features.update(own.split())
    if category == "V":
        features.update(vocabulary.VERB_CLASSES.get(lemma, ()))
        if "part" in features and morphology.takes_sein(lemma):
            features.add("with_sein")
    listed = lemma[:1].isalpha()
    return Entry(Symbol(category, features), _macro(tag, leaf.morph), lemma, listed=listed)


_PRONOMINAL_ADVERB = Macro(f"{_PREPOSITION}, ↑pronominal = +", "P")
