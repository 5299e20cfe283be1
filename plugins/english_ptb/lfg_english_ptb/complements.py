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
_FOLLOWS_HAS = Pattern("VP-!en-!ing-!to-!base-!past VP-has_obj-!ing VP-has_comp-!ing-!has_passive")


def mark_complements(daughters: list[Symbol], content: list[int], mode: str) -> None:
    """Add -CLR, -PRD, -LGS and -ADV to the sisters of a verb, as far as the mode calls for."""
    head = next((at for at in content if daughters[at].category == "VB"), None)
    if head is None:
        head = next((at for at in content if daughters[at].category == "VP"), None)
    if head is None:
        return
    verb = daughters[head]
    sisters = [at for at in content if at > head]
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
            sister = _second_opinion(sister, verb, has_object, late)
        elif _TAGGED[sister]:
            pass
        elif sister.category == "UCP" and at == sisters[0]:
            sister = sister.plus("PRD")
        elif mode in (CLR, PARSED):
            pass
        elif sister.category == "PP":
            sister = sister if closed else _prepositional(sister, verb, mode, at == sisters[0])
        elif sister.category == "SBAR":
            sister = _subordinate(sister, verb)
        elif sister.category == "S":
            sister = _clause(sister, verb, mode, late)
        elif (mode == BARE or has_object) and _is_adverbial_noun(sister, verb, has_object):
            sister = sister.plus("ADV")
        daughters[at] = sister
        closed = closed or _CLOSES[sister]
        has_object = has_object or _OBJECT[sister]
        late = has_object or late or sister.category in ("PP", "ADVP")


def _mark_predicate(daughters: list[Symbol], sisters: list[int], verb: Symbol) -> None:
    """The first noun or adjective phrase; failing that, "be" takes a place."""
    if any(_HAS_PREDICATE[daughters[at]] for at in sisters):
        return
    for pattern in (_PREDICATE, _PLACE) if "be" in verb.features else (_PREDICATE,):
        for at in sisters:
            if _CLOSES[daughters[at]]:
                break
            if pattern[daughters[at]] and daughters[at].features.isdisjoint(("SBJ", "moved")):
                daughters[at] = daughters[at].plus("PRD")
                return


def _second_opinion(sister: Symbol, verb: Symbol, has_object: bool, late: bool) -> Symbol:
    """A parser misses rare tags: "put it [on the table]", "fell [10%]", "was required [to go]"."""
    traits = sister.features
    if not traits.isdisjoint(("CLR", "PRD", "LGS", "SBJ")):
        return sister
    if "apart" in traits:
        remark = "whclause" in traits or (sister.category == "NP" and late)
        return sister.plus("ADV") if remark else sister
    if sister.category == "PP" and "adverbial" not in traits and _selects(verb, sister):
        return sister.plus("CLR")
    if sister.category == "S" and "to" in traits and not has_object:
        controls = verb.features >= {"object_control", "en"}
        return Symbol("S", traits - {"ADV"}) if controls else sister
    return sister.plus("ADV") if _is_adverbial_noun(sister, verb, has_object) else sister


def _selects(verb: Symbol, phrase: Symbol) -> bool:
    return any(name.startswith("p_") for name in phrase.features & verb.features)


def _prepositional(sister: Symbol, verb: Symbol, mode: str, first: bool) -> Symbol:
    traits = sister.features
    selected = _selects(verb, sister)
    if "apart" in traits or "be" in verb.features or ("adverbial" in traits and not selected):
        return sister
    if "by" in traits and not selected:
        return sister.plus("LGS") if not verb.features.isdisjoint(("en", "past")) else sister
    if mode == BARE and not selected and "p_governed" not in traits:
        return sister
    if "place" in traits and not selected and (not first or "en" in verb.features):
        return sister  # "sat on the bench", but not "read it on the train"
    return sister.plus("CLR")


def _subordinate(sister: Symbol, verb: Symbol) -> Symbol:
    traits = sister.features
    if "sub" in traits:
        return sister.plus("CLR") if "perception" in verb.features else sister
    if "apart" in traits and "whclause" in traits:  # "…, which surprised us"
        return sister.plus("ADV")
    if "asks" in verb.features:
        return sister
    if "what" in traits:
        return Symbol("FREE", traits | {"PRD"} if "be" in verb.features else traits)
    return sister.plus("ADV") if "if" in traits or "when" in traits else sister


def _clause(sister: Symbol, verb: Symbol, mode: str, late: bool) -> Symbol:
    traits = sister.features
    if "finite" in traits or "empty" in traits or "IMP" in traits:
        return sister
    if "apart" in traits:
        return sister.plus("IMP" if "base" in traits else "ADV")
    if mode == BARE and late and "object_control" not in verb.features:
        return sister.plus("ADV")  # "sold shares to raise cash", "came here to rest"
    return sister


def _is_adverbial_noun(sister: Symbol, verb: Symbol, has_object: bool) -> bool:
    if sister.category != "NP":
        return False
    if "scalar" in verb.features:
        return True
    if "time" in sister.features:
        return has_object or "duration" not in verb.features
    return has_object and "apart" in sister.features
