"""Shares with the genres weighted equally, however large each is."""

from __future__ import annotations

import logging
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from lfgcore.lexicon.metadata import Metadata, Portion

FULL_WEIGHT = 5
"""A genre with fewer uses weighs that much less, so that one sentence cannot decide a share."""


class Balance(NamedTuple):
    """The ``weights`` of one use in each genre, which leave the sum of all uses as it is.

    Unequal weights make a share less sure, as if from only the part ``worth`` of the uses (Kish).
    """

    weights: dict[str, float]
    worth: float

    def weigh(self, counts: Mapping[str, int]) -> float:
        """The weight of so many uses in each genre."""
        return sum(self.weights.get(genre, 0) * count for genre, count in counts.items())


def balance(uses: Mapping[str, int]) -> Balance:
    """For a word with so many uses in each genre.

    >>> balance({"news": 40, "talk": 10})
    Balance(weights={'news': 0.625, 'talk': 2.5}, worth=0.64)
    """
    parts = {genre: min(count, FULL_WEIGHT) for genre, count in uses.items() if count}
    total, whole = sum(uses.values()), sum(parts.values())
    weights = {genre: total * part / (whole * uses[genre]) for genre, part in parts.items()}
    squares = sum(uses[genre] * weight**2 for genre, weight in weights.items())
    return Balance(weights, total / squares if squares else 1.0)


def balanced_share(hits: Mapping[str, int], uses: Mapping[str, int]) -> tuple[float, float]:
    """The share of some uses, which are counted by genre, and its ``worth``."""
    own = balance(uses)
    return min(own.weigh(hits) / sum(uses.values()), 1.0), own.worth


def check_genres(metadata: Metadata) -> None:
    """It is an error if the lexicon does not know its genres, and a warning if it has only one."""
    genres = (fields["genre"] for fields in metadata.places())
    metadata.field("genre")
    first = next(genres, "")
    if all(genre == first for genre in genres):
        logging.getLogger("lfgcore").warning(
            "%s has only one genre, so --balanced changes nothing", metadata._name
        )


def weighted(portions: Iterable[Portion]) -> tuple[dict[int, float], float]:
    """For all the uses of one word: the weighted counts of its entries, and their ``worth``."""
    counts: dict[int, Counter[str]] = defaultdict(Counter)
    for entry, fields, count in portions:
        counts[entry][fields["genre"]] += count
    own = balance(sum(counts.values(), Counter[str]()))
    return {entry: own.weigh(genres) for entry, genres in counts.items()}, own.worth
