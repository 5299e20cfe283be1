"""The features of a phrase that name no word, so that their weights serve any language."""

from __future__ import annotations

from lfgcore.fstructure.values import FStructure

_KINDS = ("stranded", "pronoun", "name", "year", "number")


def of_sentence(
    governor: FStructure, phrase: FStructure, place: tuple[str, ...], kind: str, phrases: int
) -> list[str]:
    """What one sentence shows. ``phrases`` is the number of PPs that the governor has."""
    pos, marker, others, distance, before, set_off = place
    kind = kind if kind in _KINDS else kind.partition("/")[2] or "clause"
    return [
        f"any {pos}",
        f"any at {distance}",
        f"any with {others}",
        f"any at {distance} with {others}",
        f"any kind {kind}",
        f"any second {bool(before):d} of {min(phrases, 3)}",
        f"any set off {set_off} at {distance == 'before':d}",
        f"any opens the sentence {phrase.token == 1:d}",
        f"any with clitic {'clitic' in governor or 'refl' in governor:d}",
        f"any marker of two words {'_' in marker:d}" if "pform" in phrase else f"any case {marker}",
    ]


def with_counts(features: list[str], traits: list[str]) -> list[str]:
    """With a ``Profile``'s traits. A small corpus has none, and its features weigh differently."""
    if traits:
        return features + [f"counted {name}" for name in traits]
    return [f"small {name}" for name in features if name.startswith("any ")]
