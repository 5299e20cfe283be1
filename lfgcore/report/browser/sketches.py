"""The sketches of all verbs and nouns, in the short form that the page reads."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from heapq import nlargest
from itertools import islice
from typing import Any

from lfgcore.lexicon import Lexicon, head_examples
from lfgcore.lexicon.plain_words import PlainWords
from lfgcore.report.browser.sentences import Sentences
from lfgcore.study.collocations import Collocations, Scored, best
from lfgcore.study.company import Companies, Company
from lfgcore.study.opening import Row
from lfgcore.study.similarity import Similarity

_HEADS, _FRAMES, _HEADS_OF_A_FRAME, _VERBS, _SIMILAR = 20, 12, 10, 12, 8
_MOST_NOUNS = 20_000
_MOST_ADDED = 50_000
"""About so many sentences are added for heads that have none in the page, the commonest first."""

List = tuple[str, int, int, int, list[Scored]]
"""A function, how many heads it has, how many are pronouns and names, and the best ones."""


class Sketches:
    """Reads the lexicon once now, and once more for ``of_verbs``."""

    def __init__(self, lexicon: Lexicon, words: PlainWords, sentences: Sentences) -> None:
        self._lexicon, self._sentences, self._companies = lexicon, sentences, Companies(lexicon)
        self._collocations = Collocations(words, None, None)
        self._similarity = Similarity(lexicon.lemmas("V"))
        for company in self._companies:
            self._collocations.add(company)
            self._similarity.add(company)
        verbs = self._collocations.verbs
        counts = nlargest(_MOST_ADDED + 1, (own[2] for some in verbs.values() for own in some))
        self._least = counts[-1] + 1 if len(counts) > _MOST_ADDED else 1
        nouns = nlargest(_MOST_NOUNS, verbs, lambda noun: sum(own[2] for own in verbs[noun]))
        self.of_nouns = {noun: self._of_noun(noun) for noun in sorted(nouns)}
        self._listed: dict[str, set[tuple[str, str]]] = defaultdict(set)
        for noun, lists in self.of_nouns.items():
            for function, *_, found in lists:
                for verb in found:
                    self._listed[verb.head].add((function, noun))

    def _of_noun(self, noun: str) -> list[List]:
        return [
            (function, sum(own.count for own in verbs), 0, 0, best(verbs, _VERBS))
            for function, verbs in self._collocations.of_noun(noun).items()
        ]

    def of_verbs(self) -> Iterator[tuple[str, Row]]:
        """Each verb with its ``sketch``, and the ``sightings`` of the heads that are listed."""
        for company in self._companies:
            scores = self._collocations.of_verb(company)
            functions = _lists({f: best(own, _HEADS) for f, own in scores.items()}, company.totals)
            frames = [
                (own["frame"], own["plain"], own["count"], _lists(own["functions"], own["totals"]))
                for own in islice(self._collocations.frames(company, _HEADS_OF_A_FRAME), _FRAMES)
            ]
            fixed = [
                [own[name] for name in ("expression", "frame", "function", "head", "count")]
                for own in self._collocations.expressions(company)
            ]
            similar = [
                (
                    own["lemma"],
                    own["score"],
                    own["frames"][:2],
                    [[*h.values()] for h in own["heads"]],
                )
                for own in self._similarity.nearest(company, _SIMILAR)
            ]
            lists = [*functions, *(own for frame in frames for own in frame[3])]
            listed = {(own[0], head.head) for own in lists for head in own[4]}
            listed |= {(own[2], own[3]) for own in fixed} | self._listed.pop(company.lemma, set())
            sketch = {
                "functions": functions,
                "frames": frames,
                "expressions": fixed,
                "similar": similar,
            }
            yield company.lemma, {"sketch": sketch, "sightings": self._sightings(company, listed)}

    def _sightings(self, company: Company, listed: set[tuple[str, str]]) -> dict[str, list[Any]]:
        """By function and head: a sentence, the places of the verb and the head, and the frame."""
        found: dict[str, dict[tuple[int, int, int, str], None]] = defaultdict(dict)
        reading = [head_examples.some, *[head_examples.every] * self._lexicon.keeps_uses]
        for read in reading if self._sentences.wanted else ():
            for use, slot, head, place in read(self._lexicon, company.rows):
                function = company.function_of(use.entry, slot)
                if function is None or (function, head) not in listed:
                    continue
                own = found[f"{function}\t{head}"]
                frame = company.frame_of(use.entry)
                is_common = company.count(function, head) >= self._least
                if self._sentences.has(use) or (is_common and all(frame != key[3] for key in own)):
                    own[self._sentences.number(use), use.token, place, frame] = None
        return {key: list(own) for key, own in found.items() if own}


def _lists(heads: Mapping[str, list[Scored]], totals: Mapping[str, Row]) -> list[List]:
    return [
        (f, totals[f]["count"], totals[f]["pronouns"], totals[f]["names"], own)
        for f, own in heads.items()
    ]
