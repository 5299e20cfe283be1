"""Telling which variant of an alternation a use is."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from lfgcore.errors import UsageError
from lfgcore.lexicon import Alternation, Lexicon, Variant, View
from lfgcore.lexicon.alternations import PASSIVE
from lfgcore.lexicon.store import StoredRow
from lfgcore.lexicon.uses import Phrase, StoredUse
from lfgcore.study.opening import from_plugin
from lfgcore.study.patterns import Pattern

_FRAME = re.compile(r"\[[^\]]*\](?:\s*,\s*p\b)?")


class Choice(NamedTuple):
    """A variant that an entry's uses may be, with its name."""

    name: str
    variant: Variant

    @property
    def is_certain(self) -> bool:
        """Whether the frame alone decides."""
        own = self.variant
        return not (own.order or own.markers or own.has or own.lacks)

    def fits(self, use: StoredUse) -> bool:
        """For a use that has the frame."""
        own, phrases = self.variant, {phrase.function: phrase for phrase in use.phrases}
        if (own.has and own.has not in phrases) or own.lacks in phrases:
            return False
        places = [
            use.token
            if name == "verb"
            else min(phrases[name].heads, default=0)
            if name in phrases
            else 0
            for name in own.order.split()
        ]
        return (
            all(places)
            and places == sorted(places)
            and all(_follows(phrases.get(name), use, words) for name, words in own.markers.items())
        )

    def unmarked(self, phrase: Phrase, use: StoredUse) -> Phrase:
        """Without its marker, which would make it seem longer in one variant."""
        markers = self.variant.markers.get(phrase.function, "").split()
        is_marked = phrase.first < phrase.last and use.tokens[phrase.first - 1].lower() in markers
        return phrase._replace(first=phrase.first + 1) if is_marked else phrase


def _follows(phrase: Phrase | None, use: StoredUse, words: str) -> bool:
    near = use.tokens[max(phrase.first - 2, 0) : phrase.first] if phrase else ()
    return any(word.lower() in words.split() for word in near)


def find_alternation(lexicon: Lexicon, name: str, against: str | None) -> Alternation:
    """One of the language's, or that of two frames. Their roles are named after their functions."""
    if not isinstance(name, str):
        raise UsageError(f"the name must be a string, not {name!r:.60}")
    known = {"passive": PASSIVE} | (from_plugin(lexicon, "lfg_alternations") or {})
    if name.lower() in known and against is None:
        return known[name.lower()]
    patterns = [Pattern.read(text, True, "active") for text in _FRAME.findall(f"{name} {against}")]
    if len(set(patterns)) != 2 or len(patterns) != 2:
        raise UsageError(
            f"name an alternation of {lexicon._about['language']} ({', '.join(sorted(known))}), or "
            'two frames: "[subj,obj,obl:with]" --against "[subj,obj,obl:on]"'
        )
    view, variants = View(detail="clauses"), {}
    for slots, _, voice in patterns:
        roles = {slot.function: slot.function for slot in slots}
        title = view.write(slots) + ",p" * (voice == "passive")
        variants[title] = Variant(view.write(slots), roles, voice or "active")
    return Alternation("; ".join(variants), variants)


class Sorter:
    """Sorts entries and uses by the variants of one alternation."""

    def __init__(self, alternation: Alternation) -> None:
        self.names = list(alternation.variants)
        self._choices = [(Choice(*own), list(_patterns(own[1]))) for own in alternation._each()]
        self.roles = list(dict.fromkeys(r for _, own in alternation._each() for r in own.roles))
        self.noise = alternation.noise
        self.rival = Pattern.read(alternation.rival, True, "active") if alternation.rival else None
        self.needs_uses = not all(choice.is_certain for choice, _ in self._choices)

    def choices(self, rows: Iterable[StoredRow]) -> dict[int, list[Choice]]:
        """By the id of each entry that has any."""
        found = {
            row.id: [
                choice
                for choice, patterns in self._choices
                if any(pattern.fits(row.voice, row.frame) for pattern in patterns)
            ]
            for row in rows
        }
        return {row: own for row, own in found.items() if own}


def _patterns(variant: Variant) -> Iterator[Pattern]:
    frames = _FRAME.findall(variant.frames)
    return (Pattern.read(text, bool(frames), variant.voice) for text in frames or [variant.frames])


def chosen(use: StoredUse, choices: Iterable[Choice]) -> Choice | None:
    """The first that fits."""
    return next((choice for choice in choices if choice.is_certain or choice.fits(use)), None)
