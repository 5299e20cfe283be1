"""Head finding from a plain table."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from lfgcore.errors import RuleError
from lfgcore.memo import Memo
from lfgcore.trees.symbols import Pattern, Symbol


class HeadRules:
    """For each category, searches to try in turn, split by ``;``: ``"first A B; last C"``.

    ``first A B`` takes the leftmost daughter that matches A or B, and ``last`` the rightmost.
    The row ``*`` is for categories without one. A daughter that matches ``avoid`` is head only
    when no other is found, and one that matches ``never`` is no head at all.

    >>> rules = HeadRules({"NP": "last N; first *"})
    >>> rules.find(Symbol("NP"), [Symbol("D"), Symbol("N"), Symbol("N")], [0, 1, 2])
    2
    """

    def __init__(self, table: Mapping[str, str], avoid: str = "", never: str = "") -> None:
        self._searches = {
            category: [_search(text) for text in row.split(";")]
            for categories, row in table.items()
            for category in categories.split()
        }
        self._avoid = Pattern(avoid)
        self._never = Pattern(never)
        self._ranks: Memo[tuple[str, Symbol], tuple[int, int]] = Memo(self._rank)

    def find(self, mother: Symbol, daughters: Sequence[Symbol], among: Sequence[int]) -> int | None:
        """The position of the head, which is one of ``among``; None if no search finds one."""
        head, best = None, _NO_HEAD
        for at in among:
            rank, rightmost = self._ranks[mother.category, daughters[at]]
            if rank < best + rightmost:
                head, best = at, rank
        return head

    def patterns(self) -> list[Pattern]:
        """Every pattern in the table."""
        return [pattern for searches in self._searches.values() for pattern, _ in searches]

    def _rank(self, key: tuple[str, Symbol]) -> tuple[int, int]:
        category, daughter = key
        searches = self._searches.get(category) or self._searches.get("*", [])
        if not self._never[daughter]:
            for rank, (pattern, rightmost) in enumerate(searches):
                if pattern[daughter]:
                    return rank + len(searches) * self._avoid[daughter], rightmost
        return _NO_HEAD, 0


_NO_HEAD = 10**6


def _search(text: str) -> tuple[Pattern, bool]:
    direction, _, pattern = text.strip().partition(" ")
    if direction not in ("first", "last"):
        raise RuleError(f"the head rule {text.strip()!r} must start with 'first' or 'last'")
    return Pattern(pattern), direction == "last"
