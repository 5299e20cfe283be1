"""How strongly a head goes with a verb, measured against all the verbs of a lexicon."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Container, Iterable, Iterator, Mapping
from math import log2
from typing import NamedTuple

from lfgcore.lexicon.frames import Frame
from lfgcore.lexicon.heads import ADVERB
from lfgcore.lexicon.plain_words import PlainWords
from lfgcore.study.company import RAISED, WRITTEN, Cell, Company, by_function, totals
from lfgcore.study.opening import Row

_FUNCTIONS = ("obj", "obj2", "obj_theta", "subj", "obl", "xcomp", "comp", RAISED, ADVERB)
"""In the order of a sketch."""
_ENOUGH = 5
"""With so many heads that were seen twice or more, the rest are not listed."""
_FIXED_SHARE, _FIXED_DICE = 1 / 3, 0.1
_FEWEST_FIXED, _SMALLEST_PART = 3, 0.002
"""A fixed expression has so many uses, and such a part of those of its verb."""
_NEVER_FIXED = ("subj", "comp", RAISED, ADVERB)


class Scored(NamedTuple):
    """A word, how often it stood in a place, and how typical it is of that place."""

    head: str
    count: int  # type: ignore[assignment]
    log_dice: float


def log_dice(together: int, first: int, second: int) -> float:
    """Rychlý's (2008) measure: 14 if two things never occur apart, and 1 less for each halving.

    >>> log_dice(10, 20, 20)
    13.0
    """
    return round(14 + log2(2 * together / (first + second)), 2)


def best(scored: Iterable[Scored], top: int) -> list[Scored]:
    """A head that was seen once may be a parser's slip, so it is listed only for want of others."""
    found = sorted(scored, key=lambda own: (own.count < 2, -own.log_dice, -own.count, own.head))
    repeated = sum(own.count > 1 for own in found)
    if repeated >= _ENOUGH:
        return found[: min(top, repeated)]
    return sorted(found[:top], key=lambda own: -own.log_dice)


def in_sketch_order(sizes: Mapping[str, int]) -> list[str]:
    """Functions. Among the obliques, the commonest comes first."""
    return sorted(sizes, key=lambda f: (_FUNCTIONS.index(f.partition(":")[0]), -sizes[f], f))


class Collocations:
    """Give it each verb with ``add``, and then ask.

    It counts only the ``heads`` that will be asked about, and finds the verbs of the ``nouns``.
    None stands for all.
    """

    def __init__(
        self, words: PlainWords, heads: Container[str] | None, nouns: Container[str] | None
    ) -> None:
        self._words, self._heads, self._nouns = words, heads, nouns
        self._totals = Counter[str]()
        self._in_function = Counter[tuple[str, str]]()
        self.verbs: dict[str, list[tuple[str, str, int, int]]] = defaultdict(list)
        """By noun: a function, a verb, their count, and that of all heads in that place."""

    def add(self, company: Company) -> None:
        """Take note of a verb."""
        for function, heads in company.functions.items():
            for head, count in heads.items():
                if self._heads is None or head in self._heads:
                    self._totals[head] += count
                    self._in_function[function, head] += count
        if self._nouns is None or any(
            head in self._nouns for heads in company.functions.values() for head in heads
        ):
            nominal = by_function(cell for cell in company.cells if cell.category != "v")
            for function, heads in nominal.items():
                for head, count in heads.items():
                    if self._nouns is None or head in self._nouns:
                        total = company.totals[function]["count"]
                        self.verbs[head].append((function, company.lemma, count, total))

    def _scored(
        self, heads: Mapping[str, Counter[str]], sums: Mapping[str, Row]
    ) -> dict[str, list[Scored]]:
        sizes = {function: own["count"] for function, own in sums.items()}
        return {
            function: [
                Scored(head, count, log_dice(count, sizes[function], self._totals[head]))
                for head, count in heads.get(function, Counter()).items()
            ]
            for function in in_sketch_order(sizes)
        }

    def of_verb(self, company: Company) -> dict[str, list[Scored]]:
        """All its heads, by function."""
        return self._scored(company.functions, company.totals)

    def of_noun(self, noun: str) -> dict[str, list[Scored]]:
        """All the verbs that take it, by function, with the scores of their own sketches."""
        found: dict[str, list[Scored]] = defaultdict(list)
        for function, verb, count, total in self.verbs.get(noun, ()):
            found[function].append(Scored(verb, count, log_dice(count, total, self._totals[noun])))
        sizes = {function: sum(own.count for own in verbs) for function, verbs in found.items()}
        return {function: found[function] for function in in_sketch_order(sizes)}

    def frames(self, company: Company, top: int) -> Iterator[Row]:
        """Its active frames, the commonest first, each with the best heads of its functions."""
        for name, (count, usual, cells) in _by_frame(company).items():
            sums = totals(cells)
            scores = self._scored(by_function(cells), sums)
            yield {
                "frame": name,
                "plain": self._words.write(usual, company.lemma),
                "count": count,
                "share": count / company.frames.total(),
                "functions": {f: best(own, top) for f, own in scores.items()},
                "totals": sums,
            }

    def expressions(self, company: Company) -> list[Row]:
        """Where a head fills much of a frame, or stands in its function mostly in this frame."""
        found: dict[tuple[str, str], Row] = {}
        fewest = max(_FEWEST_FIXED, _SMALLEST_PART * company.frames.total())
        for name, (uses, _, cells) in _by_frame(company).items():
            open_to = [c for c in cells if c.function not in _NEVER_FIXED and c.category != "v"]
            for function, heads in by_function(open_to).items():
                for head, count in heads.items():
                    elsewhere = self._in_function[function, head]
                    if (
                        count >= max(fewest, _FIXED_SHARE * min(uses, elsewhere))
                        and 2 * count >= _FIXED_DICE * (uses + elsewhere)
                        and count > found.get((function, head), {"count": 0})["count"]
                    ):
                        own = (c for c in open_to if c.function == function and not c.kind)
                        usual = max(own, key=lambda cell: cell.heads.get(head, 0)).frame
                        found[function, head] = {
                            "expression": self._words.write(usual, company.lemma, {function: head}),
                            "frame": name, "function": function, "head": head, "count": count,
                            "log_dice": log_dice(count, uses, elsewhere),
                        }  # fmt: skip
        return sorted(found.values(), key=lambda own: (-own["count"], own["expression"]))


def _by_frame(company: Company) -> dict[str, tuple[int, Frame, list[Cell]]]:
    """For each frame as it is written: its count, its commonest variant and its heads."""
    variants: dict[str, Counter[Frame]] = defaultdict(Counter)
    cells: dict[str, list[Cell]] = defaultdict(list)
    for frame, count in company.frames.items():
        variants[WRITTEN[frame]][frame] += count
    for cell in company.cells:
        cells[WRITTEN[cell.frame]].append(cell)
    return {
        name: (own.total(), own.most_common(1)[0][0], cells[name])
        for name, own in sorted(variants.items(), key=lambda item: (-item[1].total(), item[0]))
    }
