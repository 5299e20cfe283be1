"""Refusing text that is in another language than its parser's."""

from __future__ import annotations

import logging
import re
from collections.abc import Collection, Iterable, Iterator

from lfgcore.registry import Language, installed
from lfgcore.run.checks.shares import Odd
from lfgcore.run.models import dependency_parser
from lfgcore.run.sections import Section

log = logging.getLogger("lfgcore")

_MARGIN = 16.0
"""By so much, in log probability, another language must be likelier. A few words seldom are."""
_MARGIN_PER_CHARACTER = 0.15
_NO_LANGUAGE = "zxx"
_SAMPLE = 3000
"""Characters of a section that are identified."""
_SHORT = 400
"""Fewer characters than this may be only names, or the Latin of species."""
_OWN_WORDS = 0.1
"""Text is not wholly foreign if this share of its words are among the language's commonest."""
_ADDRESSES = re.compile(r"\S*(?:://|@|www\.)\S*|[\d_]")
_WORD = re.compile(r"[\u3400-\u9fff]|[^\W\d]+")


def foreign_language(text: str, code: str, common: Collection[str] = ()) -> tuple[str, bool]:
    """The code of the language that a text seems to be in, if not ``code``; and if that is sure.

    ``code`` may be several, with spaces between them. A text with nearly all the ``common`` words
    is spared the second that the identifier takes.
    """
    if common and len(set(text.lower().split()).intersection(common)) >= 0.75 * len(common):
        return "", False
    import py3langid

    sample = _ADDRESSES.sub("", text[:_SAMPLE])
    ranked = py3langid.rank(sample)
    best, highest = ranked[0]
    own = max((score for name, score in ranked if name in code.split()), default=highest)
    if best == _NO_LANGUAGE or highest - own <= _MARGIN + _MARGIN_PER_CHARACTER * len(sample):
        return "", False
    words = _WORD.findall(sample.lower())
    is_mixed = sum(word in common for word in words) > _OWN_WORDS * len(words)
    theirs = (own.dependency_rules.common_words for own in _speaking(best))
    is_shown = len(sample) > _SHORT or any(word in own for own in theirs for word in words)
    return str(best), is_shown and not is_mixed


def _speaking(code: str) -> list[Language]:
    return [own for own in installed().values() if own.call("lfg_language_code") == code]


def expected_code(language: Language, parser: str | None) -> str:
    """If the plugin has no code, it is the parser's own, or that in a name like ``xx_news``."""
    if (own := language.call("lfg_language_code")) or not parser:
        return own or ""
    named = re.match(r"\w+:([a-z]{2})_", parser)
    return named[1] if named else " ".join(dependency_parser(parser).languages)


def in_own_language(sections: Iterable[Section], code: str) -> Iterator[Section]:
    """The sections, whose outlines say if they are in another language."""
    odd, source = Odd(sure=200), ""
    for section in sections:
        other, is_sure = section.outline.language, bool(section.outline.doubts)
        odd.add(section.trees, _refusal(section, other, code) if is_sure else "")
        if other and section.origin.source != source:
            log.warning("%s: the text from here seems to be in %r", section.where, other)
        source = section.origin.source if other else ""
        yield section
    if code:
        odd.finish()


def _refusal(section: Section, other: str, code: str) -> str:
    names = [own.name for own in _speaking(other)]
    seen, advice = (
        (names[0].title(), f"use: lfg {names[0]}")
        if names
        else (
            f"the language {other!r}",
            "for that, use: lfg universal with a --model that reads it",
        )
    )
    return (
        f"{section.where}: the text seems to be in {seen}, and the "
        f"parser is for {code!r}; {advice}. Or leave the file out, or give --unchecked"
    )
