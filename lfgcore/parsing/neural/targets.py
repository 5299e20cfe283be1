"""A tree as what the network predicts: labels for some spans, and a tag for each word."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from lfgcore.parsing.stripping import LABELS, Tree, spans, split_label
from lfgcore.trees.sentence import Node, local_trees

Chain = tuple[str, ...]
"""From the top down, for the phrases that cover one span."""

_RARE = 3
"""In a large treebank, a chain of labels must be seen this often to become a class."""
_UNMARKED = 0.2
"""A treebank that uses a tag less than this, relative to another, is taken not to mark it."""
_TELLING = 100
"""The other treebank must use the tag at least this often."""


class Targets(NamedTuple):
    """What the network should predict for one tree."""

    words: list[str]
    tags: list[str]
    phrases: dict[tuple[int, int], tuple[Chain, Chain, str]]
    """For a span: its categories, their function tags, and the category of the phrase above.

    The function tags leave off the empty ones at the end.
    """


def targets(tree: Tree) -> Targets:
    """Those of a tree, with each chain of single daughters as one span."""
    chains: dict[tuple[int, int], list[tuple[str, str]]] = {}
    above: dict[tuple[int, int], str] = {}
    covered = spans(tree)
    for mother, daughters in local_trees(tree):
        for at in daughters:
            if tree[at].arity:
                chains.setdefault(covered[at], []).insert(0, split_label(tree[at].label.text))
                above[covered[at]] = tree[mother].label.category
    leaves = [node for node in tree if not node.arity]
    phrases = {
        span: (tuple(name for name, _ in chain), _trimmed(tags for _, tags in chain), above[span])
        for span, chain in chains.items()
    }
    return Targets([leaf.word for leaf in leaves], [leaf.label.text for leaf in leaves], phrases)


def _trimmed(functions: Iterable[str]) -> Chain:
    found = list(functions)
    while found and not found[-1]:
        found.pop()
    return tuple(found)


def joined(tree: Tree) -> Tree:
    """With ``a - b`` as one word, since treebanks and tokenisers differ on hyphens."""
    made: Tree = []
    sizes: list[int] = []  # of the finished subtrees, in nodes
    for at, node in enumerate(tree):
        first = len(sizes) - node.arity
        start = len(made) - sum(sizes[first:])
        daughters: list[Tree] = []
        for size in sizes[first:]:
            daughters.append(made[start : (start := start + size)])
            last = [d[0].word if len(d) == 1 else "" for d in daughters[-3:]]
            hyphenated = len(last) == 3 and last[1] == "-" and all(last)
            if hyphenated and (last[0][-1] + last[2][0]).isalnum():
                daughters[-3:] = [[Node(daughters[-1][0].label, 0, "".join(last), True)]]
        before_word = at + 1 < len(tree) and not tree[at + 1].arity and tree[at + 1].word.isalpha()
        new = [below for daughter in daughters for below in daughter]
        if not node.arity:
            new = [node]
        elif len(daughters) > 1 or node.arity == 1 or not before_word or node.label.tags:
            new.append(Node(node.label, len(daughters)))
        made[len(made) - sum(sizes[first:]) :] = new
        sizes[first:] = [len(new)]
    return made


class Classes(NamedTuple):
    """The first chain is the empty one: no phrase."""

    tags: list[str]
    categories: list[Chain]
    functions: list[Chain]

    @classmethod
    def of(cls, sentences: Sequence[Targets]) -> Classes:
        """Those that a treebank has often enough to learn."""
        least = _RARE if len(sentences) > 1000 else 1
        phrases = [phrase for sentence in sentences for phrase in sentence.phrases.values()]
        chains = [
            Counter(phrase[0] for phrase in phrases),
            Counter(phrase[1] for phrase in phrases),
        ]
        kept = [[(), *sorted(c for c in side if c and side[c] >= least)] for side in chains]
        return cls(sorted({tag for s in sentences for tag in s.tags}), kept[0], kept[1])

    @classmethod
    def stored(cls, table: Mapping[str, Any]) -> Classes:
        """From a model's ``classes.json.gz``."""
        chains = (list(map(tuple, table[name])) for name in ("categories", "functions"))
        return cls(table["tags"], *chains)


def unmarked_tags(treebanks: Sequence[Sequence[Targets]]) -> list[frozenset[tuple[str, str]]]:
    """For each treebank, the function tags whose absence says nothing, each after a category.

    A treebank may mark the obliques of verbs, for instance, and not those of nouns.
    """
    counts = [
        Counter(
            (above, tag)
            for sentence in treebank
            for _, functions, above in sentence.phrases.values()
            for written in functions
            for tag in LABELS[f"X{written}"].tags
        )
        for treebank in treebanks
    ]
    sizes = [sum(len(sentence.phrases) for sentence in treebank) for treebank in treebanks]
    pairs = list(zip(counts, sizes, strict=True))
    return [
        frozenset(
            tag
            for other, whole in pairs
            for tag, count in other.items()
            if count >= _TELLING and own[tag] * whole < _UNMARKED * count * size
        )
        for own, size in pairs
    ]


def could_be(given: Chain, other: Chain, unmarked: frozenset[str]) -> bool:
    """Whether ``other`` only adds tags that the treebank would not have marked."""
    length = max(len(given), len(other))
    sides = ([*chain, *[""] * length][:length] for chain in (given, other))
    tags = ([LABELS[f"X{written}"].tags for written in side] for side in sides)
    return all(own <= more <= own | unmarked for own, more in zip(*tags, strict=True))
