"""Telling a verb's arguments from its adjuncts where no function tag does."""

from __future__ import annotations

from lfg_english_ptb.modes import BARE, CLR, PARSED
from lfgcore.trees import Pattern, Symbol

_TAGGED = Pattern("*-ADV *-CLR *-PRD *-LGS *-SBJ *-TPC *-VOC *-moved *-remnant")
_HAS_PREDICATE = Pattern("*-PRD VP")
_PREDICATE = Pattern("NP-!ADV-!VOC ADJP UCP JJ NN FREE")
_PLACE = Pattern("PP-!adverbial ADVP-particle ADVP-ADV")
_CLOSES = Pattern("*-PRD VP S-!ADV SBAR-!ADV")
_OBJECT = Pattern("NP-!ADV-!empty NP-wh_trace FREE")
_FILLED = frozenset(f"has_{name}" for name in "obj obl comp xcomp oblag".split())
_FOLLOWS_HAS = Pattern("VP-!en-!ing-!to-!base-!past VP-has_obj-!ing VP-has_comp-!ing-!has_passive")


def mark_complements(daughters: list[Symbol], content: list[int], mode: str) -> None:
    """Add -CLR, -PRD, -LGS and -ADV to the sisters of a verb, as far as the mode calls for."""
    categories = [daughters[at].category for at in content]
    if (category := "VB" if "VB" in categories else "VP") not in categories:
        return
    head, *sisters = content[categories.index(category) :]
    verb = daughters[head]
    if "clitic" in verb.features and any(_FOLLOWS_HAS[daughters[at]] for at in sisters):
        daughters[head] = Symbol("HAVE", ["finite"])
        return
    if "be" in verb.features or "copula" in verb.features:
        _mark_predicate(daughters, sisters, verb)
    closed = has_object = late = False
    for at in sisters:
        sister = daughters[at]
        if sister.category == "INTJ" and daughters[at - 1].category == "QUOTE":
            sister = sister.plus("quoted")
        elif mode == PARSED and not closed:
            sister = _mended(sister, verb, has_object, late)
        elif _TAGGED[sister]:
            pass
        elif sister.category == "UCP" and at == sisters[0]:
            sister = sister.plus("PRD")
        elif mode in (CLR, PARSED):
            pass
        elif sister.category == "PP":
            sister = sister if closed else _prepositional(sister, verb)
        elif sister.category == "SBAR":
            sister = _subordinate(sister, verb, mode)
        elif sister.category == "S":
            sister = _clause(sister, mode == BARE and late)
        elif sister.category == "NP" and _is_adverbial_noun(sister, mode, has_object):
            sister = sister.plus("ADV")
        daughters[at] = sister
        closed = closed or _CLOSES[sister]
        has_object = has_object or _OBJECT[sister]
        late = has_object or late or sister.category in ("PP", "ADVP")


def _mark_predicate(daughters: list[Symbol], sisters: list[int], verb: Symbol) -> None:
    """The first noun or adjective phrase; failing that, "be" takes a place."""
    if any(_HAS_PREDICATE[daughters[at]] for at in sisters):
        return
    others = ("SBJ", "moved") if "be" in verb.features else ("SBJ", "moved", "time")
    for pattern in (_PREDICATE, _PLACE) if "be" in verb.features else (_PREDICATE,):
        for at in sisters:
            if _CLOSES[daughters[at]]:
                break
            if pattern[daughters[at]] and daughters[at].features.isdisjoint(others):
                daughters[at] = daughters[at].plus("PRD")
                return


def _mended(sister: Symbol, verb: Symbol, has_object: bool, late: bool) -> Symbol:
    """A parser misses rare tags, and hangs on a verb what belongs to a noun before it."""
    traits, category = sister.features, sister.category
    if category == "SBAR" and traits >= {"CLR", "sub"} and "en" in verb.features:
        return sister if "perception" in verb.features else Symbol("SBAR", traits - {"CLR"})
    if not traits.isdisjoint(("CLR", "PRD", "LGS", "SBJ")):
        return sister
    if category == "NP":
        return _noun_phrase(sister, verb, late)
    if "apart" in traits:
        is_adverbial = "whclause" in traits or (category == "S" and traits >= {"ing", "nosubj"})
        return sister.plus("ADV") if is_adverbial else sister
    if category == "SBAR" and "relative" in traits:
        return sister.plus("ADV")
    if category == "S" and "small" in traits and has_object:  # "hammered it flat"
        return Symbol("S", traits - {"ADV"})
    return sister


def _noun_phrase(sister: Symbol, verb: Symbol, late: bool) -> Symbol:
    traits = sister.features
    if "ADV" in traits:
        return sister
    if verb.category == "VP":  # its verb has had its complements
        return sister.plus("ADV") if verb.features & _FILLED or "apart" in traits else sister
    if "apart" in traits and (late or "en" in verb.features):  # "was hit, especially the roof"
        return sister.plus("ADV")
    return sister


def _prepositional(sister: Symbol, verb: Symbol) -> Symbol:
    """A PP with no tag is an agent or an oblique, unless its form or its words are against it."""
    if "be" in verb.features or not sister.features.isdisjoint(("apart", "adverbial")):
        return sister
    if "by" in sister.features:
        return sister.plus("LGS") if not verb.features.isdisjoint(("en", "past")) else sister
    return sister.plus("CLR")


def _subordinate(sister: Symbol, verb: Symbol, mode: str) -> Symbol:
    """In a bare tree this is a first guess, which the classifier may overrule."""
    traits = sister.features
    if "sub" in traits:
        return sister.plus("CLR") if "perception" in verb.features else sister
    # "…, which surprised us", and "rules exist that forbid it"
    if "relative" in traits or traits >= {"apart", "whclause"}:
        return sister.plus("ADV")
    if "ever" in traits or ("what" in traits and "be" in verb.features):
        return Symbol("FREE", traits | {"PRD"} if "be" in verb.features else traits)
    is_adverbial = mode == BARE and "to" not in traits and ("if" in traits or "when" in traits)
    return sister.plus("ADV") if is_adverbial else sister


def _clause(sister: Symbol, is_late: bool) -> Symbol:
    traits = sister.features
    if "apart" in traits and traits.isdisjoint(("finite", "empty", "IMP")):
        return sister.plus("IMP" if "base" in traits else "ADV")
    if is_late and traits.isdisjoint(("finite", "empty", "IMP", "to")):  # "left the room smiling"
        return sister.plus("ADV")
    return sister


def _is_adverbial_noun(sister: Symbol, mode: str, has_object: bool) -> bool:
    is_time = sister.features >= {"time", "dated"} and (mode == BARE or has_object)
    return is_time or (has_object and "apart" in sister.features)
