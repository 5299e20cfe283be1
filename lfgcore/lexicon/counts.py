"""Counts of semantic forms. However a corpus is cut up, its counts merge to the same result."""

from __future__ import annotations

from zlib import crc32

from lfgcore.annotation.analysis import Analysis
from lfgcore.lexicon import extractor
from lfgcore.lexicon.extractor import Filler, Use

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
            theirs = other[0]
            if theirs == rank and other[2] == quote[2]:
                examples[at] = min(other, quote)
                examples.sort()
                return
            if theirs < rank or (theirs == rank and other < quote):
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
    """The semantic forms that one process has seen, with their heads and examples."""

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

    def add(self, analysis: Analysis) -> list[Use]:
        """Count the uses in a sentence, and return them."""
        sentence = analysis.tree.sentence
        tokens: list[str] = sentence.tokens
        text = "\t".join(tokens)
        rank = ranking(text, len(tokens))
        uses = extractor.uses(analysis)
        for use in uses:
            tally = self.tallies.get(use.key)
            if tally is None:
                tally = self.tallies[use.key] = Tally()
            tally.count += 1
            if use.f.token:
                self._add_word(tally, use, tokens[use.f.token - 1])
            for filler in use.fillers:
                self._add_heads(tally, filler)
            if rank <= tally.bar:
                tally.offer((rank, sentence.id, text, use.f.token, use.arguments()))
        return uses

    def _add_word(self, tally: Tally, use: Use, word: str) -> None:
        if word is not tally.word:
            tally.word = word
            if word != (lemma := use.f._lemma()):
                self.forms.add((word, lemma))
        if use.fillers and ("passive" in use.f or "perf" in use.f):
            self.participles.add((word.lower(), use.f._lemma()))

    def _add_heads(self, tally: Tally, filler: Filler) -> None:
        heads = tally.heads.get(filler.slot)
        if heads is None:
            heads = tally.heads[filler.slot] = {}
        for head in filler.selected:
            if head.token and head.get("pred"):
                lemma = head._lemma()
                count = heads.get(lemma, 0)
                heads[lemma] = count + 1
                self.heads += not count

    def merge(self, other: Counts) -> None:
        """Take over the counts of ``other``, which must not be used again."""
        self.forms |= other.forms
        self.participles |= other.participles
        self.heads += other.heads
        for key, theirs in other.tallies.items():
            ours = self.tallies.setdefault(key, theirs)
            if ours is not theirs:
                ours.take(theirs.count, theirs.heads, theirs.examples)
