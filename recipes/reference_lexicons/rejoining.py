"""The parser splits words such as *im* and *dámelo*. An example shows them as they were written."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

_WORD = re.compile(r"\s*([^\W\d_]*)")
_MOST_PARTS = 3


class Rejoined(NamedTuple):
    """``places`` has the new position of each old token. Both count from 1."""

    tokens: tuple[str, ...]
    places: dict[int, int]


def rejoined(tokens: Sequence[str], document: str) -> Rejoined:
    """The tokens stay as they are if the document does not show them.

    >>> rejoined("Sie ist in dem Haus .".split(), "Wo ist sie? Sie ist im Haus.")
    Rejoined(tokens=('Sie', 'ist', 'im', 'Haus', '.'), places={1: 1, 2: 2, 3: 3, 4: 3, 5: 4, 6: 5})
    """
    found = (words for at in _starts(tokens, document) if (words := _words(tokens, document, at)))
    words = next(found, [(token, 1) for token in tokens])
    places = (place for place, (_, parts) in enumerate(words, 1) for _ in range(parts))
    return Rejoined(tuple(word for word, _ in words), dict(enumerate(places, 1)))


def _starts(tokens: Sequence[str], document: str) -> Iterator[int]:
    """Where the sentence may begin, judged by its two longest tokens."""
    for anchor in sorted(tokens, key=len)[:-3:-1]:
        reach, at = sum(len(own) + 2 for own in tokens[: tokens.index(anchor)]), -1
        while (at := document.find(anchor, at + 1)) >= 0:
            for start in range(max(at - reach, 0), at + 1):
                if document[start] == tokens[0][0] and not document[start - 1 : start].isalpha():
                    yield start


def _words(tokens: Sequence[str], document: str, at: int) -> list[tuple[str, int]] | None:
    """Each word from there on, with the number of tokens that it stands for."""
    if not tokens:
        return []
    match = _WORD.match(document, at)
    assert match
    word, start, first = match[1], match.start(1), tokens[0]
    choices = [
        (word, parts)
        for parts in range(2, min(_MOST_PARTS, len(tokens)) + 1)
        if word[:1] == first[0] and word.endswith(tokens[parts - 1][-1])
    ]
    if word == first or (not first.isalpha() and document.startswith(first, start)):
        choices = [(first, 1)]
    for own, parts in choices:
        if (rest := _words(tokens[parts:], document, start + len(own))) is not None:
            return [(own, parts), *rest]
    return None
