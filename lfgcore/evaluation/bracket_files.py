"""A parser's trees against gold trees, by their labelled brackets."""

from __future__ import annotations

import logging
from collections.abc import Iterable, Iterator
from itertools import zip_longest
from pathlib import Path
from typing import Any

from lfgcore.errors import InputError, TreeError
from lfgcore.evaluation import brackets
from lfgcore.evaluation.gold_files import texts
from lfgcore.parsing.integrated import taken_off
from lfgcore.parsing.stripping import LABELS, Tree, stripped
from lfgcore.registry import Language
from lfgcore.run.sections import Section
from lfgcore.trees import Node, Sentence
from lfgcore.trees.crossing import with_traces

log = logging.getLogger("lfgcore")

Placed = tuple[str, Tree | str]
"""The file and line of a tree, and the tree or why it is broken."""


def as_scored(language: Language, sentence: Sentence) -> Tree:
    """Tags are compared as they are when masked."""
    tree, masking = stripped(with_traces(sentence)), language.masking
    if masking is None:
        return tree
    return [
        Node(n.label._replace(category=LABELS[masking.mask(n)].category), 0, n.word, True)
        if n.overt
        else n
        for n in tree
    ]


def _trees(sections: Iterable[Section], language: Language) -> Iterator[Placed]:
    """A broken tree keeps its place."""
    for section in sections:
        for text, line in section.records:
            try:
                plain = taken_off(text)[0] if "[↑" in text or "[↓" in text else text
                yield (
                    f"{section.origin.source}:{line}",
                    as_scored(language, language.own.reader.parse(plain)),
                )
            except TreeError as error:
                yield f"{section.origin.source}:{line + error.offset}", str(error)


def _with_blank_lines(trees: list[Placed], wanted: int) -> list[Placed]:
    """A parser that writes a tree to a line leaves the line blank where it fails."""
    source = trees[0][0].rpartition(":")[0]
    if not Path(source).is_file():
        return trees
    lines = [line for _, text, _ in texts(source) for line in text.split("\n")]
    if len(lines) < wanted or sum(bool(line.strip()) for line in lines[:wanted]) != len(trees):
        return trees
    rest = iter(trees)
    return [
        next(rest) if line.strip() else (f"{source}:{number}", "no parse")
        for number, line in enumerate(lines[:wanted], 1)
    ]


def score_brackets(
    gold: Iterable[Section], test: Iterable[Section], language: Language, strict: bool
) -> dict[str, Any]:
    """As in EVALB, a pair of trees with different words is an error, and is left out."""
    scores, errors = list[brackets.Score](), 0
    golds, tests = list(_trees(gold, language)), list(_trees(test, language))
    if len(tests) < len(golds):
        tests = _with_blank_lines(tests, len(golds))
    for pair in zip_longest(golds, tests):
        if None in pair:
            side = "gold" if pair[0] is None else "test"
            where = (pair[0] or pair[1])[0]
            raise InputError(f"{where}: the {side} trees end after {len(scores) + errors:,}")
        (place, wanted), (where, given) = pair
        found: brackets.Score | str
        if isinstance(wanted, str):
            where, found = place, wanted
        elif isinstance(given, str):
            found = given
        else:
            found = brackets.compare(wanted, given, language.bracket_rules)
        if not isinstance(found, str):
            scores.append(found)
        elif strict:
            raise InputError(f"{where}: {found}")
        else:
            errors += 1
            log.warning("%s: %s; left out", where, found)
    if not scores:
        raise InputError("no test tree has the words of its gold tree")
    return brackets.summary(scores) | {"errors": errors}
