"""Refusing text that is in another language than its parser's."""

from __future__ import annotations

import logging
import re
from collections.abc import Collection, Iterable, Iterator
from itertools import chain, groupby, islice

from lfgcore.errors import InputError
from lfgcore.registry import Language, installed
from lfgcore.run.sections import Section

log = logging.getLogger("lfgcore")

_MARGIN = 16.0
"""By so much, in log probability, another language must be likelier. A few words seldom are."""
_MARGIN_PER_CHARACTER = 0.15
_NO_LANGUAGE = "zxx"
_SAMPLE = 3000
"""Characters of a section that are identified."""
_DECIDING = 4
"""A file is refused if most of its first so many sections are foreign."""
_ADDRESSES = re.compile(r"\S*(?:://|@|www\.)\S*|[\d_]")


def foreign_language(text: str, code: str, common: Collection[str] = ()) -> str:
    """The code of the language that a text is in, if that is plainly not ``code``; or "".

    A text with nearly all the ``common`` words is spared the second that the identifier takes.
    """
    if common and len(set(text.lower().split()).intersection(common)) >= 0.75 * len(common):
        return ""
    import py3langid

    sample = _ADDRESSES.sub("", text[:_SAMPLE])
    ranked = py3langid.rank(sample)
    (best, highest), own = ranked[0], dict(ranked).get(code)
    needed = _MARGIN + _MARGIN_PER_CHARACTER * len(sample)
    return str(best) if own is not None and best != _NO_LANGUAGE and highest - own > needed else ""


def expected_code(language: Language, parser: str | None) -> str:
    """If the plugin has no code, that in the name of a parser like ``xx_news`` is taken."""
    named = re.match(r"\w+:([a-z]{2})_", parser or "")
    return language.call("lfg_language_code") or (named[1] if named else "")


def in_own_language(sections: Iterable[Section], code: str) -> Iterator[Section]:
    """The sections, whose outlines say if they are in another language."""
    for _, own in groupby(sections, key=lambda section: section.origin.source):
        first = list(islice(own, _DECIDING))
        foreign = [section for section in first if section.outline.language]
        if 2 * len(foreign) > len(first):
            raise InputError(_refusal(foreign[0], foreign[0].outline.language, code))
        for section in chain(first, own):
            if other := section.outline.language:
                log.warning("%s: the text from here seems to be in %r", section.where, other)
            yield section


def _refusal(section: Section, other: str, code: str) -> str:
    names = [name for name, own in installed().items() if own.call("lfg_language_code") == other]
    seen, advice = (
        (names[0].title(), f"use: lfg {names[0]}")
        if names
        else (f"the language {other!r}", "for that, use: lfg universal with --model spacy:NAME")
    )
    return (
        f"{section.where}: the text seems to be in {seen}, and the "
        f"parser is for {code!r}; {advice}. Or leave the file out, or give --unchecked"
    )
