"""Labelled samples: sentences, each with the right frames of some of its words."""

from __future__ import annotations

from typing import Literal, NamedTuple

from lfgcore.lexicon.frames import Frame


class LabelledWord(NamedTuple):
    """The right entry of the word at ``token``, from 1. An empty ``lemma`` is not compared.

    With no ``voice``, the frame is that of the active, and the subject is not compared.
    ``prepositions`` has the positions of each oblique's prepositions, if the sample gives them.
    """

    token: int
    frame: Frame
    lemma: str = ""
    voice: Literal["active", "passive", ""] = ""
    prepositions: tuple[frozenset[int], ...] | None = None
    is_use: bool = True
    """If not, the word is no verb, and should have no entry as one."""


class LabelledSentence(NamedTuple):
    """``where`` is the file and line of its first label."""

    where: str
    tokens: tuple[str, ...]
    words: list[LabelledWord]
    text: str = ""
    """As it was written, for a sheet that may lack its tokens."""
