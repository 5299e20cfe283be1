"""Which uses of a verb become its examples."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import product
from math import log
from typing import NamedTuple, get_args

from lfgcore.lexicon import View
from lfgcore.lexicon.frames import OBLIQUES, Detail, Frame, Observation
from lfgcore.lexicon.heads import by_slot
from lfgcore.lexicon.uses import StoredUse
from lfgcore.memo import Memo
from recipes.reference_lexicons.second_reading import SecondReading
from recipes.reference_lexicons.sentences import BARRED, Judge

FEWEST, SMALLEST_SHARE = 5, 0.01
"""A frame with so many uses, and such a share of its verb's, has an example in every view."""
VIEWS = [
    View(detail=detail, prepositions=prepositions, particles=particles, control=control)
    for control, prepositions, particles in product((True, False), repeat=3)
    for detail in get_args(Detail)
]
_SURE, _FAIR = 0.85, 4.5
"""Any other example has at least this confidence, and at most this cost, or twice that if it is
the only one of its genre. A second reading, if there is one, must confirm it."""
_UNCONFIRMED = 5.0
_COMMON, _OF_A_COMMON_FRAME = 8, 3
_RARE_VERB = 20
_MAIN_CLAUSES = ("declarative", "interrogative", "imperative")
_WRITTEN: Memo[Frame, list[str]] = Memo(lambda frame: [view.write(frame) for view in VIEWS])
_PLAIN = VIEWS.index(View())

Head = tuple[str, str]
"""A slot and a lemma."""


class Candidate(NamedTuple):
    """A use, with the token of one of its heads if it is to show that."""

    cost: float
    use: StoredUse
    is_sure: bool
    place: int = 0

    def is_good(self, most: float) -> bool:
        return self.cost <= most and self.is_sure


def _cost(candidate: Candidate) -> float:
    return candidate.cost


class Chooser:
    """For the entries of one verb. Give it each of their uses with ``add``, and then ask."""

    def __init__(
        self, judge: Judge, rows: Sequence[Observation], second: SecondReading | None
    ) -> None:
        self._second = second
        self._judge, self._rows = judge, {seen.row: seen for seen in rows}
        self._heads = by_slot(seen.heads for seen in rows)
        self._best: dict[int, dict[str, list[Candidate]]] = defaultdict(lambda: defaultdict(list))
        """By entry and genre."""
        self._of_heads: dict[Head, Candidate] = {}

    def add(self, use: StoredUse, collocates: Sequence[tuple[str, str, int, str]]) -> None:
        if (cost := self._judge.cost(use)) >= BARRED:
            return
        is_confirmed = self._second is None or self._second.confirms(use, self._rows[use.entry])
        cost += self._doubt(use, collocates) + _UNCONFIRMED * (not is_confirmed)
        new = Candidate(cost, use, is_confirmed and (use.confidence or 0) >= _SURE)
        own = self._best[use.entry][use.folder]
        if len(own) < _OF_A_COMMON_FRAME or cost < own[-1].cost:
            own[:] = sorted([*own, new], key=_cost)[:_OF_A_COMMON_FRAME]
        for slot, head, place, kind in collocates:
            known = self._of_heads.get((slot, head))
            if not kind and (known is None or cost < known.cost):
                self._of_heads[slot, head] = new._replace(place=place)

    def _doubt(self, use: StoredUse, collocates: Sequence[tuple[str, str, int, str]]) -> float:
        """A frame is plain to see, and likely right, if typical arguments stand near the verb."""
        found = 2.5 * log(1 + 10 * (1 - (use.confidence or 0)))
        arguments = use.example().args
        if use.fields.get("clause_type") not in _MAIN_CLAUSES:  # its object may be elsewhere
            found += 0.5 if any(function == "obj" for function, _ in arguments) else 1.5
        if not any(function in ("comp", "xcomp") for function, _ in arguments):
            found += 0.7 * sum(map(use.tokens.count, ",，:："))  # a clause may have been missed
        obliques = sum(function in OBLIQUES for function, _ in arguments)
        found += 0.8 * max(self._judge.prepositions(use) - obliques, 0)  # or an oblique
        for function, tokens in arguments:
            if not tokens:
                found += 0.4 if function == "subj" else 2.0
            elif function not in ("comp", "part"):
                found += 0.1 * max(abs(tokens[0] - use.token) - 5, 0)
        for slot, head, _, _ in collocates:
            found += 0.3 * (slot in self._heads and self._heads[slot][head] < 2)
        return found

    def of_heads(self, wanted: Iterable[Head]) -> Iterator[tuple[Head, Candidate]]:
        """The head says that its phrase is right, so the whole entry may be less sure."""
        found = ((head, self._of_heads.get(head)) for head in wanted)
        return ((head, own) for head, own in found if own and own.cost <= 2 * _FAIR)

    def examples(self, counts: Mapping[str, Counter[int]], fewest_in_genre: int) -> list[StoredUse]:
        """The best first. ``counts`` are those of the entries in each genre."""
        chosen: dict[tuple[str, int], Candidate] = {}

        def fill(rows: list[int], wanted: int, genre: str = "", is_needed: bool = False) -> None:
            own = [
                c for c in chosen.values() if c.use.entry in rows and genre in ("", c.use.folder)
            ]
            for new in self._candidates(rows, genre) if len(own) < wanted else ():
                is_new = all(new.use.tokens != other.use.tokens for other in own)
                will_do = is_needed or new.is_good(2 * _FAIR if genre else _FAIR)
                if len(own) < wanted and is_new and will_do:
                    own.append(chosen.setdefault((new.use.name, new.use.token), new))

        whole = Counter({row: seen.count for row, seen in self._rows.items()})
        for rows, count in self._frames(whole, _PLAIN):
            if count > 1 or whole.total() < _RARE_VERB:
                fill(rows, _OF_A_COMMON_FRAME if count >= _COMMON else 1)
        for view in range(len(VIEWS)):
            for rows in self._frequent(whole, view, FEWEST):
                fill(rows, 1, is_needed=True)
        for genre, own in counts.items():
            for rows in self._frequent(own, _PLAIN, fewest_in_genre):
                fill(rows, 1, genre)
        return [candidate.use for candidate in sorted(chosen.values(), key=_cost)]

    def _candidates(self, rows: list[int], genre: str) -> list[Candidate]:
        """Those of a frame's commonest variants are favoured, since rare ones are often wrong."""
        total = sum(self._rows[row].count for row in rows)
        ranked = [
            (own.cost + 0.3 * log(total / self._rows[row].count), own)
            for row in rows
            for name, some in self._best[row].items()
            if genre in ("", name)
            for own in some
        ]
        return [own for _, own in sorted(ranked, key=lambda pair: pair[0])]

    def _frames(self, counts: Counter[int], view: int) -> list[tuple[list[int], int]]:
        """The entries of each frame in one of the ``VIEWS``, and their count."""
        found = defaultdict(list)
        for row in counts:
            found[self._rows[row].voice, _WRITTEN[self._rows[row].frame][view]].append(row)
        return [(rows, sum(counts[row] for row in rows)) for rows in found.values()]

    def _frequent(self, counts: Counter[int], view: int, fewest: int) -> list[list[int]]:
        least = max(fewest, SMALLEST_SHARE * counts.total())
        if counts.total() < least:
            return []
        return [rows for rows, count in self._frames(counts, view) if count >= least]
