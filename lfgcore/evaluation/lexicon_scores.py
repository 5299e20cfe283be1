"""A lexicon against a gold standard, in one experiment."""

from __future__ import annotations

import random
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any
from zlib import crc32

from lfgcore.errors import InputError
from lfgcore.evaluation.gold_files import Gold
from lfgcore.evaluation.scores import Match, averaged, by_frequency, pooled
from lfgcore.lexicon.filters import Estimator, Filter
from lfgcore.lexicon.frames import Frame, Observation, read_frame
from lfgcore.lexicon.gold import Experiment
from lfgcore.lexicon.heads import by_slot
from lfgcore.lexicon.passives import to_active, to_passive

BASELINE = (read_frame("[subj]"), read_frame("[subj,obj]"))
SWEEP = (0.0, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2)


@dataclass(frozen=True, kw_only=True)
class Setup:
    """What is compared, whatever the experiment."""

    gold: Gold
    pos: str = "V"
    voice: str = "active"
    reverse_passives: bool = False
    lemmas: Collection[str] | None = None
    half: str = ""
    min_uses: int = 1
    prior: Gold | None = None
    bootstrap: Gold | None = None

    def includes(self, lemma: str) -> bool:
        """Whether the lemma is among those listed, and in the chosen half."""
        half = ("tune", "test")[crc32(lemma.encode()) % 2]
        return (self.lemmas is None or lemma in self.lemmas) and self.half in ("", half)


def _by_head(seen: Observation, function: str) -> Iterator[tuple[Frame, float]]:
    """The count shared out among the lemmas that head one slot."""
    heads = by_slot([seen.heads]).get(function)
    if not heads:
        yield seen.frame, seen.count
        return
    for lemma, count in heads.items():
        slots = (
            slot._replace(word=lemma) if slot.function == function else slot for slot in seen.frame
        )
        yield tuple(slots), seen.count * count / sum(heads.values())


class Trial:
    """One lexicon in one experiment. It can then be scored with any filter.

    With ``weights``, probabilities rest on those of the rows, and not on their counts.
    """

    def __init__(
        self,
        observed: Iterable[Observation],
        setup: Setup,
        experiment: Experiment,
        weights: Mapping[int, float] | None = None,
    ) -> None:
        self._experiment, self._setup = experiment, setup
        self.gold = self._written(setup.gold)
        self.rows: dict[tuple[str, str], list[int]] = defaultdict(list)
        counts: dict[str, dict[str, float]] = defaultdict(lambda: defaultdict(float))
        weighted: dict[str, dict[str, float]] = defaultdict(lambda: defaultdict(float))
        uses: Counter[str] = Counter()
        for seen in observed:
            reverse = setup.reverse_passives and (seen.voice, setup.voice) == ("passive", "active")
            if seen.pos == setup.pos and (reverse or seen.voice == setup.voice):
                uses[seen.lemma] += seen.count
                for frame, count in _by_head(seen, setup.gold.by_head):
                    if written := experiment.write(to_active(frame) if reverse else frame):
                        counts[seen.lemma][written] += count
                        if weights:
                            weighted[seen.lemma][written] += count * weights[seen.row] / seen.count
                        self.rows[seen.lemma, written].append(seen.row)
        self.counts = {
            lemma: experiment.before_filtering({f: round(n, 9) for f, n in frames.items()})
            for lemma, frames in counts.items()
        }
        self._weighted = {v: experiment.before_filtering(own) for v, own in weighted.items()}
        dictionaries = [self._written(o) if o else None for o in (setup.prior, setup.bootstrap)]
        self._estimator = Estimator(self.counts, *dictionaries)
        self._probabilities: dict[tuple[str, bool], dict[str, float]] = {}
        self.lemmas = [
            lemma
            for lemma in sorted(uses)
            if self.gold.get(lemma) and uses[lemma] >= setup.min_uses and setup.includes(lemma)
        ]

    def _written(self, gold: Gold) -> dict[str, dict[str, float]]:
        """A dictionary has only active frames, so its passive ones come by rule."""
        given = gold.frames(self._setup.pos, self._setup.voice)
        derive = not given and self._setup.voice == "passive"
        found: dict[str, dict[str, float]] = {}
        for lemma, frames in (gold.frames(self._setup.pos, "active") if derive else given).items():
            for frame, count in frames.items():
                wanted = to_passive(frame) if derive else frame
                if wanted is not None and (written := self._experiment.write(wanted)):
                    own = found.setdefault(lemma, {})
                    own[written] = own.get(written, 0) + count
        return found

    def kept(self, lemma: str, filters: Filter) -> dict[str, float]:
        """The frames that pass, with their probabilities."""
        key = (lemma, filters.smooth)
        if key not in self._probabilities:
            self._probabilities[key] = self._estimator.probabilities(
                *key, self._weighted.get(lemma)
            )
        shares = self._probabilities[key]
        ours = {f for f in shares if self._estimator.passes(lemma, f, shares[f], filters)}
        ours = self._experiment.after_filtering(ours, set(self.gold[lemma]))
        return {frame: shares.get(frame, 0.0) for frame in sorted(ours)}

    def matches(self, filters: Filter | None, lemmas: Iterable[str] | None = None) -> list[Match]:
        """With no filter, those of the baseline: every word is transitive and intransitive."""
        usual = [to_passive(f) if self._setup.voice == "passive" else f for f in BASELINE]
        baseline = {written for f in usual if f and (written := self._experiment.write(f))}
        found = []
        for lemma in self.lemmas if lemmas is None else lemmas:
            ours = baseline if filters is None else set(self.kept(lemma, filters))
            found.append(
                Match(len(ours & self.gold[lemma].keys()), len(ours), len(self.gold[lemma]))
            )
        return found

    def scores(self, filters: Filter | None) -> dict[str, Any]:
        """Precision, recall and F, averaged over verbs and pooled. None scores the baseline."""
        matches = self.matches(filters)
        return {**averaged(matches), "pooled": pooled(matches)}

    def summary(self, filters: Filter, sweep: bool = False) -> dict[str, Any]:
        """The scores beside the baseline's, and with ``sweep`` at each threshold too."""
        if not self.lemmas:
            raise InputError(
                "the lexicon and the gold standard have none of the chosen words in common"
            )
        found = {"description": self._experiment.description, "verbs": len(self.lemmas)}
        found |= self.scores(filters) | {"baseline": self.scores(None)}
        if self._setup.gold.has_frequencies:
            found |= by_frequency([(self.kept(v, filters), self.gold[v]) for v in self.lemmas])
        if sweep:
            found["sweep"] = [
                {"threshold": value, **self.scores(replace(filters, threshold=value))}
                for value in SWEEP
            ]
        return found

    def errors(
        self, filters: Filter, size: int, seed: int, quote: Callable[[list[int]], list[str]]
    ) -> Mapping[str, list[dict[str, Any]]]:
        """A sample of each kind. A frame that was never seen gets sentences of its word."""
        kinds: dict[str, list[tuple[str, str]]] = {"false_positives": [], "false_negatives": []}
        for lemma in self.lemmas:
            ours, gold = self.kept(lemma, filters).keys(), self.gold[lemma].keys()
            kinds["false_positives"] += [(lemma, frame) for frame in sorted(ours - gold)]
            kinds["false_negatives"] += [(lemma, frame) for frame in sorted(gold - ours)]

        def describe(lemma: str, frame: str) -> dict[str, Any]:
            counts = self.counts.get(lemma, {})
            rows = self.rows.get((lemma, frame)) or [
                row for other in counts for row in self.rows.get((lemma, other), ())
            ]
            figures = {"count": round(counts.get(frame, 0)), "uses": round(sum(counts.values()))}
            return {"lemma": lemma, "frame": frame, **figures, "sentences": quote(rows)}

        return {
            kind: [
                describe(*pair)
                for pair in sorted(random.Random(seed).sample(pairs, min(size, len(pairs))))
            ]
            for kind, pairs in kinds.items()
        }
