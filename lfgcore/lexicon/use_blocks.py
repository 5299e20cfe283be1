"""Every use in a run of sentences, packed for the lexicon file. ``uses.py`` reads them back.

A use is a line of cells, with tabs between them. The first two are its sentence's place in the
block, and its token. Six follow for each phrase: its function, heads, their lemmas, first and last
token, and 1 if it is a pronoun. From format 3, the codes of ``use_features.py`` follow that digit,
and after a space a verb's token; and a confidence may follow the sentence's place, after a space.
A verb may also have phrases that are in no frame: each ``adverb``, what a relative pronoun or an
auxiliary ``means:`` in a function, and those that an alternation needs.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from lfgcore.annotation.analysis import Analysis
from lfgcore.fstructure.values import FStructure, structures_in
from lfgcore.lexicon import collocates
from lfgcore.lexicon.extractor import Use, confidence
from lfgcore.lexicon.heads import ADVERB
from lfgcore.lexicon.use_features import Describer, clauses_above

Span = tuple[int, int]
Origin = tuple[str, str, str]
"""A file, its folder, and the stored fields as JSON."""


class UseBlock:
    """Neighbouring sentences of one ``origin``. ``others`` names the phrases for alternations."""

    def __init__(self, origin: Origin, describer: Describer, others: Sequence[str]) -> None:
        self.origin, self._describer, self._others = origin, describer, others
        self.sentences: list[tuple[str, str]] = []
        """Each one's id, and its tokens joined by tabs."""
        self.lines: dict[str, list[str]] = {}
        """By the key of the semantic form."""

    def add(self, analysis: Analysis, uses: list[Use]) -> None:
        """Keep a sentence, and its uses with the spans of their arguments."""
        sentence, place = analysis.tree.sentence, len(self.sentences)
        self.sentences.append((sentence.id, "\t".join(sentence.tokens)))
        spans, above = _spans(analysis), clauses_above(analysis)
        adverbs, describer = collocates.adverbs(analysis), self._describer
        for use in uses:
            f = use.f
            rating = "" if analysis._rating is None else f" {confidence(analysis, f)}"
            line = f"{place}{rating}\t{f.token}"
            pred: Any = f.get("pred")
            if pred.pos == "V":
                line += f" {describer.verb(analysis, f, above)}"
            for filler in use.fillers:
                whole, markers, selected = f[filler.function], filler.heads, filler.selected
                line += _phrase(filler.function, f, whole, markers, selected, spans, describer)
                for head in selected:
                    noun = collocates.meant(analysis, head)
                    if noun is not head:
                        line += _word(f"means:{filler.function}", noun, describer)
            if pred.pos == "V":
                for head in adverbs.get(f, ()):
                    line += _word(ADVERB, head, describer)
                for name in self._others:
                    line += _other_phrase(name, f, spans, describer)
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


def _word(function: str, f: FStructure, describer: Describer) -> str:
    at, is_pronoun = f.token, int(f.get("pred") == "pro")
    return f"\t{function}\t{at}\t{f._lemma()}\t{at}\t{at}\t{is_pronoun}{describer.argument([f])}"


def _other_phrase(
    name: str, verb: FStructure, spans: dict[FStructure, Span], describer: Describer
) -> str:
    """The first member of a set such as ``clitic``, or of ``adjunct:for`` that has that word."""
    attribute, _, word = name.partition(":")
    for f in structures_in(verb.get(attribute)):
        if f.token and (not word or (f.get("pform") == word and "obj" in f)):
            selected = f["obj"].referents() if word else [f]
            return _phrase(name, verb, f, [f], selected, spans, describer)
    return ""


def _phrase(
    function: str, predicate: FStructure, whole: FStructure, markers: list[FStructure],
    selected: list[FStructure], spans: dict[FStructure, Span], describer: Describer,
) -> str:  # fmt: skip
    """An oblique is described by what follows its preposition."""
    heads = [head for head in selected or markers if head.token]
    if not heads:
        return f"\t{function}\t\t\t0\t0\t1"
    tokens: list[int] = [head.token for head in heads]
    low, high, own = min(tokens), max(tokens), predicate.token
    first, last = spans.get(whole, (0, 0))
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
    codes = f"{int(is_pronoun)}{describer.argument(heads)}"
    return f"\t{function}\t{places}\t{lemmas}\t{min(first, low)}\t{max(last, high)}\t{codes}"
