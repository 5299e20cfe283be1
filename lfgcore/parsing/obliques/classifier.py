"""A logistic regression that sorts the PPs of a word into obliques and adjuncts."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from lfgcore.annotation.analysis import Analysis
from lfgcore.fstructure.values import FStructure
from lfgcore.memo import Memo
from lfgcore.parsing.obliques import features
from lfgcore.parsing.obliques.complements import KINDS, complements_of, switch
from lfgcore.parsing.obliques.neighbours import often_after
from lfgcore.parsing.obliques.phrases import Phrase, phrases_of

_LEANING = 0.3 - 1e-9
"""Added to the log odds, since F is highest where a little less than even odds are enough.

Weights are rounded, so ties happen. The small term settles them, whatever the order of adding.
"""
_MOST_SCORES, _MOST_MARKERS = 50_000, 2000

Scores = dict[tuple[str, ...], float]


class ObliqueClassifier:
    """``weights`` has the log odds that each feature adds. Only ``classes`` of words are judged.

    ``neighbours`` is from ``count_neighbours``.
    """

    def __init__(
        self, weights: dict[str, float], classes: list[str], neighbours: dict[str, str]
    ) -> None:
        self._weights = weights
        self._classes = frozenset(classes)
        self._neighbours = neighbours
        # The features come in parts that recur, so the sum of each part's weights is kept.
        self._word: Scores = Memo(self._score_word, _MOST_SCORES)
        self._noun: Scores = Memo(self._score_noun, _MOST_SCORES)
        self._place: Scores = Memo(lambda place: self._sum(features.of_place(place)), _MOST_SCORES)
        self._nearness: Scores = Memo(lambda part: self._sum(features.of_nearness(part)))
        self._often_after: dict[str, list[str]] = Memo(often_after)
        self._company: dict[str, dict[str, float]] = Memo(self._company_scores, _MOST_MARKERS)

    def _sum(self, names: list[str]) -> float:
        score = 0.0
        for name in names:
            weight = self._weights.get(name, 0.0)
            score += weight
        return score

    def _score_word(self, word: tuple[str, ...]) -> float:
        near = self._nearness[features.nearness(word, self._neighbours)]
        return self._sum(features.of_governor(word)) + near

    def _score_noun(self, noun: tuple[str, ...]) -> float:
        score, company = self._sum(features.of_object(noun)), self._company[noun[1]]
        for other in self._often_after[self._neighbours.get(noun[2], "")]:
            weight = company[other]
            score += weight
        return score

    def _company_scores(self, marker: str) -> dict[str, float]:
        return Memo(lambda other: self._sum(features.of_company(marker, other)))

    def sort(self, analysis: Analysis, votes: Mapping[str, float]) -> None:
        """Make each PP an oblique or an adjunct.

        For a class of words in ``votes``, what the grammar has made of a PP adds or takes away so
        much in log odds. Other complements are judged too if ``votes`` has a weight for their kind.
        """
        if analysis.clashes:
            return
        for kind in KINDS:
            if kind in votes and kind in self._classes:
                self._judge_complements(analysis, kind, votes[kind])
        shared: list[FStructure] = []
        coordinations = analysis.coordinations()
        for whole in coordinations:
            if "obl" in whole or "obl2" in whole:
                shared += [whole[name] for name in ("obl", "obl2") if name in whole]
        for f in analysis.heads:
            if "adjunct" in f or "obl" in f:
                pred: Any = f.get("pred")
                pos: str = pred.pos
                if pos in self._classes and (found := phrases_of(analysis, f, f)):
                    own = (
                        [phrase for phrase in found if phrase.f not in shared] if shared else found
                    )
                    self._sort(f, own, votes.get(pos, 0.0))
        for whole in coordinations:
            if "adjunct" in whole:
                self._share(analysis, whole, votes)

    def _judge_complements(self, analysis: Analysis, kind: str, vote: float) -> None:
        for verb in analysis.verbs:
            if "adjunct" in verb or kind in verb or (kind == "obj" and "obj2" in verb):
                for phrase in complements_of(analysis, verb, kind):
                    if (self.log_odds(phrase, vote) > 0) != phrase.is_oblique:
                        switch(verb, phrase)

    def log_odds(self, phrase: Phrase, vote: float) -> float:
        """Above 0, the phrase is an argument. ``vote`` is what its tags say."""
        score = self._word[phrase.word] + self._noun[phrase.noun]
        score += self._place[phrase.place] + self._sum(phrase.neutral)
        return score + _LEANING + (vote if phrase.is_oblique else -vote)

    def _sort(self, f: FStructure, found: list[Phrase], vote: float) -> None:
        scores, agree = [], True
        for phrase in found:
            score = self.log_odds(phrase, vote)
            scores.append(score)
            agree = agree and phrase.is_oblique == (score > 0)
        if not agree:
            _rearrange(f, found, scores)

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


def _rearrange(f: FStructure, found: list[Phrase], scores: list[float]) -> None:
    """The best phrases become obliques, as far as there is room, and the others adjuncts."""
    judged = [phrase.f for phrase in found]
    kept = [g for g in (f.pop("obl", None), f.pop("obl2", None)) if g is not None]
    kept = [g for g in kept if g not in judged]
    best = [at for at in range(len(found)) if scores[at] > 0]
    if len(best) + len(kept) > 2:
        best = sorted(sorted(best, key=scores.__getitem__, reverse=True)[: 2 - len(kept)])
    chosen = [judged[at] for at in best]
    adjuncts = [g for g in f.pop("adjunct", ()) if g not in chosen]
    adjuncts += [g for g in judged if g not in chosen and g not in adjuncts]
    for at, oblique in enumerate(kept + chosen):
        f["obl2" if at else "obl"] = oblique
    if adjuncts:
        f["adjunct"] = adjuncts
