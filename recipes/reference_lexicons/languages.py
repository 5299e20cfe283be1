"""What differs between the languages: how their text is read, and what is a verb."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import NamedTuple

_DOCUMENTS = 3
"""A verb that no dictionary has must be in so many documents. The rest are mostly errors."""
_PREFIXES = frozenset(("co", "de", "down", "out", "over", "pre", "re", "un", "under", "up"))


class Seen(NamedTuple):
    """A supposed verb, with the other ``forms`` that it had."""

    lemma: str
    forms: frozenset[str]
    documents: int


def _is_english(seen: Seen) -> bool:
    from lfg_english_ptb.morphology import is_verb, is_word

    *prefix, stem = seen.lemma.split("-")
    is_likely = seen.documents >= _DOCUMENTS or (not prefix and is_word(seen.lemma))
    is_inflected = any(form.endswith(("ed", "ing")) for form in seen.forms)
    return (is_verb(stem) and _PREFIXES.issuperset(prefix)) or (is_likely and is_inflected)


def _is_german(seen: Seen) -> bool:
    from lfg_german_tiger.morphology import INFINITIVES, is_listed, is_verb

    is_infinitive = _is_infinitive(seen.lemma, INFINITIVES)
    is_derived = is_verb(seen.lemma) and seen.documents >= _DOCUMENTS
    return is_infinitive and (is_listed(seen.lemma) or is_derived or _is_attested(seen))


def _is_spanish(seen: Seen) -> bool:
    from simplemma import is_known

    from lfg_spanish_cast3lb.morphology import INFINITIVES

    is_infinitive = _is_infinitive(seen.lemma, INFINITIVES)
    return is_infinitive and (is_known(seen.lemma, "es") or _is_attested(seen))


def _is_chinese(seen: Seen) -> bool:
    return bool(re.fullmatch("[\u3400-\u9fff]{1,4}", seen.lemma)) and seen.documents >= _DOCUMENTS


def _is_infinitive(lemma: str, endings: tuple[str, ...]) -> bool:
    return lemma.isalpha() and lemma.islower() and lemma.endswith(endings)


def _is_attested(seen: Seen) -> bool:
    return seen.documents >= _DOCUMENTS and len(seen.forms) > 1


class Recipe(NamedTuple):
    """``options`` are those of ``extract``."""

    options: str
    is_verb: Callable[[Seen], bool]
    fewest_in_genre: int = 5
    """A frame has an example in each genre that has so many uses of it, if one is sure."""
    fewest_of_head: int = 2
    """A head may have an example from so many uses on."""
    splits_words: bool = False


RECIPES = {
    "english": Recipe("--spelling american", _is_english, 15, 5),
    "german": Recipe("--drop-repeats", _is_german, fewest_of_head=3, splits_words=True),
    "spanish": Recipe("--drop-repeats", _is_spanish, fewest_of_head=3, splits_words=True),
    "chinese": Recipe("--drop-repeats --spelling simplified", _is_chinese),
}
