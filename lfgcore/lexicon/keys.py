"""A semantic form as one string, under which its uses are counted.

There is a use for nearly every word of a corpus, and a string is the cheapest key to build, hash
and send to another process. Only this module knows how it is put together: a line for the lemma,
class and voice, then a line for each slot, with tabs between the fields.
"""

from __future__ import annotations

from typing import NamedTuple

from lfgcore.lexicon.frames import Frame, Slot
from lfgcore.memo import Memo


class SemanticForm(NamedTuple):
    """One word in one voice and one frame at its finest."""

    lemma: str
    pos: str
    voice: str
    frame: Frame


def word_key(lemma: str, pos: str, voice: str) -> str:
    """The key of a form with no arguments. Add a ``slot_key`` to it for each, in order."""
    return f"{lemma}\t{pos}\t{voice}"


def slot_key(function: str, word: str, category: str, clause: str, control: str) -> str:
    """The arguments are the fields of a ``Slot``."""
    return f"\n{function}\t{word}\t{category}\t{clause}\t{control}"


def encode(form: SemanticForm) -> str:
    """The string under which a semantic form is counted."""
    slots = [slot_key(*slot) for slot in form.frame]
    return word_key(form.lemma, form.pos, form.voice) + "".join(slots)


def decode(key: str) -> SemanticForm:
    """The semantic form that a key stands for."""
    lemma, pos, voice, slots = fields(key)
    return SemanticForm(lemma, pos, voice, FRAMES[slots])


def fields(key: str) -> tuple[str, str, str, str]:
    """The lemma, class and voice, and the key of the frame in ``FRAMES``."""
    word, _, slots = key.partition("\n")
    lemma, pos, voice = word.split("\t")
    return lemma, pos, voice, slots


def _frame(slots: str) -> Frame:
    return tuple(Slot(*line.split("\t")) for line in slots.split("\n") if line)


FRAMES: dict[str, Frame] = Memo(_frame)
