"""The closed classes of a language, which show a use's tense or an argument's definiteness."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True, kw_only=True)
class FunctionWords:
    """What ``lfg_function_words`` gives. Each value is lemmas in lower case, with spaces between.

    They are asked only where the f-structure does not say. ``negation`` negates a verb, and
    ``definite`` has the determiners that make a noun definite. In a language with ``articles``, any
    other noun is indefinite. ``pronouns`` are the personal ones, by person and number.
    ``other_pronouns`` are those that a sketch counts with them, such as *this* and *what*.

    ``future`` and ``conditional`` are auxiliaries before an infinitive, ``perfect`` before a past
    participle, and ``progressive`` before a present one. ``aspects`` has particles, by the aspect
    that they mark. ``asking`` opens an indirect question that has no question word.

    >>> FunctionWords(negation="not never", pronouns={"1 sg": "i me", "2": "you"}).articles
    False
    """

    negation: str = ""
    definite: str = ""
    articles: bool = False
    pronouns: Mapping[str, str] = field(default_factory=dict)
    other_pronouns: str = ""
    future: str = ""
    conditional: str = ""
    perfect: str = ""
    progressive: str = ""
    aspects: Mapping[str, str] = field(default_factory=dict)
    asking: str = ""
