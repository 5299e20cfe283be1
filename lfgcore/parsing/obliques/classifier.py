"""A logistic regression that sorts the PPs of a word into obliques and adjuncts."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from lfgcore.annotation.analysis import Analysis
from lfgcore.fstructure.values import FStructure, walk
from lfgcore.memo import Memo
from lfgcore.parsing.obliques import features
from lfgcore.parsing.obliques.phrases import CLAUSE, Phrase, infinitive_of, phrases_of

_LEANING = 0.3
"""Added to the log odds, since F is highest where a little less than even odds are enough."""


class ObliqueClassifier:
    """``weights`` has the log odds that each feature adds. Only ``classes`` of words are judged.

    ``neighbours`` is from ``count_neighbours``.
    """

    def __init__(
        self, weights: dict[str, float], classes: list[str], neighbours: dict[str, str]
    ) -> None:
        self._weights = weights
        self._classes = frozenset(classes)
        self._word = self._scores(lambda word: features.of_word(word, neighbours))
        self._noun = self._scores(lambda noun: features.of_noun(noun, neighbours))
        self._place = self._scores(features.of_place)

    def _scores(self, names: Callable[[Any], list[str]]) -> dict[tuple[str, ...], float]:
        weights = self._weights
        return Memo(lambda part: sum([weights.get(name, 0.0) for name in names(part)]), 50_000)

    def sort(self, analysis: Analysis, votes: Mapping[str, float]) -> None:
        """Make each PP an oblique or an adjunct.

        For a class of words in ``votes``, what the grammar has made of a PP adds or takes away so
        much in log odds. Infinitives are judged too if ``votes`` has a weight for ``xcomp``.
        """
        if analysis.clashes:
            return
        if CLAUSE in votes and CLAUSE in self._classes:
            for verb in analysis.verbs:
                if infinitive := infinitive_of(analysis, verb):
                    is_xcomp = self.log_odds(infinitive, votes[CLAUSE]) > 0
                    if is_xcomp != infinitive.is_oblique:
                        _switch(verb, infinitive.f)
        shared: list[FStructure] = []
        for whole in analysis.coordinations():
            shared += [whole[name] for name in ("obl", "obl2") if name in whole]
        for f in analysis.heads:
            if "adjunct" in f or "obl" in f:
                pos: str = f["pred"].pos
                if pos in self._classes and (found := phrases_of(analysis, f, f)):
                    own = [phrase for phrase in found if phrase.f not in shared]
                    self._sort(f, own, votes.get(pos, 0.0))
        for whole in analysis.coordinations():
            if "adjunct" in whole:
                self._share(analysis, whole, votes)

    def log_odds(self, phrase: Phrase, vote: float) -> float:
        score = self._word[phrase.word] + self._noun[phrase.noun] + self._place[phrase.place]
        for name in phrase.neutral:
            score += self._weights.get(name, 0.0)
        return score + _LEANING + (vote if phrase.is_oblique else -vote)

    def _sort(self, f: FStructure, found: list[Phrase], vote: float) -> None:
        scores = [self.log_odds(phrase, vote) for phrase in found]
        changed = False
        for at, phrase in enumerate(found):
            changed = changed or phrase.is_oblique != (scores[at] > 0)
        if not changed:
            return
        judged = [phrase.f for phrase in found]
        kept = [g for g in [f.pop("obl", None), f.pop("obl2", None)] if g is not None]
        kept = [g for g in kept if g not in judged]
        best = sorted(
            [at for at in range(len(found)) if scores[at] > 0], key=lambda at: -scores[at]
        )
        chosen = [judged[at] for at in sorted(best[: 2 - len(kept)])]
        adjuncts = [g for g in f.pop("adjunct", ()) if g not in chosen]
        adjuncts += [g for g in judged if g not in chosen and g not in adjuncts]
        f.update(zip(("obl", "obl2"), kept + chosen, strict=False))
        if adjuncts:
            f["adjunct"] = adjuncts

    def _share(self, analysis: Analysis, whole: FStructure, votes: Mapping[str, float]) -> None:
        """In "bought and sold it for a song", the PP is judged for each verb."""
        conjuncts = whole.conjuncts()
        taken: list[FStructure] = []
        for f in conjuncts:
            if getattr(f.get("pred"), "pos", "") != "V" or "V" not in self._classes:
                continue
            for phrase in phrases_of(analysis, f, whole):
                follows = phrase.token > conjuncts[-1].token and not phrase.is_oblique
                if follows and "obl2" not in f and self.log_odds(phrase, votes.get("V", 0.0)) > 0:
                    f["obl2" if "obl" in f else "obl"] = phrase.f
                    taken.append(phrase.f)
        if taken and (left := [g for g in whole.pop("adjunct") if g not in taken]):
            whole["adjunct"] = left


def _switch(verb: FStructure, clause: FStructure) -> None:
    """Make an ``xcomp`` an adjunct, which the subject controls, or an adjunct the ``xcomp``."""
    controller = verb.get("subj")
    if verb.get("xcomp") is clause:
        verb["adjunct"] = [*verb.get("adjunct", ()), verb.pop("xcomp")]
    else:
        if left := [g for g in verb.pop("adjunct") if g is not clause]:
            verb["adjunct"] = left
        verb["xcomp"] = clause
        controller = verb.get("obj", controller)
    before = clause.get("subj")
    if controller is not None and before is not None:
        for g in list(walk([clause])):
            if g.get("subj") is before and g is not verb:
                g["subj"] = controller
