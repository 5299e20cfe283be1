"""What another parser makes of the same texts. Where two agree, they are seldom both wrong."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator

from lfgcore.lexicon import Lexicon, View
from lfgcore.lexicon.frames import Observation
from lfgcore.lexicon.uses import StoredUse

_CONTEXT, _TELLING = 12, 4
"""So many letters on one side of a verb tell which use it is; at least so many, if it has them."""


class SecondReading:
    """Its ``lexicon`` has every use. ``respell`` is what was done to the texts for its parser."""

    def __init__(self, lexicon: Lexicon, respell: Callable[[str], str]) -> None:
        self._respell = respell
        self._entries: dict[int, str] = {}
        self.uses = Counter[str]()
        """Those of each lemma as a verb."""
        rows = {seen.row: seen for seen in lexicon._observations() if seen.pos in ("V", "AUX")}
        for use in lexicon._uses(rows):
            seen = rows[use.entry]
            self.uses[seen.lemma] += 1
            self._entries.update(dict.fromkeys(self._places(use, seen), _entry(seen)))

    def confirms(self, use: StoredUse, seen: Observation) -> bool:
        """Whether it has the same lemma, voice and frame there."""
        return _entry(seen) in map(self._entries.get, self._places(use, seen))

    def _places(self, use: StoredUse, seen: Observation) -> Iterator[int]:
        """The two may cut words differently, and so either side of the verb will do."""
        before = "".join(use.tokens[: use.token - 1])[-_CONTEXT:]
        after = "".join(use.tokens[use.token :])[:_CONTEXT]
        for context in (f"{before}*", f"*{after}", f"{before}*{after}"):
            if len(context) > _TELLING or context == f"{before}*{after}":
                yield hash((use.file, seen.lemma, self._respell(context)))


def _entry(seen: Observation) -> str:
    return f"{seen.voice} {View().write(seen.frame)}"
