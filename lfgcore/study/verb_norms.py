"""The table of verb-bias norms."""

from __future__ import annotations

import logging
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable
from typing import Literal

from lfgcore.errors import UsageError
from lfgcore.lexicon import Lexicon, genres
from lfgcore.lexicon import norms as counting
from lfgcore.lexicon.headwords import Headword
from lfgcore.lexicon.uses import counts_by_file
from lfgcore.study.opening import Row, Source, finder, from_plugin, opened

log = logging.getLogger("lfgcore")

_MOST_NAMED = 50
"""So many verbs that were never seen are named in the warning."""


def norms(
    lexicon: Source,
    verbs: Iterable[str] | None = None,
    *,
    datives: Collection[str] | None = None,
    by: Literal["folder"] | None = None,
    min_uses: int = counting.FEWEST_USES,
) -> list[Row]:
    """A row for each of the ``verbs``, or for all, with the columns of ``lfg norms``.

    ``datives`` are the prepositions of a dative; by default, the language's. ``by="folder"`` gives
    a row for each folder or genre. A verb with fewer than ``min_uses`` is marked ``too_few``.

    >>> import lfgcore
    >>> lexicon = lfgcore.extract(lfgcore.parse("I gave up. I gave it.", "english"), "english")
    >>> [(row["lemma"], row["uses"]) for row in norms(lexicon, ["gave", "give up"])]
    [('give', 2), ('give up', 1)]
    """
    if isinstance(verbs, str):
        raise UsageError(f"verbs must be a list, such as [{verbs!r:.40}]")
    if by not in (None, "folder"):
        raise UsageError(f"by must be 'folder' or None, not {by!r:.60}")
    with opened(lexicon) as own:
        named = genres.names(own._query)
        if by and not (own.keeps_uses or named):
            raise UsageError(f"{own._name} does not know its folders; extract with --keep-uses")
        if datives is None and (datives := from_plugin(own, "lfg_dative_markers")) is None:
            log.warning("without --dative, prepositional datives count as transitive")
        asked = (
            {lemma: Headword(lemma) for lemma in sorted(own.lemmas("V"))}
            if verbs is None
            else _found(own, verbs)
        )
        query = "SELECT DISTINCT folder FROM blocks ORDER BY first"
        folders = named or [folder for (folder,) in own._query(query)] if by else [None]
        return [
            {**row, "listed_as": typed, **({"folder": folder} if by else {})}
            for typed, headword in asked.items()
            for folder, row in _rows(own, headword, datives or (), folders, min_uses).items()
        ]


def _found(lexicon: Lexicon, verbs: Iterable[str]) -> dict[str, Headword]:
    """In a list of inflected forms, *saw* is a form of *see*, and in one of lemmas it is *saw*."""
    words, found, absent = finder(lexicon, "V"), {}, list[str]()
    for typed in (verbs := list(verbs)):
        if not isinstance(typed, str):
            raise UsageError(f"each of verbs must be a string, not {typed!r:.60}")
    firsts = {typed: next(iter(words.find(typed)), Headword(typed)) for typed in verbs}
    forms = {typed: words.by_form(typed)[:1] for typed in verbs}
    inflected = sum(own not in ([], [typed.lower()]) for typed, own in forms.items())
    for typed, headword in firsts.items():
        if forms[typed] and 2 * inflected > len(firsts) > 1:
            headword = Headword(forms[typed][0])
        found[typed] = headword
        if not any(
            headword.fits(seen.frame) for seen in lexicon._observations("V", headword.lemma)
        ):
            near = words.near(typed)[:3] if len(absent) < _MOST_NAMED else []
            absent.append(typed + f" (did you mean {', '.join(near)}?)" * bool(near))
    if absent:
        log.warning("verbs that were never seen: %s", ", ".join(absent[:_MOST_NAMED]))
    return found


def _rows(
    lexicon: Lexicon,
    headword: Headword,
    datives: Collection[str],
    folders: list[str] | list[None],
    fewest: int,
) -> dict[str | None, Row]:
    """By folder, or under None for the whole corpus."""
    seen = [own for own in lexicon._observations("V", headword.lemma) if headword.fits(own.frame)]
    kinds = {own.row: counting.kinds(own.voice, own.frame, datives) for own in seen}
    for form in lexicon._participles(headword.lemma) if not headword.words else ():
        adjectives = [
            own
            for own in lexicon._observations("A", form)
            if own.frame[:1] and own.frame[0].function == "subj"
        ]
        kinds |= {own.row: [counting.ADJECTIVAL] for own in adjectives}
        seen += adjectives
    keeps_uses = lexicon.keeps_uses
    found = (
        counts_by_file(lexicon._query, kinds)
        if keeps_uses
        else [(row, "", genre, n) for row, genre, n in genres.counts(lexicon._query, list(kinds))]
        if genres.names(lexicon._query)
        else ((own.row, "", "", own.count) for own in seen)
    )
    counts: dict[str | None, Counter[str]] = defaultdict(Counter)
    files: dict[str | None, Counter[tuple[str, str]]] = defaultdict(Counter)
    for entry, file, folder, count in found:
        group = None if folders == [None] else folder
        counts[group].update(dict.fromkeys(kinds[entry], count))
        if kinds[entry] != [counting.ADJECTIVAL]:
            files[group][folder, file] += count
    stored = [] if headword.words else genres.spread(lexicon._query, headword.lemma)
    spreads = {
        group: _spread(files[group])
        if keeps_uses
        else [s for s in stored if group in (None, s.genre)]
        for group in folders
    }
    return {
        group: counting.row(str(headword), counts[group], fewest)
        | _spread_columns(spreads[group], keeps_uses)
        for group in folders
    }


def _spread(files: Counter[tuple[str, str]]) -> list[genres.Spread]:
    """From the uses by folder and file."""
    folders = defaultdict(list)
    for (folder, _), count in files.items():
        folders[folder].append(count)
    return [genres.Spread(name, sum(own), len(own), max(own)) for name, own in folders.items()]


def _spread_columns(spread: list[genres.Spread], is_known: bool) -> Row:
    uses = sum(own.uses for own in spread)
    return {
        "documents": sum(own.documents for own in spread) if spread or is_known else None,
        "largest_document": round(max(s.largest for s in spread) / uses, 6) if uses else None,
        "largest_folder": round(max(s.uses for s in spread) / uses, 6) if uses else None,
    }
