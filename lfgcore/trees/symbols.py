"""What a rule sees of a node, and the patterns that rule tables are written in."""

from __future__ import annotations

import logging
from collections.abc import Iterable
from functools import cache
from typing import Any, ClassVar

from lfgcore.memo import Memo


class Symbol:
    """A ``category`` with ``features``: function tags, and whatever the grammar passes up the tree.

    Equal symbols are the same object, so a local tree is a cheap cache key.

    >>> Symbol("NP").plus("SBJ") is Symbol("NP", ["SBJ"])
    True
    """

    __slots__ = ("category", "features")
    _known: ClassVar[dict[tuple[str, frozenset[str]], Symbol]] = {}
    category: str
    features: frozenset[str]

    def __new__(cls, category: str, features: Iterable[str] = ()) -> Symbol:
        key = (category, frozenset(features))
        symbol = cls._known.get(key)
        if symbol is None:
            symbol = cls._known[key] = super().__new__(cls)
            symbol.category, symbol.features = key
        return symbol

    def plus(self, *features: str) -> Symbol:
        """The same symbol with more features."""
        return _PLUS[self, *features]

    def __reduce__(self) -> tuple[Any, ...]:
        return Symbol, (self.category, self.features)

    def __repr__(self) -> str:
        return "-".join([self.category, *sorted(self.features)])


_PLUS: Memo[tuple[Any, ...], Symbol] = Memo(
    lambda key: Symbol(key[0].category, key[0].features.union(key[1:]))
)


class Pattern(Memo[Symbol, bool]):
    """Alternatives split by spaces; ``pattern[symbol]`` says whether one matches.

    ``XP-a-!b`` is category XP with feature a and without feature b. ``*`` is any category. So a
    category cannot have a hyphen in its name.

    >>> pattern = Pattern("NP-!TMP *-SBJ")
    >>> pattern[Symbol("NP")], pattern[Symbol("NP", ["TMP"])], pattern[Symbol("S", ["SBJ"])]
    (True, False, True)
    """

    __slots__ = ("_alternatives", "text")

    def __init__(self, text: str) -> None:
        super().__init__(self._matches)
        self.text = text
        self._alternatives: dict[str, list[tuple[set[str], set[str]]]] = {}
        for alternative in text.split():
            category, *features = alternative.split("-")
            wanted = {name for name in features if not name.startswith("!")}
            barred = {name[1:] for name in features if name.startswith("!")}
            self._alternatives.setdefault(category, []).append((wanted, barred))

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.text,)

    def _matches(self, symbol: Symbol) -> bool:
        if "-" in symbol.category.strip("-") and symbol.category in self.text:
            _warn_of_hyphen(symbol.category)
        for category in (symbol.category, "*"):
            for wanted, barred in self._alternatives.get(category, ()):
                if wanted <= symbol.features and barred.isdisjoint(symbol.features):
                    return True
        return False


@cache
def _warn_of_hyphen(category: str) -> None:
    logging.getLogger("lfgcore").warning(
        "no pattern can match the category %s, since a hyphen there starts a feature; "
        "call it %s in the patterns and in the grammar's symbols",
        category,
        category.replace("-", "_"),
    )
