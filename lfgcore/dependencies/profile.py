"""How a corpus as a whole uses its verbs, markers and nouns: evidence in any language.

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
_FEW = 3
"""So many uses are the least that say anything about one word."""
_MANY = 10
"""So many uses are the least that say how a treebank is annotated."""
_SURE = 30.0
"""A log-likelihood ratio that chance does not reach, however many markers are tried."""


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
        self.has_plain_indirect_objects = counts["plain iobj",] >= 4 * counts["other iobj",]
        """Nearly every ``iobj`` follows its verb with no mark of case, as an object would."""
        self._passivisers = self._find_passivisers(counts)
        self.agent = self._agent([key[1] for key in counts if key[0] == "participle marker"])
        """The marker of agents, if the treebank leaves most of those as plain obliques; or ""."""

    def _agent(self, markers: list[str]) -> str:
        """That of the agents which it does mark, or else the one that participles most attract."""

        def attraction(marker: str) -> float:
            both, alone = self._count("participle marker", marker), self._count("marker", marker)
            return association(both, self._count("participle obl"), alone, self._obliques)

        if not (markers := sorted(filter(None, markers))) or self.is_small:
            return ""
        best = max(markers, key=lambda marker: self._count("agent", marker))
        if (marked := self._count("agent", best)) >= _FEW:
            return best if 3 * marked < 2 * self._count("participle marker", best) else ""
        best = max(markers, key=attraction)
        return best if attraction(best) > _SURE else ""

    def is_intransitive(self, verb: str) -> bool:
        """Whether it is seen a few times with no object, and never with one or in a passive."""
        is_never = not self._count("transitive", verb) and not self._count("clause", verb)
        return is_never and self._count("objectless", verb) >= _FEW

    def is_transitive(self, verb: str) -> bool:
        """Whether it has an object at least a third of the time, if it is seen often enough."""
        without = self._count("objectless", verb) + self._count("clause", verb)
        return without < _FEW or 2 * self._count("transitive", verb) >= without

    def wants_object(self, verb: str) -> bool:
        """Whether it is seen with an object more often than without."""
        return self._count("transitive", verb) > max(self._count("objectless", verb), 1)

    def takes_clauses(self, verb: str) -> bool:
        """Whether a ``ccomp`` is usual with it, as with verbs of saying."""
        clauses = self._count("clause", verb)
        others = self._count("transitive", verb) + self._count("objectless", verb)
        return clauses > 1 and 5 * clauses >= others and not self.is_copula(verb)

    def is_impersonal(self, verb: str) -> bool:
        """Whether it is nearly always in the third person singular, with no subject."""
        return self._count("subjectless", verb) >= 8 * max(self._count("personal", verb), 1)

    def is_copula(self, verb: str) -> bool:
        """Whether the treebank uses it as ``cop`` more often than as a verb with an object."""
        return self._count("copula", verb) > max(self._count("transitive", verb), _FEW)

    def is_prepositional(self, relation: str, adposition: str) -> bool:
        """Whether an ``obj`` or ``iobj`` with this adposition is an oblique.

        It is not if that one marks nearly all such words, and so only shows their case.
        """
        marked = self._count("any marked", relation)
        return marked >= _MANY and 4 * self._count("marked", relation, adposition) < 3 * marked

    def shows_passive(self, verb: str, auxiliaries: list[str]) -> bool:
        """Whether a participle with these auxiliaries is passive, though it is not marked so."""
        marks = [self._count("passive aux", word) for word in auxiliaries]
        if max(marks, default=0) and len(set(auxiliaries)) < len(auxiliaries):
            return True  # the perfect of the passive's own auxiliary
        return any(
            self.is_transitive(verb)
            and (self._passivisers[word] or self._count("transitive", verb))
            for word in auxiliaries
            if word in self._passivisers
        )

    def _find_passivisers(self, counts: Counter[Any]) -> dict[str, bool]:
        """The auxiliaries that hardly ever allow an object, each with whether it forms no perfect.

        One that does is left to the treebank, if that marks most passives itself.
        """
        uses, of_transitives = Counter[str](), Counter[str]()
        for key, count in counts.items():
            if key[0] == "aux":
                uses[key[1]] += count
                of_transitives[key[1]] += count * self.is_transitive(key[2])
        marked = counts["passive aux",]
        found = {
            word: 10 * of_transitives[word] >= 9 * count
            for word, count in uses.items()
            if count >= _MANY * counts["aux with object", word]
            and (count >= _MANY or counts["passive aux", word])
        }
        return {
            word: is_sure
            for word, is_sure in found.items()
            if is_sure or 3 * of_transitives[word] > 2 * marked
        }

    @staticmethod
    def of(analysis: Analysis) -> Profile | None:
        """That of the sentence's corpus, if the mode has made one."""
        found = next(iter(analysis.learned), None)
        return found if isinstance(found, Profile) else None

    @property
    def is_small(self) -> bool:
        """Whether the corpus has too few obliques to go by."""
        return self._obliques < ENOUGH_OBLIQUES

    @property
    def is_verb_final(self) -> bool:
        """Whether nearly all its obliques stand before their verbs."""
        return self._fronted > 0.85 * self._obliques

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
        count, near = self._count, "ahead" if self.is_verb_final else "near"
        uses, both = max(count("verb", verb) - 1, 0), max(count("pair", verb, marker) - 1, 0)
        markers, nouns = count("marker", marker), max(count("noun", noun) - 1, 0)
        chance, fronting = markers / self._verbs, self._fronted / self._obliques
        adnominal, core = count("adnominal", marker), count("core", noun)
        shares = {
            "pair": (both + chance) / (uses + 1),
            "pair near": (count(f"{near} pair", verb, marker) + 1) / (both + 4),
            "marker near": (count(f"{near} marker", marker) + 1) / (markers + 4),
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
