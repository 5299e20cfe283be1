"""Stored lexicons back to counts, and their sum."""

from __future__ import annotations

import json
import logging
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path

from lfgcore.errors import LexiconError
from lfgcore.lexicon import sorted_counts
from lfgcore.lexicon.counts import Counts, Tally, ranking
from lfgcore.lexicon.keys import SemanticForm, encode
from lfgcore.lexicon.provenance import Provenance
from lfgcore.lexicon.references import located
from lfgcore.lexicon.store import Lexicon
from lfgcore.lexicon.use_writing import UseWriter

_EXAMPLES = """SELECT entry, name, tokens, token, args FROM examples JOIN sentences ON id = sentence
    ORDER BY entry"""
_USES = "SELECT block, entry, lines FROM uses ORDER BY block, entry"
_SENTENCES = "SELECT name, tokens FROM corpus WHERE id >= ? AND id < ? ORDER BY id"

log = logging.getLogger("lfgcore")


def _counts(lexicon: Lexicon) -> Iterator[Counts]:
    """In parts that fit in memory."""
    counts = Counts()
    examples = groupby(lexicon._query(_EXAMPLES), key=lambda row: row[0])
    waiting = next(examples, None)
    for lemma, pos, voice, frame, count, heads, row in lexicon._observations():
        tally = counts.tallies[encode(SemanticForm(lemma, pos, voice, frame))] = Tally()
        tally.count, tally.heads = count, heads
        counts.heads += sum(map(len, heads.values()))
        if waiting and waiting[0] == row:
            for _, name, text, token, stored in waiting[1]:
                args = tuple((function, tuple(tokens)) for function, tokens in json.loads(stored))
                tally.offer((ranking(text, text.count("\t") + 1), name, text, token, args))
            waiting = next(examples, None)
        if counts.memory() > sorted_counts.MEMORY:
            yield counts
            counts = Counts()
    if waiting:
        raise LexiconError(f"{lexicon._name} is damaged: it has examples of no entry")
    counts.forms.update(lexicon._query("SELECT form, lemma FROM forms"))
    if lexicon._has_table("participles"):
        counts.participles.update(lexicon._query("SELECT form, lemma FROM participles"))
    yield counts


def _copy_uses(lexicon: Lexicon, writer: UseWriter) -> None:
    keys = {seen.row: encode(SemanticForm(*seen[:4])) for seen in lexicon._observations()}
    blocks = list(lexicon._query("SELECT first, file, folder FROM blocks ORDER BY first"))
    ends = [block[0] for block in blocks[1:]] + [sys.maxsize]
    rows = groupby(lexicon._query(_USES), key=lambda row: row[0])
    waiting = next(rows, None)
    for (first, file, folder), end in zip(blocks, ends, strict=False):
        sentences = list(lexicon._query(_SENTENCES, (first, end)))
        lines = []
        if waiting and waiting[0] == first:
            lines = [(keys[entry], text) for _, entry, text in waiting[1]]
            waiting = next(rows, None)
        writer.add(file, folder, sentences, lines)


def _overlap(one: str, other: str) -> bool:
    """Whether two names stand for one file, unless for two different genres of it."""
    (first, genre), (second, its_genre) = located(Path(one)), located(Path(other))
    is_same = first.is_file() and second.is_file() and first.samefile(second)
    return is_same and (genre == its_genre or "" in (genre, its_genre))


def _check(paths: Sequence[str], parts: Sequence[Provenance], any_settings: bool) -> None:
    first = parts[0]
    for at, (path, part) in enumerate(zip(paths, parts, strict=True)):
        if twice := next((other for other in paths[:at] if _overlap(path, other)), ""):
            what = "is given twice" if twice == path else f"overlaps {twice}"
            raise LexiconError(f"{path} {what}, and would be counted twice")
        if part.language != first.language:
            raise LexiconError(f"{paths[0]} is of {first.language}, and {path} of {part.language}")
        if part.settings != first.settings and not any_settings:
            names = sorted(dict(first.settings.items() ^ part.settings.items()))
            differences = (
                f"{name} is {' and '.join(p.settings.get(name, 'unset') for p in (first, part))}"
                for name in names
            )
            raise LexiconError(
                f"{paths[0]} and {path} were made with different settings "
                f"({'; '.join(differences)}); use --force to merge them even so"
            )


def _provenance(parts: Sequence[Provenance]) -> Provenance:
    coverage: Counter[str] = Counter()
    modes: dict[str, Counter[str]] = defaultdict(Counter)
    for part in parts:
        coverage.update(part.coverage)
        for given, trees in part.modes.items():
            modes[given].update(trees)
    names = dict.fromkeys(name for part in parts for name in part.settings)
    values = {name: sorted({part.settings.get(name, "unset") for part in parts}) for name in names}
    return Provenance(
        language=parts[0].language,
        plugin=", ".join(dict.fromkeys(part.plugin for part in parts)),
        inputs=[given for part in parts for given in part.inputs],
        settings={name: ", ".join(own) for name, own in values.items()},
        modes={given: dict(trees) for given, trees in modes.items()},
        coverage=coverage,
        analyses=sorted({number for part in parts for number in part.analyses}),
    )


def merged(lexicons: Sequence[Lexicon], any_settings: bool = False) -> Lexicon:
    """The uses are kept if every part has them, in the order of the parts."""
    parts, names = [own.provenance for own in lexicons], [own._name for own in lexicons]
    _check(names, parts, any_settings)
    provenance = _provenance(parts)
    if len(provenance.analyses) > 1:
        older = [name for name, part in zip(names, parts, strict=True) if 1 in part.analyses]
        log.warning(
            "this mixes two analyses: %s has entries of format 1, in which auxiliaries are V and "
            "reflexives are objects. Extract it again to have one",
            older[0],
        )
    lacking = [lexicon._name for lexicon in lexicons if not lexicon.keeps_uses]
    if 0 < len(lacking) < len(lexicons):
        log.warning("%s was made without --keep-uses, so the sum has only examples", lacking[0])
    adder, writer = sorted_counts.CountAdder(), None if lacking else UseWriter()
    for lexicon in lexicons:
        for counts in _counts(lexicon):
            adder.add(sorted_counts.packed(sorted_counts.in_order(counts)))
        if writer:
            _copy_uses(lexicon, writer)
    return Lexicon._build(adder.total(), provenance, writer)
