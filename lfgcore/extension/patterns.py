"""Patterns that match nothing because a category or function tag in them is misspelt."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from difflib import get_close_matches

from lfgcore.annotation.tree_rules import TreeRules

_NEAR = 0.8
"""The least similarity, as ``difflib`` measures it, of a misspelling to the name that it misses."""


def misspelt_patterns(grammar: TreeRules) -> Iterator[str]:
    """A warning for each name that the grammar does not know, though it knows one just like it.

    It knows its ``inventory``, and the symbols that its patterns were shown, so it must have
    annotated some trees. Without an inventory, a rare name could not be told from a wrong one.
    """
    patterns = [*grammar.heads.patterns(), *(p for m in grammar.matrices for p in m.patterns())]
    met = {symbol for pattern in patterns for symbol in pattern}
    categories = {symbol.category for symbol in met} | set(grammar.inventory) | {"*"}
    tags = {name for symbol in met for name in symbol.features}
    listed_tags = {name[1:] for name in grammar.inventory if name.startswith("+")}
    for written in sorted({part for pattern in patterns for part in pattern.text.split()}):
        category, *features = written.replace("!", "").split("-")
        if "-" in written and written in grammar.inventory:
            near = written.replace("-", "_")
            yield f"the pattern {written} cannot match, since a hyphen starts a feature; use {near}"
            continue
        # Features in lower case are the grammar's own, and a sample need not show them all.
        names = [(name, tags | listed_tags) for name in features if name.isupper() and listed_tags]
        names += [(category, categories)] * bool(grammar.inventory)
        for name, known in names:
            if near := _near(name, known):
                yield f"in the pattern {written}, nothing is called {name}; did you mean {near}?"


def _near(name: str, known: Collection[str]) -> str:
    if name in known:
        return ""
    by_case = {other.upper(): other for other in sorted(known)}
    found = get_close_matches(name.upper(), by_case, 1, _NEAR)
    return by_case[found[0]] if found else ""
