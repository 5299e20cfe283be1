"""What a phrase tells the rules above it.

Verbs, VPs and clauses
    finite, past, base, ing, en, to     the form of the first verb; en is a possible passive
    be, have, get                       the verb can be an auxiliary
    small                               an adjective is all that the clause has
    open, nosubj, overt                 the subject is unexpressed; and has no index; or is there
SBAR
    that, if, for, sub, whclause        what opens it; that includes nothing at all, and sub is
                                        a subordinating conjunction
    null, when, what                    the wh-word is a null operator, adverbial, or can be free
    ever                                it is always free
    relative                            the wh-word asks no question
Noun phrases
    poss, clausal                       possessive; its noun takes a that-clause
    time, idiom                         makes a PP adverbial: "on Monday", "in fact"
    dated                               "last week", but not "a week"
Prepositional phrases
    adverbial, by, as, from, goal       never an argument; or the preposition (goal is "to")
    range                               "from here to there"
Empty elements
    empty, np_trace, pro, wh_trace, exp, rnr, ellipsis      *, *PRO*, *T*, *EXP*, *RNR*, *?*
Set by ``context.py`` for one local tree
    apart, quote, quoted, tough, wh, modifier, nonhead
"""

from __future__ import annotations

from lfgcore.annotation import LocalTree

_EMPTY = frozenset("empty np_trace pro wh_trace exp rnr ellipsis null bound".split())
_FORM = frozenset("finite past base ing en to".split())
_SUBJECT = frozenset("open nosubj overt".split())
_OPENER = frozenset("that if whether for sub whclause null when what ever relative".split())
_TAGS = frozenset("CLR PRD ADV".split())
_NOUN = frozenset("clausal time dated idiom what ever relative poss".split())
_PREPOSITION = frozenset("adverbial by as from goal range LGS".split())
_FROM_HEAD = {
    "VP": _FORM,
    **dict.fromkeys(("S", "SQ", "SINV"), (_FORM - {"past"}) | _SUBJECT),
    **dict.fromkeys(("SBAR", "REL", "FREE"), _OPENER | {"to"}),
    **dict.fromkeys(("NP", "WHNP", "NX"), _NOUN),
    **dict.fromkeys(("ADVP", "WHADVP"), frozenset(("particle", "rp", "when", "relative"))),
    "PP": _PREPOSITION,
}


def features(tree: LocalTree) -> set[str]:
    category, heads = tree.mother.category, tree.heads
    if not heads:
        return set()
    shared = heads[0].features
    if len(heads) > 1:
        shared = shared.intersection(*[head.features for head in heads])
    found = set(shared & _FROM_HEAD.get(category, frozenset()))
    if len(heads) > 1:
        found |= shared & _TAGS
        found.discard("overt")  # each conjunct has its own
    elif "empty" in shared and len(tree.daughters) == 1:
        found |= shared & _EMPTY
    if category in _OWN:
        _OWN[category](tree, found)
    return found


def _verb_phrase(tree: LocalTree, found: set[str]) -> None:
    if "TO" in [daughter.category for daughter in tree.daughters]:
        found -= _FORM
        found.add("to")
    elif "passive" in tree.filled:
        found -= _FORM
        found.add("en")


def _clause(tree: LocalTree, found: set[str]) -> None:
    subject = next((d.features for d in tree.daughters if "SBJ" in d.features), None)
    if subject is None:
        if [daughter.category for daughter in tree.daughters] == ["ADJP"]:
            found.add("small")
        if "subj" not in tree.filled and "empty" not in found:
            found.update(("open", "nosubj"))
        return
    found -= _SUBJECT
    if "np_trace" in subject or "pro" in subject:
        found.update(("open",) if "bound" in subject else ("open", "nosubj"))
    else:
        found.add("overt")


def _subordinate(tree: LocalTree, found: set[str]) -> None:
    if tree.heads[0].category in ("SBAR", "REL", "FREE") and found & _OPENER:
        return
    for daughter in tree.daughters:
        if "wh" in daughter.features:
            found |= {"whclause", *daughter.features & _OPENER}
        elif daughter.category == "IN" or "subordinator" in daughter.features:
            found.add("sub")
        elif daughter.category == "COMP":
            found |= daughter.features & _OPENER
    if "sub" in found:
        found &= {"sub"}
    elif not found & _OPENER and tree.heads[0].category not in ("SBAR", "REL", "FREE"):
        found.add("that")


def _noun_phrase(tree: LocalTree, found: set[str]) -> None:
    if len(tree.daughters) > 1:
        if "dated" in tree.daughters[0].features:
            found.add("dated")
        found.discard("idiom")
        found.discard("relative")
        if tree.daughters[-1].category == "POS":
            found.add("poss")
        elif tree.heads[0] is not tree.daughters[-1]:
            found.discard("poss")


def _prepositional_phrase(tree: LocalTree, found: set[str]) -> None:
    head = tree.heads[0]
    if head.category not in ("IN", "PP", "NONE"):
        found.add("adverbial")
    for daughter in tree.daughters:
        traits = daughter.features
        if "LGS" in traits:
            found.add("LGS")
        elif daughter.category == "PP":
            if "goal" in traits and head.category == "PP" and "from" in found:
                found.add("range")
        elif (
            "adverbial" in traits
            or "idiom" in traits
            or ("time" in traits and found.isdisjoint(("goal", "from", "as")))
            or ("by" in found and daughter.category == "S")
        ):
            found.add("adverbial")


_OWN = {
    "VP": _verb_phrase,
    **dict.fromkeys(("S", "SQ", "SINV"), _clause),
    **dict.fromkeys(("SBAR", "REL", "FREE"), _subordinate),
    **dict.fromkeys(("NP", "WHNP"), _noun_phrase),
    "PP": _prepositional_phrase,
}
