"""One use of a word in a sentence, as programs are given it."""

from __future__ import annotations

from typing import NamedTuple

from lfgcore.lexicon.frames import Frame, View, semantic_form

_PLAIN = View()


class Argument(NamedTuple):
    """A grammatical ``function``, with the positions of its heads: none for a silent pronoun."""

    function: str
    tokens: tuple[int, ...]
    """Its head word, one for each conjunct; none for an unexpressed pronoun."""


class Predicate(NamedTuple):
    """One use of a word, at the position ``token``. It prints as ``accept([subj,obj])``.

    ``slots`` is its frame at its finest. ``args`` also lists ``oblag``, which frames leave out.
    """

    token: int
    lemma: str
    pos: str
    voice: str
    slots: Frame
    args: tuple[Argument, ...]

    @property
    def frame(self) -> str:
        """The frame as it is usually written: ``[subj,obl:on]``."""
        return _PLAIN.write(self.slots)

    @property
    def confidence(self) -> float | None:
        """The probability that its lemma, voice and frame are all right, if we parsed its text."""
        return getattr(self, "_confidence", None)

    def __str__(self) -> str:
        return semantic_form(self.lemma, self.frame, self.voice)


class _Rated(Predicate):
    """The number is no field, so that a predicate always unpacks into the same six."""

    _confidence: float

    def __repr__(self) -> str:
        return repr(Predicate(*self))


def rated(predicate: Predicate, confidence: float | None) -> Predicate:
    """The same, with this confidence."""
    if confidence is None:
        return predicate
    found = _Rated(*predicate)
    found._confidence = confidence
    return found
