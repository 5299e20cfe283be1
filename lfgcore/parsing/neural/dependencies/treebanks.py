"""What the parser learns from: sentences of CoNLL-U, and the classes that occur in them."""

from __future__ import annotations

import random
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from lfgcore.parsing.neural.dependencies.atoms import is_unspaced, unaccented
from lfgcore.parsing.neural.dependencies.edits import WHOLE, edit_for, split_for

UNKNOWN = "?"
"""As a word's features, it says that they are not to be learned from."""
_MOST = 1500
"""The most classes of one kind."""
_RARE = 3
"""In a large treebank, a class must occur so often."""
_LARGE = 2000


class Row(NamedTuple):
    """A word. A field that the treebank leaves out is "_"."""

    form: str
    lemma: str
    tag: str
    own_tag: str
    features: str
    head: int
    relation: str


class Token(NamedTuple):
    """What stands in the text, whether a space follows, and its words."""

    form: str
    space: bool
    words: tuple[Row, ...]


class Treebank(NamedTuple):
    """Treebanks of one ``style`` share their conventions, and the parser follows style 0.

    ``share`` is its part of the word pieces that are trained on, in any unit. Unless it
    ``marks_obliques``, any ``obl`` of its trees may be an ``obl:arg``.
    """

    sentences: Sequence[str]
    language: str
    style: int
    share: float
    marks_obliques: bool = True


def is_conllu(sentence: str) -> bool:
    """Whether its words have the columns that ``tokens_of`` reads, with tabs between them."""
    rows = [line.split("\t") for line in sentence.split("\n")]
    words = [cells for cells in rows if cells[0].isdecimal()]
    return bool(words) and all(8 <= len(own) <= 10 and own[6].isdecimal() for own in words)


def tokens_of(sentence: str) -> list[Token]:
    """From valid CoNLL-U."""
    found: list[Token] = []
    last = 0
    for line in sentence.split("\n"):
        cells = [*line.split("\t"), "_", "_"]
        first, dash, end = cells[0].partition("-")
        if len(cells) < 10 or not first.isdecimal():
            continue
        if int(first) > last:
            found.append(Token(cells[1], "SpaceAfter=No" not in cells[9], ()))
            last = int(end or first)
        if not dash:
            row = Row(cells[1], cells[2], cells[3], cells[4], cells[5], int(cells[6]), cells[7])
            found[-1] = found[-1]._replace(words=(*found[-1].words, row))
    return found


def varied(tokens: list[Token], chance: random.Random) -> list[Token]:
    """Now and then as people type: with no full stop, capitals or accents, or already tokenized."""
    draw, last = chance.random(), tokens[-1].words[-1]
    if draw < 0.05:
        return [token._replace(space=True) for token in tokens]
    if draw < 0.13:
        change = str.lower if draw < 0.09 else unaccented
        tokens = [
            Token(change(form), space, tuple(w._replace(form=change(w.form)) for w in words))
            for form, space, words in tokens
        ]
    if last.tag == "PUNCT" and len(tokens) > 1 and chance.random() < 0.08:
        heads = [word.head for token in tokens for word in token.words]
        return tokens[:-1] if last.head and len(heads) not in heads else tokens
    return tokens


class Classes(NamedTuple):
    """What each layer of the same name chooses among."""

    languages: list[str]
    splits: list[str]
    tags: list[str]
    own_tags: list[str]
    features: list[str]
    edits: list[str]
    relations: list[str]

    @classmethod
    def stored(cls, table: Mapping[str, list[str]]) -> Classes:
        """Those in a model's table."""
        return cls(*(table[name] for name in cls._fields))

    @classmethod
    def of(cls, treebanks: Sequence[Treebank]) -> Classes:
        """Those that the treebanks have often enough."""
        counts: dict[str, Counter[str]] = defaultdict(Counter)
        for _, token in _each_token(treebanks):
            counts["splits"][split_for(token.form, [word.form for word in token.words])] += 1
            for word in token.words:
                counts["tags"][word.tag] += 1
                counts["own_tags"][word.own_tag] += 1
                counts["features"].update(word.features.split("|"))
                counts["edits"][edit_for(word.form, word.lemma)] += word.lemma != "_"
                counts["relations"][word.relation] += 1
        del counts["features"][UNKNOWN], counts["features"]["_"]
        least = _RARE if sum(len(bank.sentences) for bank in treebanks) > _LARGE else 1
        counts["splits"][WHOLE] += least
        counts["edits"][edit_for("A", "A")] += least
        kept = (
            sorted(name for name, n in counts[kind].most_common(_MOST) if n >= least)
            for kind in cls._fields[1:]
        )
        return cls(sorted({bank.language for bank in treebanks}), *kept)


def known_lemmas(treebanks: Sequence[Treebank]) -> dict[str, dict[str, dict[str, str]]]:
    """By language, tag and form: its lemmas with tabs between, the commonest first."""
    counts: Counter[tuple[str, str, str, str]] = Counter()
    for language, token in _each_token(treebanks):
        counts.update((language, w.tag, w.form.lower(), w.lemma) for w in token.words)
    found: dict[str, dict[str, dict[str, str]]] = {}
    for (language, tag, form, lemma), _ in counts.most_common():
        if lemma != "_" and not is_unspaced(form) and tag not in ("PROPN", "NUM", "X"):
            known = found.setdefault(language, {}).setdefault(tag, {})
            known[form] = f"{known[form]}\t{lemma}" if form in known else lemma
    return found


def _each_token(treebanks: Sequence[Treebank]) -> Iterator[tuple[str, Token]]:
    for bank in treebanks:
        for sentence in bank.sentences:
            yield from ((bank.language, token) for token in tokens_of(sentence))
