"""Choosing a word's lemma among those of a dictionary, by its tag and its likeliest edits."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import cache
from typing import Any
from unicodedata import normalize

from simplemma import is_known, lemmatize

from lfgcore.parsing.neural.dependencies.edits import edit_for, edited

_INFLECTED = ("VERB", "AUX", "NOUN", "ADJ")
_AS_WRITTEN = ("PROPN", "NUM", "PUNCT", "SYM", "X")
_MARK = re.compile("[\u0300-\u036f]")
_ENDING = 2
_USUAL_ENDING = 0.002
"""An ending is usual for a tag if this share of its lemmas has it."""
_TRIED = 12
"""So many of the likeliest edits are looked up."""


class Lemmas:
    """``known`` has the lemmas of the treebanks, by language, tag and form.

    Where simplemma has a dictionary of the language, that supplies the rest.
    """

    def __init__(
        self, known: Mapping[str, Mapping[str, Mapping[str, str]]], edits: Sequence[str]
    ) -> None:
        self._known, self._edits = known, edits
        self._numbers = {edit: at for at, edit in enumerate(edits)}
        self._unaccented = cache(self._without_accents)
        self._lemmas, self._endings = cache(self._known_lemmas), cache(self._usual_endings)

    def _known_lemmas(self, language: str, tag: str) -> set[str]:
        return {own.split("\t")[0] for own in self._known.get(language, {}).get(tag, {}).values()}

    def _without_accents(self, language: str, tag: str) -> dict[str, str]:
        """The lemma of each form that has accents, by that form as some people type it."""
        forms = self._known[language].get(tag, {})
        plain = ((_MARK.sub("", normalize("NFD", form)), form) for form in forms)
        return {bare: forms[form].split("\t")[0] for bare, form in plain if bare != form}

    def _usual_endings(self, language: str, tag: str) -> set[str]:
        counts = Counter(lemma[-_ENDING:] for lemma in self._lemmas(language, tag))
        return {end for end, n in counts.items() if n > 1 and n >= _USUAL_ENDING * counts.total()}

    def choose(self, language: str, form: str, tag: str, scores: Any) -> str:
        """``scores`` are the network's, for each edit."""
        if tag in _AS_WRITTEN or language not in self._known:
            return form
        if stored := self._known[language].get(tag, {}).get(form.lower()):
            return max(stored.split("\t"), key=lambda lemma: self._score(form, lemma, scores))
        order = (-scores).argsort()
        guesses = [own for at in order[:_TRIED] if (own := edited(form, self._edits[at]))] or [form]
        if tag in _INFLECTED:
            with suppress(ValueError):  # it has no dictionary of the language
                return self._looked_up(language, form, tag, guesses)
        return guesses[0]

    def _score(self, form: str, lemma: str, scores: Any) -> float:
        at = self._numbers.get(edit_for(form, lemma))
        return -1e9 if at is None else float(scores[at])

    def _looked_up(self, language: str, form: str, tag: str, guesses: list[str]) -> str:
        """The dictionary has one lemma for a form and no tags, so each must look like its class."""
        written = form if guesses[0][0].isupper() else form.lower()
        listed = [lemmatize(written, language)] if is_known(written, language) else []
        if not listed and (lemma := self._unaccented(language, tag).get(form.lower())):
            return lemma
        is_verb, endings = tag in ("VERB", "AUX"), self._endings(language, tag)
        cited = [
            own for own in guesses if is_known(own, language) and lemmatize(own, language) == own
        ]
        found = listed + cited if is_verb else cited[: cited[:1] == guesses[:1]] + listed
        fitting = [
            lemma
            for lemma in found
            if lemma[0].isupper() == guesses[0][0].isupper() and lemma[-_ENDING:] in endings
        ]
        if is_verb and guesses[0] in fitting and listed == [written]:
            return guesses[0]  # the form is also a word of another class
        known = self._lemmas(language, tag)
        if is_verb and guesses[0] in known and known.isdisjoint(listed):
            return guesses[0]  # the form is also one of a much rarer verb
        return next(iter(fitting), guesses[0])
