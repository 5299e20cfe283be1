"""A frame as a learner's dictionary would put it: *give somebody something*."""

from __future__ import annotations

from collections.abc import Mapping

from lfgcore.lexicon.frames import OBLIQUES, Frame, Slot
from lfgcore.lexicon.heads import slot_name
from lfgcore.lexicon.spacing import written

LEMMA = "~"
_MARKER, _FILLER = "{}", "<"
_NEUTRAL = {
    "verb": LEMMA, "refl": "refl", "part": "{}", "obj": "<…>", "obj2": "<…>", "obj_theta": "<…>",
    "obl": "{} <…>", "xcomp": "<…>", "comp": "<…>",
}  # fmt: skip
"""For a language that has no words of its own."""


class PlainWords:
    """``words`` is what ``lfg_plain_words`` gives.

    >>> from lfgcore.lexicon.frames import read_frame
    >>> words = PlainWords({"verb": "~", "obj": "<something>", "obl": "{} <something>"})
    >>> words.write(read_frame("[subj,obj,obl:to]"), "pay", {"obj": "attention"})
    'pay attention to something'
    """

    def __init__(self, words: Mapping[str, str] | None) -> None:
        self._words = dict(words or _NEUTRAL)
        self._order = {key: at for at, key in enumerate(self._words)}

    def write(
        self, frame: Frame, lemma: str = LEMMA, heads: Mapping[str, str] | None = None
    ) -> str:
        """For an active frame. ``heads`` has words for some slots, such as ``obl:on``."""
        others = [slot.function for slot in frame]
        found = []
        for slot in (Slot("verb"), *frame):
            if key := self._key(slot, others):
                head = (heads or {}).get(name_of(slot))
                found.append((self._order[key], self._filled(self._words[key], slot, lemma, head)))
        return written([part for _, part in sorted(found, key=lambda item: item[0]) if part])

    def _key(self, slot: Slot, others: list[str]) -> str | None:
        """The first of the plugin's keys that fits, with the bare function as the last resort."""
        function = "obl" if slot.function in OBLIQUES else slot.function
        kind = slot.clause or slot.category
        fitting = (
            function, f"{function}({kind})", f"{function}:{slot.word}",
            *(f"{function}+{other}" for other in others),
        )  # fmt: skip
        known = filter(self._order.__contains__, fitting)
        return min(known, key=lambda key: (key == function, self._order[key]), default=None)

    @staticmethod
    def _filled(text: str, slot: Slot, lemma: str, head: str | None) -> str:
        before, _, rest = text.partition(_FILLER)
        usual, _, after = rest.partition(">")
        marker = slot.word.replace("_", " ")
        before, after = (
            marker.join(piece.replace(LEMMA, lemma) for piece in own.split(_MARKER))
            for own in (before, after)
        )
        return f"{before}{head or usual}{after}".strip()


def name_of(slot: Slot) -> str:
    """As a sketch names it: either oblique is ``obl:on``."""
    return slot_name("obl" if slot.function in OBLIQUES else slot.function, slot.word)
