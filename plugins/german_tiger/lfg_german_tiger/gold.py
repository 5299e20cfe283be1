"""STTS tags and German attributes in the terms of Universal Dependencies, as in UD German GSD."""

from lfg_german_tiger import vocabulary
from lfgcore.evaluation import UDMapping

UD = UDMapping(
    tags=vocabulary.UNIVERSAL_TAGS
    | {"NNE TRUNC": "NOUN", "V VAFIN VAIMP VAINF VAPP VMFIN VMINF VMPP": "VERB", "ADJ": "ADJ"}
    | {"PROP PTKA": "ADV", "AP KOKOM": "ADP", "KOU": "SCONJ", "PTKANT": "INTJ", "$": "PUNCT"},
    relations={
        "prefix": "compound:prt",
        "obj2 obj_theta": "obl:arg",
        "obl-ADV": "advmod",
        "poss-DET": "det:poss",
        "poss": "nmod",
        "relmod": "acl",
        "quant-DET": "det",
        "extraposed": "ccomp",
        "name": "flat",
    },
    auxiliaries=" ".join(vocabulary.AUXILIARIES),
    copulas="sein",
)
