"""How a corpus as a whole uses its verbs, markers and nouns: evidence on obliques in any language.

A marker is an adposition, or else a case.
"""

from __future__ import annotations

from bisect import bisect_left
from collections import Counter
from functools import cache
from math import log2
from typing import Any

from lfgcore.annotation import Analysis
from lfgcore.fstructure import FStructure
from lfgcore.lexicon.statistics import CRITICAL_RATIO, association

ENOUGH_OBLIQUES = 100
"""With fewer, counts say nothing."""


def marker_of(phrase: FStructure) -> str:
    """A phrase's adposition, or else its case, in lower case."""
    return str(phrase.get("pform") or phrase.get("case", "")).lower()


class Profile:
    """The counts of ``observations`` over a corpus."""

    def __init__(self, counts: Counter[Any]) -> None:
        self._verbs = sum(count for key, count in counts.items() if key[0] == "verb")
        self._obliques = sum(count for key, count in counts.items() if key[0] == "marker")
        self._fronted = sum(count for key, count in counts.items() if key[0] == "fronted marker")
        # Leaving out the many phrases that are seen once makes it smaller to send to workers.
        self._counts = {key: n for key, n in counts.items() if n > 1 or key[0] != "phrase"}
        self._tied: Counter[str] = Counter()
        for key, count in counts.items():
            if key[0] == "pair" and self.ties(key[1], key[2]):
                self._tied[key[2]] += count

    @staticmethod
    def of(analysis: Analysis) -> Profile | None:
        """That of the sentence's corpus, if the mode has made one."""
        found = next(iter(analysis.learned), None)
        return found if isinstance(found, Profile) else None

    @property
    def is_small(self) -> bool:
        """Whether the corpus has too few obliques to go by."""
        return self._obliques < ENOUGH_OBLIQUES

    def _count(self, *key: str) -> int:
        return self._counts.get(key, 0)

    def ties(self, verb: str, marker: str) -> bool:
        """Whether the two meet twice or more, and more often than by chance."""
        both = self._count("pair", verb, marker)
        if self.is_small or not both:
            return True
        alone = self._count("verb", verb), self._count("marker", marker)
        return both > 1 and association(both, *alone, self._verbs) >= CRITICAL_RATIO

    def traits(self, verb: str, marker: str, noun: str) -> list[str]:
        """Names for what the counts say of one phrase, which is itself taken out of them."""
        if self.is_small:
            return []
        count = self._count
        uses, both = max(count("verb", verb) - 1, 0), max(count("pair", verb, marker) - 1, 0)
        markers, nouns = count("marker", marker), max(count("noun", noun) - 1, 0)
        chance, fronting = markers / self._verbs, self._fronted / self._obliques
        adnominal, core = count("adnominal", marker), count("core", noun)
        shares = {
            "pair": (both + chance) / (uses + 1),
            "pair near": (count("near pair", verb, marker) + 1) / (both + 4),
            "marker near": (count("near marker", marker) + 1) / (markers + 4),
            "marker fronted": _against(count("fronted marker", marker), markers, fronting),
            "marker tied": self._tied[marker] / (markers + 2),
            "marker adnominal": adnominal / (adnominal + markers + 2),
            "noun core": (core + 1) / (core + nouns + 2),
            "noun fronted": _against(count("fronted noun", noun), nouns + 1, fronting),
            "phrase": max(count("phrase", marker, noun) - 1 - both, 0) / (nouns + core + 2),
        }
        found: list[str] = []
        for name, share in shares.items():
            found += _over(name, bisect_left(_STEPS, share))
        lift = log2((both + 0.3) / (uses * chance + 0.3))
        found += [f"lift over {step}" for step in (-2, -1, -0.4, 0.4, 1, 2, 3) if lift > step]
        found += [
            f"marker over {x}" for x in (0.003, 0.01, 0.03, 0.1) if markers > x * self._obliques
        ]
        return found


_STEPS = (0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.75)


@cache
def _over(name: str, steps: int) -> list[str]:
    return [f"{name} over {step}" for step in _STEPS[:steps]]


def _against(count: int, total: int, usual: float) -> float:
    """A smoothed share, on a scale where the ``usual`` one is a half."""
    share = (count + 3 * usual) / (total + 3)
    return share / (share + usual) if usual else 0.5
