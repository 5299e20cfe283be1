"""Stored lexicons back to counts, and their sum."""

from __future__ import annotations

import json
from collections import Counter, defaultdict
from collections.abc import Sequence
from pathlib import Path

from lfgcore.errors import LexiconError
from lfgcore.lexicon.counts import Counts, Tally, ranking
from lfgcore.lexicon.keys import SemanticForm, encode
from lfgcore.lexicon.provenance import Provenance
from lfgcore.lexicon.store import Lexicon

_EXAMPLES = "SELECT entry, name, tokens, token, args FROM examples JOIN sentences ON id = sentence"


def _counts(lexicon: Lexicon) -> Counts:
    counts, rows = Counts(), {}
    for lemma, pos, voice, frame, count, heads, row in lexicon._observations():
        key = encode(SemanticForm(lemma, pos, voice, frame))
        tally = rows[row] = counts.tallies[key] = Tally()
        tally.count, tally.heads = count, heads
    for row, name, text, token, stored in lexicon._query(_EXAMPLES):
        args = tuple((function, tuple(tokens)) for function, tokens in json.loads(stored))
        rows[row].offer((ranking(text, text.count("\t") + 1), name, text, token, args))
    counts.forms.update(lexicon._query("SELECT form, lemma FROM forms"))
    return counts


def _check(paths: Sequence[Path], parts: Sequence[Provenance], any_settings: bool) -> None:
    first = parts[0]
    for at, (path, part) in enumerate(zip(paths, parts, strict=True)):
        if any(path.samefile(other) for other in paths[:at]):
            raise LexiconError(f"{path} is given twice, and would be counted twice")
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
    )


def merged(paths: Sequence[Path], any_settings: bool = False) -> Lexicon:
    parts = []
    for path in paths:
        with Lexicon.open(path) as lexicon:
            parts.append(lexicon.provenance)
    _check(paths, parts, any_settings)
    counts = Counts()
    for path in paths:
        with Lexicon.open(path) as lexicon:
            counts.merge(_counts(lexicon))
    return Lexicon._build(counts, _provenance(parts))
