"""P(frame | lemma, voice), smoothed so that any word can have any frame that some word has."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import chain
from math import log
from typing import NamedTuple

from lfgcore.annotation.tree_rules import TreeRules
from lfgcore.fstructure.values import GOVERNABLE, FStructure
from lfgcore.lexicon.frames import OBLIQUES, Frame
from lfgcore.lexicon.store import StoredRow

_FUNCTIONS = [name for name in GOVERNABLE if name not in ("subj", "oblag", "refl")]
_BACK_OFF = 3.0
"""The weight, in uses, of the frames of all words of a class."""
_MARKER_BACK_OFF = 5.0
"""The same, for their prepositions."""
_NEVER = 0.05
"""The count of a frame that no word has had."""


class Use(NamedTuple):
    """A frame leaves out the subject here, since nearly every verb gets one."""

    lemma: str
    pos: str
    voice: str
    functions: frozenset[str]
    markers: tuple[str, ...]
    """Of its obliques."""

    @classmethod
    def of(cls, f: FStructure, grammar: TreeRules) -> Use:
        """That of a predicate, as its f-structure now stands."""
        obliques = (f[name].conjuncts()[0] for name in OBLIQUES if name in f)
        return cls(
            f.lemma,
            getattr(f.get("pred"), "pos", ""),
            "passive" if "passive" in f else "active",
            frozenset(name for name in _FUNCTIONS if name in f),
            tuple(grammar.marker(oblique).lower() for oblique in obliques),
        )

    def keys(self) -> Iterator[tuple[object, ...]]:
        """All that is counted for it, under its lemma and under any word of its class."""
        return chain(self.keys_of(self.lemma), self.keys_of(""))

    def keys_of(self, word: str) -> Iterator[tuple[object, ...]]:
        """The half of those that is under this word."""
        yield word, self.pos, self.voice
        yield word, self.pos, self.voice, self.functions
        for marker in self.markers:
            yield word, self.pos
            yield word, self.pos, marker


FrameCounts = Counter[tuple[object, ...]]


class StoredCounts:
    """The counts of a lexicon's entries. A lemma's are added up when it is first asked for."""

    def __init__(self, rows: Iterable[StoredRow]) -> None:
        self._waiting: dict[object, list[StoredRow]] = defaultdict(list)
        self._counts: FrameCounts = Counter()
        totals: dict[tuple[str, str, Frame], int] = defaultdict(int)
        for row in rows:
            self._waiting[row.lemma].append(row)
            totals[row.pos, row.voice, row.frame] += row.count
        self._waiting[""] = [StoredRow("", *key, count, 0) for key, count in totals.items()]

    def get(self, key: tuple[object, ...], default: int) -> int:
        """As a ``Counter`` of the ``keys`` of each use would give it."""
        for row in self._waiting.pop(key[0], ()):
            self._add(*row[:5])
        return self._counts.get(key, default)

    def _add(self, lemma: str, pos: str, voice: str, frame: Frame, count: int) -> None:
        pos = "V" if pos == "AUX" else pos  # in an f-structure, it is a verb like any other
        functions = frozenset(slot.function for slot in frame) - {"subj", "refl"}
        markers = tuple(slot.word for slot in frame if slot.function in OBLIQUES)
        for key in Use(lemma, pos, voice, functions, markers).keys_of(lemma):
            self._counts[key] += count
        if functions >= {"obj", "xcomp"}:
            self._counts[lemma, "control", any(slot.control == "obj" for slot in frame)] += count


class Frames:
    """The sum of several tables of counts."""

    def __init__(self, *tables: FrameCounts | StoredCounts) -> None:
        self.tables = tables

    def _count(self, *key: object) -> int:
        return sum([table.get(key, 0) for table in self.tables])

    def _shares(self, word: str, given: tuple[str, ...], value: object, weight: float) -> float:
        """P(value | word) / P(value)."""
        usual = self._usual(given, value)
        own = self._count(word, *given, value) + weight * usual
        return own / (self._count(word, *given) + weight) / usual

    def _usual(self, given: tuple[str, ...], value: object) -> float:
        return (self._count("", *given, value) + _NEVER) / (self._count("", *given) + 1)

    def attraction(self, use: Use) -> float:
        """The log of P(frame | lemma) / P(frame): 0 for a word that was never seen."""
        lemma, pos, voice, functions, markers = use
        found = log(self._shares(lemma, (pos, voice), functions, _BACK_OFF))
        return found + sum(log(self._shares(lemma, (pos,), m, _MARKER_BACK_OFF)) for m in markers)

    def score(self, use: Use) -> float:
        """The log of P(frame | lemma, voice), given the prepositions that are at hand."""
        return self.attraction(use) + log(self._usual((use.pos, use.voice), use.functions))

    def is_possible(self, use: Use) -> bool:
        """Whether any word of the class has been seen with these functions."""
        return self._count("", use.pos, use.voice, use.functions) > 0

    def object_controls(self, lemma: str) -> bool:
        """Whether the verb's object controls its ``xcomp`` at least as often as not."""
        return self._count(lemma, "control", True) >= self._count(lemma, "control", False)
