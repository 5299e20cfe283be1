"""What a language says about its running text."""

from __future__ import annotations

import re
from collections.abc import Iterator

# Final marks, closing quotes or brackets, and then a word; or Chinese marks, which need no space.
# A guillemet may stand apart, and a dash may open the next speaker's words.
_END = re.compile(
    r"""([.!?…]+)["'”’“»«›‹)\]]*(?:\s[»›](?!\w))?"""
    r"""(?=\s+(?:[-–—―]{1,2}\s?|[«‹]\s)?["'“‘„«»‹›(\[¿¡`]*(\w+))|[。！？]+[”’」』）]*"""
)
# A URL; a word with inner hyphens, apostrophes, digits as in 1,000 or initials; or any other mark.
_TOKEN = re.compile(r"\w+://\S*\w|\w+(?:[-'’]\w+|(?<=\d)[.,:]\d+|(?<=\b\w)\.\w\b)*|\.{3}|\S")
# "U.S", "Ph.D" or a single letter
_INITIALS = re.compile(r"(?:[^\W\d]{1,2}\.)+[^\W\d]|[^\W\d]")
_LOOK_BACK = 30


class Prose:
    """How text is cut into sentences and words. Word lists are in lower case, with no full stop."""

    titles: frozenset[str] = frozenset()
    """Abbreviations that never end a sentence."""
    abbreviations: frozenset[str] = frozenset()
    """These, and initials, end one only before a word of ``starters``."""
    starters: frozenset[str] = frozenset()
    ordinals: bool = False
    """A small number with a full stop is like an abbreviation."""

    def is_abbreviation(self, word: str) -> bool:
        """Whether a full stop after this word may belong to it."""
        word = word.lower()
        if word.isdecimal():
            return self.ordinals and len(word) < 3
        return word in self.abbreviations or word in self.titles or bool(_INITIALS.fullmatch(word))

    def ends(self, text: str, start: int = 0) -> Iterator[int]:
        """Where sentences end, from ``start`` on, as far as the text shows."""
        uncased = text.islower()
        for end in _END.finditer(text, start):
            marks, following = end.groups()
            if marks and following[0].islower() and not (uncased and len(marks) == 1):
                continue
            if marks == ".":
                before = text[max(end.start() - _LOOK_BACK, 0) : end.start()]
                word = re.split(r"[^\w.]", before)[-1]
                if word.lower() in self.titles or (end.start() < 3 and word.isdecimal()):
                    continue
                if self.is_abbreviation(word) and following.lower() not in self.starters:
                    continue
            yield end.end()

    def tokens(self, sentence: str) -> list[str]:
        """The words and punctuation marks of one sentence."""
        found: list[str] = []
        pieces = _TOKEN.findall(sentence)
        for at, token in enumerate(pieces, 1):
            if token == "." and found and at < len(pieces) and self.is_abbreviation(found[-1]):
                found[-1] += token
            else:
                found.append(token)
        return found

    def rejoin(self, first: str, second: str) -> str:
        """One word from the halves on either side of a hyphen at the end of a line."""
        return first + second if second.islower() else f"{first}-{second}"

    def is_word(self, word: str) -> bool:
        """Whether a dictionary has it. If so, "re- jected" in the middle of a line is mended."""
        return False
