"""Counts of semantic forms. However a corpus is cut up, its counts merge to the same result."""

from __future__ import annotations

from typing import Any
from zlib import crc32

from lfgcore.annotation.analysis import Analysis
from lfgcore.fstructure.values import FStructure
from lfgcore.lexicon import collocates, extractor
from lfgcore.lexicon.extractor import Use
from lfgcore.lexicon.heads import ADVERB, Heads, Quote, Shown
from lfgcore.memo import Memo

EXAMPLES = 3
"""So many sentences are kept for each entry."""
_BEST_LENGTH = 12
"""Examples of about this many words are preferred."""
_REPEATED = 1 << 50
"""More than the rank of any sentence."""
_TALLY_BYTES, _HEAD_BYTES, _PAIR_BYTES, _SHOWN_BYTES = 1300, 60, 200, 500
_SLOTS: Memo[tuple[str, str], str] = Memo(" ".join)


def ranking(text: str, length: int) -> int:
    """A readable length comes first; a checksum settles ties, whatever the order of input."""
    return abs(length - _BEST_LENGTH) << 32 | crc32(text.encode(errors="replace"))


class Tally:
    """What is known of one semantic form: its count, argument heads and best examples."""

    __slots__ = ("bar", "count", "examples", "heads", "shown", "word")

    def __init__(self) -> None:
        self.count = 0
        self.heads: Heads = {}
        """By slot name and head lemma."""
        self.shown: Shown = {}
        self.examples: list[Quote] = []
        self.bar = 1 << 62
        """An example that ranks above this is not worth a look."""
        self.word: object = None
        """The last one counted, which need not be put among the forms again."""

    def offer(self, quote: Quote) -> None:
        """Keep the best examples. A second use in the same text comes after all other texts."""
        examples, rank, place = self.examples, quote[0], 0
        for at, other in enumerate(examples):
            theirs = other[0]
            if theirs == rank and other[2] == quote[2]:
                is_earlier = (quote[3], quote) < (other[3], other)
                examples[at], later = (quote, other) if is_earlier else (other, quote)
                examples.sort()
                if other[3] != quote[3]:
                    self.offer((rank + _REPEATED, *later[1:]))
                return
            if theirs < rank or (theirs == rank and other < quote):
                place = at + 1
        examples.insert(place, quote)
        del examples[EXAMPLES:]
        if len(examples) == EXAMPLES:
            self.bar = examples[-1][0]

    def take(self, count: int, heads: Heads, examples: list[Quote], shown: Shown) -> None:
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
        for pair, quote in shown.items():
            self.shown[pair] = min(quote, self.shown.get(pair, quote))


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
        self.shown = 0
        """How many of those have an example."""

    def memory(self) -> int:
        """A guess, in bytes."""
        pairs = len(self.forms) + len(self.participles)
        heads = _HEAD_BYTES * self.heads + _SHOWN_BYTES * self.shown
        return _TALLY_BYTES * len(self.tallies) + heads + _PAIR_BYTES * pairs

    def add(self, analysis: Analysis) -> list[Use]:
        """Count the uses in a sentence, and return them."""
        sentence = analysis.tree.sentence
        tokens: list[str] = sentence.tokens
        text = "\t".join(tokens)
        rank = ranking(text, len(tokens))
        uses, adverbs = extractor.uses(analysis), collocates.adverbs(analysis)
        quote = (rank, sentence.id, text)
        for use in uses:
            tally = self.tallies.get(use.key)
            if tally is None:
                tally = self.tallies[use.key] = Tally()
            tally.count += 1
            if use.f.token:
                self._add_word(tally, use, tokens[use.f.token - 1])
            for filler in use.fillers:
                for head in filler.selected:
                    if head.token and head.get("pred"):
                        noun = collocates.meant(analysis, head)
                        self._add_head(tally, use, filler.slot, noun, quote)
            if adverbs and use.f in adverbs:
                for head in adverbs[use.f]:
                    self._add_head(tally, use, ADVERB, head, quote)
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

    def _add_head(
        self, tally: Tally, use: Use, slot: str, head: FStructure, sentence: tuple[int, str, str]
    ) -> None:
        kind, lemma = collocates.kind(head), head._lemma()
        key = _SLOTS[slot, kind] if kind else slot
        heads = tally.heads.get(key)
        if heads is None:
            heads = tally.heads[key] = {}
        count = heads.get(lemma, 0)
        heads[lemma] = count + 1
        self.heads += not count
        pred: Any = use.f.get("pred")
        if pred.pos == "V" and not kind and "auxiliary_verb" not in use.f:
            best = tally.shown.get((slot, lemma)) if count else None
            if best is None or sentence[0] <= best[0]:
                quote = (*sentence, use.f.token, ((slot, (head.token,)),))
                tally.shown[slot, lemma] = quote if best is None else min(quote, best)
                self.shown += best is None

    def merge(self, other: Counts) -> None:
        """Take over the counts of ``other``, which must not be used again."""
        self.forms |= other.forms
        self.participles |= other.participles
        self.heads += other.heads
        self.shown += other.shown
        for key, theirs in other.tallies.items():
            ours = self.tallies.setdefault(key, theirs)
            if ours is not theirs:
                ours.take(theirs.count, theirs.heads, theirs.examples, theirs.shown)
