"""From a word as a user types it to its entries: *gave*, *give up*, *sich freuen*."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from difflib import get_close_matches
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from lfgcore.lexicon.frames import Frame
from lfgcore.lexicon.store import Lexicon

REFLEXIVE = "refl"
_STEM = 4
_REGULAR = 10
"""An ending is regular if so many forms have it, after a stem of at least ``_STEM`` letters."""


class Headword(NamedTuple):
    """A lemma, and the ``words`` that its frame must have: particles, prepositions or ``refl``."""

    lemma: str
    words: tuple[str, ...] = ()

    def fits(self, frame: Frame) -> bool:
        """Whether a frame has the particles, prepositions and reflexive that were typed."""
        return not self.words or set(self.words) <= set(markers(frame))

    def __str__(self) -> str:
        return " ".join([self.lemma, *self.words])


def markers(frame: Frame) -> list[str]:
    """Its particles and the words of its prepositions, and ``refl`` for a reflexive."""
    own = (slot.word or slot.function for slot in frame if slot.word or slot.function == REFLEXIVE)
    return [part for word in own for part in word.split("_")]


class Conventions(NamedTuple):
    """What a language's plugin says of how its words are cited and spelled."""

    rewrites: Mapping[str, str]
    spellings: Iterable[Callable[[str], str]]


class Finder:
    """``conventions`` is asked only if a word is not found as it stands, since it loads plugins."""

    def __init__(
        self, lexicon: Lexicon, pos: str | None, conventions: Callable[[], Conventions]
    ) -> None:
        self._lexicon, self._pos, self._conventions = lexicon, pos, conventions

    def _has(self, lemma: str) -> bool:
        return any(self._lexicon._rows(lemma, self._pos))

    @cached_property
    def _all(self) -> list[str]:
        return list(self._lexicon.lemmas(self._pos))

    def by_form(self, word: str) -> list[str]:
        """The lemmas that had this form in the corpus, the most frequent first."""
        found = (
            self._lexicon.entries(lemma, pos=self._pos) for lemma in self._lexicon._lemmas_of(word)
        )
        firsts = [entry for entries in found if (entry := next(entries, None))]
        return [entry.lemma for entry in sorted(firsts, key=lambda entry: -entry.uses)]

    def by_lone_form(self, word: str) -> list[str]:
        """Without their compounds, which had the form where their other part stood apart."""
        lemmas = self.by_form(word)
        stems = (*lemmas, word) if self._has(word) else tuple(lemmas)
        wholes = tuple(own for own in stems if len(own) >= len(word))
        return [o for o in lemmas if not (o[1:].endswith(stems) or o[:-1].startswith(wholes))]

    def _lemmas(self, word: str) -> list[str]:
        own = [lemma for lemma in (word, word.lower(), word.capitalize()) if self._has(lemma)]
        return own[:1] or self.by_lone_form(word)

    def find(self, typed: str) -> list[Headword]:
        """What the text can stand for, the likeliest first; nothing if the lexicon lacks it."""
        text = " ".join(
            unicodedata.normalize("NFC", typed.encode(errors="replace").decode()).split()
        )
        if found := self._lemmas(text) or self._lemmas(text.replace(" ", "_")):
            return [Headword(lemma) for lemma in found]
        rewrites, spellings = self._conventions()
        text = text.lower()
        for pattern, replacement in rewrites.items():
            text = re.sub(pattern, replacement, text)
        first, *words = text.split() or [""]
        found = self._lemmas(first)
        for spell in spellings if not found else ():
            found += [lemma for lemma in self._all if spell(lemma) == spell(first)]
        return [
            *(Headword(lemma, tuple(words)) for lemma in found or self.by_ending(first)),
            *(
                Headword(lemma, tuple(word for word in words if word != prefix))
                for prefix in words
                for lemma in self._prefixed(prefix, first)
            ),
        ]

    def _prefixed(self, prefix: str, form: str) -> list[str]:
        """The verbs whose prefix may stand apart from this form."""
        stems = [form, *self.by_form(form)]
        known = [*(prefix + stem for stem in stems), *stems[1:], *self.by_form(prefix + form)]
        return [own for own in dict.fromkeys(known) if own.startswith(prefix) and self._has(own)]

    @cached_property
    def _endings(self) -> list[tuple[str, str]]:
        """What forms often end in, each with what their lemmas have there; the commonest first."""
        counts = Counter[tuple[str, str]]()
        for form, lemma in self._lexicon._query("SELECT form, lemma FROM forms"):
            kept = next((n for n in range(len(lemma), 0, -1) if form.startswith(lemma[:n])), 0)
            counts[form[kept:], lemma[kept:]] += kept >= _STEM and kept < len(form)
        return [edit for edit, count in counts.most_common() if count >= _REGULAR]

    def by_ending(self, form: str) -> list[str]:
        """The lemma of a regular form that the corpus did not have."""
        stems = ((form.removesuffix(old), new) for old, new in self._endings if form.endswith(old))
        guesses = (stem + new for stem, new in stems if len(stem) >= _STEM)
        return list(islice(filter(self._has, guesses), 1))

    def near(self, typed: str) -> list[str]:
        """Up to five lemmas that are spelt much like it."""
        return get_close_matches(typed.lower().partition(" ")[0], self._all, n=5, cutoff=0.7)
