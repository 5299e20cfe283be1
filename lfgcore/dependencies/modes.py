"""Which obliques are arguments: the treebank may say, or else a classifier or the corpus."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Hashable, Iterable
from types import MappingProxyType
from typing import Any

from lfgcore.annotation import Modes
from lfgcore.dependencies.observations import observations
from lfgcore.dependencies.profile import ENOUGH_OBLIQUES, Profile
from lfgcore.dependencies.rules import DependencyRules
from lfgcore.trees import Sentence

MARKED, UNMARKED, ASSOCIATION, ALL = "marked", "unmarked", "association", "all"

_OBLIQUE = re.compile(r"(?m)^(\d+)\t(?:[^\t\n]*\t){6}obl(:arg)?\t")
_CASE = re.compile(r"\t(\d+)\tcase\t")
_FEW = 10
"""With so many ``obl:pmod``, a treebank marks its prepositional objects by that name."""
_SAMPLE = 300_000


class ObliqueModes(Modes):
    """With ``profiles``, every mode first learns how the corpus as a whole uses each word."""

    descriptions = MappingProxyType(
        {
            MARKED: "an oblique is an argument if it is obl:arg",
            UNMARKED: "no obl:arg, so a classifier or the language's rules find the obliques",
            ASSOCIATION: "an oblique is an argument if the corpus ties its marker to its verb",
            ALL: "every obl with an adposition or case is an argument",
        }
    )

    def __init__(self, rules: DependencyRules, profiles: bool) -> None:
        self.learning = frozenset(self.descriptions if profiles else (ASSOCIATION,))
        if rules.oblique_votes is not None:
            self.learned_obliques = {UNMARKED: rules.oblique_votes}

    def survey(self, text: str) -> Counter[str]:
        """Some treebanks keep obl:arg for bare datives, so only adpositional obliques count."""
        objects = text.count("\tobl:pmod\t")
        if ":arg" not in text:
            return Counter({"obl": text.count("\tobl\t"), ":arg": objects * (objects >= _FEW)})
        found: Counter[str] = Counter()
        for sentence in re.split(r"\n(?=1\t)", text[:_SAMPLE]):
            marked = _CASE.findall(sentence)
            found.update(arg or "obl" for word, arg in _OBLIQUE.findall(sentence) if word in marked)
        found[":arg"] += text.count("(PP-obl:arg", 0, _SAMPLE)  # in an nltk.Tree
        return found

    def choose(self, evidence: Counter[str]) -> tuple[str, bool]:
        """``marked``, if more than one in 21 obliques is."""
        if evidence[":arg"] * 20 > evidence["obl"]:
            return MARKED, True
        return UNMARKED, evidence["obl"] >= ENOUGH_OBLIQUES

    def gather(self, text: str, parse: Callable[[str], Sentence]) -> Iterable[Hashable]:
        """What one tree adds to the corpus's profile."""
        return observations(parse(text))

    def conclude(self, counts: Counter[Any]) -> frozenset[Hashable]:
        """A set that holds just the ``Profile``."""
        return frozenset([Profile(counts)])
