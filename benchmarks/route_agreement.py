"""The same sentences as trees and as dependencies: does each argument get the same function?

Sentences are paired by their letters, and words by where they start in them. An argument counts if
both routes find it for the same verb. It is known by its head word. ``obl2`` is taken as ``obl``,
since only their order tells them apart.
"""

from __future__ import annotations

import json
import logging
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

import lfgcore

_SPLIT = {"del": "deel", "al": "ael"}
"""Spanish contractions, as UD cuts them."""


class Argument(NamedTuple):
    by_trees: str
    by_dependencies: str
    context: str


def _sentences(source: Any, language: str) -> dict[str, tuple[list[int], dict[str, Any]]]:
    """By its letters, each sentence with the place in them of each of its words."""
    found = {}
    for sentence in map(json.loads, lfgcore.render(source, language, format="jsonl")):
        letters, starts = "", [0]
        for token in sentence["tokens"]:
            starts.append(len(letters))
            parts = (_SPLIT.get(part, part) for part in token.lower().split("_"))
            letters += "".join(filter(str.isalnum, "".join(parts)))
        found[letters] = starts, sentence
    return found


def _functions(starts: list[int], sentence: dict[str, Any]) -> dict[tuple[int, int], set[str]]:
    found: dict[tuple[int, int], set[str]] = {}
    for verb in (p for p in sentence["predicates"] if p["pos"] == "V"):
        for argument in verb["args"]:
            for token in argument["tokens"]:
                place = starts[verb["token"]], starts[token]
                found.setdefault(place, set()).add(argument["function"].replace("obl2", "obl"))
    return found


def arguments(trees: Any, dependencies: Any, language: str) -> Iterator[Argument]:
    logging.getLogger("lfgcore").setLevel(logging.ERROR)
    first, second = _sentences(trees, language), _sentences(dependencies, language)
    for letters in (letters for letters in first if letters in second):
        ours, theirs = _functions(*first[letters]), _functions(*second[letters])
        starts, sentence = first[letters]
        for place in (place for place in ours if place in theirs):
            marked = (
                f"*{word}*" if start in place and word[0].isalnum() else word
                for start, word in zip(starts[1:], sentence["tokens"], strict=True)
            )
            one, other = ("+".join(sorted(side[place])) for side in (ours, theirs))
            yield Argument(one, other, " ".join(marked))


def through_conllu(trees: Path, language: str, scratch: Path) -> Iterator[Argument]:
    """Where no treebank has both forms, the dependencies are those that ``annotate`` writes."""
    written = scratch / f"{language}.conllu"
    written.write_text("".join(lfgcore.render(trees, language, format="conllu")), "utf-8")
    return arguments(trees, written, language)


def share(found: Iterable[Argument]) -> tuple[int, float]:
    """How many there are, and the share with the same function."""
    same = [argument.by_trees == argument.by_dependencies for argument in found]
    return len(same), sum(same) / len(same)
