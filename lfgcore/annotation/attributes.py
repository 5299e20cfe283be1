"""The attributes that mean something to the core, and a warning for their near misses.

A grammar may use any other attribute as it likes. docs/plugins.md says what each of these does.
"""

from __future__ import annotations

import logging
from collections.abc import Iterable
from difflib import get_close_matches
from functools import cache

from lfgcore.fstructure.equations import Equation
from lfgcore.fstructure.values import GOVERNABLE

RESERVED = (
    *GOVERNABLE,
    *("pred", "passive", "pform", "adjunct", "coord", "antecedent", "remnant"),
    *("topic", "topicrel", "focus", "relmod", "poss", "pron_type"),
    *("vform", "perf", "impersonal", "closed", "controlled", "settled", "auxiliary_verb"),
)
LEMMA = "%lemma"
"""In a macro, it stands for the lemma of the word."""

_NEAR = 0.8
"""The least similarity, as ``difflib`` measures it, of a misspelling to the name that it misses."""
_NO_MISSPELLINGS = frozenset(
    """aform auxiliary case clause comp_form controller coord_form cform form nform obj3 obl3
    pcase pers personal pron_form ref rel vtype""".split()
)
"""Attributes that grammars commonly have, and that merely look like a reserved one."""


def check_spelling(equations: Iterable[Equation]) -> None:
    """Warn of ``↑sbj`` or ``%lema``, which are legal but would give a wrong lexicon."""
    for left, right, _ in equations:
        if isinstance(right, str) and right.startswith("%") and right != LEMMA:
            _warn(f"the rules have the value {right}, which stands for nothing", LEMMA)
        for name in (*left.attributes, *(() if isinstance(right, str) else right.attributes)):
            _check_attribute(name)


@cache
def _check_attribute(name: str) -> None:
    if name in RESERVED or name in _NO_MISSPELLINGS:
        return
    swapped = [other for other in RESERVED if sorted(other) == sorted(name)]  # as in "ojb"
    if near := swapped or get_close_matches(name.lower(), RESERVED, 1, _NEAR):
        _warn(f"the rules have the attribute {name}, which lfgcore does not read", near[0])


@cache
def _warn(what: str, meant: str) -> None:
    logging.getLogger("lfgcore").warning("%s; did you mean %s?", what, meant)
