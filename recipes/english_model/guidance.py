"""A second opinion on a sentence, as dependencies, added to the scores of our own parser.

The opinion is soft, so where the two schemes differ, our parser keeps to its own. Relations may be
those of UD or of ClearNLP.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from lfgcore.parsing.neural.decoding import Scores
from lfgcore.parsing.stripping import Tree, spans

FLOOR = -11.0
"""No opinion makes a phrase of a span with lower log odds."""
_WEIGHT = 4.0
"""What the opinion counts for, in log odds."""
_SUBJECTS = frozenset("nsubj nsubjpass csubj csubjpass".split())
_OBJECTS = frozenset("dobj obj iobj".split())
_OF_NOUNS = frozenset("prep relcl acl appos".split())
_PHRASES = (
    _SUBJECTS | _OBJECTS | _OF_NOUNS
    | set("pobj pcomp dative agent attr acomp oprd xcomp ccomp advcl npadvmod obl".split())
)  # fmt: skip
_SMALL_CLAUSE = _OBJECTS | {"oprd", "xcomp", "ccomp"}
_LOOSE = ("lifted", "cc", "conj", "advmod")
_NOT_CLAUSES = ("amod", "compound", "nmod", "prep", "case", "acomp")
_VERBAL = ("VP", "S", "SBAR", "SQ", "SINV", "SBARQ")
_ADVERBIAL = ("ADV", "PRP", "TMP", "LOC", "MNR", "EXT", "DIR")
_PUNCTUATION = frozenset(", . : `` '' -LRB- -RRB- HYPH NFP".split())


class Word(NamedTuple):
    """``head`` counts from 0, and is -1 for the root."""

    tag: str
    head: int
    relation: str


class Guide:
    """``classes`` is the table of that name in our parser's model."""

    def __init__(self, classes: Mapping[str, Any]) -> None:
        def odds(name: str, favours: Callable[[Any], object]) -> Any:
            own = classes[name][name == "categories" :]
            return np.array([1.0 if favours(c) else np.exp(-_WEIGHT) for c in own], np.float32)

        def is_adverbial(chain: list[str]) -> bool:
            return any(tag in "".join(chain[:1]) for tag in _ADVERBIAL)

        self._tags: list[str] = classes["tags"]
        self._verbal = {
            side: odds("categories", lambda chain: (chain[-1] in _VERBAL) == side)  # noqa: B023
            for side in (False, True)
        }
        self._particle = odds("categories", lambda chain: chain == ["PRT"])
        self._no_particle = odds("categories", lambda chain: chain != ["PRT"])
        self._plain = odds("functions", lambda chain: not any(chain))
        subject = odds("functions", lambda chain: "SBJ" in "".join(chain[:1]))
        argument = odds("functions", lambda chain: not is_adverbial(chain))
        adjunct = odds("functions", lambda chain: is_adverbial(chain) or chain == ["-CLR"])
        self._functions = (
            dict.fromkeys(_SUBJECTS, subject)
            | dict.fromkeys((*_OBJECTS, "xcomp", "ccomp", "oprd"), argument)
            | dict.fromkeys(("advcl", "npadvmod"), adjunct)
        )

    def guided(self, scores: Scores, given: Sequence[Word]) -> Scores:
        """``scores`` must have the labels of all spans above ``FLOOR``."""
        words, tags = _projective(given), scores.tags.copy()
        for at, word in enumerate(words):
            if word.tag in self._tags:
                tags[at, self._tags.index(word.tag)] *= np.exp(_WEIGHT)
        ours = [self._tags[best] for best in scores.tags.argmax(1)]
        gains = scores.gains.copy()
        categories, functions = scores.categories.copy(), scores.functions.copy()
        starts, ends = (own[scores.kept].tolist() for own in np.triu_indices(len(words) + 1, 1))
        whole: dict[int, list[int]] = defaultdict(list)
        for row, span in enumerate(map(range, starts, ends)):
            heads, outside = _heads(words, span)
            if _clashes(words, heads, outside):
                gains[scores.kept[row]] -= _WEIGHT
            elif len(heads) == 1:
                word, best = words[heads[0]], categories[row].max()
                categories[row] *= self._categories(word, ours[heads[0]], len(span))
                gains[scores.kept[row]] += np.log(categories[row].max() / best)
                if not outside:
                    whole[heads[0]].append(row)
                elif word.tag[:2] == "NN" and words[outside[-1]].relation in _OF_NOUNS:
                    functions[row] *= self._plain
        for head, rows in whole.items():  # they differ only in punctuation
            row, relation = max(rows, key=lambda row: gains[scores.kept[row]]), words[head].relation
            gains[scores.kept[row]] += _WEIGHT * (relation in _PHRASES or relation == "prt")
            functions[row] *= self._functions.get(relation, 1)
        return Scores(_shares(tags), gains, scores.kept, _shares(categories), _shares(functions))

    def _categories(self, head: Word, our_tag: str, length: int) -> Any:
        if length == 1 and head.relation in ("prt", "prep"):
            return self._particle if head.relation == "prt" else self._no_particle
        is_verb = head.tag[:2] == "VB"
        if is_verb == (our_tag[:2] == "VB") or head.relation in _NOT_CLAUSES:
            return 1
        return self._verbal[is_verb]


def _shares(table: Any) -> Any:
    return table / table.sum(1, keepdims=True)


def _projective(given: Sequence[Word]) -> list[Word]:
    """A word whose arc crosses another is lifted, as a tree without traces would have it."""
    words = list(given)

    def is_below(at: int, head: int) -> bool:
        while at not in (head, -1):
            at = words[at].head
        return at == head

    for at in range(len(words)):
        while (head := words[at].head) >= 0 and not all(
            words[between].tag in _PUNCTUATION or is_below(between, head)
            for between in range(min(at, head) + 1, max(at, head))
        ):
            words[at] = Word(words[at].tag, words[head].head, "lifted")
    return words


def _heads(words: list[Word], span: range) -> tuple[list[int], list[int]]:
    """The words in the span that hang outside it, and those outside that hang in it."""
    crossing = [
        at
        for at, word in enumerate(words)
        if (at in span) != (word.head in span) and word.tag not in _PUNCTUATION
    ]
    return [at for at in crossing if at in span], [at for at in crossing if at not in span]


def _clashes(words: list[Word], heads: list[int], outside: list[int]) -> bool:
    """A phrase has one head, or else only words that modify the same; the rest are whole in it."""
    relations = {words[at].relation for at in heads}
    if not relations.isdisjoint(("lifted", "aux", "cop")):
        return False
    if len(heads) > 1 and relations & _PHRASES and not relations <= _SMALL_CLAUSE:
        return True
    if len(heads) > 1 and relations <= _OBJECTS:
        return True
    cut = {words[at].head for at in outside if words[at].relation != "lifted"} - set(heads)
    return any(words[at].relation != "conj" for at in cut)


def agrees(tree: Tree, given: Sequence[Word]) -> bool:
    """Whether no phrase of a tree clashes with the dependencies, and it has all of theirs."""
    words, whole = _projective(given), set()
    for span in {range(*own) for own in spans(tree)}:
        heads, outside = _heads(words, span)
        if _clashes(words, heads, outside):
            return False
        if len(heads) == 1 and all(words[at].relation in _LOOSE for at in outside):
            whole.add(heads[0])
    return all(at in whole for at, word in enumerate(words) if word.relation in _PHRASES)
