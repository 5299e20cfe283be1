"""CTB tags and Chinese attributes in the terms of Universal Dependencies."""

from lfg_chinese_ctb.vocabulary import COPULAS, MODALS, UNIVERSAL_TAGS
from lfgcore.evaluation import UDMapping

UD = UDMapping(
    tags=UNIVERSAL_TAGS
    | {"M": "NOUN", "LC BA": "ADP", "AS SB LB": "AUX", "DE": "PART", "ON": "INTJ"},
    relations={
        "*-PUNCT": "punct",
        "classifier": "clf",
        "result": "compound:vv",
        "marker-AUX-passive": "aux:pass",
        "marker-AUX word-AUX": "aux",
        "marker-PART-nominal marker-ADP": "case",
        "marker adjunct-SCONJ": "mark",
        "particle": "discourse:sp",
        "poss": "nmod",
    },
    auxiliaries=" ".join(MODALS),
    copulas=" ".join(COPULAS),
)
