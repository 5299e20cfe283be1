"""Words and punctuation, parted as in the Penn Treebank."""

from __future__ import annotations

import re
from functools import lru_cache

_OPENING_QUOTE = re.compile(r'(?<![^\s(\[{<])"')
_LAST_STOP = re.compile(r"""(?<=[^.])\.(?=[\])}>"'»”\s]*$)""")
_ALONE = re.compile(r"""(`+|\.{2,}|--|[:,](?!\d)|[][(){}<>;@#$%&?!*«»”"\u2012-\u2015])""")
_CLITIC = re.compile(r"(?<=[^'])('[sSmMdD]?|'ll|'LL|'re|'RE|'ve|'VE|n't|N'T)$")
_TWO_WORDS = re.compile(
    r"(?i)\b(can(?=not\b)|gim(?=me\b)|lem(?=me\b)|gon(?=na\b)|wan(?=na$)|got(?=ta\b)|d(?='ye\b)"
    r"|more(?='n\b))|^('t)(?=is\b|was\b)"
)


def tokens(sentence: str) -> list[str]:
    """Only the last full stop is a token of its own, since any other may end an abbreviation."""
    marked = _LAST_STOP.sub(" . ", _OPENING_QUOTE.sub(" `` ", sentence))
    return [token for chunk in marked.split() for token in _parted(chunk)]


@lru_cache(50_000)
def _parted(chunk: str) -> tuple[str, ...]:
    """What stands between two spaces."""
    pieces = ("''" if piece in ('"', "”") else piece for piece in _ALONE.split(chunk) if piece)
    return tuple(word for piece in pieces for word in _words(piece))


def _words(piece: str) -> list[str]:
    if clitic := _CLITIC.search(piece):
        return [*_words(piece[: clitic.start()]), clitic[0]]
    return _TWO_WORDS.sub(r"\g<0> ", piece).split()
