"""The clauses and noun phrases after a verb that look the same as argument and as adjunct.

They are infinitives ("tried to read", "paused to read"), and what the grammar calls ``doubtful``.
"""

from __future__ import annotations

from lfgcore.annotation.analysis import Analysis
from lfgcore.fstructure.values import FStructure, Pred, walk
from lfgcore.parsing.obliques.phrases import Phrase, distance_name

KINDS = ("obj", "comp", "xcomp")
"""What each would be as an argument. These stand for the class of the word in its features."""


def complements_of(analysis: Analysis, verb: FStructure, kind: str) -> list[Phrase]:
    """Those that are or could be the verb's argument of this ``kind``."""
    grammar, found = analysis.tree.grammar, []
    adjuncts = verb.get("adjunct", ())
    if kind == "obj":
        held = [verb[name] for name in ("obj", "obj2") if name in verb]
        others = adjuncts
    else:
        held = [verb[kind]] if kind in verb else []
        relatives = [verb[name].get("clause") for name in ("obj", "obj2") if name in verb]
        others = () if "comp" in verb or "xcomp" in verb else [*filter(None, relatives), *adjuncts]
    for f in (*held, *others):
        first = f.conjuncts()[0]
        if first.token <= verb.token or "settled" in f:
            continue
        clause = grammar.clause_type(f)
        if kind == "xcomp":
            word = grammar.purpose_clauses.get(clause, "")
        else:
            word = grammar.doubtful(f) if bool(clause) == (kind == "comp") else ""
        if word:
            found.append(_described(analysis, verb, Phrase(f, first.token, f in held), kind, word))
    return found if kind == "obj" else found[:1]


def _described(
    analysis: Analysis, verb: FStructure, phrase: Phrase, kind: str, word: str
) -> Phrase:
    tokens = analysis.tree.sentence.tokens
    marker, form = f"{word}+{'noun' if kind == 'obj' else 'verb'}", tokens[verb.token - 1].lower()
    objects = [verb[name] for name in ("obj", "obj2") if name in verb]
    has_other = any(own is not phrase.f and own.get("clause") is not phrase.f for own in objects)
    others = "passive" if "passive" in verb else "obj" if has_other else ""
    particle = verb["part"].lemma if "part" in verb else ""
    gap = tokens[verb.token : phrase.token - 1]
    phrase.word = (kind, verb.lemma.lower(), marker, others, particle, form)
    if kind == "obj":
        before = gap[-1].lower() if gap else ""
        phrase.noun = (kind, marker, phrase.f.lemma.lower(), before, "")
    else:  # one form of a verb may differ from the others: "going to", but "went to"
        phrase.noun = (kind, marker, "", form, "")
    phrase.place = (kind, marker, others, distance_name(len(gap)), "", "," if "," in gap else "")
    return phrase


def switch(verb: FStructure, phrase: Phrase) -> None:
    """Make an argument an adjunct, or an adjunct an argument if there is room for it."""
    f, kind = phrase.f, phrase.word[0]
    free = next((name for name in ("obj", "obj2")["passive" in verb :] if name not in verb), "")
    if phrase.is_oblique:
        _demote(verb, f, free)
    elif f in verb.get("adjunct", ()) and (free or kind != "obj"):
        if left := [g for g in verb.pop("adjunct") if g is not f]:
            verb["adjunct"] = left
        verb[free if kind == "obj" else kind] = f
        if kind == "xcomp":
            _control(verb, f, verb.get("obj", verb.get("subj")))


def _demote(verb: FStructure, f: FStructure, free: str) -> None:
    """A question about a thing becomes a free relative: "knew what he ate", "ate what he knew"."""
    function = next(name for name in ("obj", "obj2", "comp", "xcomp") if verb.get(name) is f)
    del verb[function]
    asked = f["focus"].get("pred") if function == "comp" and "focus" in f else None
    if free and getattr(asked, "category", "") == "n":
        f["topicrel"] = word = f.pop("focus")
        verb[free] = FStructure.new(pred=Pred("pro", category="n"), antecedent=word, clause=f)
        return
    verb["adjunct"] = [*verb.get("adjunct", ()), f]
    if function == "obj" and "obj2" in verb:
        verb["obj"] = verb.pop("obj2")
    if function == "xcomp":
        _control(verb, f, verb.get("subj"))
    elif "xcomp" in verb and verb["xcomp"].get("subj") is f:
        _control(verb, verb["xcomp"], verb.get("obj", verb.get("subj")))


def _control(verb: FStructure, clause: FStructure, controller: FStructure | None) -> None:
    before = clause.get("subj")
    if controller is not None and before is not None:
        for g in list(walk([clause])):
            if g.get("subj") is before and g is not verb:
                g["subj"] = controller
