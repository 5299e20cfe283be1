"""How a corpus as a whole uses its verbs, markers and nouns: evidence on obliques in any language.

A marker is an adposition, or else a case.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from math import log2
from typing import Any, NamedTuple

from lfgcore.annotation import Analysis
from lfgcore.dependencies.macros import features, lemma_of
from lfgcore.dependencies.relations import relation
from lfgcore.fstructure import FStructure
from lfgcore.lexicon.statistics import CRITICAL_RATIO, association
from lfgcore.trees import Node, Sentence

ENOUGH_OBLIQUES = 100
"""With fewer, counts say nothing."""
_NEAR = 2
"""A phrase that starts within this many words after its verb is near it."""

Key = tuple[str, ...]
"""What is counted, and the words that it is counted for."""


class _Phrase(NamedTuple):
    relation: str
    head: Node
    position: int
    marker: str
    noun: str


def marker_of(phrase: FStructure) -> str:
    return str(phrase.get("pform") or phrase.get("case", "")).lower()


def observations(sentence: Sentence) -> Iterator[Key]:
    """What a ``Profile`` counts of one sentence. No subtype is seen, so neither is ``obl:arg``."""
    positions = iter(sentence.positions or range(1, len(sentence.tokens) + 1))
    stack: list[_Phrase] = []
    for node in sentence.nodes:
        name = relation(min(node.label.tags, default=""))[0]
        if not node.arity:
            lemma = lemma_of(node).lower() if node.overt else ""
            marker = lemma if node.label.category == "ADP" else features(node.morph).get("case", "")
            stack.append(_Phrase(name, node, next(positions) if node.overt else 0, marker, lemma))
            continue
        daughters = stack[-node.arity :]
        head = next((d for d in daughters if d.relation == "hd"), daughters[0])
        if node.label.category == "PP":
            noun = next((d.noun for d in daughters if d.relation == "obj"), "")
            head = head._replace(marker=lemma_of(head.head).lower(), noun=noun)
        elif node.label.category in ("VP", "AP", "NP"):
            yield from _under(head, daughters, node.label.category != "NP")
        stack[-node.arity :] = [head._replace(relation=name)]


def _under(head: _Phrase, daughters: list[_Phrase], is_predicate: bool) -> Iterator[Key]:
    if is_predicate:
        yield "verb", head.noun
    for name, _, position, marker, noun in daughters:
        if name in ("nsubj", "obj", "iobj") and position:
            yield "core", noun
        elif name == "nmod" and marker:
            yield "adnominal", marker
        elif name == "obl" and marker and position and is_predicate:
            yield from (("pair", head.noun, marker), ("marker", marker), ("noun", noun))
            yield "phrase", marker, noun
            if position < head.position:
                yield from (("fronted marker", marker), ("fronted noun", noun))
            elif position - head.position <= _NEAR:
                yield from (("near marker", marker), ("near pair", head.noun, marker))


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
        found = [f"{name} over {step}" for name, x in shares.items() for step in _STEPS if x > step]
        lift = log2((both + 0.3) / (uses * chance + 0.3))
        found += [f"lift over {step}" for step in (-2, -1, -0.4, 0.4, 1, 2, 3) if lift > step]
        found += [
            f"marker over {x}" for x in (0.003, 0.01, 0.03, 0.1) if markers > x * self._obliques
        ]
        return found


_STEPS = (0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.75)


def _against(count: int, total: int, usual: float) -> float:
    """A smoothed share, on a scale where the ``usual`` one is a half."""
    share = (count + 3 * usual) / (total + 3)
    return share / (share + usual) if usual else 0.5
