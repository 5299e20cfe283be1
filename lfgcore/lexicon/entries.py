"""Entries with their probabilities: the stored counts, seen through a view and filtered."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import groupby

from lfgcore.lexicon.filters import Estimator, Filter
from lfgcore.lexicon.frames import semantic_form
from lfgcore.lexicon.predicates import Argument
from lfgcore.lexicon.spacing import written
from lfgcore.lexicon.statistics import interval

Voiced = tuple[str, str]
"""A voice and a written frame."""
Row = tuple[str, str, str, str, int, int]
"""Lemma, pos, voice, written frame, count and id."""
Dictionary = Mapping[str, Mapping[Voiced, float]]
"""The frames of each verb, with their counts; those are 0 if it has none."""
Weighing = Callable[[list[int]], tuple[dict[int, float], float]]
"""From the ids of a word's rows, to what ``balance.weighted`` gives."""


@dataclass(frozen=True, slots=True)
class LexicalEntry:
    """A lemma of class ``pos`` in one voice and frame, with its ``count`` and ``probability``.

    ``uses`` counts the lemma in all its frames. It prints as ``outlaw([subj],p)``.
    """

    lemma: str
    pos: str
    voice: str
    frame: str
    count: int
    probability: float
    """P(frame, voice | lemma, pos)."""
    probability_given_voice: float
    """P(frame | lemma, pos, voice)."""
    uses: int
    """Of the lemma in this class."""
    _rows: tuple[int, ...] = field(default=(), repr=False, compare=False)
    _worth: float = field(default=1.0, repr=False, compare=False)

    @property
    def inferred(self) -> bool:
        """It comes from similar words or a dictionary, and was not seen."""
        return not self.count

    @property
    def low(self) -> float:
        """The lower end of the 95% interval on ``probability``."""
        return interval(self.probability, self.uses * self._worth)[0]

    @property
    def high(self) -> float:
        """The upper end of the 95% interval on ``probability``."""
        return interval(self.probability, self.uses * self._worth)[1]

    def __str__(self) -> str:
        return semantic_form(self.lemma, self.frame, self.voice)


@dataclass(frozen=True, slots=True)
class Example:
    """A sentence that shows an entry, with the position of the predicate and its arguments."""

    id: str
    tokens: tuple[str, ...]
    token: int
    """The position of the predicate, from 1."""
    args: tuple[Argument, ...]

    @property
    def text(self) -> str:
        """The sentence with its usual spaces and quotation marks."""
        return written(self.tokens)


class _Word:
    def __init__(self, rows: Iterable[Row] = ()) -> None:
        self.counts: Counter[Voiced] = Counter()
        self.ids: dict[Voiced, list[int]] = defaultdict(list)
        for _, _, voice, frame, count, row in rows:
            self.counts[voice, frame] += count
            self.ids[voice, frame].append(row)

    def entries(
        self, lemma: str, pos: str, estimator: Estimator[Voiced], filters: Filter, weigh: Weighing
    ) -> Iterator[LexicalEntry]:
        weighted, worth = None, 1.0
        if filters.balanced:
            of_rows, worth = weigh([row for own in self.ids.values() for row in own])
            weighted = {key: sum(of_rows[row] for row in own) for key, own in self.ids.items()}
        shares = estimator.probabilities(lemma, filters.smooth, weighted)
        total = self.counts.total()
        plain = all(share == self.counts[key] / max(total, 1) for key, share in shares.items())
        weights: Mapping[Voiced, float] = self.counts if plain else shares  # counts divide exactly
        voices: dict[str, float] = defaultdict(float)
        for (voice, _), weight in weights.items():
            voices[voice] += weight
        for key in sorted(shares, key=lambda key: (-shares[key], key)):
            if estimator.passes(lemma, key, shares[key], filters):
                voice, frame = key
                yield LexicalEntry(
                    lemma, pos, voice, frame, self.counts[key], shares[key],
                    weights[key] / voices[voice], total, tuple(self.ids.get(key, ())), worth,
                )  # fmt: skip


def _words(rows: Iterable[Row]) -> Iterator[tuple[tuple[str, str], _Word]]:
    return ((key, _Word(group)) for key, group in groupby(rows, key=lambda row: row[:2]))


def one_by_one(rows: Iterable[Row], filters: Filter, weigh: Weighing) -> Iterator[LexicalEntry]:
    """For rows sorted by lemma and pos, and filters that need know no other word."""
    for (lemma, pos), word in _words(rows):
        yield from word.entries(lemma, pos, Estimator({lemma: word.counts}), filters, weigh)


def among_all(
    rows: Iterable[Row],
    lemma: str | None,
    filters: Filter,
    weigh: Weighing,
    prior: Dictionary | None,
    bootstrap: Dictionary | None,
) -> Iterator[LexicalEntry]:
    """The entries of one lemma or all, for the rows of every word. Dictionaries are of verbs."""
    words = dict(_words(rows))
    classes: dict[str, dict[str, Counter[Voiced]]] = defaultdict(dict)
    for (name, pos), word in words.items():
        classes[pos][name] = word.counts
    estimators = {pos: Estimator(counts) for pos, counts in classes.items() if pos != "V"}
    estimators["V"] = Estimator(classes["V"], prior, bootstrap)
    for name, pos in sorted({*words, *((name, "V") for name in bootstrap or ())}):
        if lemma in (None, name):
            word = words.get((name, pos), _Word())
            yield from word.entries(name, pos, estimators[pos], filters, weigh)
