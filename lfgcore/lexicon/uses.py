"""The stored uses of some entries, in the order of the corpus."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from itertools import groupby
from typing import Any, NamedTuple

from lfgcore.errors import LexiconError
from lfgcore.lexicon.entries import Example
from lfgcore.lexicon.predicates import Argument

Query = Callable[..., Iterator[Any]]
_FIELDS = 6
"""Of each argument, in a line that ``use_blocks.py`` wrote."""


class Phrase(NamedTuple):
    """One argument. A silent one has no ``heads``, and its ``first`` and ``last`` token are 0."""

    function: str
    heads: tuple[int, ...]
    lemmas: tuple[str, ...]
    first: int
    last: int
    is_pronoun: bool | None
    """None where that was not stored."""


class StoredUse(NamedTuple):
    """``entry`` is the id of a row of the lexicon, and ``name`` that of the sentence."""

    entry: int
    file: str
    folder: str
    name: str
    tokens: tuple[str, ...]
    token: int
    phrases: tuple[Phrase, ...]

    def example(self) -> Example:
        """The same without its file and spans."""
        args = tuple(Argument(phrase.function, phrase.heads) for phrase in self.phrases)
        return Example(self.name, self.tokens, self.token, args)


def _rows(query: Query, entries: Iterable[int]) -> Iterator[Any]:
    ids = ",".join(f"{entry:d}" for entry in entries)
    return query(
        "SELECT block, file, folder, entry, lines FROM uses JOIN blocks ON first = block "
        f"WHERE entry IN ({ids}) ORDER BY block, entry"
    )


def stored_uses(query: Query, entries: Iterable[int]) -> Iterator[StoredUse]:
    """For a lexicon that keeps its uses."""
    try:
        yield from _stored_uses(query, entries)
    except (ValueError, TypeError, LookupError, AttributeError):
        raise LexiconError("the lexicon is damaged: a row of its uses is unreadable") from None


def _stored_uses(query: Query, entries: Iterable[int]) -> Iterator[StoredUse]:
    for (block, file, folder), rows in groupby(_rows(query, entries), key=lambda row: row[:3]):
        lines = [(line.split("\t"), row[3]) for row in rows for line in row[4].split("\n")]
        lines.sort(key=lambda pair: (int(pair[0][0]), int(pair[0][1])))
        ids = ",".join({f"{block + int(cells[0]):d}" for cells, _ in lines})
        found = query(f"SELECT id, name, tokens FROM corpus WHERE id IN ({ids})")
        sentences = {at - block: (name, tuple(text.split("\t"))) for at, name, text in found}
        for cells, entry in lines:
            phrases = (_phrase(*cells[at : at + _FIELDS]) for at in range(2, len(cells), _FIELDS))
            name, tokens = sentences[int(cells[0])]
            if not 0 < int(cells[1]) <= len(tokens):
                raise IndexError
            yield StoredUse(entry, file, folder, name, tokens, int(cells[1]), tuple(phrases))


def _phrase(function: str, heads: str, lemmas: str, first: str, last: str, pronoun: str) -> Phrase:
    places = tuple(map(int, heads.split()))
    words = tuple(lemmas.split("|")) if places else ()
    return Phrase(function, places, words, int(first), int(last), pronoun == "1")


def counts_by_file(query: Query, entries: Iterable[int]) -> Iterator[tuple[int, str, str, int]]:
    """An entry, a file, its folder, and some of the entry's uses there, without reading them."""
    for _, file, folder, entry, lines in _rows(query, entries):
        yield entry, file, folder, lines.count("\n") + 1


def as_use(entry: int, example: Example) -> StoredUse:
    """For a lexicon that has only examples. Of an argument, they know just the head."""
    phrases = (Phrase(a.function, a.tokens, (), 0, 0, None) for a in example.args)
    return StoredUse(entry, "", "", example.id, example.tokens, example.token, tuple(phrases))
