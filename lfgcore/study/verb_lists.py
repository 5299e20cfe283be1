"""A user's list of verbs, which may be of lemmas or of inflected forms."""

from __future__ import annotations

import logging
from collections.abc import Iterable

from lfgcore.errors import UsageError
from lfgcore.lexicon import Lexicon
from lfgcore.lexicon.headwords import Headword
from lfgcore.study.opening import finder, whole_of

log = logging.getLogger("lfgcore")

_MOST_NAMED = 50
"""So many verbs are named in a warning."""


def listed_verbs(lexicon: Lexicon, verbs: Iterable[str], forms: bool | None) -> dict[str, Headword]:
    """What each item stands for. With ``forms``, *saw* is a form of *see*, and else a lemma.

    If that is None, the items that can be only one of the two decide. Failing that, a list of
    several gets the commoner readings.
    """
    if isinstance(verbs, str):
        raise UsageError(f"verbs must be a list, such as [{verbs!r:.40}]")
    for typed in (verbs := list(verbs)):
        if not isinstance(typed, str):
            raise UsageError(f"each of verbs must be a string, not {typed!r:.60}")
    lexicon, words = whole_of(lexicon), finder(lexicon, "V")
    found = {typed: next(iter(words.find(typed)), Headword(typed)) for typed in verbs}
    doubtful, votes = {}, 0
    for typed, headword in found.items():
        parts = typed.lower().split() or [""]
        first = headword.lemma.lower() if headword.lemma.lower() in parts else parts[0]
        others = (own for own in words.by_form(first) if headword.lemma not in own)
        other = next(others, None)  # and not the same verb with a part that stood apart
        if headword.lemma.lower() != first:
            votes += headword.lemma in words.by_form(first) + words.by_ending(first)
        elif other:
            doubtful[typed] = headword._replace(lemma=other)
        elif not _is_own_participle(lexicon, first):
            votes -= _uses(lexicon, headword) > 0
    if forms is None and not votes and len(found) > 1:
        gains = (
            _uses(lexicon, own) - _uses(lexicon, found[typed]) for typed, own in doubtful.items()
        )
        votes = sum(1 if gain > 0 else -1 for gain in gains)
    if (are_forms := votes > 0 if forms is None else forms) and doubtful:
        taken = (f"{typed} as a form of {own.lemma}" for typed, own in doubtful.items())
        log.warning("taken for inflected forms: %s; --lemmas says otherwise", ", ".join(taken))
    elif doubtful:
        taken = (f"{typed} (not a form of {own.lemma})" for typed, own in doubtful.items())
        log.warning("taken for lemmas: %s; --forms says otherwise", ", ".join(taken))
    found |= doubtful if are_forms else {}
    if absent := [typed for typed, own in found.items() if not _uses(lexicon, own)][:_MOST_NAMED]:
        near = (", ".join(words.near(typed)[:3]) for typed in absent)
        named = (t + f" (did you mean {n}?)" * bool(n) for t, n in zip(absent, near, strict=True))
        log.warning("verbs that were never seen: %s", ", ".join(named))
    return found


def _is_own_participle(lexicon: Lexicon, lemma: str) -> bool:
    """Then it may be a form, like *put*. If it is one among three, that is a tagger's slip."""
    participles = lexicon._participles(lemma)
    return lemma in participles and len(participles) < 3


def _uses(lexicon: Lexicon, headword: Headword) -> int:
    return sum(row.count for row in lexicon._rows(headword.lemma, "V") if headword.fits(row.frame))
