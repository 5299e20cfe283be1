"""Which obliques are arguments: the treebank may say, or else the corpus as a whole."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator
from types import MappingProxyType
from typing import Any

from lfgcore.annotation import Modes
from lfgcore.dependencies.conllu_rows import read_words
from lfgcore.dependencies.phrases import Word
from lfgcore.lexicon.statistics import CRITICAL_RATIO, association
from lfgcore.trees import Node, Sentence
from lfgcore.universal.words import features, lemma_of

MARKED, ASSOCIATION, ALL = "marked", "association", "all"

ENOUGH_OBLIQUES = 100
"""With fewer, counts say nothing."""

_OBLIQUE = re.compile(r"(?m)^(\d+)\t(?:[^\t\n]*\t){6}obl(:arg)?\t")
_CASE = re.compile(r"\t(\d+)\tcase\t")
_SAMPLE = 300_000


class ObliqueModes(Modes):
    descriptions = MappingProxyType(
        {
            MARKED: "an oblique is an argument if it is obl:arg",
            ASSOCIATION: "an oblique is an argument if the corpus ties its marker to its verb",
            ALL: "every obl with an adposition or case is an argument",
        }
    )
    learning = frozenset((ASSOCIATION,))

    def survey(self, text: str) -> Counter[str]:
        """Some treebanks keep obl:arg for bare datives, so only adpositional obliques count."""
        if ":arg" not in text:
            return Counter(obl=text.count("\tobl\t"))
        found: Counter[str] = Counter()
        for sentence in re.split(r"\n(?=1\t)", text[:_SAMPLE]):
            marked = _CASE.findall(sentence)
            found.update(arg or "obl" for word, arg in _OBLIQUE.findall(sentence) if word in marked)
        found[":arg"] += text.count("(PP-obl:arg", 0, _SAMPLE)  # in an nltk.Tree
        return found

    def choose(self, evidence: Counter[str]) -> tuple[str, bool]:
        if evidence[":arg"] * 20 > evidence["obl"]:
            return MARKED, True
        return ASSOCIATION, evidence["obl"] >= ENOUGH_OBLIQUES

    def gather(self, text: str, parse: Callable[[str], Sentence]) -> Iterable[Hashable]:
        """Each predicate as (lemma, ""), and each of its obliques as (lemma, marker)."""
        return _in_tree(parse(text)) if text.startswith("(") else _in_words(read_words(text)[1])

    def conclude(self, counts: Counter[Any]) -> frozenset[Hashable]:
        """The pairs of lemma and marker that are adjuncts."""
        pairs = {key: count for key, count in counts.items() if key[1]}
        if sum(pairs.values()) < ENOUGH_OBLIQUES:
            return frozenset()
        uses = counts.total() - sum(pairs.values())
        markers: Counter[str] = Counter()
        for (_, marker), count in pairs.items():
            markers[marker] += count
        return frozenset(
            (lemma, marker)
            for (lemma, marker), count in pairs.items()
            if count < 2
            or association(count, counts[lemma, ""], markers[marker], uses) < CRITICAL_RATIO
        )


def _in_words(words: list[Word]) -> list[Hashable]:
    lemmas = {
        number: word.lemma or word.form.lower()
        for number, word in enumerate(words, 1)
        if word.upos in ("VERB", "ADJ") or (word.upos == "AUX" and word.base not in ("aux", "cop"))
    }
    found: list[Hashable] = [(lemma, "") for lemma in lemmas.values()]
    cases = {word.head: word for word in reversed(words) if word.base == "case"}
    for number, word in enumerate(words, 1):
        if word.base in ("obl", "nmod") and not word.subtype and word.head in lemmas:
            own = word if word.upos == "ADP" else cases.get(number)
            marker = (own.lemma or own.form) if own else features(word.morph).get("case")
            if marker and (word.base == "obl" or words[word.head - 1].upos == "VERB"):
                found.append((lemmas[word.head], marker.lower()))
    return found


def _in_tree(sentence: Sentence) -> Iterator[Hashable]:
    """The same, for a sentence that has been an ``nltk.Tree``."""
    stack: list[tuple[Node, Node, bool]] = []  # a node, its head word, and whether it is a PP
    for node in sentence.nodes:
        if not node.arity:
            stack.append((node, node, node.label.category == "ADP"))
            continue
        daughters = stack[-node.arity :]
        _, head, marked = next((d for d in daughters if "HD" in d[0].label.tags), daughters[0])
        if node.label.category in ("VP", "AP"):
            yield lemma_of(head), ""
            for daughter, word, is_pp in daughters:
                if not daughter.label.tags.isdisjoint(("obl", "prep")) and word.overt:
                    marker = lemma_of(word) if is_pp else features(word.morph).get("case")
                    yield from [(lemma_of(head), marker.lower())] if marker else ()
        stack[-node.arity :] = [(node, head, marked or node.label.category == "PP")]
