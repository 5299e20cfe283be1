"""Lexicons from samples of short sentences and of long ones."""

from __future__ import annotations

import random
import sys
from collections import Counter
from collections.abc import Iterator, Sequence

from lfgcore.analysing.analyser import Outcome
from lfgcore.errors import InputError
from lfgcore.lexicon.extractor import uses
from lfgcore.lexicon.frames import Observation
from lfgcore.lexicon.keys import decode


class ByLength:
    """Each sentence's length and verbs. ``by_head`` is as in ``GoldFormat``."""

    def __init__(self, by_head: str) -> None:
        self._by_head = by_head
        self._sentences: list[tuple[int, tuple[tuple[str, str], ...]]] = []

    def add(self, outcome: Outcome) -> None:
        if outcome.analysis is not None:
            verbs = tuple(
                (sys.intern(use.key), use.f[self._by_head].lemma if self._by_head in use.f else "")
                for use in uses(outcome.analysis)
                if use.f["pred"].pos == "V" and "auxiliary_verb" not in use.f
            )
            self._sentences.append((len(outcome.analysis.tree.sentence.tokens), verbs))

    def merge(self, other: ByLength) -> None:
        self._sentences += other._sentences

    def samples(
        self, shortest: int, limits: Sequence[int], seed: int
    ) -> Iterator[tuple[int, int, list[Observation]]]:
        """For each limit, the words and verbs of a sample as large as the first limit allows."""
        size = sum(length for length, _ in self._sentences if shortest <= length <= limits[0])
        if not size:
            raise InputError(f"no sentence has from {shortest} to {limits[0]} words")
        shuffled = random.Random(seed).sample(self._sentences, len(self._sentences))
        for limit in limits:
            words, counts = 0, Counter[tuple[str, str]]()
            for length, verbs in shuffled:
                if words < size and shortest <= length <= limit:
                    words += length
                    counts.update(verbs)
            yield limit, words, [self._observation(*key, count) for key, count in counts.items()]

    def _observation(self, key: str, head: str, count: int) -> Observation:
        heads = {self._by_head: {head: count}} if head else {}
        return Observation(*decode(key), count, heads, 0)
