"""Counts of semantic forms. However a corpus is cut up, its counts merge to the same result."""

from __future__ import annotations

from typing import Any
from zlib import crc32

from lfgcore.annotation.analysis import Analysis
from lfgcore.lexicon import extractor

EXAMPLES = 3
"""So many sentences are kept for each entry."""
_BEST_LENGTH = 12
"""Examples of about this many words are preferred."""
_TALLY_BYTES, _HEAD_BYTES, _PAIR_BYTES = 1200, 60, 200

Quote = tuple[int, str, str, int, tuple[tuple[str, tuple[int, ...]], ...]]
"""Rank, sentence id, tokens joined by tabs, the predicate's token, and its arguments."""


def ranking(text: str, length: int) -> int:
    """A readable length comes first; a checksum settles ties, whatever the order of input."""
    return abs(length - _BEST_LENGTH) << 32 | crc32(text.encode(errors="replace"))


class Tally:
    """What is known of one semantic form: its count, argument heads and best examples."""

    __slots__ = ("bar", "count", "examples", "heads", "word")

    def __init__(self) -> None:
        self.count = 0
        self.heads: dict[str, dict[str, int]] = {}
        """By slot name and head lemma."""
        self.examples: list[Quote] = []
        self.bar = 1 << 62
        """An example that ranks above this is not worth a look."""
        self.word: object = None
        """The last one counted, which need not be put among the forms again."""

    def offer(self, quote: Quote) -> None:
        """Keep the best examples, with no two of the same text."""
        examples, rank, place = self.examples, quote[0], 0
        for at, other in enumerate(examples):
            if other[0] == rank and other[2] == quote[2]:
                examples[at] = min(other, quote)
                examples.sort()
                return
            if other[0] < rank or (other[0] == rank and other < quote):
                place = at + 1
        examples.insert(place, quote)
        del examples[EXAMPLES:]
        if len(examples) == EXAMPLES:
            self.bar = examples[-1][0]

    def take(self, count: int, heads: dict[str, dict[str, int]], examples: list[Quote]) -> None:
        """Add what another tally holds, which must not be used again."""
        self.count += count
        for slot, counted in heads.items():
            ours = self.heads.setdefault(slot, counted)
            if ours is not counted:
                for lemma, uses in counted.items():
                    ours[lemma] = ours.get(lemma, 0) + uses
        for quote in examples:
            if quote[0] <= self.bar:
                self.offer(quote)


class Counts:
    def __init__(self) -> None:
        self.tallies: dict[str, Tally] = {}
        """By the key of the semantic form."""
        self.forms: set[tuple[str, str]] = set()
        """Each word with its lemma, where the two differ."""
        self.participles: set[tuple[str, str]] = set()
        """The same, for the words that were passive or perfect."""
        self.heads = 0
        """How many the tallies have in all."""

    def memory(self) -> int:
        """A guess, in bytes."""
        pairs = len(self.forms) + len(self.participles)
        return _TALLY_BYTES * len(self.tallies) + _HEAD_BYTES * self.heads + _PAIR_BYTES * pairs

    def add(self, analysis: Analysis) -> list[extractor.Use]:
        """Count the uses in a sentence, and return them."""
        sentence = analysis.tree.sentence
        tokens: list[str] = sentence.tokens
        text = "\t".join(tokens)
        rank = ranking(text, len(tokens))
        tallies = self.tallies
        uses = extractor.uses(analysis)
        for f, key, fillers in uses:
            tally = tallies.get(key)
            if tally is None:
                tally = tallies[key] = Tally()
            tally.count += 1
            token: int = f.token
            if token and (word := tokens[token - 1]) is not tally.word:
                tally.word = word
                own: Any = f.get("pred")
                if word != own.lemma:
                    self.forms.add((word, own.lemma))
            if fillers and token and ("passive" in f or "perf" in f):
                self.participles.add((tokens[token - 1].lower(), f["pred"].lemma))
            for slot, _, _, selected in fillers:
                heads = tally.heads.get(slot)
                if heads is None:
                    heads = tally.heads[slot] = {}
                for head in selected:
                    if head.token and (pred := head.get("pred")):
                        lemma: str = pred.lemma
                        heads[lemma] = count = heads.get(lemma, 0) + 1
                        if count == 1:
                            self.heads += 1
            if rank <= tally.bar:
                args = tuple(extractor.arguments(fillers)) if fillers else ()
                tally.offer((rank, sentence.id, text, token, args))
        return uses

    def merge(self, other: Counts) -> None:
        """Take over the counts of ``other``, which must not be used again."""
        self.forms |= other.forms
        self.participles |= other.participles
        self.heads += other.heads
        for key, theirs in other.tallies.items():
            ours = self.tallies.setdefault(key, theirs)
            if ours is not theirs:
                ours.take(theirs.count, theirs.heads, theirs.examples)
