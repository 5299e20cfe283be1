"""How much more often than by chance a word stands near each preposition, in unlabelled text.

That says something about the many verbs and nouns that no treebank has shown with a PP.

A lift is how many times the count by chance is doubled. A word has three for each preposition: for
the preposition right after it, two to four words after it, and up to three words before it. They
are written ``on400 upon310``, which loads far faster than a table for each word would.
"""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable
from math import log2

_STRETCH = re.compile(r"[^\W\d_]+(?:[\s'’-]+[^\W\d_]+)*")
"""Words with no punctuation between them."""
_RARE = 5
"""A word seen fewer times than this is not stored."""
_WINDOW = 3
_HIGHEST = 6


def count_neighbours(lines: Iterable[str], prepositions: Collection[str]) -> dict[str, str]:
    """For each frequent word, the prepositions with which it has a lift above 0."""
    words: Counter[str] = Counter()
    pairs: Counter[tuple[str, str, int]] = Counter()
    for line in lines:
        for stretch in map(str.split, _STRETCH.findall(line.lower())):
            words.update(stretch)
            for at, word in enumerate(stretch):
                if word in prepositions and at:
                    pairs[stretch[at - 1], word, 0] += 1
                    for earlier in stretch[max(at - 1 - _WINDOW, 0) : at - 1]:
                        pairs[earlier, word, 1] += 1
                if word in prepositions:
                    for later in stretch[at + 1 : at + 1 + _WINDOW]:
                        pairs[later, word, 2] += 1
    total = words.total()
    lifts: dict[str, dict[str, list[int]]] = defaultdict(dict)
    for (word, preposition, side), count in sorted(pairs.items()):
        expected = words[word] * words[preposition] / total * (_WINDOW if side else 1)
        lift = min(round(log2((count + 0.5) / (expected + 0.5))), _HIGHEST)
        if lift > 0 and count > 1:
            lifts[word].setdefault(preposition, [0, 0, 0])[side] = lift
    return {
        word: " ".join(f"{name}{a}{b}{c}" for name, (a, b, c) in lifts[word].items())
        for word in sorted(words)
        if words[word] >= _RARE
    }


def lifts_before(written: str, preposition: str) -> str:
    """The first two lifts, as two digits."""
    at = written.find(preposition)
    while at >= 0 and preposition:
        end = at + len(preposition)
        if (at == 0 or written[at - 1] == " ") and written[end : end + 1].isdigit():
            return written[end : end + 2]
        at = written.find(preposition, end)
    return "00"


def often_after(written: str) -> list[str]:
    """Each preposition whose third lift is above 0, followed by that digit."""
    return [part[:-3] + part[-1] for part in written.split() if part[-1] != "0"]
