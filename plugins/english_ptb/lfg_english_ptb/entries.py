"""Which uses of a verb count, and in what class. Trees and dependencies share these passes."""

from __future__ import annotations

from lfg_english_ptb import vocabulary
from lfg_english_ptb.quotations import attach_quotations
from lfgcore.annotation import Analysis, Auxiliaries, Reflexives
from lfgcore.fstructure import FStructure

_FILLERS = {"know": "you", "see": "you", "mean": "i"}
_ASKING = ("do", "did", "n't", "would", "can", "will", "if")
"""After these, "you know" is meant."""
_COMPLEMENTS = ("obj", "obl", "xcomp", "part", "passive", "topicrel", "focus")


def _leave_out_fillers(analysis: Analysis) -> None:
    """A filler such as "you know" is no use of its verb."""
    tokens = analysis.tree.sentence.tokens
    for verb in analysis.verbs:
        if verb["pred"].lemma in _FILLERS and _is_filler(verb, tokens):
            analysis.leave_out(verb)


def _is_filler(verb: FStructure, tokens: list[str]) -> bool:
    padded = ["", "", *tokens, ""][verb.token - 1 : verb.token + 3]
    before, subject, form, after = (word.lower() for word in padded)
    if (subject, form) != (_FILLERS[verb.lemma], verb.lemma) or before in _ASKING:
        return False
    if "comp" in verb:  # "I mean, it works" reports nothing
        return after == "," and before != "as"
    return verb.keys().isdisjoint(_COMPLEMENTS)


def _is_inherent(verb: FStructure, pronoun: FStructure) -> bool:
    """In "hurt herself" it is an object like any other, but not in "pride herself"."""
    if verb["pred"].lemma not in vocabulary.REFLEXIVE_VERBS:
        return False
    return str(pronoun.get("pron_form", "")).endswith(("self", "selves"))


PASSES = (
    Auxiliaries(
        modals=vocabulary.MODALS,
        before={
            "be": "ing en fin",
            "have": "en fin",
            "do": "inf fin",
            "get": "en",
            "need": "inf",
            "dare": "inf",
        },
        stranded=("do", "have"),
    ),
    Reflexives(when=_is_inherent),
    _leave_out_fillers,
    attach_quotations,
)
