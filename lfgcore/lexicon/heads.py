"""The stored heads of an entry's arguments, and which of them get an example.

They are counted by slot, such as ``obl:on``. From format 3, pronouns and names are counted apart,
under ``obl:on pronoun`` and ``obl:on name``, and a verb's adverbs are under ``adverb``.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby

ADVERB = "adverb"
KINDS = ("pronoun", "name")
REST = ""
"""Under this head, a reference lexicon sums those that it does not list."""
RARE_VERB = 50
"""With fewer uses, a head that was seen only once is of interest too."""
_SHOWN = 50
"""So many heads of one slot of an entry get an example, the commonest first."""

Heads = dict[str, dict[str, int]]
Quote = tuple[int, str, str, int, tuple[tuple[str, tuple[int, ...]], ...]]
"""Rank, sentence id, tokens joined by tabs, the predicate's token, and its arguments."""
Shown = dict[tuple[str, str], Quote]
"""By slot and head, the best sentence. Its one argument is that head."""
Row = tuple[str, int, Heads, list[Quote], Shown]
"""The key of a semantic form, and its tally's count, heads, examples and examples of heads."""


def slot_name(function: str, word: str) -> str:
    """That under which its heads are counted: ``obj``, or with a preposition ``obl:on``."""
    return f"{function}:{word}" if word else function


def slot_and_kind(key: str) -> tuple[str, str]:
    """The kind is one of ``KINDS``, or ""."""
    slot, _, kind = key.rpartition(" ")
    return (slot, kind) if kind in KINDS else (key, "")


def by_slot(stored: Iterable[Mapping[str, Mapping[str, int]]]) -> dict[str, Counter[str]]:
    """The heads of several entries, with all kinds together and no adverbs."""
    found: dict[str, Counter[str]] = defaultdict(Counter)
    for heads in stored:
        for key, counted in heads.items():
            if key != ADVERB:
                found[slot_and_kind(key)[0]].update(counted)
    for own in found.values():
        del own[REST]
    return {slot: own for slot, own in found.items() if own}


def with_few_examples(rows: Iterable[Row]) -> Iterator[Row]:
    """The rows of sorted counts, with examples only for the heads that a word sketch lists."""
    for (_, pos), group in groupby(rows, lambda row: row[0].split("\t", 2)[:2]):
        if pos != "V":
            yield from group
            continue
        own = list(group)
        totals: dict[str, int] = defaultdict(int)
        for _, _, heads, _, shown in own:
            for slot, head in shown:
                totals[head] += heads[slot][head]
        least = 1 if sum(row[1] for row in own) < RARE_VERB else 2
        for key, count, heads, examples, shown in own:
            kept = [(slot, head) for slot, head in shown if totals[head] >= least]
            if len(kept) > _SHOWN:
                kept = _commonest(kept, heads)
            yield key, count, heads, examples, {pair: shown[pair] for pair in sorted(kept)}


def _commonest(pairs: list[tuple[str, str]], heads: Heads) -> list[tuple[str, str]]:
    ranked = sorted((slot, -heads[slot][head], head) for slot, head in pairs)
    slots = (list(own)[:_SHOWN] for _, own in groupby(ranked, lambda item: item[0]))
    return [(slot, head) for own in slots for slot, _, head in own]
