"""Lexicons from samples of short sentences and of long ones."""

from __future__ import annotations

import random
import sys
from collections import Counter
from collections.abc import Iterator, Sequence

from lfgcore.errors import InputError
from lfgcore.lexicon.extractor import uses
from lfgcore.lexicon.frames import Observation
from lfgcore.lexicon.keys import decode
from lfgcore.run.analyse import Outcome

Measured = tuple[int, tuple[tuple[str, str], ...]]
"""A sentence's length, and for each verb the key of its entry and the head of one argument."""


def measured(by_head: str, outcome: Outcome) -> Measured | None:
    """``by_head`` names that argument, as in ``GoldFormat``."""
    if outcome.analysis is None:
        return None
    verbs = tuple(
        (sys.intern(use.key), use.f[by_head].lemma if by_head in use.f else "")
        for use in uses(outcome.analysis)
        if use.f["pred"].pos == "V" and "auxiliary_verb" not in use.f
    )
    return len(outcome.analysis.tree.sentence.tokens), verbs


def samples(
    sentences: list[Measured], by_head: str, shortest: int, limits: Sequence[int], seed: int
) -> Iterator[tuple[int, int, list[Observation]]]:
    """For each limit, the words and verbs of a sample as large as the first limit allows."""
    size = sum(length for length, _ in sentences if shortest <= length <= limits[0])
    if not size:
        raise InputError(f"no sentence has from {shortest} to {limits[0]} words")
    shuffled = random.Random(seed).sample(sentences, len(sentences))
    for limit in limits:
        words, counts = 0, Counter[tuple[str, str]]()
        for length, verbs in shuffled:
            if words < size and shortest <= length <= limit:
                words += length
                counts.update(verbs)
        seen = [
            Observation(*decode(key), count, {by_head: {head: count}} if head else {}, 0)
            for (key, head), count in counts.items()
        ]
        yield limit, words, seen
