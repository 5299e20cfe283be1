"""Looking at the first lines of a file, and keeping count of lines when it is rewritten."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import chain, repeat

Numbered = Iterator[tuple[int, str]]
"""Pieces of text, each with the number of the line that it comes from."""

_LINES, _CHARACTERS = 100, 50_000


def glance(lines: Iterable[str]) -> tuple[str, Iterator[str]]:
    """The start of a file, and all of its lines."""
    lines, seen, size = iter(lines), [], 0
    for line in lines:
        seen.append(line)
        size += len(line) + 1
        if len(seen) == _LINES or size > _CHARACTERS:
            break
    return "\n".join(seen)[:_CHARACTERS], chain(seen, lines)


def in_place(pieces: Numbered) -> Iterator[str]:
    """Lines, with enough blank ones that each piece starts where it did, if there is room."""
    done = 0
    for number, text in pieces:
        lines = text.split("\n")
        yield from chain(repeat("", number - done - 1), lines)
        done = max(done, number - 1) + len(lines)
