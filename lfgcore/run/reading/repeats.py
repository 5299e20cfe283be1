"""Finding the files that repeat others, so that their sentences count once."""

from __future__ import annotations

import re
import string
from collections.abc import Iterable, Iterator
from hashlib import blake2b
from itertools import groupby

from lfgcore.run.reading.first_seen import FirstSeen
from lfgcore.run.sections import Section

COPY = 0.8
"""A file is a copy if this share of its first sentences are in earlier files."""
RUN = 20
"""In any other file, only so many such sentences in a row are repeats, and not chance."""

_TELLING = 40
"""Bytes of small letters that tell one sentence from another."""
_NOT_SMALL = (
    string.ascii_uppercase + string.digits + string.punctuation + string.whitespace
).encode()
_FORM = re.compile(r"\n\d+\t([^\t\n]*)\t")  # far quicker to search for than with ^
_WORD = re.compile(r"\s([^\s()]+)\s*\)")


def keys_of(section: Section, are_trees: bool) -> bytes:
    """Eight bytes for each record, which are the same for a repeat of it."""
    telling = _telling if are_trees else _encoded
    return b"".join([blake2b(telling(text), digest_size=8).digest() for text, _ in section.records])


def _encoded(text: str) -> bytes:
    return text.encode(errors="replace")


def _telling(text: str) -> bytes:
    """The same for one tree in another layout, and mostly with other annotation."""
    words = [] if text.startswith("(") else _FORM.findall(f"\n{text}")
    # Labels and traces are mostly in capitals. Leaving those out is far quicker than reading.
    letters = _encoded("".join(words) or text).translate(None, _NOT_SMALL)
    if len(letters) >= _TELLING:
        return letters
    if text.startswith("(") and ")" in text:
        words = [word for word in _WORD.findall(text) if not word.startswith("*")]
    return _encoded(" ".join(words or text.split()))


class Repeats:
    """It goes by the ``keys`` in the sections' outlines, and never sees their text."""

    def __init__(self) -> None:
        self._seen = FirstSeen()
        self._names: list[str] = []
        self.dropped = 0
        """How many sentences of the last file were repeats."""
        self.original = ""
        """The file in which the first of those stands."""

    def without(self, sections: Iterable[Section], name: str) -> Iterator[Section]:
        """One file's sections, less the repeats. Sentences keep their numbers."""
        self._names.append(name)
        self.dropped, self.original = 0, ""
        is_copy, run = False, 0
        for section in sections:
            earlier = self._seen.add(section.outline.keys, len(self._names))
            section = section._replace(outline=section.outline._replace(keys=b""))
            if section.first == 1:
                is_copy = len(earlier) - earlier.count(0) >= COPY * len(earlier)
            if not any(earlier):
                run = 0
                yield section
                continue
            kept_from = end = 0
            for is_old, group in groupby(earlier, bool):
                start, end = end, end + len(list(group))
                run = run + end - start if is_old else 0
                if is_old and (is_copy or run >= RUN):
                    self.dropped += end - start
                    self.original = self.original or self._names[earlier[start] - 1]
                    if kept_from < start:
                        yield section.part(kept_from, start)
                    kept_from = end
            if kept_from < end:
                yield section.part(kept_from, end)
