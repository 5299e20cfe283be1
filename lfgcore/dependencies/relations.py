"""The tags and relations of Universal Dependencies, and what older or related schemes call them."""

from __future__ import annotations

from functools import cache

UPOS = "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X".split()
RELATIONS = """
    acl advcl advmod amod appos aux case cc ccomp clf compound conj cop csubj dep det discourse
    dislocated expl fixed flat goeswith iobj list mark nmod nsubj nummod obj obl orphan parataxis
    punct reparandum root vocative xcomp
""".split()

# UD version 1, Stanford dependencies, spaCy's English models and CoNLL-X.
_OTHER_NAMES = {
    "nsubj": "sbj subj",
    "nsubj:pass": "nsubjpass",
    "csubj:pass": "csubjpass",
    "aux:pass": "auxpass",
    "obj": "dobj pobj pcomp",
    "iobj": "dative",
    "obl": "prep",
    "obl:agent": "agent nmod:agent",
    "obl:tmod": "npadvmod tmod",
    "xcomp": "attr acomp oprd",
    "acl:relcl": "relcl rcmod",
    "nmod:poss": "poss",
    "compound:prt": "prt",
    "compound": "nn",
    "advmod": "neg quantmod",
    "det": "predet",
    "cc": "preconj",
    "flat": "name foreign",
    "fixed": "mwe",
    "orphan": "remnant",
    "discourse": "intj",
}
_SAME_AS = {name: ours for ours, names in _OTHER_NAMES.items() for name in names.split()}
_OLD_TAGS = {"CONJ": "CCONJ", "SPACE": "PUNCT", "PRT": "PART", ".": "PUNCT", "MD": "AUX"}
_INITIALS = {"V": "VERB", "N": "NOUN"}


@cache
def relation(deprel: str) -> tuple[str, str]:
    """Its universal part, and its subtype."""
    name = deprel.lower()
    base, _, subtype = _SAME_AS.get(name, name).partition(":")
    return base, subtype


@cache
def universal_tag(tag: str) -> str:
    """A tag of another set is at least told for a verb or noun."""
    return tag if tag in UPOS else _OLD_TAGS.get(tag) or _INITIALS.get(tag[:1].upper(), "X")


FEATURES = {
    "case": ("Case", {"nom": "Nom", "acc": "Acc", "dat": "Dat", "gen": "Gen"}),
    "gend": ("Gender", {"masc": "Masc", "fem": "Fem", "neut": "Neut"}),
    "mood": ("Mood", {"ind": "Ind", "subj": "Sub", "imp": "Imp", "cond": "Cnd"}),
    "num": ("Number", {"sg": "Sing", "pl": "Plur"}),
    "pers": ("Person", {"1": "1", "2": "2", "3": "3"}),
    "tense": ("Tense", {"pres": "Pres", "past": "Past", "fut": "Fut", "imperf": "Imp"}),
}
"""For each attribute of an f-structure, its UD feature and the values of both."""

# From attributes back to relations.
ATTRIBUTES = {
    "auxiliary-passive": "aux:pass",
    "auxiliary": "aux",
    "marker-SCONJ marker-clause marker-PART-!nominal": "mark",
    "marker": "case",
    "clitic-passive": "expl:pass",
    "clitic": "expl",
    "classifier": "clf",
    "fixed": "fixed",
    "name": "flat",
    "quant": "nummod",
}
