"""P(word | tag), with rare and unknown words judged by their shape and last letters."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from lfgcore.memo import Memo

_RARE = 3
_SUFFIX = 4
_BY_ENDING = 4.0
"""The weight, in words, of a shorter ending against a longer."""
_UNSEEN = 0.4
"""The weight, in uses, of a word's ending against its own tags."""
_ANY_CONTEXT = 3.0
"""The weight, in uses, of where a tag stands against where the word has stood."""
_LEAST = 1e-4


def _endings(word: str, first: bool) -> list[str]:
    """From the most general to the most telling."""
    case = "A" if word.isupper() else "M" if word[1:] != word[1:].lower() else "a"
    case = case if case != "a" or not word[:1].isupper() else "C"
    marks = "0" * any(map(str.isdigit, word)) + "-" * ("-" in word) + "_" * ("_" in word)
    shape = (case if any(map(str.isalpha, word)) else "") + marks
    shape = "a" + marks if first and case == "C" else shape
    tails = [word[-size:].lower() for size in range(1, min(_SUFFIX, len(word)) + 1)]
    return [f"{shape} {tail}" for tail in ("", *tails)]


class Tagger:
    """``words`` has counts of a symbol's number and a word.

    ``tags`` has each symbol's bare tag, with the word that it is for, if it is for just one.
    """

    def __init__(
        self, words: Iterable[tuple[int, int, str]], tags: Mapping[int, tuple[str, str]], size: int
    ) -> None:
        names = {name: at for at, name in enumerate(sorted(set(tags.values())))}
        self._tags = np.array([names.get(tags.get(at, ("", "")), 0) for at in range(size)])
        self._uses = np.zeros(size)
        self._words: dict[str, Counter[int]] = defaultdict(Counter)
        for uses, symbol, word in words:
            self._words[word][symbol] += uses
            self._uses[symbol] += uses
        totals = np.bincount(self._tags, self._uses)
        self._contexts = self._uses / totals[self._tags]
        self._endings: dict[str, Counter[int]] = defaultdict(Counter)
        is_open = np.array([not word for _, word in names])
        self._rare = (totals / totals.sum() * is_open + 1e-12) * 0.1
        for word, symbols in self._words.items():
            for symbol, uses in symbols.items() if symbols.total() <= _RARE else ():
                self._rare[self._tags[symbol]] += uses
                for ending in _endings(word, first=False):
                    self._endings[ending][self._tags[symbol]] += uses
        self._rows: Memo[tuple[str, bool], Any] = Memo(self._row, limit=20_000_000 // (8 * size))

    def scores(self, words: list[str]) -> Any:
        """For each word, a row with its score under each tag."""
        return np.array([self._rows[word, not at] for at, word in enumerate(words)])

    def _guess(self, word: str, first: bool) -> Any:
        shares = self._rare / self._rare.sum()
        for ending in _endings(word, first):
            if seen := self._endings.get(ending):
                shares = shares * _BY_ENDING
                shares[list(seen)] += list(seen.values())
                shares /= shares.sum()
        return shares

    def _row(self, key: tuple[str, bool]) -> Any:
        word, first = key
        seen = self._words.get(word, Counter())
        if word != word.lower() and (first or (not seen and word.isupper())):
            seen = seen + self._words.get(word.lower(), Counter())
        own = np.zeros(len(self._uses))
        own[list(seen)] = list(seen.values())
        counts = np.bincount(self._tags, own)
        guess = (self._guess(word, first) + self._guess(word, False)) / 2
        tags = (counts + _UNSEEN * guess) / (seen.total() + _UNSEEN)
        tags[tags < _LEAST * tags.max()] = 0
        contexts = (own + _ANY_CONTEXT * self._contexts) / (counts[self._tags] + _ANY_CONTEXT)
        uses = tags[self._tags] * contexts * max(seen.total(), 1)
        with np.errstate(divide="ignore"):
            return np.log(uses / np.maximum(self._uses, 1)).astype(np.float32)
