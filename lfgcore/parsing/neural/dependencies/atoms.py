"""A sentence as atoms: the runs of letters or digits, and each other character by itself.

A token is one atom or several, and the network says where each starts. In a script that is written
without spaces, every character is an atom.
"""

from __future__ import annotations

import re
import unicodedata
from bisect import bisect_left, bisect_right
from collections.abc import Mapping
from typing import Any, NamedTuple
from zlib import crc32

from lfgcore.memo import Memo

HASHED = 16_384
"""The rows of the table in which spellings are looked up."""
SPELLINGS = 4
"""How many of those describe an atom."""
LONGEST = 255
"""The most word pieces that are encoded together."""

_UNSPACED = "\u0e00-\u0eff\u3040-\u30ff\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff"
_WIDE = f"{_UNSPACED}\u3000-\u303f\uff00-\uffef"
_MARKS = "\u0300-\u036f\u0590-\u05bd\u064b-\u065f\u0900-\u0963\u0981-\u0dff"
_ATOM = re.compile(rf"\d+|(?:[^\W\d_{_UNSPACED}]|[{_MARKS}])+|\S")
_IDLE_SPACE = re.compile(rf" (?=[{_WIDE}])|(?<=[{_WIDE}]) ")
_STRAIGHT = dict(zip("“”„«»「」『』‘’´`–—", '"""""""""\'\'\'\'--', strict=True))


class Atoms(NamedTuple):
    """A sentence as the network takes it."""

    forms: list[str]
    spaced: list[bool]
    """Whether a space, or the start of the sentence, comes before each atom."""
    ids: list[int]
    firsts: list[int]
    """For each atom, the first word piece that holds some of it."""
    lasts: list[int]
    spellings: list[tuple[int, ...]]


def hashed(text: str) -> int:
    """A row of the table of spellings."""
    return crc32(text.encode(errors="replace")) % HASHED


def atoms_of(token: str) -> list[str]:
    """Those of a token or a text."""
    return _ATOM.findall(token)


def is_unspaced(text: str) -> bool:
    """Whether it is all in a script whose words have no spaces between them."""
    return bool(re.fullmatch(f"[{_UNSPACED}]+", text))


def unaccented(text: str) -> str:
    """Without acute and grave accents."""
    bare = re.sub("[\u0300\u0301]", "", unicodedata.normalize("NFD", text))
    return unicodedata.normalize("NFC", bare)


class Cutter:
    """``variants`` maps each character that the network is to read as another to that one."""

    def __init__(self, tokenizer: Any, variants: Mapping[str, str]) -> None:
        tokenizer.no_padding()
        tokenizer.no_truncation()
        self._tokenizer = tokenizer
        frame = tokenizer.encode("a").ids
        self._opening, self._closing = frame[0], frame[-1]
        self._folding = str.maketrans({**variants, **_STRAIGHT})
        self._spellings: Memo[str, tuple[int, ...]] = Memo(_spellings)

    def cut(self, text: str) -> Atoms:
        """``text`` has single spaces. The encoder does not see those beside an unspaced script."""
        found = list(_ATOM.finditer(text))
        spaced = [not atom.start() or text[atom.start() - 1] == " " for atom in found]
        seen = _IDLE_SPACE.sub("", text).translate(self._folding)
        seen = seen.capitalize() if seen.isupper() and len(seen.lower()) == len(seen) else seen
        encoding = self._tokenizer.encode(seen, add_special_tokens=False)
        starts = [start for start, _ in encoding.offsets]
        ends = [end for _, end in encoding.offsets]
        firsts, lasts, spellings, at = [], [], [], 0
        for atom in found:
            start = at + (has_space := seen[at : at + 1] == " ")
            at = start + len(atom[0])
            last = max(bisect_left(starts, at) - 1, 0)
            first = min(bisect_right(ends, start), last)
            edges = bool(starts) and (starts[first] >= start - 1, ends[last] <= at)
            inside = bool(starts) and min(max(start - starts[first], 0), 2)
            firsts.append(first + 1)
            lasts.append(last + 1)
            place = hashed(f"{edges}{inside}{has_space}{atom[0].istitle()}{atom[0].isupper()}")
            spellings.append((*self._spellings[seen[start:at].lower()], place))
        ids = [self._opening, *encoding.ids, self._closing]
        return Atoms([atom[0] for atom in found], spaced, ids, firsts, lasts, spellings)


def _spellings(atom: str) -> tuple[int, ...]:
    return tuple(hashed(f"{size}{atom[-size:]}") for size in (1, 2, 4))
