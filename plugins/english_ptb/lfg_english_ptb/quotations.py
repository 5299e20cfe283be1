"""Direct speech is a verb's ``comp``, even if it is no clause: "Bad luck," he sighed."""

from __future__ import annotations

import re

from lfgcore.annotation import Analysis
from lfgcore.fstructure import FStructure

_MARKS = frozenset(("``", "''", '"', "“", "”"))
# Up to two words, a comma or colon, and an opening mark: sighed [to her, "] Bad luck
_AFTER_VERB = re.compile(r'^(\w+ ){0,2}[,:] (``|["“])')
# Punctuation, a closing mark, and up to three words: Bad luck [," the man] sighed
_BEFORE_VERB = re.compile(r"""([,?!]|--) (''|["”])( \w\S*){0,3}$""")


def attach_quotations(analysis: Analysis) -> None:
    tokens = analysis.tree.sentence.tokens
    for top in () if _MARKS.isdisjoint(tokens) else analysis.verbs:
        verb = top["xcomp"] if "auxiliary_verb" in top and "xcomp" in top else top
        if "comp" in verb or "passive" in verb or verb.lemma in ("be", "have", "do", ""):
            continue
        if verb is top and _move_argument(verb, tokens):
            continue
        # With an xcomp, as in "…," he tried to say, the quotation may belong further down.
        topic = None if "xcomp" in verb else top.get("topic")
        is_free = all(topic is not verb.get(name) for name in ("subj", "obj", "obj2", "obl"))
        if topic is not None and is_free and _is_said(top, topic, tokens):
            verb["comp"] = topic


def _move_argument(verb: FStructure, tokens: list[str]) -> bool:
    for function in ("xcomp", "obj2", "obj"):
        if function in verb and _is_said(verb, verb[function], tokens):
            verb["comp"] = verb.pop(function)
            if function == "obj" and "obj2" in verb:
                verb["obj"] = verb.pop("obj2")
            return True
    return False


def _is_said(verb: FStructure, phrase: FStructure, tokens: list[str]) -> bool:
    """Whether punctuation and a quotation mark, close to the verb, part it from the phrase."""
    head = phrase.conjuncts()[0].token
    if not head or "to_inf" in phrase or verb.get("vform") not in ("fin", "ing"):
        return False
    between = tokens[min(head, verb.token) : max(head, verb.token) - 1]
    if sum(word in _MARKS for word in between) % 2 == 0:
        return False
    return bool((_AFTER_VERB if head > verb.token else _BEFORE_VERB).search(" ".join(between)))
