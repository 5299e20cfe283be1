"""Words as the encoder's word pieces."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from lfgcore.memo import Memo
from lfgcore.trees.formats.bracket_writing import unescape

SHAPES = 4
"""Lower case, capitalised, other capitals, and not the first piece: the encoder may see none."""
_POSITIONS = 510
_MOST_PIECES = 6
_PLAIN = {"``": '"', "''": '"', "`": "'"}
_STRAIGHT = str.maketrans("“”„‘’_", '"""\'\' ')


class Pieces(NamedTuple):
    """A sentence as the encoder takes it, with the first and last piece of each word."""

    ids: list[int]
    shapes: list[int]
    firsts: list[int]
    """For the opening piece, each word and the closing piece."""
    lasts: list[int]


class Splitter:
    """Cuts words into the encoder's pieces, and remembers those of each word."""

    def __init__(self, tokenizer: Any) -> None:
        tokenizer.no_padding()
        tokenizer.no_truncation()
        self._tokenizer = tokenizer
        frame = tokenizer.encode("a").ids
        self._opening, self._closing = frame[0], frame[-1]
        self._words: Memo[str, tuple[list[int], int]] = Memo(self._word)

    def _word(self, word: str) -> tuple[list[int], int]:
        plain = _PLAIN.get(word) or unescape(word).translate(_STRAIGHT)
        ids = self._tokenizer.encode(f" {plain[:100]}", add_special_tokens=False).ids
        shape = 2 if plain[1:] != plain[1:].lower() else int(plain[:1].isupper())
        return _shortened(ids, _MOST_PIECES) or self._words["-"][0], shape

    def split(self, words: Sequence[str]) -> Pieces:
        """The pieces of one sentence."""
        found = [self._words[word] for word in words]
        if len(words) * _MOST_PIECES > _POSITIONS and sum(len(f[0]) for f in found) > _POSITIONS:
            found = [(_shortened(ids, _POSITIONS // len(words)), shape) for ids, shape in found]
        ids, shapes, firsts = [self._opening], [0], [0]
        for own, shape in found:
            firsts.append(len(ids))
            ids += own
            shapes.append(shape)
            if len(own) > 1:
                shapes += [SHAPES - 1] * (len(own) - 1)
        firsts.append(len(ids))
        lasts = [first - 1 for first in firsts[1:]]
        return Pieces([*ids, self._closing], [*shapes, 0], firsts, [*lasts, len(ids)])


def _shortened(ids: list[int], most: int) -> list[int]:
    return ids if len(ids) <= most else ids[: (most + 1) // 2] + ids[len(ids) - most // 2 :]
