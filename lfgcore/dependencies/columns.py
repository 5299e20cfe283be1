"""The columns of CoreNLP and of CoNLL-2009, moved to their places in CoNLL-U."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from lfgcore.files.lines import glance

_CORENLP = re.compile(r"1(\t[^\t]+){4}\t\d+\t[^\t\d]+")
"""Number, form, lemma, tag, named entity, head and relation."""
_CONLL_2009 = re.compile(r"1(\t[^\t]+){7}(\t(\d+|_)){2}(\t[^\t]+){2}(\t.*)?")
"""Number and form; then lemma, tag, features, head and relation, each as gold and as predicted."""


def as_conllu(lines: Iterable[str]) -> Iterator[str]:
    """Any other lines stay as they are."""
    start, lines = glance(lines)
    first = next((line for line in start.split("\n") if line.startswith("1\t")), "")
    if _CORENLP.fullmatch(first.rstrip()):
        return map(_from_corenlp, lines)
    is_2009 = _CONLL_2009.fullmatch(first.rstrip()) and "global.columns" not in start
    return map(_from_2009, lines) if is_2009 else lines


def _from_corenlp(line: str) -> str:
    if len(cells := line.rstrip().split("\t")) != 7:
        return line
    return "\t".join([*cells[:3], "_", cells[3], "_", *cells[5:], "_", "_"])


def _from_2009(line: str) -> str:
    if len(cells := line.split("\t")) < 12:
        return line
    lemma, tag, features, head, relation = (
        cells[at + 1] if cells[at] == "_" else cells[at] for at in range(2, 12, 2)
    )
    return "\t".join([*cells[:2], lemma, "_", tag, features, head, relation, "_", "_"])
