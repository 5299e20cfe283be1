"""Every use in a run of sentences, packed for the lexicon file. ``uses.py`` reads them back.

A use is a line: its sentence's place in the block and its token, and then for each argument its
function, heads, their lemmas, first and last token, and whether it is a pronoun. Tabs part them.
"""

from __future__ import annotations

from typing import Any

from lfgcore.annotation.analysis import Analysis
from lfgcore.fstructure.values import FStructure
from lfgcore.lexicon.extractor import Filler, Use

Span = tuple[int, int]


class UseBlock:
    """Neighbouring sentences of one ``file``, which lies in ``folder``."""

    def __init__(self, file: str = "", folder: str = "") -> None:
        self.file, self.folder = file, folder
        self.sentences: list[tuple[str, str]] = []
        """Each one's id, and its tokens joined by tabs."""
        self.lines: dict[str, list[str]] = {}
        """By the key of the semantic form."""

    def add(self, analysis: Analysis, uses: list[Use]) -> None:
        """Keep a sentence, and its uses with the spans of their arguments."""
        sentence, place = analysis.tree.sentence, len(self.sentences)
        self.sentences.append((sentence.id, "\t".join(sentence.tokens)))
        spans = _spans(analysis)
        for use in uses:
            line = f"{place}\t{use.f.token}"
            for filler in use.fillers:
                line += _argument(use.f, filler, spans)
            lines = self.lines.get(use.key)
            if lines is None:
                self.lines[use.key] = [line]
            else:
                lines.append(line)


def _spans(analysis: Analysis) -> dict[FStructure, Span]:
    """The first and last token under the highest node of each f-structure."""
    sentence = analysis.tree.sentence
    places = sentence.placed()
    found: dict[FStructure, Span] = {}
    firsts: list[int] = []
    lasts: list[int] = []
    for at, node in enumerate(sentence.nodes):
        first = last = places[at]
        for _ in range(node.arity):
            start, end = firsts.pop(), lasts.pop()
            if start:
                first, last = min(first or start, start), max(last, end)
        firsts.append(first)
        lasts.append(last)
        if first and node.arity:
            f = analysis.structure(at)
            if f is not None:
                found[f] = (first, last)
    return found


def _argument(predicate: FStructure, filler: Filler, spans: dict[FStructure, Span]) -> str:
    """An oblique is described by what follows its preposition."""
    function, markers, selected = filler.function, filler.heads, filler.selected
    heads = [head for head in selected or markers if head.token]
    if not heads:
        return f"\t{function}\t\t\t0\t0\t1"
    tokens: list[int] = [head.token for head in heads]
    low, high, own = min(tokens), max(tokens), predicate.token
    first, last = spans.get(predicate[function], (0, 0))
    if not first <= low <= high <= last:  # it stands somewhere else than its gap
        first, last = spans.get(heads[0], (low, high))
    elif selected and markers[0] is not selected[0]:
        marker: int = markers[0].token
        first, last = (max(first, marker + 1), last) if marker < low else (first, marker - 1)
    if first <= own <= last:  # the noun of a relative clause is meant without that clause
        first, last = (first, high) if high < own else (low, last if low > own else high)
    pred: Any = heads[0].get("pred")
    places = " ".join([str(token) for token in tokens])
    lemmas = "|".join([head.lemma for head in heads])
    is_pronoun = len(heads) == 1 and pred == "pro" and "antecedent" not in heads[0]
    return (
        f"\t{function}\t{places}\t{lemmas}\t{min(first, low)}\t{max(last, high)}\t{int(is_pronoun)}"
    )
