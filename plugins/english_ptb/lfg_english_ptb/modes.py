"""How much of the Penn scheme a corpus uses."""

from __future__ import annotations

import re
from collections import Counter
from types import MappingProxyType

from lfgcore.annotation import Modes

CLR, NO_CLR, BARE, PARSED = "clr", "no-clr", "bare", "parsed"

_CLR_PER_VP = 0.02
"""Where -CLR is in use it marks about one VP in ten; where it is not, under one in eighty."""
_ENOUGH_VPS = 150
_FUNCTION_TAG = re.compile(r"-(?:SBJ|PRD|TMP|LOC|DIR|MNR|PRP|ADV|NOM|LGS|CLR|DTV|PUT|TPC)[-=\s(]")
_FINITE_VERB = re.compile(r"\((?:VB[DPZ]|MD)\s")


class PennModes(Modes):
    descriptions = MappingProxyType(
        {
            CLR: "obliques are the phrases tagged -CLR, -DTV or -PUT",
            NO_CLR: "function tags but no -CLR, so a classifier finds the obliques",
            BARE: "no function tags, so position and a classifier find the functions",
            PARSED: "a parser's guesses at -CLR and other tags, which a classifier may overrule",
        }
    )
    after_parsing = MappingProxyType({CLR: PARSED})
    learned_obliques = MappingProxyType(
        {
            NO_CLR: {"V": 1.0, "A": 1.0},
            BARE: {"obj": 0.0, "comp": 0.0, "xcomp": 0.0},
            PARSED: {"V": 1.5, "N": 1.5, "A": 1.5, "obj": 1.0, "comp": 1.5, "xcomp": 0.75},
        }
    )

    def survey(self, text: str) -> Counter[str]:
        tagged = bool(_FUNCTION_TAG.search(text))
        return Counter(
            vps=text.count("(VP"),
            clr=text.count("-CLR"),
            tagged=tagged,
            untagged_clauses=not tagged and bool(_FINITE_VERB.search(text)),
        )

    def choose(self, evidence: Counter[str]) -> tuple[str, bool]:
        vps, clr = evidence["vps"], evidence["clr"]
        if not evidence["tagged"]:  # a finite clause would have had a -SBJ
            return BARE, bool(evidence["untagged_clauses"])
        if clr and (clr >= vps * _CLR_PER_VP or vps < _ENOUGH_VPS):
            return CLR, clr >= vps * 2 * _CLR_PER_VP or clr >= 10
        return NO_CLR, vps >= _ENOUGH_VPS and clr <= vps * _CLR_PER_VP * 0.75
