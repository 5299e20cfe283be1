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

    def __str__(self) -> str:
        return semantic_form(self.lemma, self.frame, self.voice)
