"""How well the fallback rules recover the frames that full annotation gives.

Each tree is annotated as it is, and again with part of its annotation stripped. The figure is the
share of verbs (other than be, have, do and modals) that keep exactly the same frame and voice.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

from nltk import Tree

import lfgcore

ALL = (r"(?<=[A-Z])[-=].+", True)
STRIPPINGS: dict[str, tuple[Any, ...]] = {
    "without traces, by rules": ("clr", r"[-=]\d+", True),
    "without traces, resolved by the model": ("clr", r"[-=]\d+", True, "default"),
    "without -CLR": ("no-clr", r"-CLR", False),
    "without tags and traces": ("bare", *ALL),
}


def strip(tree: Any, from_labels: str, empties: bool) -> Any:
    if isinstance(tree[0], str):
        return None if empties and tree.label() == "-NONE-" else tree
    daughters = [kept for daughter in tree if (kept := strip(daughter, from_labels, empties))]
    return Tree(re.sub(from_labels, "", tree.label()), daughters) if daughters else None


def _verbs(tree: Any, language: str, mode: str, model: str | None = None) -> dict[int, set[str]]:
    found: dict[int, set[str]] = {}
    tags = [tag for _, tag in tree.pos() if tag != "-NONE-"]
    for p in lfgcore.annotate(tree, language, mode=mode, model=model).predicates:
        if p.pos == "V" and p.lemma not in ("be", "have", "do") and tags[p.token - 1] != "MD":
            found.setdefault(p.token, set()).add(str(p))
    return found


def unchanged(
    trees: Iterable[Any],
    language: str,
    full: str,
    mode: str,
    from_labels: str,
    empties: bool,
    model: str | None = None,
) -> tuple[int, int]:
    """How many verbs keep their forms when read in ``mode`` and not ``full``, and of how many."""
    same = []
    for tree in trees:
        if stripped := strip(tree, from_labels, empties):
            ours, wanted = _verbs(stripped, language, mode, model), _verbs(tree, language, full)
            same += [ours.get(token) == forms for token, forms in wanted.items()]
    return sum(same), len(same)
