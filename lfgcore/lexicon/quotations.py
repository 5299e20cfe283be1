"""Telling direct speech from a reported clause, by its quotation marks."""

from __future__ import annotations

from lfgcore.fstructure.values import FStructure

_MARKS = frozenset(["``", "''", '"', "`", *"“”„«»‘’「」『』"])
_BEFORE_CLOSING = (",", ".", "?", "!", "--", "...")
"""After one of these, a single straight mark closes a quotation, and is no apostrophe."""
_NEAR = 4
"""In "…,” she said, the mark is within this many words of the verb."""


def is_quoted(verb: FStructure, clause: FStructure, tokens: list[str]) -> bool:
    """Whether a quotation mark parts the verb from its clause, and from that clause's subject."""
    first = clause.conjuncts()[0]
    if not first.token:  # what was said is understood
        return _marks(tokens, max(verb.token - _NEAR - 1, 0), verb.token) > 0
    if _marks(tokens, verb.token, first.token) % 2 == 0 or "comp_form" in clause:
        return False
    subject = first.get("subj")
    inner: int = 0 if subject is None else subject.conjuncts()[0].token
    return not inner or _marks(tokens, verb.token, inner) % 2 == 1


def _marks(tokens: list[str], one: int, other: int) -> int:
    """How many stand between two positions."""
    found = 0
    for at in range(min(one, other), max(one, other) - 1):
        word = tokens[at]
        found += word in _MARKS or (word == "'" and tokens[at - 1] in _BEFORE_CLOSING)
    return found
