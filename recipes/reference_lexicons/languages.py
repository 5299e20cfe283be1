"""What differs between the languages: how their text is read, and what is a verb."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import NamedTuple

_DOCUMENTS = 3
"""A verb that no dictionary has must be in so many documents. The rest are mostly errors."""
_CONFIRMED = 0.05
"""It must also be a verb in the second reading, for at least this share of its uses."""
_PREFIXES = frozenset(("co", "de", "down", "out", "over", "pre", "re", "un", "under", "up"))


class Seen(NamedTuple):
    """A supposed verb, with the other ``forms`` that it had.

    ``confirmed`` is how often a second reading has it as a verb, against the first.
    """

    lemma: str
    forms: frozenset[str]
    documents: int
    confirmed: float


def _is_english(seen: Seen) -> bool:
    from lfg_english_ptb.morphology import is_verb, is_word

    *prefix, stem = seen.lemma.split("-")
    is_likely = seen.documents >= _DOCUMENTS or (not prefix and is_word(seen.lemma))
    is_inflected = any(form.endswith(("ed", "ing")) for form in seen.forms)
    return (is_verb(stem) and _PREFIXES.issuperset(prefix)) or (is_likely and is_inflected)


def _is_german(seen: Seen) -> bool:
    from lfg_german_tiger.morphology import INFINITIVES, is_listed, is_verb

    is_infinitive = _is_infinitive(seen.lemma, INFINITIVES)
    is_derived = is_verb(seen.lemma) and _is_widespread(seen)
    return is_infinitive and (is_listed(seen.lemma) or is_derived or _is_attested(seen))


def _is_spanish(seen: Seen) -> bool:
    from lfg_spanish_cast3lb.conjugation import is_verb
    from lfg_spanish_cast3lb.morphology import INFINITIVES

    is_infinitive = _is_infinitive(seen.lemma, INFINITIVES)
    is_listed = is_verb(seen.lemma) and (seen.documents < _DOCUMENTS or _is_widespread(seen))
    return is_infinitive and (is_listed or _is_attested(seen))


def _is_chinese(seen: Seen) -> bool:
    return bool(re.fullmatch("[\u3400-\u9fff]{1,4}", seen.lemma)) and _is_widespread(seen)


def _simplified(text: str) -> str:
    from lfg_chinese_ctb.script import simplified

    return "\n".join(map(simplified.__wrapped__, text.split("\n")))


def _is_infinitive(lemma: str, endings: tuple[str, ...]) -> bool:
    return lemma.isalpha() and lemma.islower() and lemma.endswith(endings)


def _is_attested(seen: Seen) -> bool:
    return _is_widespread(seen) and len(seen.forms) > 1


def _is_widespread(seen: Seen) -> bool:
    return seen.documents >= _DOCUMENTS and seen.confirmed >= _CONFIRMED


class Recipe(NamedTuple):
    """``options`` are those of ``extract``."""

    options: str
    is_verb: Callable[[Seen], bool]
    fewest_in_genre: int = 5
    """A frame has an example in each genre that has so many uses of it, if one is sure."""
    fewest_of_head: int = 2
    """A head may have an example from so many uses on."""
    splits_words: bool = False
    second_parser: str = ""
    respell: Callable[[str], str] = str
    """It gives a text the script that the second parser reads."""


RECIPES = {
    "english": Recipe("--spelling american", _is_english, 15, 5),
    "german": Recipe(
        "--drop-repeats",
        _is_german,
        fewest_of_head=3,
        splits_words=True,
        second_parser="spacy:de_core_news_md",
    ),
    "spanish": Recipe(
        "--drop-repeats",
        _is_spanish,
        fewest_of_head=3,
        splits_words=True,
        second_parser="spacy:es_core_news_md",
    ),
    "chinese": Recipe(
        "--drop-repeats --spelling simplified",
        _is_chinese,
        second_parser="spacy:zh_core_web_md",
        respell=_simplified,
    ),
}
