"""Finding what is certainly a copy of another file, so that its sentences count once.

People repeat each other, and those repeats are data. Each rule here holds for two files whichever
of them comes first.
"""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from hashlib import blake2b
from itertools import groupby
from typing import NamedTuple

from lfgcore.run.reading.first_seen import FirstSeen
from lfgcore.run.sections import Keys, Section

OPENING = 20
"""A file is a copy if an earlier one has the same name, and so many first sentences, or all."""
RUN_WORDS, RUN_SENTENCES = 1000, 30
"""A stretch is a copy if it has so many words and different sentences, in the same order."""
NOTABLE = 0.5
"""Other repeats get a warning if they are this share of a file."""
_SLACK = 5
"""So many sentences in a row of a copy may have been seen elsewhere first."""

_FORM = re.compile(r"\n\d+\t([^\t\n]*)\t")  # far quicker to search for than with ^
_WORD = re.compile(r"\((?!-NONE-)[^\s()]+\s+([^\s()]+)")
_ID = re.compile(r"# ?sent_id ?= ?(?!(?i:s|sent|sentence)?[-_]?\d+\s)(\S+)")
"""Not a mere number, which any two files may have."""


def keys_of(section: Section, are_trees: bool) -> Keys:
    """Those of a tree are the same in any layout, and with any annotation."""
    words, ids, sizes = [], [], []
    for text, _ in section.records:
        own = (_WORD.findall(text) if text[0] == "(" else _FORM.findall(f"\n{text}")) * are_trees
        own = own or text.split()
        words.append(key := _digest(" ".join(own)))
        sizes.append(min(len(own) if len(own) > 1 else len(text) // 2, 255))
        name = _ID.search(text) if text[0] == "#" else None
        ids.append(_digest(name[1], key) if name else b"")
    return Keys(b"".join(words), b"".join(ids) if all(ids) else b"", bytes(sizes))


def _digest(text: str, salt: bytes = b"") -> bytes:
    return blake2b(text.encode(errors="replace"), digest_size=8, salt=salt).digest()


class _Held(NamedTuple):
    """A section whose sentences have their numbers in the whole corpus from ``first``."""

    section: Section
    first: int


class Repeats:
    """It goes by the ``keys`` in the sections' outlines, and never sees their text.

    With ``drops_all``, every sentence counts once, wherever it is repeated.
    """

    def __init__(self, drops_all: bool) -> None:
        self._drops_all = drops_all
        self._words, self._ids = FirstSeen(), FirstSeen()
        self._openings: set[tuple[str, bytes]] = set()
        self._starts: list[int] = []
        self._names: list[str] = []
        self._next = 1
        self.dropped = self.kept = self.sentences = 0
        """Of the last file: the repeats that were left out, those that were not, and all."""
        self._original = 0

    @property
    def original(self) -> str:
        """The file in which the first repeat of the last file stands."""
        return self._names[bisect_right(self._starts, self._original) - 1]

    def without(self, sections: Iterable[Section], name: str, stem: str) -> Iterator[Section]:
        """One file's sections, less the copies. Sentences keep their numbers."""
        self._names.append(name)
        self._starts.append(start := self._next)
        self.dropped = self.kept = self.sentences = self._original = 0
        run, held, doomed, is_copy = _Run(), list[_Held](), set[int](), False
        for section in sections:
            keys, first = section.outline.keys, self._next
            assert keys
            self._next += section.trees
            self.sentences += section.trees
            if first == start:
                opening = stem, keys.words[: 8 * OPENING]
                is_copy = opening in self._openings
                self._openings.add(opening)
            held.append(_Held(section._replace(outline=section.outline._replace(keys=None)), first))
            seen = self._words.add(keys.words, first)
            named = self._ids.add(keys.ids, first) or [0] * len(seen)
            if any(seen) or run.is_open:
                for number, (earlier, same, size) in enumerate(
                    zip(seen, named, keys.sizes, strict=True), first
                ):
                    is_old = 0 < earlier < start
                    doomed.update(run.extended(number, earlier * is_old, size))
                    if (earlier and self._drops_all) or (is_old and (is_copy or 0 < same < start)):
                        doomed.add(number)
                    self.kept += is_old
                    self._original = self._original or earlier * (is_old or self._drops_all)
            if not run.is_open:
                yield from self._released(held, doomed)
        yield from self._released(held, doomed)

    def _released(self, held: list[_Held], doomed: set[int]) -> Iterator[Section]:
        for section, first in held:
            if not doomed:
                yield section
                continue
            end = 0
            for is_dropped, group in groupby(first + at in doomed for at in range(section.trees)):
                start, end = end, end + len(list(group))
                if is_dropped:
                    self.dropped += end - start
                    self.kept -= end - start
                else:
                    yield section.part(start, end)
        held.clear()
        doomed.clear()


class _Run:
    """Sentences that follow each other here as they do in an earlier file."""

    def __init__(self) -> None:
        self._waiting: list[int] = []
        self._shift = self._words = self._steps = self._misses = 0

    @property
    def is_open(self) -> bool:
        """Whether some sentences wait to be judged."""
        return bool(self._waiting)

    def extended(self, number: int, earlier: int, words: int) -> list[int]:
        """Take in a sentence and its first occurrence. Return those now known to be copies."""
        is_in_step = bool(earlier) and number - earlier == self._shift
        self._misses = 0 if is_in_step else self._misses + 1
        if not earlier or (not is_in_step and (self._misses > _SLACK or self._steps < 2)):
            self._waiting, self._shift = [], number - earlier if earlier else 0
            self._words = self._steps = self._misses = 0
            if not (is_in_step := bool(earlier)):
                return []
        self._waiting.append(number)
        self._words += words
        self._steps += is_in_step
        if is_in_step and self._words >= RUN_WORDS and self._steps >= RUN_SENTENCES:
            found, self._waiting = self._waiting, []
            return found
        return []
